import type { Force, Load, Place, Problem, Results } from '../problem/model';
import { unitLabel } from '../problem/units';
import { companionName } from '../text/symbol';
import { centroidOf } from './spread';
import { texAmount, texAngle, texNumber, texSymbol } from './tex';
import { atan, cos, principal, sin } from './trig';
import { frictionArm, momentSense } from './unknowns';

/** One scalar of the working: a magnitude along a direction. A force whose direction is free has two. */
export interface Term {
  force: Force;
  /** Terms with one key are one unknown. */
  key: string;
  symbol: string;
  value: number;
  /** As it acts on the force's `on` body; `sign` is −1 on the other. */
  angle: number;
  sign: number;
  /** Missing where the direction is along an axis by definition, and needs no symbol. */
  angleSymbol?: string;
  /** What is sought of it, until some body's equations have given it. */
  seeks: 'size' | 'angle' | 'both' | 'nothing';
  at: Place;
}

/** A couple, or a pin's friction moment, counter-clockwise positive on this body when multiplied by `sign`. */
export interface Turning {
  force: Force;
  symbol: string;
  value: number;
  sign: number;
  sought: boolean;
  /** For a friction circle of known size: its radius. */
  arm?: number;
}

/** Writes a problem's forces as terms, each wrapped in a class that lets the page colour and light it. */
export class Notation {
  readonly forceUnit: string;
  readonly momentUnit: string;

  constructor(
    readonly problem: Problem,
    private readonly results: Results,
  ) {
    this.forceUnit = problem.units.force;
    this.momentUnit = unitLabel('moment', problem.units);
  }

  result(force: Force, part = ''): number {
    return this.results[part ? `${force.id}.${part}` : force.id] ?? 0;
  }

  tagged(force: Force, tex: string): string {
    return `\\class{force-${this.problem.forces.indexOf(force)}}{${tex}}`;
  }

  symbol(force: Force, suffix = ''): string {
    return this.tagged(force, texSymbol(force.id, suffix));
  }

  companion(base: string, force: Force): string {
    return this.tagged(force, texSymbol(companionName(base, force.id)));
  }

  termsOf({ force, sign }: Load): Term[] {
    if (force.type === 'couple') return [];
    const common = { force, sign, at: force.type === 'force' ? centroidOf(force).at : (force.at ?? { x: 0, y: 0 }) };
    const along = (key: string, seeks: Term['seeks']): Term[] => {
      const angle = this.result(force, 'angle');
      const onAxis = angle % 90 === 0 && !(force.type === 'force' && force.angle === '?');
      return [
        {
          ...common,
          key,
          seeks,
          angle,
          symbol: this.symbol(force),
          value: this.result(force),
          angleSymbol: onAxis ? undefined : this.companion('theta', force),
        },
      ];
    };
    const part = (name: string, symbol: string, angle: number): Term => {
      const value = this.result(force, 'x') * cos(angle) + this.result(force, 'y') * sin(angle);
      const angleSymbol = angle % 90 === 0 ? undefined : texAngle(principal(angle));
      return { ...common, key: `${force.id}.${name}`, seeks: 'size', symbol, angle, angleSymbol, value };
    };
    if (force.type === 'contact') {
      if (force.mu === 0 || (force.mu !== '?' && force.slip !== undefined)) return along(force.id, 'size');
      const side = Math.sign(sin(this.result(force, 'angle') - force.normal)) || 1;
      return [
        part('N', this.companion('N', force), force.normal),
        part('F', this.companion('F', force), force.normal + 90 * side),
      ];
    }
    if (force.type === 'force') {
      const sized = typeof force.magnitude === 'number';
      if (force.angle !== '?') return along(force.cord, sized ? 'nothing' : 'size');
      const corded = this.problem.forces.some(
        (other) => other !== force && other.type === 'force' && other.cord === force.cord,
      );
      if (sized || corded || force.magnitude === 'least')
        return along(`${force.id}.angle`, force.magnitude === 'least' ? 'both' : 'angle');
    }
    return [part('x', this.symbol(force, 'x'), 0), part('y', this.symbol(force, 'y'), 90)];
  }

  turningOf({ force, sign }: Load): Turning[] {
    if (force.type === 'couple')
      return [{ force, sign, symbol: this.symbol(force), value: this.result(force), sought: force.moment === '?' }];
    const couple = force.type === 'force' ? centroidOf(force).couple : 0;
    if (couple) return [{ force, sign, symbol: this.companion('M', force), value: couple, sought: false }];
    if (force.type !== 'pin' || !force.friction || force.friction.mu === 0) return [];
    const { mu } = force.friction;
    const common = { force, sign: sign * momentSense(force.friction), value: this.result(force, 'moment') };
    if (mu === '?') return [{ ...common, symbol: this.companion('M', force), sought: true }];
    return [
      {
        ...common,
        symbol: `${this.companion('rho', force)}\\,${this.symbol(force)}`,
        sought: false,
        arm: frictionArm(force.friction, mu),
      },
    ];
  }

