import { cross, direction, distance, dot, type SpaceVec, sub, unit } from '../../../geometry/vec';
import { type Force, hasLine, hasSurface, isMoment } from '../../problem/force';
import type { Problem } from '../../problem/model';
import { partOf } from '../../problem/table';
import { nameOf } from '../givens/wording';
import type { Scene } from '../scene';
import type { Landmark } from '../space/element';
import type { BodyFigure } from '../space/figures';
import type { Layout } from '../space/layout';

/** A point that has to be dimensioned. `read` finds it in another problem with the same forces. */
export interface KeyPoint {
  at: SpaceVec;
  bodies: Set<string>;
  read: (problem: Problem) => SpaceVec | undefined;
}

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

/** It stops once there are more than `most`. */
export function keyPoints(scene: Scene, { figures, unit: size }: Layout, most = Number.POSITIVE_INFINITY): KeyPoint[] {
  const { problem, pictures } = scene;
  const points: KeyPoint[] = [];
  const add = (bodies: string[], read: KeyPoint['read']): void => {
    const at = read(problem);
    // A place that is sought may just happen to be drawn on another.
    const stays = (other: KeyPoint): boolean =>
      !nameOf(scene, size, (twin) => distance(read(twin) ?? other.at, other.read(twin) ?? other.at)).follows;
    const same = at && points.find((point) => distance(point.at, at) <= 1e-7 * size && stays(point));
    if (same) for (const body of bodies) same.bodies.add(body);
    else if (at) points.push({ at, bodies: new Set(bodies), read });
  };
  for (const [i, { id, joint }] of problem.bodies.entries()) if (joint) add([id], ({ bodies }) => bodies[i]?.at);
  for (const [i, force] of problem.forces.entries()) {
    if (points.length > most) return points;
    for (const { bodies, read } of partOf(pictures.forces, force).places?.(force, problem) ??
      usualPlaces(force, problem)) {
      const [at, rigid] = [read(force), bodies.flatMap((id) => figures.get(id) ?? []).filter(({ body }) => body.rigid)];
      const off = rigid.filter((figure) => !at || !isOnRim(force, at, figure));
      if (off.length || rigid.length === 0) add(bodies, ({ forces }) => forces[i] && read(forces[i]));
    }
  }
  for (const [i, study] of problem.studies.entries()) {
    const read = ({ studies }: Problem, key: string): SpaceVec | undefined => Reflect.get(studies[i] ?? {}, key);
    for (const key of ['start', 'end', 'through']) add([study.body], (twin) => read(twin, key));
  }
  return points;
}
