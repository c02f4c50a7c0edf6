import { defined } from '../../../geometry/defined';
import { type AnyVec, distance, dot, leftOf, length, type Vec } from '../../../geometry/vec';
import { isMoment, type Load } from '../../problem/force';
import type { Beam } from '../../problem/studies';
import type { Draft } from '../draft/draft';
import { type FreeBody, freeBody, idsOf, isAlong, type Unknown } from '../draft/free-body';
import { openGuides } from '../rigid/direct';
import type { Room } from './room';

// Forces square to a straight beam balance among themselves, and so do those along it. Each set is taken part by part.

/** What one part's funicular finds: two forces, the left one first; or one force and a couple. */
export interface Span {
  beam: Beam;
  supports: [Unknown] | [Unknown, Unknown];
  couple?: Load;
}

export interface Plan {
  spans: Span[];
  /** The forces that have, or may have, a part along the beam. */
  slanting: ReadonlySet<string>;
  /** The parts that those act on, in the order in which their whole polygons close. */
  closing: string[];
}

type Part = FreeBody & { beam: Beam };

const SQUARE = 1e-12;
/** Two supports nearer than this share of the beam make too short a closing line. */
const APART = 1e-3;

const hasPart = (vector: AnyVec, way: Vec): boolean => Math.abs(dot(vector, way)) > SQUARE * length(vector);

function isOrdinary(draft: Draft, part: Part): boolean {
  const isPlain = (each: Unknown): boolean => (isAlong(each) ? each.strands.length === 1 : each.kind === 'whole');
  return (
    !draft.balanced.has(part.key) &&
    part.unknowns.every((each) => isPlain(each) && !draft.setting.isTied(each.force)) &&
    part.unknownCouples.every(({ force }) => isMoment(force) || force.fastens === 'body') &&
    openGuides(draft, part).length === 0
  );
}

/** Takes the first part that `settle` can, again and again. Undefined if some are left. */
function inTurn<Taken>(parts: Part[], settle: (part: Part) => Taken | undefined): Taken[] | undefined {
  const [waiting, taken] = [[...parts], [] as Taken[]];
  for (let i = 0; i < waiting.length;) {
    const outcome = settle(defined(waiting[i]));
    if (outcome) {
      waiting.splice(i, 1);
      taken.push(outcome);
    }
    // Only a neighbour can have been freed.
    i = outcome ? Math.max(0, i - 1) : i + 1;
  }
  return waiting.length ? undefined : taken;
}

function spansOf(parts: Part[], axis: Vec): Span[] | undefined {
  const found = new Set<string>();
  const isOpen = ({ force }: Load): boolean => !found.has(force.id);
  return inTurn(parts, ({ beam, unknowns, unknownCouples }): Span | undefined => {
    const forces = unknowns.filter((each) => isOpen(each) && (!isAlong(each) || hasPart(each.direction, leftOf(axis))));
    const couples = unknownCouples.filter(isOpen);
    const [left, right] = forces.sort((a, b) => dot(a.at, axis) - dot(b.at, axis));
    if (!left || forces.length + couples.length !== 2) return undefined;
    if (right && distance(left.at, right.at) < APART * distance(beam.start, beam.end)) return undefined;
    for (const id of idsOf([...forces, ...couples])) found.add(id);
    return { beam, supports: right ? [left, right] : [left], couple: couples[0] };
  });
}

/** The order in which a whole beam is solved, if its parts can be taken one at a time. */
export function planOf(draft: Draft, { parts: beams, axis }: Room): Plan | undefined {
  const parts = beams.map((beam) => ({ ...freeBody(draft, [beam.body]), beam }));
  const spans = parts.every((part) => isOrdinary(draft, part)) ? spansOf(parts, axis) : undefined;
  if (!spans) return undefined;
  const [slanting, found, closing] = [new Set<string>(), new Set<string>(), [] as string[]];
  for (const { known, unknowns } of parts) {
    for (const { force, vector } of known) if (hasPart(vector, axis)) slanting.add(force.id);
    for (const each of unknowns) if (isAlong(each) && hasPart(each.direction, axis)) slanting.add(each.force.id);
  }
  const isHeld = inTurn(parts, ({ home, unknowns }) => {
    const holds = (each: Unknown): boolean => !isAlong(each) || !hasPart(each.direction, leftOf(axis));
    const [holder, another] = unknowns.filter((each) => holds(each) && !found.has(each.force.id));
    if (another) return undefined;
    const isPushed = idsOf(draft.setting.loads.get(home) ?? []).some((id) => slanting.has(id));
    // On rollers alone, a part is at rest only while nothing pushes it along.
    if (!holder) return !isPushed || undefined;
    found.add(holder.force.id);
    if (isPushed) slanting.add(holder.force.id);
    if (isPushed) closing.push(home);
    return true;
  });
  return isHeld && { spans, slanting, closing };
}
