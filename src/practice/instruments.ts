import { add, angleOf, direction, distance, step, sub, turnBetween, unit, type Vec } from '../../geometry/vec';
import type { WorldVec } from '../figure/camera';
import type { Stroke, Surface } from './attempt';
import { type Caught, catchPoint, gapTo, strokesNear } from './snap';

export type Instrument = 'arrow' | 'parallel' | 'protractor' | 'compass' | 'mark' | 'ruler' | 'eraser';

/** What is in the student's hand. */
export interface Hand {
  instrument: Instrument;
  /** The force that the next stroke stands for, and its body where one paper holds several polygons. */
  name?: string;
  on?: string;
  /** Typed settings: a length on the paper, a radius in the space diagram, and degrees. */
  length?: number;
  radius?: number;
  angle?: number;
  /** Where a stroke was begun. */
  anchor?: { surface: Surface; at: WorldVec };
  /** The line that the parallel ruler has been set to. */
  held?: { along: Vec; name?: string };
}

export interface Touch {
  surface: Surface;
  at: WorldVec;
  reach: number;
  /** The problem's own points on this surface, and the force's line that is under the pointer. */
  given: WorldVec[];
  line?: Hand['held'];
  /** What earlier tasks drew. It catches the pencil and sets the parallel ruler, and cannot be rubbed out. */
  inked?: Stroke[];
  /** Arrows may be drawn in the space diagram too. */
  takesArrows?: boolean;
  /** What one centimetre of the ruler stands for, where the paper is not in centimetres. */
  scale?: number;
  /** Catch on nothing. */
  free?: boolean;
}

export interface Handiwork {
  hand: Hand;
  strokes: Stroke[];
}

const KINDS = { arrow: 'arrow', protractor: 'line', compass: 'circle', ruler: 'ruled' } as const;
/** The finest divisions of the ruler and the protractor. */
const [HALF_MILLIMETRE, HALF_DEGREE] = [0.05, 0.5];

const onSurface = ({ strokes }: Handiwork, { surface }: Touch): Stroke[] =>
  strokes.filter((stroke) => stroke.surface === surface);

const refusesArrows = ({ surface, takesArrows }: Touch): boolean => surface === 'space' && !takesArrows;

const under = (handiwork: Handiwork, touch: Touch): Stroke[] =>
  strokesNear(onSurface(handiwork, touch), touch.at, touch.reach);

export const caught = (handiwork: Handiwork, touch: Touch): Caught =>
  touch.free
    ? { at: touch.at }
    : catchPoint([...onSurface(handiwork, touch), ...(touch.inked ?? [])], touch.given, touch.at, touch.reach);

function endOf(handiwork: Handiwork, from: WorldVec, touch: Touch): WorldVec {
  const { instrument, ...typed } = handiwork.hand;
  const { at, on: catches } = caught(handiwork, touch);
  const [size, angle] = [distance(from, at), angleOf(sub(at, from))];
  if (instrument === 'ruler') return at;
  const axis = Math.round(angle / 90) * 90;
  const onAxis = !touch.free && size * Math.abs(direction(turnBetween(axis, angle)).y) < touch.reach / 2;
  const divided = touch.surface === 'paper' && catches !== 'point';
  const ownAngle = catches ? angle : onAxis ? axis : Math.round(angle / HALF_DEGREE) * HALF_DEGREE;
  const division = HALF_MILLIMETRE * (touch.scale ?? 1);
  const ownSize = divided ? Math.round(size / division) * division : size;
  const length =
    instrument === 'protractor' ? ownSize || touch.reach : touch.surface === 'paper' ? typed.length : typed.radius;
  return step(from, direction(typed.angle ?? ownAngle), length ?? ownSize);
}

/** Whether the typed settings leave only the starting point to be chosen. */
export function isSet({ instrument, length, radius, angle }: Hand, surface: Surface = 'paper'): boolean {
  if (instrument === 'arrow') return length !== undefined && angle !== undefined;
  if (instrument === 'compass') return (surface === 'paper' ? length : radius) !== undefined;
  return instrument === 'protractor' && angle !== undefined;
}

/** The stroke that a press here would make. */
export function pending(handiwork: Handiwork, touch: Touch): Stroke | undefined {
  const { instrument, anchor, held, name, on } = handiwork.hand;
  const { surface } = touch;
  const here = caught(handiwork, touch).at;
  if (instrument === 'parallel')
    return held && { kind: 'line', surface, from: here, to: add(here, held.along), name: held.name, on };
  if (instrument === 'mark') return { kind: 'point', surface, from: here, to: here };
  if (instrument === 'eraser' || (instrument === 'arrow' && refusesArrows(touch))) return undefined;
  const from = anchor?.surface === surface ? anchor.at : isSet(handiwork.hand, surface) ? here : undefined;
  const to = from && endOf(handiwork, from, touch);
  if (!from || !to || distance(from, to) === 0) return undefined;
  return { kind: KINDS[instrument], surface, from, to, ...(instrument !== 'ruler' && { name, on }) };
}

