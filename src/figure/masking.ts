import { valueAt } from '../problem/errors';
import type { Problem } from '../problem/model';
import type { Naming } from '../problem/naming';
import type { Basis, Phrase } from '../text';

export type Mask = (phrase: Phrase) => Phrase;

/** Whether a value is no given after all: it changes with the param that is sought, or is taken from a result. */
function isUnknown(problem: Problem, naming: Naming | undefined, owner: string, key: string): boolean {
  const machine = problem.machines.find(({ id }) => id === owner);
  if (machine) return Number.isNaN(machine.inputsFrom({})[key]) || Boolean(naming?.follows(machine.written[key]));
  const read = ({ forces }: Problem): number =>
    Number(
      valueAt(
        forces.find(({ id }) => id === owner),
        key.split('.'),
      ),
    );
  return Boolean(naming?.sought && naming.of(read(problem) || 0, read).follows);
}

/** Puts a question mark for every amount that is found, or that would tell the param that is sought. */
export function maskResults(problem: Problem, naming: Naming | undefined): Mask {
  const isSecret = (basis: Basis = 'found'): boolean => {
    if (typeof basis === 'string') return basis === 'found' || naming?.sought !== undefined;
    const [owner, ...keys] = basis;
    return keys.some((key) => isUnknown(problem, naming, owner, key));
  };
  // Its unit stays.
  return (phrase) =>
    phrase.map((piece) =>
      typeof piece !== 'string' && piece.kind === 'amount' && isSecret(piece.basis)
        ? piece.id.replace(/^[^\u00a0°]*/, '?')
        : piece,
    );
}
