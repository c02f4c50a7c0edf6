import { sumOf } from './dense';
import { type Signed, texNumber } from './tex';
import { cos, sin } from './trig';

// Recognises a simple formula of one param from its values at a few samples, so that it can be written down.

export function determinant(rows: number[][]): number {
  const [pivot, ...rest] = rows.toSorted(([a = 0], [b = 0]) => Math.abs(b) - Math.abs(a));
  if (!pivot) return 1;
  const [lead = 0] = pivot;
  if (!lead) return 0;
  const minor = rows
    .filter((row) => rest.includes(row))
    .map(([first = 0, ...row]) => row.map((value, i) => value - (first / lead) * (pivot[i + 1] ?? 0)));
  return (-1) ** rows.indexOf(pivot) * lead * determinant(minor);
}

type Piece = [of: (param: number) => number, tex: (symbol: string) => string];

const ONE: Piece = [() => 1, () => ''];
const power = (n: number): Piece => [(p) => p ** n, (p) => (n > 1 ? `{${p}}^${n}` : p)];
const waves = (n: number): Piece[] => [
  [(p) => sin(n * p), (p) => `\\sin ${n > 1 ? n : ''}${p}`],
  [(p) => cos(n * p), (p) => `\\cos ${n > 1 ? n : ''}${p}`],
];
const FAMILIES: Piece[][] = [
  [ONE],
  [power(1), ONE],
  [...waves(1), ONE],
  [power(2), power(1), ONE],
  [...waves(2), ...waves(1), ONE],
  [power(3), power(2), power(1), ONE],
];

/** A coefficient, and the TeX that it multiplies, which is empty for a constant. */
export type Part = [coefficient: number, tex: string];

/** The simplest formula through all the samples, which must outnumber its pieces. Nothing, if none fits. */
export function formulaThrough(samples: number[], values: number[], symbol: string): Part[] | undefined {
  const noise = 1e-9 * Math.max(...values.map(Math.abs));
  for (const family of FAMILIES) {
    const rows = samples.map((p) => family.map(([of]) => of(p)));
    const square = rows.slice(0, family.length);
    const weights = family.map(
      (_, j) => determinant(square.map((row, i) => row.with(j, values[i] ?? 0))) / determinant(square),
    );
    const shares = rows.map((row) => row.map((value, j) => value * (weights[j] ?? 0)));
    if (shares.every((row, i) => Math.abs(sumOf(row, Number) - (values[i] ?? 0)) <= noise))
      return family.flatMap(([, tex], j): Part[] =>
        shares.some((row) => Math.abs(row[j] ?? 0) > 100 * noise) ? [[weights[j] ?? 0, tex(symbol)]] : [],
      );
  }
  return undefined;
}

export function signedPart([coefficient, tex]: Part): Signed {
  const size = texNumber(Math.abs(coefficient));
  return [Math.sign(coefficient), tex ? (size === '1' ? tex : `${size}\\,${tex}`) : size];
}
