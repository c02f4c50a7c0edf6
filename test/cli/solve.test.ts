import { expect, test } from 'vitest';
import { run } from '../../src/cli/run';

const example = (id) => `src/examples/${id}.json`;
const report = async (...args) => {
  const { code, stdout } = await run(['solve', ...args, '--json']);
  return { code, ...JSON.parse(stdout) };
};

test('the table for people has the steps, both values and the verdict', async () => {
  const { code, stdout } = await run(['solve', example('wedge-shifts-block')]);
  expect(code).toBe(0);
  expect(stdout).toMatch(/Through the tip of W, draw a parallel to R₃/);
  expect(stdout).toMatch(/P +2504\.899 +2504\.899 +N/);
  expect(stdout).toMatch(/The drawing and the algebra agree/);
});

test('--set replaces a param, and a printed figure that no longer holds fails the run', async () => {
  const { code, solutions, printed, units } = await report(example('wedge-lifts-block'), '--set', 'mu=0.2');
  expect(solutions[0].graphical.P1).toBeCloseTo(1100.8, 1);
  expect([code, printed.P1.verdict, units]).toEqual([1, 'wrong', { force: 'lb', length: 'in' }]);
});

test('--reverse gives the other limit', async () => {
  expect((await report(example('bell-crank'), '--reverse')).solutions[0].algebraic.T).toBeCloseTo(165.8, 1);
});

test('no equilibrium has no solutions, a reason and exit code 1', async () => {
  expect(await report(example('drawer'), '--set', 'e=280')).toMatchObject({
    code: 1,
    status: 'no-equilibrium',
    solutions: [],
    messages: expect.arrayContaining([expect.objectContaining({ code: 'jams' })]),
  });
});

test.each([
  [['solve', 'missing.json'], /Cannot read missing.json: there is no such file/],
  [['solve'], /takes one problem file/],
  [['slove', 'x'], /Did you mean "solve"/],
  [['solve', 'x', '--revrse'], /Did you mean "--reverse"/],
  [['solve', example('ladder'), '--set', 'thetta=3'], /Did you mean "theta"/],
  [['solve', example('ladder'), '--set', 'theta'], /name=value/],
  [['solve', example('ladder'), '--set', 'theta=3 N'], /takes an angle, not a force/],
])('%j is refused with exit code 2', async (args, message) => {
  expect(await run(args)).toEqual({ code: 2, stderr: expect.stringMatching(message) });
  expect(JSON.parse((await run([...args, '--json'])).stdout)).toMatchObject({
    status: 'invalid',
    solutions: [],
    messages: expect.arrayContaining([expect.objectContaining({ text: expect.stringMatching(message) })]),
  });
});

test('--help explains the command', async () => {
  for (const args of [['--help'], ['solve', '-h']])
    expect(await run(args)).toEqual({ code: 0, stdout: expect.stringMatching(/Usage: varignon solve FILE/) });
});
