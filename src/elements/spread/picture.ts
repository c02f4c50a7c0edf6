import { direction, distance, lerp, negate, type ScreenVec, step } from '../../../geometry/vec';
import { spotsAlong } from '../../figure/drafting';
import { nameOf, ofForce, stating } from '../../figure/givens/wording';
import type { ForcePicture } from '../../figure/space/element';
import type { Stage } from '../../figure/space/stage';
import { forceName, type Mention, numberAmount, say } from '../../text';
import type { Spread } from './schema';

/** A spread load as its diagram: a row of arrows under a line. */
function draw(stage: Stage, force: Spread): void {
  const [{ pen, progress }, { span, intensity }] = [stage, force];
  const [ink, along] = [progress.inkOf(force.id), direction(force.angle)];
  const form = stage.layout.figures.get(force.on)?.form;
  const clearance = form?.kind === 'bars' ? stage.pixels(form.width) / 2 : 0;
  const ends = span.map((place) => stage.at(force.on, place)) as [ScreenVec, ScreenVec];
  const height = (intensity[0] * intensity[1] < 0 ? 0.8 : 0.5) * stage.reach * stage.stretchOf(force);
  const gain = height / (Math.max(...intensity.map(Math.abs)) || 1);
  // Each part stands on the face that it presses.
  const onFace = (share: number, sense: number): ScreenVec => step(lerp(...ends, share), along, -sense * clearance);
  const tailAt = (share: number, sense: number): ScreenVec =>
    step(onFace(share, sense), along, -gain * (intensity[0] + share * (intensity[1] - intensity[0])));
  const turn = intensity[0] * intensity[1] < 0 ? [intensity[0] / (intensity[0] - intensity[1])] : [];
  const [firstSense, lastSense] = [
    Math.sign(intensity[0] || intensity[1]) || 1,
    Math.sign(intensity[1] || intensity[0]) || 1,
  ];
  for (const [i, from] of [0, ...turn].entries()) {
    const [to = 1, sense] = [turn[i], i ? lastSense : firstSense];
    const outline = [tailAt(from, sense), tailAt(to, sense)];
    pen.path([onFace(from, sense), ...outline, onFace(to, sense)], { fill: ink, alpha: 0.1 }, true);
    pen.path(outline, { stroke: ink, width: 1.4 });
    const count = Math.min(60, Math.max(2, Math.round(((to - from) * distance(...ends)) / pen.px(22))));
    for (let k = 0; k <= count; k++) {
      const share = from + ((to - from) * k) / count;
      const [tail, tip] = [tailAt(share, sense), onFace(share, sense)];
      // However slight it is, its deepest end shows its sense.
      const isDeepest = turn.length > 0 && k === (i ? count : 0);
      const drawn = isDeepest ? step(tip, along, -sense * Math.max(distance(tail, tip), pen.px(12))) : tail;
      if (distance(drawn, tip) > pen.px(7)) pen.arrow(drawn, tip, { stroke: ink, width: 1.1 }, { head: 7 });
    }
  }
  const [start, end] = [onFace(0, firstSense), onFace(1, lastSense)];
  const tails = [tailAt(0, firstSense), tailAt(1, lastSense)] as const;
  const sizeAt = (end: 0 | 1): Mention =>
    progress.amount(intensity[end], 'force per length', [force.id, `intensity.${end}`]);
  const [first, second] = [sizeAt(0), sizeAt(1)];
  const sizes = first.id === second.id ? first : say`${numberAmount(intensity[0], first.basis)} to ${second}`;
  const { param } = nameOf(
    stage.scene,
    intensity[0] || intensity[1],
    ofForce(force, (twin) => twin.intensity[0] || twin.intensity[1]),
  );
  const states = {
    kind: 'force per length',
    key: 'intensity',
    force: force.id,
    value: intensity[0] || intensity[1],
    param,
  } as const;
  pen.label(stating(say`${forceName(force.id)}: ${sizes}`, states), spotsAlong(...tails, negate(along)), { ink });
  const [at, pivot] = Math.abs(intensity[0]) >= Math.abs(intensity[1]) ? [tails[0], start] : [tails[1], end];
  stage.handle(force, 'size', 'Load', at, { kind: 'stretch', field: 'intensity', pivot });
}

export const spreadPicture: ForcePicture<Spread> = { draw };
