import { closeWithLines } from './closure';
import { enlarged, meanProportional } from './proportion';
import { angleOf, direction, dot, type ForceVec, length, ORIGIN, scale, step, vec } from './vec';

// Each short piece of belt is held by two tensions and a reaction on the edge of its cone: one small triangle.
// Tensions are kept as the excess over the slack side, so that a very short piece loses no digits.

/** Degrees. The fan is then within 1 part in 10¹⁴ of its spiral. */
const FINEST = 2e-6;

/** The chord between two unit tensions that are `piece` apart. */
const chordOf = (piece: number): ForceVec => scale(direction(90 + piece / 2), 2 * direction(piece / 2).y);

/** By how much the tension grows over one piece of the wrap. */
export function excessOver(piece: number, phi: number): number {
  if (piece === 0 || phi === 0) return 0;
  const corner =
    closeWithLines({ start: chordOf(piece), tip: ORIGIN }, direction(90 + piece / 2 - phi), direction(piece)) ?? ORIGIN;
  return dot(step(corner, chordOf(piece), -1), direction(piece));
}

/** Two equal pieces in a row: the second triangle is the first, enlarged. */
const doubled = (excess: number): number => excess + enlarged(excess, 1, 1 + excess);
const halved = (excess: number): number => enlarged(excess, 1 + meanProportional(1 + excess, 1), 1);

const halvingsOf = (wrap: number): number => Math.max(0, Math.ceil(Math.log2(wrap / FINEST)));

/** No more than this can matter, and more would overflow. */
const MOST_EXCESS = 1e80;

/** Tight ÷ slack, in the limit. */
export function spiralRatio(wrap: number, phi: number): number {
  const halvings = halvingsOf(wrap);
  let excess = excessOver(wrap / 2 ** halvings, phi);
  for (let i = 0; i < halvings && excess < MOST_EXCESS; i++) excess = doubled(excess);
  return 1 + Math.min(MOST_EXCESS, excess);
}

/** The friction angle that gives this excess: halve down to one small triangle, and measure its lean. */
export function leanFor(total: number, wrap: number): number {
  const halvings = halvingsOf(wrap);
  const piece = wrap / 2 ** halvings;
  let excess = total;
  for (let i = 0; i < halvings; i++) excess = halved(excess);
  if (excess === 0) return 0;
  return 90 + piece / 2 - ((angleOf(step(chordOf(piece), direction(piece), excess)) + 180) % 360) + 180;
}

/** The wrap that gives this excess: double a small triangle until it is too much, then fit the fans in, largest first. */
export function wrapFor(total: number, phi: number): number {
  const fans = [{ wrap: FINEST, excess: excessOver(FINEST, phi) }];
  for (let last = fans[0]; last && last.excess < total; last = fans.at(-1))
    fans.push({ wrap: 2 * last.wrap, excess: doubled(last.excess) });
  let [wrap, left] = [0, total];
  for (const fan of fans.toReversed()) {
    if (fan.excess <= left) [wrap, left] = [wrap + fan.wrap, enlarged(left - fan.excess, 1 + fan.excess, 1)];
  }
  return wrap + enlarged(FINEST, fans[0]?.excess ?? 1, left);
}

const MAX_PIECES = 400;

/** A piece may not be so long that its reaction leans past the next tension. */
export function piecesFor(wrap: number, phi: number, wanted: number | undefined): number {
  return Math.min(MAX_PIECES, Math.max(1, Math.ceil(wrap / (90 - phi)), wanted ?? Math.max(4, Math.round(wrap / 40))));
}

/** How many times its load a V-groove presses on its two sides. */
export function wedging(groove: number): number {
  return length(closeWithLines({ start: ORIGIN, tip: vec(0, -1) }, vec(1, 0), direction(groove / 2)) ?? ORIGIN);
}
