import { direction, vec } from '../../../geometry/vec';
import type { CordWrap } from '../../problem/cord';
import { attempt } from '../../problem/errors';
import { hasLine, loadsByBody } from '../../problem/force';
import type { ProblemFile } from '../../problem/schema';
import { soughtParam } from '../../problem/values';
import type { Sketch } from '../../sketch/sketch';
import { sketchOf } from '../sketch';
import { areAlong, dangles, isAt, type Site, sitesOf, strandsIn, withSiteMoved, wrapsIn } from './stops';

// A pulley that hangs in a cord rolls along it until its two strands lean alike.

const [ROUNDS, BALANCED] = [12, 1e-10];

/** How hard a unit of tension pulls the pulley sideways. */
function sidePull({ wrap: { cord, index } }: CordWrap): number {
  const [before, after] = [cord.lays.at(index - 1), cord.lays[index]];
  return direction(after?.heading ?? Number.NaN).x - direction(before?.heading ?? Number.NaN).x;
}

/** The pulley and the weights that hang from it, if nothing else acts on it. */
function ridersOf(sketch: Sketch, { wrap, friction }: CordWrap): Site[] | undefined {
  const loads = loadsByBody(sketch.problem).get(wrap.body ?? '') ?? [];
  const ends = strandsIn(sketch).flatMap((force) => {
    const [own, other] = sitesOf(sketch, force).sort(
      (a, b) => Number(b.body === wrap.body) - Number(a.body === wrap.body),
    );
    return own.body === wrap.body ? [{ force, own, other }] : [];
  });
  const [round, ties] = [ends.filter(({ own }) => own.wheel), ends.filter(({ own }) => !own.wheel)];
  const weights = loads.filter(({ force }) => !force.strand && !force.wrap);
  const isHung =
    ties.every(({ force, other }) => areAlong(force.angle, 90) && dangles(sketch, other, force)) &&
    weights.every(
      ({ force }) =>
        force.role === 'load' &&
        hasLine(force) &&
        areAlong(force.angle, 90) &&
        (!force.at || isAt(sketch, vec(force.at.x, wrap.centre.y), wrap.centre)),
    );
  const [first] = round;
  return first && round.length === 2 && isHung && !friction && ties.length + weights.length > 0
    ? [first.own, ...ties.map(({ other }) => other)]
    : undefined;
}

function settled(file: ProblemFile, index: number): ProblemFile {
  const sketch = sketchOf(file);
  const force = wrapsIn(sketch)[index];
  const riders =
    force && Math.abs(sidePull(force)) > BALANCED && force.wrap.body !== undefined && ridersOf(sketch, force);
  if (!riders) return file;
  let last = { x: 0, pull: sidePull(force) };
  let x = 0.1 * Math.sign(last.pull) * sketch.layout.unit;
  for (let round = 0; round < ROUNDS && Number.isFinite(x); round++) {
    const moved = riders.reduce((next, site) => withSiteMoved({ ...sketch, file: next }, site, vec(x, 0)), file);
    const there = wrapsIn(sketchOf(moved))[index];
    const pull = there ? sidePull(there) : Number.NaN;
    if (Math.abs(pull) <= 10 * BALANCED) return moved;
    [last, x] = [{ x, pull }, x - (pull * (x - last.x)) / (pull - last.pull)];
  }
  return file;
}

/** A place that is being sought is left to the search. */
export function withPulleysSettled(original: ProblemFile): ProblemFile {
  const wraps = soughtParam(original) === undefined ? attempt(() => wrapsIn(sketchOf(original))) : [];
  return (wraps ?? []).reduce((file, _, index) => attempt(() => settled(file, index)) ?? file, original);
}
