import { boxAround, cornersOf } from '../../geometry/polygon';
import { type ScreenVec, vec } from '../../geometry/vec';
import { formatNumber } from '../text';
import { DOWN } from './drafting';
import { type PanelPlace, placed } from './panels';
import type { Pen } from './pen';
import { drawBarAt } from './scale-bar';

/** Frames a figure that is drawn to a larger scale than the rest, and gives it a scale bar of its own. */
export function drawEnlargement(pen: Pen, places: PanelPlace[], ends: ScreenVec[], unit: string): void {
  const gain = places[0]?.gain ?? 1;
  if (pen.view.plain) return;
  const corners = places.flatMap((place) => cornersOf(place.box).map((corner) => pen.at(placed(place, corner))));
  // Arrows on one line are set side by side, which may take them past the figure's own corners.
  const { min, max } = boxAround([...corners, ...ends], pen.px(20));
  const spare = Math.max(0, pen.px(130) - (max.x - min.x)) / 2;
  const frame = { min: vec(min.x - spare, min.y - pen.px(26)), max: vec(max.x + spare, max.y) };
  pen.path(cornersOf(frame), { stroke: 'faint', width: 0.8, dash: [7, 3] }, true);
  const corner = vec(frame.min.x + pen.px(8), frame.min.y + pen.px(10));
  drawBarAt(pen, corner, gain * pen.view.camera.zoom, pen.px(60), unit);
  const below = { at: vec((min.x + max.x) / 2, frame.min.y + pen.px(3)), side: DOWN };
  pen.label([`enlarged ×${formatNumber(gain)}`], [below], { ink: 'muted', size: 14 });
}
