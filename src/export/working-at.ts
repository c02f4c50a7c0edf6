import { soughtWorking } from '../algebra/sought';
import { isFollowed } from '../algebra/sought-terms';
import { soughtWrapWorking } from '../algebra/sought-wrap';
import { checksOf, type Passage, type Working, workingOf } from '../algebra/working';
import type { Solution } from '../check/verdict';
import { EQUATIONS } from '../elements';
import { resolve } from '../file/resolve';
import { isWrap } from '../problem/cord';
import { ProblemError } from '../problem/errors';
import { withValue } from '../problem/fields';
import { hasSurface, type States } from '../problem/force';
import type { Problem, Results } from '../problem/model';
import type { ProblemFile } from '../problem/schema';
import { describeStates, withStates } from '../problem/states';
import { showAmount } from '../problem/units';
import { companionName, forceList, forceName, type Phrase, say, symbolName } from '../text';

/** The case that the equations are written for, where that was not given. */
function premises(problem: Problem, { states, algebraic }: Solution, whole: Results): Phrase[] {
  const { question, forces } = problem;
  const lines: Phrase[] = [];
  const value = question && whole[question.of];
  if (question && states && value !== undefined && forces.some(({ reached }) => reached)) {
    const name = question.between ? symbolName(question.of) : forceName(question.of);
    lines.push(say`At this limit of ${name}, ${describeStates(problem, states)}.`);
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

/** The problem with the one contact whose μ is the question left to take what friction it needs, if there is such a one. */
function withFreeContact(file: ProblemFile, name: string, value: number, states: States): Problem | undefined {
  const index = file.forces.findIndex((force) => 'mu' in force && String(force.mu).trim() === name);
  if (index < 0) return undefined;
  const freed = withValue(file, ['forces', index, 'mu'], '?');
  const [problem, other] = [resolve(freed, value), resolve(freed, value / 2)];
  const force = problem.forces[index];
  const isAlone = JSON.stringify(problem.forces) === JSON.stringify(other.forces);
  return isAlone && force && hasSurface(force) && states.get(force.id)?.sense ? withStates(problem, states) : undefined;
}

/** The working that finds an unknown param, in place of one that takes it as known. */
function derivation(file: ProblemFile, problem: Problem, solution: Solution, whole: Results): Working | undefined {
  const [{ question, units }, { states = new Map() }] = [problem, solution];
  const value = question?.between && whole[question.of];
  if (!question || value === undefined) return undefined;
  const [name, working] = [symbolName(question.of), workingOf(problem, whole, EQUATIONS)];
  const amount = say`${name} = ${showAmount(value, question.kind, units)}`;
  const led = (line: Phrase, passages: Passage[]): Passage[] => [{ title: say`The plan`, lines: [line] }, ...passages];
  try {
    const free = withFreeContact(file, question.of, value, states);
    if (free?.forces.every((force, i) => isFollowed(force, problem.forces[i]))) {
      const { sums, ...rest } = workingOf(free, whole, EQUATIONS);
      const plan = say`Find the normal force and the friction that rest needs there. Their ratio is ${name}.`;
      return { ...rest, sums: led(plan, sums) };
    }
    const [low = value, high = value] = question.between ?? [];
    const nearby = value + 0.01 * ((low + high) / 2 - value || high - low);
    const byWrap =
      problem.forces.some(isWrap) &&
      soughtWrapWorking(problem, withStates(resolve(file, nearby), states), whole, EQUATIONS);
    if (byWrap) return byWrap;
    const sums = soughtWorking((at) => withStates(resolve(file, at), states), problem, whole, EQUATIONS);
    const square = led(say`Take ${amount} from method 1, and find the reactions.`, working.square);
    if (sums) return { ...working, sums: [...sums, ...checksOf(problem, whole, EQUATIONS)], square };
  } catch (error) {
    // The file may have no meaning at some other value of the param.
    if (!(error instanceof ProblemError)) throw error;
  }
  const plan = say`${amount} was found by trial. Put it in, and every equation is met:`;
  return { ...working, sums: led(plan, working.sums) };
}

/** The working of one answer. There is none where the algebra has no whole set of results to show. */
export function workingAt(file: ProblemFile, problem: Problem, solution: Solution): Working | undefined {
  const whole = { ...solution.algebraic, ...solution.example };
  if (problem.question && problem.forces.some(({ id }) => !(id in whole))) return undefined;
  const working = derivation(file, problem, solution, whole) ?? workingOf(problem, whole, EQUATIONS);
  const lines = premises(problem, solution, whole);
  return lines.length ? { ...working, sums: [{ title: say`The case`, lines }, ...working.sums] } : working;
}
