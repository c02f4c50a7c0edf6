import { kindOfParam } from '../file/param-kind';
import { attempt } from '../problem/errors';
import { withParam } from '../problem/fields';
import type { Inputs } from '../problem/machines';
import type { Force, Problem, Results } from '../problem/model';
import type { ProblemFile } from '../problem/schema';
import { Values } from '../problem/values';
import { reversed, withFrictionScaled, withSmallAngle } from '../problem/variants';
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

const DEGREES = 180 / Math.PI;

const withForces = (problem: Problem, change: (force: Force) => Force): Problem => ({
  ...problem,
  forces: problem.forces.map(change),
});

function withInputs(problem: Problem, change: (inputs: Inputs) => Partial<Inputs>): Problem {
  const machines = problem.machines.map((machine) => ({
    ...machine,
    inputsFrom: (results: Results): Inputs => {
      const inputs = machine.inputsFrom(results);
      const changed = Object.entries(change(inputs)).filter(([name]) => name in inputs);
      return { ...inputs, ...Object.fromEntries(changed) };
    },
  }));
  return { ...problem, machines };
}

function roundedAngles(pitch: number): Change {
  const round = (angle: number): number => Math.round(angle / pitch) * pitch;
  const slope = (tangent: number): number => Math.tan(round(Math.atan(tangent) * DEGREES) / DEGREES);
  const rough = (mu: number | '?'): number | '?' => (mu === '?' ? mu : slope(mu));
  const roundedForce = (force: Force): Force => {
    if (force.type === 'contact') return { ...force, normal: round(force.normal), mu: rough(force.mu) };
    if (force.type === 'pin' && force.friction)
      return { ...force, friction: { ...force.friction, mu: rough(force.friction.mu) } };
    return force.type === 'force' && force.angle !== '?' ? { ...force, angle: round(force.angle) } : force;
  };
  return (problem) =>
    withInputs(withForces(problem, roundedForce), ({ mu, lead, meanDiameter }) =>
      lead ? { mu: slope(mu), lead: Math.PI * meanDiameter * slope(lead / (Math.PI * meanDiameter)) } : {},
    );
}

/** The pins' directions found, rounded, and then used to close the polygons. */
function roundedReactions(pitch: number, found: () => Results[]): Change {
  const aimed = (force: Force): Force => {
    const angle = Math.round((found()[0]?.[`${force.id}.angle`] ?? 0) / pitch) * pitch;
    return force.type === 'pin'
      ? { ...force, type: 'force', magnitude: '?', angle, cable: false, cord: force.id }
      : force;
  };
  return (problem) => ({
    ...problem,
    bodies: problem.bodies.map((body) => ({ ...body, rigid: false })),
    forces: problem.forces.filter(({ type }) => type !== 'couple').map(aimed),
    derived: [],
    machines: [],
    studies: [],
  });
}

const radiiTimes =
  (factor: number): Change =>
  (problem) =>
    withInputs(
      withForces(problem, (force) =>
        force.type === 'pin' && force.friction
          ? { ...force, friction: { ...force.friction, radius: factor * force.friction.radius } }
          : force,
      ),
      ({ meanDiameter, collarDiameter, outerRadius, innerRadius }) => ({
        meanDiameter: factor * meanDiameter,
        collarDiameter: factor * collarDiameter,
        outerRadius: factor * outerRadius,
        innerRadius: factor * innerRadius,
      }),
    );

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
  const asStated: Change = (problem) => problem;
  const underGravity = (gravity: number): Cause['answers'] => solved(asStated, () => ({ ...file, gravity }));
  const bySmallAngle = solved((problem) => withSmallAngle(problem, true));
  const hasPins = file.forces.some(({ type }) => type === 'pin');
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
    return [{ code, text, answers: solved(roundedAngles(pitch)) }, ...(hasPins ? atPins : [])];
  };
  const shortcuts: Cause[] = [
    { code: 'small-angle', text: 'a friction circle of radius μr gives', answers: bySmallAngle },
    {
      code: 'exact-circle',
      text: 'a friction circle of radius r·sin φ gives',
      answers: solved((problem) => withSmallAngle(problem, false)),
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
      answers: solved((problem) =>
        withInputs(withFrictionScaled(problem, 0), ({ mu }) => ({ mu: 0 * mu, collarMu: 0 })),
      ),
    },
    { code: 'diameter', text: 'comes of taking a diameter for a radius', answers: solved(radiiTimes(2)) },
    { code: 'diameter', text: 'comes of taking a radius for a diameter', answers: solved(radiiTimes(0.5)) },
    {
      code: 'radians',
      text: 'comes of putting the wrap in degrees where radians belong',
      answers: solved((problem) => withInputs(problem, ({ wrap }) => ({ wrap: wrap * DEGREES }))),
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
