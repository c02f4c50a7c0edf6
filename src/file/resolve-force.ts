import type { Path } from '../problem/errors';
import type { Applied, Body, Contact, Force, PinFriction } from '../problem/model';
import type { FileForce, FileValue } from '../problem/schema';
import { isName } from '../problem/tokens';
import type { Values } from '../problem/values';
import { formatAngle } from '../text/number';
import { suggestion } from '../text/suggest';
import { spelledAs } from '../text/symbol';

type Written<Type> = Extract<FileForce, { type: Type }>;

/** Degrees by which a slip may miss its surface, to allow for angles that were rounded. */
const SLIP_TOLERANCE = 0.5;

/** Follows `magnitude: "T1"` from force to force, to the one that states the cord's tension. */
function cordSource(values: Values, start: Written<'force'>, path: Path): Written<'force'> {
  const visited = [start.id];
  for (let force = start; ; ) {
    const name = typeof force.magnitude === 'string' ? force.magnitude.trim() : undefined;
    if (name === undefined || name === '?' || name === 'least' || values.scope.names.has(name)) return force;
    if (/^[-+\d.]/.test(name) && !values.forceIds.has(name)) return force;
    const meant = spelledAs(name, values.forceIds);
    if (meant === undefined && spelledAs(name, values.scope.names)) return force;
    const next = values.file.forces.find(({ id }) => id === meant);
    if (!next) {
      if (!isName(name) || /^(pi|π)$/i.test(name)) return force;
      const names = [...values.scope.names, ...values.file.forces.map(({ id }) => id), 'least'];
      values.fail(path, `there is no param or force called "${name}".${suggestion(name, names)}`);
    }
    if (visited.includes(next.id)) {
      values.fail(
        path,
        `the cord goes round in a circle (${[...visited, name].join(' → ')}). Give one a value or "?".`,
      );
    }
    if (next.type !== 'force') values.fail(path, `${name} is a ${next.type}; only forces can share a cord.`);
    visited.push(next.id);
    force = next;
  }
}

function applied(values: Values, force: Written<'force'>, path: Path): Pick<Applied, 'magnitude' | 'angle' | 'cord'> {
  const magnitudePath = [...path, 'magnitude'];
  const source = cordSource(values, force, magnitudePath);
  const angle = values.numberOrUnknown([...path, 'angle'], 'angle', force.angle);
  if (String(source.magnitude).trim() === 'least') {
    if (source !== force) values.fail(magnitudePath, `${source.id} is a least force, which cannot share a cord.`);
    if (angle !== '?') values.fail([...path, 'angle'], 'a least force finds its own direction, so this must be "?".');
    return { magnitude: 'least', angle, cord: force.id };
  }
  const sourcePath = source === force ? magnitudePath : ['forces', values.file.forces.indexOf(source), 'magnitude'];
  const magnitude = values.numberOrUnknown(sourcePath, 'force', source.magnitude);
  if (magnitude !== '?' && magnitude < 0 && angle === '?') {
    values.fail(magnitudePath, 'a force of unknown direction cannot have a negative magnitude.');
  }
  return { magnitude, angle, cord: source.id };
}

export function coefficient(values: Values, mu: FileValue | undefined, path: Path): number | '?' {
  const result = values.numberOrUnknown([...path, 'mu'], 'number', mu ?? 0);
  if (result !== '?' && result < 0) values.fail([...path, 'mu'], 'a coefficient of friction cannot be negative.');
  return result;
}

function contact(values: Values, force: Written<'contact'>, path: Path): Pick<Contact, 'normal' | 'mu' | 'slip'> {
  const normal = values.number([...path, 'normal'], 'angle', force.normal);
  const mu = coefficient(values, force.mu, path);
  const grounds = (values.file.ground ?? []).map(({ id }) => id);
  if (force.ground !== undefined && !grounds.includes(force.ground)) {
    values.fail(
      [...path, 'ground'],
      `there is no ground called "${force.ground}".${suggestion(force.ground, grounds)}`,
    );
  }
  if (force.slip === undefined) return { normal, mu };
  const slip = values.number([...path, 'slip'], 'angle', force.slip);
  if (Math.abs((Math.abs(slip - normal) % 180) - 90) > SLIP_TOLERANCE) {
    const [one, other] = [90, 270].map((turn) => formatAngle((((normal + turn) % 360) + 360) % 360));
    const cause = `${formatAngle(slip)} is not along the surface. With the normal at ${formatAngle(normal)} it is ${one} or ${other}.`;
    values.fail([...path, 'slip'], cause);
  }
  return { normal, mu, slip };
}