  /** What the symbols of a force stand for. */
  definitions(force: Force): string[] {
    const theta = this.companion('theta', force);
    const angle = this.result(force, 'angle');
    if (force.type === 'force') {
      const cord = this.problem.forces.find(({ id }) => id === force.cord);
      const sameCord = cord && cord !== force ? [`${this.symbol(force)} = ${this.symbol(cord)}`] : [];
      const belts = this.problem.machines.flatMap(({ ties }) => {
        const slack = this.problem.forces.find(({ id }) => id === ties?.slack);
        return slack && ties?.tight === force.id ? [`${this.symbol(force)} = ${this.symbol(slack)}\\,e^{μβ}`] : [];
      });
      const [start = 0, end = 0] = force.spread?.intensity ?? [];
      const stretch =
        force.spread && Math.hypot(force.spread.to.x - force.spread.from.x, force.spread.to.y - force.spread.from.y);
      const total = stretch
        ? [
            `${this.symbol(force)} = \\tfrac12 (${texNumber(start)} + ${texNumber(end)}) \\times ${texNumber(stretch)} = ${texAmount(this.result(force), this.forceUnit)}`,
          ]
        : [];
      return [
        ...total,
        ...belts,
        ...sameCord,
        ...(force.angle !== '?' && angle % 90 !== 0 ? [`${theta} = ${texAngle(angle)}`] : []),
      ];
    }
    if (force.type === 'pin' && force.friction?.mu && force.friction.mu !== '?') {
      const { mu, radius, smallAngle } = force.friction;
      const formula = smallAngle
        ? `μ r = ${texNumber(mu)} \\times ${texNumber(radius)}`
        : `r \\sin\\varphi = ${texNumber(radius)} \\sin ${texAngle(atan(mu))}`;
      return [
        `${this.companion('rho', force)} = ${formula} = ${texAmount(frictionArm(force.friction, mu), this.problem.units.length)}`,
      ];
    }
    if (force.type !== 'contact' || force.mu === '?') return [];
    if (force.mu === 0) return angle % 90 === 0 ? [] : [`${theta} = ${texAngle(angle)}`];
    if (force.slip === undefined) return [];
    const normal = principal(force.normal + (cos(angle - force.normal) < 0 ? 180 : 0));
    const phi = this.companion('phi', force);
    return [
      `${phi} = \\arctan ${texNumber(force.mu)} = ${texAngle(atan(force.mu))}`,
      `${theta} = ${texAngle(normal)} ${sin(angle - normal) < 0 ? '-' : '+'} ${phi} = ${texAngle(angle)}`,
    ];
  }

  answer(term: Term): string {
    const angle = `${term.angleSymbol} = ${texAngle(term.angle)}`;
    const size = `${term.symbol} = ${texAmount(term.value, this.forceUnit)}`;
    return term.seeks === 'angle' ? angle : term.seeks === 'both' ? `${size},\\ ${angle}` : size;
  }

  /** What follows once a force's parts are known. */
  sequels(force: Force): string[] {
    const [first, second] = this.termsOf({ force, sign: 1 });
    if (!first || !second) return [];
    const size = `${this.symbol(force)} = \\sqrt{{${first.symbol}}^2 + {${second.symbol}}^2} = ${texAmount(this.result(force), this.forceUnit)}`;
    const mu = texNumber(this.result(force, 'mu'));
    if (force.type === 'contact')
      return [
        size,
        `${second.symbol} / ${first.symbol} = ${mu}${force.mu === '?' ? ' = μ' : ` \\le ${texNumber(force.mu)}`}`,
      ];
    const lines = [size, `${this.companion('theta', force)} = ${texAngle(this.result(force, 'angle'))}`];
    if (force.type !== 'pin' || force.friction?.mu !== '?') return lines;
    const rho = this.companion('rho', force);
    const circle = `${rho} = ${this.companion('M', force)} / ${this.symbol(force)} = ${texAmount(this.result(force, 'circle'), this.problem.units.length)}`;
    return [
      ...lines,
      circle,
      force.friction.smallAngle ? `μ = ${rho} / r = ${mu}` : `μ = \\tan\\arcsin(${rho} / r) = ${mu}`,
    ];
  }
}
