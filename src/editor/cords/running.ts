import { direction, type SpaceVec, type Vec } from '../../../geometry/vec';
import { plus, type Vector } from '../../algebra/dense';
import type { CordStrand, Stop } from '../../problem/cord';
import type { Force } from '../../problem/force';
import type { ProblemFile } from '../../problem/schema';
import type { Sketch } from '../../sketch/sketch';
import { present } from '../../text';
import { sketchOf } from '../sketch';
import { groundAt, isFreeEnd, pathOfWrap, sitesOf, strandsIn, withStop, wrapsIn } from './stops';

// How a taut cord runs as the bodies move.

type Speed = (body: string | undefined, at: SpaceVec | undefined, along: Vec) => Vector;

export interface Running {
  /** Speeds that have to be nothing. */
  held: Vector[];
  /** By wrap: how fast the cord slides over its wheel, along its path. */
  slips: Map<string, Vector>;
}

/** The free end that may move: one that is pulled or asked for, or else the last that is not on the ground. */
function handsOf(sketch: Sketch, strands: CordStrand[]): Stop[] {
  const free = strands.flatMap((force) =>
    sitesOf(sketch, force).flatMap((site, i) =>
      isFreeEnd(site) && !groundAt(sketch, site.point)
        ? [{ force, stop: present(force.strand.stops[i], 'a stop') }]
        : [],
    ),
  );
  const pulled = free.filter(
    ({ force, stop }) =>
      force.id === sketch.problem.question?.of ||
      (!stop.at && strands.length > 1) ||
      (force.magnitude !== '?' && force.cord === force.id),
  );
  return (pulled.length ? pulled : free.slice(-1)).map(({ stop }) => stop);
}

/** `first` is the speed of each cord's first strand. With `grips`, no cord slides over a wheel that can turn. */
export function running(sketch: Sketch, speed: Speed, first: (cord: number) => Vector, grips: boolean): Running {
  const [held, slips] = [[] as Vector[], new Map<string, Vector>()];
  for (const [index, { id, closed }] of (sketch.file.cords ?? []).entries()) {
    const strands = strandsIn(sketch).filter(({ strand }) => strand.cord.id === id);
    const hands = handsOf(sketch, strands);
    let run = first(index);
    for (const [i, { strand }] of strands.entries()) {
      const [
        {
          lay,
          stops: [from, to],
        },
        next,
      ] = [strand, strands[(i + 1) % strands.length]?.strand.lay];
      const along = direction(lay.heading);
      if (!from.wheel && !hands.includes(from)) held.push(plus(run, -1, speed(from.body, lay.from, along)));
      const slip = plus(run, -1, speed(to.body, lay.to, along));
      const wrap = wrapsIn(sketch).find(
        ({ wrap }) => wrap.cord === strand.cord && wrap.index === (i + 1) % strand.cord.stops.length,
      );
      if (!wrap || !next) {
        if (!hands.includes(to)) held.push(slip);
        continue;
      }
      const turns = wrap.wrap.radius > 0 && sketch.problem.bodies.some((body) => body.id === to.body && body.rigid);
      if (turns && (grips || !wrap.friction)) held.push(slip);
      slips.set(wrap.id, slip);
      run = plus(slip, 1, speed(to.body, next.from, direction(next.heading)));
    }
    if (closed) held.push(plus(run, -1, first(index)));
  }
  return { held, slips };
}

/** Writes that a rough wrap is about to slip in this sense, or with 0 that its friction is free. */
export function withSlip(file: ProblemFile, { id }: Force, sense: number): ProblemFile {
  const force = wrapsIn(sketchOf(file)).find((each) => each.id === id && each.friction);
  return force
    ? withStop(file, pathOfWrap(file, force), { slip: sense ? (sense > 0 ? 'forward' : 'back') : undefined })
    : file;
}

export function flippedWrap(file: ProblemFile, id: string): ProblemFile {
  const force = wrapsIn(sketchOf(file)).find((each) => each.id === id);
  return force ? withSlip(file, force, -Number(force.friction?.sense)) : file;
}
