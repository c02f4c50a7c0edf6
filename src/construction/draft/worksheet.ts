import type { ForceVec } from '../../../geometry/vec';
import type { Inputs, Machine } from '../../problem/machines';
import type { Message, Results } from '../../problem/model';
import { FORCE_UNITS, type Kind, LENGTH_UNITS, showAmount, type Units } from '../../problem/units';
import { amountOf, type Basis, type Mention, type Phrase, say, symbolName } from '../../text';
import type { Poles } from './draft';
import { arrow } from './shapes';
import type { ForceShape, Mark, Panel, SpaceShape, Step, Told } from './steps';

/** What the user chooses about a drawing. None of it changes the answer. */
export interface Choices {
  poles?: Poles;
  /** How many triangles a belt's fan is drawn with. */
  pieces?: number;
  /** Work for the numbers only. */
  silent?: boolean;
}

/** What the construction asks of a machine. */
export interface MachineConstruction<Own extends Inputs = Inputs> {
  /** Gives its results, with NaN for any that its inputs do not allow; or nothing, if it fails. */
  construct(sheet: Worksheet, inputs: Own): Results | undefined;
  /** For one that ties two forces: the ratio of tight to slack. */
  tie?(sheet: Worksheet, inputs: Own): number;
}

export type PanelPen = (stroke: ForceShape, hue?: number) => Mark;

/** Where one machine's construction is written down. */
export class Worksheet {
  readonly steps: Step[] = [];
  readonly panels: Panel[] = [];
  failure?: Message;

  constructor(
    readonly machine: Machine,
    readonly units: Units,
    readonly choices: Choices,
  ) {}

  /** A new figure in the force diagram. Returns a pen for it. */
  panel(title: string, unscaled = false): PanelPen {
    const id = `${this.machine.id} ${this.panels.length}`;
    this.panels.push({ id, title: [title], trial: false, machine: this.machine.id, unscaled });
    return (stroke, hue) => ({ ...stroke, diagram: 'force', on: id, hue });
  }

  onPicture(stroke: SpaceShape, hue?: number): Mark {
    return { ...stroke, diagram: 'space', on: this.machine.id, hue };
  }

  /** For an amount that is, or follows at once from, these inputs. With none it is a result. */
  basis(...inputs: string[]): Basis {
    return inputs.length ? [this.machine.id, ...inputs] : 'found';
  }

  amount(value: number, kind: Kind, ...inputs: string[]): Mention {
    return amountOf(showAmount(value, kind, this.units), this.basis(...inputs));
  }

  named(name: string, value: number, kind: Kind, ...inputs: string[]): Phrase {
    return say`${symbolName(name)} = ${this.amount(value, kind, ...inputs)}`;
  }

  /** The one side that is known is the machine's load. */
  side(name: string, from: ForceVec, to: ForceVec, value: number, role: 'known' | 'found'): ForceShape {
    const inputs = role === 'known' ? ['load'] : [];
    return arrow(role, from, to, value, this.named(name, Math.abs(value), 'force', ...inputs));
  }

  step(step: Told): void {
    this.steps.push({ marks: [], ...step, bodies: [], machine: this.machine.id });
  }

  fail(code: string, text: Phrase, reason: Phrase, marks: Mark[] = []): undefined {
    this.failure = { code, about: [this.machine.id], text };
    this.step({ text, reason, marks, failed: true });
    return undefined;
  }
}

/** For the constructions: the work of a torque in one turn, times the turns in a second. NaN with no speed. */
export const wattsOf = (torque: number, rpm: number, { force, length }: Units): number =>
  2 * Math.PI * torque * FORCE_UNITS[force] * LENGTH_UNITS[length] * (rpm / 60);
