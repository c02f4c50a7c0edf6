import { direction, type ScreenVec, step } from '../../../geometry/vec';
import type { Pen } from '../pen';
import type { Stage } from './stage';

/** A post that does not turn, in section. */
export function drawPeg(pen: Pen, centre: ScreenVec, radius: number): void {
  pen.circle(centre, radius, { stroke: 'ink', width: 1.4, fill: 'steel' });
  const count = Math.min(60, Math.floor(radius / pen.px(7)));
  const strokes = Array.from({ length: 2 * count + 1 }, (_, i) => {
    const offset = (i - count) * pen.px(7);
    const half = Math.sqrt(Math.max(0, radius ** 2 - offset ** 2));
    return [-half, half].map((run) => step(step(centre, direction(135), offset), direction(45), run));
  });
  pen.hatch(strokes.flat(), { stroke: 'faint', width: 0.9 });
}

/** The pegs that no cord runs round. */
export function drawBarePegs(stage: Stage): void {
  const { pen, scene } = stage;
  for (const { id, centre, radius } of scene.problem.pegs ?? [])
    pen.within({ part: { kind: 'peg', id } }, () => drawPeg(pen, pen.at(centre), stage.pixels(radius)));
}
