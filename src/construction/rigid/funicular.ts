import {
  type Bound,
  drawFunicular,
  type Funicular,
  poleCandidates,
  poleQuality,
  shiftedBy,
} from '../../../geometry/funicular';
import { type Line, lineAlong, meet } from '../../../geometry/line';
import { add, centroid, cross, distance, length, ORIGIN, step, sub, sum, type Vec } from '../../../geometry/vec';
import { forceList, forceName, type Phrase, say, symbolName } from '../../text';
import { layKnown } from '../closures/chain';
import type { Chain, Draft } from '../draft/draft';
import { CLOSES, NEGLIGIBLE } from '../draft/findings';
import { type FreeBody, idsOf, type Known, loadScale } from '../draft/free-body';
import { inPolygon, inSpace, type Mark } from '../draft/steps';
import { amount } from '../draft/words';

export const FUNICULAR = 'Pole and funicular polygon';

/** Points farther than this many extents from a body's middle are off the page. */
const PAGE = 3.2;
/** A dragged pole that would make a crossing worse than this is set aside. */
const POOR_POLE = 1e-4;
/** More lines of action than this are ruled faintly, or they would hide the strings. */
const MOST_CHAIN_LINES = 16;

export const isOnPage = (body: FreeBody, point: Vec | undefined): point is Vec =>
  point !== undefined && distance(point, body.middle) <= PAGE * body.extent;

export const coupleOn = (body: FreeBody): number => body.couples.reduce((total, { moment }) => total + moment, 0);
export const lineOf = ({ at, vector }: Bound): Line => lineAlong(at, vector);

export function actionLine(body: FreeBody, line: Line, reach: Vec[], force?: string): Mark {
  return inSpace(body.home, { kind: 'line', ...line, reach, role: 'action' }, force);
}

export interface Strings extends Funicular {
  chain: Chain;
  pole: Vec;
  lastRay: Vec;
}

function choosePole(draft: Draft, body: FreeBody, chain: Chain, start: Vec, closing: Line | undefined): [Vec, number] {
  const { corners } = chain;
  const size =
    0.75 * Math.max(loadScale(body), ...corners.map((corner) => distance(corner, corners[0] ?? corner))) || 1;
  const quality = (pole: Vec): number => poleQuality(pole, corners, closing?.along, size);
  const dragged = draft.setting.poles[body.key];
  const wanted = dragged && step(centroid(corners), dragged, size);
  if (wanted && quality(wanted) > POOR_POLE) return [wanted, size];
  const sprawl = (pole: Vec): number => {
    const drawn = drawFunicular(start, body.known, coupleOn(body), corners, pole);
    const end = drawn && closing && meet(drawn.last, closing);
    return Math.max(
      ...[...(drawn?.knots ?? []), end ?? start].map((knot) => distance(knot, body.middle) / body.extent),
    );
  };
  const candidates = poleCandidates(corners, size);
  const within = (limit: number): Vec | undefined =>
    candidates.find((pole) => quality(pole) > 0.3 && (draft.silent || sprawl(pole) < limit));
  const good = within(1.45) ?? within(2);
  const merit = (pole: Vec): number => quality(pole) / (1 + sprawl(pole));
  return [good ?? candidates.reduce((best, pole) => (merit(pole) > merit(best) ? pole : best)), size];
}

function placePole(draft: Draft, body: FreeBody, chain: Chain, start: Vec, closing: Line | undefined): Vec {
  if (chain.pole) return chain.pole;
  const [pole, size] = choosePole(draft, body, chain, start, closing);
  draft.chains.set(body.key, { ...chain, pole });
  draft.record(() => ({
    text: say`Choose a pole anywhere off the load line, and draw a ray from it to each corner.`,
    reason: say`The two rays to its ends are components of each load. Neighbouring loads share a ray, so those components cancel. Any pole gives the same answer: drag it and see.`,
    marks: [
      ...chain.corners.map((to, i) =>
        inPolygon(chain.panel, { kind: 'segment', from: pole, to, role: 'ray', label: [String(i + 1)] }),
      ),
      inPolygon(chain.panel, { kind: 'pole', at: pole, home: centroid(chain.corners), size, key: body.key }),
    ],
    bodies: body.ids,
    method: FUNICULAR,
  }));
  return pole;
}

/** Draws the pole and the strings from `start`. The last string is left for the caller, who knows where it ends. */
export function drawStrings(
  draft: Draft,
  body: FreeBody,
  start: Vec,
  from: Phrase,
  closing?: Line,
): Strings | undefined {
  const chain = layKnown(draft, body);
  const pole = placePole(draft, body, chain, start, closing);
  const funicular = drawFunicular(start, body.known, coupleOn(body), chain.corners, pole);
  if (!funicular) return undefined;
  const lastRay = sub(chain.corners.at(-1) ?? ORIGIN, pole);
  const { knots, unshifted, last } = funicular;
  if (body.known.length) {
    draft.record(() => ({
      text: say`From ${from}, draw string 1 parallel to ray 1 as far as the line of ${forceList(idsOf(body.known.slice(0, 1)))}${body.known.length > 1 ? ', then each next string parallel to the next ray, from line to line' : ''}.`,
      reason: say`Each load is replaced by its two components, acting along the strings that meet on its line.`,
      marks: body.known.flatMap((load, i) => {
        const [from = start, to = start] = [knots[i], knots[i + 1]];
        return [
          body.known.length > MOST_CHAIN_LINES
            ? inSpace(body.home, { kind: 'segment', from: load.at, to, role: 'projector' })
            : actionLine(body, lineOf(load), [to], load.force.id),
          inSpace(body.home, { kind: 'segment', from, to, role: 'string', label: [String(i + 1)] }),
        ];
      }),
      bodies: body.ids,
      method: FUNICULAR,
    }));
  }
  if (body.couples.length) {
    const shift = amount(draft, distance(unshifted.through, last.through), 'length');
    draft.record(() => ({
      text: say`Move the last string sideways by ${forceList(idsOf(body.couples))} ÷ its ray = ${amount(draft, Math.abs(coupleOn(body)), 'moment')} ÷ ${amount(draft, length(lastRay), 'force')} = ${shift}.`,
      reason: say`A couple adds no side to the polygon. It only moves a force parallel to itself.`,
      marks: [
        inSpace(
          body.home,
          { kind: 'segment', from: unshifted.through, to: last.through, role: 'measure', label: [shift] },
          body.couples[0]?.force.id,
        ),
      ],
      bodies: body.ids,
      method: FUNICULAR,
    }));
  }
  return { ...funicular, chain, pole, lastRay };
}

