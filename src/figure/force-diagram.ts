import { boxAround, middleOf } from '../../geometry/polygon';
import type { ForceVec, InForces, ScreenVec } from '../../geometry/vec';
import { add, angleOf, distance, length, lerp, ORIGIN, sub, unit, vec } from '../../geometry/vec';
import type { Drawing, ForceMark, Mark } from '../construction/draft/steps';
import { sizeBasis } from '../problem/basis';
import { isMember } from '../problem/force';
import { remembered } from '../problem/remembered';
import { partOf } from '../problem/table';
import { forceName, onScreen, type Phrase, plainSymbol, plainText, say } from '../text';
import { Bench } from './bench';
import { drawConeOverlap } from './cone-overlap';
import { type ArrowKind, barStyle, DOWN, forceArrow, spotsAlong, spotsAround, UP } from './drafting';
import { drawEnlargement } from './enlargement';
import type { Grip } from './handles';
import type { Spot } from './labels';
import { laneShifts } from './lanes';
import { drawMark, type Placing, type Timed, timedMarks } from './marks';
import { hueInk, type Ink } from './palette';
import { clustersOf, marksByPanel, type PanelPlace, placed, placePanels, type Setting } from './panels';
import type { Context, Pen } from './pen';
import { drawScaleBar } from './scale-bar';
import { Progress, type Scene } from './scene';

type SideMark = Extract<ForceMark, { kind: 'side' }>;

export interface Side {
  mark: SideMark;
  context: Context;
  kind: ArrowKind;
  place: PanelPlace;
}

/** The polygons as they have been drawn. `ends` are those of `sides`, in pixels. */
export interface DrawnPolygons {
  timed: Timed<ForceMark>[];
  places: ReadonlyMap<string, PanelPlace>;
  sides: Side[];
  ends: ScreenVec[][];
}

/** The other limit's sides, on the panels of the same bodies. Sides that both limits share are left out. */
function otherLimit(drawing: Drawing, other: Drawing | undefined): Map<string, SideMark[]> {
  const overlay = new Map<string, SideMark[]>();
  if (!other) return overlay;
  const [own, marks] = [marksByPanel(drawing), marksByPanel(other)];
  for (const panel of drawing.panels.filter(({ trial }) => !trial)) {
    const twin = other.panels.find(({ title, trial }) => !trial && plainText(title) === plainText(panel.title));
    const sides = (twin ? (marks.get(twin.id) ?? []) : []).filter((mark) => mark.kind === 'side');
    const ownSides = (own.get(panel.id) ?? []).filter((mark) => mark.kind === 'side');
    const isNew = ({ from, to, value }: SideMark): boolean =>
      !ownSides.some((mark) => distance(mark.from, from) + distance(mark.to, to) <= 1e-9 * Math.abs(value));
    overlay.set(panel.id, sides.filter(isNew));
  }
  return overlay;
}

const inkOfMark = ({ force, hue }: Mark, progress: Progress): Ink =>
  force === undefined ? hueInk(hue) : progress.inkOf(force);

/** The drawing with only the panels of the bodies, or of the machine on show. */
function onSheet({ drawing, sheet }: Scene): Drawing | undefined {
  if (drawing?.panels.every(({ machine }) => machine === sheet)) return drawing;
  return drawing && { ...drawing, panels: drawing.panels.filter(({ machine }) => machine === sheet) };
}

function sideLabel({ mark, kind }: Side, progress: Progress, repeated: boolean): Phrase {
  if (mark.label) return mark.label;
  const name = say`${forceName(mark.force ?? '')}${kind === 'other' ? '*' : mark.primes}`;
  if (repeated || progress.isMember(mark.force)) return name;
  if (kind === 'unknown') return say`${name} = ?`;
  const force = progress.force(mark.force);
  return say`${name} = ${progress.amount(Math.abs(mark.value), 'force', force && sizeBasis(force))}${mark.value < 0 ? ' (reversed)' : ''}`;
}

function sizeHandle(pen: Pen, progress: Progress, { mark, place }: Side, pivot: ScreenVec, at: ScreenVec): void {
  const force = progress.force(mark.force);
  const picture = force && partOf(progress.scene.pictures.forces, force);
  if (!force || !picture?.sizedBy) return;
  const { id, cord } = force;
  // An arrow of no length has no direction to turn.
  const swung =
    cord === id && distance(at, pivot) > 1 ? picture.swung?.(force, pivot, unit(sub(at, pivot))) : undefined;
  const grip: Grip =
    swung?.kind === 'turn' ? { ...swung, stretches: true } : { kind: 'stretch', field: picture.sizedBy, pivot };
  const name = `${swung ? 'Tip' : 'Size'} of ${plainSymbol(id)}`;
  pen.handle({ key: `size ${id} ${place.panel.id}`, name, at, force: id, grip });
}

