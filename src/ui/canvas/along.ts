import { nearestOnSegment } from '../../../geometry/polygon';
import { distance, type ScreenVec } from '../../../geometry/vec';
import type { Handle } from '../../figure/handles';

/** A press on a tangent still moves the body under it, or pans. */
export const isDraggedAlong = ({ along, grip }: Handle): boolean => along !== undefined && grip.kind !== 'tangent';

/** The handle whose lines pass nearest to a pixel, as it is when taken there. */
export function nearestAlong(handles: Handle[], pixel: ScreenVec): Handle | undefined {
  return handles
    .flatMap((handle) => (handle.along ?? []).map((line) => ({ ...handle, at: nearestOnSegment(line, pixel) })))
    .sort((a, b) => distance(a.at, pixel) - distance(b.at, pixel))[0];
}
