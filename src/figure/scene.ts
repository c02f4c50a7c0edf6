import type { Drawing, Mark, Step, Tried } from '../construction/draft/steps';
import { type Force, isGiven, type Reached, type States } from '../problem/force';
import type { Problem, Results } from '../problem/model';
import type { Naming } from '../problem/naming';
import { remembered } from '../problem/remembered';
import { type Kind, showAmount } from '../problem/units';
import { amountOf, type Basis, type Mention } from '../text';
import type { Pinch } from './cone-overlap';
import type { ArrowKind } from './drafting';
import type { Mask } from './masking';
import { forceInks, type Ink } from './palette';
import type { Pictures } from './space/element';

const WITHHELD = ['reactions', 'motion', 'cones'] as const;

/** Everything that the two diagrams show. */
export interface Scene {
  problem: Problem;
  pictures: Pictures;
  drawing?: Drawing;
  /** The answer's values. They are the drawing's own, unless there is none. */
  results: Results;
  /** The last step that is shown. */
  step: number;
  apart: boolean;
  /** Friction circles are drawn larger than they are, as books draw them. */
  exaggerated?: boolean;
  /** The machine that is shown in place of the bodies. */
  sheet?: string;
  pieces?: number;
  /** Set to lay the polygon without friction over this one. */
  ideal?: Drawing;
  /** Set to lay the other limit over this one. */
  otherLimit?: Drawing;
  pinch?: Pinch;
  /** How the bodies give way, if they do not hold. */
  motion?: States;
  /** Which of its values are params. */
  naming?: Naming;
  /** Leave out the dimensions, the radii and the coefficients of friction. */
  bare?: boolean;
  /** The question stands above the figure, and is not written on it again. */
  captioned?: boolean;
  /** Friction circles as a student has drawn them, by pin: the radius, signed by the way the reaction passes. */
  arms?: ReadonlyMap<string, number>;
  /** What a student is still to draw, and the figure leaves out. Each takes those after it along. */
  withheld?: (typeof WITHHELD)[number];
  /** Leave a load that is written as a mass for the student to turn into a weight. */
  masses?: ReadonlyMap<string, string>;
  /** Leave the construction's lines out of the space diagram. */
  unconstructed?: boolean;
  /** The drawing as the drag of a pole found it, which keeps the polygons in their places. */
  held?: Drawing;
  /** Hides the results from an audience. */
  mask?: Mask;
  /** Show the slip of smooth contacts too. */
  showsMotion?: boolean;
  /** Leave room round the drawing, for more to be drawn. */
  roomy?: boolean;
  /** A load that is being dragged, and by how much its arrow is stretched. */
  stretch?: { force: string; factor: number };
}

/** What is known of each force at the scene's step. */
export class Progress {
  readonly inkOf: (id: string | undefined) => Ink;
  private readonly forces: ReadonlyMap<string | undefined, Force>;
  private readonly since = {
    aimed: new Map<string, number>(),
    found: new Map<string, number>(),
    circles: new Map<string, number>(),
  };

  constructor(readonly scene: Scene) {
    this.inkOf = forceInks(scene.problem);
    this.forces = new Map(scene.problem.forces.map((force) => [force.id, force]));
    for (const [index, step] of (scene.drawing?.steps ?? []).entries()) {
      for (const key of ['aimed', 'found', 'circles'] as const) {
        for (const id of step[key] ?? []) if (!this.since[key].has(id)) this.since[key].set(id, index);
      }
    }
  }

  force(id: string | undefined): Force | undefined {
    return this.forces.get(id);
  }

  isMember(id: string | undefined): boolean {
    return this.force(id)?.role === 'member';
  }

  get isFinished(): boolean {
    return this.scene.step >= (this.scene.drawing?.steps.length ?? 0) - 1;
  }

  has(key: 'aimed' | 'found' | 'circles', id: string): boolean {
    return this.isFinished || (this.since[key].get(id) ?? Number.POSITIVE_INFINITY) <= this.scene.step;
  }

  /** Whether the step is part of a trial, in which a force that is not yet found may act otherwise than it will. */
  get isTrying(): boolean {
    return this.scene.drawing?.steps[this.scene.step]?.tried !== undefined;
  }

