import { closeWithLines, closingSide } from '../../../geometry/closure';
import { defined } from '../../../geometry/defined';
import { crossingSine, foot, lineAlong } from '../../../geometry/line';
import { distance, length, sub } from '../../../geometry/vec';
import { isGiven, isMember } from '../../problem/force';
import { say } from '../../text';
import { openingOf } from '../closures/chain';
import { objection } from '../draft/admissible';
import type { Branches, Draft } from '../draft/draft';
import { CLOSES, findPair, findSide, findVector } from '../draft/findings';
import { type FreeBody, freeBody, freedomOf, idsOf, isAlong, loadScale } from '../draft/free-body';
import { Layered } from '../draft/layered';
import { openGuides, solveFreeBody } from '../rigid/direct';
import { bowOf } from './bow';

export const isTruss = ({ setting: { problem } }: Draft): boolean =>
  problem.bodies.length > 0 && problem.bodies.every(({ joint }) => joint);

/** More unknowns are left than the open joints can give. */
export function isRedundant(draft: Draft): boolean {
  const open = [...draft.setting.bodies.keys()].filter((id) => !draft.finished.has(JSON.stringify([id])));
  const bars = draft.setting.problem.forces.filter((force) => isMember(force) && !draft.vectors.has(force.id));
  const supports = freeBody(draft, open).unknowns.filter(({ force }) => !isMember(force));
  // The bars alone cannot use the three equations that hold the joints as a whole.
  return bars.length + Math.max(open.length > 1 ? 3 : 0, freedomOf(supports, draft)) > 2 * open.length;
}

/** Marks all that was drawn since `before` as work on the way. */
export function asScaffold(draft: Draft, before: Draft, method: string): Draft {
  if (draft.failure) return draft;
  draft.steps = draft.steps.map((step, i) =>
    i < before.steps.length
      ? step
      : { ...step, scaffold: true, aside: true, ...(i === before.steps.length && { method }) },
  );
  draft.panels = draft.panels.map((panel, i) => (i < before.panels.length ? panel : { ...panel, scaffold: true }));
  draft.placed = new Layered();
  return draft;
}

function reactionsFirst(draft: Draft): Branches {
  const whole = freeBody(draft, [...draft.setting.bodies.keys()]);
  if (draft.balanced.size || whole.unknowns.length < 2 || freedomOf(whole.unknowns, draft) !== 3) return undefined;
  const known = whole.known.toSorted((a, b) => a.at.x - b.at.x);
  return solveFreeBody(draft, { ...whole, known })?.map((solved) => asScaffold(solved, draft, 'Reactions first'));
}

/** Closes one joint's polygon in place, if ruler alone will do it. Whatever else it needs is left to the general moves. */
function closeJoint(draft: Draft, joint: FreeBody, size: number): boolean {
  const { unknowns } = joint;
  const [first, second, third] = unknowns;
  const isPlain = unknowns.every((each) => (isAlong(each) ? each.strands.length === 1 : each.kind === 'whole'));
  if (third || !isPlain || openGuides(draft, joint).length) return false;
  const opening = openingOf(joint);
  if (first && second) {
    if (!isAlong(first) || !isAlong(second)) return false;
    const corner = closeWithLines(opening, first.direction, second.direction);
    if (!corner) return false;
    findPair(draft, [first, second], opening, corner, size);
    draft.noteCrossing(crossingSine(first.direction, second.direction), idsOf(unknowns));
  } else if (first && !isAlong(first)) findVector(draft, first, closingSide(opening), size);
  else {
    const end = first ? foot(lineAlong(opening.tip, first.direction), opening.start) : opening.tip;
    const gap = distance(end, opening.start);
    if (gap > CLOSES * size) return false;
    draft.misfit = Math.max(draft.misfit, gap && gap / size);
    if (first) findSide(draft, first, sub(end, opening.tip), size);
  }
  draft.balanced.add(joint.key);
  draft.finished.add(joint.key);
  draft.joints.push({ id: joint.home, found: idsOf(unknowns), after: draft.steps.length });
  const [refusal] = unknowns.flatMap(({ force }) => objection(draft, force) ?? []);
  if (refusal) draft.on(joint.ids).fail(refusal, say`The joint closes only with a force that cannot exist.`);
  return true;
}

/** Finds the reactions if the whole truss gives them, and then closes joint after joint for as long as one can be. */
export function trussMove(before: Draft): Branches {
  if (!isTruss(before)) return undefined;
  const reactions = reactionsFirst(before);
  if (reactions) return reactions;
  const draft = before.fork();
  const { bodies, loads, problem } = draft.setting;
  const rings = bowOf(problem).rings;
  let size = Math.max(0, ...[...draft.vectors.values()].map(length));
  // A joint whose two unknowns are not neighbours would need a side moved, so it waits until no other is left.
  const isHandy = ({ home, unknowns }: FreeBody): boolean => {
    const ring = rings.get(home) ?? [];
    const [a = 0, b = a + 1] = unknowns.map(({ force }) => ring.findIndex(({ load }) => load.force === force));
    return [1, ring.length - 1].includes(Math.abs(a - b));
  };
  const isOpen = (id: string): boolean => !draft.finished.has(JSON.stringify([id]));
  const byPlace = [...bodies.values()].sort((a, b) => defined(a.at).x - defined(b.at).x).map(({ id }) => id);
  const [ready, awkward] = [byPlace.toReversed(), new Set<string>()];
  while (!draft.failure) {
    const [waiting] = ready.length ? [] : awkward;
    const id = ready.pop() ?? waiting;
    if (id === undefined) break;
    awkward.delete(id);
    const joint = isOpen(id) ? freeBody(draft, [id]) : undefined;
    if (!joint || joint.unknowns.length > 2) continue;
    size = Math.max(size, loadScale(joint));
    if (id !== waiting && !isHandy(joint)) awkward.add(id);
    else if (closeJoint(draft, joint, size))
      for (const { force } of loads.get(id) ?? [])
        if (force.by !== undefined && !isGiven(force)) ready.push(force.on === id ? force.by : force.on);
  }
  return draft.joints.length > before.joints.length ? [draft] : undefined;
}
