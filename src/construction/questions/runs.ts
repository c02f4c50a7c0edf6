import type { Restraint } from '../../../geometry/motions';
import { isWrap, tightAndSlack } from '../../problem/cord';
import type { Force, Reached } from '../../problem/force';
import type { Draft } from '../draft/draft';

// A cord can move though no body does: it runs over a rough wrap, or pays out at its greatest tension. Each such run is
// one more velocity of the mechanism, along which the strand's tension does work against the wrap or the ceiling.

/** One that is `spare` is the room left below a ceiling. */
export type Hold = Restraint & Reached & { spare?: boolean };

/** An unknown force, with the rest of its cord. */
export interface Support {
  force: Force;
  holds: Hold[];
}

export interface Runs {
  count: number;
  /** The runs along which each strand pulls. */
  ofStrand: ReadonlyMap<string, number[]>;
  supports: Support[];
  loads: Restraint['work'];
}

/** The runs are numbered from `first`. */
export function runsOf(givens: Draft, first: number): Runs {
  const [ofStrand, supports, loads] = [new Map<string, number[]>(), [] as Support[], [] as [number, number][]];
  let count = 0;
  const runOf = (strand: string): number => {
    ofStrand.set(strand, [...(ofStrand.get(strand) ?? []), first + count]);
    return first + count++;
  };
  for (const force of givens.setting.problem.forces) {
    if (isWrap(force) && force.friction && !tightAndSlack(force)) {
      const [before, after] = [runOf(force.wrap.before), runOf(force.wrap.after)];
      const root = Math.sqrt(Number(givens.element(force).ratio));
      const slipping = (sense: number): Hold => ({
        work: [
          [before, -(root ** -sense)],
          [after, -(root ** sense)],
        ],
        oneWay: true,
        sense,
      });
      supports.push({ force, holds: [slipping(1), slipping(-1)] });
    } else if (force.ceiling && force.cord === force.id) {
      const run = runOf(force.id);
      loads.push([run, -force.ceiling]);
      supports.push({ force, holds: [{ work: [[run, 1]], oneWay: true, spare: true }] });
    }
  }
  return { count, ofStrand, supports, loads };
}
