import {
  angleOf,
  direction,
  distance,
  dot,
  leftOf,
  length,
  RADIANS,
  scale,
  step,
  sub,
  turnBetween,
  unit,
} from '../../../geometry/vec';
import { demand, HAIR, isParallel, isSame, spanOf } from './sheet';

// The rows for a cord's strands and wraps. Its wheels and its friction are taken from the file, and all else off the page.

const stopOf = ({ file }, cord, index) => file.cords.find(({ id }) => id === cord.id).path[index % cord.stops.length];

function ropeOf({ space }, id) {
  const rope = space.styled('muted', 2).find((shape) => shape.id === id && shape.kind === 'path');
  demand(rope, `${id} is not drawn`);
  return rope;
}

/** Assembled, a strand runs along its force, and touches each of its wheels on the side that the file asks for. */
function checkRope(paper, { id, strand }, vector) {
  const { space } = paper;
  const rope = ropeOf(paper, id);
  if (isSame(rope.from, rope.to)) return;
  demand(length(vector) === 0 || isParallel(spanOf(rope), vector), `${id} does not pull along its strand`);
  for (const [i, end] of [rope.from, rope.to].entries()) {
    const { radius = 0, side } = stopOf(paper, strand.cord, strand.index + i);
    const pixels = paper.given('length', radius) * space.zoom;
    const centre = step(end, leftOf(unit(spanOf(rope))), side === 'ccw' ? pixels : -pixels);
    const isWheel = (shape) =>
      shape.kind === 'circle' && isSame(shape.centre, centre) && Math.abs(shape.radius - pixels) < HAIR;
    demand(pixels < 4 || space.shapes.some(isWheel), `${id} is no tangent of its wheel`);
  }
}

function readStrand(paper, force, vector) {
  const { space } = paper;
  const [{ id, on, by }, arrows] = [force, space.arrows.filter((arrow) => arrow.id === force.id)];
  if (!space.apart) checkRope(paper, force, vector);
  if (length(vector) === 0) return {};
  for (const arrow of arrows) demand(isParallel(spanOf(arrow), vector), `${id} is drawn off its strand`);
  const pulls = (sign) => arrows.some((arrow) => sign * dot(spanOf(arrow), vector) > 0);
  demand(!space.apart || ((!on || pulls(1)) && (!by || pulls(-1))), `${id} does not pull on its body`);
  return {};
}

/** A wrap's spiral, as its apex, the two rays that bound it, and the angle between them. */
function fanOf({ forces }, id) {
  const own = forces.shapes.filter((shape) => shape.id === id && shape.kind === 'path');
  const [piece, spiral] = [own.find(({ closed }) => closed), own.findLast(({ closed, width }) => !closed && width > 2)];
  if (!piece || !spiral) return undefined;
  const [apex] = piece.points;
  const rays = spiral.points.map((point) => sub(point, apex));
  const turns = rays.slice(1).map((ray, i) => turnBetween(angleOf(rays[i]), angleOf(ray)));
  return { apex, rays, turns, piece, angle: Math.abs(turns.reduce((total, turn) => total + turn)) };
}

/** The side of a strand that stands on a fan's apex. It may have been moved into a lane of its own. */
const rayOf = ({ sides }, { apex }, id) =>
  sides.find(
    (side) =>
      side.id === id &&
      [side.from, side.to].some((end) =>
        side.speck
          ? distance(end, apex) < 1
          : Math.abs(dot(sub(end, apex), unit(spanOf(side)))) < HAIR && distance(end, apex) < 110,
      ),
  );

/** The sides that bound the fans, which belong to no body's polygon. */
export const fanSides = (paper) =>
  paper.problem.forces.flatMap(({ id, wrap }) => {
    const fan = wrap && fanOf(paper, id);
    return fan
      ? paper.sides.filter(
          (side) => [wrap.before, wrap.after].includes(side.id) && rayOf({ sides: [side] }, fan, side.id),
        )
      : [];
  });

