import { closeWithLines } from '../../../geometry/closure';
import { defined } from '../../../geometry/defined';
import { drawFunicular, type Funicular } from '../../../geometry/funicular';
import { meet, type SpaceLine } from '../../../geometry/line';
import { poleCandidates, poleDistance, poleQuality } from '../../../geometry/pole';
import { centroid, cross, distance, type ForceVec, length, type SpaceVec, step, sub } from '../../../geometry/vec';
import { layoutBasis } from '../../problem/basis';
import { forceList, type Phrase, say } from '../../text';
import { layKnown } from '../closures/chain';
import { rayMarks } from '../closures/load-line';
import type { Chain, Draft } from '../draft/draft';
import { type FreeBody, idsOf, loadScale } from '../draft/free-body';
import { type Label, segment } from '../draft/shapes';
import { inPolygon, inSpace, type Mark } from '../draft/steps';
import { amount } from '../draft/words';
import { actionLine, lineOf } from './action-lines';

export const FUNICULAR = 'Pole and funicular polygon';

/** Points farther than this many extents from a body's middle are off the page. */
const PAGE = 3.2;
/** A dragged pole that would make a crossing worse than this is set aside. */
const POOR_POLE = 1e-4;
/** More lines of action than this are ruled faintly, or they would hide the strings. */
const MOST_CHAIN_LINES = 16;

export const isOnPage = (body: FreeBody, point: SpaceVec | undefined): point is SpaceVec =>
  point !== undefined && distance(point, body.middle) <= PAGE * body.extent;

export const coupleOn = (body: FreeBody): number => body.couples.reduce((total, { moment }) => total + moment, 0);

export const shiftMark = (body: FreeBody, from: SpaceVec, to: SpaceVec, label: Label): Mark =>
  inSpace(body.home, segment('measure', from, to, label), body.couples[0]?.force.id);

export interface Strings extends Funicular {
  chain: Chain;
  pole: ForceVec;
  lastRay: ForceVec;
}

/** The line on which the last string ends. If the funicular `closes` there, the force along it is found from it. */
interface Landing extends SpaceLine {
  closes?: boolean;
}

/** How far across the polygon will be once it is closed, as any pole shows. */
function closedSpan(body: FreeBody, chain: Chain, start: SpaceVec, pole: ForceVec, closing?: Landing): number {
  const drawn = drawFunicular(start, body.known, coupleOn(body), chain.corners, pole);
  const end = closing?.closes && drawn && meet(drawn.last, closing);
  const corner = end && closeWithLines({ start: pole, tip: chain.tip }, closing.along, sub(start, end));
  return corner ? Math.max(...chain.corners.map((each) => distance(each, corner))) : 0;
}

function choosePole(draft: Draft, body: FreeBody, start: SpaceVec, closing?: Landing): [ForceVec, number] {
  const chain = layKnown(draft, body);
  const { corners } = chain;
  const size = 0.75 * Math.max(loadScale(body), ...corners.map((corner) => distance(corner, chain.start))) || 1;
  const quality = (pole: ForceVec): number => poleQuality(pole, corners, closing?.along, size);
  const dragged = draft.setting.poles[body.key];
  const wanted = dragged && step(centroid(corners), dragged, size);
  if (wanted && quality(wanted) > POOR_POLE) return [wanted, size];
  const sprawl = (pole: ForceVec): number => {
    const drawn = drawFunicular(start, body.known, coupleOn(body), corners, pole);
    const end = drawn && closing && meet(drawn.last, closing);
    const knots = [...(drawn?.knots ?? []), end ?? start];
    return Math.max(...knots.map((knot) => distance(knot, body.middle) / body.extent));
  };
  const first = poleCandidates(corners, size).find((pole) => quality(pole) > POOR_POLE);
  const span = first && !draft.silent ? closedSpan(body, chain, start, first, closing) : 0;
  const round = poleCandidates(corners, poleDistance(size, span));
  // Level with the middle of the loads, the funicular sags evenly, so a farther pole there beats a nearer one aslant.
  const isLevel = ({ y }: ForceVec): number => Number(y === round[0]?.y);
  const candidates = draft.silent ? round : round.toSorted((a, b) => isLevel(b) - isLevel(a));
  const within = (limit: number): ForceVec | undefined =>
    candidates.find((pole) => quality(pole) > 0.3 && (draft.silent || sprawl(pole) < limit));
  const good = within(1.45) ?? within(2);
  const merit = (pole: ForceVec): number => quality(pole) / (1 + sprawl(pole));
  return [good ?? candidates.reduce((best, pole) => (merit(pole) > merit(best) ? pole : best)), size];
}