export function lastString(body: FreeBody, strings: Strings, to: Vec): Mark {
  return inSpace(body.home, {
    kind: 'segment',
    from: strings.last.through,
    to,
    role: 'string',
    label: [String(body.known.length + 1)],
  });
}

/** The first string passes through the start, so the loads' moment about it is that of the last string alone. */
export const momentAboutStart = ({ knots, last, lastRay }: Strings): number =>
  cross(sub(last.through, knots[0] ?? ORIGIN), lastRay);

export interface Resultant extends Bound {
  name: Phrase;
  force?: string;
}

function shiftLoad(draft: Draft, body: FreeBody, load: Known): Resultant {
  const at = shiftedBy(coupleOn(body), load);
  const [name, shift] = [forceName(load.force.id), amount(draft, distance(at, load.at), 'length')];
  draft.record(() => ({
    text: say`Move the line of ${name} sideways by ${forceList(idsOf(body.couples))} ÷ ${name} = ${shift}.`,
    reason: say`A force and a couple together act like the same force on a parallel line.`,
    marks: [
      inSpace(
        body.home,
        { kind: 'segment', from: load.at, to: at, role: 'measure', label: [shift] },
        body.couples[0]?.force.id,
      ),
      actionLine(body, lineAlong(at, load.vector), [], load.force.id),
    ],
    bodies: body.ids,
  }));
  return { vector: load.vector, at, name: say`the moved ${name}`, force: load.force.id };
}

function drawResultant(
  draft: Draft,
  body: FreeBody,
  at: Vec,
  marks: Mark[],
  how: Phrase,
  reason: Phrase,
  method?: string,
): Resultant {
  const { panel, corners } = layKnown(draft, body);
  const vector = sum(body.known.map((load) => load.vector));
  const [from = ORIGIN, label] = [corners[0], say`${symbolName('Σ')}`];
  draft.record(() => ({
    text: say`${how} The resultant ${label} of ${forceList(idsOf(body.known))}, ${amount(draft, length(vector), 'force')}, acts through that point.`,
    reason,
    marks: [
      ...marks,
      inPolygon(panel, { kind: 'segment', from, to: add(from, vector), role: 'resultant', label }),
      inSpace(body.home, { kind: 'point', at }),
      inSpace(body.home, { kind: 'line', ...lineAlong(at, vector), reach: [], role: 'action', label }),
    ],
    bodies: body.ids,
    method,
  }));
  return { vector, at, name: say`the resultant ${label}` };
}

/** The known loads as one force in its place, or as a couple if they add up to no force. */
export function resultantOf(draft: Draft, body: FreeBody, closing?: Line): Resultant | number {
  const [first, second, third] = body.known;
  const couple = coupleOn(body);
  if (!first) return couple;
  if (!second)
    return couple
      ? shiftLoad(draft, body, first)
      : { ...first, name: [forceName(first.force.id)], force: first.force.id };
  const vector = sum(body.known.map((load) => load.vector));
  const balanced = length(vector) <= NEGLIGIBLE * loadScale(body);
  const crossing = third || couple || balanced ? undefined : meet(lineOf(first), lineOf(second));
  if (isOnPage(body, crossing)) {
    const marks = [first, second].map((load) => actionLine(body, lineOf(load), [crossing], load.force.id));
    const reason = say`Neither force has a moment about the point where their lines meet, so their sum has none.`;
    return drawResultant(
      draft,
      body,
      crossing,
      marks,
      say`Extend the two known forces until their lines meet.`,
      reason,
    );
  }
  const strings = drawStrings(draft, body, first.at, say`the point where ${forceName(first.force.id)} acts`, closing);
  if (!strings) return couple;
  const firstString = lineAlong(first.at, sub(strings.chain.corners[0] ?? ORIGIN, strings.pole));
  const at = balanced ? undefined : meet(firstString, strings.last);
  if (!at) {
    const moment = momentAboutStart(strings);
    return Math.abs(moment) <= CLOSES * loadScale(body) * body.extent ? 0 : moment;
  }
  const marks = [
    lastString(body, strings, at),
    inSpace(body.home, { kind: 'segment', from: first.at, to: at, role: 'string' }),
  ];
  const reason = say`Only the components along the first and last strings are left uncancelled.`;
  return drawResultant(
    draft,
    body,
    at,
    marks,
    say`Extend the first and last strings until they meet.`,
    reason,
    FUNICULAR,
  );
}
