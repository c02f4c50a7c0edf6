import type { Lesson, Task } from '../tasks';
import { concurrencyTasks } from './concurrency';
import { freeTask } from './free-body';
import { motionTask } from './motion';

const MOST_FREED = 4;

/** The free bodies: those of the polygons, or else each body. A truss's joints and a cable are read off the figure. */
function freeBodiesOf({ problem, tasks }: Lesson): string[][] {
  const closed = tasks.flatMap(({ kind, bodies, machine }) =>
    kind === 'polygon' && machine === undefined ? [bodies] : [],
  );
  const groups = closed.length || !problem.question ? closed : problem.bodies.map(({ id }) => [id]);
  const isPlain = (id: string): boolean =>
    !problem.bodies.some((body) => body.id === id && body.joint) &&
    !problem.studies.some(({ body, type }) => body === id && type !== 'beam');
  return [...new Map(groups.map((group) => [String(group), group])).values()]
    .filter((group) => group.length > 0 && group.every(isPlain))
    .slice(0, MOST_FREED);
}

/** Adds what a student does before each polygon, which the beginner's level gives away. */
export function withSpaceWork(lesson: Lesson): Lesson {
  if (lesson.level === 'cards') return lesson;
  // A circle's radius is read off the compass.
  const tasks = lesson.tasks.map((task): Task => (task.kind === 'circle' ? { ...task, questions: [] } : task));
  const insert = (added: Task[], goesAfter: (task: Task) => boolean): void => {
    const index = tasks.findIndex((task) => goesAfter(task) || task.key === 'answers');
    tasks.splice(index < 0 ? tasks.length : index, 0, ...added);
  };
  for (const bodies of freeBodiesOf(lesson)) {
    const isOwn = (task: Task): boolean => String(task.bodies) === String(bodies);
    insert([freeTask(lesson, bodies)], isOwn);
    insert(
      concurrencyTasks(lesson, bodies),
      (task) => isOwn(task) && (task.kind === 'tangent' || task.kind === 'polygon'),
    );
  }
  const motion = motionTask(lesson);
  // Freeing two bodies as one would tell that they move together.
  if (motion) insert([motion], ({ kind, bodies }) => kind !== 'free' || bodies.length > 1);
  return { ...lesson, tasks };
}
