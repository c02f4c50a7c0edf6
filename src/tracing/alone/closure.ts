import { distance, length, scale, step, sub, sum } from '../../../geometry/vec';
import type { WorldVec } from '../../figure/camera';
import type { Side } from './sides';

export interface Closure {
  /** In pixels; zero if a careful tracing may account for it. */
  gap: number;
  /** A hasty tracing may. */
  isSlight?: boolean;
  /** The side that would close the polygon if it ran the other way. */
  opposed?: Side;
  /** Several polygons share sides, which run one way for each. */
  isShared: boolean;
  /** The two ends that fail to meet, if they can be told. */
  ends?: [WorldVec, WorldVec];
}

const runOf = ({ from, to, resultant }: Side): WorldVec => scale(sub(to, from), resultant ? -1 : 1);

/** `slop` is the pixels by which each end may be missed. Such misses add as the root of their number. */
export function closureOf(sides: Side[], slop: number): Closure {
  const [careful, allowed] = [slop * Math.sqrt(sides.length), slop * Math.sqrt(2 * sides.length)];
  const ends = sides.flatMap((side) => [side.from, side.to].map((at) => ({ side, at })));
  const others = ends.map(({ side, at }) =>
    ends
      .filter((end) => end.side !== side)
      .map((end) => ({ ends: [at, end.at] as [WorldVec, WorldVec], gap: distance(at, end.at) }))
      .sort((a, b) => a.gap - b.gap),
  );
  const [loosest] = others.flatMap((near) => near.slice(0, 1)).sort((a, b) => b.gap - a.gap);
  const loose = loosest && loosest.gap > 2 * slop ? loosest : undefined;
  const total = sum(sides.map(runOf));
  if (length(total) <= careful) return { gap: 0, isShared: false };
  const isShared = sides.length > 4 && others.some((near) => near.filter(({ gap }) => gap <= allowed).length > 1);
  if (isShared) return { gap: 0, ...loose, isShared, isSlight: loose && loose.gap <= allowed };
  const isSlight = length(total) <= allowed;
  const opposed = isSlight ? undefined : sides.find((side) => length(step(total, runOf(side), -2)) <= allowed);
  const isTheGap = loose && Math.abs(loose.gap - length(total)) <= allowed;
  return { gap: length(total), isSlight, opposed, isShared, ends: isTheGap ? loose.ends : undefined };
}
