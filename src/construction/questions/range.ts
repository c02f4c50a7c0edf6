import { cordOf } from '../../problem/cord';
import type { Force, States } from '../../problem/force';
import { type Problem, resultOf } from '../../problem/model';
import { remembered } from '../../problem/remembered';
import { present } from '../../text';
import type { Constructions } from '../construct';
import type { Drawing } from '../draft/steps';
import type { Choices } from '../draft/worksheet';
import { ConstructionTooLarge } from '../rigid/direct';
import { closedWays, drivenAt } from './closed-ways';
import { conesFor } from './cones';
import { type Case, Inquiry } from './inquiry';
import type { Mechanism, Way } from './mechanism';
import { withWaysTried } from './tell';

// The range of a force or a couple: each end is the first way of moving to be reached, drawn with its senses given.

export interface DrawnEnd {
  value: number;
  /** Missing where nothing bounds the range, or where no construction is known. */
  governing?: Case;
  /** The other ways that a book would try, with the value at which each would begin. */
  rivals: (Case & { value: number })[];
  /** The limits of each way that may start before it, with every contact closed. */
  passed?: States[];
}

/** An end as a mechanism has it, before it is drawn. */
interface Bound {
  value: number;
  mechanism: Mechanism;
  ways: Way[];
}

const AT_LIMIT = 1e-9;
const MOST_RIVALS = 3;

const startOf = ({ driving, effort }: Way): number => -driving / effort + 0;

/** The lowest and the highest value that no way of moving gives under, if there is any. */
function boundsOf(mechanism: Mechanism, asked: Force): [Bound, Bound] | undefined {
  const ways = mechanism.ways();
  if (!ways) throw new ConstructionTooLarge();
  const starts = (sense: number): number[] =>
    ways.filter(({ free, effort }) => (free ? effort : sense * effort > 0)).map(startOf);
  const floor = mechanism.onlyPulls(asked) ? 0 : Number.NEGATIVE_INFINITY;
  const [low, high] = [Math.max(floor, ...starts(-1)), Math.min(...starts(1))];
  const inside = [low, high, 0].find(Number.isFinite);
  if (ways.some((way) => mechanism.urge(way, inside) > AT_LIMIT)) return undefined;
  return [
    { value: low, mechanism, ways },
    { value: high, mechanism, ways },
  ];
}

function governingStates({ value, mechanism, ways }: Bound, asked: Force): States {
  const reached = ways.filter((way) => !way.free && mechanism.urge(way, value) >= -AT_LIMIT);
  const states = mechanism.statesOf(reached.map(({ motion }) => motion));
  const isSlack = mechanism.onlyPulls(asked) && Math.abs(value) <= AT_LIMIT * mechanism.scale;
  return isSlack ? mechanism.enter(new Map(states), asked, { idle: true }) : states;
}

const drawable = (bound: Bound, asked: Force): States =>
  bound.mechanism.determinate(governingStates(bound, asked), bound.value);

function stretchFrom(inquiry: Inquiry, start: Mechanism, asked: Force): [Bound, Bound] | undefined {
  const boundsOnce = remembered((mechanism: Mechanism) => boundsOf(mechanism, asked));
  const [low, high] = ([0, 1] as const).map((end) => {
    const mechanism = inquiry.steered(start, (each) => {
      const bound = boundsOnce(each)?.[end];
      return bound && Number.isFinite(bound.value) ? { states: drawable(bound, asked) } : undefined;
    });
    return boundsOnce(mechanism)?.[end];
  });
  return low && high && [low, high];
}

function united(stretches: [Bound, Bound][]): [Bound, Bound][] {
  const all: [Bound, Bound][] = [];
  for (const [low, high] of stretches.toSorted(([a], [b]) => a.value - b.value || 0)) {
    const last = all.at(-1);
    const passes = ({ value, mechanism }: Bound): boolean =>
      !last ||
      value === Number.POSITIVE_INFINITY ||
      value - last[1].value > AT_LIMIT * Math.max(mechanism.scale, Math.abs(value));
    if (!last || passes(low)) all.push([low, high]);
    else if (passes(high)) last[1] = high;
  }
  return all;
}

/** Whether a supposed case is worth showing: one in which a surface pulls is no way of moving that a book would try. */
export const isPlausible = ({ breaches = [] }: Drawing): boolean =>
  breaches.length > 0 && breaches.every(({ code }) => code !== 'pulls' && code !== 'pushes');

