import { closeWithLines } from '../../../geometry/closure';
import { crossingSine, foot, type Line, lineAlong, meet, offsetFrom } from '../../../geometry/line';
import { distance, sub, type Vec } from '../../../geometry/vec';
import { capitalised, forceList, forceName, type Phrase, say } from '../../text';
import { endsOf } from '../closures/chain';
import { timesAlong } from '../closures/close-lines';
import { ruleLine } from '../closures/rule';
import type { Chain, Draft } from '../draft/draft';
import { CLOSES, findMagnitude, NEGLIGIBLE } from '../draft/findings';
import { type Along, type FreeBody, idsOf, loadScale, strandsOf } from '../draft/free-body';
import { inPolygon, inSpace } from '../draft/steps';
import { amount } from '../draft/words';
import { actionLine, drawStrings, FUNICULAR, lastString, momentAboutStart } from './funicular';

export const lineOfAction = (along: Along): Line => lineAlong(along.at, along.direction);

export const passesThrough = (body: FreeBody, along: Along, point: Vec): boolean =>
  Math.abs(offsetFrom(lineOfAction(along), point)) <= NEGLIGIBLE * Math.max(body.extent, distance(point, body.middle));

/** Every unknown passes through one point. That fails if the loads turn the body about it, and else decides nothing. */
export function failConcurrent(before: Draft, body: FreeBody, point: Vec): Draft[] | undefined {
  if (before.trial) return undefined;
  const draft = before.fork();
  const strings = drawStrings(draft, body, point, say`the point where the unknown forces meet`);
  const moment = strings ? momentAboutStart(strings) : 0;
  if (Math.abs(moment) <= CLOSES * loadScale(body) * body.extent) return undefined;
  const about = idsOf(body.unknowns.flatMap(strandsOf));
  const text = say`${capitalised(body.name)} is free to turn: ${forceList(about)} all pass through one point, so nothing resists the loads' moment of ${amount(draft, Math.abs(moment), 'moment')} about it. Move or turn one of them.`;
  const lines = body.unknowns.flatMap((each) =>
    each.kind === 'along' ? [actionLine(body, lineOfAction(each), [point], each.force.id)] : [],
  );
  const end = strings ? foot(strings.last, point) : point;
  const gap = inSpace(body.home, { kind: 'segment', from: end, to: point, role: 'gap', label: ['gap'] });
  const marks = [
    ...lines,
    ...(strings ? [lastString(body, strings, end)] : []),
    gap,
    inSpace(body.home, { kind: 'point', at: point }),
  ];
  return [
    draft.fail(
      { code: 'free-to-turn', about, text },
      { reason: say`The funicular polygon cannot close.`, marks, bodies: body.ids },
    ),
  ];
}

/**
 * Finds `along` from the closing line of a funicular that starts at `pivot`, a point on the line of whatever else
 * is unknown. Returns that remainder: the side that closes the polygon.
 */
export function findByClosingLine(
  draft: Draft,
  body: FreeBody,
  along: Along,
  pivot: Vec,
  from: Phrase,
): { chain: Chain; rest: Vec } | undefined {
  const line = lineOfAction(along);
  const strings = drawStrings(draft, body, pivot, from, line);
  const end = strings && meet(strings.last, line);
  if (!strings || !end) return undefined;
  const { chain, pole } = strings;
  const { start, tip } = endsOf(chain);
  const closing = sub(pivot, end);
  const corner = closeWithLines({ start: pole, tip }, along.direction, closing);
  if (!corner) return undefined;
  draft.noteCrossing(crossingSine(along.direction, closing), idsOf(body.unknowns));
  findMagnitude(draft, along, timesAlong(sub(corner, tip), along.direction), loadScale(body));
  const name = forceName(along.force.id);
  draft.record(() => ({
    text: say`Carry the last string to the line of ${name}, and join its end to where the first string began. That is the closing line.`,
    reason: say`The moments balance only if the funicular polygon closes too.`,
    marks: [
      actionLine(body, line, [end], along.force.id),
      lastString(body, strings, end),
      inSpace(body.home, { kind: 'segment', from: end, to: pivot, role: 'closing', label: ['closing line'] }),
    ],
    bodies: body.ids,
    method: FUNICULAR,
  }));
  ruleLine(draft, body, chain, 'tip', along, [corner]);
  draft.record(() => ({
    text: say`Through the pole, draw a ray parallel to the closing line, to cut the line of ${name}.`,
    reason: say`The closing line is the string that the two reactions share, so its ray goes to the corner between them.`,
    marks: [
      inPolygon(chain.panel, { kind: 'segment', from: pole, to: corner, role: 'closing' }),
      inPolygon(chain.panel, { kind: 'point', at: corner }),
    ],
    bodies: body.ids,
    method: FUNICULAR,
  }));
  return { chain, rest: sub(start, corner) };
}
