import * as z from 'zod/mini';
import { type Force, type Friction, vectorResults } from '../../problem/force';
import {
  coefficient,
  companion,
  type ForceReader,
  type ForceSchema,
  MU_KEY,
  ownName,
} from '../../problem/force-schema';
import { actingKeys, placeKey, valueKey } from '../../problem/schema';
import { variedMu } from '../../problem/variants';
import { suggestion } from '../../text';

const keys = z.strictObject({
  ...actingKeys,
  type: z.literal('pin'),
  at: z.optional(placeKey),
  radius: z.optional(valueKey),
  mu: z.optional(valueKey),
  turn: z.optional(z.string({ error: 'must be "cw" or "ccw".' })),
  smallAngle: z.optional(z.boolean()),
});

export type Written = z.infer<typeof keys>;
export type PinFriction = Required<Omit<Friction, 'kinetic'>>;
export type Pin = Force & { friction?: PinFriction };
export const isPin = (force: Force | undefined): force is Pin => force?.type === 'pin';

const turning = (sense: number): string => `turns ${sense > 0 ? 'counter-clockwise' : 'clockwise'}`;

export function pinOf(placed: Force, friction: PinFriction | undefined): Pin {
  const pin: Pin = { ...placed, role: 'support', fastens: 'point', friction };
  if (!friction) return { ...pin, unknowns: 2, results: vectorResults(true, true), vary: undefined };
  const { mu, sense, radius } = friction;
  return {
    ...pin,
    unknowns: mu === '?' || (mu && !sense) ? 3 : 2,
    results: {
      ...vectorResults(true),
      circle: { kind: 'length', asked: true },
      moment: { kind: 'moment' },
      mu: { kind: 'number', asked: mu === '?' },
    },
    conduct: (limits) => {
      const turn = limits.sense ?? sense;
      if (!mu) return undefined;
      return turn ? { word: 'turns', does: turning(turn), otherDoes: turning(-turn) } : { word: 'sticks' };
    },
    vary: ({ reverse, resting, states, grip = 1, radii = 1, smallAngle = friction.smallAngle, ...change }) => {
      const [kept, coefficient] = [resting ? 0 : reverse ? -sense + 0 : sense, variedMu(mu, change)];
      const limits = states?.get(placed.id);
      return pinOf(limits ? { ...placed, reached: limits } : placed, {
        mu: kept || coefficient === '?' ? coefficient : grip * coefficient,
        sense: kept || (limits?.sense ?? 0),
        radius: radii * radius,
        smallAngle,
      });
    },
  };
}

/** A turn may be an expression, counter-clockwise unless negative, so that it can follow a moving linkage. */
function senseOf(turn: string, read: ForceReader): number {
  if (turn === 'cw' || turn === 'ccw') return turn === 'cw' ? -1 : 1;
  if (/^[\p{L} -]*$/u.test(turn) && !turn.split(/[ -]/).some((word) => read.values.scope.names.has(word)))
    read.fail(`"${turn}" is not a way to turn.${suggestion(turn, ['cw', 'ccw'])}`, 'turn');
  return read.number('number', 'turn') < 0 ? -1 : 1;
}

function frictionOf({ turn, smallAngle = false, ...written }: Written, read: ForceReader): PinFriction | undefined {
  const radius = written.radius === undefined ? undefined : read.number('length', 'radius');
  if (radius !== undefined && radius <= 0) read.fail('must be more than zero.', 'radius');
  const mu = coefficient(read.values, written.mu, read.path);
  if (written.mu === undefined || (mu === 0 && (radius === undefined || !turn))) return undefined;
  if (radius === undefined) read.fail('a pin with friction needs the "radius" of its shaft.');

  return { radius, mu, sense: turn ? senseOf(turn, read) : 0, smallAngle };
}

export const pinSchema: ForceSchema<Written, Pin> = {
  keys,
  values: { mu: MU_KEY, radius: { kind: 'length', name: companion('r') }, turn: { kind: 'number' } },
  places: { at: ownName },
  resolve: (written, read) => pinOf(read.placed(), frictionOf(written, read)),
};
