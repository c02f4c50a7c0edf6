import { defined } from '../../../geometry/defined';
import { drawFunicular } from '../../../geometry/funicular';
import { crossingSine, type ForceLine, lineAlong, lineThrough, meet } from '../../../geometry/line';
import { poleCandidates, poleQuality } from '../../../geometry/pole';
import { legsOf } from '../../../geometry/polygon';
import { type AnyVec, type ForceVec, leftOf, length, type SpaceVec, sub, vec } from '../../../geometry/vec';
import type { Cable } from '../../problem/studies';
import { capitalised, forceList, forceName, say } from '../../text';
import { introduce } from '../closures/introduce';
import { closingRay, cornersOfPieces, loadLineSides, piecesOf, rayMarks, WHY_RAYS } from '../closures/load-line';
import { measure } from '../closures/measure';
import { type Branches, type Chain, chainOf, type Draft } from '../draft/draft';
import { findPair, snapped } from '../draft/findings';
import { type FreeBody, idsOf, type Known, loadScale, type Pair } from '../draft/free-body';
import { noteAt, pointAt, polyline, ruledLine, segment } from '../draft/shapes';
import { inPolygon, inSpace, type Mark } from '../draft/steps';
import { amount } from '../draft/words';
import { actionLine, lineOf } from './action-lines';
import { FUNICULAR } from './funicular';

const upright = (x: number): ForceLine => lineAlong(vec(x, 0), vec(0, 1));

/** The cable between the pivot, where the trial strings start, and one of its pins. */
interface Half {
  /** From the pivot outwards, with the load line's corners in the same order. */
  pieces: Known[];
  corners: ForceVec[];
  pivot: SpaceVec;
  end: SpaceVec;
  /** The direction of the trial reactions. */
  way: AnyVec;
}

function halvesOf({ through }: Cable, left: SpaceVec, right: SpaceVec, pieces: Known[], size: number): Half[] {
  const corners = cornersOfPieces(pieces);
  const [tip, pivot] = [defined(corners.at(-1)), through ?? left];
  const towards = (end: SpaceVec): Pick<Half, 'pivot' | 'end' | 'way'> => {
    const crosses = length(tip) > 1e-6 * size && crossingSine(tip, sub(end, pivot)) > 0.2;
    return { pivot, end, way: crosses ? tip : leftOf(sub(end, pivot)) };
  };
  if (!through) return [{ pieces, corners, ...towards(right) }];
  const cut = pieces.filter(({ at }) => at.x < through.x).length;
  return [
    { pieces: pieces.slice(0, cut).reverse(), corners: corners.slice(0, cut + 1).reverse(), ...towards(left) },
    { pieces: pieces.slice(cut), corners: corners.slice(cut), ...towards(right) },
  ];
}

function trialPoleFor(halves: Half[], corners: ForceVec[], size: number): ForceVec {
  const quality = (pole: ForceVec): number =>
    Math.min(...halves.map((half) => poleQuality(pole, half.corners, half.way, size)));
  // Straight across from the load line it would often be all but the true pole, and teach nothing.
  const candidates = poleCandidates(corners, 0.6 * size).slice(2);
  const good = candidates.find((pole) => quality(pole) > 0.3);
  return good ?? candidates.reduce((best, pole) => (quality(pole) > quality(best) ? pole : best));
}

interface Trial {
  /** The line of all poles whose funicular passes through both the pivot and the half's end. */
  locus: ForceLine;
  strings: Mark[];
  closing: Mark;
  chord: Mark;
}

function tryHalf(body: FreeBody, { pieces, corners, pivot, end, way }: Half, pole: ForceVec): Trial | undefined {
  const trial = drawFunicular(pivot, pieces, 0, corners, pole);
  const landing = trial && meet(trial.last, lineAlong(end, way));
  const corner = landing && meet(lineAlong(defined(corners.at(-1)), way), lineAlong(pole, sub(landing, pivot)));
  if (!trial || !landing || !corner) return undefined;
  const knots = [...trial.knots, landing];
  return {
    locus: lineAlong(corner, sub(end, pivot)),
    strings: [
      ...pieces.map((piece, i) => actionLine(body, lineOf(piece), knots.slice(i + 1, i + 2), piece.force.id)),
      actionLine(body, lineAlong(end, way), [landing]),
      ...polyline('ray', knots).map((string) => inSpace(body.home, string)),
    ],
    closing: inSpace(body.home, segment('closing', pivot, landing)),
    chord: inSpace(body.home, segment('string', pivot, end, 'chord')),
  };
}

function drawLoadLine(draft: Draft, body: FreeBody, { through }: Cable, pieces: Known[]): Chain {
  introduce(draft, body);
  const [panel, corners] = [draft.addPanel(capitalised(body.name), false), cornersOfPieces(pieces)];
  const third = through ? [pointAt(through), noteAt(through, 90, 'given point')] : [];
  draft.on(body.ids).record(() => ({
    text: say`Lay off ${forceList([...new Set(idsOf(pieces))])} to scale, tip to tail, in their order from left to right.`,
    reason: say`Each stretch of the cable will be parallel to the ray that ends between its two loads.`,
    marks: [...loadLineSides(draft, panel, pieces, corners), ...third.map((shape) => inSpace(body.home, shape))],
  }));
  return chainOf(panel, corners, idsOf(body.known));
}

