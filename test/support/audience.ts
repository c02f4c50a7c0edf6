import { analyse } from '../../src/check/analyse';
import { givensOf, withGiven } from '../../src/file/givens';
import { attempt } from '../../src/problem/errors';
import { written } from '../../src/problem/fields';
import { resultNames } from '../../src/problem/results';
import { soughtParam } from '../../src/problem/values';

// Reads what is on show as someone would who knows the file's numbers and the algebra's answers. It knows nothing of
// how they are hidden.

/** The same problem with every given a little off, so that a figure can be told by its digits. */
export function withOddGivens(file) {
  const { status } = analyse(file);
  const givens = givensOf(file).filter(
    ({ primary, whole, amount, kind, path }) =>
      primary && !whole && amount && path[1] !== soughtParam(file) && !(kind === 'angle' && amount % 90 === 0),
  );
  return givens.reduce((before, { path, amount, unit }, i) => {
    const odd = withGiven(before, path, written(Number((amount * (0.9871 - 0.00437 * i)).toPrecision(4)), unit));
    // A param may stand for a count, which has to stay whole.
    return attempt(() => analyse(odd).status) === status ? odd : before;
  }, file);
}

/** Each way in which a value may be printed: in per cent, in N·m for N·mm, or as an angle from an axis. */
function printings(value, kind) {
  const size = Math.abs(value);
  if (kind === 'angle') return [size, size % 90, 90 - (size % 90)];
  return [size, kind === 'number' ? 100 * size : kind === 'moment' ? size / 1000 : size];
}

/** The problem's givens, its `answers`, and `all` its results, those on the way among them. */
export function valuesOf(file, analyses) {
  const givens = givensOf(file).filter(({ path }) => path[1] !== soughtParam(file));
  const [answers, all] = [[], []];
  for (const { solutions, problem } of analyses)
    for (const { algebraic, problem: solved = problem } of solutions)
      for (const { name, kind, asked, part, force } of resultNames(problem)) {
        if (algebraic[name] === undefined) continue;
        const isLoad = force && typeof force.magnitude === 'number' && !asked;
        const isStated =
          isLoad ||
          (force && ['angle', 'mu'].includes(part) && !asked) ||
          (!force && !asked && givens.some(({ path }) => path[0] === 'machines' && path[2] === part));
        // A friction circle follows from its μ, and is an answer only where that is sought.
        const isAnswer =
          part === 'circle' ? solved.forces.find(({ id }) => id === force.id).friction.mu === '?' : asked || !force;
        const told = printings(algebraic[name], kind).map((value) => ({ name, value }));
        if (!isStated) all.push(...told);
        if (!isStated && isAnswer) answers.push(...told);
      }
  const stated = givens.flatMap(({ amount, size, primary, kind, key }) =>
    [amount, ...printings(amount * size, kind)].map((value) => ({ name: key, value: Math.abs(value), primary })),
  );
  return { givens: stated, answers, all };
}

const figuresIn = (texts) => texts.flatMap((text) => text.match(/(?<![\p{L}\d.])\d+(?:\.\d+)?/gu) ?? []);

/** Fewer digits than this could be a count, a scale or chance. */
const isTelling = (figure) => figure.replace(/^[0.]+|\.|0+$/g, '').length >= 3;

function among(values, figure) {
  const lastPlace = 10 ** -(figure.split('.')[1]?.length ?? 0);
  return values.find(({ value }) => Math.abs(value - Number(figure)) <= 0.501 * lastPlace);
}

const leaksIn = (texts, { givens, answers }) =>
  texts.flatMap((text) =>
    figuresIn([text])
      .filter((figure) => isTelling(figure) && among(answers, figure) && !among(givens, figure))
      .map((figure) => `"${text}" tells ${among(answers, figure).name}`),
  );

/** The givens that are on show once the results are revealed, and were not before. */
function givensLost(hidden, revealed, { givens, all }) {
  const left = figuresIn(hidden);
  const primary = givens.filter((given) => given.primary);
  return figuresIn(revealed).flatMap((figure) => {
    if (!isTelling(figure) || !among(primary, figure) || among(all, figure)) return [];
    if (!left.includes(figure)) return [`${figure}, the given ${among(primary, figure).name}, is hidden`];
    left.splice(left.indexOf(figure), 1);
    return [];
  });
}

/** Values that are equal for any givens, by the statics and not by a leak. */
const IDENTITIES = {
  // The least force is square to the reaction, whose line follows from the slope and μ.
  'incline-least': /parallel to R, which is .* tells P.angle|^"[\d.]+°" tells P.angle/,
  // The shear on the overhang is the load at its end.
  'beam-overhanging': /the given \["forces",2,"magnitude"\]/,
  // The moment peaks under the load, whose place is a dimension.
  'beam-hinged': /^"[\d.]+\sm" tells span.saggingAt/,
};

export const faultsIn = (id, hidden, revealed, values) =>
  [...leaksIn(hidden, values), ...givensLost(hidden, revealed, values)].filter((fault) => !IDENTITIES[id]?.test(fault));
