import { tangentAlong } from '../../../geometry/tangent';
import { direction, distance, dot, ORIGIN, type SpaceVec } from '../../../geometry/vec';
import { type Force, hasLine, type States } from '../../problem/force';
import { type Problem, resultOf } from '../../problem/model';
import { withStates } from '../../problem/states';
import { partOf } from '../../problem/table';
import { bodiesOnly } from '../../problem/variants';
import { type Constructions, construct, firstDraft, type Supposed } from '../construct';
import type { Draft } from '../draft/draft';
import type { Drawing } from '../draft/steps';
import { type Headings, Mechanism, type Way } from './mechanism';

/** A drawing of the bodies at some limits. */
export interface Case {
  /** The limits that decide it, without those that were only chosen to make it drawable. */
  states: States;
  drawing: Drawing;
}

export const PROBE = ' probe';
const MOST_GUIDES = 4;
const MOST_ROUNDS = 24;

const combinations = <T>(choices: T[][]): T[][] =>
  choices.reduce<T[][]>((all, options) => all.flatMap((some) => options.map((option) => [...some, option])), [[]]);

/** One problem whose motion is not given, and the drawings that can be made of it. */
export class Inquiry {
  readonly givens: Draft;
  readonly pins: Force[];

  constructor(
    readonly problem: Problem,
    readonly kinds: Constructions,
    readonly asked?: Force,
  ) {
    this.givens = firstDraft(bodiesOnly(problem), kinds, { silent: true });
    const turns = ({ on, by }: Force): boolean =>
      problem.bodies.some(({ id, rigid }) => rigid && (id === on || id === by));
    this.pins = problem.forces.filter((force) => this.givens.element(force).headings === 'any' && turns(force));
  }

  /** A mechanism for each side that the guides may bear on. None, if a compass would be needed or a study is asked. */
  mechanisms(): Mechanism[] {
    const { givens, problem } = this;
    const swings = problem.forces.some(
      (force) =>
        force.angle === '?' &&
        (givens.tensions.has(force.cord) ? !givens.isFound(force) : givens.setting.isTied(force)),
    );
    const sides = problem.forces.flatMap((force) => {
      const { headings } = givens.element(force);
      return Array.isArray(headings) ? [headings.map((heading) => [force.id, heading] as const)] : [];
    });
    if (swings || sides.length > MOST_GUIDES || problem.studies.some(({ type }) => type !== 'beam')) return [];
    return combinations(sides).map((headings) => this.aimed(new Map(headings)));
  }

  aimed(headings: Headings): Mechanism {
    return new Mechanism(this.givens, headings, this.asked);
  }

  /** The same with its pins aimed at a guess. Any direction is within 60° of one of the three. */
  guesses(mechanism: Mechanism): Mechanism[] {
    if (this.pins.length === 0 || this.pins.length > 2) return [];
    // An effort that locks a pin grows without limit, and the reaction then lies along it.
    const locking = this.asked && hasLine(this.asked) ? [this.asked.angle, this.asked.angle + 180] : [];
    const compass = this.pins.map(({ id }) =>
      [41, 161, 281, ...locking].map((angle) => [id, direction(angle)] as const),
    );
    return combinations(compass).map((guess) => this.aimed(new Map([...mechanism.headings, ...guess])));
  }

  /** The drawing at these limits. Of several, the one whose pins and guides bear most nearly as the mechanism's do. */
  draw({ headings, scale: slop }: Mechanism, states: States, choices: Supposed, probe?: Force): Drawing | undefined {
    const whole = withStates(this.problem, states);
    const bare = { ...bodiesOnly(whole), studies: [], forces: probe ? [...whole.forces, probe] : whole.forces };
    const fit = ({ results }: Drawing): number =>
      [...headings].reduce((total, [id, heading]) => total + dot(heading, direction(results[`${id}.angle`] ?? 0)), 0);
    const answersOf = (problem: Problem): Drawing[] => construct(problem, this.kinds, { ...choices, slop }).answers;
    const answers = choices.supposing ? [] : answersOf(whole);
    // A derived value or a machine may have no value at a limit, and that is no reason to leave it undrawn.
    const hasMore = choices.supposing || whole.derived.length + whole.machines.length > 0;
    return (answers.length || !hasMore ? answers : answersOf(bare)).sort((a, b) => fit(b) - fit(a))[0];
  }

  /** A force that would hold the bodies against a way of moving, by pushing back at its fastest point. */
  probeFor(mechanism: Mechanism, way: Way): Force {
    return this.kinds.probe({ id: PROBE, ...mechanism.fastest(way) });
  }

  /** Draws with each turning pin as a plain hinge, and aims the pins along the forces found. */
  private reaimed(mechanism: Mechanism, states: States, probe?: Force): Headings | undefined {
    const turning = new Map(states);
    const hinges = new Map<string, SpaceVec>();
    for (const pin of this.pins) {
      const [heading, reached] = [mechanism.headings.get(pin.id), states.get(pin.id)];
      const sense = pin.friction?.sense || reached?.sense;
      if (heading && !sense && !reached?.idle) continue;
      turning.set(pin.id, { sense: sense ?? 1 });
      const circle = partOf(this.kinds.forces, pin)(pin.vary?.({ states: turning }) ?? pin).circle;
      if (circle) hinges.set(pin.id, heading && !reached?.idle ? tangentAlong(circle, heading).through : circle.centre);
    }
    const results = this.draw(mechanism, turning, { silent: true, supposing: true, hinges }, probe)?.results;
    const aims = this.pins.map(
      ({ id }) =>
        [
          id,
          results?.[id] ? direction(resultOf(results, `${id}.angle`)) : (mechanism.headings.get(id) ?? direction(41)),
        ] as const,
    );
    return results && new Map([...mechanism.headings, ...aims]);
  }

  /** Turns the pins until they bear as the drawing of the chosen case has them. */
  steered(
    start: Mechanism,
    choose: (mechanism: Mechanism) => { states: States; probe?: Force } | undefined,
  ): Mechanism {
    let mechanism = start;
    for (let round = 0; this.pins.length && round < MOST_ROUNDS; round++) {
      const chosen = choose(mechanism);
      const [before, next] = [mechanism.headings, chosen && this.reaimed(mechanism, chosen.states, chosen.probe)];
      if (!next) break;
      mechanism = this.aimed(next);
      if ([...next].every(([id, heading]) => distance(heading, before.get(id) ?? ORIGIN) < 1e-7)) break;
    }
    return mechanism;
  }
}
