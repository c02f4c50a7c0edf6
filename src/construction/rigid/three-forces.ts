import { crossingSine, lineThrough, meet, offsetFrom, type SpaceLine } from '../../../geometry/line';
import { parallelTangents, tangentsFrom } from '../../../geometry/tangent';
import { distance, leftOf, type SpaceVec, scale, step, type Vec } from '../../../geometry/vec';
import { capitalised, forceName, type Phrase, say, theBody } from '../../text';
import { layKnown } from '../closures/chain';
import { introduce } from '../closures/introduce';
import { measure } from '../closures/measure';
import { closePolygon } from '../closures/polygon';
import { WRONG_GUESS } from '../draft/admissible';
import type { Aim, Branches, Draft } from '../draft/draft';
import type { FrictionCircle } from '../draft/element';
import { findVector, NEGLIGIBLE } from '../draft/findings';
import { type Along, type FreeBody, freeBody, idsOf, lineName, loadScale, type Unaimed } from '../draft/free-body';
import { pointAt, tangentLine } from '../draft/shapes';
import { inSpace, type Mark } from '../draft/steps';
import { actionLine, lineOf } from './action-lines';
import { failConcurrent, findByClosingLine, lineOfAction, passesThrough } from './closing-line';
import { FUNICULAR, isOnPage } from './funicular';
import { asResultant, type Resultant, resultantOf } from './resultant';

// A rigid body held by one force of known line and one of known point: a lever, a ladder, a pulley.

interface Lever {
  body: FreeBody;
  along: Along;
  pin: Unaimed;
}

const CONCURRENT = 'Three concurrent forces';
/** Below this sine a force triangle is too flat to measure, and the funicular polygon takes over. */
const FLAT_TRIANGLE = 0.1;

const finish = (body: FreeBody, drafts: Branches): Branches =>
  drafts?.map((draft) => {
    if (!draft.failure) draft.finished.add(body.key);
    return draft;
  });

function aim(draft: Draft, { force, sign }: Unaimed, felt: Vec, sense?: Aim['sense']): void {
  draft.aims.set(force.id, { direction: scale(felt, sign), sense });
}

function byFunicular(draft: Draft, { body, along, pin }: Lever, pivot: SpaceVec, from: Phrase): Branches {
  const found = findByClosingLine(draft, body, along, pivot, from);
  if (!found) return undefined;
  findVector(draft, pin, found.rest, loadScale(body));
  const lead = say`Join that corner back to the start.`;
  return finish(body, [measure(draft, body, found.chain, [along, pin], { lead, method: FUNICULAR })]);
}

function markMeeting(draft: Draft, body: FreeBody, load: Resultant, along: Along, meeting: SpaceVec | undefined): void {
  const name = lineName(along);
  const near = isOnPage(body, meeting);
  const reach = near ? [meeting] : [];
  const elsewhere = meeting ? 'meet far off the page' : 'are parallel: they meet at infinity';
  draft.on(body.ids, CONCURRENT).record(() => ({
    text: near
      ? say`Extend the lines of ${load.name} and ${name} until they meet.`
      : say`The lines of ${load.name} and ${name} ${elsewhere}.`,
    reason: say`Three forces in equilibrium pass through one point, or else one of them would turn the body about the point where the others meet.`,
    marks: [
      actionLine(body, lineOf(load), reach, load.force),
      actionLine(body, lineOfAction(along), reach, along.force.id),
      ...reach.map((at) => inSpace(body.home, pointAt(at))),
    ],
  }));
}

function withoutFriction(before: Draft, body: FreeBody, along: Along, whole: Unaimed): Branches {
  if (passesThrough(body, along, whole.at)) return failConcurrent(before, body, whole.at);
  const draft = before.fork();
  const name = forceName(whole.force.id);
  const [load] = body.known;
  const meeting =
    load && body.known.length === 1 && body.couples.length === 0 ? meet(lineOf(load), lineOfAction(along)) : undefined;
  const line = isOnPage(body, meeting) ? lineThrough(whole.at, meeting) : undefined;
  if (!load || !meeting || !line || crossingSine(line.along, along.direction) < FLAT_TRIANGLE) {
    return byFunicular(draft, { body, along, pin: whole }, whole.at, say`the point where ${name} acts`);
  }
  introduce(draft, body);
  markMeeting(draft, body, asResultant(load), along, meeting);
  aim(draft, whole, line.along);
  draft.on(body.ids, CONCURRENT).record(() => ({
    text: say`Join that point to where ${name} acts. This is the line of ${name}.`,
    reason: say`The third force must pass through the same point, and two points fix a line.`,
    marks: [actionLine(body, line, [meeting], whole.force.id)],
    aimed: [whole.force.id],
  }));
  return finish(body, closePolygon(draft, freeBody(draft, body.ids)));
}

