import { boxAround } from '../../geometry/polygon';
import { vec } from '../../geometry/vec';
import { formatQuantity, roundFigure } from '../text';
import { UP } from './drafting';
import type { Pen } from './pen';

export function drawScaleBar(pen: Pen, unit: string): void {
  if (pen.view.plain) return;
  const { zoom } = pen.view.camera;
  const value = roundFigure(pen.px(130) / zoom);
  const [left, base, length, height] = [pen.px(18), pen.px(16), value * zoom, pen.px(5)];
  pen.reserved.bottom = Math.max(pen.reserved.bottom, pen.px(30));
  pen.within({ loose: true }, () => {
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
  });
}
