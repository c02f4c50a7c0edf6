import type { ReactNode } from 'react';
import type { Segment } from '../../../geometry/polygon';
import {
  angleOf,
  direction,
  distance,
  type OnScreen,
  rotate,
  type ScreenVec,
  step,
  sub,
  turnBetween,
  unit,
} from '../../../geometry/vec';
import type { Grip, Handle } from '../../figure/handles';
import type { Ink } from '../../figure/palette';
import { shifted, slotAt, slotsOf } from '../../figure/slots';

// What is sketched over a diagram while something is pointed at or held. It is in the picture's pixels.

const pathOf = (...runs: (readonly ScreenVec[])[]): string =>
  runs.map((points) => `M${points.map(({ x, y }) => `${x} ${y}`).join('L')}`).join('');

export const Lines = ({ lines, look }: { lines: Segment<OnScreen>[]; look: string }): ReactNode => (
  <path className={look} d={pathOf(...lines)} />
);

function Arrows({ arrows, look, ink }: { arrows: Segment<OnScreen>[]; look: string; ink: Ink }): ReactNode {
  const heads = arrows
    .filter(([from, to]) => distance(from, to) > 1)
    .map(([from, to]) => [-18, 0, 18].map((turn) => step(to, rotate(unit(sub(from, to)), turn), turn ? 13 : 0)));
  return (
    <g className={look} style={{ stroke: `var(--${ink})` }}>
      <path d={pathOf(...arrows)} />
      <path d={pathOf(...heads)} strokeDasharray="none" />
    </g>
  );
}

interface CarriedProps {
  grip: Extract<Grip, { kind: 'order' }>;
  by: ScreenVec;
  inkOf: (force: string) => Ink;
}

/** The arrow in hand, the places open to it, and the polygon as it will be if it is let go now. */
export function Carried({ grip: { links, index }, by, inkOf }: CarriedProps): ReactNode {
  const [own, chosen] = [links[index], slotAt(links, index, by)];
  if (!own || !chosen) return null;
  const open = slotsOf(links, index).flatMap(({ shift, steps }) => (steps ? shifted(own, shift).arrows : []));
  return (
    <>
      <Arrows arrows={open} look="open" ink="muted" />
      {[shifted(own, chosen.shift), ...chosen.passed].map(({ id, arrows }) => (
        <Arrows key={id} arrows={arrows} look="promised" ink={inkOf(id)} />
      ))}
      <Arrows arrows={shifted(own, by).arrows} look="carried" ink={inkOf(own.id)} />
    </>
  );
}

/** The polygon draws only the edge that a slipping reaction lies on. This is the cone that it belongs to. */
export function WholeCone({ handle: { grip, at }, ink }: { handle: Handle; ink: Ink }): ReactNode {
  if (grip.kind !== 'cone' || !grip.side) return null;
  const [{ pivot, axis }, size] = [grip, Math.min(150, distance(at, grip.pivot))];
  const phi = turnBetween(angleOf(axis), angleOf(sub(at, pivot)));
  const rim = Array.from({ length: 17 }, (_, i) => step(pivot, direction(angleOf(axis) + phi * (i / 8 - 1)), size));
  return (
    <g style={{ stroke: `var(--${ink})` }}>
      <path className="cone" d={`${pathOf([pivot, ...rim])}Z`} style={{ fill: `var(--${ink})` }} />
      <path className="open" d={pathOf([pivot, step(pivot, axis, 1.1 * size)])} />
    </g>
  );
}
