import { layChain } from '../../../geometry/closure';
import { defined } from '../../../geometry/defined';
import { stripsOf } from '../../../geometry/strip';
import { direction, dot, type ForceVec, length, ORIGIN, scale, sub } from '../../../geometry/vec';
import { hasLine } from '../../problem/force';
import type { Cable } from '../../problem/studies';
import { type Phrase, say } from '../../text';
import type { Draft } from '../draft/draft';
import { type FreeBody, type Known, vectorsOf } from '../draft/free-body';
import { pointAt, segment } from '../draft/shapes';
import { inPolygon, type Mark } from '../draft/steps';
import { sideMark } from './chain';

export const cornersOfPieces = (pieces: Known[]): ForceVec[] => layChain(ORIGIN, vectorsOf(pieces));

/** The load line's arrows. Strips of one load that follow each other the same way make one arrow. */
export function loadLineSides(draft: Draft, panel: string, pieces: Known[], corners: ForceVec[]): Mark[] {
  let tail: ForceVec = ORIGIN;
  return pieces.flatMap((piece, i) => {
    const next = pieces[i + 1];
    if (next?.force === piece.force && dot(next.vector, piece.vector) >= 0) return [];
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

/** A spread load is cut into this many strips, and once more at the third point. */
const STRIPS = 8;

/** A cable's loads from left to right. */
export function piecesOf(draft: Draft, body: FreeBody, { through }: Cable): Known[] {
  const pieces = (draft.setting.loads.get(body.home) ?? []).flatMap((load): Known[] => {
    const [band, { force, sign }] = [draft.element(load.force).band, load];
    if (!band || !hasLine(force)) return body.known.filter((known) => known.force === force);
    const cut = through ? (through.x - band.from.x) / (band.to.x - band.from.x) : 0;
    const even = Array.from({ length: STRIPS + 1 }, (_, i) => i / STRIPS);
    const shares = cut > 0 && cut < 1 ? [...even, cut].sort((a, b) => a - b) : even;
    const along = scale(direction(force.angle), sign);
    return shares
      .slice(1)
      .flatMap((high, i) => stripsOf(band, along, shares[i], high).map((strip) => ({ ...load, ...strip })));
  });
  return pieces.sort((a, b) => a.at.x - b.at.x);
}
