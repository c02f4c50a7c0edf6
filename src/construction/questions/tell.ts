import type { States } from '../../problem/force';
import type { Problem } from '../../problem/model';
import { describeStates } from '../../problem/states';
import { showAmount } from '../../problem/units';
import { amountOf, capitalised, forceName, listOf, type Phrase, present, say, symbolName } from '../../text';
import type { Drawing, Mark, Step } from '../draft/steps';
import type { Case } from './inquiry';
import type { DrawnEnd } from './range';

// The steps that come before the drawing of a limit: the ways that were tried, and the one that governs.

export type Preface = Pick<Drawing, 'steps' | 'panels'>;

const METHOD = 'Ways of moving';

/** A whole drawing as one step, on panels of its own that are shown only while it lasts. */
function rivalPreface(problem: Problem, { states, drawing }: Case, named: Phrase, index: number): Preface {
  const renamed = (id: string): string => `way ${index} ${id}`;
  const primes = '′'.repeat(index + 1);
  const kept = drawing.panels.filter(({ trial, scaffold, machine }) => !trial && !scaffold && !machine);
  const marks = drawing.steps
    .flatMap(({ marks, trial, scaffold, aside, machine }) => (trial || scaffold || aside || machine ? [] : marks))
    .flatMap((mark): Mark[] => {
      if (mark.diagram === 'space') return [mark];
      if (mark.kind === 'pole' || !kept.some(({ id }) => id === mark.on)) return [];
      const supposed =
        mark.kind === 'side' && mark.role === 'found' ? { ...mark, role: 'trial' as const, primes } : mark;
      return [{ ...supposed, on: renamed(mark.on) }];
    });
  const step: Step = {
    text: say`Suppose that ${describeStates(problem, states)}. That drawing, whose forces are primed, gives ${named}.`,
    reason: say`It does not get that far. ${drawing.breaches?.[0]?.text ?? []}`,
    method: METHOD,
    marks,
    bodies: [],
    trial: true,
    aside: true,
    alone: true,
  };
  const panels = kept.map(({ id, joins, title }) => ({
    id: renamed(id),
    joins: joins && renamed(joins),
    title: say`Supposed: ${title}`,
    trial: true,
  }));
  return { steps: [step], panels };
}

/** Says which limits were chosen only to make the reactions drawable. */
export function chosenSteps(problem: Problem, { states, chosen }: { states: States; chosen: States }): Step[] {
  const added = problem.forces.filter(({ id }) => JSON.stringify(chosen.get(id)) !== JSON.stringify(states.get(id)));
  if (added.length === 0) return [];
  const choices = added.map(({ id }) => {
    const { idle, end, sense, full } = chosen.get(id) ?? {};
    const places = [
      sense !== states.get(id)?.sense && 'at its limit of friction',
      end !== states.get(id)?.end && 'at an end of its face',
      full && 'at its greatest',
    ];
    return say`${forceName(id)} ${idle ? 'as carrying nothing' : places.filter(Boolean).join(' and ')}`;
  });
  const text = say`The reactions can share the load in many ways. To draw one of them, take ${listOf(choices)}.`;
  const reason = say`One set of reactions within their limits is enough to show that the bodies can rest.`;
  return [{ text, reason, marks: [], bodies: [] }];
}

export function withWaysTried(
  problem: Problem,
  { states, chosen, drawing }: Case & { chosen: States },
  { value, sense, rivals }: Pick<DrawnEnd, 'value' | 'rivals'> & { sense: number },
  cones: Preface,
  search: Preface = { steps: [], panels: [] },
): Drawing {
  const { of, kind, between } = present(problem.question, 'the question');
  const name = between ? symbolName(of) : forceName(of);
  const named = (each: number): Phrase => say`${name} = ${amountOf(showAmount(each, kind, problem.units))}`;
  const tried = rivals.map((rival, i) => rivalPreface(problem, rival, named(rival.value), i));
  const [how, [rival]] = [describeStates(problem, states), rivals];
  const verdict: Step = {
    text: rival
      ? say`${capitalised(describeStates(problem, rival.states, true))} at ${named(rival.value)}, but ${how} at ${named(value)}. That comes first, so it governs: draw it.`
      : sense
        ? say`At the ${sense > 0 ? 'greatest' : 'least'} ${name}, ${how}. Draw that.`
        : say`Only one ${name} holds it. Draw that.`,
    reason: say`Any other way of moving would need more friction, or a longer face, than there is.`,
    method: METHOD,
    marks: [],
    bodies: [],
    governs: true,
  };
  const preface = [cones, ...tried, { steps: [verdict], panels: [] }, search];
  return {
    ...drawing,
    steps: [...preface.flatMap(({ steps }) => steps), ...chosenSteps(problem, { states, chosen }), ...drawing.steps],
    panels: [...drawing.panels, ...preface.flatMap(({ panels }) => panels)],
  };
}

/** The drawing of a way whose senses were given to it, told as an end of the range. */
export function asOnset(problem: Problem, { states, drawing }: Case, sense: number): Drawing {
  const { of, between } = present(problem.question, 'the question');
  const told = {
    text: say`At the ${sense > 0 ? 'greatest' : 'least'} ${between ? symbolName(of) : forceName(of)}, ${describeStates(problem, states)}. Draw that.`,
    reason: say`The bodies stay in touch as they move, which settles the way that each friction acts.`,
  };
  return { ...drawing, steps: drawing.steps.map((step) => (step.governs ? { ...step, ...told } : step)) };
}
