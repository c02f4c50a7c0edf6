import { describe, expect, test } from 'vitest';
import { analyse } from '../../src/check/analyse';
import { bothLimits } from '../../src/check/limits';
import { chapters, exampleFile } from '../../src/examples';
import { overlayOf, sceneOf } from '../../src/export/scene-of';
import { drawDiagram, fitAt } from '../../src/figure/diagram';
import { maskResults } from '../../src/figure/masking';
import { atStep } from '../../src/figure/scene';
import { hasMotion } from '../../src/problem/variants';
import { plainText, untagged } from '../../src/text';
import { faultsIn, valuesOf, withOddGivens } from '../support/audience';
import { fileOf, force } from '../support/problems';

const FRAME = { width: 1100, height: 900, magnify: 1 };
const asPresentDoes = ({ problem, naming }) => maskResults(problem, naming);

/** At each step, the words of both diagrams and of the caption, before and after the results are revealed. */
function* stepsOf(analysis, answer, maskFor = asPresentDoes, more = {}) {
  const whole = {
    ...sceneOf(analysis, 0, answer),
    drawing: analysis.solutions[answer]?.drawing ?? analysis.setback,
    ...more,
  };
  const cameras = new Map();
  for (let step = -1; step <= whole.drawing.steps.length; step++) {
    const scene = atStep(whole, step);
    const read = (mask) => {
      const [space, polygon] = ['space', 'force'].map((kind) => {
        const key = `${kind} ${scene.sheet}`;
        cameras.set(key, cameras.get(key) ?? fitAt(1, kind, scene, FRAME));
        const { labels, lettering } = drawDiagram(kind, { ...scene, mask }, { ...FRAME, camera: cameras.get(key) });
        return labels.map((label) => plainText(lettering.wordsOf(label)));
      });
      const { text = [], reason = [] } = whole.drawing.steps[step] ?? {};
      return { space, polygon, caption: [text, reason].map((phrase) => plainText(mask?.(phrase) ?? phrase)) };
    };
    yield { step, hidden: read(maskFor(scene)), revealed: read(undefined) };
  }
}

function faultsOf(id, maskFor = asPresentDoes) {
  const file = withOddGivens(exampleFile(id));
  const ahead = analyse(file);
  const analyses = hasMotion(ahead.problem) ? [ahead, analyse(file, { reverse: true })] : [ahead];
  const [values, faults] = [valuesOf(file, analyses), new Set()];
  for (const analysis of analyses)
    for (const [answer, { problem = analysis.problem }] of analysis.solutions.entries()) {
      const limits = hasMotion(analysis.problem) ? overlayOf(bothLimits(problem, analysis)) : {};
      for (const { hidden, revealed } of stepsOf(analysis, answer, maskFor, limits))
        for (const place of ['space', 'polygon', 'caption']) {
          const found = faultsIn(id, hidden[place], revealed[place], values);
          for (const fault of found) faults.add(`${place}: ${fault}`);
          for (const text of revealed[place]) if (text.includes('[object')) faults.add(`${place}: ${text}`);
        }
    }
  return [...faults];
}

const EXAMPLES = chapters().flatMap(({ examples }) => examples);

test.each(EXAMPLES)('$id hides no given and leaks no result, at any step of either limit', ({ id }) =>
  expect(faultsOf(id)).toEqual([]),
);

test.each(EXAMPLES)('$id, with its own round numbers, is stated in full and keeps its scale bars', ({ file }) => {
  const steps = [...stepsOf(analyse(file), 0)];
  const stated = steps[0].revealed.space.filter((text) => !text.includes('?'));
  for (const { hidden, revealed } of steps) {
    expect(hidden.space).toEqual(expect.arrayContaining(stated.filter((text) => revealed.space.includes(text))));
    // The scale bar is the last thing that is drawn.
    for (const place of ['space', 'polygon'])
      if (/^(0\.0*)?[125]0* (k?N|lb|kip|mm?|in|ft)$/.test(revealed[place].at(-1)) && !file.machines)
        expect(hidden[place].at(-1)).toBe(revealed[place].at(-1));
  }
});

describe('that reading can fail', () => {
  const showingAll = () => (phrase) => phrase;
  const hidingAll = () => (phrase) =>
    phrase.map(untagged).map((piece) => (typeof piece === 'string' ? piece.replace(/[\d.]+/g, '?') : piece));
  test.each(['wedge-shifts-block', 'truss-warren', 'bolted-joint'])('in each place, on %s', (id) => {
    const [leaks, losses] = [showingAll, hidingAll].map((mask) => faultsOf(id, mask).join('\n'));
    for (const place of ['polygon', 'caption']) expect(leaks).toMatch(new RegExp(`^${place}: .* tells `, 'm'));
    for (const place of ['space', 'polygon', 'caption'])
      expect(losses).toMatch(new RegExp(`^${place}: .* is hidden`, 'm'));
  });
});

const lastOf = (file) => [...stepsOf(analyse(file), 0)].at(-1).hidden;

test('a result that equals a given is hidden, and the given is not', () => {
  // Two cords at 30° to the level each carry the whole weight.
  const { polygon } = lastOf(fileOf([force('W', 'a', 100, 270), force('P', 'a', '?', 30), force('Q', 'a', '?', 150)]));
  expect(polygon).toEqual(expect.arrayContaining(['W = 100 N', 'P = ? N', 'Q = ? N']));
});

test.each(['truss-king-post', 'truss-pratt', 'truss-warren', 'truss-fink'])(
  'no bar of %s tells its force or sign',
  (id) => {
    const { hidden, revealed } = [...stepsOf(analyse(exampleFile(id)), 0)].at(-1);
    const isBarForce = (text) => /(^| )[+−]\d[\d.]*$|^0$/.test(text);
    expect(revealed.space.filter(isBarForce).length).toBeGreaterThan(3);
    expect(hidden.space.filter((text) => isBarForce(text) || /[+−]\?/.test(text))).toEqual([]);
  },
);

test('what follows from a value that is sought is hidden with it', () => {
  // Where μ is sought, its friction angle would tell it. Where a distance is, it would not.
  const told = (id) => [...stepsOf(analyse(exampleFile(id)), 0)].flatMap(({ hidden }) => Object.values(hidden).flat());
  expect(told('least-friction').filter((text) => /φ\S* = (atan )?\d/.test(text))).toEqual([]);
  expect(told('ladder-climbed').filter((text) => /φ\S* = (atan )?\d/.test(text))).not.toEqual([]);
});
