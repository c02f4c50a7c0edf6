import type { Path } from '../problem/errors';
import { type Force, isGiven, isMoment, type Load, loadsByBody, placesOf, shaftOf } from '../problem/force';
import type { Body, Place } from '../problem/model';
import type { FileBody } from '../problem/schema';
import { type Beam, type Cable, joinBeams, STRAIGHT, type Study } from '../problem/studies';
import type { Values } from '../problem/values';

/** The line of a body on which all its forces act, if there is one. */
function lineOf(body: Body, loads: readonly Load[]): Beam | undefined {
  const forces = loads.map(({ force }) => force);
  if (forces.some((force) => !force.at || shaftOf(force))) return undefined;
  const places = [...loads.flatMap(placesOf), ...(body.outline ?? [])];
  const farthestFrom = (from: Place): Place =>
    places.reduce((best, place) =>
      Math.hypot(place.x - from.x, place.y - from.y) > Math.hypot(best.x - from.x, best.y - from.y) ? place : best,
    );
  const one = places[0] && farthestFrom(places[0]);
  const [start, end] = one ? [one, farthestFrom(one)].sort((a, b) => a.x - b.x || a.y - b.y) : [];
  if (!start || !end) return undefined;
  const [x, y] = [end.x - start.x, end.y - start.y];
  const isStraight = places.every(
    (place) => Math.abs(x * (place.y - start.y) - y * (place.x - start.x)) < STRAIGHT * (x * x + y * y),
  );
  return isStraight ? { type: 'beam', body: body.id, start, end } : undefined;
}

/** The straight bodies that are beams. If one part of a hinged beam is, they all are. */
function beamsAmong(straight: Beam[], bodies: Body[], forces: Force[]): Beam[] {
  const [loads, byId] = [loadsByBody({ bodies, forces }), new Map(bodies.map((body) => [body.id, body]))];
  const isBar = ({ body }: Beam): boolean => (byId.get(body)?.shape ?? 'bar') === 'bar';
  const isMeant = (beam: Beam): boolean =>
    byId.get(beam.body)?.shape === 'beam' ||
    Boolean(loads.get(beam.body)?.some(({ force }) => force.span)) ||
    (isBar(beam) && /beam|girder|cantilever/i.test(beam.body));
  const isHeld = forces.some(({ role }) => role === 'support') && !forces.some(({ cable }) => cable);
  const isLevel = ({ start, end, body }: Beam): boolean => start.y === end.y && !/pulley|drum|wheel|disc/i.test(body);
  const candidates = straight.filter((beam) => isBar(beam) || isMeant(beam));
  return joinBeams(candidates, forces)
    .filter((parts) => parts.some(isMeant) || (parts.length === bodies.length && isHeld && parts.every(isLevel)))
    .flat();
}

/** Undefined until the cable has its two pins, so that they can be added and removed one at a time. */
function cableOf(values: Values, { id, through, thrust }: FileBody, forces: Force[], path: Path): Cable | undefined {
  if (through !== undefined && thrust !== undefined)
    values.fail(path, 'a cable takes "through" or "thrust", and not both.');
  const [left, right, third] = forces
    .flatMap((force) => (force.fastens && force.at ? [{ ...force, at: force.at }] : []))
    .sort((a, b) => a.at.x - b.at.x);
  if (!left || !right || third) return undefined;
  const stiff = forces.find((force) => isMoment(force) || force.fastens === 'body' || shaftOf(force));
  if (stiff) values.fail(path, `a cable cannot carry a moment, such as that of ${stiff.id}.`);
  if (left.at.x === right.at.x)
    values.fail(path, `${left.id} and ${right.id} are one above the other, so the cable has no span.`);
  const cable: Cable = { type: 'cable', body: id, pins: [left, right] };
  if (through === undefined) return { ...cable, thrust: values.number([...path, 'thrust'], 'force', thrust ?? 0) };
  const place = values.place([...path, 'through'], through);
  if (!(place.x > left.at.x && place.x < right.at.x))
    values.fail([...path, 'through'], `must lie between ${left.id} and ${right.id}.`);
  return { ...cable, through: place };
}

export function studiesOf(values: Values, bodies: Body[], forces: Force[]): Study[] {
  const loads = loadsByBody({ bodies, forces });
  const studies = bodies.flatMap((body, index): Study | Study[] => {
    const [written, path] = [values.file.bodies[index], ['bodies', index]];
    const asked = (['through', 'thrust', 'resultant'] as const).find(
      (key) => written?.[key] !== undefined && written[key] !== false,
    );
    if (asked && !body.rigid)
      values.fail([...path, asked], `this needs ${body.id} to be rigid, since it depends on where the forces act.`);
    if (!written || !body.rigid) return [];
    const acting = loads.get(body.id) ?? [];
    const own = acting.map(({ force }) => force);
    if (asked === 'resultant') {
      const unknown = own.find((force) => !isGiven(force));
      if (unknown)
        values.fail([...path, asked], `a resultant needs every force to be known, and ${unknown.id} is not.`);
      return { type: 'resultant', body: body.id };
    }
    return (asked ? cableOf(values, written, own, path) : lineOf(body, acting)) ?? [];
  });
  const beams = new Set(
    beamsAmong(
      studies.filter((study) => study.type === 'beam'),
      bodies,
      forces,
    ),
  );
  return studies.filter((study) => study.type !== 'beam' || beams.has(study));
}
