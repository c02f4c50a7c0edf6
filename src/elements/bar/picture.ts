import { distance, negate, type ScreenVec, step, sub, unit, type Vec } from '../../../geometry/vec';
import { barStyle, forceArrow, spotsAlong } from '../../figure/drafting';
import type { ForcePicture } from '../../figure/space/element';
import type { Stage } from '../../figure/space/stage';
import type { Force } from '../../problem/force';
import { amountOf, forceName, formatNumber, joined, jointLetter, present } from '../../text';

/** With more bars than this, a bar's label is left to the table. */
const MOST_LABELLED = 60;

/** A bar of a truss. Pulled apart, it is an arrow on each of its joints. */
function beneath(stage: Stage, bar: Force & { by: string }): void {
  const { pen, scene, layout, progress } = stage;
  const placeOfJoint = (id: string): ScreenVec => stage.at(id, present(layout.figures.get(id)?.body.at, id));
  const [from, to] = [placeOfJoint(bar.on), placeOfJoint(bar.by)];
  const value = progress.isFound(bar) ? scene.results[bar.id] : undefined;
  const style = value === undefined ? ({ stroke: 'ground', width: 2.2 } as const) : barStyle(value);
  const along = unit(sub(to, from));
  if (scene.apart) {
    const reach = Math.min(0.7 * stage.reach, 0.4 * distance(from, to));
    const arrowOn = (joint: ScreenVec, way: Vec): void => {
      const [near, far] = [step(joint, way, pen.px(6)), step(joint, way, reach)];
      if (value === undefined) forceArrow(pen, near, far, 'unknown', style.stroke);
      else if (value !== 0) forceArrow(pen, value > 0 ? near : far, value > 0 ? far : near, 'found', style.stroke);
    };
    arrowOn(from, along);
    arrowOn(to, negate(along));
    pen.line(from, to, { stroke: 'faint', width: 1, dash: [2, 4] });
  } else pen.line(step(from, along, pen.px(5)), step(to, along, -pen.px(5)), style);
  if (scene.problem.forces.length > MOST_LABELLED) return;
  // The joints' letters already name most bars, and a long label would stray to another bar.
  const isNamed = [bar.on, bar.by].every((id) => bar.id.includes(jointLetter(id)));
  const figure = value === undefined ? [] : [amountOf(`${value > 0 ? '+' : ''}${formatNumber(value, 3)}`)];
  const text = joined([...(isNamed && figure.length ? [] : [forceName(bar.id)]), ...figure]);
  pen.label(text, spotsAlong(from, to).slice(0, 4), { ink: value === undefined ? 'muted' : style.stroke, minor: true });
}

export const barPicture: ForcePicture<Force & { by: string }> = { beneath };
