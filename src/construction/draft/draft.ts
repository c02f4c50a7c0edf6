import type { Opening } from '../../../geometry/closure';
import { defined } from '../../../geometry/defined';
import { type ForceVec, type InForces, length, type SpaceVec, unit, type Vec } from '../../../geometry/vec';
import { isWrap, tightAndSlack } from '../../problem/cord';
import { type Force, isMoment, type Load, loadsByBody } from '../../problem/force';
import type { Body, Message, Problem, Results } from '../../problem/model';
import { partOf, type Table } from '../../problem/table';
import { type Phrase, present } from '../../text';
import type { ForceConstruction, ForceConstructor, FrictionCircle } from './element';
import { Layered, LayeredSet } from './layered';
import type { Mark, Panel, Step, Told, Tried } from './steps';

/** Where the user has dragged each body's pole, as an offset in load-line lengths. */
export type Poles = Readonly<Record<string, ForceVec>>;

/** Two cords, and the ratio of their tensions that the fan of a belt or a wrap has given. */
export interface Tie {
  tight: string;
  slack: string;
  ratio: number;
}

/** What every branch of one construction shares. */
export class Setting {
  readonly loads: ReadonlyMap<string, readonly Load[]>;
  readonly bodies: ReadonlyMap<string, Body>;
  readonly forces: ReadonlyMap<string, Force>;
  readonly elements: ReadonlyMap<string, ForceConstruction>;
  private readonly cords = new Map<string, Force[]>();
  /** Cords that a belt ties together, each with its tension for one unit of the first. */
  readonly families = new Map<string, ReadonlyMap<string, number>>();
  readonly ties: readonly Tie[];
  /** Each body's key as a free body. */
  readonly keys: [id: string, key: string][];
  /** The work done so far in all branches, counted in forces looked at. */
  work = 0;

  constructor(
    readonly problem: Problem,
    readonly poles: Poles,
    belts: readonly Tie[],
    kinds: Table<ForceConstructor>,
  ) {
    this.loads = loadsByBody(problem);
    this.keys = problem.bodies.map(({ id }) => [id, JSON.stringify([id])]);
    this.bodies = new Map(problem.bodies.map((body) => [body.id, body]));
    this.forces = new Map(problem.forces.map((force) => [force.id, force]));
    this.elements = new Map(problem.forces.map((force) => [force.id, partOf(kinds, force)(force)]));
    for (const force of problem.forces) this.cords.set(force.cord, [...this.strandsOf(force.cord), force]);
    const wraps = problem.forces.filter(isWrap).flatMap((wrap): Tie[] => {
      const [tight, slack] = tightAndSlack(wrap)?.map((id) => this.force(id).cord) ?? [];
      return tight && slack ? [{ tight, slack, ratio: Number(this.elements.get(wrap.id)?.ratio) }] : [];
    });
    this.ties = [...belts, ...wraps];
    for (const { tight, slack, ratio } of this.ties) {
      const [driven, driver] = [this.familyOf(tight), this.familyOf(slack)];
      if (driver.has(tight)) continue;
      const gain = (ratio * (driver.get(slack) ?? 1)) / (driven.get(tight) ?? 1);
      const family = new Map([...driver, ...[...driven].map(([cord, share]) => [cord, share * gain] as const)]);
      for (const cord of family.keys()) this.families.set(cord, family);
    }
  }

  force(id: string): Force {
    return present(this.forces.get(id), id);
  }

  strandsOf(cord: string): readonly Force[] {
    return this.cords.get(cord) ?? [];
  }

  /** Whether other forces have their size from the same tension. */
  isTied({ cord }: Force): boolean {
    return this.strandsOf(cord).length > 1 || this.families.has(cord);
  }

  familyOf(cord: string): ReadonlyMap<string, number> {
    return this.families.get(cord) ?? new Map([[cord, 1]]);
  }

  /** Whether finding this force tells something about another body. */
  isShared(force: Force): boolean {
    return force.by !== undefined || this.isTied(force);
  }
}

