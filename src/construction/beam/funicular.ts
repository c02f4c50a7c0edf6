import { legsOf } from '../../../geometry/polygon';
import { add, type SpaceVec, vec } from '../../../geometry/vec';
import { isGiven, isMoment } from '../../problem/force';
import { capitalised, forceList, say, symbolName, theBody } from '../../text';
import { cornersOfPieces, loadLineSides, rayMarks, WHY_RAYS } from '../closures/load-line';
import { type Chain, chainOf, type Draft } from '../draft/draft';
import { idsOf } from '../draft/free-body';
import { segment } from '../draft/shapes';
import { inPolygon, inSpace, type SpaceShape } from '../draft/steps';
import { amount } from '../draft/words';
import { FUNICULAR } from '../rigid/funicular';
import type { BeamAxes, Trace } from './trace';

/** The room left between the beam and what is drawn under it, as a share of its length. */
const GAP = 0.24;

export const panelOf = ({ beam }: BeamAxes): string => `beam ${beam.body}`;

/** Moves a point of the beam's axes to where it is drawn. */
export type Under = (point: SpaceVec) => SpaceVec;

/** Puts the funicular's points under the beam, and says how far down they reach. */
export function hangUnder(axes: BeamAxes, knots: SpaceVec[]): { under: Under; bottom: number } {
  const heights = knots.map(({ y }) => y);
  const drop = Math.max(...heights) + GAP * axes.length;
  return { under: (point) => axes.inSpace(add(point, vec(0, -drop))), bottom: Math.min(...heights) - drop };
}

/** The line from the beam down to a knot. */
export const projector = (axes: BeamAxes, under: Under, knot: SpaceVec): SpaceShape =>
  segment('projector', axes.inSpace(vec(knot.x, 0)), under(knot));

function stringsOf({ knots, pieces }: Trace, under: Under): SpaceShape[] {
  let level = 1;
  return legsOf(knots).map(([from, to]) => {
    const label = from.x === to.x ? undefined : String(level);
    if (to.x === pieces[level - 1]?.at.x) level++;
    return segment('string', under(from), under(to), label);
  });
}

/** The load line, the pole and the strings of a beam's loads. */
export function drawLoadFunicular(draft: Draft, axes: BeamAxes, loads: Trace, under: Under, oblique: boolean): Chain {
  const [panel, { body }] = [panelOf(axes), axes.beam];
  const pieces = loads.pieces.map((piece) => ({ ...piece, vector: axes.inForces(piece.vector) }));
  const [corners, pole] = [cornersOfPieces(pieces), axes.inForces(axes.pole)];

  const isCut = new Set(idsOf(pieces)).size < pieces.length;
  const title = oblique ? say`Loads square to ${theBody(body)}` : capitalised(theBody(body));
  if (!draft.silent) draft.panels.push({ id: panel, title, trial: false });
  if (pieces.length)
    draft.on([body]).record(() => ({
      text: say`Lay off ${oblique ? 'the parts square to the beam of ' : ''}${forceList([...new Set(idsOf(pieces))])} to scale, in their order from left to right.`,
      reason: say`In this order, each corner of the load line is the sum of all the loads to the left of a cut.${isCut ? ' A spread load is cut wherever another force acts within it.' : ''}`,
      marks: loadLineSides(draft, panel, pieces, corners),
    }));
  draft.on([body], FUNICULAR).record(() => ({
    text: say`Choose a pole at a distance ${symbolName('H')} = ${amount(draft, Math.abs(axes.pole.x), 'force')} from the load line, and draw a ray to each corner.`,
    reason: say`${WHY_RAYS} Any pole gives the same answer: drag it and see.`,
    marks: [
      ...rayMarks(panel, pole, corners),
      inPolygon(panel, { kind: 'pole', at: pole, home: axes.inForces(axes.home), size: axes.size, key: axes.key }),
    ],
  }));
  const drops = (): SpaceShape[] => loads.knots.slice(1, -1).map((knot) => projector(axes, under, knot));
  const hasCouple = axes.loads.some(({ force }) => isMoment(force) && isGiven(force));
  draft.on([body], FUNICULAR).record(() => ({
    text: say`Under the beam, draw a string parallel to each ray, from the line of one load to the next.${hasCouple ? say` At a couple, step the string by the couple ÷ ${symbolName('H')}.` : []}`,
    reason: say`Each load is replaced by its two components, acting along the strings that meet on its line.`,
    marks: [...drops(), ...stringsOf(loads, under)].map((shape) => inSpace(body, shape)),
  }));
  return chainOf(panel, corners, idsOf(pieces));
}