/** Returns the ends of each side, in the lane that it was given. */
function drawSides(pen: Pen, progress: Progress, sides: Side[]): ScreenVec[][] {
  const lanes = sides.map(({ mark, place }) => ({
    from: pen.at(placed(place, mark.from)),
    to: pen.at(placed(place, mark.to)),
    inward: sub(place.middle, lerp(mark.from, mark.to, 0.5)),
  }));
  // A polygon that is all on one line has no inside; its later sides then go to the left, away from the pole.
  const leftwards = (inward: ForceVec): ForceVec => add(inward, vec(-1e-6 * length(inward) - 1e-300, 0));
  const yielding = lanes.map((lane) => ({ ...lane, towards: leftwards(lane.inward) }));
  const shifts = laneShifts(yielding, pen.px(9));
  const named = new Set<string>();
  const figureOf = remembered(({ panel, offset }: PanelPlace) => `${panel.trial} ${offset.x} ${offset.y}`);
  for (const [i, side] of sides.entries()) {
    const { mark, context, kind, place } = side;
    const [lane, shift = ORIGIN] = [lanes[i], shifts[i]];
    if (!lane) continue;
    const [from, to] = [add(lane.from, shift), add(lane.to, shift)];
    const identity = `${mark.force ?? i} ${progress.force(mark.force)?.span && i} ${mark.primes} ${kind === 'other'} ${figureOf(place)}`;
    const isBar = progress.isMember(mark.force);
    const ownInk = isBar && kind === 'found' ? barStyle(mark.value).stroke : inkOfMark(mark, progress);
    const ink = kind === 'wrong' ? 'alarm' : ownInk;
    const outward = length(shift) > 0 ? shift : sub(ORIGIN, lane.inward);
    pen.within(context, () => {
      forceArrow(pen, from, to, kind, ink);
      if (named.has(identity)) return;
      const { trial } = place.panel;
      const spots = (): Spot[] =>
        distance(from, to) < pen.px(12) ? spotsAround(to, 0, 4) : spotsAlong(from, to, outward);
      const size = kind === 'trial' || kind === 'other' || trial ? 15 : undefined;
      pen.label(() => sideLabel(side, progress, trial && kind !== 'found'), spots, { ink, size, minor: isBar });
      if (kind === 'known' && !trial) sizeHandle(pen, progress, side, from, to);
    });
    named.add(identity);
  }
  return lanes.map(({ from, to }, i) => [from, to].map((end) => add(end, shifts[i] ?? ORIGIN)));
}

/** In a Cremona diagram a bar's one line serves both its joints, which read it in opposite ways, so it has no arrowhead. */
function drawBarSide(pen: Pen, { force = '', value, ...ends }: SideMark, { at }: Placing<InForces>): void {
  const [from, to, style] = [at(ends.from), at(ends.to), barStyle(value)];
  if (value === 0) pen.circle(from, pen.px(7), { ...style, dash: [2, 3] });
  else pen.line(from, to, style);
  if (value !== 0) pen.label([forceName(force)], spotsAlong(from, to), { ink: style.stroke, minor: true });
}

/** A gap that lies along a side is moved off it, to be seen. */
function besideSides(
  pen: Pen,
  gap: { from: ForceVec; to: ForceVec },
  place: PanelPlace,
  sides: Side[],
): Placing<InForces> {
  const at = (point: ForceVec): ScreenVec => pen.at(placed(place, point));
  const lanes = [...sides.filter((side) => side.place === place).map(({ mark }) => mark), gap].map(({ from, to }) => ({
    from: at(from),
    to: at(to),
    towards: vec(-1, 0),
  }));
  const shift = laneShifts(lanes, pen.px(16)).at(-1) ?? ORIGIN;
  return { at: (point) => add(at(point), shift) };
}

function drawTitle(pen: Pen, place: PanelPlace, alone: boolean): void {
  const { panel, middle, box } = place;
  const { min, max } = boxAround([box.min, box.max].map((corner) => pen.at(placed(place, corner))));
  const centre = middleOf({ min, max });
  const above = { at: vec(centre.x, max.y + 22), side: UP };
  const below = { at: vec(centre.x, min.y - 6), side: DOWN };
  const inside = [0, 16, -16, 34, -34].map((rise) => ({ at: add(pen.at(placed(place, middle)), vec(0, rise)) }));
  const title = alone
    ? onScreen(panel.title)
    : panel.title.filter((piece) => typeof piece !== 'string' || piece !== 'The ');
  pen.label(title, alone ? [above, below, ...inside] : inside, { ink: 'muted', minor: !alone, size: 14 });
}

const settingOf = ({ apart, sheet, problem }: Scene): Setting => ({
  apart,
  asDrawn: sheet !== undefined || problem.forces.some(isMember),
});

