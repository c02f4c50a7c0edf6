import { massesOf } from '../../file/masses';
import { refuse, valueAt } from '../../problem/errors';
import { literalOf, paramLiteral } from '../../problem/fields';
import { hasSurface } from '../../problem/force';
import { showAmount, unitLabel } from '../../problem/units';
import { soughtParam, Values } from '../../problem/values';
import { typedValue } from '../../sketch/angles';
import { menuSymbol } from '../../text';
import { directionWay, slopeWay, surfaceWay } from './angle';
import { dimensionWay, radiusWay } from './dimension';
import type { Editing, Way, Write } from './field';
import { keyWay, machineWay, paramWay, spreadWay } from './value';

// Editing a given by its label on the figure.

export interface GivenField {
  /** What the field opens with. A bare number is in `unit`. */
  text: string;
  unit: string;
  write: Write;
}

function wayOf(editing: Editing): Way {
  const { states, scene } = editing;
  const [{ param, key, asked, machine, body, slope }, sought] = [states, scene.naming?.sought];
  const force = scene.problem.forces.find(({ id }) => id === states.force);
  if (force && key === 'intensity') return spreadWay(editing, force);
  if (param !== undefined) return paramWay(editing, param);
  // A size or a μ that is itself unknown has no number to follow the param with.
  const isOwn =
    force &&
    (key === 'mu'
      ? force.friction?.mu === '?'
      : typeof force.magnitude !== 'number' && states.kind !== 'angle' && states.kind !== 'length');
  if (asked && sought !== undefined && !isOwn)
    return `This follows from ${menuSymbol(sought)}, which is being asked for. Give ${menuSymbol(sought)} a number first.`;
  if (states.points) return dimensionWay(editing);
  if (body !== undefined) return radiusWay(editing, body);
  if (slope) return slopeWay(editing, slope);
  if (machine !== undefined && key) return machineWay(editing, machine, key);
  if (force && key === 'angle') return directionWay(editing, force);
  if (force && key === 'normal' && hasSurface(force)) return surfaceWay(editing, force);
  if (force && key) return keyWay(editing, force, key);
  return force?.wrap
    ? 'The wrap follows from where the cord comes from and goes to. Change the direction of a strand, or its whole turns.'
    : 'This follows from the places of the parts. Move one of them instead.';
}

const short = (value: number): string => String(Number(value.toPrecision(6)));

/** The unit that a label shows, and its size in the file's units. */
function unitOf({
  file,
  states: { kind, value, param, force, key, points, body, machine, slope },
}: Editing): [string, number] {
  const values = new Values(file);
  const isListed = param !== undefined && !(force ?? points ?? body ?? machine ?? slope);
  const own = isListed && param !== soughtParam(file) ? paramLiteral(values, param) : undefined;
  if (own?.unit) return [own.unit, own.size];
  // A weight that was given as a mass is typed over as one.
  const mass =
    key === 'magnitude' && param === undefined ? literalOf(values, massesOf(file).get(force ?? '')) : undefined;
  if (mass) return [mass.unit, mass.size];
  const usual = unitLabel(kind, values.units);
  return !isListed && usual === 'N·mm' && showAmount(value, kind, values.units).endsWith('N·m')
    ? ['N·m', 1000]
    : [usual, 1];
}

/** The field for a label, or a sentence on why it has none and where to change it. */
export function fieldOf(editing: Editing): GivenField | string {
  const [way, [unit, size], { states, scene }] = [wayOf(editing), unitOf(editing), editing];
  if (typeof way === 'string') return way;
  const spread = states.key === 'intensity' && scene.problem.forces.find(({ id }) => id === states.force);
  const amounts = spread ? (valueAt(spread, ['intensity']) as number[]) : [states.value / size];
  const write: Write = (text) => {
    if (states.key === 'mu' && /^(smooth)?$/i.test(text)) return way('0');
    if (text === '') refuse('Type a value, or press Escape to leave it as it is.');
    return way(size !== 1 && typeof typedValue(text) === 'number' ? `${text} ${unit}` : text);
  };
  return { text: states.asked ? '?' : [...new Set(amounts.map(short))].join(' to '), unit, write };
}
