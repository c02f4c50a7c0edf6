import { midpoint, sub, type Vec } from '../../geometry/vec';
import { spotsAlong } from './drafting';

/** Places for the label of a polygon's side, away from the polygon's middle. */
export const spotsOutside = (from: Vec, to: Vec, middle: Vec): ReturnType<typeof spotsAlong> =>
  spotsAlong(from, to, sub(midpoint(from, to), middle));