/** A force has one arrow in a polygon, so drawing it again takes the place of the old one. */
const replaces = (stroke: Stroke, { kind, name, on }: Stroke): boolean =>
  kind === 'arrow' && stroke.kind === 'arrow' && name !== undefined && name === stroke.name && on === stroke.on;

const withStroke = (strokes: Stroke[], stroke: Stroke): Stroke[] => [
  ...strokes.filter((old) => !replaces(stroke, old)),
  stroke,
];

/** Marking where two forces' lines cross inks them in: on from a tip, and back to a tail. */
function inkedIn(strokes: Stroke[], corner: WorldVec, sought: string[], on?: string): Stroke[] {
  const paper = strokes.filter((each) => each.surface === 'paper' && each.on === on);
  const slack = 1e-7 * Math.max(...paper.map(({ from }) => distance(from, corner)));
  const ruled = paper.filter(
    ({ kind, name }) => (kind === 'line' || kind === 'circle') && name && sought.includes(name),
  );
  const guides = ruled.filter((each) => gapTo(each, corner) <= slack);
  if (new Set(guides.map(({ name }) => name)).size < 2) return strokes;
  const tips = paper.filter(({ kind, name }) => kind === 'arrow' && !guides.some((guide) => guide.name === name));
  return guides.reduce((all, { from: end, name }) => {
    const [from, to] = tips.some((arrow) => distance(arrow.to, end) <= slack) ? [end, corner] : [corner, end];
    return distance(from, to) > slack ? withStroke(all, { kind: 'arrow', surface: 'paper', from, to, name, on }) : all;
  }, strokes);
}

export function place({ hand, strokes }: Handiwork, stroke: Stroke, sought: string[]): Handiwork {
  const drawn = withStroke(strokes, stroke);
  return {
    hand: { instrument: hand.instrument, name: hand.name, on: hand.on },
    strokes:
      stroke.kind === 'point' && stroke.surface === 'paper' ? inkedIn(drawn, stroke.from, sought, hand.on) : drawn,
  };
}

/** The line that a parallel ruler would be set to here. */
function lineUnder(handiwork: Handiwork, touch: Touch): Hand['held'] {
  const own = [...under(handiwork, touch), ...strokesNear(touch.inked ?? [], touch.at, touch.reach)].find(
    ({ kind }) => kind !== 'circle' && kind !== 'point',
  );
  return own ? { along: unit(sub(own.to, own.from)), name: own.name ?? handiwork.hand.name } : touch.line;
}

/** `sought` are the names of the forces that are to be found. */
export function press(handiwork: Handiwork, touch: Touch, sought: string[]): Handiwork {
  const { hand, strokes } = handiwork;
  const stroke = pending(handiwork, touch);
  if (stroke) return place(handiwork, stroke, sought);
  if (hand.instrument === 'parallel') return { strokes, hand: { ...hand, held: lineUnder(handiwork, touch) } };
  const [topmost] = under(handiwork, touch).sort((a, b) => Number(b.kind === 'point') - Number(a.kind === 'point'));
  if (hand.instrument === 'eraser')
    return topmost ? { hand, strokes: strokes.filter((each) => each !== topmost) } : handiwork;
  const start = caught(handiwork, touch);
  const arrow = under(handiwork, touch).find(({ kind }) => kind === 'arrow');
  const atEnd = arrow && Math.min(distance(arrow.from, touch.at), distance(arrow.to, touch.at)) <= touch.reach;
  if (hand.instrument === 'ruler' && arrow && !atEnd)
    return { hand, strokes: strokes.map((each) => (each === arrow ? { ...each, measured: true } : each)) };
  if (hand.instrument === 'arrow' && refusesArrows(touch)) return handiwork;
  return { strokes, hand: { ...hand, anchor: { surface: touch.surface, at: start.at } } };
}

/** The end of a drag finishes a stroke, as a second click would. */
export function release(handiwork: Handiwork, touch: Touch, sought: string[]): Handiwork {
  const stroke = handiwork.hand.anchor || handiwork.hand.held ? pending(handiwork, touch) : undefined;
  return stroke ? place(handiwork, stroke, sought) : handiwork;
}
