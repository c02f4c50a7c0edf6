import { dot, leftOf, type ScreenVec, step, type Vec } from '../../../geometry/vec';
import type { Force } from '../../problem/force';
import type { Problem } from '../../problem/model';
import { forceName } from '../../text';
import { forceArrow, hatchedSurface, spotsBeyond } from '../drafting';
import type { BodyFigure } from './figures';
import type { Stage } from './stage';

// The textbook's symbols for what holds a beam or a truss.

/** Shares of a symbol's depth: half its triangle's base, and the radius of a wheel. */
const [HALF, WHEEL] = [0.55, 0.15];

export const isStructural = ({ studies }: Problem, { body }: BodyFigure): boolean =>
  Boolean(body.joint) || studies.some((study) => study.type === 'beam' && study.body === body.id);

/** From the point that is held to the ground, in pixels. */
const depthOf = ({ pen, layout }: Stage): number =>
  Math.min(pen.px(30), Math.max(pen.px(19), pen.pixels(0.46 * layout.unit)));

/** A triangle that stands on the ground, or on two wheels if it `rolls`. Returns the two ends of that ground. */
export function drawTrestle(stage: Stage, at: ScreenVec, side: Vec, rolls: boolean): [ScreenVec, ScreenVec] {
  const [{ pen }, depth, across] = [stage, depthOf(stage), leftOf(side)];
  const point = (down: number, along: number): ScreenVec => step(step(at, side, down * depth), across, along * depth);
  const base = rolls ? 1 - 2 * WHEEL : 1;
  const style = { stroke: 'ink', width: 1.1, fill: 'paper' } as const;
  pen.path([at, point(base, HALF), point(base, -HALF)], style, true);
  for (const along of rolls ? [-0.3, 0.3] : []) pen.circle(point(1 - WHEEL, along), WHEEL * depth, style);
  const ground: [ScreenVec, ScreenVec] = [point(1, -0.85), point(1, 0.85)];
  hatchedSurface(pen, ...ground, side);
  return ground;
}

/** A support's force, drawn `away` from the point that it holds. It starts beyond the symbol, if that is in its way. */
export function drawHeld(stage: Stage, force: Force, at: ScreenVec, felt: Vec, away: Vec, side: Vec): void {
  const { pen, progress, scene } = stage;
  const through = scene.apart ? 0 : dot(away, side);
  const near = step(at, away, through > 0.75 ? (depthOf(stage) + pen.px(10)) / through : pen.px(5));
  const far = step(near, away, Math.max(pen.px(30), 0.62 * stage.reach));
  const [ink, pulls] = [progress.arrowInk(force), dot(felt, away) > 0];
  forceArrow(pen, pulls ? near : far, pulls ? far : near, progress.arrowKind(force), ink);
  pen.label([forceName(force.id)], spotsBeyond(far, near), { ink });
}
