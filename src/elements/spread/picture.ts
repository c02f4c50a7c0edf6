import { direction, distance, lerp, negate, type ScreenVec, step } from '../../../geometry/vec';
import { spotsAlong } from '../../figure/drafting';
import { nameOf, ofForce, stating } from '../../figure/givens/wording';
import type { ForcePicture } from '../../figure/space/element';
import type { Stage } from '../../figure/space/stage';
import { forceName, formatNumber, say } from '../../text';
import type { Spread } from './schema';

/** A spread load as its diagram: a row of arrows under a line. */
function draw(stage: Stage, force: Spread): void {
  const [{ pen, progress }, { span, intensity }] = [stage, force];
  const [ink, along] = [progress.inkOf(force.id), direction(force.angle)];
  const form = stage.layout.figures.get(force.on)?.form;
  const clearance = form?.kind === 'bars' ? stage.pixels(form.width) / 2 : 0;
  const [start, end] = span.map((place) => step(stage.at(force.on, place), along, -clearance)) as [
    ScreenVec,
    ScreenVec,
  ];
  const height = 0.5 * stage.reach * stage.stretchOf(force);
  const gain = height / (Math.max(...intensity.map(Math.abs)) || 1);
  const tails = [step(start, along, -gain * intensity[0]), step(end, along, -gain * intensity[1])] as const;
  pen.path([start, ...tails, end], { fill: ink, alpha: 0.1 }, true);
  pen.line(...tails, { stroke: ink, width: 1.4 });
  const count = Math.min(60, Math.max(2, Math.round(distance(start, end) / pen.px(22))));
  for (let i = 0; i <= count; i++) {
    const [tail, tip] = [lerp(...tails, i / count), lerp(start, end, i / count)];
    if (distance(tail, tip) > pen.px(7)) pen.arrow(tail, tip, { stroke: ink, width: 1.1 }, { head: 7 });
  }
  const [first, second] = intensity.map((each) => progress.amount(each, 'force per length'));
  const sizes = first === second ? (first ?? '') : `${formatNumber(intensity[0])} to ${second}`;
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
