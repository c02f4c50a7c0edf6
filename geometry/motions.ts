// The ways in which a set of bodies can begin to move, by the double description method. A motion is a list of
// velocities. Each restraint allows only those along which it does no work, or none that is negative.

export type Motion = readonly number[];

export interface Restraint {
  /** The work that it does for a unit of each velocity that it touches. */
  work: readonly (readonly [velocity: number, work: number])[];
  oneWay: boolean;
}

/** Every motion that is allowed is some of each of `free`, either way, and some of each of `ways`, forwards. */
export interface Mobility {
  free: Motion[];
  ways: Motion[];
  /** For each way, a bit for each restraint that it keeps in touch with. */
  touching: bigint[];
}

interface Way {
  motion: Motion;
  touching: bigint;
}

const STILL = 1e-11;

export function workAlong({ work }: Pick<Restraint, 'work'>, motion: Motion): number {
  let total = 0;
  for (const [velocity, share] of work) total += share * (motion[velocity] as number);
  return total;
}

function clearWork(restraint: Restraint, motion: Motion): number {
  const work = workAlong(restraint, motion);
  return Math.abs(work) <= STILL ? 0 : work;
}

/** One motion and some of another, scaled so that the fastest velocity is 1. */
function blended(motion: Motion, other: Motion, share: number): Motion {
  if (share === 0) return motion;
  const sum = motion.slice();
  let fastest = 0;
  for (let i = 0; i < sum.length; i++) {
    const velocity = (motion[i] as number) + share * (other[i] as number);
    sum[i] = velocity;
    if (Math.abs(velocity) > fastest) fastest = Math.abs(velocity);
  }
  for (let i = 0; i < sum.length; i++) sum[i] = (sum[i] as number) / fastest;
  return sum;
}

const inner = (one: Motion, other: Motion): number =>
  one.reduce((total, each, i) => total + each * (other[i] as number), 0);

export const plus = (one: Motion, share: number, other: Motion): Motion =>
  one.map((each, i) => each + share * (other[i] as number));

/** The part of a motion that can be made of these others. */
export function partWithin(others: readonly Motion[], motion: Motion): Motion {
  const along = (squared: Motion[], whole: Motion): Motion =>
    squared.reduce(
      (part, each) => plus(part, inner(whole, each) / inner(each, each), each),
      whole.map(() => 0),
    );
  const squared = others.reduce<Motion[]>((basis, each) => basis.concat([plus(each, -1, along(basis, each))]), []);
  return along(squared, motion);
}

/** Keeps the ways that a restraint allows, and adds those that just graze it, each between two neighbours. */
function cut(ways: Way[], restraint: Restraint, bit: bigint): Way[] {
  const works = ways.map(({ motion }) => clearWork(restraint, motion));
  const indices = (sign: number): number[] => works.flatMap((work, i) => (Math.sign(work) === sign ? [i] : []));
  const [opened, grazing] = [indices(1), [] as Way[]];
  for (const i of indices(-1))
    for (const j of opened) {
      const [blocked, open] = [ways[i] as Way, ways[j] as Way];
      const shared = blocked.touching & open.touching;
      if (ways.some((way) => way !== blocked && way !== open && (way.touching & shared) === shared)) continue;
      const motion = blended(blocked.motion, open.motion, -Number(works[i]) / Number(works[j]));
      grazing.push({ motion, touching: shared | bit });
    }
  for (const i of indices(0)) (ways[i] as Way).touching |= bit;
  return [...ways.filter((_, i) => Number(works[i]) >= 0), ...grazing];
}

/** Undefined if there are more than `most` ways. */
export function mobilityOf(velocities: number, restraints: readonly Restraint[], most: number): Mobility | undefined {
  let free: Motion[] = Array.from({ length: velocities }, (_, i) =>
    new Array<number>(velocities).fill(0).fill(1, i, i + 1),
  );
  let [ways, bit]: [Way[], bigint] = [[], 1n];
  for (const restraint of restraints.toSorted((a, b) => Number(a.oneWay) - Number(b.oneWay))) {
    const works = free.map((motion) => clearWork(restraint, motion));
    const work = works.reduce((most, each) => (Math.abs(each) > Math.abs(most) ? each : most), 0);
    const pivot = work ? free[works.indexOf(work)] : undefined;
    if (pivot) {
      const cleared = (motion: Motion): Motion => blended(motion, pivot, -clearWork(restraint, motion) / work);
      free = free.filter((motion) => motion !== pivot).map(cleared);
      ways = ways.map(({ motion, touching }) => ({ motion: cleared(motion), touching: touching | bit }));
      if (restraint.oneWay)
        ways.push({ motion: pivot.map((velocity) => Math.sign(work) * velocity), touching: bit - 1n });
    } else if (restraint.oneWay) ways = cut(ways, restraint, bit);
    if (ways.length > most) return undefined;
    bit <<= 1n;
  }
  return { free, ways: ways.map(({ motion }) => motion), touching: ways.map(({ touching }) => touching) };
}
