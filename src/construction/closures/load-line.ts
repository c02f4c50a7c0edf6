import { layChain } from '../../../geometry/closure';
import { defined } from '../../../geometry/defined';
import { type ForceVec, length, ORIGIN, sub } from '../../../geometry/vec';
import { type Phrase, say } from '../../text';
import type { Draft } from '../draft/draft';
import { type Known, vectorsOf } from '../draft/free-body';
import { pointAt, segment } from '../draft/shapes';
import { inPolygon, type Mark } from '../draft/steps';
import { sideMark } from './chain';

export const cornersOfPieces = (pieces: Known[]): ForceVec[] => layChain(ORIGIN, vectorsOf(pieces));

/** The load line's arrows. Strips of one load that follow each other make one arrow. */
export function loadLineSides(draft: Draft, panel: string, pieces: Known[], corners: ForceVec[]): Mark[] {
  let tail: ForceVec = ORIGIN;
  return pieces.flatMap((piece, i) => {
    if (pieces[i + 1]?.force === piece.force) return [];
    const [from, to] = [tail, defined(corners[i + 1])];
    tail = to;
    return [{ ...sideMark(draft, panel, piece, from, sub(to, from)), value: length(sub(to, from)) }];
  });
}

export const rayMarks = (panel: string, pole: ForceVec, corners: ForceVec[], primes = ''): Mark[] =>
  corners.map((to, i) => inPolygon(panel, segment('ray', pole, to, `${i + 1}${primes}`)));

export const WHY_RAYS: Phrase = say`The two rays to its ends are components of each load, and neighbouring loads share a ray.`;

/** The ray parallel to a closing line, and the corner that it cuts off. */
export const closingRay = (panel: string, pole: ForceVec, corner: ForceVec): Mark[] =>
  [segment('closing', pole, corner), pointAt(corner)].map((shape) => inPolygon(panel, shape));
