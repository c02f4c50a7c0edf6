import { type Box, sizeOf } from '../../geometry/polygon';
import { type OnScreen, type ScreenVec, vec } from '../../geometry/vec';
import type { BookPicture } from '../problem/schema';
import { type Corners, homographyOf, inRectangle } from './homography';
import type { Proportions } from './proportions';
import type { Arrow } from './retrace';

type Pixel = Arrow['from'];

export const withArrowsMoved = (picture: BookPicture, move: (pixel: Pixel) => Pixel): BookPicture => ({
  ...picture,
  arrows: picture.arrows?.map((arrow) => ({ ...arrow, from: move(arrow.from), to: move(arrow.to) })),
});

/**
 * A picture that is cropped again, after straightening if there are `corners`, keeps its settings, and its arrows stay
 * where they are on it. The corners and the crop are shares of the picture from its top left.
 */
export function recut(old: BookPicture, cut: BookPicture, crop: Box<OnScreen>, corners?: Corners): BookPicture {
  const part = sizeOf(crop);
  return withArrowsMoved({ ...old, ...cut, ...(corners && { turn: undefined }) }, ([x, y]) => {
    const before: ScreenVec = vec(x / old.width, 1 - y / old.height);
    const share = corners ? inRectangle(homographyOf(corners), before) : before;
    return [(cut.width * (share.x - crop.min.x)) / part.x, (cut.height * (crop.max.y - share.y)) / part.y];
  });
}

/** A straightened picture, once the true shape of its page or frame is told. */
export function reshaped(picture: BookPicture, straightened: Proportions): BookPicture {
  const stretch = (picture.straightened ?? straightened).ratio / straightened.ratio;
  return withArrowsMoved({ ...picture, straightened, height: picture.height * stretch }, ([x, y]) => [x, y * stretch]);
}
