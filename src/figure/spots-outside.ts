import { midpoint, type ScreenVec, sub } from '../../geometry/vec';
import { spotsAlong } from './drafting';

/** Places for the label of a polygon's side, away from the polygon's middle. */
export const spotsOutside = (from: ScreenVec, to: ScreenVec, middle: ScreenVec): ReturnType<typeof spotsAlong> =>
  spotsAlong(from, to, sub(midpoint(from, to), middle));
