import type { Machine } from '../problem/machines';
import type { Message } from '../problem/model';
import { FORCE_UNITS, type Kind, LENGTH_UNITS, showAmount, type Units, unitLabel } from '../problem/units';
import { formatNumber, type Phrase } from '../text';
import { tex, texAmount, texAngle, texNumber } from './tex';
import type { WorkingLine } from './working';

const WATTS_PER_HORSEPOWER = 745.69987;

/** Where one machine's formula is worked, line by line. */
export class Calculation {
  readonly lines: WorkingLine[] = [];
  readonly remarks: Phrase[] = [];
  failure?: Message;

  constructor(
    readonly machine: Machine,
    private readonly units: Units,
  ) {}

  static amount(value: number, kind: Kind, units: Units): string {
    if (kind === 'angle') return texAngle(value);
    return kind === 'number' ? texNumber(value) : texAmount(value, unitLabel(kind, units));
  }

  /** Writes "working = value", and returns the value. */
  line(value: number, kind: Kind, working: string): number {
    this.lines.push(`${working} = ${Calculation.amount(value, kind, this.units)}`);
    return value;
  }

  shown(value: number, kind: Kind): string {
    const horsepower = kind === 'power' ? `, or ${formatNumber(value / WATTS_PER_HORSEPOWER)}\u00a0hp` : '';
    return showAmount(value, kind, this.units) + horsepower;
  }

  watts(torque: number, speed: number): number {
    return (torque * FORCE_UNITS[this.units.force] * LENGTH_UNITS[this.units.length] * speed * Math.PI) / 30;
  }

  /** NaN, and no line, if no speed is given. */
  power(torque: number, speed: number): number {
    if (Number.isNaN(speed)) return speed;
    const power = this.watts(torque, speed);
    const newtonMetres = texAmount(this.watts(torque, 30 / Math.PI), 'N·m');
    this.line(power, 'power', tex`P = T ω = ${newtonMetres} \times \dfrac{2π \times ${speed}}{60}`);
    this.lines.push(tex`P = ${texAmount(power / WATTS_PER_HORSEPOWER, 'hp')}`);
    return power;
  }

  fail(code: string, text: Phrase): undefined {
    this.failure = { code, about: [this.machine.id], text };
    return undefined;
  }
}
