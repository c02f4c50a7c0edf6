import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../src/check/analyse';
import { chapters, exampleFile } from '../../src/examples';
import { givensOf } from '../../src/file/givens';
import { decodeText, readProblemFile } from '../../src/file/json';
import { checkFile } from '../../src/file/read';
import { ProblemError } from '../../src/problem/errors';
import { Values } from '../../src/problem/values';
import { typedValue } from '../../src/sketch/angles';
import { pack, packProblem, unpackProblem } from '../../src/storage/packing';
import { expectAnswers, expectNear, fileOf, force, messagesOf, solve } from '../support/problems';

const LB = 4.4482216152605;
const values = new Values({ params: { mu1: 0.3, α: 5, T: 2 }, bodies: [], forces: [] });

describe('values', () => {
  test.each([
    ['0,3', 'number', 0.3],
    ['0,125', 'number', 0.125],
    ['30 %', 'number', 0.3],
    ['5°', 'angle', 5],
    ['22,5 º', 'angle', 22.5],
    ['5 Degrees', 'angle', 5],
    ['1 500 N', 'force', 1500],
    ['1\u202f500,5 N', 'force', 1500.5],
    ["12'500", 'force', 12500],
    ['2,000 lbs', 'force', 2000 * LB],
    ['1,500.5', 'force', 1500.5],
    ['1.500,5', 'force', 1500.5],
    ['1,500,000', 'force', 1.5e6],
    ['1,5 KN', 'force', 1500],
    ['2.5×10³ N', 'force', 2500],
    ['2,5 x 10^3 N', 'force', 2500],
    ['1/4 in', 'length', 0.00635],
    ['1 1/2 in', 'length', 0.0381],
    ['1½ IN', 'length', 0.0381],
    ['−3', 'number', -3],
    ['2e−3', 'number', 0.002],
    ['3 × 4 ÷ 2', 'number', 6],
    ['5 KN·M', 'moment', 5000],
    ['2 × μ₁', 'number', 0.6],
    ['µ1 + alpha', 'number', 5.3],
    ['TAN(atan(0,3))', 'number', 0.3],
    ['hypot(3,4)', 'number', 5],
    ['hypot(300,400)', 'number', 500],
    ['hypot(0,3; 0,4)', 'number', 0.5],
    ['8/2*10^3', 'number', 4000],
    ['8/4/2 m * 1 m', 'number', 1],
  ])('%s', (text, kind, wanted) => expectNear(values.number([], kind, text), wanted, 1e-12));

  test.each([
    ['1,500', /ambiguous.*Write 1500 or 1.500/],
    ['1,500 N', /ambiguous/],
    ['1,50,0', /not expected/],
    ['15 00', /not expected/],
    ['2 T', /To multiply by T/],
    ['2 mn', /not a unit/],
  ])('%s is refused', (text, message) => expect(() => values.number([], 'force', text)).toThrow(message));

  test('a field takes the same, and keeps its slider', () => {
    expect(['0,3', '−1 500', '1,500', '5 kN'].map(typedValue)).toEqual([0.3, -1500, '1,500', '5 kN']);
    expect(givensOf(fileOf([force('W', 'a', '2,000 lbs', 270)]))[0]).toMatchObject({ amount: 2000, unit: 'lbs' });
  });
});

describe('files', () => {
  const clean = JSON.stringify({ ...exampleFile('wedge-shifts-block'), title: 'Wedge – 5°' }, null, 2);
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  test.each([
    ['a byte-order mark', Buffer.from(`\uFEFF${clean}`)],
    ['UTF-16', utf16(`\uFEFF${clean}`)],
    ['big-endian UTF-16 with no mark', utf16(clean).swap16()],
    ['Windows-1252', Buffer.from(clean.replace('–', '\x96'), 'latin1')],
    [
      'CRLF, comments and trailing commas',
      `// Sheet 3\n${clean.replace(/\n}$/, ', /* end */\n}')}`.replaceAll('\n', '\r\n'),
    ],
    ['a Markdown fence', `\`\`\`json\n${clean}\n\`\`\`\n`],
    [
      'keys in capitals',
      clean.replace(/"(varignon|forces|type|magnitude|normal|units|length|value|id)":/g, (key) => key.toUpperCase()),
    ],
    [
      'types and units in other case',
      clean
        .replaceAll('"contact"', '"Contact"')
        .replace('"mm"', '"MM"')
        .replace('"N"', '"n"')
        .replace('"500 kg"', '"500 KG"'),
    ],
    [
      'names as they are printed',
      clean
        .replace('"mu": "mu2"', '"mu": "μ₂"')
        .replace('270 + alpha', '270 + α')
        .replace('"R1": "3871 N"', '"R₁": "3 871 N"'),
    ],
  ])('%s', (_, content) => {
    const analysis = analyse(readProblemFile(decodeText(Buffer.from(content))));
    expectAnswers(analysis, [{ P: 2504.89875 }], 1e-8);
    expect([analysis.problem.title, analysis.printed.R1.verdict]).toEqual(['Wedge – 5°', 'close']);
  });

  test.each([
    ['"slip": 0', '"slip": 0, "slip": 180', /Line \d+.*"slip" is given twice/],
    ['"slip": 0', '"slip": 0, "SLIP": 180', /Force R3: "slip" is given twice/],
    ['"slip": 0', '"slipp": 0', /Force R3: "slipp" is not a known key.*"slip"/],
    ['"value": 0.3', '"value": 0,3', /in quotes, as in "0,3"/],
    ['"block"', '"•\\Ž¦"', /save it as UTF-8/],
    ['"varignon": 1', '"varignon": 2', /newer Varignon/],
  ])('%s as %s is refused', (right, wrong, message) =>
    expect(() => readProblemFile(clean.replace(right, wrong))).toThrow(message),
  );
});

