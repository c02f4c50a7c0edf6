import { nearestOnSegment } from '../../geometry/polygon';
import { distance, type SpaceVec } from '../../geometry/vec';
import { type BodyFigure, membersOf } from '../figure/space/figures';
import { refuse } from '../problem/errors';
import type { FileForce, ProblemFile } from '../problem/schema';
import { freshName, namesOf } from './names';
import { toPlace } from './places';
import { bodiesAt } from './sketch';
import { type Made, measuredPoints, type Stroke } from './tool';

// What the tools that put a force on a body have in common.

export function addForce(
  file: ProblemFile,
  names: string[],
  force: Pick<FileForce, 'type' | 'on'> & Partial<FileForce>,
): Made {
  const id = freshName(namesOf(file, 'force'), ...names);
  return { file: { ...file, forces: [...file.forces, { id, ...force }] }, part: { kind: 'force', id } };
}

export const under = ({ file, slack, sketchOf }: Stroke, point: SpaceVec): BodyFigure[] =>
  bodiesAt(sketchOf(file), point, slack);
export const bodyUnder = (stroke: Stroke, point: SpaceVec): BodyFigure =>
  under(stroke, point)[0] ?? refuse(stroke.file.bodies.length ? 'Point at a body.' : 'Draw a body first.');

/** A bar has no thickness in the problem, so whatever acts on it acts on its centre line. */
export function onCentreLine({ form }: BodyFigure, point: SpaceVec): SpaceVec {
  const feet = membersOf(form).map((member) => nearestOnSegment(member, point));
  return feet.sort((a, b) => distance(a, point) - distance(b, point))[0] ?? point;
}

export const placeOn = (figure: BodyFigure, point: SpaceVec): { at?: [number, number] } =>
  figure.form.kind === 'knot' ? {} : { at: toPlace(onCentreLine(figure, point)) };

export function twoEnds(stroke: Stroke): [SpaceVec, SpaceVec] {
  const [from, to] = measuredPoints(stroke);
  return from && to && distance(from, to) > 0 ? [from, to] : refuse('Drag from one end to the other.');
}
