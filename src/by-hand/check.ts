import { angleOf, distance, type ForceVec, length, scale, vec } from '../../geometry/vec';
import type { Solution } from '../check/verdict';
import { arrowNamed, type Stroke } from '../practice/attempt';
import { angleTolerance, INEXACT, LENGTH_TOLERANCE, lineGap, turnGap } from '../practice/findings';
import { markClosure } from '../practice/mark-polygon';
import { hasSurface, isMoment, rubs } from '../problem/force';
import type { Problem, Results } from '../problem/model';
import { forceResults, type ResultName, resultNames } from '../problem/results';
import type { Table } from '../problem/table';
import type { Phrase } from '../text';
import { type FreeBody, type HandSide, strokesOf, vectorOf } from './free-bodies';

// Measures a drawing made by hand, and holds it against the algebra. The automatic construction has no part in it.

/** `unchecked`: the algebra has no one value for it. */
export type Grade = 'agrees' | 'near' | 'differs' | 'unchecked' | 'undrawn';

export interface Reading {
  side: HandSide;
  /** Measured off the drawing, and calculated. Both are as the body feels it. */
  drawn?: ForceVec;
  exact?: ForceVec;
  grade: Grade;
  /** What is out, if it does not agree. */
  fault?: 'direction' | 'sense' | 'size';
  /** What else is asked of a reaction, and is read off its arrow. */
  parts: { result: ResultName; drawn: number; exact: number }[];
}

export interface PolygonCheck {
  body: FreeBody;
  readings: Reading[];
  closes: boolean;
  /** Whether it closes, in words. */
  closure: Phrase;
}

export interface DrawingCheck {
  /** `in part`: every polygon is right, but the problem asks for more than polygons can tell. */
  status: 'blank' | 'unfinished' | 'differs' | 'unchecked' | 'in part' | 'agrees';
  polygons: PolygonCheck[];
  /** What the problem asks that is still to be drawn, and what no polygon tells. */
  undrawn: ResultName[];
  beyond: ResultName[];
}

/** A side shorter than this share of the longest is allowed the error of one that long. */
const SHORT = 0.1;
const DEGREE = Math.PI / 180;
const READ_OFF = ['', 'angle', 'x', 'y'];

const isDrawn = ({ drawn }: Reading): boolean => drawn !== undefined;
const isOut = ({ grade }: Reading): boolean => grade === 'near' || grade === 'differs';

function exactOf({ name, sign, given }: HandSide, results: Results): ForceVec | undefined {
  const [x, y] = [results[`${name}.x`], results[`${name}.y`]];
  return x === undefined || y === undefined ? given : scale(vec(x, y), sign);
}

/** What follows from a reaction's size and its lean from the normal. */
const OF_LEAN: Table<(size: number, lean: number) => number> = {
  N: (size, lean) => size * Math.cos(lean),
  F: (size, lean) => size * Math.sin(lean),
  mu: (_, lean) => Math.tan(lean),
};

function partsOf({ force }: HandSide, drawn: ForceVec, exact: ForceVec, results: Results): Reading['parts'] {
  if (!hasSurface(force)) return [];
  return forceResults(force).flatMap((result) => {
    const [rule, value] = [OF_LEAN[result.part], Math.abs(results[result.name] ?? Number.NaN)];
    if (!rule || !result.asked) return [];
    const read = (vector: ForceVec): number =>
      length(vector) && rule(length(vector), lineGap(angleOf(vector), force.normal) * DEGREE);
    // The rule does not hold for every kind of contact.
    const holds = Math.abs(read(exact) - value) <= 1e-6 * (result.kind === 'force' ? length(exact) : 1);
    return holds ? [{ result, drawn: read(drawn), exact: value }] : [];
  });
}

