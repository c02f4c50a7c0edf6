import { boxAround, sizeOf } from '../../geometry/polygon';
import { add, distance, vec } from '../../geometry/vec';
import { frictionCircle } from '../elements/pin/circle';
import type { WorldVec } from '../figure/camera';
import { inDiagram } from '../figure/diagram';
import type { Stroke, Surface } from '../practice/attempt';
import { nextHand, typedArrow } from '../practice/guide';
import type { Hand, Handiwork } from '../practice/instruments';
import { givenPoints } from '../practice/scene';
import { tangentPoints } from '../practice/space/guide';
import type { Desk } from './desk';
import { type FreeBody, knownVector, sidesNow, strokesOf } from './free-bodies';

// Small courtesies to whoever draws. They use the givens and the strokes, and never an answer.

export const bodyInHand = ({ bodies }: Desk, { on }: Hand): FreeBody | undefined => bodies.find(({ id }) => id === on);

/** The instrument and the force that a body's polygon calls for next. */
export const handFor = (body: FreeBody, strokes: Stroke[]): Hand => ({
  ...nextHand({ sides: sidesNow(body, strokes) }, { strokes: strokesOf(body, strokes) }),
  on: body.id,
});

/** The polygon that was begun and is not closed, or else the one that has most hope of closing. */
export function nextBody({ check, strokes }: Desk): FreeBody | undefined {
  const rank = (body: FreeBody): number => {
    if (strokesOf(body, strokes).some(({ name }) => name !== undefined)) return -1;
    const sides = sidesNow(body, strokes);
    const sought = sides.filter(({ role }) => role === 'sought');
    const freedom = sought.reduce((total, { aimed, sized }) => total + 2 - Number(aimed) - Number(sized), 0);
    return sought.length === 0 || sought.length === sides.length ? 100 : Math.max(2, freedom) + sides.length / 100;
  };
  const open = check.polygons.filter(({ closes }) => !closes).map(({ body }) => body);
  return open.toSorted((a, b) => rank(a) - rank(b))[0];
}

export function firstHand(desk: Desk): Hand {
  const { status } = desk.check;
  const body = (status !== 'agrees' && status !== 'in part' && nextBody(desk)) || desk.bodies[0];
  return body ? handFor(body, desk.strokes) : { instrument: 'ruler' };
}

/** Works an instrument. A stroke that completes a stage of the polygon brings the next instrument to hand. */
export function worked(desk: Desk, hand: Hand, act: (now: Handiwork, sought: string[]) => Handiwork): Handiwork {
  const body = bodyInHand(desk, hand);
  const sought = (body?.sides ?? []).filter(({ given }) => !given).map(({ name }) => name);
  const next = act({ hand, strokes: desk.strokes }, sought);
  const ruled = next.strokes.length > desk.strokes.length ? next.strokes.at(-1) : undefined;
  // The line of a weight or of a wall will do for any force that is parallel to it.
  if (hand.held && ruled?.surface === 'paper' && !sought.includes(ruled.name ?? ''))
    next.strokes = next.strokes.with(-1, { ...ruled, name: hand.name });
  if (!body || next.strokes === desk.strokes || hand.instrument === 'eraser') return next;
  const [due, now] = [handFor(body, desk.strokes), handFor(body, next.strokes)];
  if (due.instrument === now.instrument && due.name === now.name) return next;
  const keepsProtractor = hand.instrument === 'protractor' && now.instrument === 'parallel';
  return { ...next, hand: keepsProtractor ? { ...now, instrument: 'protractor' } : now };
}

/** The arrow that a typed size and angle make: on from its polygon's last tip, or clear of the other polygons. */
export function typedSide({ strokes, scale }: Desk, hand: Hand): Stroke | undefined {
  const arrows = strokes.filter(({ kind }) => kind === 'arrow');
  const own = arrows.filter(({ on }) => on === hand.on);
  const arrow = hand.instrument === 'arrow' ? typedArrow({ strokes: own }, hand) : undefined;
  if (!arrow || own.length || arrows.length === 0) return arrow;
  const taken = boxAround(arrows.flatMap(({ from, to }) => [from, to]));
  const shift = vec(taken.max.x + 3 * scale + Math.abs(arrow.from.x), taken.min.y + sizeOf(taken).y / 2);
  return { ...arrow, from: add(arrow.from, shift), to: add(arrow.to, shift) };
}

/** Where the pencil catches besides on strokes: the problem's points, tangents from the stroke's start, and a known force's end. */
export function catches(desk: Desk, hand: Hand, surface: Surface): WorldVec[] {
  const { scene, strokes } = desk;
  const start = hand.anchor?.surface === surface ? hand.anchor.at : undefined;
  if (surface === 'paper') {
    const body = bodyInHand(desk, hand);
    const side = body?.sides.find(({ name }) => name === hand.name);
    const known = body && side && hand.instrument === 'arrow' ? knownVector(side, body, strokes) : undefined;
    return start && known ? [add(start, known)] : [];
  }
  const own = strokes.filter((each) => each.surface === 'space' && each.kind === 'circle');
  const circles = [
    ...own.map(({ from, to }) => ({ centre: inDiagram('space', from), arm: distance(from, to) })),
    ...scene.problem.forces.flatMap((force) => (force.at && frictionCircle(force)) || []),
  ];
  const corners = scene.sheet === undefined ? scene.problem.bodies.flatMap(({ outline = [] }) => outline) : [];
  return [...givenPoints(scene), ...corners, ...tangentPoints(circles, hand)];
}
