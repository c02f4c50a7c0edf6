import { drawFunicular, poleCandidates, poleQuality } from '../../../geometry/funicular';
import { crossingSine, type Line, lineAlong, lineThrough, meet } from '../../../geometry/line';
import { stripsOf } from '../../../geometry/strip';
import { direction, leftOf, length, ORIGIN, scale, sub, type Vec, vec } from '../../../geometry/vec';
import { hasLine } from '../../problem/force';
import type { Cable } from '../../problem/studies';
import { capitalised, forceList, forceName, say } from '../../text';
import { introduce } from '../closures/introduce';
import { cornersOfPieces, loadLineSides, type Piece, rayMarks, WHY_RAYS } from '../closures/load-line';
import { measure } from '../closures/measure';
import type { Branches, Draft } from '../draft/draft';
import { findVector } from '../draft/findings';
import { type FreeBody, idsOf, loadScale } from '../draft/free-body';
import { inPolygon, inSpace, type Mark } from '../draft/steps';
import { amount } from '../draft/words';
import { actionLine, FUNICULAR, lineOf } from './funicular';

/** A spread load is cut into this many strips, and once more at the third point. */
const STRIPS = 8;

function piecesOf(draft: Draft, body: FreeBody, { through }: Cable): Piece[] {
  const pieces = (draft.setting.loads.get(body.home) ?? []).flatMap((load): Piece[] => {
    const [band, { force, sign }] = [draft.element(load.force).band, load];
    if (!band || !hasLine(force)) return body.known.filter((known) => known.force === force);
    const cut = through ? (through.x - band.from.x) / (band.to.x - band.from.x) : 0;
    const shares = [
      ...Array.from({ length: STRIPS + 1 }, (_, i) => i / STRIPS),
      ...(cut > 0 && cut < 1 ? [cut] : []),
    ].sort((a, b) => a - b);
    const along = scale(direction(force.angle), sign);
    return shares
      .slice(1)
      .flatMap((high, i) => stripsOf(band, along, shares[i], high).map((strip) => ({ ...load, ...strip })));
  });
  return pieces.sort((a, b) => a.at.x - b.at.x);
}

interface Half {
  /** From the pivot outwards, with the load line's corners in the same order. */
  pieces: Piece[];
  corners: Vec[];
  end: Vec;
}