function readingOf(side: HandSide, drawn: ForceVec | undefined, longest: number, results: Results): Reading {
  const exact = exactOf(side, results);
  if (!drawn || !exact) return { side, drawn, exact, parts: [], grade: drawn ? 'unchecked' : 'undrawn' };
  const [size, { force }, parts] = [length(exact), side, partsOf(side, drawn, exact, results)];
  const mu = parts.find(({ result }) => result.part === 'mu' && force.friction?.mu === '?');
  const allowed = LENGTH_TOLERANCE * Math.max(size, SHORT * longest);
  const phi = rubs(force) && hasSurface(force) && size > 0 ? lineGap(angleOf(exact), force.normal) : undefined;
  const turn = turnGap(angleOf(drawn), angleOf(exact));
  // Each miss is counted in tolerances. A side too short to draw has no direction to speak of.
  const aside =
    Math.min(size, length(drawn)) > 0 && size > allowed
      ? Math.max(
          (turn / angleTolerance(phi || undefined)) * Math.min(1, size / (SHORT * longest)),
          mu ? Math.abs(mu.drawn - mu.exact) / (LENGTH_TOLERANCE * Math.max(mu.exact, SHORT)) : 0,
        )
      : 0;
  const miss = Math.max(aside, Math.abs(length(drawn) - size) / allowed);
  if (miss <= 1) return { side, drawn, exact, parts, grade: 'agrees' };
  const fault = aside <= 1 ? 'size' : turn > 177 ? 'sense' : 'direction';
  return { side, drawn, exact, parts, fault, grade: miss <= INEXACT ? 'near' : 'differs' };
}

function checkPolygon(body: FreeBody, strokes: Stroke[], results: Results): PolygonCheck {
  const own = { strokes: strokesOf(body, strokes) };
  const arrows = body.sides.map(({ name }) => arrowNamed(own, name));
  const { grade, text: closure } = markClosure(arrows.flatMap((arrow) => arrow ?? []));
  const closes = grade === 'right';
  const longest = Math.max(...body.sides.map((side) => length(exactOf(side, results) ?? vec(0, 0))));
  const readings = body.sides.map((side, i) => {
    const arrow = arrows[i];
    // A polygon that closes without a force says that it is nothing.
    const drawn = arrow ? vectorOf(arrow) : closes && !side.given ? vec(0, 0) : undefined;
    return readingOf(side, drawn, longest, results);
  });
  return { body, readings, closes, closure };
}

/** How far a drawing is from an answer, to tell which of several was meant. */
const misfitOf = (polygons: PolygonCheck[]): number =>
  polygons
    .flatMap(({ readings }) => readings)
    .reduce((total, { drawn, exact }) => total + (drawn && exact ? distance(drawn, exact) : 0), 0);

export const isFinished = ({ readings, closes }: PolygonCheck): boolean =>
  closes && readings.every(({ grade }) => grade === 'agrees');

function statusOf(
  problem: Problem,
  { polygons, undrawn, beyond }: Omit<DrawingCheck, 'status'>,
): DrawingCheck['status'] {
  const begun = polygons.filter(({ readings }) => readings.some(isDrawn));
  const readings = begun.flatMap((polygon) => polygon.readings);
  if (begun.length === 0) return 'blank';
  if (readings.some(isOut) || begun.some((each) => !each.closes && each.readings.every(isDrawn))) return 'differs';
  if (undrawn.length || !readings.every(isDrawn)) return 'unfinished';
  if (!begun.every(isFinished)) return 'unchecked';
  return beyond.length || problem.question ? 'in part' : 'agrees';
}

/** With several answers, the drawing is held against the one that it comes nearest to. */
export function checkDrawing(
  problem: Problem,
  bodies: FreeBody[],
  strokes: Stroke[],
  answers: Solution[],
): DrawingCheck {
  const polygons = (answers.length ? answers : [{ algebraic: {} }])
    .map(({ algebraic }) => bodies.map((body) => checkPolygon(body, strokes, algebraic)))
    .reduce((best, each) => (misfitOf(each) < misfitOf(best) ? each : best));
  const readings = polygons.flatMap((polygon) => polygon.readings);
  const tells = ({ force, part }: ResultName, { side, drawn, parts }: Reading): boolean =>
    force !== undefined &&
    !isMoment(force) &&
    (part === ''
      ? side.force.cord === force.cord
      : side.name === force.id &&
        (READ_OFF.includes(part) ||
          (drawn ? parts.some(({ result }) => result.part === part) : hasSurface(force) && part in OF_LEAN)));
  // A friction circle's radius is a step on the way, as a cone's angle is, and the figure states it.
  const open = resultNames(problem).filter(
    (result) =>
      result.asked &&
      result.part !== 'circle' &&
      !readings.some((reading) => isDrawn(reading) && tells(result, reading)),
  );
  const undrawn = open.filter((result) => readings.some((reading) => tells(result, reading)));
  const check = { polygons, undrawn, beyond: open.filter((result) => !undrawn.includes(result)) };
  return { ...check, status: statusOf(problem, check) };
}