  /** A force as the trial on show has found it so far. */
  tried(id: string): Tried | undefined {
    const steps = this.scene.drawing?.steps ?? [];
    const { primes } = steps[this.scene.step] ?? {};
    for (let i = this.scene.step; steps[i]?.tried && steps[i]?.primes === primes; i--) {
      const tried = steps[i]?.tried?.get(id);
      if (tried) return tried;
    }
    return undefined;
  }

  isNew(key: 'aimed' | 'found' | 'circles', id: string): boolean {
    return this.since[key].get(id) === this.scene.step;
  }

  withholds(what: (typeof WITHHELD)[number]): boolean {
    const { withheld } = this.scene;
    return withheld !== undefined && WITHHELD.indexOf(withheld) <= WITHHELD.indexOf(what);
  }

  get knowsLimits(): boolean {
    const { step, drawing } = this.scene;
    return this.isFinished || step >= Math.max(0, drawing?.steps.findIndex(({ governs }) => governs) ?? 0);
  }

  /** The limits that a force is at, once the steps have come to them. */
  limitsOf({ id, reached }: Force): Reached {
    return (this.knowsLimits && reached) || (this.isFinished && this.scene.motion?.get(id)) || {};
  }

  /** Whether it has been shown to carry nothing. */
  isIdle(force: Force): boolean {
    return force.reached?.idle
      ? Boolean(this.limitsOf(force).idle)
      : this.isFound(force) && this.scene.results[force.id] === 0;
  }

  isFound({ id }: Force): boolean {
    return Object.hasOwn(this.scene.results, id) && this.has('found', id);
  }

  arrowKind(force: Force): ArrowKind {
    if (force.reached?.idle) return 'unknown';
    if (isGiven(force)) return 'known';
    if (!this.isFound(force)) return 'unknown';
    return this.isFinished && this.scene.drawing?.failure?.about.includes(force.id) ? 'wrong' : 'found';
  }

  /** The colour of its arrow. */
  arrowInk(force: Force): Ink {
    return this.arrowKind(force) === 'wrong' ? 'alarm' : this.inkOf(force.id);
  }

  amount(value: number, kind: Kind, basis?: Basis): Mention {
    return amountOf(showAmount(value, kind, this.scene.problem.units), basis);
  }
}

/** The finished picture rubs its trials out, unless they are what shows that there is no answer. */
const withoutScaffolding = remembered((drawing: Drawing): Drawing => {
  const trials = new Set(drawing.panels.filter(({ trial, scaffold }) => trial || scaffold).map(({ id }) => id));
  if (drawing.failure || (trials.size === 0 && !drawing.steps.some(({ scaffold }) => scaffold))) return drawing;
  const steps = drawing.steps.map((step) => ({
    ...step,
    marks:
      step.trial || step.scaffold ? [] : step.marks.filter(({ diagram, on }) => diagram === 'space' || !trials.has(on)),
  }));
  return { ...drawing, steps };
});

/** Where the trials show that there is no answer, their polygons stay. Their lines would only bury the bodies. */
const withoutTrialLines = remembered((drawing: Drawing): Drawing => {
  if (drawing.panels.filter(({ trial }) => trial).length < 2) return drawing;
  const rubbed = (step: Step): Step => ({ ...step, marks: step.marks.filter(({ diagram }) => diagram === 'force') });
  return { ...drawing, steps: drawing.steps.map((step) => (step.trial && !step.failed ? rubbed(step) : step)) };
});

const withoutAsides = remembered(
  (drawing: Drawing): Drawing => ({
    ...drawing,
    steps: drawing.steps.map((step) => (step.aside ? { ...step, marks: [] } : step)),
  }),
);