function placePole(draft: Draft, body: FreeBody, chain: Chain, start: SpaceVec, closing?: Landing): ForceVec {
  if (chain.pole) return chain.pole;
  const [pole, size] = choosePole(draft, body, start, closing);
  draft.chains.set(body.key, { ...chain, pole });
  draft.on(body.ids, FUNICULAR).record(() => ({
    text: say`Choose a pole anywhere off the load line, and draw a ray from it to each corner.`,
    reason: say`The two rays to its ends are components of each load. Neighbouring loads share a ray, so those components cancel. Any pole gives the same answer: drag it and see.`,
    marks: [
      ...rayMarks(chain.panel, pole, chain.corners),
      inPolygon(chain.panel, { kind: 'pole', at: pole, home: centroid(chain.corners), size, key: body.key }),
    ],
  }));
  return pole;
}

/** Draws the pole and the strings from `start`. The last string is left for the caller, who knows where it ends. */
export function drawStrings(
  draft: Draft,
  body: FreeBody,
  start: SpaceVec,
  from: Phrase,
  closing?: Landing,
): Strings | undefined {
  const chain = layKnown(draft, body);
  const pole = placePole(draft, body, chain, start, closing);
  const funicular = drawFunicular(start, body.known, coupleOn(body), chain.corners, pole);
  if (!funicular) return undefined;
  const lastRay = sub(chain.tip, pole);
  const { knots, unshifted, last } = funicular;
  if (body.known.length) {
    draft.on(body.ids, FUNICULAR).record(() => ({
      text: say`From ${from}, draw string 1 parallel to ray 1 as far as the line of ${forceList(idsOf(body.known.slice(0, 1)))}${body.known.length > 1 ? ', then each next string parallel to the next ray, from line to line' : ''}.`,
      reason: say`Each load is replaced by its two components, acting along the strings that meet on its line.`,
      marks: body.known.flatMap((load, i) => {
        const [from, to] = [defined(knots[i]), defined(knots[i + 1])];
        return [
          body.known.length > MOST_CHAIN_LINES
            ? inSpace(body.home, segment('projector', load.at, to))
            : actionLine(body, lineOf(load), [to], load.force.id),
          inSpace(body.home, segment('string', from, to, String(i + 1))),
        ];
      }),
    }));
  }
  if (body.couples.length) {
    const basis = layoutBasis(body.couples.map(({ force }) => force));
    const shift = amount(draft, distance(unshifted.through, last.through), 'length');
    draft.on(body.ids, FUNICULAR).record(() => ({
      text: say`Move the last string sideways by ${forceList(idsOf(body.couples))} ÷ its ray = ${amount(draft, Math.abs(coupleOn(body)), 'moment', basis)} ÷ ${amount(draft, length(lastRay), 'force')} = ${shift}.`,
      reason: say`A couple adds no side to the polygon. It only moves a force parallel to itself.`,
      marks: [shiftMark(body, unshifted.through, last.through, shift)],
    }));
  }
  return { ...funicular, chain, pole, lastRay };
}

export function lastString(body: FreeBody, strings: Strings, to: SpaceVec): Mark {
  return inSpace(body.home, segment('string', strings.last.through, to, String(body.known.length + 1)));
}

/** The first string passes through the start, so the loads' moment about it is that of the last string alone. */
export const momentAboutStart = ({ knots, last, lastRay }: Strings): number =>
  cross(sub(last.through, defined(knots[0])), lastRay);
