import { length } from '../../../geometry/vec';
import { type Force, hasSurface, isMoment, sticks } from '../../problem/force';
import { closePolygon } from '../closures/polygon';
import type { Branches, Draft } from '../draft/draft';
import { type FreeBody, freeBody, isAlong } from '../draft/free-body';
import { solveParallelPair, solveThreeLines } from './four-forces';
import { balanceMoments } from './moments';
import { solveLever } from './three-forces';
import { solveTwoForces } from './two-forces';

// The moves that settle one free body outright.

export class ConstructionTooLarge extends Error {}

/** A few seconds' work. Each two-sided guide that is tied to others can double it. */
const MAX_WORK = 2_000_000;

function withMoments(draft: Draft, body: FreeBody): Branches {
  const [first, second, third, fourth] = body.unknowns;
  const pureCouple = body.unknowns.some((unknown) => isAlong(unknown) && length(unknown.direction) < 1e-6);
  if (!body.rigid || body.unknownCouples.length || pureCouple || fourth || !first || !second || !isAlong(first))
    return undefined;
  if (third) return isAlong(second) && isAlong(third) ? solveThreeLines(draft, body, first, second, third) : undefined;
  if (isAlong(second)) return solveParallelPair(draft, body, first, second);
  return second.kind === 'whole' || draft.trial ? solveLever(draft, body, first, second) : undefined;
}

/** Forces that may bear on either side, and have not been given one. */
export const openGuides = (draft: Draft, body: FreeBody): Force[] =>
  body.unknowns.map(({ force }) => force).filter((force) => draft.element(force).sides && !draft.aims.has(force.id));

/** One draft for each side that the guide may bear on. */
export function bothSides(draft: Draft, guide: Force): Draft[] {
  return (draft.element(guide).sides ?? []).map((aim) => {
    const side = draft.fork();
    side.aims.set(guide.id, aim);
    return side;
  });
}

export function solveFreeBody(draft: Draft, body: FreeBody): Branches {
  if (draft.balanced.has(body.key)) return balanceMoments(draft, body);
  if (body.unknowns.length > (body.rigid ? 3 : 2)) return undefined;
  const [guide] = draft.trial ? [] : openGuides(draft, body);
  if (!guide) return withMoments(draft, body) ?? closePolygon(draft, body);
  const sides = bothSides(draft, guide).map((side) => ({
    side,
    solved: solveFreeBody(side, freeBody(side, body.ids)),
  }));
  return sides.some(({ solved }) => solved) ? sides.flatMap(({ side, solved }) => solved ?? [side]) : undefined;
}

export function* openBodies(draft: Draft): Generator<FreeBody> {
  for (const [id, key] of draft.setting.keys) if (!draft.finished.has(key)) yield freeBody(draft, [id]);
}

export const isComplete = ({ setting, finished }: Draft): boolean =>
  setting.keys.findLast(([, key]) => !finished.has(key)) === undefined;

/** A quick count that rules out most bodies of a long chain: strands of one cord may yet be one unknown, and a least force none. */
function mayClose({ setting, vectors, aims }: Draft, id: string): boolean {
  const rigid = setting.bodies.get(id)?.rigid;
  let room = rigid ? 3 : 2;
  for (const { force } of setting.loads.get(id) ?? []) {
    if (vectors.has(force.id) || isMoment(force) || setting.isTied(force) || force.magnitude === 'least') continue;
    room -= !rigid && hasSurface(force) && sticks(force) && !aims.has(force.id) ? 2 : 1;
  }
  return room >= 0;
}

/** The next move on a single body. Links go first, as they give their neighbours a direction. */
export function directMove(draft: Draft): Branches {
  const { setting } = draft;
  setting.work += setting.forces.size;
  if (setting.work > MAX_WORK) throw new ConstructionTooLarge();
  const anyRigid = setting.problem.bodies.some(({ rigid }) => rigid);
  const ready = setting.keys.filter(([id, key]) => !draft.finished.has(key) && mayClose(draft, id));
  const bodies: FreeBody[] = [];
  // A rough link's sense is a guess. Testing it before making another keeps the branches from doubling with each link.
  const guessing = anyRigid && [...draft.aims].some(([id, { sense }]) => sense && !draft.vectors.has(id));
  const moves = anyRigid ? [solveTwoForces, solveFreeBody] : [solveFreeBody];
  for (const move of guessing ? moves.reverse() : moves) {
    for (const [i, [id]] of ready.entries()) {
      bodies[i] ??= freeBody(draft, [id]);
      const branches = move(draft, bodies[i]);
      if (branches) return branches;
    }
  }
  return undefined;
}

/** Carries a trial as far as direct moves go, or until `enough`. A trial never branches. */
export function carryThrough(start: Draft, enough: (draft: Draft) => boolean = () => false): Draft {
  let draft = start;
  while (!enough(draft)) {
    const [next] = directMove(draft) ?? [];
    if (!next) break;
    draft = next;
  }
  return draft;
}
