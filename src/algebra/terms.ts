import { isNamedByJoints } from '../problem/bar-names';
import { type Force, type Load, placeOf } from '../problem/force';
import { type Place, type Problem, type Results, resultOf } from '../problem/model';
import { partOf, type Table } from '../problem/table';
import { unitLabel } from '../problem/units';
import { companionName, present } from '../text';
import type { ForceEquations } from './element';
import { texAmount, texAngle, texSymbol } from './tex';
import { cos, principal, sin } from './trig';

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

/** A term as its kind writes it. It acts at the force's place unless it says otherwise. */
export type OwnTerm = Omit<Term, 'force' | 'sign' | 'at'> & { at?: Place };

/** A force's moment about its own place, counter-clockwise positive on this body when multiplied by `sign`. */
export interface Turning {
  force: Force;
  symbol: string;
  value: number;
  sign: number;
  sought: boolean;
  /** Its result is only a size, so the body's other moments settle its sense. */
  unsigned?: boolean;
  /** For a friction circle of known size: its radius. */
  arm?: number;
}

/** Writes a problem's forces as terms, each wrapped in a class that lets the page colour and light it. */
export class Notation {
  readonly forceUnit: string;
  readonly momentUnit: string;
  /** The unsigned moments that turn clockwise. */
  readonly clockwise = new Set<Force>();

  constructor(
    readonly problem: Problem,
    private readonly results: Results,
    private readonly kinds: Table<ForceEquations>,
  ) {
    this.forceUnit = problem.units.force;
    this.momentUnit = unitLabel('moment', problem.units);
  }

  result(force: Force, part = ''): number {
    return resultOf(this.results, part ? `${force.id}.${part}` : force.id);
  }

  has(force: Force, part: string): boolean {
    return Object.hasOwn(this.results, `${force.id}.${part}`);
  }

  tagged(force: Force, tex: string): string {
    return `\\class{force-${this.problem.forces.indexOf(force)}}{${tex}}`;
  }

  symbol(force: Force, suffix = ''): string {
    return this.tagged(force, texSymbol(force.id, suffix, isNamedByJoints(force)));
  }

  companion(base: string, force: Force): string {
    return this.tagged(force, texSymbol(companionName(base, force.id)));
  }

  /** A force as one size along its direction. Terms with one key are one unknown. */
  along(force: Force, key: string, seeks: Term['seeks']): OwnTerm {
    const angle = this.result(force, 'angle');
    const angleSymbol =
      angle % 90 === 0 && (seeks === 'size' || seeks === 'nothing') ? undefined : this.companion('theta', force);
    return { key, seeks, angle, angleSymbol, symbol: this.symbol(force), value: this.result(force) };
  }

  /** A force whose line is stated. */
  pull(force: Force): OwnTerm {
    return this.along(force, force.cord, typeof force.magnitude === 'number' ? 'nothing' : 'size');
  }

  part(force: Force, name: string, symbol: string, angle: number): OwnTerm {
    const value = this.result(force, 'x') * cos(angle) + this.result(force, 'y') * sin(angle);
    const angleSymbol = angle % 90 === 0 ? undefined : texAngle(principal(angle));
    return { key: `${force.id}.${name}`, seeks: 'size', symbol, angle, angleSymbol, value };
  }

  components(force: Force): OwnTerm[] {
    return [this.part(force, 'x', this.symbol(force, 'x'), 0), this.part(force, 'y', this.symbol(force, 'y'), 90)];
  }

  /** "θ = 30°" for a force whose line is known, unless that is along an axis. */
  lineOf(force: Force): string[] {
    const angle = this.result(force, 'angle');
    return angle % 90 === 0 ? [] : [`${this.companion('theta', force)} = ${texAngle(angle)}`];
  }

  /** A force's size from its two parts, then its direction. Nothing, if it has only one. */
  fromParts(force: Force, [first, second]: Term[]): string[] {
    if (!first || !second) return [];
    return [
      `${this.symbol(force)} = \\sqrt{{${first.symbol}}^2 + {${second.symbol}}^2} = ${texAmount(this.result(force), this.forceUnit)}`,
      `${this.companion('theta', force)} = ${texAngle(this.result(force, 'angle'))}`,
    ];
  }

  termsOf(load: Load): Term[] {
    const [{ force, sign }, at = { x: 0, y: 0 }] = [load, placeOf(load)];
    return partOf(this.kinds, force)
      .terms(force, this)
      .map((term) => ({ force, sign, at, ...term }));
  }

  turningOf({ force, sign }: Load): Turning[] {
    const own = partOf(this.kinds, force).turning?.(force, this);
    return own ? [{ ...own, force, sign: sign * own.sign * (this.clockwise.has(force) ? -1 : 1) }] : [];
  }

  definitions(force: Force): string[] {
    return partOf(this.kinds, force).definitions?.(force, this) ?? [];
  }

  relation(force: Force): string[] {
    return partOf(this.kinds, force).relation?.(force, this) ?? [];
  }

  /** The force with this id. */
  force(id: string): Force {
    return present(
      this.problem.forces.find((force) => force.id === id),
      id,
    );
  }

  checks(force: Force): string[] {
    return partOf(this.kinds, force).checks?.(force, this) ?? [];
  }

  answer(term: Term): string {
    const angle = `${term.angleSymbol} = ${texAngle(term.angle)}`;
    const size = `${term.symbol} = ${texAmount(term.value, this.forceUnit)}`;
    return term.seeks === 'angle' ? angle : term.seeks === 'both' ? `${size},\\ ${angle}` : size;
  }

  sequels(force: Force): string[] {
    const terms = this.termsOf({ force, sign: 1 });
    return partOf(this.kinds, force).sequels?.(force, this, terms) ?? this.fromParts(force, terms);
  }
}
