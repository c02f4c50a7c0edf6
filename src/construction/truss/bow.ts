import { defined } from '../../../geometry/defined';
import { type Dart, facesOf, firstCrossing } from '../../../geometry/planar';
import { centreOfArea, type Segment } from '../../../geometry/polygon';
import {
  type AnyVec,
  angleOf,
  direction,
  distance,
  type ForceVec,
  type InSpace,
  leftOf,
  length,
  midpoint,
  negate,
  type SpaceVec,
  step,
  sub,
  unit,
  wrapAngle,
} from '../../../geometry/vec';
import { type Force, hasLine, hasSurface, isMember, type Load, loadsByBody } from '../../problem/force';
import type { Problem } from '../../problem/model';
import { remembered } from '../../problem/remembered';
import { forceList, forceName, jointLetter, type Phrase, present, say, theJoint } from '../../text';

import { barsFrom, groundSide, inTheWay, leavesJoint } from './sides';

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
  names: Map<string, { at: SpaceVec; side?: number }>;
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

interface Bar {
  force: Force;
  from: string;
  to: string;
  segment: Segment<InSpace>;
}

const dartKey = (from: string, force: Force): string => JSON.stringify([from, force.id]);

class Lettering {
  readonly outside: Member[] = [];
  readonly names: Bow['names'] = new Map();
  /** For each dart: the space on its left, and the outside forces that are crossed on the way to it. */
  private readonly spaces = new Map<string, string>();
  private readonly crossed = new Map<string, Member[]>();

  constructor(
    private readonly placeOf: (joint: string) => SpaceVec,
    private readonly sideOf: (force: Force) => AnyVec,
    /** The joints' own letters, which no space may have. */
    private readonly taken: ReadonlySet<string>,
  ) {}

  /** How far clockwise each force on a joint is drawn, from the bar that the boundary arrives by. */
  private fan(forces: Force[], came: Dart<Bar>, goes: Dart<Bar>): { force: Force; angle: number }[] {
    const towards = (joint: string): number => angleOf(sub(this.placeOf(joint), this.placeOf(goes.from)));
    const first = towards(came.from);
    const opening = wrapAngle(first - towards(goes.to)) || 360;
    // One that has to be drawn across the truss counts as next to the nearer bar.
    const within = (turn: number): number => (turn > (opening + 360) / 2 ? 0 : Math.min(turn, opening));
    return forces
      .map((force) => ({ force, angle: first - within(wrapAngle(first - angleOf(this.sideOf(force)))) }))
      .sort((a, b) => b.angle - a.angle);
  }

  /** Letters the spaces clockwise round the truss, starting after its leftmost joint. */
  letterOutside(boundary: Dart<Bar>[], forces: Force[]): void {
    const { placeOf, outside } = this;
    const across = boundary.map(({ from }) => placeOf(from).x);
    const leftmost = Math.min(...across);
    const start = across.indexOf(leftmost) + 1;
    const waiting = Map.groupBy(forces, ({ on }) => on);
    const letters = Array.from({ length: forces.length + this.taken.size + 1 }, (_, i) => letterOf(i)).filter(
      (letter) => !this.taken.has(letter),
    );
    const space = (passed: number): string => present(letters[forces.length && passed % forces.length], 'a letter');
    const darts = [...boundary.slice(start), ...boundary.slice(0, start)];
    for (const [i, dart] of darts.entries()) {
      const [{ from, to, edge }, passed] = [dart, outside.length];
      const fan = this.fan(waiting.get(from) ?? [], defined(darts.at(i - 1)), dart);
      for (const [k, { force, angle }] of fan.entries()) {
        const [before, after] = [space(outside.length), space(outside.length + 1)];
        outside.push({ load: { force, sign: 1 }, before, after });
        // A space between two forces on one joint borders no bar, so it is named in the angle between them.
        const side = (angle + (fan[k + 1]?.angle ?? angle)) / 2;
        this.names.set(after, {
          at: step(placeOf(from), direction(side), 0.12 * distance(placeOf(from), placeOf(to))),
          side,
        });
      }
      waiting.delete(from);
      this.crossed.set(dartKey(from, edge.force), outside.slice(passed));
      this.spaces.set(dartKey(from, edge.force), space(outside.length));
    }

    for (const [name, run] of Map.groupBy(darts, ({ from, edge }) => this.spaceLeftOf(from, edge.force))) {
      const middle = defined(run[Math.floor((run.length - 1) / 2)]);
      const [from, to] = [placeOf(middle.from), placeOf(middle.to)];
      this.names.set(name, { at: midpoint(from, to), side: angleOf(leftOf(unit(sub(to, from)))) });
    }
  }