/** With one step alone in the force diagram; or, with none given, without any of the steps that stand alone. */
const withOnly = remembered((drawing: Drawing) => {
  const keeping = (...kept: (Step | undefined)[]): Drawing => ({
    ...drawing,
    steps: drawing.steps.map((step) => {
      if (kept.includes(step) || !(kept.length || step.alone)) return step;
      return { ...step, marks: step.aside ? [] : step.marks.filter(({ diagram }) => diagram === 'space') };
    }),
  });
  const before = (step: Step): Step | undefined =>
    step.continues ? drawing.steps[drawing.steps.indexOf(step) - 1] : undefined;
  return { one: remembered((step: Step) => keeping(step, before(step))), none: keeping() };
});

/** More polygons than this would be too small to measure. */
const MOST_PANELS = 4;

/** Where polygons are many, the trials have the force diagram first, and give it up to the true ones. */
const inTurns = remembered((drawing: Drawing): ((step: number) => Drawing) => {
  const { steps, panels, failure } = drawing;
  const trials = new Set(panels.filter(({ trial, scaffold }) => trial || scaffold).map(({ id }) => id));
  const isTrial = ({ diagram, on }: Mark): boolean => diagram === 'force' && trials.has(on);
  if (failure || trials.size === 0 || panels.length <= MOST_PANELS) return () => drawing;
  const last = steps.findLastIndex(({ marks }) => marks.some(isTrial));
  const next = steps.findIndex(({ marks }, i) => i > last && marks.some(({ diagram }) => diagram === 'force'));
  if (next < 0) return () => drawing;
  const keeping = (keeps: (mark: Mark, step: number) => boolean): Drawing => ({
    ...drawing,
    steps: steps.map((step, i) => ({ ...step, marks: step.marks.filter((mark) => keeps(mark, i)) })),
  });
  const [before, after] = [
    keeping(({ diagram }, i) => diagram === 'space' || i < next),
    keeping((mark) => !isTrial(mark)),
  ];
  return (step) => (step < next ? before : after);
});

/** What is on the page at a step: work done aside only while it lasts, and no scaffolding once all is finished. */
export function shownAt(drawing: Drawing, step: number): Drawing {
  const { steps } = drawing;
  if (step >= steps.length && !drawing.failure) return withoutScaffolding(drawing);
  const now = steps[step];
  if (now?.alone) return withOnly(drawing).one(now);
  if (now?.aside) return steps.some(({ alone }) => alone) ? withOnly(drawing).none : drawing;
  const main = steps.some(({ aside }) => aside) ? withoutAsides(drawing) : drawing;
  return step >= steps.length || now?.failed ? withoutTrialLines(main) : inTurns(main)(step);
}

/** Which machine is on show, or none for the bodies: the step's own, or else the one chosen. */
export function sheetAt(
  { bodies, machines }: Problem,
  drawing: Drawing | undefined,
  step: number,
  chosen?: string,
): string | undefined {
  const steps = drawing?.steps ?? [];
  const current = steps[Math.max(0, step)] ?? (drawing?.failure && chosen === undefined ? steps.at(-1) : undefined);
  const id = current ? current.machine : machines.find((machine) => machine.id === chosen)?.id;
  return id ?? (bodies.length ? undefined : machines[0]?.id);
}

export function atStep(scene: Scene, step: number, sheet = scene.sheet): Scene {
  const { problem, drawing } = scene;
  return { ...scene, step, drawing: drawing && shownAt(drawing, step), sheet: sheetAt(problem, drawing, step, sheet) };
}

/** The bodies that are shown freed: those of the step, once it or an earlier one has taken them as a free body. */
export function freedIn({ problem, drawing, step }: Scene): readonly string[] {
  const { bodies = [], failed } = drawing?.steps[step] ?? {};
  const freesThem = (each: Step, i: number): boolean =>
    i <= step &&
    Boolean(each.frees) &&
    each.bodies.length === bodies.length &&
    each.bodies.every((id) => bodies.includes(id));
  // A failure is about the body among its supports, and a truss's joints are read off the whole truss.
  const isWhole = failed || problem.bodies.some(({ id, joint }) => joint && bodies.includes(id));
  return !isWhole && drawing?.steps.some(freesThem) ? bodies : [];
}

/** Whether a body is a cable that has been found to be in tension. */
export const hangs = ({ results }: Scene, body: string): boolean => Number(results[`${body}.thrust`]) > 0;
