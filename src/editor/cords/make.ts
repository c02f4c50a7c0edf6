import { direction, distance, length, ORIGIN, type SpaceVec, sub, turnBetween } from '../../../geometry/vec';
import { refuse } from '../../problem/errors';
import { withoutBlanks } from '../../problem/fields';
import type { FileCord, FileStop, ProblemFile } from '../../problem/schema';
import { type Bend, partsOfCord } from '../../sketch/cords';
import { placeOn, under } from '../../sketch/loading';
import { freshName, namesOf } from '../../sketch/names';
import { toPlace } from '../../sketch/places';
import { resized } from '../../sketch/sketch';
import { type Made, MU, type Stroke, typed } from '../../sketch/tool';
import { present } from '../../text';
import { rename } from '../edits/rename';
import { sketchOf } from '../sketch';
import { withCeilings, withEndsFinished } from './ends';
import { asBelt, circleOf, headingsAt, point, sameWheel } from './route';
import { withStrandsSquared } from './square';
import { pathOfWrap, type Site, withStop, wrapsIn } from './stops';
import { isBare, isDriven, type Mount, mounted, wheelsIn, withNameKept, withPegs } from './wheels';

// What the Cord tool makes of its two ends and the bends between them.

function endAt(stroke: Stroke, at: SpaceVec, except?: string): FileStop {
  const figure = under(stroke, at).find(({ body }) => body.id !== except);
  if (!figure) return { at: toPlace(at) };
  const { body, form, centre } = figure;
  const isHub = form.kind === 'disc' && (!body.rigid || distance(at, centre) < form.radius / 2);
  return { on: body.id, ...placeOn(figure, isHub ? centre : at) };
}

function stopOf({ wheel, side }: Bend): FileStop {
  const { round, radius, on, mu, groove } = wheel.stop;

  return withoutBlanks({ round, radius, side: side > 0 ? 'ccw' : 'cw', on, mu, groove });
}

/** What a disc that nothing acts on has to be: a cord can hold it up only from below. */
function mountFor(bend: Bend, [arrives, leaves]: [number, number]): Mount {
  const pull = sub(direction(leaves), direction(arrives));
  return bend.turn < 270 && bend.wheel.part.kind === 'body' && pull.y > 0.7 * length(pull) ? 'pulley' : 'peg';
}

/** The cord's stops, and for each bend the headings of its two strands. */
function laid(stroke: Stroke, bends: Bend[], ends?: [SpaceVec, SpaceVec]) {
  const circles = bends.map(circleOf);
  const headings = bends.map(
    (bend, i) =>
      headingsAt(
        present(ends && i === 0 ? point(ends[0]) : circles.at(i - 1), 'a stop'),
        bend,
        present(circles[i + 1] ?? (ends ? point(ends[1]) : circles[0]), 'a stop'),
      ) ?? refuse('The cord cannot end inside a wheel that it runs round.'),
  );
  const wraps = bends.map(stopOf);
  if (!ends) return { path: wraps, headings };
  const first = endAt(stroke, ends[0], bends[0]?.wheel.stop.on);
  return {
    path: [first, ...wraps, endAt(stroke, ends[1], bends.length ? bends.at(-1)?.wheel.stop.on : first.on)],
    headings,
  };
}

/** A bend that the snapping of the last end has left straight, or bent the wrong way, is let go. */
function taut(bends: Bend[], [start, end]: [SpaceVec, SpaceVec]): Bend[] {
  const [last, before] = [bends.at(-1), bends.at(-2)];
  if (!last || last.tapped !== undefined) return bends;
  const [arrives, leaves] = headingsAt(before ? circleOf(before) : point(start), last, point(end)) ?? [];
  const isLoose =
    arrives === undefined ||
    leaves === undefined ||
    last.turn + turnBetween(last.turn, last.side * (leaves - arrives)) < 0;
  return isLoose ? taut(bends.slice(0, -1), [start, end]) : bends;
}

/** Counts the whole turns once the strands have snapped, which may take a wrap past one. */
const withTurns = (file: ProblemFile, id: string, bends: Bend[]): ProblemFile =>
  wrapsIn(sketchOf(file))
    .filter(({ wrap }) => wrap.cord.id === id)
    .reduce((next, force, i) => {
      const turns = Math.round((Number(bends[i]?.turn) - force.wrap.angle) / 360);
      return turns > 0 ? withStop(next, pathOfWrap(file, force), { turns }) : next;
    }, file);