/** The line of all poles whose funicular passes through both the pivot and the half's end, from one trial. */
function locusOf(
  body: FreeBody,
  panel: string,
  pivot: Vec,
  { pieces, corners, end }: Half,
  pole: Vec,
  way: Vec,
): { locus: Line; strings: Mark[]; closing: Mark[] } | undefined {
  const trial = drawFunicular(pivot, pieces, 0, corners, pole);
  const landing = trial && meet(trial.last, lineAlong(end, way));
  const corner = landing && meet(lineAlong(corners.at(-1) ?? ORIGIN, way), lineAlong(pole, sub(landing, pivot)));
  if (!trial || !landing || !corner) return undefined;
  const knots = [...trial.knots, landing];
  return {
    locus: lineAlong(corner, sub(end, pivot)),
    strings: [
      ...pieces.map((piece, i) => actionLine(body, lineOf(piece), knots.slice(i + 1, i + 2), piece.force.id)),
      actionLine(body, lineAlong(end, way), [landing]),
      ...knots.slice(1).map((to, i) => inSpace(body.home, { kind: 'segment', from: knots[i] ?? to, to, role: 'ray' })),
    ],
    closing: [
      inSpace(body.home, { kind: 'segment', from: pivot, to: landing, role: 'closing' }),
      inPolygon(panel, { kind: 'segment', from: pole, to: corner, role: 'closing' }),
      inPolygon(panel, { kind: 'point', at: corner }),
    ],
  };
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
  const [tip = ORIGIN, { through }] = [corners.at(-1), cable];
  const size = Math.max(loadScale(body), ...corners.map(length)) || Math.abs(cable.thrust ?? 0) || 1;
  const pivot = through ?? left.at;
  const cut = through ? pieces.filter(({ at }) => at.x < through.x).length : 0;
  const halves: Half[] = [
    ...(through
      ? [{ pieces: pieces.slice(0, cut).reverse(), corners: corners.slice(0, cut + 1).reverse(), end: left.at }]
      : []),
    { pieces: pieces.slice(cut), corners: corners.slice(cut), end: right.at },
  ];
  const wayFor = ({ end }: Half): Vec =>
    length(tip) > 1e-6 * size && crossingSine(tip, sub(end, pivot)) > 0.2 ? tip : leftOf(sub(end, pivot));
  const quality = (pole: Vec): number =>
    Math.min(...halves.map((half) => poleQuality(pole, half.corners, wayFor(half), size)));
  // Straight across from the load line it would often be all but the true pole, and teach nothing.
  const candidates = poleCandidates(corners, 0.6 * size).slice(2);
  const trialPole =
    candidates.find((pole) => quality(pole) > 0.3) ??
    candidates.reduce((best, pole) => (quality(pole) > quality(best) ? pole : best));

  const panel = `panel ${draft.panels.length}`;
  const [first, second] = halves.map((half) => locusOf(body, panel, pivot, half, trialPole, wayFor(half)));
  const other = through ? second?.locus : lineAlong(vec(cable.thrust ?? 0, 0), vec(0, 1));
  if (!first || !other) return undefined;
  const trials = second ? [first, second] : [first];
  const chain = { panel, corners, order: idsOf(body.known) };
  const common = { bodies: body.ids, method: FUNICULAR };
  introduce(draft, body);
  if (!draft.silent) draft.panels.push({ id: panel, title: capitalised(body.name), trial: false });
  draft.record(() => ({
    text: say`Lay off ${forceList([...new Set(idsOf(pieces))])} to scale, tip to tail, in their order from left to right.`,
    reason: say`Each stretch of the cable will be parallel to the ray that ends between its two loads.`,
    marks: [
      ...loadLineSides(draft, panel, pieces, corners),
      ...(through
        ? [
            inSpace(body.home, { kind: 'point', at: through }),
            inSpace(body.home, { kind: 'note', at: through, side: 90, label: ['third point'] }),
          ]
        : []),
    ],
    bodies: body.ids,
  }));
  draft.record(() => ({
    ...common,
    text: say`Choose any trial pole, draw its rays, and draw its strings outwards from ${through ? 'the third point' : forceName(left.force.id)}.`,
    reason: say`${WHY_RAYS} This polygon will miss the ${through ? 'pins' : 'other pin'}, but it shows how the loads are shared.`,
    marks: [
      ...rayMarks(panel, trialPole, corners, '′'),
      inPolygon(panel, { kind: 'point', at: trialPole }),
      ...trials.flatMap(({ strings }) => strings),
    ],
    scaffold: true,
  }));
  draft.record(() => ({
    ...common,
    text: say`Draw the closing line${through ? ' of each half' : ''}, and a parallel to it through the trial pole, to cut the load line.`,
    reason: say`That point shares the loads between two supports, and is the same for every pole.`,
    marks: trials.flatMap(({ closing }) => closing),
    scaffold: true,
  }));

  const pole = meet(first.locus, other);
  if (!pole) {
    if (pieces.length === 0) return undefined;
    const text = say`The third point is in line with ${forceList(idsOf([left, right]))}. No pull, however great, draws a loaded cable straight: give it some sag.`;
    return [
      draft.fail(
        { code: 'no-sag', about: [body.home], text },
        { reason: say`The two lines for the pole are parallel.`, marks: [], bodies: body.ids },
      ),
    ];
  }
  draft.noteCrossing(crossingSine(first.locus.along, other.along), idsOf([left, right]));
  draft.record(() => ({
    ...common,
    text: through
      ? say`Through each of those points draw a parallel to the chord of its half. The two meet at the true pole.`
      : say`Through that point draw a parallel to the chord, and mark the true pole on it, ${amount(draft, Math.abs(pole.x), 'force')} across from the start of the load line.`,
    reason: say`For the true polygon the closing line is the chord itself, so its pole lies on this parallel.`,
    marks: [
      ...trials.map(({ locus }) => inPolygon(panel, { kind: 'line', ...locus, reach: [pole], role: 'guide' })),
      inPolygon(panel, { kind: 'point', at: pole }),
    ],
    scaffold: true,
  }));

  const knots = drawFunicular(left.at, pieces, 0, corners, pole)?.knots ?? [];
  const handles = knots.slice(1).filter((_, i) => pieces.length <= 12 || i % Math.ceil(pieces.length / 8) === 0);
  draft.knots = new Map([
    ...draft.knots,
    ...pieces.flatMap(({ force }, i) =>
      knots[i + 1] && !force.span ? [[force.id, knots[i + 1] ?? ORIGIN] as const] : [],
    ),
  ]);
  draft.record(() => ({
    ...common,
    text: say`Draw the rays of the true pole, and from ${forceName(left.force.id)} a string parallel to each. This is the ${pole.x < 0 ? 'thrust line' : 'cable'}.`,
    reason: say`Each ray is the force in its string. Drag the pole or the ${pole.x < 0 ? 'line' : 'cable'}: the less the ${pole.x < 0 ? 'rise' : 'sag'}, the greater the forces.`,
    marks: [
      ...rayMarks(panel, pole, corners).slice(1, -1),
      inPolygon(panel, { kind: 'sag', at: pole, base: lineAlong(ORIGIN, vec(0, 1)), body: body.home, pole: true }),
      ...(knots.length ? [inSpace(body.home, { kind: 'curve', points: [...knots, right.at], heavy: true })] : []),
      ...(pieces.length > 12
        ? []
        : [...knots, right.at]
            .slice(1)
            .map((to, i) =>
              inSpace(body.home, { kind: 'segment', from: knots[i] ?? to, to, role: 'string', label: [String(i + 1)] }),
            )),
      ...handles.map((at) =>
        inSpace(body.home, { kind: 'sag', at, base: lineThrough(left.at, right.at), body: body.home }),
      ),
    ],
  }));
  findVector(draft, right, sub(pole, tip), size);
  findVector(draft, left, sub(ORIGIN, pole), size);
  draft.readings = { ...draft.readings, [`${body.home}.thrust`]: Math.abs(pole.x) > 1e-11 * size ? pole.x : 0 };
  const lead = say`The outer rays are the forces at the pins, and the pole’s distance, ${amount(draft, Math.abs(pole.x), 'force')}, is their level part.`;
  measure(draft, body, chain, [right, left], { lead, method: FUNICULAR }).finished.add(body.key);
  return [draft];
}
