import { isMember } from '../../problem/force';
import { forceList, say } from '../../text';
import type { Branches, Draft } from '../draft/draft';
import { freeBody, idsOf } from '../draft/free-body';
import { solveFreeBody } from '../rigid/direct';
import { asScaffold } from './joints';

interface Bar {
  on: string;
  by: string;
}

const METHOD = 'A section';
/** The search takes the cube of this many bars. With more still unknown, a substitute bar is used. */
const MAX_BARS = 90;

/** For each bar whose removal parts the rest, the joints on its far side. */
function bridgedParts(bars: Bar[]): string[][] {
  const meeting = new Map<string, Bar[]>();
  for (const bar of bars) for (const end of [bar.on, bar.by]) meeting.set(end, [...(meeting.get(end) ?? []), bar]);
  const [order, parts] = [new Map<string, number>(), [] as string[][]];
  const visit = (id: string, came?: Bar): number => {
    const own = order.size;
    order.set(id, own);
    const reach = (meeting.get(id) ?? [])
      .filter((bar) => bar !== came)
      .map((bar) => {
        const other = bar.on === id ? bar.by : bar.on;
        return order.get(other) ?? visit(other, bar);
      });
    const earliest = Math.min(own, ...reach);
    if (came && earliest === own) parts.push([...order.keys()].slice(own));
    return earliest;
  };
  for (const id of meeting.keys()) if (!order.has(id)) visit(id);
  return parts;
}

/** Cuts through three unknown bars, and balances the part on one side as a rigid body. */
export function sectionMove(before: Draft): Branches {
  const bars = before.setting.problem.forces.filter(isMember).filter(({ id }) => !before.vectors.has(id));
  if (bars.length > MAX_BARS) return undefined;
  const open = [...new Set(bars.flatMap(({ on, by }) => [on, by]))];
  const tried = new Set<string>();
  for (const [i, first] of bars.entries()) {
    for (const second of bars.slice(i + 1)) {
      const parts = bridgedParts(bars.filter((bar) => bar !== first && bar !== second));
      const sides = parts.flatMap((part) =>
        [part, open.filter((id) => !part.includes(id))].sort((a, b) => a.length - b.length),
      );
      for (const ids of sides.filter((side) => side.length > 1).map((side) => side.toSorted())) {
        if (tried.has(String(ids))) continue;
        tried.add(String(ids));
        const part = freeBody(before, ids);
        if (part.unknowns.length !== 3 || before.balanced.has(part.key)) continue;
        const draft = before.fork();
        draft.on(ids).record(() => ({
          text: say`No joint has only two unknowns. Cut the truss through ${forceList(idsOf(part.unknowns))}.`,
          reason: say`The part on one side of the cut is a rigid body, and its three equations give the three bars.`,
        }));
        const branches = solveFreeBody(draft, part);
        if (branches) return branches.map((solved) => asScaffold(solved, before, METHOD));
      }
    }
  }
  return undefined;
}
