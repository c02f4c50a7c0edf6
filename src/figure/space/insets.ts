import { type ScreenVec, vec } from '../../../geometry/vec';
import type { Stage } from './stage';

/** Something too small to see, shown again through a magnifying glass. */
export interface Inset {
  force: string;
  draw: (centre: ScreenVec, radius: number) => void;
}

const LARGEST = 66;
const SMALLEST = 30;
const CAPTION = 44;
/** Sets the insets along the bottom, or down the right side where the drawing is tall. */
export function drawInsets(stage: Stage, insets: Inset[]): void {
  const { pen, layout } = stage;
  const { width, height, plain } = pen.view;
  if (plain) return;
  const { min, max } = layout.box;
  const beside = (max.x - min.x) / (max.y - min.y) < (0.8 * width) / height;
  const [gap, caption, foot] = [pen.px(12), pen.px(CAPTION), pen.px(34)];
  const slot = beside ? (height - foot) / insets.length - caption : (width - gap) / insets.length - gap;
  const radius = Math.max(pen.px(SMALLEST), Math.min(pen.px(LARGEST), slot / 2, (beside ? width : height) / 8));
  const pitch = 2 * radius + (beside ? caption : gap);
  const shown = insets.slice(0, Math.floor(((beside ? height - foot : width - gap) + 1) / pitch));
  if (shown.length === 0) return;
  if (beside) pen.reserved.right = 2 * radius + gap;
  else pen.reserved.bottom = 2 * radius + caption + (shown.length * pitch > width - pen.px(210) ? foot : 0);
  const base = pen.reserved.bottom - radius + pen.px(6);
  for (const [i, inset] of shown.entries()) {
    const centre = beside
      ? vec(width - gap - radius, height - gap - radius - i * pitch)
      : vec(width - gap - radius - (shown.length - 1 - i) * pitch, base);
    pen.within({ loose: true, part: { kind: 'force', id: inset.force } }, () => inset.draw(centre, radius));
  }
}
