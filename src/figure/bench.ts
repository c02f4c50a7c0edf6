import { cornersOf } from '../../geometry/polygon';
import { angleOf, type ScreenVec, type SpaceVec, step, sub, unit, type Vec } from '../../geometry/vec';
import type { Step } from '../construction/draft/steps';
import type { Machine } from '../problem/machines';
import { type Kind, showAmount } from '../problem/units';
import { amountOf, type Mention, type Phrase, say, symbolName } from '../text';
import { type ArrowKind, dimension, forceArrow, spotsAlong, spotsAround } from './drafting';
import type { Grip } from './handles';
import { hueInk, type Ink } from './palette';
import type { Pen } from './pen';
import type { Style } from './picture';
import type { Scene } from './scene';

export const METAL = { stroke: 'ink', width: 1.4, fill: 'body' } as const;
export const HOUSING = { stroke: 'ink', width: 1.4, fill: 'otherBody' } as const;

interface Pushing {
  hue: number;
  label: Phrase;
  pulls?: boolean;
  kind?: ArrowKind;
  /** The input that dragging the arrow sets, and its value. */
  input?: [string, number];
}

/** What a machine's picture is drawn with. Points given to it are in the picture's own lengths. */
export class Bench {
  constructor(
    readonly pen: Pen,
    readonly scene: Scene,
    readonly machine: Machine,
  ) {}

  result(part: string): number | undefined {
    return this.scene.results[`${this.machine.id}.${part}`];
  }

  /** Whether the steps have dealt with this machine in full. */
  get isDone(): boolean {
    const steps = this.scene.drawing?.steps ?? [];
    const isOwn = ({ machine, marks, stage }: Step): boolean =>
      machine === this.machine.id && (marks.length > 0 || stage !== undefined);
    return this.scene.step >= (this.scene.drawing ? steps.findLastIndex(isOwn) : 0);
  }

  /** Draws something from the step on which a stage begins. */
  from(stage: string, draw: () => void): void {
    const index =
      this.scene.drawing?.steps.findIndex((each) => each.machine === this.machine.id && each.stage === stage) ?? -1;
    if (index >= 0)
      this.pen.within({ hidden: index > this.scene.step, drawn: index === this.scene.step ? [0, 1] : undefined }, draw);
  }

  /** It is, or follows at once from, this input. With none it is a result. */
  amount(value: number, kind: Kind, input?: string): Mention {
    return amountOf(showAmount(value, kind, this.scene.problem.units), input ? [this.machine.id, input] : 'found');
  }

  /** "W = 5 N", or just the name while the value is not to be shown. */
  named(name: string, value: number | undefined, kind: Kind, input?: string): Phrase {
    return value === undefined ? [symbolName(name)] : say`${symbolName(name)} = ${this.amount(value, kind, input)}`;
  }

  shape(points: SpaceVec[], style: Style = METAL): void {
    this.pen.path(points.map(this.pen.at), style, true);
  }

  box(min: SpaceVec, max: SpaceVec, style?: Style): void {
    this.shape(cornersOf({ min, max }), style);
  }

  line(from: SpaceVec, to: SpaceVec, style: Style): void {
    this.pen.line(this.pen.at(from), this.pen.at(to), style);
  }

  /** A remark that stands off a point towards `side`. */
  note(text: Phrase, at: SpaceVec, side: Vec, ink?: Ink): void {
    this.pen.note(text, [{ at: this.pen.at(at), side }], ink);
  }

  /** A handle, unless the input is left out or comes from a result. */
  handle(input: string, at: ScreenVec, grip: Grip, leading = false): void {
    const { machine } = this;
    const stated: Record<string, number> = machine.inputsFrom({});
    if (!machine.given.includes(input) || Number.isNaN(stated[input])) return;
    const name = machine.schema.inputs[input]?.label ?? input;
    this.pen.handle({ key: `${machine.id} ${input}`, name, at, force: '', machine: machine.id, grip, leading });
  }

  /** A handle whose input is in proportion to its distance, in pixels, from `zero`. */
  gauge(input: string, value: number, zero: ScreenVec, at: ScreenVec, leading = false): void {
    const stops: [ScreenVec, number][] = [
      [zero, 0],
      [at, value],
    ];
    if (value > 0) this.handle(input, at, { kind: 'gauge', input, stops }, leading);
  }

  /** An arrow that pulls away from `point`, or pushes onto it.  */
  force(point: SpaceVec, along: Vec, how: Pushing): void {
    const { pen, scene } = this;
    const stretch =
      how.input && scene.stretch?.force === `${this.machine.id} ${how.input[0]}` ? scene.stretch.factor : 1;
    const start = pen.at(point);
    const outer = step(start, along, (how.pulls ? 1 : -1) * pen.px(62) * stretch);
    const ink = hueInk(how.hue);
    forceArrow(pen, how.pulls ? start : outer, how.pulls ? outer : start, how.kind ?? 'known', ink);
    const away = unit(sub(outer, start));
    const beyond = spotsAround(outer, angleOf(away), how.input ? pen.px(12) : 0).slice(0, 5);
    pen.label(how.label, [...beyond, ...spotsAlong(start, outer)], { ink });
    if (how.input) this.gauge(...how.input, start, step(outer, away, how.pulls ? pen.px(7) : 0), true);
  }

  measure(from: SpaceVec, to: SpaceVec, label: Phrase, outward: Vec): void {
    const [a, b] = [this.pen.at(from), this.pen.at(to)];
    dimension(this.pen, a, b, { stroke: 'muted', width: 0.9 });
    this.pen.note(label, spotsAlong(a, b, outward));
  }
}
