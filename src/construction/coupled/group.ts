import { type Force, hasSurface, sticks } from '../../problem/force';
import type { Branches, Draft } from '../draft/draft';
import { freeBody } from '../draft/free-body';
import { openBodies, solveFreeBody } from '../rigid/direct';

function clustersOf(pairs: string[][]): string[][] {
  let clusters: string[][] = [];
  for (const pair of pairs) {
    const touching = clusters.filter((cluster) => pair.some((id) => cluster.includes(id)));
    const merged = [...new Set([...touching.flat(), ...pair])];
    clusters = [...clusters.filter((cluster) => !touching.includes(cluster)), merged];
  }
  return clusters;
}

/** Pairs of open bodies that an unknown force joins, then each whole cluster of them. */
function groupsOf(draft: Draft): string[][] {
  const open = [...openBodies(draft)].map(({ home }) => home);
  const pairsBy = (forces: Force[]): string[][] =>
    forces.flatMap(({ id, on, by }) =>
      by !== undefined && !draft.vectors.has(id) && open.includes(on) && open.includes(by) ? [[on, by]] : [],
    );
  const { forces } = draft.setting.problem;
  const pairs = pairsBy(forces);
  // Blocks that stick to each other slide as one.
  const stuck = clustersOf(pairsBy(forces.filter((force) => hasSurface(force) && sticks(force))));

  // A pile that tips on one of its faces tips as a whole, so all that lies on one side of a face is a group too.
  const piles = forces.some(({ face }) => face)
    ? pairs.flatMap((cut) => clustersOf(pairs.filter((pair) => pair !== cut)))
    : [];
  return [...pairs, ...[...clustersOf(pairs), ...stuck, ...piles].filter((cluster) => cluster.length > 2)];
}

/** Takes several bodies as one, if that leaves few enough unknowns to find them. */
export function groupMove(draft: Draft): Branches {
  for (const ids of groupsOf(draft)) {
    const group = freeBody(draft, ids);
    if (group.unknowns.length === 0 || draft.balanced.has(group.key)) continue;
    const branches = solveFreeBody(draft, group);
    if (branches) return branches;
  }
  return undefined;
}