  numberPanels(panels: Dart<Bar>[][]): void {
    const centred = panels
      .map((face) => ({ face, at: centreOfArea(face.map(({ from }) => this.placeOf(from))) }))
      .sort((a, b) => a.at.x - b.at.x || a.at.y - b.at.y);
    for (const [i, { face, at }] of centred.entries()) {
      this.names.set(String(i + 1), { at });
      for (const { from, edge } of face) this.spaces.set(dartKey(from, edge.force), String(i + 1));
    }
  }

  private spaceLeftOf(from: string, bar: Force): string {
    return defined(this.spaces.get(dartKey(from, bar)));
  }

  ringOf(id: string, loads: readonly Load[]): Member[] {
    const heading = (other: string): number => angleOf(sub(this.placeOf(other), this.placeOf(id)));
    return loads
      .flatMap((load) => (isMember(load.force) ? [{ load, other: load.sign > 0 ? load.force.by : load.force.on }] : []))
      .sort((a, b) => heading(b.other) - heading(a.other))
      .flatMap(({ load, other }) => [
        ...(this.crossed.get(dartKey(id, load.force)) ?? []),
        { load, before: this.spaceLeftOf(id, load.force), after: this.spaceLeftOf(other, load.force) },
      ]);
  }
}

/** The way from its joint in which an outside force is drawn. */
function sideOf(problem: Problem, force: Force, found: ForceVec | undefined): AnyVec {
  if (hasSurface(force)) return direction(force.normal + 180);
  const bars = (force.role === 'support' ? barsFrom : inTheWay)(problem, force.on);
  const along = hasLine(force) ? direction(force.angle) : found && length(found) > 0 ? found : undefined;
  if (!along) return groundSide(problem, force, bars);
  return force.cable || force.cord !== force.id || leavesJoint(bars, along) ? along : negate(along);
}

/** `found` gives the reactions, whose arrows settle their order where several forces share a joint. */
export function letter(problem: Problem, found?: (id: string) => ForceVec | undefined): Bow {
  const places = new Map(problem.bodies.map(({ id, at }) => [id, at]));
  const placeOf = (id: string): SpaceVec => defined(places.get(id));
  const bars = problem.forces
    .filter(isMember)
    .map((force): Bar => ({ force, from: force.on, to: force.by, segment: [placeOf(force.on), placeOf(force.by)] }));
  const crossing = firstCrossing(bars);
  if (crossing) return unlettered(problem, say`${forceList(crossing.map(({ force }) => force.id))} cross`);
  const [boundary = [], ...panels] = facesOf(bars, placeOf);
  const intruder = problem.forces.find((force) => force.by !== undefined && !isMember(force));
  if (intruder) return unlettered(problem, say`${forceName(intruder.id)} is not a bar`);
  if (places.size - bars.length + panels.length !== 1) return unlettered(problem, say`The truss is in several pieces`);
  const external = problem.forces.filter(({ by }) => by === undefined);
  const onBoundary = new Set(boundary.map(({ from }) => from));
  const inner = external.find(({ on }) => !onBoundary.has(on));
  if (inner) return unlettered(problem, say`A force acts on ${theJoint(inner.on)}, inside the truss`);

  const lettering = new Lettering(
    placeOf,
    (force) => sideOf(problem, force, found?.(force.id)),
    new Set(problem.bodies.map(({ id }) => jointLetter(id))),
  );
  lettering.letterOutside(boundary, external);
  lettering.numberPanels(panels);
  const rings = new Map([...loadsByBody(problem)].map(([id, loads]) => [id, lettering.ringOf(id, loads)]));
  return { rings, outside: lettering.outside, names: lettering.names };
}

export const bowOf = remembered((problem: Problem) => letter(problem));
