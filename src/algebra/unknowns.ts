import type { Force, Reached } from '../problem/force';
import type { Problem } from '../problem/model';
import { partOf, type Table } from '../problem/table';
import { type Breach, PUSHES, SPURIOUS_ROOT } from './breaches';
import type { ForceEquations } from './element';
import { combine, constant, constantIn, type Form, times, ZERO } from './form';
import { cos, sin } from './trig';

/** A force in terms of the variables: its components, and its moment about its own point. */
export interface Wrench {
  x: Form;
  y: Form;
  moment: Form;
  /** The signed size along a known angle, or a contact's normal part. */
  along?: Form;
  /** A contact's part along its surface, positive 90° counter-clockwise of the normal. */
  across?: Form;
}

/** The one kind of equation here that is not linear: the length of `parts` equals `length`. */
export interface Norm {
  id: string;
  parts: Form[];
  length: Form;
  /** The length only limits other forces, so a smaller one errs on the safe side. */
  ceiling?: boolean;
}

/** `form` must not be negative, or else `breach` has happened. */
export interface Bound {
  id: string;
  breach: Breach;
  form: Form;
  /** What the force has reached when the form is zero. */
  limit?: Reached;
}

/** Gives every force its variables, in units of a reference force and length so that all are near 1. */
export class Unknowns {
  /** The forces that each variable belongs to. */
  readonly owners: string[][] = [];
  /** Variables that stand for a length in a Norm. They are best left for last. */
  readonly lengths = new Set<number>();
  /** Variables that only say where on a face a force acts. An answer may leave them open. */
  readonly seats = new Set<number>();
  readonly wrenches = new Map<string, Wrench>();
  readonly norms: Norm[] = [];
  readonly bounds: Bound[] = [];
  /** Tensions in a fixed ratio, each as a form that is zero and the size of what is given in it. */
  readonly ties: { owner: string; form: Form; load: number }[] = [];
  least?: Wrench;
  private readonly cords = new Map<string, string[]>();
  private readonly tensions = new Map<string, Form>();

  constructor(
    readonly problem: Problem,
    kinds: Table<ForceEquations>,
    readonly unitForce: number,
    readonly unitLength: number,
  ) {
    for (const force of problem.forces) this.cords.set(force.cord, [...this.strands(force), force.id]);
    for (const force of problem.forces) this.wrenches.set(force.id, partOf(kinds, force).wrench(force, this));
  }

  variable(...owners: string[]): Form {
    return new Map([[this.owners.push(owners) - 1, 1]]);
  }

  /** A new variable that equals the length of some parts. */
  lengthOf(id: string, parts: Form[], ceiling = false): Form {
    this.lengths.add(this.owners.length);
    const length = this.variable(id);
    this.norms.push({ id, parts, length, ceiling });
    this.bounds.push({ id, breach: SPURIOUS_ROOT, form: length });
    return length;
  }

  ceilingOf(id: string, parts: Form[]): Form {
    return this.lengthOf(id, parts, true);
  }

  seat(id: string): Form {
    this.seats.add(this.owners.length);
    return this.variable(id);
  }

  strands({ cord }: Force): string[] {
    return this.cords.get(cord) ?? [];
  }

  /** The size that a force shares with the rest of its cord. */
  tension(force: Force): Form {
    if (typeof force.magnitude === 'number') return constant(force.magnitude / this.unitForce);
    const tension = this.tensions.get(force.cord) ?? this.variable(...this.strands(force));
    this.tensions.set(force.cord, tension);
    return tension;
  }

  /** A force along its stated line. */
  pull(force: Force, along = this.tension(force)): Wrench & { along: Form } {
    const [{ id, cable }, angle] = [force, Number(force.angle)];
    const isBelt = this.problem.machines.some(({ ties }) => ties?.tight === id || ties?.slack === id);
    if (cable || isBelt) this.bounds.push({ id, breach: PUSHES, form: along, limit: { idle: true } });
    return { x: times(cos(angle), along), y: times(sin(angle), along), moment: ZERO, along };
  }

  /** Holds one tension at `ratio` times another. */
  tie(owner: string, tight: Form, slack: Form, ratio: number): void {
    // Scaled so that the tight side is not taken for rounding error, however many turns there are.
    const [ofTight, ofSlack] = ratio < 1e6 ? [1 / ratio, 1] : [1e-6, 1e-6 * ratio];
    const load = Math.max(ofTight * Math.abs(constantIn(tight)), ofSlack * Math.abs(constantIn(slack)));
    this.ties.push({ owner, load, form: combine([ofTight, tight], [-ofSlack, slack]) });
  }

  /** A force that may be anything. */
  free({ id }: Force): Wrench {
    return { x: this.variable(id), y: this.variable(id), moment: ZERO };
  }
}
