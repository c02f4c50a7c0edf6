import { direction, distance, dot, lerp, negate, step, sub, unit, type Vec } from '../../../geometry/vec';
import type { Applied, Body, Spread } from '../../problem/model';
import { formatNumber } from '../../text/number';
import { forceName, joined, jointLetter, say } from '../../text/phrase';
import { plainSymbol } from '../../text/symbol';
import { barStyle, forceArrow, spotsAlong } from '../drafting';
import type { Stage } from './stage';

/** With more bars than this, a bar's label is left to the table. */
const MOST_LABELLED = 60;

/** A bar of a truss. Pulled apart, it is an arrow on each of its joints. */
export function drawBar(stage: Stage, bar: Applied & { by: string }): void {
  const { pen, scene, layout, progress } = stage;
  const [from, to] = [bar.on, bar.by].map((id) => stage.at(id, layout.figures.get(id)?.body.at ?? { x: 0, y: 0 })) as [
    Vec,
    Vec,
  ];
  const value = progress.isFound(bar) ? scene.results[bar.id] : undefined;
  const style = value === undefined ? ({ stroke: 'ground', width: 2.2 } as const) : barStyle(value);
  const along = unit(sub(to, from));
  if (scene.apart) {
    const reach = Math.min(0.7 * stage.reach, 0.4 * distance(from, to));
    for (const [joint, way] of [
      [from, along],
      [to, negate(along)],
    ] as const) {
      const [near, far] = [step(joint, way, pen.px(6)), step(joint, way, reach)];
      if (value !== 0)
        forceArrow(
          pen,
          (value ?? 1) > 0 ? near : far,
          (value ?? 1) > 0 ? far : near,
          value === undefined ? 'unknown' : 'found',
          style.stroke,
        );
    }
    pen.line(from, to, { stroke: 'faint', width: 1, dash: [2, 4] });
  } else pen.line(step(from, along, pen.px(5)), step(to, along, -pen.px(5)), style);
  if (scene.problem.forces.length > MOST_LABELLED) return;
  // The joints' letters already name most bars, and a long label would stray to another bar.
  const isNamed = [bar.on, bar.by].every((id) => bar.id.includes(jointLetter(id)));
  const figure = value === undefined ? [] : [`${value > 0 ? '+' : ''}${formatNumber(value, 3)}`];
  const text = joined([...(isNamed && figure.length ? [] : [forceName(bar.id)]), ...figure]);
  pen.label(text, spotsAlong(from, to).slice(0, 4), { ink: value === undefined ? 'muted' : style.stroke, minor: true });
}

/** Whether a force on a joint is better drawn leaving it than arriving, so as to keep clear of the bars. */
export function leavesJoint({ layout }: Stage, joint: Body, along: Vec): boolean {
  const bars = layout.barsAt.get(joint.id) ?? [];
  const crowding = (way: Vec): number => Math.max(-1, ...bars.map((bar) => dot(bar, way)));
  return crowding(along) < crowding(negate(along)) - 1e-6;
}

/** A spread load as its diagram: a row of arrows under a line. */
export function drawSpread(stage: Stage, force: Applied, { from, to, intensity }: Spread): void {
  const { pen, scene, progress } = stage;
  const [ink, along] = [progress.inkOf(force.id), direction(Number(force.angle))];
  const form = stage.layout.figures.get(force.on)?.form;
  const clearance = form?.kind === 'bars' ? stage.pixels(form.width) / 2 : 0;
  const [start, end] = [from, to].map((place) => step(stage.at(force.on, place), along, -clearance)) as [Vec, Vec];
  const height = 0.5 * stage.reach * (scene.stretch?.force === force.id ? scene.stretch.factor : 1);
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
  pen.label(say`${forceName(force.id)}: ${sizes}`, spotsAlong(...tails, negate(along)), { ink });
  const [at, pivot] = Math.abs(intensity[0]) >= Math.abs(intensity[1]) ? [tails[0], start] : [tails[1], end];
  pen.handle({
    key: `size ${force.id}`,
    name: `Load ${plainSymbol(force.id)}`,
    at,
    force: force.id,
    grip: { kind: 'stretch', field: 'intensity', pivot },
  });
}
