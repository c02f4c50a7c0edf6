import { layChain } from '../../../geometry/closure';
import { length, ORIGIN, sub, type Vec } from '../../../geometry/vec';
import type { Load } from '../../problem/force';
import { type Phrase, say } from '../../text';
import type { Draft } from '../draft/draft';
import { inPolygon, type Mark } from '../draft/steps';
import { sideMark } from './chain';

/** A load, or one strip of a spread load, as the body feels it. */
export interface Piece extends Load {
  vector: Vec;
  at: Vec;
}

export const cornersOfPieces = (pieces: Piece[]): Vec[] =>
  layChain(
    ORIGIN,
    pieces.map(({ vector }) => vector),
  );

/** The load line's arrows. Strips of one load that follow each other make one arrow. */
export function loadLineSides(draft: Draft, panel: string, pieces: Piece[], corners: Vec[]): Mark[] {
  let tail = ORIGIN;
  return pieces.flatMap((piece, i) => {
    if (pieces[i + 1]?.force === piece.force) return [];
    const [from, to = ORIGIN] = [tail, corners[i + 1]];
    tail = to;
    return [{ ...sideMark(draft, panel, piece, from, sub(to, from)), value: length(sub(to, from)) }];
  });
}

export const rayMarks = (panel: string, pole: Vec, corners: Vec[], primes = ''): Mark[] =>
  corners.map((to, i) =>
    inPolygon(panel, { kind: 'segment', from: pole, to, role: 'ray', label: [`${i + 1}${primes}`] }),
  );

export const WHY_RAYS: Phrase = say`The two rays to its ends are components of each load, and neighbouring loads share a ray.`;
