import { boxAround } from '../../geometry/polygon';
import { type ScreenVec, vec } from '../../geometry/vec';
import { formatQuantity, roundFigure } from '../text';
import { UP } from './drafting';
import type { Pen } from './pen';

/** A bar of a round length, no more than `most` pixels, for a figure with `zoom` pixels to the unit. */
export function drawBarAt(pen: Pen, { x: left, y: base }: ScreenVec, zoom: number, most: number, unit: string): void {
  const value = roundFigure(most / zoom);
  const [length, height] = [value * zoom, pen.px(5)];
  for (const half of [0, 1]) {
    const [from, to] = [left + (half * length) / 2, left + ((half + 1) * length) / 2];
    const corners = [vec(from, base), vec(to, base), vec(to, base + height), vec(from, base + height)];
    pen.path(corners, { stroke: 'muted', fill: half ? 'paper' : 'muted', width: 1 }, true);
  }
  pen.keepClear(boxAround([vec(left, base), vec(left + length, base + height)], 1));
  const spots = [
    { at: vec(left + length + 2, base + height / 2), side: vec(1, 0) },
    { at: vec(left + length / 2, base + height), side: UP },
  ];
  pen.label([formatQuantity(value, unit)], spots, { ink: 'muted', size: 14 });
}

function inCorner(pen: Pen, draw: (corner: ScreenVec) => void): void {
  if (pen.view.plain) return;
  pen.reserved.bottom = Math.max(pen.reserved.bottom, pen.px(30));
  pen.within({ loose: true }, () => draw(vec(pen.px(18), pen.px(16))));
}

export const drawScaleBar = (pen: Pen, unit: string): void =>
  inCorner(pen, (corner) => drawBarAt(pen, corner, pen.view.camera.zoom, pen.px(130), unit));

/** Words in the place of the scale bar. */
export const drawScaleNote = (pen: Pen, note: string): void =>
  inCorner(pen, ({ y }) => pen.label([note], [{ at: vec(pen.px(8), y), side: vec(1, 0) }], { ink: 'muted', size: 14 }));
