import { lineThrough, type SpaceLine } from '../../../geometry/line';
import { angleOf, cross, distance, dot, ORIGIN, type SpaceVec, sub } from '../../../geometry/vec';
import { inDiagram } from '../../figure/diagram';
import { type Attempt, answerTo, type Stroke, type Work, workOn } from '../attempt';
import { angleTolerance, INEXACT, lineGap } from '../findings';
import type { CircleTask, LeanTask, Lesson, TangentTask } from '../tasks';

// What the student's strokes in the space diagram say. At the beginner's level a card or a field says the same.

export interface Ends {
  from: SpaceVec;
  to: SpaceVec;
}

export const endsOf = ({ from, to }: Stroke): Ends => ({ from: inDiagram('space', from), to: inDiagram('space', to) });

export const drawnAs = ({ strokes }: Pick<Work, 'strokes'>, kind: Stroke['kind']): Ends[] =>
  strokes.filter((stroke) => stroke.surface === 'space' && stroke.kind === kind).map(endsOf);

export function ruledLine(work: Work): SpaceLine | undefined {
  const line = drawnAs(work, 'line').at(-1);
  return line && lineThrough(line.from, line.to);
}

export function radiusIn(lesson: Lesson, attempt: Attempt, { key, questions }: CircleTask): number | undefined {
  const [work, [question]] = [workOn(attempt, key), questions];
  const circle = drawnAs(work, 'circle').at(-1);
  return question ? answerTo(lesson, work, question) : circle && distance(circle.from, circle.to);
}

/** How far a line passes from a pin's centre: positive if the reaction would go counter-clockwise round it. */
export const armOf = ({ pin, along }: TangentTask, line: SpaceLine): number =>
  cross(sub(line.through, pin.at ?? ORIGIN), line.along) * Math.sign(dot(line.along, along) || 1);

/** A line nearer a pin's centre than this share of the circle's radius goes through it. */
export const THROUGH_CENTRE = 0.25;

/** The side of the normal, or of the centre, that the student has taken. */
export function choiceIn({ level }: Lesson, attempt: Attempt, task: LeanTask | TangentTask): number | undefined {
  const work = workOn(attempt, task.key);
  const line = ruledLine(work);
  if (level === 'cards' || !line) return work.choice;
  if (task.kind === 'tangent') {
    const arm = armOf(task, line);
    return Math.abs(arm) > THROUGH_CENTRE * Math.abs(task.arm) ? Math.sign(arm) : undefined;
  }
  const { normal, phi } = task.lean;
  const miss = (side: number): number => lineGap(angleOf(line.along), normal + side * phi);
  const [nearest = 0] = [-1, 0, 1].sort((a, b) => miss(a) - miss(b));
  return miss(nearest) <= INEXACT * angleTolerance(phi) ? nearest : undefined;
}
