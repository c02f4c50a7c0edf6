import { distance, dot, length, vec } from '../../../geometry/vec';
import { isGiven, type Load, placesOf } from '../../problem/force';
import { shownUnit, unitLabel } from '../../problem/units';
import { bodyName, listOf, type Mention, say, theBody } from '../../text';
import { feltVector } from '../closures/chain';
import type { Draft } from '../draft/draft';
import { idsOf } from '../draft/free-body';
import { polyline, segment } from '../draft/shapes';
import { inPolygon, inSpace, type Mark } from '../draft/steps';
import { amount } from '../draft/words';
import { FUNICULAR } from '../rigid/funicular';
import { type Cut, cutsOf, peaksOf, TIED } from './cuts';
import { drawLoadFunicular, H, intercept, offsetOf, panelOf, type Sheet, sheetOf } from './funicular';
import { HUES, plot } from './plot';
import { DIAGRAM_HEIGHT, GAP, type Room, roomsOf } from './room';
import { BeamAxes } from './trace';

/** Rounding error, as a share of the loads. */
const NOISE = 1e-12;
const UNBENT = { moment: 0, at: 0 };

/** What has been read off one part's funicular. */
export interface Bent extends Sheet {
  cuts: Cut[];
  peaks: Cut[];
  shear: number;
  /** The intercept that has been measured already, for the moment at a built-in end. */
  gap?: Pick<Cut, 'closing' | 'load'>;
}

/** Reads a part's shear off its load line, and its moments off its funicular polygon. */
export function readBending(draft: Draft, sheet: Sheet): Bent {
  const { axes, loads } = sheet;
  const sizeOf = (load: Load): number =>
    Math.max(
      length(feltVector(draft, load)),
      Math.abs(axes.squarePart(load)),
      Math.abs(draft.momentOf(load.force.id)) / axes.length,
    );
  const noise = NOISE * Math.max(0, ...axes.loads.map(sizeOf));
  const cuts = cutsOf(axes, loads, axes.trace('reactions'), !draft.silent).map((cut) => ({
    ...cut,
    shear: Math.abs(cut.shear) > noise ? cut.shear : 0,
    moment: Math.abs(cut.moment) > noise * axes.length ? cut.moment : 0,
  }));
  const moments = peaksOf(cuts, 'moment', 0);
  const [sag = UNBENT, hog = UNBENT] = moments;
  const shear = Math.max(0, ...peaksOf(cuts, 'shear', 0).map((cut) => Math.abs(cut?.shear ?? 0)));
  draft.report(axes.beam.body, {
    sagging: sag.moment,
    saggingAt: sag.at,
    hogging: hog.moment,
    hoggingAt: hog.at,
    shear,
  });
  return { ...sheet, cuts, shear, peaks: moments.filter((cut) => cut !== undefined) };
}

/** The moment jumps at a built-in end or a couple, whatever the shear does. */
function placeOfPeak({ axes, cuts }: Bent, { at, only }: Cut): string {
  const isHere = (place: number): boolean => Math.abs(place - at) <= TIED * axes.length;
  const isWall = (load: Load): boolean =>
    load.force.fastens === 'body' && placesOf(load).some((place) => isHere(axes.along(place)));
  if (axes.loads.some(isWall)) return 'at the built-in end';
  const here = cuts.filter((cut) => isHere(cut.at));
  if (only === 'moment' || [1, -1].every((sense) => here.some(({ shear }) => sense * shear > 0)))
    return 'where the shear changes sign';
  const moments = here.map(({ moment }) => moment);
  const jumps = Math.max(...moments) - Math.min(...moments) > TIED * Math.max(...moments.map(Math.abs));
  return jumps ? 'where a couple acts' : 'where the shear is zero';
}

function measureIntercepts(draft: Draft, part: Bent, named: boolean): void {
  const { axes, cuts, peaks, under, gap } = part;
  const { body } = axes.beam;
  const depth = (cut: Cut): Mention => amount(draft, Math.abs(cut.closing.y - cut.load.y), 'length');
  const products = peaks.map(
    (cut) =>
      say`${depth(cut)} gives ${cut.moment > 0 ? '+' : ''}${amount(draft, cut.moment, 'moment', 'found', 5)} at ${amount(draft, offsetOf(axes) + cut.at, 'length')}${offsetOf(axes) ? say` along the beam, or ${amount(draft, cut.at, 'length')} along this part` : ''}`,
  );
  const isNew = ({ closing, load }: Cut): boolean =>
    !gap || distance(closing, gap.closing) + distance(load, gap.load) > 1e-9 * axes.length;
  const between = [...cuts.map((cut) => cut.load), ...cuts.map((cut) => cut.closing).reverse()];
  draft.on([body], FUNICULAR).record(() => ({
    text: say`${named ? say`Under ${theBody(body)}, measure` : 'Measure'} the deepest intercept${peaks.length > 1 ? ' each way' : ''} between the strings and the closing line, and multiply by ${H} = ${amount(draft, Math.abs(axes.pole.x), 'force', 'layout')}: ${listOf(products)}.`,
    reason: say`Moment = pole distance × intercept. It peaks ${listOf([...new Set(peaks.map((peak) => placeOfPeak(part, peak)))])}.${cuts.some((cut) => cut.between) ? ' Under a spread load, sketch a curve that touches the strings below the two ends of the load, and measure to that.' : ''}`,
    marks: [
      { ...inSpace(body, { kind: 'area', points: between.map(under) }), hue: HUES.moment },
      ...peaks.filter(isNew).map((cut) => inSpace(body, intercept(draft, part, cut.closing, cut.load))),
    ],
  }));
}

