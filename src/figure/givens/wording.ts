import type { Force } from '../../problem/force';
import type { Results } from '../../problem/model';
import type { Named, Reading } from '../../problem/naming';
import { remembered } from '../../problem/remembered';
import { type Kind, showAmount } from '../../problem/units';
import { type Phrase, say, symbolName } from '../../text';
import type { LabelText, Stating } from '../picture';
import type { Scene } from '../scene';

// The words for a given: by its param's name where it has one, and with a question mark while it is sought.

const UNNAMED: Named = { follows: false };
/** A given is shown as it was written, and not rounded as a result is. */
const DIGITS = 6;

export const nameOf = ({ naming }: Scene, value: number, read: Reading): Named => naming?.of(value, read) ?? UNNAMED;

/** Reads a value of this force off another problem that has it. */
export const ofForce =
  <Own extends Force>({ id }: Own, read: (force: Own) => unknown): Reading =>
  ({ forces }) => {
    const twin = forces.find((force) => force.id === id);
    return twin && Number(read(twin as Own));
  };

export const stating = (text: Phrase, states: Stating): LabelText => Object.assign([...text], { states });

const hasAny = remembered((results: Results): boolean => Object.keys(results).length > 0);

/** Whether the steps have come far enough for what is sought to be told. */
export const isRevealed = ({ step, drawing, mask, results }: Scene): boolean =>
  !mask && step >= (drawing?.steps.length ?? 0) - 1 && hasAny(results);

export function amountShown(scene: Scene, { kind, value, asked }: Stating): string {
  if (Number.isNaN(value) || (asked && !isRevealed(scene))) return '?';
  const isShort = !asked && Math.abs(Number(value.toPrecision(DIGITS)) - value) <= 1e-9 * Math.abs(value);
  return showAmount(value, kind, scene.problem.units, isShort ? DIGITS : 4);
}

/** "α = 25°", or with no param "μ = 0.3" or "25°". `symbol` is the name that it has without one. */
export function givenLabel(scene: Scene, states: Stating, { param, follows }: Named, symbol?: string): LabelText {
  const [name, all] = [param ?? symbol, { ...states, param, asked: follows }];
  const amount = amountShown(scene, all);
  return stating(name === undefined ? [amount] : say`${symbolName(name)} = ${amount}`, all);
}

/** The label of one of a force's own values. */
export function keyLabel<Own extends Force>(
  scene: Scene,
  force: Own,
  states: Pick<Stating, 'kind' | 'key' | 'gain'> & Partial<Stating>,
  read: (force: Own) => unknown,
  symbol?: string,
): LabelText {
  const value = states.value ?? Number(read(force));
  return givenLabel(scene, { ...states, value, force: force.id }, nameOf(scene, value, ofForce(force, read)), symbol);
}

/** One of a force's own values that the file leaves to be found. */
export function soughtLabel(scene: Scene, { id }: Force, kind: Kind, key: string, symbol: string): LabelText {
  const value = scene.results[`${id}.${key}`] ?? Number.NaN;
  return givenLabel(scene, { kind, key, force: id, value }, { follows: true }, symbol);
}
