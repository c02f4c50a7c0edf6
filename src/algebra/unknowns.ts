import type { Applied, Contact, Force, Pin, PinFriction, Problem } from '../problem/model';
import { combine, constant, type Form, times, ZERO } from './form';
import { integrated } from './spread';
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
}

export type Breach = 'pushes' | 'pulls' | 'slips' | 'friction-drives' | 'spurious-root';

/** `form` must not be negative, or else `breach` has happened. */
export interface Bound {
  id: string;
  breach: Breach;
  form: Form;
}

/** +1 if friction acts 90° counter-clockwise of the normal, −1 if clockwise. */
export const frictionSense = (contact: Contact): number => -Math.sign(sin((contact.slip ?? 0) - contact.normal));

/** +1 if the friction moment is counter-clockwise. */
export const momentSense = (friction: PinFriction): number => (friction.turn === 'cw' ? 1 : -1);

/** Friction moment ÷ reaction. */
export function frictionArm({ radius, smallAngle }: PinFriction, mu: number): number {
  return smallAngle ? mu * radius : (mu * radius) / Math.sqrt(1 + mu * mu);
}

/** Gives every force its variables, in units of a reference force and length so that all are near 1. */
export class Unknowns {
  /** The forces that each variable belongs to. */
  readonly owners: string[][] = [];
  /** Variables that stand for a length in a Norm. They are best left for last. */
  readonly lengths = new Set<number>();
  readonly wrenches = new Map<string, Wrench>();
  readonly norms: Norm[] = [];
  readonly bounds: Bound[] = [];
  least?: Wrench;
  private readonly cords = new Map<string, string[]>();
  private readonly tensions = new Map<string, Form>();

  constructor(
    private readonly problem: Problem,
    readonly unitForce: number,
    readonly unitLength: number,
  ) {
    for (const force of problem.forces)
      if (force.type === 'force') this.cords.set(force.cord, [...this.strands(force), force.id]);
    for (const force of problem.forces) this.wrenches.set(force.id, this.wrenchOf(force));
  }

  private variable(...owners: string[]): Form {
    return new Map([[this.owners.push(owners) - 1, 1]]);
  }

  private lengthOf(id: string, parts: Form[]): Form {
    this.lengths.add(this.owners.length);
    const length = this.variable(id);
    this.norms.push({ id, parts, length });
    this.bounds.push({ id, breach: 'spurious-root', form: length });
    return length;
  }

  private wrenchOf(force: Force): Wrench {
    switch (force.type) {
      case 'force':
        return this.applied(force);
      case 'contact':
        return this.contact(force);
      case 'pin':
        return this.pin(force);
      case 'couple': {
        const unit = this.unitForce * this.unitLength;
        return {
          x: ZERO,
          y: ZERO,
          moment: force.moment === '?' ? this.variable(force.id) : constant(force.moment / unit),
        };
      }
    }
  }

  private strands(force: Applied): string[] {
    return this.cords.get(force.cord) ?? [];
  }

  private tension(force: Applied): Form {
    if (typeof force.magnitude === 'number') return constant(force.magnitude / this.unitForce);
    const tension = this.tensions.get(force.cord) ?? this.variable(...this.strands(force));
    this.tensions.set(force.cord, tension);
    return tension;
  }

  private applied(force: Applied): Wrench {
    const { id, angle, spread, at } = force;
    if (spread && at && angle !== '?') {
      const { x, y, moment } = integrated(angle, spread, at);
      const given = (value: number): Form => constant(value / this.unitForce);
      return {
        x: given(x),
        y: given(y),
        moment: given(moment / this.unitLength),
        along: given(x * cos(angle) + y * sin(angle)),
      };
    }
    if (angle !== '?') {
      const along = this.tension(force);
      const isBelt = this.problem.machines.some(({ ties }) => ties?.tight === id || ties?.slack === id);
      if (force.cable || isBelt) this.bounds.push({ id, breach: 'pushes', form: along });
      return { x: times(cos(angle), along), y: times(sin(angle), along), moment: ZERO, along };
    }
    const wrench = { x: this.variable(id), y: this.variable(id), moment: ZERO };
    if (force.magnitude === 'least') {
      this.least = wrench;
    } else if (force.magnitude !== '?' || this.strands(force).length > 1) {
      const length = this.tension(force);
      this.norms.push({ id, parts: [wrench.x, wrench.y], length });
      this.bounds.push({ id, breach: 'spurious-root', form: length });
    }
    return wrench;
  }

  private contact(contact: Contact): Wrench {
    const { id, normal, mu, slip, twoSided } = contact;
    const along = this.variable(id);
    if (!twoSided) this.bounds.push({ id, breach: 'pulls', form: along });
    const pressure = (): Form => (twoSided ? this.lengthOf(id, [along]) : along);
    let across = ZERO;
    if (mu === '?') {
      across = this.variable(id);
      if (slip !== undefined) {
        this.bounds.push({ id, breach: 'friction-drives', form: times(frictionSense(contact), across) });
      }
    } else if (mu > 0 && slip !== undefined) {
      across = times(frictionSense(contact) * mu, pressure());
    } else if (mu > 0) {
      across = this.variable(id);
      const limit = pressure();
      for (const sense of [1, -1])
        this.bounds.push({ id, breach: 'slips', form: combine([mu, limit], [sense, across]) });
    }
    return {
      x: combine([cos(normal), along], [-sin(normal), across]),
      y: combine([sin(normal), along], [cos(normal), across]),
      moment: ZERO,
      along,
      across,
    };
  }

  private pin({ id, on, by, friction }: Pin): Wrench {
    const [x, y] = [this.variable(id), this.variable(id)];
    if (friction?.mu === '?') {
      const size = this.variable(id);
      this.bounds.push({ id, breach: 'friction-drives', form: size });
      return { x, y, moment: times(momentSense(friction), size) };
    }
    const turns = (): boolean => this.problem.bodies.some((body) => body.rigid && (body.id === on || body.id === by));
    if (!friction || friction.mu === 0 || !turns()) return { x, y, moment: ZERO };
    const arm = frictionArm(friction, friction.mu) / this.unitLength;
    return { x, y, moment: times(momentSense(friction) * arm, this.lengthOf(id, [x, y])) };
  }
}