/** One shear diagram and one moment diagram, under all the parts of a beam. They are given from left to right. */
export function drawDiagrams(draft: Draft, room: Room, parts: Bent[]): void {
  if (draft.silent) return;
  const [bodies, isHinged] = [room.parts.map(({ body }) => body), parts.length > 1];
  const { problem } = draft.setting;
  const greatest = Math.max(0, ...parts.flatMap(({ peaks }) => peaks.map(({ moment }) => Math.abs(moment))));
  const { unit, per } = shownUnit(greatest, 'moment', problem.units);
  const stretches = parts.map(({ axes, cuts }) => ({
    body: axes.beam.body,
    cuts: cuts.map((cut) => ({ ...cut, at: offsetOf(axes) + cut.at, moment: cut.moment / per })),
  }));
  const top = Math.min(...parts.map(({ bottom }) => bottom)) - GAP * room.size;
  const owner = roomsOf(problem).length > 1 ? say` in ${listOf(bodies.map(bodyName))}` : [];
  draft.on(bodies).record(() => ({
    text: say`Plot the shear from the left end, stepping up or down by each force as it stands on the load line. The greatest is ${amount(draft, Math.max(...parts.map(({ shear }) => shear)), 'force')}.`,
    reason: say`The shear at a cut is the sum of the upward forces to its left: on the load line, it is from the closing line’s ray to the ray of the string there.${isHinged ? ' The two forces at a hinge cancel, so they make no step.' : ''}`,
    marks: plot(room, stretches, 'shear', top, say`shear${owner}, ${unitLabel('force', problem.units)}`),
  }));
  const bent = parts.filter(({ peaks }) => peaks.length);
  for (const part of bent) measureIntercepts(draft, part, isHinged);
  draft.on(bodies).record(() => ({
    text: bent.length
      ? say`Multiply the other intercepts by ${isHinged ? 'their own ' : ''}${H} too, and plot the moments from ${isHinged ? 'one' : 'a'} base.`
      : say`Nothing bends the beam, so its moment is zero all along.`,
    reason: say`Sagging is drawn upwards, as positive.${isHinged ? ' A hinge passes no moment on.' : ''}`,
    marks: plot(room, stretches, 'moment', top - (DIAGRAM_HEIGHT + GAP) * room.size, say`moment${owner}, ${unit}`),
  }));
}

/** For a beam whose forces were found by other means: the funicular of its loads, and that of its reactions. */
export function drawBending(draft: Draft, room: Room): void {
  const parts = room.parts.map((beam) => {
    const own = draft.setting.loads.get(beam.body) ?? [];
    const isAlongBeam = (load: Load): boolean => {
      const felt = feltVector(draft, load);
      return Math.abs(dot(felt, room.axis)) > NOISE * length(felt);
    };
    const axes = new BeamAxes(draft, beam, {
      room,
      reactions: new Set(idsOf(own.filter(({ force }) => !isGiven(force)))),
    });
    const closing = axes.trace('reactions');
    const sheet = sheetOf(axes, axes.trace('loads'), closing.knots, new Set(idsOf(own.filter(isAlongBeam))));
    const bent = readBending(draft, sheet);
    if (!bent.shear && !bent.peaks.length) return bent;
    drawLoadFunicular(draft, sheet, true, 'The shear and the moments need a load line of their own. ');
    const ray = (level: number): Mark =>
      inPolygon(panelOf(axes), segment('closing', axes.inForces(axes.pole), axes.inForces(vec(0, level))));
    draft.on([beam.body], FUNICULAR).record(() => ({
      text: say`From the start of the load line, mark off backwards the part of each reaction that is square to the beam, and draw a ray to each mark. From the start of string 1, draw a parallel to each ray in turn, from support to support. That is the closing line.`,
      reason: say`The loads and the reactions balance, so the two polygons end on one line.`,
      marks: [
        ...[...new Set(closing.stations.map(({ after }) => after.level))].map(ray),
        ...polyline('closing', closing.knots.map(sheet.under)).map((string) => inSpace(beam.body, string)),
      ],
    }));
    return bent;
  });
  drawDiagrams(draft, room, parts);
}