/** The tensions that no polygon holds: on a fan, given, or passed on unchanged. */
export function readLooseStrands(paper) {
  const { problem, vectors, forces, file } = paper;
  const strands = problem.forces.filter(({ strand }) => strand);
  const along = (strand, size) =>
    vectors.has(strand.id) || vectors.set(strand.id, scale(direction(strand.angle), size));
  for (const side of fanSides(paper))
    if (!side.speck)
      along(
        strands.find(({ id }) => id === side.id),
        forces.measure(side),
      );
  for (const strand of strands.filter(({ strand }) => strand.index === 0)) {
    const { tension = '?' } = file.cords.find(({ id }) => id === strand.strand.cord.id);
    if (tension !== '?') along(strand, paper.given('force', tension));
  }
  for (const strand of strands) {
    const same = strands.find(({ id, cord }) => cord === strand.cord && vectors.has(id));
    if (same) along(strand, length(vectors.get(same.id)));
  }
}

function checkFan(paper, { id, wrap, friction }, fan, grip) {
  const { rays, turns, piece, apex } = fan;
  const rises = length(rays.at(-1)) > length(rays[0]) ? 1 : -1;
  for (const [i, turn] of turns.entries()) {
    const wanted = length(rays[i]) * Math.exp(rises * grip * Math.abs(turn) * RADIANS);
    demand(Math.abs(length(rays[i + 1]) - wanted) < HAIR, `the spiral of ${id} is not that of its friction`);
  }
  const [first, second] = piece.points.slice(1).map((tip) => sub(tip, apex));
  const [middle, chord] = [unit(step(unit(first), unit(second), 1)), unit(sub(second, first))];
  demand(
    Math.abs(Math.abs(dot(middle, chord)) - Math.sin(Math.atan(grip))) < 1e-6,
    `a reaction on ${id} does not lean at its angle of friction`,
  );

  const sides = [wrap.before, wrap.after].map((strand) => rayOf(paper, fan, strand));
  demand(sides.every(Boolean), `the fan of ${id} lacks a side`);
  const [low, high] = sides.map((side) => length(spanOf(side))).sort((a, b) => a - b);
  const [least, most] = [rays[0], rays.at(-1)].map(length).sort((a, b) => a - b);
  const room = sides.some(({ speck }) => speck) ? 1 : HAIR;
  demand(low > least - room && high < most + room, `the tensions at ${id} pass its spiral`);
  if (!friction.sense) return;
  demand(low < least + room && high > most - room, `the tensions at ${id} fall short of its spiral`);
  const [before, after] = sides.map((side) => length(spanOf(side)));
  demand(friction.sense * (after - before) > -room, `${id} is tight on the wrong side`);
}

function readWrap(paper, force) {
  const { id, wrap } = force;
  const { mu = 0, groove = 180, turns = 0, side } = stopOf(paper, wrap.cord, wrap.index);
  const grip = paper.given('number', mu) / Math.sin((paper.given('angle', groove) * RADIANS) / 2);
  const fan = fanOf(paper, id);
  const isIdle = [wrap.before, wrap.after].some((strand) => paper.results[strand] === 0);
  demand(fan || isIdle || grip * wrap.angle === 0, `${id} has no fan`);
  if (fan) checkFan(paper, force, fan, grip);
  if (paper.space.apart) return fan ? { '': fan.angle } : {};
  const ropes = [wrap.before, wrap.after].map((strand) => ropeOf(paper, strand));
  // An end that is tied on the rim leaves no strand to measure from, so the rope on the wheel is measured.
  if (ropes.some(({ from, to }) => isSame(from, to))) {
    const { points } = ropeOf(paper, id);
    const bends = points
      .slice(2)
      .map((point, i) => turnBetween(angleOf(sub(points[i + 1], points[i])), angleOf(sub(point, points[i + 1]))));
    return { '': Math.abs(bends[0]) * (points.length - 1) };
  }
  const [arriving, leaving] = ropes.map((rope) => angleOf(spanOf(rope)));
  const part = ((side === 'ccw' ? leaving - arriving : arriving - leaving) + 720 + 1e-7) % 360;
  return { '': part - 1e-7 + 360 * paper.given('number', turns) };
}

export const CORD_PARTS = {
  strand: { side: true, read: readStrand, arithmetic: ['alias', 'length'] },
  wrap: { read: readWrap },
};
