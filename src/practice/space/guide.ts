import { commonTangent, parallelTangents, type SensedCircle, tangentsFrom } from '../../../geometry/tangent';
import { distance, type InSpace, type SpaceVec } from '../../../geometry/vec';
import { inDiagram } from '../../figure/diagram';
import { layoutOf } from '../../figure/space/layout';
import { hasSurface } from '../../problem/force';
import { type Attempt, type Stroke, workOn } from '../attempt';
import type { Hand } from '../instruments';
import { aimedBy, aimFor, isDrawnInSpace, type Lesson, type SpaceTask, shownIn, sidesOf, type Task } from '../tasks';
import { apexOf } from './model';
import { isReversed, siteOf } from './motion';
import { drawnAs } from './readings';

// Small courtesies in the space diagram. They use the givens and the student's own strokes, and never an answer.

/** What earlier tasks leave on the figure for this one. */
export function inkedFor(lesson: Lesson, attempt: Attempt, task: Task): Stroke[] {
  if (task.kind === 'free') return [];
  const concerns = (done: Task): boolean => {
    if (done.kind === 'motion') return done.sites.some(({ force }) => isReversed({ lesson, attempt }, force.id));
    const name = aimedBy(done);
    if (name !== undefined && aimFor(lesson, task, name) !== done) return false;
    if (done.machine !== undefined) return task.kind === 'polygon' && name !== undefined;
    const isShared = task.bodies.length === 0 || done.bodies.some((id) => task.bodies.includes(id));
    return (
      done.kind === 'circle' || (done.kind !== 'free' && (isShared || sidesOf(task).some((side) => side.name === name)))
    );
  };
  return lesson.tasks
    .slice(0, lesson.tasks.indexOf(task))
    .filter((done) => isDrawnInSpace(lesson, done) && done.machine === task.machine && concerns(done))
    .flatMap(({ key }) => workOn(attempt, key).strokes);
}

/** The instrument that a task calls for next. */
export function handInSpace(task: SpaceTask, strokes: Stroke[]): Hand {
  if (task.kind === 'free' || task.kind === 'motion') return { instrument: 'arrow' };
  if (task.kind === 'circle') return { instrument: 'compass', name: task.pin.id };
  if (task.kind !== 'meet') return { instrument: 'protractor', name: aimedBy(task) };
  const lines = strokes.filter(({ kind }) => kind === 'line');
  const open = task.lines.find(({ name }) => !lines.some((line) => line.name === name));
  return open ? { instrument: 'parallel', name: open.name } : { instrument: 'mark' };
}

/** A task has one answer, so a new line, circle or point takes the place of the last, and a new slip that of its site's. */
export function tidied(task: SpaceTask, strokes: Stroke[]): Stroke[] {
  const last = strokes.at(-1);
  if (!last || task.kind === 'free') return strokes;
  const site = task.kind === 'motion' && siteOf(task, last)?.site;
  const answer = { motion: '', circle: 'circle', meet: 'point', lean: 'line', line: 'line', tangent: 'line' }[
    task.kind
  ];
  const isOld = (old: Stroke): boolean =>
    task.kind === 'motion'
      ? Boolean(site) && siteOf(task, old)?.site === site
      : last.kind === answer && old.kind === answer;
  const name = last.kind === answer ? (aimedBy(task) ?? last.name) : last.name;
  return [...strokes.slice(0, -1).filter((old) => !isOld(old)), { ...last, name }];
}

/** Where a ruler would touch these circles: from the stroke's start, parallel to the ruler, or between two of them. */
export function tangentPoints(circles: SensedCircle<InSpace>[], { instrument, anchor, held }: Hand): SpaceVec[] {
  const start = instrument === 'protractor' && anchor?.surface === 'space' ? inDiagram('space', anchor.at) : undefined;
  const either = circles.flatMap(({ centre, arm }) => [arm, -arm].map((each) => ({ centre, arm: each })));
  const lines = held
    ? circles.flatMap((circle) => parallelTangents(circle, held.along))
    : start
      ? circles.flatMap((circle) => tangentsFrom(circle, start))
      : instrument === 'protractor'
        ? either.flatMap((first) => either.flatMap((second) => commonTangent(first, second) ?? []))
        : [];
  return lines.map(({ through }) => through);
}

/** Where the pencil catches besides on strokes: corners, contacts, and the tangents to the student's own circles. */
export function catchesIn(lesson: Lesson, task: Task, strokes: Stroke[], hand: Hand): SpaceVec[] {
  if (task.machine !== undefined) return task.kind === 'lean' ? [apexOf(lesson, task)] : [];
  const problem = shownIn(lesson);
  const { figures } = layoutOf(problem);
  const contacts = problem.forces.flatMap(
    (force) => force.face ?? ((hasSurface(force) && figures.get(force.on)?.anchors.get(force.id)) || []),
  );
  const circles = drawnAs({ strokes }, 'circle').map(({ from, to }) => ({ centre: from, arm: distance(from, to) }));
  const corners = problem.bodies.flatMap(({ outline = [], rigid }) => (rigid ? outline : []));
  return [...contacts, ...corners, ...tangentPoints(circles, hand)];
}
