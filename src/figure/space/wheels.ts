import { centroid, distance, type SpaceVec } from '../../../geometry/vec';
import { isWrap, type WrapFacts } from '../../problem/cord';
import { hasLine, hasSurface, type Load } from '../../problem/force';
import type { Body, Problem } from '../../problem/model';
import type { BodyFigure } from './figures';

// How a body looks that a cord runs round or ends on, where the file gives it no shape.

export const wheelsOn = ({ forces }: Problem, body?: string): WrapFacts[] =>
  forces.filter(isWrap).flatMap(({ wrap }) => (wrap.body === body ? [wrap] : []));

/** The one centre of some wheels, and their greatest radius. */
export function hubOf(wheels: WrapFacts[]): { centre: SpaceVec; radius: number } | undefined {
  const [first] = wheels;
  const radius = Math.max(...wheels.map((wheel) => wheel.radius));
  const isShared = wheels.every(({ centre }) => first && distance(centre, first.centre) <= 1e-9 * radius);
  return first && isShared ? { centre: first.centre, radius } : undefined;
}

/** A body that is nothing but its wheels: a ring, a pulley, or the strap of a block of several. */
export function sheaveFigure(body: Body, loads: readonly Load[], wheels: WrapFacts[]): BodyFigure | undefined {
  const isOther = body.shape
    ? !['disc', 'wheel', 'knot'].includes(body.shape)
    : loads.some(({ force }) => hasSurface(force));
  if (wheels.length === 0 || isOther) return undefined;
  const [hub, anchors] = [hubOf(wheels), new Map<string, SpaceVec>()];
  if (hub) {
    const [{ centre }, radius] = [hub, Math.max(hub.radius, body.radius ?? 0)];
    for (const { force } of loads) if (force.fastens || radius === 0) anchors.set(force.id, centre);
    return {
      body,
      anchors,
      centre,
      form: radius ? { kind: 'disc', radius, spokes: body.shape === 'wheel' } : { kind: 'knot' },
    };
  }
  const centres = wheels.map(({ centre }) => centre);
  const width = 0.45 * Math.min(...wheels.map(({ radius }) => radius));
  return {
    body,
    anchors,
    centre: body.at ?? centroid(centres),
    form: { kind: 'bars', paths: [centres], width, rungs: false },
  };
}

/** What hangs on one strand with its loads in line is a weight, and not a knot. */
export function asHanging(body: Body, loads: readonly Load[]): Body {
  const [strand, another] = loads.flatMap(({ force }) => (force.strand ? [force] : []));
  const isInLine = loads.every(({ force }) => hasLine(force) && (force.angle - Number(strand?.angle)) % 180 === 0);
  return strand && !another && isInLine && !body.shape && !/knot|ring|hand/i.test(body.id)
    ? { ...body, shape: 'block' }
    : body;
}
