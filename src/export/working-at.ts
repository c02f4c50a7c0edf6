import { type Working, workingOf } from '../algebra/working';
import type { Solution } from '../check/verdict';
import { EQUATIONS } from '../elements';
import type { Problem, Results } from '../problem/model';
import { describeStates } from '../problem/states';
import { showAmount } from '../problem/units';
import { companionName, forceList, forceName, type Phrase, say, symbolName } from '../text';

/** The case that the equations are written for, where that was not given. */
function premises(problem: Problem, { states, algebraic }: Solution, whole: Results): Phrase[] {
  const { question, forces, units } = problem;
  const lines: Phrase[] = [];
  const value = question && whole[question.of];
  if (question && states && value !== undefined && forces.some(({ reached }) => reached)) {
    const name = question.between ? symbolName(question.of) : forceName(question.of);
    lines.push(say`At this limit of ${name}, ${describeStates(problem, states)}.`);
    if (question.between)
      lines.push(
        say`That leaves one equation over. It holds only at ${name} = ${showAmount(value, question.kind, units)}, the value used below.`,
      );
  }
  for (const { id } of forces.filter(({ id, face, reached }) => face && !reached?.end && `${id}.offset` in whole))
    lines.push(
      say`${forceName(id)} acts at a distance ${symbolName(companionName('e', id))} from the middle of its face.`,
    );
  const open = forces.filter(({ id, results }) =>
    ['', ...Object.keys(results)]
      .map((part) => (part ? `${id}.${part}` : id))
      .some((name) => name in whole && !(name in algebraic)),
  );
  if (open.length)
    lines.push(
      say`The equations do not settle ${forceList(open.map(({ id }) => id))} in full. The figures below are one set that satisfies them.`,
    );
  return lines;
}

/** The working of one answer. There is none where the algebra has no whole set of results to show. */
export function workingAt(problem: Problem, solution: Solution): Working | undefined {
  const whole = { ...solution.algebraic, ...solution.example };
  if (problem.question && problem.forces.some(({ id }) => !(id in whole))) return undefined;
  const [working, lines] = [workingOf(problem, whole, EQUATIONS), premises(problem, solution, whole)];
  return lines.length ? { ...working, sums: [{ title: say`The case`, lines }, ...working.sums] } : working;
}
