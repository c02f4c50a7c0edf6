import { legsOf } from '../../../geometry/polygon';
import { add, angleOf, distance, type SpaceVec, vec } from '../../../geometry/vec';
import { layoutBasis } from '../../problem/basis';
import { type Force, isGiven } from '../../problem/force';
import {
  type Basis,
  capitalised,
  forceList,
  forceName,
  joined,
  listOf,
  type Phrase,
  say,
  symbolName,
  theBody,
} from '../../text';
import { cornersOfPieces, loadLineSides, rayMarks, WHY_RAYS } from '../closures/load-line';
import { type Chain, chainOf, type Draft } from '../draft/draft';
import { idsOf, type Known } from '../draft/free-body';
import { noteAt, pointAt, segment } from '../draft/shapes';
import { inPolygon, inSpace, type Mark, type SpaceShape } from '../draft/steps';
import { amount, heading } from '../draft/words';
import { FUNICULAR } from '../rigid/funicular';
import type { BeamAxes, Trace } from './trace';

export const H = symbolName('H');
/** With more strips, loads or parts than this, the picture is left to tell them. */
const MOST_TOLD = 8;

/** Moves a point of the beam's axes to where it is drawn. */
export type Under = (point: SpaceVec) => SpaceVec;

/** One part's funicular, as it is drawn. */
export interface Sheet {
  axes: BeamAxes;
  loads: Trace;
  under: Under;
  /** How far down it reaches. */
  bottom: number;
  /** The forces of which only the part square to the beam is laid off. */
  slanting: ReadonlySet<string>;
}

/** `more` are the closing line's points, for which room is left too. */
export function sheetOf(axes: BeamAxes, loads: Trace, more: SpaceVec[], slanting: ReadonlySet<string>): Sheet {
  const heights = [...loads.knots, ...more].map(({ y }) => y);
  const drop = Math.max(...heights) + axes.taking.room.top;
  const under: Under = (point) => axes.inSpace(add(point, vec(0, -drop)));
  return { axes, loads, slanting, under, bottom: Math.min(...heights) - drop };
}

export const panelOf = ({ beam }: BeamAxes): string => `beam ${beam.body}`;

/** The line from the beam down to a knot. */
export const projector = ({ axes, under }: Sheet, knot: SpaceVec): SpaceShape =>
  segment('projector', axes.inSpace(vec(knot.x, 0)), under(knot));

/** How far a cut through a part is from the left end of the whole beam. */
export const offsetOf = ({ beam, taking }: BeamAxes): number => distance(taking.room.parts[0].start, beam.start);

export const nameOn = ({ slanting }: Sheet, { id }: Force): Phrase =>
  say`${forceName(id)}${slanting.has(id) ? '′' : ''}`;

/** "5 kN down". */
export const sizeAndSense = (draft: Draft, axes: BeamAxes, upwards: number, basis?: Basis): Phrase =>
  say`${amount(draft, Math.abs(upwards), 'force', basis)}${upwards ? ` ${heading(angleOf(axes.inForces(vec(0, upwards))))}` : ''}`;

export const primed = ({ slanting }: Sheet, mark: Mark): Mark =>
  mark.kind === 'side' && slanting.has(mark.force ?? '') ? { ...mark, primes: '′' } : mark;

function stringsOf({ loads: { knots, pieces }, under }: Sheet): SpaceShape[] {
  let level = 1;
  return legsOf(knots).map(([from, to]) => {
    const label = from.x === to.x ? undefined : String(level);
    if (to.x === pieces[level - 1]?.at.x) level++;
    return segment('string', under(from), under(to), label);
  });
}

/** Each spread load as the forces that stand for it on the load line. */
function tellStrips(draft: Draft, sheet: Sheet): void {
  const { axes, loads } = sheet;
  const strips = loads.pieces.filter(({ force }) => force.span);
  const told = ({ vector, at }: Known): Phrase =>
    say`${sizeAndSense(draft, axes, vector.y, 'layout')} at ${amount(draft, offsetOf(axes) + at.x, 'length', 'layout')}`;
  for (const force of new Set(strips.map((strip) => strip.force))) {
    const own = strips.filter((strip) => strip.force === force);
    const changes = own.some(({ vector }) => vector.y > 0) && own.some(({ vector }) => vector.y < 0);
    const cuts = [
      ...(changes ? ['it changes sign'] : []),
      ...(own.length > 1 + Number(changes) ? ['another force acts, begins or ends'] : []),
    ];
    const what = sheet.slanting.has(force.id)
      ? say`${nameOn(sheet, force)}, the part of ${forceName(force.id)} square to the beam,`
      : [forceName(force.id)];
    const arrowOf = ({ at, vector }: Known): SpaceShape[] => {
      const [tail, tip] = [-0.16, 0].map((share) =>
        axes.inSpace(vec(at.x, share * Math.sign(vector.y) * axes.taking.room.size)),
      );
      const label = own.length > MOST_TOLD ? undefined : amount(draft, Math.abs(vector.y), 'force', 'layout');
      return tail && tip ? [segment('resultant', tail, tip, label), pointAt(tip)] : [];
    };
    draft.on([axes.beam.body]).record(() => ({
      text: say`Replace ${what} by ${own.length > MOST_TOLD ? `${own.length} forces` : say`${listOf(own.map(told))} from the left end`}.`,
      reason: say`${cuts.length ? say`Cut its diagram where ${joined(cuts, ', and where ')}. Each piece` : 'A spread load'} acts like its area, through its centroid.`,
      marks: own.flatMap(arrowOf).map((shape) => inSpace(axes.beam.body, shape)),
      scaffold: true,
    }));
  }
}

