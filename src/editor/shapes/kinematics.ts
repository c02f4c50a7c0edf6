import { solve } from 'yalps';
import type { SpaceVec, Vec } from '../../../geometry/vec';
import { direction, dot, leftOf, length, ORIGIN, rightOf, sub, unit, vec } from '../../../geometry/vec';
import { extendBasis, inner, magnitude, plus, scaled, solveSquare, type Vector } from '../../algebra/dense';
import { editingOf } from '../../elements/editing';
import { refuse } from '../../problem/errors';
import { withForce } from '../../problem/fields';
import { type Force, hasLine, hasSurface, rubs } from '../../problem/force';
import type { ProblemFile } from '../../problem/schema';
import { ownForces } from '../../sketch/cords';
import type { Sketch } from '../../sketch/sketch';
import { capitalised, forceList, type Phrase, plainText, present, say, theBody } from '../../text';
import { cordEdits } from '../cord-edits';
import { sketchOf } from '../sketch';

// How the bodies can move while every contact stays closed, every pin joined and every cord taut.

const STILL = 1e-7;
/** The work grows as the cube of the number of bodies. */
const MOST_BODIES = 60;
const [ACROSS, UP] = [vec(1, 0), vec(0, 1)];

/** Each velocity is a linear form over three numbers a body: along x, along y, and its spin times the drawing's size. A cord adds one, its own speed. */
class Mechanism {
  private readonly width: number;

  private readonly cords: { held: Vector[]; slips: Map<string, Vector> } | undefined;

  /** With `grips`, no cord slides over a wheel that can turn. */
  constructor(
    private readonly sketch: Sketch,
    grips = false,
  ) {
    const [{ file }, own] = [sketch, 3 * sketch.problem.bodies.length];
    this.width = own + (file.cords?.length ?? 0);
    const run = (cord: number): Vector => Array.from({ length: this.width }, (_, i) => Number(i === own + cord));
    this.cords = cordEdits(file)?.running(sketch, this.speed.bind(this), run, grips);
  }

  private form(id: string | undefined, parts: (rigid: boolean) => number[]): Vector {
    const index = this.sketch.problem.bodies.findIndex((body) => body.id === id);
    const own = parts(this.sketch.problem.bodies[index]?.rigid ?? false);
    return Array.from({ length: this.width }, (_, i) => (index >= 0 ? (own[i - 3 * index] ?? 0) : 0));
  }

  speed(id: string | undefined, at: SpaceVec | undefined, along: Vec): Vector {
    const { figures, unit: size } = this.sketch.layout;
    const centre = figures.get(id ?? '')?.centre ?? ORIGIN;
    return this.form(id, (rigid) => [along.x, along.y, rigid && at ? dot(leftOf(sub(at, centre)), along) / size : 0]);
  }

  relative({ on, by, at }: Force, along: Vec): Vector {
    return plus(this.speed(on, at, along), -1, this.speed(by, at, along));
  }

  /** Sliding towards 90° counter-clockwise of a contact's normal, or turning counter-clockwise at a pin. */
  rubbing(force: Force): Vector | undefined {
    const spin = (id: string | undefined): Vector => this.form(id, (rigid) => [0, 0, Number(rigid)]);
    if (force.wrap) return this.cords?.slips.get(force.id);
    if (force.fastens) return plus(spin(force.on), -1, spin(force.by));
    return hasSurface(force) ? this.relative(force, leftOf(direction(force.normal))) : undefined;
  }

  /** An orthonormal basis of the possible motions. */
  freedoms(): Vector[] {
    const [forces, { bodies }] = [ownForces(this.sketch), this.sketch.problem];
    const held = forces.flatMap((force): Vector[] => {
      if (hasSurface(force)) return [this.relative(force, direction(force.normal))];
      const spin = force.fastens === 'body' ? [this.rubbing(force) ?? []] : [];
      if (force.fastens) return [...[ACROSS, UP].map((axis) => this.relative(force, axis)), ...spin];
      if (force.magnitude !== '?' || force.cord !== force.id) return [];
      const strands = forces.flatMap((other) =>
        other.cord === force.id && other.angle !== '?' ? [this.relative(other, direction(other.angle))] : [],
      );
      return strands.length > 1 || (strands.length && force.by !== undefined)
        ? [strands.reduce((total, strand) => plus(total, 1, strand))]
        : [];
    });
    const unturning = bodies.filter(({ rigid }) => !rigid).map(({ id }) => this.form(id, () => [0, 0, 1]));
    const forbidden = extendBasis([], [...held, ...unturning, ...(this.cords?.held ?? [])], 1e-6);
    const axes = Array.from({ length: this.width }, (_, i) =>
      Array.from({ length: this.width }, (_, j) => Number(i === j)),
    );
    return extendBasis(forbidden, axes, 1e-6).slice(forbidden.length);
  }
}

