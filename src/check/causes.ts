import { asLoad } from '../elements/force/schema';
import { kindOfParam } from '../file/param-kind';
import { resolvedOnce } from '../file/resolve';
import { attempt } from '../problem/errors';
import { withParam } from '../problem/fields';
import { type Force, isMoment, type Variation } from '../problem/force';
import type { Problem, Results } from '../problem/model';
import type { ProblemFile } from '../problem/schema';
import { Values } from '../problem/values';
import { reversed, varied } from '../problem/variants';
import { calculatedAnswers } from './calculated';
import type { Verdict } from './verdict';

/** A way in which a book may have worked the problem, other than as it is stated. */
export interface Cause {
  code: string;
  /** Completes "The printed figure is likely what …". */
  text: string;
  /** An accepted approximation, and not a mistake. */
  shortcut?: boolean;
  answers: () => Results[];
}

export type Resolver = (file: ProblemFile, sought?: number) => Problem;
type Change = (problem: Problem) => Problem;

/** The pins' directions found, rounded, and then used to close the polygons. */
function roundedReactions(pitch: number, found: () => Results[]): Change {
  const aimed = (force: Force): Force => {
    const angle = Math.round((found()[0]?.[`${force.id}.angle`] ?? 0) / pitch) * pitch;
    return force.fastens === 'point' ? { ...asLoad(force, '?'), angle } : force;
  };
  return (problem) => ({
    ...problem,
    bodies: problem.bodies.map((body) => ({ ...body, rigid: false })),
    forces: problem.forces.filter((force) => !isMoment(force)).map(aimed),
    derived: [],
    machines: [],
    studies: [],
  });
}

/** As a calculator set to radians would take the angles that the problem names. */
function anglesAsRadians(file: ProblemFile): ProblemFile {
  const values = new Values(file);
  return [...values.scope.names]
    .filter((name) => kindOfParam(values.file, name) === 'angle')
    .reduce((changed, name) => withParam(changed, name, `${values.param(name).value} rad`), file);
}

/** A screw's other limit is its other torque. */
function withScrewsReversed(results: Results): Results {
  const swapped = (name: string): string =>
    name.replace(/\.(raise|lower)/, (_, way) => (way === 'raise' ? '.lower' : '.raise'));
  return Object.fromEntries(Object.entries(results).map(([name, value]) => [swapped(name), value]));
}

function once<T>(work: () => T): () => T {
  let known: { value: T } | undefined;
  return () => {
    known ??= { value: work() };
    return known.value;
  };
}

const cause = (code: string, text: string, answers: Cause['answers']): Cause => ({ code, text, answers });

/** The usual causes, likeliest first. Each is solved only if it is asked for. */
export function usualCauses(file: ProblemFile, resolver: Resolver, exact: Results): Cause[] {
  const solved = (change: Change, other = (): ProblemFile => file): (() => Results[]) =>
    once(() => attempt(() => calculatedAnswers((sought) => change(resolver(other(), sought)))) ?? []);
  const by = (change: Variation): Cause['answers'] => solved((problem) => varied(problem, change));
  const asStated: Change = (problem) => problem;
  const underGravity = (gravity: number): Cause['answers'] => solved(asStated, () => ({ ...file, gravity }));
  const bySmallAngle = by({ smallAngle: true });
  const hasPins = resolvedOnce(file).forces.some(({ fastens }) => fastens);
  const rounding = (pitch: number): Cause[] => {
    const text = `comes of rounding angles to ${pitch}° on the way`;
    const both = `a friction circle of radius μr gives, with angles rounded to ${pitch}°`;
    const exactly = roundedReactions(pitch, () => [exact]);
    const atPins = [
      cause('rounded-angles', text, solved(exactly)),
      cause('small-angle', both, solved(roundedReactions(pitch, bySmallAngle))),
    ];
    return [cause('rounded-angles', text, by({ rounding: pitch })), ...(hasPins ? atPins : [])];
  };
  const shortcuts = [
    cause('small-angle', 'a friction circle of radius μr gives', bySmallAngle),
    cause('exact-circle', 'a friction circle of radius r·sin φ gives', by({ smallAngle: false })),
    ...[9.8, 10].map((gravity) => cause('gravity', `g = ${gravity} m/s² gives`, underGravity(gravity))),
    ...[0.01, 0.1, 1].flatMap(rounding),
  ];
  const otherLimit = solved(reversed);
  const inRadians = once(() => anglesAsRadians(file));
  return [
    ...shortcuts.map((each) => ({ ...each, shortcut: true })),
    cause('other-limit', 'the other limit of motion gives', () => otherLimit().map(withScrewsReversed)),
    cause('no-friction', 'comes of leaving friction out', by({ friction: 0 })),
    cause('diameter', 'comes of taking a diameter for a radius', by({ radii: 2 })),
    cause('diameter', 'comes of taking a radius for a diameter', by({ radii: 0.5 })),
    cause('radians', 'comes of putting the wrap in degrees where radians belong', by({ wraps: 180 / Math.PI })),
    cause('radians', 'comes of taking degrees for radians', solved(asStated, inRadians)),
    cause('mass', 'comes of taking a mass for a weight', underGravity(1)),
  ];
}

export const wrongMode = ({ solutions }: Verdict): Cause => ({
  code: 'wrong-mode',
  text: 'comes of taking the mode that does not govern',
  answers: () => solutions.flatMap(({ rivals = [] }) => rivals.map(({ drawing }) => drawing.results)),
});
