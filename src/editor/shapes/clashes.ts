import { lineThrough, offsetFrom } from '../../../geometry/line';
import { boxAround, contains, edgesOf, nearestOnSegment, overlaps, type Segment } from '../../../geometry/polygon';
import { centroid, distance, type InSpace, lerp, negate, ORIGIN, type SpaceVec, sub } from '../../../geometry/vec';
import type { Part } from '../../figure/picture';
import { membersOf } from '../../figure/space/figures';
import { attempt, refuse } from '../../problem/errors';
import type { ProblemFile } from '../../problem/schema';
import type { Sketch } from '../../sketch/sketch';
import { otherSideOf } from '../../sketch/touching';
import { sketchOf } from '../sketch';
import { arrange, sliding } from './arrange';

// Parts that look as if they touch, though no force passes between them.

/** As shares of the drawing's size: a gap that the eye takes for none, and one that is only rounding. */
const [NEAR, NONE] = [0.16, 1e-4];
const MOST_PARTS = 60;

/** A part as lines, thickened by `radius`. A disc is one point. */
interface Solid {
  part: Part;
  lines: Segment<InSpace>[];
  radius: number;
  inside?: SpaceVec[];
}

export interface Clash {
  parts: [Part, Part];
  /** The move of the first that would close the gap. They overlap if there is none. */
  gap?: SpaceVec;
}

function solidsIn({ layout }: Sketch): Solid[] {
  const bodies = [...layout.figures.values()].flatMap(({ body, form, centre }): Solid[] => {
    const part = { kind: 'body', id: body.id } as const;
    if (form.kind === 'polygon') return [{ part, lines: edgesOf(form.corners), radius: 0, inside: form.corners }];
    if (form.kind === 'disc') return [{ part, lines: [[centre, centre]], radius: form.radius }];
    return form.kind === 'bars' && !form.chord ? [{ part, lines: membersOf(form), radius: 0 }] : [];
  });
  const ground = layout.ground.map(
    ({ id, from, to }): Solid => ({ part: { kind: 'ground', id }, lines: [[from, to]], radius: 0 }),
  );
  return [...bodies, ...ground];
}

function passesThrough(one: Segment<InSpace>, other: Segment<InSpace>, hair: number): boolean {
  const [start = 0, end = 0] = distance(...other) ? one.map((point) => offsetFrom(lineThrough(...other), point)) : [];
  return Math.min(start, end) < -hair && Math.max(start, end) > hair;
}

/** A corner is drawn in a little, so that one which only touches is outside. */
function isWithin({ lines }: Solid, { inside }: Solid): boolean {
  const middle = centroid(lines.flat());
  return inside !== undefined && lines.flat().some((point) => contains(inside, lerp(point, middle, 0.003)));
}

function clashOf(one: Solid, other: Solid, size: number): Clash | undefined {
  const [parts, hair, reach] = [[one.part, other.part] as Clash['parts'], NONE * size, one.radius + other.radius];
  const nearest = (point: SpaceVec, line: Segment<InSpace>): SpaceVec =>
    distance(...line) ? nearestOnSegment(line, point) : line[0];
  const pairs = one.lines.flatMap((own) => other.lines.map((line) => [own, line] as const));
  const [[from, to] = [ORIGIN, ORIGIN]] = pairs
    .flatMap(([own, line]): Segment<InSpace>[] => [
      ...own.map((point) => [point, nearest(point, line)] as const),
      ...line.map((point) => [nearest(point, own), point] as const),
    ])
    .sort((a, b) => distance(...a) - distance(...b));
  const gap = distance(from, to) - reach;
  const crosses = pairs.some(([own, line]) => passesThrough(own, line, hair) && passesThrough(line, own, hair));
  if (crosses || gap < -hair || isWithin(one, other) || isWithin(other, one)) return { parts };
  return gap > hair && gap < NEAR * size
    ? { parts, gap: sub(lerp(from, to, gap / distance(from, to)), from) }
    : undefined;
}

export function clashesIn(sketch: Sketch): Clash[] {
  const [solids, size] = [solidsIn(sketch), sketch.layout.unit];
  if (solids.length > MOST_PARTS) return [];
  const joined = new Set(
    sketch.problem.forces.flatMap((force) => [force.on + otherSideOf(force).id, otherSideOf(force).id + force.on]),
  );
  // A pin to the ground names no ground, and bodies on one pin need not be pinned to each other.
  const pinsOf = ({ kind, id }: Part): SpaceVec[] =>
    sketch.problem.forces.flatMap(({ fastens, on, by, at }) =>
      fastens && at && (kind === 'ground' ? by === undefined : [on, by].includes(id)) ? [at] : [],
    );
  const isJoined = ({ part: one }: Solid, { part: other }: Solid): boolean =>
    joined.has(one.id + other.id) ||
    pinsOf(one).some((at) => pinsOf(other).some((place) => distance(at, place) < NONE * size));
  const boxOf = ({ lines, radius }: Solid) => boxAround(lines.flat(), radius + NEAR * size);
  return solids.flatMap((one, i) =>
    solids
      .slice(i + 1)
      .filter((other) => one.part.kind === 'body' && overlaps(boxOf(one), boxOf(other)) && !isJoined(one, other))
      .flatMap((other) => clashOf(one, other, size) ?? []),
  );
}

/** Moves one of the two until they touch, which makes their contact. */
export function withGapClosed(file: ProblemFile, { parts: [one, other], gap }: Required<Clash>): ProblemFile {
  const moves = [[other, negate(gap)] as const, [one, gap] as const];
  const count = (each: ProblemFile | undefined): number => (each ? sketchOf(each).problem.forces.length : 0);
  const tried = moves.map(([part, by]) => attempt(() => arrange(file, [part], sliding(by))));
  return (
    tried.find((each) => count(each) > count(file)) ??
    refuse('They would touch only at a corner. Drag one against the other.')
  );
}
