import { layChain } from '../../../geometry/closure';
import { defined } from '../../../geometry/defined';
import { lineAlong } from '../../../geometry/line';
import { tangentAlong } from '../../../geometry/tangent';
import { angleOf, type ForceVec, length, ORIGIN, type SpaceVec, turnBetween, unit } from '../../../geometry/vec';
import type { Force } from '../../problem/force';
import { countWord, forceList, formatAngle, joined, listOf, say, theBody } from '../../text';
import { sideMark } from '../closures/chain';
import type { Draft } from '../draft/draft';
import type { FrictionCircle } from '../draft/element';
import { freeBody, vectorsOf } from '../draft/free-body';
import { pointAt, ruledLine } from '../draft/shapes';
import { inSpace, type Mark, type Tried } from '../draft/steps';
import { reading } from '../draft/words';

// How the settling of tangents is shown: the first round, the tangents that it gives, and those that the rounds end on.

export interface Bearing {
  force: Force;
  circle: FrictionCircle;
}

/** One drawing of all the bodies, with each pin taken as a plain hinge at a point. */
export interface Round {
  hinges: SpaceVec[];
  drawn: Draft;
}

/** The least turn of a line that a drawing shows, in degrees. */
const VISIBLE = 0.1;
const ASIDE = { method: 'A first round', trial: true, aside: true, alone: true };

const vectorIn = ({ drawn }: Round, { force }: Bearing): ForceVec => drawn.vectors.get(force.id) ?? ORIGIN;
const loadedIn = (round: Round, pins: Bearing[]): Bearing[] => pins.filter((pin) => length(vectorIn(round, pin)) > 0);

function linesOf(round: Round, pins: Bearing[], through: (pin: Bearing) => SpaceVec): Mark[] {
  return loadedIn(round, pins).flatMap((pin) =>
    [ruledLine('action', lineAlong(through(pin), vectorIn(round, pin))), pointAt(through(pin))].map((shape) => ({
      ...inSpace(pin.force.on, shape, pin.force.id),
      passing: true,
    })),
  );
}

function polygonsOf(draft: Draft, { drawn }: Round, bodies: string[], title: string): Mark[] {
  return bodies.flatMap((id) => {
    const { known, name } = freeBody(drawn, [id]);
    const panel = draft.addPanel(say`${title}: ${name}`, true);
    const corners = layChain(ORIGIN, vectorsOf(known));
    return known.map((load, i) => sideMark(drawn, panel, load, defined(corners[i]), load.vector));
  });
}

export function showFirstRound(draft: Draft, pins: Bearing[], bodies: string[], round: Round, guessed: boolean): void {
  const names = forceList(pins.map(({ force }) => force.id));
  const hingeOf = (pin: Bearing): SpaceVec => defined(round.hinges[pins.indexOf(pin)]);
  const tangentOf = (pin: Bearing) => tangentAlong(pin.circle, vectorIn(round, pin));
  const touching = loadedIn(round, pins).map((pin): [string, Tried] => [
    pin.force.id,
    { along: unit(vectorIn(round, pin)) },
  ]);
  const readings = pins.map(({ force }) => {
    const [sign, body = force.on] = bodies.includes(force.on) ? [1, force.on] : [-1, force.by];
    return say`${reading(round.drawn, force, false, sign)}${force.by === undefined ? [] : say` on ${theBody(body)}`}`;
  });
  const several = pins.length > 1;
  const start = guessed
    ? say`through a guessed point of ${several ? 'each' : 'its'} friction circle`
    : say`through the ${several ? 'centres of their pins' : 'centre of its pin'}, as if there were no friction`;
  draft.on(bodies).record(() => ({
    ...ASIDE,
    text: say`For a first round, take ${names} ${start}. The polygons close with ${listOf(readings)}.`,
    reason: say`A tangent needs a direction, and none is known yet. This round gives the directions roughly; it is drawn by the same steps as the last round, which follows in full.`,
    marks: [...polygonsOf(draft, round, bodies, 'First round'), ...linesOf(round, pins, hingeOf)],
  }));
  draft.on(bodies).record(() => ({
    ...ASIDE,
    continues: true,
    text: say`Slide the ${several ? 'line of each of' : 'line of'} ${names} parallel to itself, until it touches its friction circle on the side that resists the turn. Mark where it touches.`,
    reason: joined(loadedIn(round, pins).map((pin) => pin.circle.whySide(1, tangentOf(pin), false))),
    marks: linesOf(round, pins, (pin) => tangentOf(pin).through),
    tried: new Map(touching),
  }));
}

/** `rounds` are those after the first, and the last has settled. */
export function showSettled(draft: Draft, pins: Bearing[], bodies: string[], first: Round, rounds: Round[]): void {
  const all = [first, ...rounds];
  const swings = rounds.map((round, i) =>
    Math.max(
      0,
      ...loadedIn(round, pins).map((pin) =>
        Math.abs(turnBetween(angleOf(vectorIn(defined(all[i]), pin)), angleOf(vectorIn(round, pin)))),
      ),
    ),
  );
  const seen = Math.max(1, swings.findLastIndex((swing) => swing >= VISIBLE) + 1);
  const last = defined(all.at(-1));
  const more = seen > 1 ? `After ${countWord(seen - 1)} more like it,` : 'After that,';
  draft.on(bodies, 'Repeated trials').record(() => ({
    text: say`Draw it again through the marked ${pins.length > 1 ? 'points' : 'point'}: no line turns by more than ${formatAngle(swings[0] ?? 0)}. ${more} a pencil shows no change, and this is the settled figure.`,
    reason: say`A small turn of a line hardly moves the point where it touches its circle, so the rounds settle quickly. The steps that follow draw the last round in full, with each force through the point where it now touches.`,
    marks: [
      ...polygonsOf(draft, last, bodies, 'Settled'),
      ...linesOf(last, pins, ({ force }) => defined(draft.hinges.get(force.id))),
    ],
    aside: true,
    alone: true,
    aimed: pins.map(({ force }) => force.id),
  }));
}