/** How many separate figures the diagram has, and so how many ways there are to set them in rows. */
export function figureCount(scene: Scene): number {
  const drawing = onSheet(scene);
  return (drawing ? clustersOf(drawing, settingOf(scene)).length : 0) + (scene.pinch ? 1 : 0);
}

function drawGauge(
  pen: Pen,
  scene: Scene,
  mark: Extract<ForceMark, { kind: 'gauge' }>,
  { at }: Placing<InForces>,
): void {
  const machine = scene.problem.machines.find(({ id }) => id === scene.sheet);
  const stops = mark.stops.map(([stop, value]): [ScreenVec, number] => [at(stop), value]);
  if (machine)
    new Bench(pen, scene, machine).handle(mark.input, at(mark.at), { kind: 'gauge', input: mark.input, stops }, true);
}

/** Draws the marks, except the polygons' sides. Those are returned, since they have to be kept apart from each other. */
function drawMarks(pen: Pen, progress: Progress, timed: Timed<ForceMark>[], places: Map<string, PanelPlace>): Side[] {
  const [{ scene }, sides, angles] = [progress, [] as Side[], new Set<string>()];
  // A reaction's angle from the vertical may be its lean from the normal too.
  const isRepeated = ({ on, at, from, towards }: Extract<ForceMark, { kind: 'bearing' }>): boolean =>
    angles.size ===
    angles.add(String([on, ...[at.x, at.y, from, angleOf(towards)].map((each) => each.toPrecision(6))])).size;
  for (const { mark, context } of timed) {
    const place = places.get(mark.on);
    if (!place || (mark.kind === 'bearing' && isRepeated(mark))) continue;
    const placing = { at: (point: ForceVec) => pen.at(placed(place, point)), gain: place.gain };
    pen.within(context, () => {
      if (mark.kind === 'gauge') drawGauge(pen, scene, mark, placing);
      else if (mark.kind === 'segment' && (mark.role === 'gap' || mark.role === 'resultant'))
        drawMark(pen, mark, besideSides(pen, mark, place, sides), 'alarm');
      else if (mark.kind !== 'side') drawMark(pen, mark, placing, inkOfMark(mark, progress));
      else if (mark.echo && !scene.apart) return;
      else if (!scene.apart && place.panel.joins !== undefined && progress.isMember(mark.force))
        drawBarSide(pen, mark, placing);
      else sides.push({ mark, context, place, kind: mark.role });
    });
  }
  return sides;
}

export function drawForceDiagram(pen: Pen, scene: Scene): void {
  const drawing = onSheet(scene);
  if (!drawing) return;
  const { pinch, otherLimit: other } = scene.sheet === undefined ? scene : {};
  const [progress, overlay] = [new Progress(scene), otherLimit(drawing, other ?? scene.ideal)];
  const coneBox = pinch && ((size: number) => boxAround([ORIGIN, vec(0.6 * size, 0.6 * size)]));
  const held = onSheet({ ...scene, drawing: scene.held ?? scene.drawing }) ?? drawing;
  const { places, clusters, extra } = placePanels(held, settingOf(scene), pen.view.camera.columns, overlay, coneBox);
  const timed = timedMarks(scene, 'force', scene.sheet);
  const sides = drawMarks(pen, progress, timed, places);

  const hidden = !progress.isFinished;
  for (const [id, marks] of overlay) {
    const place = places.get(id);
    const context = ({ force = '' }: Mark): Context => ({ hidden, part: { kind: 'force', id: force } });
    if (place) sides.push(...marks.map((mark): Side => ({ mark, place, kind: 'other', context: context(mark) })));
  }
  const ends = drawSides(pen, progress, sides);
  if (scene.sheet === undefined)
    scene.pictures.drafting.handlePolygons?.(pen, progress, { timed, places, sides, ends });
  const begun = new Set(timed.flatMap(({ mark, context }) => (context.hidden ? [] : [mark.on])));
  for (const cluster of places.size > 1 ? clusters : []) {
    const own = cluster.flatMap(({ id }) => places.get(id) ?? []);
    if (own[0]?.gain !== 1)
      pen.within({ hidden: !cluster.some(({ id }) => begun.has(id)) }, () =>
        drawEnlargement(
          pen,
          own,
          ends.filter((_, i) => own.some((place) => place === sides[i]?.place)).flat(),
          scene.problem.units.force,
        ),
      );
    for (const { id } of cluster.length > 1 && scene.problem.forces.some(isMember) ? [] : cluster) {
      const place = places.get(id);
      if (place) pen.within({ hidden: !begun.has(id) }, () => drawTitle(pen, place, cluster.length === 1));
    }
  }
  if (pinch && extra) pen.within({ hidden }, () => drawConeOverlap(pen, pinch, extra, progress.inkOf));
  if ([...places.values()].some(({ panel }) => !panel.unscaled)) drawScaleBar(pen, scene.problem.units.force);
}