function whyLaid(draft: Draft, sheet: Sheet): Phrase {
  const points = sheet.loads.pieces.filter(({ force }) => !force.span);
  const handed = points.filter(({ force }) => force.by !== undefined && !isGiven(force));
  const resolved = points.filter(
    ({ force }) => sheet.slanting.has(force.id) && (force.by === undefined || isGiven(force)),
  );
  const told = (pieces: Known[]): Phrase =>
    listOf(
      pieces.map(
        ({ force, vector }) =>
          say`${nameOn(sheet, force)} = ${sizeAndSense(draft, sheet.axes, vector.y, layoutBasis([force]))}`,
      ),
    );
  return joined([
    ...(resolved.length ? [say`A prime marks the part of a force that is square to the beam: ${told(resolved)}.`] : []),
    ...(handed.length ? [say`Action and reaction are equal and opposite, so here ${told(handed)}.`] : []),
    say`Each corner of the load line is the sum of all the loads to the left of a cut.`,
  ]);
}

/** The load line, the pole and the strings of a beam's loads. `again` if the beam has another polygon too; `lead` opens the first step. */
export function drawLoadFunicular(draft: Draft, sheet: Sheet, again: boolean, lead = ''): Chain {
  const { axes, loads } = sheet;
  const [panel, { body }] = [panelOf(axes), axes.beam];
  const pieces = loads.pieces.map((piece) => ({ ...piece, vector: axes.inForces(piece.vector) }));
  const [corners, pole] = [cornersOfPieces(pieces), axes.inForces(axes.pole)];
  const chain = chainOf(panel, corners, idsOf(pieces));
  if (draft.silent) return chain;

  draft.panels.push({
    id: panel,
    title: again ? say`Square to ${theBody(body)}` : capitalised(theBody(body)),
    trial: false,
  });
  tellStrips(draft, sheet);
  const forces = [...new Set(pieces.map(({ force }) => force))];
  const nameOf = (force: Force): Phrase =>
    say`${pieces.filter((piece) => piece.force === force).length > 1 ? 'the pieces of ' : ''}${nameOn(sheet, force)}`;
  const names = forces.length > MOST_TOLD ? 'the loads' : listOf(forces.map(nameOf));
  if (pieces.length)
    draft.on([body]).record(() => ({
      text: say`${lead}Lay off ${names} to scale${again ? ' on a line square to the beam' : ''}${pieces.length > 1 ? ', in order from left to right' : ''}.`,
      reason: whyLaid(draft, sheet),
      marks: loadLineSides(draft, panel, pieces, corners).map((mark) => primed(sheet, mark)),
    }));
  const distanceOff = say`${H} = ${amount(draft, Math.abs(axes.pole.x), 'force', 'layout')}`;
  draft.on([body], FUNICULAR).record(() => ({
    text: pieces.length
      ? say`Choose a pole at a distance ${distanceOff} from the load line, and draw a ray to each corner.`
      : say`No force loads it, so the load line is one point. Choose a pole at a distance ${distanceOff}, and draw the ray to it.`,
    reason: say`${pieces.length ? say`${WHY_RAYS} ` : []}Any pole gives the same answer: drag it and see.`,
    marks: [
      ...rayMarks(panel, pole, corners),
      inPolygon(panel, { kind: 'pole', at: pole, home: axes.inForces(axes.home), size: axes.size, key: axes.key }),
      inPolygon(panel, noteAt(pole, axes.pole.x > 0 ? 315 : 225, distanceOff)),
    ],
  }));
  const couples = axes.acting('loads').filter(({ force }) => !force.span && draft.momentOf(force.id));
  const steps = couples.map(({ force }) =>
    amount(draft, Math.abs(draft.momentOf(force.id) / axes.pole.x), 'length', layoutBasis([force])),
  );
  const stepped = couples.length
    ? say` At ${forceList(idsOf(couples))}, step the string by the couple ÷ ${H}: ${listOf(steps)}.`
    : [];
  draft.on([body], FUNICULAR).record(() => ({
    text: say`Under the beam, draw ${pieces.length ? say`string 1 parallel to ray 1 as far as the line of the first load, and from there each next string parallel to the next ray` : 'a string parallel to the ray'}.${stepped}`,
    reason: pieces.length
      ? say`Each load is replaced by its two components, acting along the strings that meet on its line.`
      : say`A couple adds no side to the polygon. It only moves a force parallel to itself.`,
    marks: [...loads.knots.slice(1, -1).map((knot) => projector(sheet, knot)), ...stringsOf(sheet)].map((shape) =>
      inSpace(body, shape),
    ),
  }));
  return chain;
}

/** A measured depth of the funicular. A result is read from its figure, so that stays on a crowded page. */
export function intercept(draft: Draft, { axes, under }: Sheet, closing: SpaceVec, load: SpaceVec): SpaceShape {
  const label = [amount(draft, Math.abs(closing.y - load.y), 'length')];
  return {
    kind: 'segment',
    role: 'measure',
    from: under(closing),
    to: under(load),
    label,
    vital: axes.taking.room.parts.length <= MOST_TOLD,
  };
}
