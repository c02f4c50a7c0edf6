import { angleOf, sub, vec } from '../../geometry/vec';
import type { BookPicture } from '../problem/schema';
import { formatNumber } from '../text';
import type { Measured } from './finding';
import { acute, isOblique } from './fit';
import { withArrowsMoved } from './recut';

/** A finding on the picture as it would be if it were `stretch` times as high. */
export type Stretched<T> = T & { stretch: number };

const STEPS = 12;

/** A stretch mends any one slope, so it takes two different slopes and a close fit to show that it is real. */
function isBorneOut({ arrows = [] }: BookPicture, { errors }: Measured): boolean {
  const slopes = arrows.map(({ from, to }) => acute(angleOf(sub(vec(...to), vec(...from))))).filter(isOblique);
  return Math.max(...slopes) - Math.min(...slopes) > 5 && errors.length > 3 && errors.every((e) => Math.abs(e) < 0.6);
}

/** Judges a straightened photo at the likely proportions that suit it best, so that the book is not blamed for them. */
export function withBenefitOfDoubt<T extends Measured>(
  picture: BookPicture,
  judge: (picture: BookPicture) => T | undefined,
): Stretched<T> | undefined {
  const [asShown, doubt] = [judge(picture), picture.straightened?.doubt];
  if (!asShown || !doubt) return asShown && { ...asShown, stretch: 1 };
  const { finding, stretch } = Array.from({ length: 2 * STEPS + 1 }, (_, i) => {
    const share = i / STEPS - 1;
    const stretch = Math.exp(share * doubt);
    const finding = judge(withArrowsMoved(picture, ([x, y]) => [x, y * stretch])) ?? asShown;
    // An arrow that is out costs the same however far, and so pulls on nothing.
    const cost = finding.errors.reduce((total, error) => total + Math.min(1, error ** 2), 0.2 * share ** 2);
    return { finding, stretch, cost };
  }).reduce((a, b) => (b.cost < a.cost ? b : a));
  const change = `${formatNumber(100 * Math.abs(stretch - 1), 2)}\u00a0% ${stretch > 1 ? 'higher' : 'lower'}`;
  if (finding.verdict === 'right' && asShown.verdict !== 'right' && !isBorneOut(picture, finding))
    return {
      ...finding,
      stretch,
      verdict: 'unsure',
      headline: ['The photo’s slant leaves it open'],
      remarks: [
        [`The figure is right if the page is really ${change} than it is shown, and otherwise not.`],
        ['To settle it, give the true shape of the page or frame, below.'],
      ],
    };
  const remark = [`The arrows agree best with the page ${change} than it is shown, and are measured so.`];
  return { ...finding, stretch, remarks: [...finding.remarks, ...(Math.abs(stretch - 1) > 0.01 ? [remark] : [])] };
}
