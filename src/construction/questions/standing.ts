import type { States } from '../../problem/force';
import type { Leeway, Problem } from '../../problem/model';
import { describeStates, stateWords, withStates } from '../../problem/states';
import { bodiesOnly } from '../../problem/variants';
import { say } from '../../text';
import { type Constructions, construct } from '../construct';
import type { Drawing } from '../draft/steps';
import type { Choices } from '../draft/worksheet';
import { closedWays, drivenAt } from './closed-ways';
import { conesFor } from './cones';
import { type Case, Inquiry } from './inquiry';
import { keyOf, type Mechanism, type Way } from './mechanism';
import { chosenSteps } from './tell';

// A problem with every load known: how near each way of moving is, and a drawing of the bodies at rest.

export interface Poise {
  inquiry: Inquiry;
  mechanism: Mechanism;
  ways: Way[];
  /** The greatest urge along any of them. */
  worst: number;
}

const AT_LIMIT = 1e-8;

const nearestWay = (mechanism: Mechanism, ways: Way[]): Way | undefined =>
  ways.toSorted((a, b) => mechanism.urge(b) - mechanism.urge(a))[0];

/** The bodies with their pins and guides bearing as best resists the loads. Undefined if the ways cannot be listed. */
export function poiseOf(problem: Problem, kinds: Constructions): Poise | undefined {
  const inquiry = new Inquiry(problem, kinds);
  const poised = (start: Mechanism): Poise[] => {
    const mechanism = inquiry.steered(start, (each) => {
      const way = nearestWay(each, each.ways() ?? []);
      return way ? { states: way.states, probe: inquiry.probeFor(each, way) } : { states: each.determinate(new Map()) };
    });
    const ways = mechanism.ways();
    return ways ? [{ inquiry, mechanism, ways, worst: Math.max(-1, ...ways.map((way) => mechanism.urge(way))) }] : [];
  };
  const best = (poises: Poise[]): Poise | undefined => poises.sort((a, b) => a.worst - b.worst)[0];
  const sides = inquiry.mechanisms();
  const first = best(sides.flatMap(poised));
  // Friction may lock a pin that bears quite otherwise than a smooth one would.
  const guessed = first && first.worst > AT_LIMIT ? sides.flatMap((side) => inquiry.guesses(side)).flatMap(poised) : [];
  return first && best([first, ...guessed.filter(({ worst }) => worst <= AT_LIMIT)]);
}

/** How far the bodies are from giving way, by the work along each way of moving. */
export function leewayByConstruction(problem: Problem, kinds: Constructions): Leeway | undefined {
  const poise = poiseOf(problem, kinds);
  if (!poise) return undefined;
  const share = ({ driving }: Way): number => -driving / poise.mechanism.scale;
  return {
    within: new Map(poise.ways.flatMap((way) => (way.free ? [] : [[keyOf(way), share(way)]]))),
    balanced: new Map(poise.ways.filter(({ free }) => free).map((way, i) => [String(i), share(way)])),
  };
}

export const waysReached = ({ mechanism, ways }: Poise): Way[] =>
  ways.filter((way) => mechanism.urge(way) >= -AT_LIMIT);

/** The ways with every contact closed that the loads drive, though wedged parts could resist them. */
export const waysPassed = ({ mechanism, ways }: Poise): Way[] => drivenAt(mechanism, closedWays(mechanism, ways));

export const statesReached = (poise: Poise): States =>
  poise.mechanism.statesOf(waysReached(poise).flatMap(({ free, motion }) => (free ? [] : [motion])));

/** One set of reactions that holds the bodies, with the limits that were chosen to single it out. */
export function drawAtRest(poise: Poise, choices: Choices): (Case & { chosen: States }) | undefined {
  if (poise.worst > AT_LIMIT) return undefined;
  const states = statesReached(poise);
  const chosen = poise.mechanism.determinate(states);
  const drawing = poise.inquiry.draw(poise.mechanism, chosen, choices);
  return drawing && { states, chosen, drawing };
}

/** The same, told as the answer to "does it hold?". */
export function restByConstruction(problem: Problem, kinds: Constructions, choices: Choices = {}): Drawing | undefined {
  const poise = poiseOf(problem, kinds);
  const rest = poise && drawAtRest(poise, choices);
  if (!rest) return undefined;
  return {
    ...rest.drawing,
    steps: [...conesFor(poise.inquiry).steps, ...chosenSteps(problem, rest), ...rest.drawing.steps],
  };
}

/** The reactions that rest would take, if they are unique, ending with the limit that they pass first. */
function drawBreach(problem: Problem, states: States, kinds: Constructions, choices?: Choices): Drawing | undefined {
  const [drawing] = construct(bodiesOnly(problem), kinds, { ...choices, supposing: true }).answers;
  const words = stateWords(problem, states);
  const failure = drawing?.breaches?.find(
    ({ code, about: [id = ''] }) => code === (words[id] === 'rolls' ? 'tips' : words[id]),
  );
  if (!drawing || !failure) return undefined;
  const reason = say`The polygon closes only with a force that cannot exist, drawn here in red.`;
  return {
    ...drawing,
    failure,
    steps: [...drawing.steps, { text: failure.text, reason, marks: [], bodies: [], failed: true }],
  };
}

/** The drawing that shows why the bodies move in this way. */
export function motionByConstruction(
  problem: Problem,
  states: States,
  kinds: Constructions,
  choices?: Choices,
): Drawing | undefined {
  const breach = drawBreach(problem, states, kinds, choices);
  const { setback } = breach ? {} : construct(withStates(problem, states), kinds, choices);
  const last = setback?.steps.at(-1);
  if (!setback?.failure || !last) return breach;
  const how = describeStates(problem, states);
  const opening = {
    text: say`Of the ways in which it can move, the first to be reached is that ${how}. Draw the reactions at those limits.`,
    reason: say`At those limits friction does all that it can against that motion.`,
    marks: [],
    bodies: [],
  };
  const failure = {
    code: 'moves',
    about: [],
    text: say`Even at their limits the reactions do not balance the loads, so ${how}.`,
  };
  const { steps: cones } = conesFor(new Inquiry(problem, kinds));
  return {
    ...setback,
    failure,
    steps: [...cones, opening, ...setback.steps.slice(0, -1), { ...last, text: failure.text }],
  };
}
