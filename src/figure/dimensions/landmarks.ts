import { cross, direction, distance, dot, type SpaceVec, sub, unit } from '../../../geometry/vec';
import { type Force, hasLine, hasSurface, isApplied, isMoment, isWeight, loadsByBody } from '../../problem/force';
import type { Problem } from '../../problem/model';
import { partOf } from '../../problem/table';
import { nameOf } from '../givens/wording';
import type { Scene } from '../scene';
import type { Landmark } from '../space/element';
import type { BodyFigure } from '../space/figures';
import type { Layout } from '../space/layout';
import { barOf, rectangleOf } from './outlines';

/** A point that has to be dimensioned. `read` finds it in another problem with the same forces. */
export interface KeyPoint {
  at: SpaceVec;
  bodies: Set<string>;
  read: (problem: Problem) => SpaceVec | undefined;
  /** The load that it is the place of, if nothing else is there. */
  load?: Force & { angle: number };
  /** It is a weight at its body's centre: halfway between each of these pairs. */
  halves?: Pair[];
}

export type Pair = [KeyPoint, KeyPoint];

/** A contact on a disc, or a pull at a tangent, is placed by the disc's radius and its own angle. */
export function isOnRim(force: Force, at: SpaceVec, { form, centre }: BodyFigure): boolean {
  if (form.kind !== 'disc' || Math.abs(distance(at, centre) - form.radius) > 1e-6 * form.radius) return false;
  const radial = unit(sub(at, centre));
  if (hasSurface(force)) return Math.abs(cross(radial, direction(force.normal))) < 1e-6;
  return hasLine(force) && Math.abs(dot(radial, direction(force.angle))) < 1e-6;
}

function usualPlaces(force: Force, { bodies, studies }: Problem): Landmark[] {
  const own = [force.on, force.by ?? []].flat();
  const matters = isMoment(force)
    ? studies.some(({ body }) => body === force.on)
    : bodies.some(({ id, rigid }) => rigid && own.includes(id));
  if (!matters) return [];
  if (!force.face && !force.span) return [{ bodies: own, read: ({ at }) => at }];
  return [0, 1].map((end) => ({ bodies: own, read: ({ face, span }) => (face ?? span)?.[end] }));
}

/** The corners that a body was given its size by, if that size matters: it can tip, or its weight is at its centre. */
function sizedCorners(figure: BodyFigure, problem: Problem, tiny: number): SpaceVec[] {
  const [{ body, centre }, loads] = [figure, loadsByBody(problem).get(figure.body.id) ?? []];
  const bar = barOf(figure);
  if (!body.rigid || !body.outline || (bar ? body.outline.length > 2 : !rectangleOf(figure))) return [];
  const matters = ({ force }: { force: Force }): boolean =>
    force.face ? !bar : isWeight(force) && distance(force.at ?? centre, centre) <= tiny;
  return loads.some(matters) ? body.outline : [];
}

/** It stops once there are more than `most`. */
export function keyPoints(scene: Scene, { figures, unit: size }: Layout, most = Number.POSITIVE_INFINITY): KeyPoint[] {
  const { problem, pictures } = scene;
  const points: KeyPoint[] = [];
  const add = (bodies: string[], read: KeyPoint['read'], load?: KeyPoint['load']): void => {
    const at = read(problem);
    // A place that is sought may just happen to be drawn on another.
    const stays = (other: KeyPoint): boolean =>
      !nameOf(scene, size, (twin) => distance(read(twin) ?? other.at, other.read(twin) ?? other.at)).follows;
    const same = at && points.find((point) => distance(point.at, at) <= 1e-7 * size && stays(point));
    if (same) {
      for (const body of bodies) same.bodies.add(body);
      same.load = undefined;
    } else if (at) points.push({ at, bodies: new Set(bodies), read, load });
  };
  for (const [i, { id, joint }] of problem.bodies.entries()) if (joint) add([id], ({ bodies }) => bodies[i]?.at);
  for (const [i, force] of problem.forces.entries()) {
    if (points.length > most) return points;
    for (const { bodies, read } of partOf(pictures.forces, force).places?.(force, problem) ??
      usualPlaces(force, problem)) {
      const [at, rigid] = [read(force), bodies.flatMap((id) => figures.get(id) ?? []).filter(({ body }) => body.rigid)];
      const off = rigid.filter((figure) => !at || !isOnRim(force, at, figure));
      const load = isApplied(force) && hasLine(force) && !force.strand && !force.far ? force : undefined;
      if (off.length || rigid.length === 0) add(bodies, ({ forces }) => forces[i] && read(forces[i]), load);
    }
  }
  for (const [i, study] of problem.studies.entries()) {
    const read = ({ studies }: Problem, key: string): SpaceVec | undefined => Reflect.get(studies[i] ?? {}, key);
    for (const key of ['start', 'end', 'through']) add([study.body], (twin) => read(twin, key));
  }
  for (const [i, { id }] of problem.bodies.entries()) {
    const figure = figures.get(id);
    for (const corner of figure ? sizedCorners(figure, problem, 1e-6 * size).keys() : [])
      add([id], ({ bodies }) => bodies[i]?.outline?.[corner]);
  }
  return points;
}
