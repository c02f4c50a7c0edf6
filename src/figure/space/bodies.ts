import { boxAround, cutOff, distanceToSegment, edgesOf, outwardNormal, overlaps } from '../../../geometry/polygon';
import type { ScreenVec, SpaceVec } from '../../../geometry/vec';
import { angleOf, distance, leftOf, lerp, negate, step, sub, sum, vec } from '../../../geometry/vec';
import { isApplied } from '../../problem/force';
import { remembered } from '../../problem/remembered';
import { bodyName, jointLetter } from '../../text';
import { arcPoints } from '../arcs';
import { spotsAlong, spotsAround, UP } from '../drafting';
import type { Spot } from '../labels';
import type { Ink } from '../palette';
import type { Pen } from '../pen';
import type { BodyFigure, Form } from './figures';
import { boxOf, covers } from './figures';
import type { Stage } from './stage';

const EDGE = { stroke: 'ink', width: 1.4 } as const;
export const ROPE = { stroke: 'ground', width: 1.5 } as const;

/** Outlining every member first and filling them afterwards joins them into one piece. */
function drawBars(
  pen: Pen,
  paths: ScreenVec[][],
  width: number,
  fill: Ink,
  bosses: { at: ScreenVec; radius: number }[],
): void {
  const { magnify } = pen.view;
  for (const path of paths) pen.path(path, { stroke: 'ink', width: width / magnify + 2 * EDGE.width });
  for (const { at, radius } of bosses) pen.circle(at, radius + pen.px(EDGE.width), { fill: 'ink' });
  for (const path of paths) pen.path(path, { stroke: fill, width: width / magnify });
  for (const { at, radius } of bosses) pen.circle(at, radius, { fill });
}

function drawDisc(pen: Pen, centre: ScreenVec, radius: number, spokes: boolean, fill: Ink): void {
  pen.circle(centre, radius, { ...EDGE, fill });
  if (!spokes) return;
  for (let angle = 30; angle < 360; angle += 60) {
    const outer = arcPoints(centre, 0.82 * radius, angle + 5, 50);
    const window = [...outer, ...arcPoints(centre, 0.5 * radius, angle + 52, -44)];
    pen.path(window, { stroke: 'ground', width: 1, fill: 'paper' }, true);
  }
}

/** A drawer from above: its walls, and a knob wherever it is pulled. */
function drawTray({ pen, scene, layout }: Stage, figure: BodyFigure, corners: ScreenVec[], centre: ScreenVec): void {
  const wall = 0.11 * layout.unit * pen.view.camera.zoom;
  const floor = edgesOf(corners).reduce(
    (left, edge) => cutOff(left, step(edge[0], outwardNormal(edge), -wall), outwardNormal(edge)),
    corners,
  );
  pen.path(floor, { stroke: 'ground', width: 1, fill: 'steel' }, true);
  for (const force of scene.problem.forces) {
    if (!isApplied(force) || force.on !== figure.body.id || !force.at) continue;
    const at = step(centre, sub(force.at, figure.centre), pen.view.camera.zoom);
    const front = edgesOf(corners).find((edge) => distanceToSegment(edge, at) < 1);
    if (front) pen.circle(step(at, outwardNormal(front), 0.8 * wall), 0.8 * wall, { ...EDGE, fill: 'body' });
  }
}

const extentOf = remembered((figure: BodyFigure) =>
  boxOf([figure], figure.form.kind === 'bars' ? figure.form.width : 0),
);

