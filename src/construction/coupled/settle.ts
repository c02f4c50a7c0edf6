import { defined } from '../../../geometry/defined';
import { tangentAlong } from '../../../geometry/tangent';
import { add, distance, length, ORIGIN, rotate, type SpaceVec, sub } from '../../../geometry/vec';
import type { Force } from '../../problem/force';
import { forceList, say } from '../../text';
import { type Branches, type Draft, UNDECIDED } from '../draft/draft';

import { freeBody } from '../draft/free-body';
import { type Bearing, type Round, showFirstRound, showSettled } from './round';

// Where friction circles depend on each other: draw with each pin moved to a guessed tangent point, take the new
// tangent points from the reactions found, and repeat. Each round squares the error, so a few are enough.

/** A construction that treats every pin as a plain hinge. */
export interface PlainConstruction {
  bodies: string[];
  /** Enters the values that unlock the rest. */
  solve: (draft: Draft) => Branches;
  /** Follows those through, to get every pin's reaction. */
  complete: (draft: Draft) => Draft;
}

const MAX_ROUNDS = 40;
/** Movements of a tangent point, as shares of its circle's radius. */
const SETTLED = 1e-8;
const SAME_ROOT = 0.03;
/** With more pins than this, only a few starting guesses are tried instead of every combination. */
const MAX_COMBINED = 4;

const movement = (pins: Bearing[], from: SpaceVec[], to: SpaceVec[]): number =>
  Math.max(...pins.map(({ circle }, i) => distance(defined(from[i]), defined(to[i])) / Math.abs(circle.arm)));

function hinged(before: Draft, pins: Bearing[], hinges: SpaceVec[]): Draft {
  const draft = before.fork();
  for (const [i, { force }] of pins.entries()) draft.hinges.set(force.id, defined(hinges[i]));
  return draft;
}

function startsAround(pins: Bearing[], hinges: SpaceVec[], turns: number[]): SpaceVec[][] {
  const turned = (i: number, turn: number): SpaceVec => {
    const { centre } = defined(pins[i]).circle;
    return add(centre, rotate(sub(defined(hinges[i]), centre), turn));
  };
  if (pins.length > MAX_COMBINED)
    return turns.flatMap((turn) =>
      [-1, ...pins.keys()].map((one) => pins.map((_, i) => turned(i, one < 0 || one === i ? turn : 0))),
    );
  return pins.reduce<SpaceVec[][]>(
    (starts, _, i) => starts.flatMap((start) => turns.map((turn) => [...start, turned(i, turn)])),
    [[]],
  );
}

class Settling {
  readonly roots: { hinges: SpaceVec[]; path: SpaceVec[][] }[] = [];
  /** Some guess did not fall straight back to a known root, so friction is strong enough to hide others. */
  restless = false;
  /** Some round had two answers, as happens when a compass is needed too. */
  branched = false;

  constructor(
    private readonly draft: Draft,
    private readonly pins: Bearing[],
    private readonly plain: PlainConstruction,
  ) {}

  /** The tangent points that an answer's reactions ask for, if it got as far as finding them. */
  tangentsOf(answer: Draft): SpaceVec[] | undefined {
    if (answer.vectors.size + answer.moments.size === this.draft.vectors.size + this.draft.moments.size)
      return undefined;
    const { vectors } = this.plain.complete(answer.forkTrial());
    return this.pins.map(({ force, circle }) => {
      const vector = vectors.get(force.id) ?? ORIGIN;
      return length(vector) > 0 ? tangentAlong(circle, vector).through : circle.centre;
    });
  }

  private answersAt(hinges: SpaceVec[]): Draft[] {
    return this.plain.solve(Object.assign(hinged(this.draft, this.pins, hinges), { silent: true })) ?? [];
  }

  round(hinges: SpaceVec[]): SpaceVec[][] {
    const answers = this.answersAt(hinges);
    this.branched ||= answers.length > 1;
    return answers.map((answer) => this.tangentsOf(answer)).filter((next) => next !== undefined);
  }

