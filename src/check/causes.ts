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
import { calculatedAnswers } from './find';

/** A way in which a book may have worked the problem, other than as it is stated. */
export interface Cause {
  code: string;
  /** Completes "The printed figure is what …". */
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
    const [code, text] = ['rounded-angles', `comes of rounding angles to ${pitch}° on the way`];
    const atPins = [
      { code, text, answers: solved(roundedReactions(pitch, () => [exact])) },
      {
        code: 'small-angle',
        text: `a friction circle of radius μr gives, with angles rounded to ${pitch}°`,
        answers: solved(roundedReactions(pitch, bySmallAngle)),
      },
    ];
    return [{ code, text, answers: by({ rounding: pitch }) }, ...(hasPins ? atPins : [])];
  };
  const shortcuts: Cause[] = [
    { code: 'small-angle', text: 'a friction circle of radius μr gives', answers: bySmallAngle },
    {
      code: 'exact-circle',
      text: 'a friction circle of radius r·sin φ gives',
      answers: by({ smallAngle: false }),
    },
    ...[9.8, 10].map((gravity) => ({
      code: 'gravity',
      text: `g = ${gravity} m/s² gives`,
      answers: underGravity(gravity),
    })),
    ...[0.01, 0.1, 1].flatMap(rounding),
  ];
  const otherLimit = solved(reversed);
  return [
    ...shortcuts.map((cause) => ({ ...cause, shortcut: true })),
    {
      code: 'other-limit',
      text: 'the other limit of motion gives',
      answers: () => otherLimit().map(withScrewsReversed),
    },
    {
      code: 'no-friction',
      text: 'comes of leaving friction out',
      answers: by({ friction: 0 }),
    },
    { code: 'diameter', text: 'comes of taking a diameter for a radius', answers: by({ radii: 2 }) },
    { code: 'diameter', text: 'comes of taking a radius for a diameter', answers: by({ radii: 0.5 }) },
    {
      code: 'radians',
      text: 'comes of putting the wrap in degrees where radians belong',
      answers: by({ wraps: 180 / Math.PI }),
    },
    {
      code: 'radians',
      text: 'comes of taking degrees for radians',
      answers: solved(
        asStated,
        once(() => anglesAsRadians(file)),
      ),
    },
    { code: 'mass', text: 'comes of taking a mass for a weight', answers: underGravity(1) },
  ];
}
