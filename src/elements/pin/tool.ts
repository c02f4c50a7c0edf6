import { distanceToSegment } from '../../../geometry/polygon';
import { distance, ORIGIN, type SpaceVec } from '../../../geometry/vec';
import type { Part } from '../../figure/picture';
import type { BodyFigure } from '../../figure/space/figures';
import { refuse } from '../../problem/errors';
import { type Force, hasSurface } from '../../problem/force';
import { addForce, bodyUnder, placeOn, under } from '../../sketch/loading';
import { toPlace } from '../../sketch/places';
import type { Sketch } from '../../sketch/sketch';
import { type Made, MU, RADIUS, type Stroke, type Tool, typed } from '../../sketch/tool';

export const usualShaft = ({ layout }: Sketch): number => Number((0.15 * layout.unit).toPrecision(1));

/** A body's name, or nothing for the ground. */
type Party = string | undefined;

/** The pairs that a pin has to join, leaving out what the pins at its place hold together already. */
function pairsToJoin(parties: Party[], pins: Force[]): [on: string, by: Party][] {
  const [hub, ...others] = parties;
  const held = new Set<Party>();
  const hold = (party: Party): void => {
    const reached = new Set([party]);
    for (const each of reached) for (const { on, by } of pins) if (on === each || by === each) reached.add(on).add(by);
    for (const each of reached) held.add(each);
  };
  hold(hub);
  return others.flatMap((party): [string, Party][] => {
    if (held.has(party) || hub === undefined) return [];
    hold(party);
    return [party === undefined ? [hub, undefined] : [party, hub]];
  });
}

/** One click joins all the bodies at a place. It pins them to the ground if they stand on it there, or are one already. */
function make(stroke: Stroke): Made {
  const [[point = ORIGIN], sketch] = [stroke.points, stroke.sketchOf(stroke.file)];
  const figures = under(stroke, point).toReversed();
  const [hub = bodyUnder(stroke, point)] = figures;
  const isHere = ({ at }: { at?: SpaceVec }): boolean => at !== undefined && distance(at, point) <= stroke.slack;
  const [{ forces }, ids] = [sketch.problem, figures.map(({ body }) => body.id)];
  const pins = forces.filter((force) => force.fastens && isHere(force));
  const slides = ({ body }: BodyFigure): boolean =>
    !body.rigid &&
    forces.some((force) => hasSurface(force) && [force.on, force.by].includes(body.id) && !isHere(force));
  const standsHere =
    !figures.some(slides) &&
    sketch.layout.ground.some(({ from, to }) => distanceToSegment([from, to], point) < 1e-3 * stroke.slack);
  const pairs = pairsToJoin(standsHere || pairsToJoin(ids, pins).length === 0 ? [...ids, undefined] : ids, pins);
  if (pairs.length === 0) refuse('That is pinned here already.');
  // What a pin holds does not rest on a surface there too.
  const isReplaced = (force: Force): boolean =>
    hasSurface(force) &&
    ids.includes(force.on) &&
    (force.by === undefined ? !force.face && isHere(force) && pairs.some(([, by]) => !by) : ids.includes(force.by));
  const parts = forces.filter(isReplaced).map(({ id }): Part => ({ kind: 'force', id }));
  // A block turns about its pin, unless it is a slider.
  const turning = figures.filter((figure) => figure.form.kind === 'polygon' && !slides(figure));
  const file = turning.reduce(
    (next, { body }) => stroke.withRigid(next, body.id, true),
    parts.length ? stroke.remove(stroke.file, parts) : stroke.file,
  );
  const [radius, mu] = [typed(stroke, RADIUS), typed(stroke, MU)];
  const friction =
    radius === undefined && mu === undefined ? {} : { radius: radius ?? usualShaft(sketch), mu: mu ?? 0 };
  const place = { at: toPlace(point), ...(figures.length === 1 && placeOn(hub, point)) };
  return pairs.reduce<Made>(
    (made, [on, by]) => addForce(made.file, ['R', 'R1'], { type: 'pin', on, ...(by && { by }), ...place, ...friction }),
    { file },
  );
}

export const pin: Tool = {
  label: 'Pin',
  key: 'p',
  group: 'supports',
  icon: 'M12 4a3.5 3.5 0 1 0 .01 0M10 10.5L6.5 19h11L14 10.5M4 19h16',
  hint: 'Click a body to pin it to the ground, or where bodies meet to join them. A radius and μ give it a friction circle.',
  points: 1,
  entries: [RADIUS, MU],
  make,
};