  /** The drawing at these hinges that leads on to the `next`. */
  roundAt(hinges: SpaceVec[], next: SpaceVec[]): Round {
    const miss = (answer: Draft): number => {
      const tangents = this.tangentsOf(answer);
      return tangents ? movement(this.pins, next, tangents) : Number.MAX_VALUE;
    };
    const [answer] = this.answersAt(hinges).sort((a, b) => miss(a) - miss(b));
    return { hinges, drawn: this.plain.complete(defined(answer).forkTrial()) };
  }

  follow(start: SpaceVec[]): void {
    for (let hinges of this.round(start)) {
      const path = [start];
      for (let rounds = 2; rounds < MAX_ROUNDS; rounds++) {
        const from = hinges;
        if (this.roots.some((root) => movement(this.pins, root.hinges, from) < SAME_ROOT)) break;
        this.restless ||= rounds > 2 && this.roots.length > 0;
        const [next] = this.round(from).sort((a, b) => movement(this.pins, from, a) - movement(this.pins, from, b));
        if (!next) break;
        path.push(from);
        if (movement(this.pins, from, next) < SETTLED) this.roots.push({ hinges: next, path: [...path] });
        hinges = next;
      }
    }
  }
}

export function settleTangents(before: Draft, forces: Force[], plain: PlainConstruction): Branches {
  const pins = forces.flatMap((force) => {
    const circle = before.hinges.has(force.id) ? undefined : before.element(force).circle;
    return circle ? [{ force, circle }] : [];
  });
  if (pins.length === 0) return plain.solve(before);
  const settling = new Settling(before, pins, plain);
  const centres = pins.map(({ circle }) => circle.centre);
  settling.follow(centres);
  const first =
    settling.roots[0]?.hinges ??
    pins.map(({ circle }, i) => tangentAlong(circle, rotate({ x: 1, y: 0 }, 17 + 41 * i)).through);
  for (const start of startsAround(pins, first, [0, 180])) settling.follow(start);
  if (settling.restless || settling.roots.length !== 1) {
    for (const start of startsAround(pins, first, [45, 135, 225, 315])) settling.follow(start);
  }

  const base = before.fork();
  for (const { force, circle } of pins) circle.introduce(base, freeBody(base, [force.on]));
  // Trials that branch or never settle cannot rule an answer out. This branch has no step, so it is never the one shown.
  const doubt = base.fork();
  doubt.failure = { code: UNDECIDED, about: [], text: say`The trials may have missed an answer.` };
  if (settling.roots.length === 0) {
    // If it fails without friction too, that is the plainer thing to show.
    if (settling.round(centres).length === 0) {
      const smooth = plain.solve(hinged(base, pins, centres));
      return smooth && [...smooth, doubt];
    }
    const about = pins.map(({ force }) => force.id);
    const text = say`The mechanism locks: no set of tangents to the friction circles at ${forceList(about)} resists the turn at every pin. Move it away from its dead centre, or use thinner pins or less friction.`;
    const reason = say`Each round of trials throws a reaction onto the other side of its circle, so they never settle.`;
    return [base.fail({ code: 'locks', about, text }, { reason, bodies: plain.bodies }), doubt];
  }
  const settled = settling.roots.flatMap(({ hinges, path }) => {
    const draft = hinged(base, pins, hinges);
    const [first, ...rest] = draft.silent ? [] : path.map((each, i) => settling.roundAt(each, path[i + 1] ?? hinges));
    if (first) {
      showFirstRound(draft, pins, plain.bodies, first, first.hinges !== centres);
      showSettled(draft, pins, plain.bodies, first, rest);
    }
    const answers = plain.solve(draft) ?? [];
    // A round with two answers has settled on only one of them.
    const hasSettled = (answer: Draft): boolean => movement(pins, hinges, settling.tangentsOf(answer) ?? hinges) < 1e-5;
    return answers.length > 1 ? answers.filter(hasSettled) : answers;
  });
  return settling.branched ? [...settled, doubt] : settled;
}
