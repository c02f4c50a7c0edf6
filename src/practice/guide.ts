import { lineThrough, meet } from '../../geometry/line';
import { add, direction, length, scale, step, vec } from '../../geometry/vec';
import type { WorldVec } from '../figure/camera';
import { roundFigure } from '../text';
import { arrowNamed, type Stroke, type Work } from './attempt';
import type { Hand } from './instruments';
import type { PolygonTask, Side } from './tasks';

// Small courtesies to the student. They use the givens and the student's own strokes, and never an answer.

type Drawn = Pick<Work, 'strokes'>;
type Wanted = Pick<Side, 'name' | 'role' | 'aimed' | 'sized'>;

/** A crossing further off than this many centimetres is not followed. */
const FAR = 60;

/** Round scales, from one that draws the largest known force long to one that draws it short. */
export function scalesFor({ sides }: PolygonTask): number[] {
  const largest = Math.max(...sides.filter(({ sized }) => sized).map(({ vector }) => length(vector)));
  const first = roundFigure((largest || 1) / 8);
  const next = (size: number): number => roundFigure(2.6 * size);
  return [first, next(first), next(next(first)), next(next(next(first)))];
}

/** The same forces, redrawn to another scale. */
export function rescaled(work: Work, to: number): Work {
  const factor = (work.scale ?? to) / to;
  const redrawn = (stroke: Stroke): Stroke =>
    stroke.surface === 'paper' ? { ...stroke, from: scale(stroke.from, factor), to: scale(stroke.to, factor) } : stroke;
  return { ...work, scale: to, strokes: work.strokes.map(redrawn) };
}

/** The instrument and the force that the work calls for next. */
export function nextHand({ sides }: { sides: Wanted[] }, work: Drawn): Hand {
  const left = sides.filter(({ name }) => !arrowNamed(work, name));
  const known = left.find(({ role }) => role !== 'sought');
  if (known) return { instrument: 'arrow', name: known.name };
  if (left.length < 2) return left[0] ? { instrument: 'arrow', name: left[0].name } : { instrument: 'ruler' };
  const isRuled = ({ name }: Wanted): boolean =>
    work.strokes.some((each) => each.surface === 'paper' && each.name === name);
  const open = left.filter((side) => !isRuled(side));
  const next = open.find(({ aimed, sized }) => aimed || sized) ?? open[0];
  if (!next) return { instrument: 'mark' };
  return { instrument: next.sized ? 'compass' : 'parallel', name: next.name };
}

/** The arrow that a typed length and angle make, on from the last tip. */
export function typedArrow({ strokes }: Drawn, { name, on, length: size, angle }: Hand): Stroke | undefined {
  if (!size || angle === undefined) return undefined;
  const along = scale(direction(angle), size);
  const own = strokes.find((each) => each.kind === 'arrow' && name !== undefined && each.name === name);
  const from = own?.from ?? strokes.findLast(({ kind }) => kind === 'arrow')?.to ?? step(vec(0, 0), along, -0.5);
  return { kind: 'arrow', surface: 'paper', from, to: add(from, along), name, on };
}

/** What the paper should keep in view: the arrows, and where the forces' lines cross. */
export function pointsToShow({ strokes }: Drawn, scale = 1): WorldVec[] {
  const paper = strokes.filter(({ surface }) => surface === 'paper');
  const lines = paper.filter(({ kind, name }) => kind === 'line' && name !== undefined).slice(-2);
  const [first, second] = lines.map(({ from, to }) => lineThrough(from, to));
  const crossing = first && second && meet(first, second);
  const ends = paper.filter(({ kind }) => kind === 'arrow').flatMap(({ from, to }) => [from, to]);
  return crossing && length(crossing) < FAR * scale ? [...ends, crossing] : ends;
}