interface Tangents {
  circle: FrictionCircle;
  lines: SpaceLine[];
  meeting?: SpaceVec;
}

/** Two points of a line, this far to either side of `middle`. */
const eitherSide = (middle: SpaceVec, { along }: SpaceLine, far: number): SpaceVec[] =>
  [-far, far].map((run) => step(middle, along, run));

function onTangent(base: Draft, lever: Lever, tangents: Tangents, line: SpaceLine): Draft[] {
  const { body, along, pin } = lever;
  const draft = base.fork();
  const { id } = pin.force;
  draft.hinges.set(id, line.through);
  aim(draft, pin, line.along, 'forward');
  const { meeting } = tangents;
  const near = isOnPage(body, meeting);
  const distant = meeting ? 'that heads for the same distant point' : 'parallel to them';
  const tangentMark = (each: SpaceLine): Mark => {
    const reach = near ? [meeting] : eitherSide(each.through, each, body.extent);
    const tangent = { pins: [id], flips: each === line ? [] : [id], centre: tangents.circle.centre };
    return inSpace(body.home, tangentLine(tangent, each, reach), id);
  };
  draft.on(body.ids, CONCURRENT).record(() => ({
    text: say`Draw the tangent to the friction circle ${near ? 'from that point' : distant}. This is the line of ${forceName(id)}.`,
    reason: tangents.circle.whySide(pin.sign, line),
    marks: tangents.lines.map(tangentMark),
    aimed: [id],
  }));
  if (near && crossingSine(line.along, along.direction) >= FLAT_TRIANGLE) {
    return finish(body, closePolygon(draft, freeBody(draft, body.ids))) ?? [];
  }
  if (passesThrough(body, along, line.through)) return [];
  const from = say`the point where ${forceName(id)} touches its circle`;
  return byFunicular(draft, lever, line.through, from) ?? [];
}

function failLocked(draft: Draft, { body, along, pin }: Lever, tangents: Tangents): Draft {
  const [effort, bearing] = [lineName(along), forceName(pin.force.id)];
  const line = lineOfAction(along);
  layKnown(draft, body);
  const text = say`${capitalised(theBody(body.home))} locks: the line of ${effort} cuts the friction circle at ${bearing}, so however large ${effort} grows, friction grows faster. Give ${effort} a longer arm, or use a thinner pin or less friction.`;
  const reason = say`A force turns a shaft only if its line passes outside the friction circle.`;
  const mark = actionLine(body, line, eitherSide(tangents.circle.centre, line, 0.6 * body.extent), along.force.id);
  return draft.on(body.ids).fail({ code: 'locks', about: idsOf([along, pin]), text }, reason, [mark]);
}

function withFriction(before: Draft, body: FreeBody, along: Along, pin: Unaimed, circle: FrictionCircle): Branches {
  const base = before.fork();
  introduce(base, body);
  circle.introduce(base, body);
  const line = lineOfAction(along);
  const load = resultantOf(base, body, line);
  const meeting = typeof load === 'number' ? undefined : meet(lineOf(load), line);
  const inLine =
    typeof load === 'number' ? load === 0 : !meeting && Math.abs(offsetFrom(line, load.at)) <= NEGLIGIBLE * body.extent;
  if (inLine) {
    // The effort meets the load head on, so the pin is idle, whichever way it is aimed.
    aim(base, pin, leftOf(line.along));
    return finish(body, closePolygon(base, freeBody(base, body.ids)));
  }
  if (typeof load !== 'number') markMeeting(base, body, load, along, meeting);
  const lines = meeting ? tangentsFrom(circle, meeting) : parallelTangents(circle, line.along);
  const tangents = { circle, meeting, lines };
  const drafts = tangents.lines.flatMap((tangent) => onTangent(base, { body, along, pin }, tangents, tangent));
  const cuts = Math.abs(offsetFrom(line, circle.centre)) <= Math.abs(circle.arm) * (1 + 1e-9);
  const meetsInside = meeting !== undefined && distance(meeting, circle.centre) < Math.abs(circle.arm);
  if ((cuts || meetsInside) && drafts.every(({ failure }) => failure))
    return [failLocked(base, { body, along, pin }, tangents)];
  return drafts.sort((a, b) => Number(a.failure?.code === WRONG_GUESS) - Number(b.failure?.code === WRONG_GUESS));
}

export function solveLever(draft: Draft, body: FreeBody, along: Along, whole: Unaimed): Branches {
  const circle = draft.openCircle(whole.force);
  if (!circle) return withoutFriction(draft, body, along, whole);
  return withFriction(draft, body, along, whole, { ...circle, arm: circle.arm * whole.sign });
}