/** The motion that follows the drag most closely, while moving everything else, and other unknown supports, least. */
function motionFor(sketch: Sketch, mechanism: Mechanism, body: string, at: SpaceVec, way: Vec): Vector {
  const basis = mechanism.freedoms();
  const supports = ownForces(sketch)
    .filter(hasLine)
    .filter(({ id, on, by, cord, magnitude }) => on !== body && magnitude === '?' && cord === id && by === undefined)
    .map((force) => ({ form: mechanism.relative(force, direction(force.angle)), wanted: 0, weight: 1e2 }));
  const wishes = [way, rightOf(way)].map((axis, i) => ({
    form: mechanism.speed(body, at, axis),
    wanted: 1 - i,
    weight: 1e5,
  }));
  const rows = basis.map((motion, i) =>
    [...wishes, ...supports].reduce(
      (row, { form, wanted, weight }) =>
        plus(row, weight * inner(form, motion), [...basis.map((other) => inner(form, other)), wanted]),
      [...basis.map((_, j) => Number(i === j)), 0],
    ),
  );
  const still = scaled(mechanism.speed(body, at, way), 0);
  const shares = solveSquare(rows) ?? [];
  return shares.reduce((total, share, i) => plus(total, share, present(basis[i], 'a freedom')), still);
}

function moving(file: ProblemFile, force: Force, index: number, sense: number): ProblemFile {
  if (force.wrap) return cordEdits(file)?.withSlip(file, force, sense) ?? file;
  return withForce(file, index, (written) => editingOf(written).moving?.(written, sense));
}

/** Takes away the slips and turns of a body's contacts and pins, so that their friction is free again. */
export function withoutMotion(file: ProblemFile, body: string): ProblemFile {
  return sketchOf(file).problem.forces.reduce((next, force, index) => {
    const bodies = force.wrap?.cord.stops.map((stop) => stop.body) ?? [force.on, force.by];
    return bodies.includes(body) ? moving(next, force, index, 0) : next;
  }, file);
}

/** Sets every slip and turn from one body's motion. */
export function withMotion(file: ProblemFile, body: string, at: SpaceVec, drag: SpaceVec): ProblemFile {
  const sketch = sketchOf(file);
  if (file.bodies.length > MOST_BODIES)
    refuse(`The Motion tool takes at most ${MOST_BODIES} bodies. Select each contact to set its slip.`);
  const way = unit(drag);
  // A wheel turns with its cord if it can. If it cannot, as in a brake, the cord slips.
  const [found] = (file.cords ? [true, false] : [false]).flatMap((grips) => {
    const mechanism = new Mechanism(sketch, grips);
    const motion = motionFor(sketch, mechanism, body, at, way);
    return inner(motion, mechanism.speed(body, at, way)) < 0.004 ? [] : [{ mechanism, motion }];
  });
  if (length(drag) === 0 || !found) {
    const name = plainText(capitalised(theBody(body)));
    refuse(`${name} cannot move that way: its contacts and pins hold it. Drag it along the way that it can go.`);
  }
  const { mechanism, motion } = found;
  return sketch.problem.forces.reduce((next, force, index) => {
    const speed = inner(mechanism.rubbing(force) ?? [], motion) / magnitude(motion);
    return moving(next, force, index, Math.abs(speed) < STILL ? 0 : Math.sign(speed));
  }, file);
}

export function flipped(file: ProblemFile, id: string): ProblemFile {
  const index = file.forces.findIndex((force) => force.id === id);
  if (index < 0) return cordEdits(file)?.flippedWrap(file, id) ?? file;
  return withForce(file, index, (written) => editingOf(written).flipped?.(written));
}

/** Whether some motion makes every one of these speeds positive. */
function canAllHappen(speeds: Vector[]): boolean {
  const variables = (speeds[0] ?? []).flatMap((_, i) =>
    [1, -1].map(
      (sign) => [`${i} ${sign}`, speeds.map((speed, j) => [j, sign * present(speed[i], 'a speed')] as const)] as const,
    ),
  );
  const constraints = speeds.map((_, j) => [j, { min: 1 }] as const);
  return solve<string, number>({ constraints, variables }).status !== 'infeasible';
}

/** A warning if no motion gives all the slips and turns that are set. */
export function motionWarning(file: ProblemFile): Phrase | undefined {
  const sketch = sketchOf(file);
  const { forces } = sketch.problem;
  const slipping = forces.filter(rubs);
  if (slipping.length === 0 || file.bodies.length > MOST_BODIES) return undefined;
  const mechanism = new Mechanism(sketch);
  const basis = mechanism.freedoms();
  if (basis.length === 0)
    return say`Nothing can move: the contacts and pins hold every body fast, so ${forceList(slipping.map(({ id }) => id))} cannot be about to slip.`;
  // A joint that is at rest for an instant, as at a dead centre, may be given either sense.
  const rubbing = slipping
    .map((force) => {
      const speeds = basis.map((motion) => inner(mechanism.rubbing(force) ?? [], motion));
      return { id: force.id, speed: scaled(speeds, present(force.friction, force.id).sense) };
    })
    .filter(({ speed }) => magnitude(speed) > 1e-5);
  const possible = (flip?: string): boolean =>
    canAllHappen(rubbing.map(({ id, speed }) => scaled(speed, (id === flip ? -1 : 1) / magnitude(speed))));
  if (rubbing.length < 2 || possible()) return undefined;
  const ids = rubbing.map(({ id }) => id);
  const cures = ids.filter(possible);
  const cure = cures.length ? say`Flip ${forceList(cures, 'or')}, or drag` : say`Drag`;
  return say`The motions set at ${forceList(ids)} cannot all happen together. ${cure} a body with the Motion tool to set them all.`;
}
