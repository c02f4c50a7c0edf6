import { add, type Vec, vec } from '../../../geometry/vec';
import { isGiven, isMoment } from '../../problem/force';
import { capitalised, forceList, say, symbolName, theBody } from '../../text';
import { cornersOfPieces, loadLineSides, rayMarks, WHY_RAYS } from '../closures/load-line';
import type { Chain, Draft } from '../draft/draft';
import { idsOf } from '../draft/free-body';
import { inPolygon, inSpace, type Mark } from '../draft/steps';
import { amount } from '../draft/words';
import { FUNICULAR } from '../rigid/funicular';
import type { BeamAxes, Trace } from './trace';

/** The room left between the beam and what is drawn under it, as a share of its length. */
const GAP = 0.24;

export const panelOf = ({ beam }: BeamAxes): string => `beam ${beam.body}`;

/** Puts the funicular's points under the beam, and says how far down they reach. */
export function hangUnder(axes: BeamAxes, knots: Vec[]): { under: (point: Vec) => Vec; bottom: number } {
  const heights = knots.map(({ y }) => y);
  const drop = Math.max(...heights) + GAP * axes.length;
  return {
    under: (point) => axes.outside(add(point, vec(0, -drop)), axes.beam.start),
    bottom: Math.min(...heights) - drop,
  };
}

export const polyline = (body: string, points: Vec[], role: 'string' | 'closing'): Mark[] =>
  points.slice(1).map((to, i) => inSpace(body, { kind: 'segment', from: points[i] ?? to, to, role }));

/** The load line, the pole and the strings of a beam's loads. */
export function drawLoadFunicular(
  draft: Draft,
  axes: BeamAxes,
  loads: Trace,
  under: (point: Vec) => Vec,
  oblique: boolean,
): Chain {
  const [panel, { body }] = [panelOf(axes), axes.beam];
  const pieces = loads.pieces.map((piece) => ({ ...piece, vector: axes.outside(piece.vector) }));
  const [corners, pole] = [cornersOfPieces(pieces), axes.outside(axes.pole)];
  const common = { bodies: [body], method: FUNICULAR };
  const isCut = new Set(idsOf(pieces)).size < pieces.length;
  if (!draft.silent)
    draft.panels.push({
      id: panel,
      title: oblique ? say`Loads square to ${theBody(body)}` : capitalised(theBody(body)),
      trial: false,
    });
  if (pieces.length)
    draft.record(() => ({
      text: say`Lay off ${oblique ? 'the parts square to the beam of ' : ''}${forceList([...new Set(idsOf(pieces))])} to scale, in their order from left to right.`,
      reason: say`In this order, each corner of the load line is the sum of all the loads to the left of a cut.${isCut ? ' A spread load is cut wherever another force acts within it.' : ''}`,
      marks: loadLineSides(draft, panel, pieces, corners),
      bodies: [body],
    }));
  draft.record(() => ({
    ...common,
    text: say`Choose a pole at a distance ${symbolName('H')} = ${amount(draft, Math.abs(axes.pole.x), 'force')} from the load line, and draw a ray to each corner.`,
    reason: say`${WHY_RAYS} Any pole gives the same answer: drag it and see.`,
    marks: [
      ...rayMarks(panel, pole, corners),
      inPolygon(panel, { kind: 'pole', at: pole, home: axes.outside(axes.home), size: axes.size, key: axes.key }),
    ],
  }));
  draft.record(() => {
    let level = 1;
    const strings = loads.knots.slice(1).map((to, i) => {
      const from = loads.knots[i] ?? to;
      const label = from.x === to.x ? undefined : [String(level)];
      if (to.x === loads.pieces[level - 1]?.at.x) level++;
      return inSpace(body, { kind: 'segment', from: under(from), to: under(to), role: 'string', label });
    });
    const drops = loads.knots.slice(1, -1).map((knot) =>
      inSpace(body, {
        kind: 'segment',
        from: axes.outside(vec(knot.x, 0), axes.beam.start),
        to: under(knot),
        role: 'projector',
      }),
    );
    const hasCouple = axes.loads.some(({ force }) => isMoment(force) && isGiven(force));
    return {
      ...common,
      text: say`Under the beam, draw a string parallel to each ray, from the line of one load to the next.${hasCouple ? say` At a couple, step the string by the couple ÷ ${symbolName('H')}.` : []}`,
      reason: say`Each load is replaced by its two components, acting along the strings that meet on its line.`,
      marks: [...drops, ...strings],
    };
  });
  return { panel, corners, order: idsOf(pieces) };
}