function rivalsOf(
  inquiry: Inquiry,
  { value, mechanism, ways }: Bound,
  sense: number,
  choices: Choices,
): DrawnEnd['rivals'] {
  // A cord always slips before its tension is gone, so going slack is no rival to that.
  const { forces } = inquiry.problem;
  const rough = new Set(forces.flatMap(({ wrap, friction }) => (wrap && friction ? [wrap.cord] : [])));
  const slackens = ({ states }: Way): boolean =>
    forces.some((force) => states.get(force.id)?.idle && [...rough].some((cord) => cord === cordOf(force)));
  // Nor would a book put any strand but the tightest at the greatest tension.
  const mistakesTightest = (states: States, { results }: Drawing): boolean =>
    forces.some(
      ({ id, strand, ceiling }) =>
        states.get(id)?.full &&
        forces.some(
          (other) =>
            other.strand?.cord === strand?.cord && Number(results[other.id]) > Number(ceiling) * (1 + AT_LIMIT),
        ),
    );
  const later = ways.filter((way) => !way.free && sense * way.effort > 0 && mechanism.urge(way, value) < -AT_LIMIT);
  return later
    .sort((a, b) => sense * (startOf(a) - startOf(b)))
    .reduce<Way[]>((some, way) => (some.length < MOST_RIVALS && !slackens(way) ? some.concat(way) : some), [])
    .flatMap(({ states }) => {
      const drawing = inquiry.draw(mechanism, states, { ...choices, supposing: true });
      const found = drawing?.results[inquiry.asked?.id ?? ''];
      return drawing && found !== undefined && isPlausible(drawing) && !mistakesTightest(states, drawing)
        ? [{ states, drawing, value: found }]
        : [];
    });
}

function drawEnd(inquiry: Inquiry, bound: Bound, sense: number, choices: Choices): DrawnEnd {
  const asked = present(inquiry.asked, 'what is asked');
  if (!Number.isFinite(bound.value)) return { value: bound.value, rivals: [] };
  const [states, chosen] = [governingStates(bound, asked), drawable(bound, asked)];
  const drawing = inquiry.draw(bound.mechanism, chosen, choices);
  if (!drawing) return { value: Number.NaN, rivals: [] };
  const value = resultOf(drawing.results, asked.id);
  const rivals = choices.silent || sense === 0 ? [] : rivalsOf(inquiry, bound, sense, choices);
  const told = choices.silent
    ? drawing
    : withWaysTried(inquiry.problem, { states, drawing, chosen }, { value, sense, rivals }, conesFor(inquiry));
  return { value, rivals, governing: { states, drawing: told } };
}

/** Undefined where the ways of moving cannot be listed. An end that could not be drawn is NaN. */
export function rangeByConstruction(
  problem: Problem,
  asked: Force,
  kinds: Constructions,
  choices: Choices = {},
): [DrawnEnd, DrawnEnd][] | undefined {
  const inquiry = new Inquiry(problem, kinds, asked);
  const starts = inquiry.mechanisms().flatMap((mechanism) => [mechanism, ...inquiry.guesses(mechanism)]);
  if (starts.length === 0) return undefined;
  try {
    const stretches = starts
      .map((start) => stretchFrom(inquiry, start, asked))
      .filter((stretch) => stretch !== undefined);
    return united(stretches).map(([low, high]) => {
      const isLone =
        high.value - low.value <
        AT_LIMIT * Math.max(low.mechanism.scale, Math.min(Math.abs(low.value), Math.abs(high.value)));
      const last = drawEnd(inquiry, high, isLone ? 0 : 1, choices);
      if (isLone) return [last, last];
      const closed = closedWays(high.mechanism, high.ways);
      const passedAt = ({ mechanism, ways, value }: Bound): States[] =>
        drivenAt(mechanism, mechanism === high.mechanism ? closed : closedWays(mechanism, ways), value).map(
          ({ states }) => states,
        );
      return [
        { ...drawEnd(inquiry, low, -1, choices), passed: passedAt(low) },
        { ...last, passed: passedAt(high) },
      ];
    });
  } catch (error) {
    if (error instanceof ConstructionTooLarge) return undefined;
    throw error;
  }
}
