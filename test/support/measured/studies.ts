import { angleOf, cross, dot, leftOf, length, scale, sub, unit } from '../../../geometry/vec';
import { hueInk } from '../../../src/figure/palette';
import { demand, HAIR, isOn, isParallel, isSame, spanOf } from './sheet';

// One row for each question about a body. A list of readings means that one of them must be the result.

const [SHEAR, MOMENT] = [7, 5];

/** For each pole whose rays end on one line square to the beam, how far along the beam it stands from that line. */
function poleDistances(forces, axis) {
  const rays = forces.styled('muted', 0.9);
  return rays.flatMap((ray) => {
    const reach = (each) => -dot(spanOf(each), axis);
    const fan = rays.filter(({ from }) => isSame(from, ray.from));
    return fan.every((each) => Math.abs(reach(each) - reach(ray)) < HAIR) ? [reach(ray) / forces.zoom] : [];
  });
}

/** A diagram's corners, as distances along the beam and pixels above its base. */
function plotted({ points }, axis, zoom) {
  return points.map((point) => sub(point, points[0])).map((p) => ({ at: dot(p, axis) / zoom, up: cross(axis, p) }));
}

/** The shear diagram has no scale of its own, so it takes that of its greatest step: a force of the polygon. */
function greatestShear(paper, { body, start }, axis, corners) {
  const isAt = (a, b) => Math.abs(a - b) * paper.space.zoom < HAIR;
  const forces = paper
    .loadsOn(body)
    .filter(({ at }) => at)
    .map(({ at, vector }) => ({ at: dot(sub(paper.place(at), start), axis), size: cross(axis, vector) }));
  const steps = forces
    .map(({ at }) => {
      const there = corners.filter((corner) => isAt(corner.at, at));
      const size = forces.reduce((total, force) => total + (isAt(force.at, at) ? force.size : 0), 0);
      return { size, rise: there.length ? there.at(-1).up - there[0].up : 0 };
    })
    .sort((a, b) => Math.abs(b.size) - Math.abs(a.size));
  const tallest = Math.max(...corners.map(({ up }) => Math.abs(up)));
  if (tallest < HAIR) return 0;
  const gain = steps[0].rise / steps[0].size;
  for (const { size, rise } of steps)
    demand(gain > 0 && Math.abs(rise - gain * size) < HAIR, `the shear in ${body} does not step by its forces`);
  return tallest / gain;
}

/** A beam's piece of a diagram, which is the last area of that colour to be drawn for it. */
function diagramOf({ space, drawing }, { body }, hue) {
  const marks = drawing.steps.flatMap(({ marks, machine }) => (machine ? [] : marks));
  const index = marks.filter((mark) => mark.kind === 'area' && mark.hue === hue).findLastIndex(({ on }) => on === body);
  return space.shapes.filter(({ closed, fill, part }) => closed && fill === hueInk(hue) && !part)[index];
}

/** Each measured intercept of a beam, times each pole distance: the couples that a built-in end might take. */
export function couplesByIntercept({ space, forces, problem }, body) {
  const beam = problem.studies.find((study) => study.type === 'beam' && study.body === body);
  if (!beam) return [];
  const axis = unit(sub(beam.end, beam.start));
  return space.dimensions
    .filter((line) => isParallel(spanOf(line), leftOf(axis)))
    .flatMap((line) =>
      poleDistances(forces, axis).flatMap((pole) => [1, -1].map((way) => way * pole * space.measure(line))),
    );
}

function readBeam(paper, beam) {
  const { space, forces } = paper;
  const axis = unit(sub(beam.end, beam.start));
  const [shear, moment] = [SHEAR, MOMENT].map((hue) => diagramOf(paper, beam, hue));
  const corners = plotted(moment, axis, space.zoom);
  const intercepts = space.dimensions
    .filter((line) => isParallel(spanOf(line), leftOf(axis)))
    .map((line) => ({
      at: dot(sub(line.from, moment.points[0]), axis) / space.zoom,
      depth: -cross(axis, spanOf(line)) / space.zoom,
    }));
  const peak = (name, sense) => {
    const height = Math.max(...corners.map(({ up }) => sense * up));
    if (height < HAIR) return { [name]: 0, [`${name}At`]: 0 };
    const tops = corners.filter(({ up }) => sense * up > height - HAIR);
    const measured = intercepts.filter(({ at }) => tops.some((top) => Math.abs(top.at - at) * space.zoom < HAIR));
    return {
      [name]: measured.flatMap(({ depth }) => poleDistances(forces, axis).map((pole) => pole * depth)),
      [`${name}At`]: measured.map(({ at }) => at),
    };
  };
  return {
    ...peak('sagging', 1),
    ...peak('hogging', -1),
    shear: greatestShear(paper, beam, axis, plotted(shear, axis, space.zoom)),
  };
}

function readCable(paper, { body, pins }) {
  const [left, right] = pins.map(({ id }) => paper.loadsOn(body).find((load) => load.id === id).vector);
  const { points } = paper.space.styled('ink', 2.6).find(({ part }) => !part);
  const strings = points.slice(1).map((to, i) => sub(to, points[i]));
  const rays = [left, ...paper.forces.styled('muted', 0.9).map(spanOf), right];
  demand(
    strings.length === rays.length && strings.every((string, i) => isParallel(string, rays[i])),
    `the strings of ${body} are not parallel to its rays`,
  );
  return { thrust: -left.x };
}

function resultantOn(sheet) {
  const arrow = sheet.styled('muted', 1.6).findLast(({ kind }) => kind === 'arrow');
  demand(arrow, 'no resultant is drawn to read');
  return arrow;
}

function readResultant({ forces, space }, { body }) {
  const [side, line, arm] = [resultantOn(forces), resultantOn(space), space.dimensions.at(-1)];
  const vector = scale(spanOf(side), 1 / forces.zoom);
  demand(isSame(unit(spanOf(line)), unit(vector)) && isOn(line, arm.to), `the resultant on ${body} is off its line`);
  return {
    resultant: length(vector),
    direction: angleOf(vector),
    arm: space.measure(arm),
    turning: cross(spanOf(arm), vector) / space.zoom,
  };
}

/** `closing` gives a side that is no force of the body, and yet closes its polygon. `open` allows sides in none. */
export const STUDIES = {
  beam: {
    read: readBeam,
    // A beam with slanting loads has a second load line, of their parts that are square to it.
    open: (side, vector, { start, end }) => {
      const across = leftOf(unit(sub(end, start)));
      const part = scale(across, dot(vector, across));
      return side.speck ? length(part) < 1 : isSame(spanOf(side), part);
    },
  },
  cable: { read: readCable },
  resultant: {
    read: readResultant,
    closing: (forces) => {
      const { from, to } = resultantOn(forces);
      return { from: to, to: from };
    },
  },
};
