import { hasLine, hasSurface, isGiven, isMember, isMoment, sticks } from '../problem/force';
import type { Place, Problem } from '../problem/model';
import { present } from '../text';
import { eliminate } from './eliminate';
import type { Equation } from './equations';
import { combine, type Form } from './form';
import { cos, sin } from './trig';

export interface Mechanism {
  /** Bars that turn against all their neighbours, and joints at which bars turn against each other. */
  bars: string[];
  hinges: string[];
}

/** How a truss can move with no bar changing its length and no support giving way, if it can. */
export function mechanismOf({ bodies, forces }: Problem): Mechanism | undefined {
  const joints = new Map(bodies.map((body, index) => [body.id, { ...body, index }]));
  const motion = (id: string, angle: number): Form => {
    const { index } = present(joints.get(id), id);
    return new Map([
      [2 * index, cos(angle)],
      [2 * index + 1, sin(angle)],
    ]);
  };
  const relative = (on: string, by: string | undefined, angle: number): Form =>
    by === undefined ? motion(on, angle) : combine([-1, motion(on, angle)], [1, motion(by, angle)]);
  const equations = forces.flatMap((force): Equation[] => {
    if (isGiven(force) || isMoment(force)) return [];
    const held = hasLine(force) ? [force.angle] : hasSurface(force) && !sticks(force) ? [force.normal] : [0, 90];
    return held.map((angle) => ({ body: force.on, load: 0, form: relative(force.on, force.by, angle) }));
  });
  const { space } = eliminate(equations, 2 * bodies.length, new Set());
  if (space.freedom === 0) return undefined;

  const placeOf = (id: string): Place => joints.get(id)?.at ?? { x: 0, y: 0 };
  const bars = forces.filter(isMember).map(({ id, on, by, angle }) => {
    const length = Math.hypot(placeOf(by).x - placeOf(on).x, placeOf(by).y - placeOf(on).y);
    // Any mixture of the free motions will do, so long as it is no special one.
    const across = space
      .rowOf(relative(on, by, Number(angle) + 90))
      .reduce((sum, value, i) => sum + value * Math.sqrt(i + 1.5), 0);
    return { id, ends: [on, by], turn: across / length };
  });
  const tolerance = 1e-7 * Math.max(...bars.map(({ turn }) => Math.abs(turn)));
  const meeting = new Map(bodies.map(({ id }) => [id, [] as typeof bars]));
  for (const bar of bars) for (const end of bar.ends) meeting.get(end)?.push(bar);
  const turnsWith = (a: (typeof bars)[number], b: (typeof bars)[number]): boolean =>
    Math.abs(a.turn - b.turn) <= tolerance;
  const isBraced = (bar: (typeof bars)[number]): boolean =>
    bar.ends.every((end) => meeting.get(end)?.some((other) => other !== bar && turnsWith(bar, other)));
  const hinges = [...meeting]
    .filter(([, [first, ...rest]]) => first && rest.some((other) => !turnsWith(first, other)))
    .map(([id]) => id);
  return { hinges, bars: hinges.length ? bars.filter((bar) => !isBraced(bar)).map(({ id }) => id) : [] };
}