/** A typed μ goes to the fixed pegs; or, if there are none, to the wheels that can take a moment. */
function withTyped(stroke: Stroke, file: ProblemFile, index: number): ProblemFile {
  const mu = typed(stroke, MU);
  if (mu === undefined) return file;
  const wraps = [...present(file.cords?.[index], 'the cord').path.entries()].filter(
    ([, { round }]) => round !== undefined,
  );
  const fixed = wraps.filter(([, { on }]) => on === undefined);
  const rough = fixed.length
    ? fixed
    : wraps.filter(([, { on }]) => file.bodies.some(({ id, rigid }) => rigid && id === on));
  if (stroke.done !== false && rough.length === 0)
    refuse('Friction μ: the cord runs round no peg or wheel that it could rub on.');
  return rough.reduce((next, [i]) => withStop(next, ['cords', index, 'path', i], { mu }), file);
}

export function threaded(given: Stroke): Made {
  const [start = ORIGIN, end = start] = given.points;
  const { bodies, pegs, cords = [] } = given.file;
  // On an empty page, the first cord ties a knot.
  const isBlank = bodies.length + cords.length === 0 && !pegs && !given.file.ground?.length;
  const stroke: Stroke = isBlank
    ? { ...given, file: { ...given.file, bodies: [{ id: 'knot', shape: 'knot', at: toPlace(start) }] } }
    : given;
  const sketch = sketchOf(stroke.file);
  const belt = asBelt({ start, bends: stroke.bends ?? [], slack: stroke.slack }, wheelsIn(sketch), end);
  const bends = belt ?? taut(stroke.bends ?? [], [start, end]);
  if (bends.length === 0 && distance(start, end) === 0) refuse('Click the cord’s other end.');
  const { path, headings } = laid(stroke, bends, belt ? undefined : [start, end]);
  const id = freshName(namesOf(stroke.file, 'force'), ...(bends.length ? ['T', 'S'] : []), 'T1');
  const cord: FileCord = { id, ...(belt && { closed: true }), path };
  const isThreaded = (peg: string): boolean =>
    bends.some(({ wheel: { part } }) => part.kind === 'peg' && part.id === peg);
  let file = withPegs(
    { ...stroke.file, cords: [...cords, cord] },
    (pegs ?? []).filter((peg) => !isThreaded(peg.id)),
  );
  const bare = bends.filter(
    ({ wheel }, i) => isBare(sketch, wheel) && !bends.slice(0, i).some((bend) => sameWheel(bend.wheel, wheel)),
  );
  for (const bend of bare) {
    const [at, { part }] = [bends.indexOf(bend), bend.wheel];
    const wrap = { kind: 'force', id: `${id}.wrap${at + 1}` } as const;
    const named = part.kind === 'peg' ? withNameKept(file, wrap, part.id) : file;
    file = mounted(
      named,
      wrap,
      belt || isDriven(sketch, bend.wheel) ? 'shaft' : mountFor(bend, present(headings[at], 'a wrap')),
    ).file;
  }
  const isLoose = ({ point: centre }: Site): boolean =>
    bends.some(
      ({ wheel }) =>
        distance(wheel.centre, centre) === 0 &&
        !sketch.problem.forces.some(({ wrap, on, normal, by }) =>
          wrap
            ? distance(wrap.centre, centre) === 0
            : [on, by].includes(wheel.stop.on ?? '?') && (normal !== undefined || by !== undefined),
        ),
    );
  if (!belt) file = withTurns(stroke.free ? file : withStrandsSquared(file, id, isLoose), id, bends);
  const sized = bends.length ? resized(sketchOf(file)) : file;
  file = withEndsFinished(stroke, withTyped(stroke, withCeilings(sized, id), cords.length), id);
  const pulleys = bare
    .map(({ wheel }) => wheel.part.id)
    .filter((name) => /^disc\d*$/.test(name) && namesOf(file, 'body').includes(name));
  for (const name of pulleys)
    file = rename(file, { kind: 'body', id: name }, freshName(namesOf(file, 'body'), 'pulley'));
  return { file, part: partsOfCord(cord)[0] };
}
