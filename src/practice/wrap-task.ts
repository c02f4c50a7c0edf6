import type { Drawing, Panel } from '../construction/draft/steps';
import { isWrap } from '../problem/cord';
import { isGiven } from '../problem/force';
import { type Problem, resultOf } from '../problem/model';
import { forceName, say } from '../text';
import type { Sources } from './polygon-task';
import type { Task } from './tasks';

/** The task of carrying a tension round a rough wrap, if this panel is its fan and `earlier` tasks lack one side. */
export function wrapTask(
  problem: Problem,
  drawing: Drawing,
  panel: Panel,
  sources: Sources,
  earlier: Task[],
): Task | undefined {
  const own = [...drawing.steps.entries()].filter(([, { marks }]) => marks.some(({ on }) => on === panel.id));
  const wrap = problem.forces
    .filter(isWrap)
    .find(({ id }) => own.some(([, { marks }]) => marks.some(({ force }) => force === id)));
  const asked = new Set(earlier.flatMap(({ questions }) => questions.map(({ name }) => name)));
  const strands = problem.forces.filter(({ id }) => own.at(-1)?.[1].found?.includes(id));
  const strand = strands.find(({ id }) => id === wrap?.wrap.before || id === wrap?.wrap.after);
  if (!wrap || !strand || strands.some((each) => isGiven(each) || asked.has(each.id))) return undefined;
  const [key, name] = [`wrap ${wrap.id}`, strand.id];
  for (const { id } of strands) sources.set(id, { task: key, name });
  return {
    kind: 'reading',
    key,
    title: say`${panel.title}: find ${forceName(name)}`,
    steps: own.map(([index]) => index),
    bodies: [],
    questions: [{ name, label: [forceName(name)], kind: 'force', value: resultOf(drawing.results, name) }],
  };
}
