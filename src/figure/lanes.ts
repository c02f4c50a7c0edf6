import { type Box, boxAround, overlaps } from '../../geometry/polygon';
import type { AnyVec, OnScreen, ScreenVec } from '../../geometry/vec';
import { cross, distance, dot, leftOf, negate, ORIGIN, scale, sub, unit } from '../../geometry/vec';

interface Lane {
  from: ScreenVec;
  to: ScreenVec;
  /** The way that it would rather give. */
  towards: AnyVec;
}

/** An arrow any further out would no longer seem to belong to its line. */
const MOST_LANES = 12;
/** Among more than these, no shift would make one readable. */
const MOST_ARROWS = 300;
/** Arrows that share no more pixels than this do not hide each other. */
const LEAST_COVER = 3;

function covers(a: Lane, b: Lane): boolean {
  const [length, along] = [distance(a.from, a.to), unit(sub(a.to, a.from))];
  const [tail, tip] = [sub(b.from, a.from), sub(b.to, a.from)];
  if (Math.abs(cross(along, tail)) > 4 || Math.abs(cross(along, tip)) > 4) return false;
  const [one, other] = [dot(along, tail), dot(along, tip)];
  return Math.min(length, Math.max(one, other)) - Math.max(0, Math.min(one, other)) > LEAST_COVER;
}

/** Sideways shifts, in pixels, that let arrows on one line each be seen. Earlier arrows stay where they are. */
export function laneShifts(arrows: readonly Lane[], spacing: number): ScreenVec[] {
  const placed: { arrow: Lane; box: Box<OnScreen>; shift: ScreenVec }[] = [];
  return arrows.map((arrow) => {
    if (distance(arrow.from, arrow.to) <= LEAST_COVER || placed.length >= MOST_ARROWS) return ORIGIN;
    const box = boxAround([arrow.from, arrow.to], 2);
    const left = leftOf(unit(sub(arrow.to, arrow.from)));
    const side = dot(left, arrow.towards) < 0 ? negate(left) : left;
    const rivals = placed.filter(
      (other) => overlaps(other.box, box) && (covers(other.arrow, arrow) || covers(arrow, other.arrow)),
    );
    const isTaken = (shift: ScreenVec): boolean => rivals.some((other) => distance(other.shift, shift) < spacing / 2);
    let shift: ScreenVec = ORIGIN;
    for (let lane = 1; lane <= MOST_LANES && isTaken(shift); lane++) shift = scale(side, lane * spacing);
    placed.push({ arrow, box, shift });
    return shift;
  });
}
