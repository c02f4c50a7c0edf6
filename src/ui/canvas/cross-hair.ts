import { ORIGIN, type ScreenVec, step, type Vec, vec } from '../../../geometry/vec';
import type { Size } from '../../figure/picture';

export const ARROW_KEYS: Readonly<Record<string, Vec>> = {
  ArrowLeft: vec(-1, 0),
  ArrowRight: vec(1, 0),
  ArrowUp: vec(0, 1),
  ArrowDown: vec(0, -1),
};

const STRIDE = 12;

/** The keyboard's stand-in for the pointer. It starts in the middle and stays on the canvas. */
export function movedCrossHair(
  { width, height }: Size,
  from: ScreenVec | undefined,
  { key, shiftKey }: { key: string; shiftKey: boolean },
): ScreenVec {
  const { x, y } = step(from ?? vec(width / 2, height / 2), ARROW_KEYS[key] ?? ORIGIN, shiftKey ? 4 * STRIDE : STRIDE);
  return vec(Math.min(width, Math.max(0, x)), Math.min(height, Math.max(0, y)));
}