/** A turn may be an expression, counter-clockwise unless negative, so that it can follow a moving linkage. */
function senseOfTurn(values: Values, turn: string, path: Path): PinFriction['turn'] {
  if (turn === 'cw' || turn === 'ccw') return turn;
  if (/^[\p{L} -]*$/u.test(turn) && !turn.split(/[ -]/).some((word) => values.scope.names.has(word))) {
    values.fail(path, `"${turn}" is not a way to turn.${suggestion(turn, ['cw', 'ccw'])}`);
  }
  return values.number(path, 'number', turn) < 0 ? 'cw' : 'ccw';
}

function pinFriction(values: Values, force: Written<'pin'>, path: Path): PinFriction | undefined {
  const radius = force.radius === undefined ? undefined : values.number([...path, 'radius'], 'length', force.radius);
  if (radius !== undefined && radius <= 0) values.fail([...path, 'radius'], 'must be more than zero.');
  const mu = coefficient(values, force.mu, path);
  if (force.mu === undefined || (mu === 0 && (radius === undefined || !force.turn))) return undefined;
  if (radius === undefined) values.fail(path, 'a pin with friction needs the "radius" of its shaft.');
  if (!force.turn) values.fail(path, 'a pin with friction needs "turn": "cw" or "ccw".');
  return {
    radius,
    mu,
    turn: senseOfTurn(values, force.turn, [...path, 'turn']),
    smallAngle: force.smallAngle ?? false,
  };
}

function bar(values: Values, { id, on, by }: Written<'bar'>, ends: Body[], path: Path): Applied {
  const [from, to] = ends.map(
    (body) => body.at ?? values.fail(path, `a bar runs between two places, so ${body.id} needs "at".`),
  );
  if (!from || !to || (from.x === to.x && from.y === to.y))
    values.fail(path, `${on} and ${by} are at the same place, so the bar has no direction.`);
  const angle = (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI;
  return { id, on, by, at: from, type: 'force', magnitude: '?', angle, cable: false, cord: id, bar: true };
}

function spread(values: Values, force: Written<'spread'>, path: Path): Applied {
  const { id, on, by } = force;
  const [from, to] = [values.place([...path, 'from'], force.from), values.place([...path, 'to'], force.to)];
  const [start = 0, end = 0] = force.intensity.map((each, i) =>
    values.number([...path, 'intensity', i], 'force per length', each),
  );
  const stretch = Math.hypot(to.x - from.x, to.y - from.y);
  if (stretch === 0) values.fail(path, '"from" and "to" are the same place, so the load has no length.');
  return {
    id,
    on,
    by,
    type: 'force',
    at: { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 },
    magnitude: (stretch * (start + end)) / 2,
    angle: values.number([...path, 'angle'], 'angle', force.angle),
    cable: false,
    cord: id,
    spread: { from, to, intensity: [start, end] },
  };
}

export function resolveForce(values: Values, bodies: ReadonlyMap<string, Body>, force: FileForce, path: Path): Force {
  const { id, on, by } = force;
  const ends = (['on', 'by'] as const).flatMap((key) => {
    const name = force[key];
    if (name === undefined) return [];
    const missing = (): string => `there is no body called "${name}".${suggestion(name, bodies.keys())}`;
    return [bodies.get(name) ?? values.fail([...path, key], missing())];
  });
  if (on === by) values.fail([...path, 'by'], `${on} cannot push on itself.`);
  if (force.type === 'bar') return bar(values, force, ends, path);
  if (force.type === 'spread') return spread(values, force, path);
  const stated = force.at === undefined ? undefined : values.place([...path, 'at'], force.at);
  const at = ends.find(({ joint }) => joint)?.at ?? stated;
  const rigid = ends.find((body) => body.rigid);
  if (force.type === 'couple' && !rigid) values.fail(path, `a couple needs a body that can turn: make ${on} rigid.`);
  if (force.type !== 'couple' && rigid && !at) values.fail(path, `${rigid.id} is rigid, so this force needs "at".`);

  const acting = { id, on, by, at };
  switch (force.type) {
    case 'force':
      return { ...acting, type: 'force', ...applied(values, force, path), cable: force.cable ?? false };
    case 'contact':
      return {
        ...acting,
        type: 'contact',
        ...contact(values, force, path),
        twoSided: force.twoSided ?? false,
        ground: force.ground,
      };
    case 'pin':
      return { ...acting, type: 'pin', friction: pinFriction(values, force, path) };
    case 'couple':
      return { ...acting, type: 'couple', moment: values.numberOrUnknown([...path, 'moment'], 'moment', force.moment) };
  }
}