/** A direction chosen for a force. With `sense`, the choice only stands if the force comes out that way. */
export interface Aim {
  direction: Vec;
  /** `strict` refuses zero too, so that an idle force is not found twice over. */
  sense?: 'forward' | 'strict';
}

export interface Chain extends Opening<InForces> {
  panel: string;
  corners: ForceVec[];
  /** The forces between the corners. */
  order: string[];
  /** The middle of the polygon that this one adjoins, so as to keep clear of it. */
  neighbour?: ForceVec;
  pole?: ForceVec;
}

export function chainOf(panel: string, corners: ForceVec[], order: string[]): Chain {
  return { panel, corners, order, start: defined(corners[0]), tip: defined(corners.at(-1)) };
}

/** A polygon side that a neighbour can share. */
export interface PlacedSide {
  panel: string;
  tip: ForceVec;
  /** The way that it runs. A neighbour feels it the other way. */
  felt: ForceVec;
  middle: ForceVec;
  /** It is a side of a wrap's fan, which even a polygon on one line may lie along. */
  ofFan?: boolean;
}

/** A trial drawing: nothing is refused, and what fails to close is measured. */
export interface Trial {
  caption: Phrase;
  primes: string;
  gaps: number[];
}

export interface ClosedJoint {
  id: string;
  /** The forces that it gave, and how many steps came before it. */
  found: string[];
  after: number;
}

/** One branch of the construction: what has been found so far, and how. */
export class Draft {
  /** Forces as they act on their `on` body. */
  vectors = new Layered<ForceVec>();
  /** Moments about the forces' own places. */
  moments = new Layered<number>();
  tensions = new Layered<number>();
  aims = new Layered<Aim>();
  /** Where a pin's reaction touches its friction circle. */
  hinges = new Layered<SpaceVec>();
  /** The force at the other end of a two-force link, and the factor that gives it. */
  partners = new Layered<{ other: Force; factor: number }>();
  /** Free bodies whose polygon is closed, and those with nothing left to do. */
  balanced = new LayeredSet();
  finished = new LayeredSet();
  chains = new Layered<Chain>();
  placed = new Layered<PlacedSide>();
  /** Bodies and forces that the steps have already introduced. */
  introduced = new LayeredSet();
  /** What has been measured of beams, cables and resultants, by result name. */
  readings: Results = {};
  /** Where a cable's loads hang, once its shape is known. */
  knots: ReadonlyMap<string, SpaceVec> = new Map();
  /** The joints of a truss in the order that they were closed. They are drawn when all their sides are known. */
  joints: ClosedJoint[] = [];
  steps: Step[] = [];
  panels: Panel[] = [];
  /** The most glancing crossing that an answer was read from. */
  weakest: { sine: number; about: string[] } = { sine: 1, about: [] };
  misfit = 0;
  trial?: Trial;
  /** Worked only for its numbers. */
  silent = false;
  /** Worked to the end even if a reaction passes its limit, to show what would follow. */
  supposing = false;
  /** A force of the problem's own size, where reactions are expected at their limits. */
  slop = 0;
  failure?: Message;

  constructor(readonly setting: Setting) {}

  element({ id }: Force): ForceConstruction {
    return present(this.setting.elements.get(id), id);
  }

  /** A force's friction circle, unless the point where it touches is settled, or a trial takes it for a plain hinge. */
  openCircle(force: Force): FrictionCircle | undefined {
    return this.trial || this.hinges.has(force.id) ? undefined : this.element(force).circle;
  }

  isFound(force: Force): boolean {
    return (isMoment(force) ? this.moments : this.vectors).has(force.id);
  }

  /** Zero for a force that has none. */
  momentOf(id: string): number {
    return this.moments.get(id) ?? 0;
  }

  /** How many gaps a trial has measured so far. */
  get gapCount(): number {
    return this.trial ? this.trial.gaps.length : 0;
  }

