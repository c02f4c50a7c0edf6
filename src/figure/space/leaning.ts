import { cutOff, type Segment } from '../../../geometry/polygon';
import type { OnScreen, ScreenVec, Vec } from '../../../geometry/vec';
import { direction, distance, dot, leftOf, lerp, step, sub, unit } from '../../../geometry/vec';
import { hasSurface, loadsByBody } from '../../problem/force';
import type { Ink } from '../palette';
import type { BodyFigure } from './figures';
import type { Stage } from './stage';

// A ladder, or a straight bar that stands on its end. Its ends are sawn off flush with what they rest on.

/** A surface at one end of the bar. `outward` points into it. */
type Stop = { end: number; outward: Vec };

/** A bar that lies flatter than this on a surface rests on its side. */
const LEAST_SINE = 0.15;

function stopsOf(stage: Stage, figure: BodyFigure, ends: Segment<OnScreen>, rungs: boolean): Stop[] {
  return (loadsByBody(stage.scene.problem).get(figure.body.id) ?? []).flatMap(({ force, sign }) => {
    // Any other surface is drawn clear of the bar.
    if (!hasSurface(force) || (!rungs && (force.ground ?? force.by) === undefined)) return [];
    const outward = direction(force.normal + (sign > 0 ? 180 : 0));
    const end = ends.findIndex((at) => distance(at, stage.anchor(force, figure)) < 0.5);
    const away = dot(unit(sub(...ends)), outward) * (end ? -1 : 1);
    return end >= 0 && away > LEAST_SINE ? [{ end, outward }] : [];
  });
}

/** Says whether the body is such a one. `width` is in pixels. */
export function drawLeaning(stage: Stage, figure: BodyFigure, width: number, fill: Ink): boolean {
  const [{ pen }, { form, body }] = [stage, figure];
  const [[first, second, bend] = [], branch] = form.kind === 'bars' ? form.paths : [];
  if (form.kind !== 'bars' || !first || !second || (!form.rungs && (bend || branch))) return false;
  const ends = [stage.at(body.id, first), stage.at(body.id, second)] as const;
  const [stops, along] = [stopsOf(stage, figure, ends, form.rungs), unit(sub(ends[1], ends[0]))];
  if (!form.rungs && stops.length === 0) return false;
  const across = leftOf(along);
  const sawn = (corners: ScreenVec[]): ScreenVec[] =>
    stops.reduce((left, { end, outward }) => cutOff(left, ends[end ? 1 : 0], outward), corners);
  const drawStrip = (from: number, to: number): void => {
    const corners = ends.flatMap((at, end) => {
      const past = stops.some((stop) => stop.end === end) ? 0.6 * width : 0.15 * width;
      const tip = step(at, along, end ? past : -past);
      return (end ? [from, to] : [to, from]).map((share) => step(tip, across, share * width));
    });
    pen.path(sawn(corners), { stroke: 'ink', width: 1.3, fill }, true);
  };
  if (!form.rungs) {
    drawStrip(-0.5, 0.5);
    return true;
  }
  const count = Math.max(3, Math.round(distance(...ends) / (1.25 * width)));
  for (let i = 1; i < count; i++) {
    const middle = lerp(...ends, i / count);
    const rung = [step(middle, across, -width / 2), step(middle, across, width / 2)] as const;
    const isClear = stops.every(({ end, outward }) => rung.every((at) => dot(sub(at, ends[end ? 1 : 0]), outward) < 0));
    if (isClear) pen.line(...rung, { stroke: 'ground', width: 2.2 });
  }
  drawStrip(-0.64, -0.36);
  drawStrip(0.36, 0.64);
  return true;
}
