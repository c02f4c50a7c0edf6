import type { ForceVec } from '../../../geometry/vec';
import { hasSurface } from '../../problem/force';
import type { Beam } from '../../problem/studies';
import { forceList, joined, say, theBody } from '../../text';
import { closePolygon } from '../closures/polygon';
import type { Branches, Draft } from '../draft/draft';
import { freeBody, idsOf } from '../draft/free-body';
import { type Bent, drawDiagrams } from './diagrams';
import { type Plan, planOf } from './plan';
import { solveSpan } from './reactions';
import type { Room } from './room';

function tellOrder(draft: Draft, { spans, slanting }: Plan): void {
  const order = spans.map(({ beam }) => theBody(beam.body));
  draft.record(() => ({
    text: say`Part the beam at its hinges, and take ${joined(order, ', then ')}.`,
    reason: say`A part with only two things to find is a simple beam or a cantilever. What it puts on a hinge is a known load for the part that carries it. ${slanting.size ? 'The parts of the forces square to the beam come first.' : 'Nothing pushes along the beam, so the forces at its pins are square to it.'}`,
    method: 'Span by span',
  }));
}

/** A lone bar with one load and a slanting strut or effort is a case of three forces, and is quicker drawn so. */
function isLever(draft: Draft, { parts }: Room, { closing }: Plan): boolean {
  const { known, unknowns } = freeBody(draft, [parts[0].body]);
  const isSpread = draft.setting.loads.get(parts[0].body)?.some(({ force }) => force.span);
  const isPropped = unknowns.some(({ force }) => !force.fastens && (!hasSurface(force) || force.friction?.mu));
  return parts.length === 1 && closing.length > 0 && known.length < 2 && isPropped && !isSpread;
}

function closeAlong(before: Draft, id: string): Draft | undefined {
  const body = freeBody(before, [id]);
  before.on([id]).record(() => ({
    text: say`For the part of ${forceList(idsOf(body.unknowns))} along the beam, draw the polygon of the whole forces on ${body.name}.`,
    reason: say`Nothing else is left to hold it along its length.`,
    method: 'Along the beam',
  }));
  return closePolygon(before, body)?.[0];
}

/** A beam, hinged or not, part by part, and then its shear and moment diagrams. */
export function solveBeam(before: Draft, room: Room): Branches {
  const plan = planOf(before, room);
  if (!plan || isLever(before, room, plan)) return undefined;
  let draft = before.fork();
  if (room.parts.length > 1) tellOrder(draft, plan);
  const [squareParts, bent] = [new Map<string, ForceVec>(), new Map<Beam, Bent>()];
  for (const span of plan.spans) {
    bent.set(span.beam, solveSpan(draft, room, plan, span, squareParts));
    if (draft.failure) return [Object.assign(draft, { readings: before.readings })];
  }
  for (const id of plan.closing) {
    const closed = closeAlong(draft, id);
    if (!closed || closed.failure) return closed && [Object.assign(closed, { readings: before.readings })];
    draft = closed;
  }
  for (const { body } of room.parts) {
    draft.balanced.add(JSON.stringify([body]));
    draft.finished.add(JSON.stringify([body]));
  }
  drawDiagrams(
    draft,
    room,
    room.parts.flatMap((part) => bent.get(part) ?? []),
  );
  return [draft];
}