function drawTrials(draft: Draft, body: FreeBody, cable: Cable, chain: Chain, pole: ForceVec, trials: Trial[]): void {
  const { through, pins } = cable;
  draft.on(body.ids, FUNICULAR).record(() => ({
    text: say`Choose any trial pole, draw its rays, and draw its strings outwards from ${through ? 'the third point' : forceName(pins[0].id)}.`,
    reason: say`${WHY_RAYS} This polygon will miss the ${through ? 'pins' : 'other pin'}, but it shows how the loads are shared.`,
    marks: [
      ...rayMarks(chain.panel, pole, chain.corners, '′'),
      inPolygon(chain.panel, pointAt(pole)),
      ...trials.flatMap(({ strings }) => strings),
    ],
    scaffold: true,
  }));
  draft.on(body.ids, FUNICULAR).record(() => ({
    text: say`Draw the closing line${through ? ' of each half' : ''}, and a parallel to it through the trial pole, to cut the load line.`,
    reason: say`That point shares the loads between two supports, and is the same for every pole.`,
    marks: trials.flatMap(({ closing, locus }) => [closing, ...closingRay(chain.panel, pole, locus.through)]),
    scaffold: true,
  }));
}

function drawShape(draft: Draft, body: FreeBody, chain: Chain, pieces: Known[], pins: Pair, pole: ForceVec): void {
  const [left, right] = pins;
  const knots = drawFunicular(left.at, pieces, 0, chain.corners, pole)?.knots ?? [];
  const hung = knots.slice(1).map((at, i) => ({ at, force: defined(pieces[i]).force }));
  const loose = hung.filter(({ force }) => !force.span);
  draft.knots = new Map([...draft.knots, ...loose.map(({ force, at }) => [force.id, at] as const)]);
  const [points, few, base] = [[...knots, right.at], pieces.length <= 12, lineThrough(left.at, right.at)];
  const handles = hung.filter((_, i) => few || i % Math.ceil(pieces.length / 8) === 0);
  draft.on(body.ids, FUNICULAR).record(() => ({
    text: say`Draw the rays of the true pole, and from ${forceName(left.force.id)} a string parallel to each. This is the ${pole.x < 0 ? 'thrust line' : 'cable'}.`,
    reason: say`Each ray is the force in its string. Drag the pole or the ${pole.x < 0 ? 'line' : 'cable'}: the less the ${pole.x < 0 ? 'rise' : 'sag'}, the greater the forces.`,
    marks: [
      ...rayMarks(chain.panel, pole, chain.corners).slice(1, -1),
      inPolygon(chain.panel, { kind: 'sag', at: pole, base: upright(0), body: body.home, pole: true }),
      ...(knots.length ? [inSpace(body.home, { kind: 'curve', points, heavy: true })] : []),
      ...legsOf(few ? points : []).map((leg, i) => inSpace(body.home, segment('string', ...leg, String(i + 1)))),
      ...handles.map(({ at }) => inSpace(body.home, { kind: 'sag', at, base, body: body.home })),
    ],
  }));
}

/** A cable or thrust line through two or three points: a trial funicular gives the lines on which the true pole lies. */
export function solveCable(before: Draft, body: FreeBody, cable: Cable): Branches {
  const [left, right] = cable.pins.map(({ id }) =>
    body.unknowns.find(({ force, kind }) => force.id === id && kind === 'whole'),
  );
  if (!left || !right || body.unknowns.length > 2) return undefined;
  const draft = before.fork();
  const pieces = piecesOf(draft, body, cable);
  const corners = cornersOfPieces(pieces);
  const size = Math.max(loadScale(body), ...corners.map(length)) || Math.abs(cable.thrust || 1);
  const halves = halvesOf(cable, left.at, right.at, pieces, size);
  const trialPole = trialPoleFor(halves, corners, size);
  const [first, second] = halves.map((half) => tryHalf(body, half, trialPole));
  const other = cable.thrust === undefined ? second?.locus : upright(cable.thrust);
  if (!first || !other) return undefined;
  const trials = second ? [first, second] : [first];
  const chain = drawLoadLine(draft, body, cable, pieces);
  drawTrials(draft, body, cable, chain, trialPole, trials);

  const pole = meet(first.locus, other);
  if (!pole) {
    if (pieces.length === 0) return undefined;
    const text = say`The third point is in line with ${forceList(idsOf([left, right]))}. No pull, however great, draws a loaded cable straight: give it some sag.`;
    const reason = say`The two lines for the pole are parallel.`;
    return [draft.on(body.ids).fail({ code: 'no-sag', about: [body.home], text }, reason)];
  }
  draft.noteCrossing(crossingSine(first.locus.along, other.along), idsOf([left, right]));
  draft.on(body.ids, FUNICULAR).record(() => ({
    text: cable.through
      ? say`Join the third point to each pin, and through each point on the load line draw a parallel to the chord of its half. The two meet at the true pole.`
      : say`Through that point draw a parallel to the chord, and mark the true pole on it, ${amount(draft, Math.abs(pole.x), 'force', 'layout')} across from the start of the load line.`,
    reason: say`For the true polygon the closing line is the chord itself, so its pole lies on this parallel.`,
    marks: [
      ...(cable.through ? trials.map(({ chord }) => chord) : []),
      ...trials.map(({ locus }) => inPolygon(chain.panel, ruledLine('guide', locus, [pole]))),
      inPolygon(chain.panel, pointAt(pole)),
    ],
    scaffold: true,
  }));

  drawShape(draft, body, chain, pieces, [left, right], pole);
  findPair(draft, [right, left], chain, pole, size);
  draft.report(body.home, { thrust: snapped(pole.x, size) });
  const lead = say`The outer rays are the forces at the pins, and the pole’s distance, ${amount(draft, Math.abs(pole.x), 'force')}, is their level part.`;
  measure(draft, body, chain, [right, left], { lead, method: FUNICULAR }).finished.add(body.key);
  return [draft];
}
