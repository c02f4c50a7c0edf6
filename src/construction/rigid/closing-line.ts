import { closeWithLines } from '../../../geometry/closure';
import { crossingSine, foot, lineAlong, meet, offsetFrom, type SpaceLine } from '../../../geometry/line';
import { distance, type ForceVec, type SpaceVec, sub } from '../../../geometry/vec';
import { capitalised, forceList, type Phrase, say } from '../../text';
import { closingRay } from '../closures/load-line';
import { ruleLine } from '../closures/rule';
import type { Chain, Draft } from '../draft/draft';
import { CLOSES, findSide, NEGLIGIBLE } from '../draft/findings';
import { type Along, type FreeBody, idsOf, isAlong, lineName, loadScale, strandsOf } from '../draft/free-body';
import { pointAt, segment } from '../draft/shapes';
import { inSpace } from '../draft/steps';
import { amount } from '../draft/words';
import { actionLine } from './action-lines';
import { drawStrings, FUNICULAR, lastString, momentAboutStart } from './funicular';

export const lineOfAction = (along: Along): SpaceLine => lineAlong(along.at, along.direction);

export const passesThrough = (body: FreeBody, along: Along, point: SpaceVec): boolean =>
  Math.abs(offsetFrom(lineOfAction(along), point)) <= NEGLIGIBLE * Math.max(body.extent, distance(point, body.middle));

/** Every unknown passes through one point. That fails if the loads turn the body about it, and else decides nothing. */
export function failConcurrent(before: Draft, body: FreeBody, point: SpaceVec): Draft[] | undefined {
  if (before.trial) return undefined;
  const draft = before.fork();
  const strings = drawStrings(draft, body, point, say`the point where the unknown forces meet`);
  if (!strings) return undefined;
  const moment = momentAboutStart(strings);
  if (Math.abs(moment) <= CLOSES * loadScale(body) * body.extent) return undefined;
  const about = idsOf(body.unknowns.flatMap(strandsOf));
  const text = say`${capitalised(body.name)} is free to turn: ${forceList(about)} all pass through one point, so nothing resists the loads' moment of ${amount(draft, Math.abs(moment), 'moment')} about it. Move or turn one of them.`;
  const lines = body.unknowns
    .filter(isAlong)
    .map((each) => actionLine(body, lineOfAction(each), [point], each.force.id));
  const end = foot(strings.last, point);
  const gap = inSpace(body.home, segment('gap', end, point, 'gap'));
  const marks = [...lines, lastString(body, strings, end), gap, inSpace(body.home, pointAt(point))];
  const reason = say`The funicular polygon cannot close.`;
  return [draft.on(body.ids).fail({ code: 'free-to-turn', about, text }, reason, marks)];
}

/**
 * Finds `along` from the closing line of a funicular that starts at `pivot`, a point on the line of whatever else
 * is unknown. Returns that remainder: the side that closes the polygon.
 */
export function findByClosingLine(
  draft: Draft,
  body: FreeBody,
  along: Along,
  pivot: SpaceVec,
  from: Phrase,
): { chain: Chain; rest: ForceVec } | undefined {
  const line = lineOfAction(along);
  const strings = drawStrings(draft, body, pivot, from, { ...line, closes: true });
  const end = strings && meet(strings.last, line);
  if (!strings || !end) return undefined;
  const { chain, pole } = strings;
  const { start, tip } = chain;
  const closing = sub(pivot, end);
  const corner = closeWithLines({ start: pole, tip }, along.direction, closing);
  if (!corner) return undefined;
  draft.noteCrossing(crossingSine(along.direction, closing), idsOf(body.unknowns));
  findSide(draft, along, sub(corner, tip), loadScale(body));
  const name = lineName(along);
  draft.on(body.ids, FUNICULAR).record(() => ({
    text: say`Carry the last string to the line of ${name}, and join its end to where the first string began. That is the closing line.`,
    reason: say`The moments balance only if the funicular polygon closes too.`,
    marks: [
      actionLine(body, line, [end], along.force.id),
      lastString(body, strings, end),
      inSpace(body.home, segment('closing', end, pivot, 'closing line')),
    ],
  }));
  ruleLine(draft, body, 'tip', along, [corner]);
  draft.on(body.ids, FUNICULAR).record(() => ({
    text: say`Through the pole, draw a ray parallel to the closing line, to cut the line of ${name}.`,
    reason: say`The closing line is the string that the two reactions share, so its ray goes to the corner between them.`,
    marks: closingRay(chain.panel, pole, corner),
  }));
  return { chain, rest: sub(start, corner) };
}