function nameSpots(stage: Stage, form: Form, centre: ScreenVec, at: (point: SpaceVec) => ScreenVec): Spot[] {
  if (form.kind === 'knot') return spotsAround(centre, 20, 8);
  if (form.kind === 'bars') {
    const members = form.paths.map((path) =>
      (path.length > 2 ? path.slice(Math.floor(path.length / 2) - 1) : path).slice(0, 2).map(at),
    );
    return members
      .flatMap(([from = centre, to = centre]) => spotsAlong(from, to, vec(0, -1)))
      .map(({ at: point, side }) => ({ at: side ? step(point, side, stage.pixels(form.width) / 2) : point, side }));
  }
  const corners =
    form.kind === 'polygon'
      ? form.corners.map(at)
      : arcPoints(centre, stage.pixels(form.radius), 45, 360).filter((_, i) => i % 8 === 0);
  const inside = corners
    .toSorted((a, b) => b.y - a.y)
    .flatMap((corner) => [0.55, 0.4].map((share) => ({ at: lerp(centre, corner, share) })));
  const outside = edgesOf(corners).flatMap(([from, to]) =>
    spotsAlong(from, to, sub(from, centre)).filter((_, i) => i > 8 || i === 4 || i === 5),
  );
  const near = boxAround(
    corners.map((corner) => stage.placeAt(corner)),
    stage.pen.px(14) / stage.pixels(1),
  );
  // A name on another body would be taken for that body's.
  const others = [...stage.layout.figures.values()].filter(
    (other) => other.form !== form && overlaps(extentOf(other), near),
  );
  const own = form.kind === 'polygon' && form.wedge ? [{ at: centre }, ...inside] : inside;
  if (stage.scene.apart || others.length === 0) return [...own, ...outside];
  // A label may slide along the side that it stands off. Inside, that is to be the body's longest.
  const clear = outside.filter(({ at: point, side = UP }) =>
    [-24, 0, 24].every((slide) => {
      const place = stage.placeAt(step(step(point, side, stage.pen.px(14)), leftOf(side), stage.pen.px(slide)));
      return !others.some((figure) => covers(figure, place));
    }),
  );
  const [longest = [centre, centre] as const] = edgesOf(corners).sort((a, b) => distance(...b) - distance(...a));
  const side = outwardNormal(longest);
  const standOff = stage.pen.px(15 + 11 * Math.abs(side.x));
  return [...own.map((spot) => ({ at: step(spot.at, side, -standOff), side })), ...clear];
}

export function drawBody(stage: Stage, figure: BodyFigure, index: number): void {
  const { pen, scene, layout } = stage;
  const { body, form } = figure;
  const at = (point: SpaceVec): ScreenVec => stage.at(body.id, point);
  const centre = at(figure.centre);
  const fill = index % 2 ? 'otherBody' : 'body';
  if (form.kind === 'polygon') pen.path(form.corners.map(at), { ...EDGE, fill }, true);
  if (form.kind === 'polygon' && form.tray) drawTray(stage, figure, form.corners.map(at), centre);
  if (form.kind === 'disc') drawDisc(pen, centre, stage.pixels(form.radius), form.spokes, fill);
  if (form.kind === 'knot') pen.circle(centre, pen.px(5), { ...EDGE, fill });
  if (form.kind === 'bars') {
    const [paths, width] = [form.paths.map((path) => path.map(at)), Math.max(pen.px(4), stage.pixels(form.width))];
    const bosses = scene.problem.forces.flatMap((force) => {
      const pin = force.fastens === 'point' ? figure.anchors.get(force.id) : undefined;
      const shaft = stage.pixels(stage.shaftOf(force));
      return pin ? [{ at: at(pin), radius: Math.max(0.62 * width, shaft + Math.max(0.3 * width, 0.22 * shaft)) }] : [];
    });
    if (form.chord) pen.path(paths[0] ?? [], { stroke: 'muted', width: 1, dash: [6, 5] });
    // An outline that shows through its faded fill would darken the whole member.
    else if (stage.isGhost(body.id))
      for (const path of paths) pen.path(path, { stroke: 'ground', width: width / pen.view.magnify });
    // A pinned end needs its boss.
    else if ((bosses.length && !form.rungs) || !scene.pictures.drafting.drawLeaning?.(stage, figure, width, fill))
      drawBars(pen, paths, width, fill, bosses);
  }
  const bars = layout.barsAt.get(body.id) ?? [];
  if (body.joint)
    pen.label([jointLetter(body.id)], spotsAround(centre, angleOf(negate(sum(bars))) + 40, pen.px(5)), { minor: true });
  else if (layout.figures.size > 1)
    pen.label([bodyName(body.id)], () => nameSpots(stage, form, centre, at), { ink: 'muted', minor: true });
}
