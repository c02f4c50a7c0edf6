import { crossingSine, lineAlong, lineThrough, meet } from '../../../geometry/line';
import { middleOf, sizeOf } from '../../../geometry/polygon';
import { direction, distance, length, type SpaceVec } from '../../../geometry/vec';
import { layoutOf } from '../../figure/space/layout';
import { hasLine, hasSurface, isGiven, isMoment, type Load, placeOf, rubs, shaftOf } from '../../problem/force';
import { forceList, forceName, say } from '../../text';
import { isSettled } from '../decoy';
import type { ActionLine, Lesson, LineTask, MeetTask } from '../tasks';
import { loadsOn } from './free-body';

/** Lines that cross at less than 10°, or farther off than this many times the figure's size, are no use on a screen. */
const [GLANCING, FAR] = [0.17, 1.2];

function pointOf(lesson: Lesson, load: Load): SpaceVec | undefined {
  const { id, span, face, reached } = load.force;
  return span || (face && !reached?.end) || !isSettled(lesson, id, 'place') ? undefined : placeOf(load);
}

/** A force's line, if the givens and the way of moving settle it. */
function lineOf(lesson: Lesson, load: Load): ActionLine[] {
  const [{ force }, at] = [load, pointOf(lesson, load)];
  const isLeaning = hasSurface(force) && force.unknowns === 1;
  const angle = hasLine(force) ? force.angle : isLeaning ? lesson.drawing.results[`${force.id}.angle`] : undefined;
  const isKnown = at && angle !== undefined && isSettled(lesson, force.id, 'direction');
  return isKnown ? [{ ...lineAlong(at, direction(angle)), name: force.id }] : [];
}

function meeting(lesson: Lesson, body: string, lines: ActionLine[]): MeetTask | undefined {
  const [[first, second, more], { box }] = [lines, layoutOf(lesson.problem)];
  const at =
    first && second && !more && crossingSine(first.along, second.along) > GLANCING ? meet(first, second) : undefined;
  if (!at || distance(at, middleOf(box)) > FAR * length(sizeOf(box))) return undefined;
  const title = say`Where ${forceList(lines.map(({ name }) => name))} meet`;
  return { kind: 'meet', key: `meet ${body}`, title, steps: [], bodies: [body], questions: [], at, lines };
}

/**
 * The point of concurrency, where it leads somewhere: to the line of a third force, or, with a param sought, to where
 * the loads' resultant must pass.
 */
export function concurrencyTasks(lesson: Lesson, bodies: string[]): (MeetTask | LineTask)[] {
  const { problem, drawing } = lesson;
  const body = bodies.length === 1 ? problem.bodies.find(({ id, rigid }) => rigid && id === bodies[0]) : undefined;
  const loads = loadsOn(problem, bodies).filter(({ force }) => drawing.results[force.id] !== 0);
  if (!body || loads.some(({ force }) => isMoment(force))) return [];
  if (problem.question?.between) {
    const sought = loads.filter(({ force }) => !isGiven(force));
    const lines = sought.flatMap((load) => lineOf(lesson, load));
    return lines.length === sought.length ? [meeting(lesson, body.id, lines) ?? []].flat() : [];
  }
  const third = loads.find((load) => lineOf(lesson, load).length === 0);
  const at = third && pointOf(lesson, third);
  const met =
    loads.length === 3
      ? meeting(
          lesson,
          body.id,
          loads.flatMap((load) => lineOf(lesson, load)),
        )
      : undefined;
  if (!third || !at || !met || distance(at, met.at) < 0.3 * layoutOf(problem).unit) return [];
  const { force } = third;
  // A friction circle's tangent is a task already.
  if (shaftOf(force) && force.friction?.mu) return rubs(force) && force.friction.mu !== '?' ? [met] : [];
  const line = { ...lineThrough(at, met.at), name: force.id };
  const title = say`Line of ${forceName(force.id)}`;
  return [met, { kind: 'line', key: `line ${force.id}`, title, steps: [], bodies, questions: [], line }];
}
