import { facesOf, firstCrossing } from '../../../geometry/planar';
import { centreOfArea, type Segment } from '../../../geometry/polygon';
import { angleOf, leftOf, midpoint, ORIGIN, sub, unit, type Vec } from '../../../geometry/vec';
import { type Force, isMember, type Load, loadsByBody } from '../../problem/force';
import type { Problem } from '../../problem/model';
import { remembered } from '../../problem/remembered';
import { forceList, forceName, type Phrase, say, theJoint } from '../../text';

/** A force at a joint. Going clockwise round the joint, it is crossed from one space into the next. */
export interface Member {
  load: Load;
  before: string;
  after: string;
}

/** Bow's notation: letters for the spaces between the outside forces, and numbers for the panels. */
export interface Bow {
  /** Each joint's forces, clockwise. */
  rings: Map<string, Member[]>;
  /** The outside forces, clockwise round the truss. */
  outside: Member[];
  /** Where each space's name is written, and for one outside, which way from there. */
  names: Map<string, { at: Vec; side?: number }>;
  /** Why there can be no single diagram. The spaces are then each joint's own, and have no names. */
  obstacle?: Phrase;
}

const letterOf = (index: number): string =>
  (index < 26 ? '' : letterOf(Math.floor(index / 26) - 1)) + String.fromCharCode(97 + (index % 26));

function unlettered(problem: Problem, obstacle: Phrase): Bow {
  const ringOf = (id: string, loads: readonly Load[]): Member[] =>
    loads.map((load, i) => ({ load, before: `${i} ${id}`, after: `${(i + 1) % loads.length} ${id}` }));
  return {
    rings: new Map([...loadsByBody(problem)].map(([id, loads]) => [id, ringOf(id, loads)])),
    outside: [],
    names: new Map(),
    obstacle,
  };
}

function letter(problem: Problem): Bow {
  const places = new Map(problem.bodies.map(({ id, at }) => [id, at ?? ORIGIN]));
  const placeOf = (id: string): Vec => places.get(id) ?? ORIGIN;
  const edges = problem.forces.filter(isMember).map((force) => ({
    force,
    from: force.on,
    to: force.by,
    segment: [placeOf(force.on), placeOf(force.by)] as Segment,
  }));
  const crossing = firstCrossing(edges);
  if (crossing) return unlettered(problem, say`${forceList(crossing.map(({ force }) => force.id))} cross`);
  const [boundary = [], ...panels] = facesOf(edges, placeOf);
  const intruder = problem.forces.find((force) => force.by !== undefined && !isMember(force));
  if (intruder) return unlettered(problem, say`${forceName(intruder.id)} is not a bar`);
  if (places.size - edges.length + panels.length !== 1) return unlettered(problem, say`The truss is in several pieces`);
  const waiting = new Map<string, Force[]>();
  for (const force of problem.forces)
    if (force.by === undefined) waiting.set(force.on, [...(waiting.get(force.on) ?? []), force]);
  const count = [...waiting.values()].flat().length;
  const onBoundary = new Set(boundary.map(({ from }) => from));
  const inner = [...waiting.keys()].find((id) => !onBoundary.has(id));
  if (inner !== undefined) return unlettered(problem, say`A force acts on ${theJoint(inner)}, inside the truss`);

  const bow: Bow = { rings: new Map(), outside: [], names: new Map() };
  const leftOfDart = new Map<string, string>();
  const dartKey = (from: string, force: Force): string => JSON.stringify([from, force.id]);
  const beforeDart = new Map<string, Member[]>();
  const isLeftmost = (best: number, { from }: (typeof boundary)[number], i: number): number =>
    placeOf(from).x < placeOf(boundary[best]?.from ?? from).x ? i : best;
  const start = boundary.reduce(isLeftmost, 0) + 1;
  const runs = new Map<string, typeof boundary>();
  let crossed = 0;
  const space = (): string => letterOf(count && crossed % count);
  for (const dart of [...boundary.slice(start), ...boundary.slice(0, start)]) {
    const members = (waiting.get(dart.from) ?? []).map((force): Member => {
      const before = space();
      crossed++;
      return { load: { force, sign: 1 }, before, after: space() };
    });
    waiting.delete(dart.from);
    bow.outside.push(...members);
    beforeDart.set(dartKey(dart.from, dart.edge.force), members);
    leftOfDart.set(dartKey(dart.from, dart.edge.force), space());
    runs.set(space(), [...(runs.get(space()) ?? []), dart]);
  }
  for (const { after, load } of bow.outside)
    bow.names.set(after, {
      at: placeOf(load.force.on),
      side: placeOf(load.force.on).x > placeOf(boundary[start - 1]?.from ?? '').x ? 0 : 180,
    });
  for (const [name, run] of runs) {
    const { from = '', to = '' } = run[Math.floor((run.length - 1) / 2)] ?? {};
    bow.names.set(name, {
      at: midpoint(placeOf(from), placeOf(to)),
      side: angleOf(leftOf(unit(sub(placeOf(to), placeOf(from))))),
    });
  }
  const centred = panels
    .map((face) => ({ face, at: centreOfArea(face.map(({ from }) => placeOf(from))) }))
    .sort((a, b) => a.at.x - b.at.x || a.at.y - b.at.y);
  for (const [i, { face, at }] of centred.entries()) {
    bow.names.set(String(i + 1), { at });
    for (const { from, edge } of face) leftOfDart.set(dartKey(from, edge.force), String(i + 1));
  }

  for (const [id, loads] of loadsByBody(problem)) {
    const bars = loads.flatMap((load) =>
      isMember(load.force) ? [{ load, other: load.sign > 0 ? load.force.by : load.force.on }] : [],
    );
    const heading = ({ other }: (typeof bars)[number]): number => angleOf(sub(placeOf(other), placeOf(id)));
    const ring = bars
      .sort((a, b) => heading(b) - heading(a))
      .flatMap(({ load, other }) => [
        ...(beforeDart.get(dartKey(id, load.force)) ?? []),
        {
          load,
          before: leftOfDart.get(dartKey(id, load.force)) ?? '',
          after: leftOfDart.get(dartKey(other, load.force)) ?? '',
        },
      ]);
    bow.rings.set(id, ring);
  }
  return bow;
}

export const bowOf = remembered(letter);