  fork(): Draft {
    const copy = Object.assign(new Draft(this.setting), this);
    copy.vectors = this.vectors.copy();
    copy.moments = this.moments.copy();
    copy.tensions = this.tensions.copy();
    copy.aims = this.aims.copy();
    copy.hinges = this.hinges.copy();
    copy.partners = this.partners.copy();
    copy.balanced = this.balanced.copy();
    copy.finished = this.finished.copy();
    copy.chains = this.chains.copy();
    copy.placed = this.placed.copy();
    copy.introduced = this.introduced.copy();
    copy.steps = [...this.steps];
    copy.panels = [...this.panels];
    copy.joints = [...this.joints];
    copy.trial = this.trial && { ...this.trial, gaps: [...this.trial.gaps] };
    return copy;
  }

  /** A fork that draws its polygons on panels of its own. Without a caption it draws nothing. */
  forkTrial(caption?: Phrase, primes = ''): Draft {
    const copy = this.fork();
    copy.trial = { caption: caption ?? [], primes, gaps: [] };
    copy.silent ||= caption === undefined;
    copy.chains = new Layered();
    copy.placed = new Layered();
    return copy;
  }

  /** Keeps a trial's drawing, but none of its values. */
  keepDrawing(trial: Draft): void {
    this.steps = [...trial.steps];
    this.panels = [...trial.panels];
    for (const id of trial.introduced) if (this.setting.forces.has(id)) this.introduced.add(id);
    this.weakest = trial.weakest;
  }

  record(describe: () => Told): void {
    if (this.silent) return;
    const step = { marks: [], bodies: [], ...describe() };
    // A trial settles nothing but the lean of a cone, which is the same in every trial.
    const cones = step.aimed?.filter((id) => this.setting.forces.get(id)?.normal !== undefined);
    if (!this.trial) {
      this.steps.push(step);
      return;
    }
    const tried = [...(step.aimed ?? []), ...(step.found ?? [])].flatMap((id): [string, Tried][] => {
      const open = !step.found?.includes(id);
      const along = open ? this.aims.get(id)?.direction : this.vectors.get(id);
      const through = this.hinges.get(id) ?? this.setting.forces.get(id)?.at;
      return along && length(along) > 0 ? [[id, { along: unit(along), through, open }]] : [];
    });
    this.steps.push({
      ...step,
      found: undefined,
      aimed: cones,
      trial: true,
      primes: this.trial.primes,
      tried: new Map(tried),
    });
  }

  /** Tells steps that work on these bodies, as part of a classical construction if one is named. */
  on(bodies: string[], method?: string) {
    return {
      record: (describe: () => Told): void => this.record(() => ({ bodies, method, ...describe() })),
      fail: (failure: Message, reason: Phrase, marks: Mark[] = []): Draft =>
        this.fail(failure, { reason, marks, bodies, method }),
    };
  }

  /** A new panel in the force diagram. Returns its id. */
  addPanel(title: Phrase, trial: boolean): string {
    const id = `panel ${this.panels.length}`;
    if (!this.silent) this.panels.push({ id, title, trial });
    return id;
  }

  /** Notes what has been measured of a beam, a cable or a resultant. */
  report(body: string, parts: Results): void {
    this.readings = { ...this.readings };
    for (const [part, value] of Object.entries(parts)) this.readings[`${body}.${part}`] = value + 0;
  }

  noteCrossing(sine: number, about: string[]): void {
    if (sine < this.weakest.sine) this.weakest = { sine, about };
  }

  /** Ends this branch, with a last step that shows why. */
  fail(failure: Message, step: Omit<Told, 'text'>): Draft {
    this.failure = failure;
    this.record(() => ({ ...step, text: failure.text, failed: true }));
    return this;
  }
}

/** The branches that a move leads to, or undefined if it does not apply. A move never changes the draft it is given. */
export type Branches = Draft[] | undefined;

/** The failure of a branch that the construction can neither finish nor rule out. */
export const UNDECIDED = 'undecided';