describe('limits', () => {
  const many = (count, make) => Array.from({ length: count }, (_, i) => make(i));
  test.each([
    [{ bodies: many(501, (i) => ({ id: `b${i}` })) }, /"bodies": there are 501.*at most 500/],
    [{ forces: many(1501, () => 0) }, /at most 1500/],
    [{ params: { a: 'b', b: 'a' } }, /depends on itself \(a → b → a\)/],
    [{ params: { a: '1+'.repeat(1001) } }, /at most 2000 characters/],
    [{ params: { a: `${'('.repeat(101)}1${')'.repeat(101)}` } }, /at most 100 deep/],
    [{ title: 'x'.repeat(5001) }, /at most 5000 characters/],
  ])('%#', (part, message) => expect(() => solve({ varignon: 1, ...part })).toThrow(message));

  test('a file or a link that is too large is refused', () => {
    expect(() => readProblemFile(' '.repeat(20_000_001))).toThrow(/larger than 20 MB/);
    expect(() => unpackProblem(pack('0'.repeat(3e6)))).toThrow(/more than 2 MB/);
  });
});

describe('fuzzing', () => {
  const examples = chapters().flatMap((chapter) => chapter.examples.map(({ file }) => file));
  const runs = { numRuns: Math.max(600, fc.readConfigureGlobal().numRuns ?? 0) };

  /** Either finite results, or a ProblemError whose text is fit to read. */
  function expectSound(read) {
    try {
      const analysis = analyse(read());
      const numbers = analysis.solutions.flatMap(({ algebraic, drawing }) =>
        [algebraic, drawing?.results ?? {}].flatMap(Object.values),
      );
      expect(numbers.filter((number) => !Number.isFinite(number))).toEqual([]);
      expect(messagesOf(analysis) + JSON.stringify(analysis.printed)).not.toMatch(/NaN|undefined/);
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
    }
  }

  const scraps =
    '1 0 2,5 1,500 . e 999 - − ^ * / ( ) , ; ½ ×10³ ° kN in sqrt( tan( atan2( mu1 α ? __proto__ constructor % \u00a0'.split(
      ' ',
    );
  const expression = fc.array(fc.constantFrom(...scraps, ' '), { maxLength: 9 }).map((parts) => parts.join(''));
  const pathsIn = (node) =>
    node && typeof node === 'object'
      ? Object.keys(node).flatMap((key) => [[key], ...pathsIn(node[key]).map((path) => [key, ...path])])
      : [];
  const damaged = fc
    .tuple(
      fc.constantFrom(...examples),
      fc.nat(),
      fc.oneof(
        expression,
        fc.constantFrom(0, -1, 90, 1e-30, 1e30, 1e300, null, true, [], {}, undefined, '?'),
        fc.jsonValue({ maxDepth: 2 }),
      ),
    )
    .map(([example, which, value]) => {
      const [file, paths] = [structuredClone(example), pathsIn(example)];
      const path = paths[which % paths.length];
      path.slice(0, -1).reduce((node, key) => node[key], file)[path.at(-1)] = value;
      return file;
    });

  test('expressions', async () => {
    await fc.assert(
      fc.property(expression, (text) =>
        expectSound(() =>
          checkFile(fileOf([force('W', 'a', text, 270), force('T', 'a', '?', '?')], { params: { mu1: 1 } })),
        ),
      ),
      runs,
    );
  });

  test('files with one value replaced', async () => {
    await fc.assert(
      fc.property(damaged, (file) => expectSound(() => readProblemFile(JSON.stringify(file)))),
      runs,
    );
  });

  test('files and links with a stretch cut out or overwritten', async () => {
    const spliced = (text, at, cut, put) =>
      text.slice(0, at % text.length) + put + text.slice((at % text.length) + cut);
    await fc.assert(
      fc.property(fc.constantFrom(...examples), fc.nat(), fc.nat(9), fc.string({ maxLength: 3 }), (file, ...splice) => {
        expectSound(() => readProblemFile(spliced(JSON.stringify(file), ...splice)));
        expectSound(() => unpackProblem(spliced(packProblem(file, {}), ...splice)).file);
      }),
      runs,
    );
  });
});
