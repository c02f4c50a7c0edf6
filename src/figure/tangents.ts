import type { Segment } from '../../geometry/polygon';
import { lerp, type OnScreen } from '../../geometry/vec';
import { plainSymbol } from '../text';
import type { Grip } from './handles';
import type { Pen } from './pen';

export type Choice = Omit<Extract<Grip, { kind: 'tangent' }>, 'kind'>;

/** Lets a tangent be pointed at and taken. `place` tells it from the same one in another part of the picture. */
export function tangentHandle(pen: Pen, { pins, flips, crowded }: Choice, line: Segment<OnScreen>, place = ''): void {
  const names = (ids: string[]): string => ids.map(plainSymbol).join(' and ');
  const which = flips.length ? `Tangent for the other turn at ${names(flips)}` : `Tangent taken at ${names(pins)}`;
  pen.handle({
    key: `tangent ${pins} ${flips}${place}`,
    name: which + place,
    // A chord of the glass touches the circle in its middle, and the rim is a handle too.
    at: lerp(...line, place ? 0.15 : 0.5),
    force: pins[0] ?? '',
    grip: { kind: 'tangent', pins, flips, crowded },
    along: [line],
    bare: true,
  });
}
