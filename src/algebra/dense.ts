/** Small dense vectors and matrices, for the few equations that are not linear. */
export type Vector = readonly number[];

/** An entry that the sizes of the vectors guarantee. */
export function entry(a: Vector, i: number): number {
  const value = a[i];
  if (value === undefined) throw new RangeError('Two vectors differ in size.');
  return value;
}

export const sumOf = <T>(items: readonly T[], value: (item: T) => number): number =>
  items.reduce((total, item) => total + value(item), 0);

export function inner(a: Vector, b: Vector): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += entry(a, i) * entry(b, i);
  return total;
}

export const magnitude = (a: Vector): number => Math.sqrt(inner(a, a));
export const plus = (a: Vector, factor: number, b: Vector): number[] =>
  a.map((value, i) => value + factor * entry(b, i));
export const scaled = (a: Vector, factor: number): number[] => a.map((value) => value * factor);

/** An orthonormal basis, grown until it spans `vectors` too. */
export function extendBasis(basis: readonly Vector[], vectors: readonly Vector[], tolerance = 1e-9): Vector[] {
  const grown = [...basis];
  for (const vector of vectors) {
    if (grown.length === vector.length) break;
    const rest = [...vector];
    // The second pass takes out what rounding left of the first.
    for (let pass = 0; pass < 2; pass++) {
      for (const axis of grown) {
        const share = inner(rest, axis);
        if (share) for (let i = 0; i < rest.length; i++) rest[i] = entry(rest, i) - share * entry(axis, i);
      }
    }
    if (magnitude(rest) > tolerance * magnitude(vector)) grown.push(scaled(rest, 1 / magnitude(rest)));
  }
  return grown;
}

/** Solves rows of the form [a₁ … aₙ, b], overwriting them. Undefined if they are singular. */
export function solveSquare(rows: number[][]): number[] | undefined {
  const size = rows.length;
  for (let column = 0; column < size; column++) {
    let [best, largest] = [column, 0];
    for (let i = column; i < size; i++) {
      const value = Math.abs(entry(rows[i] as number[], column));
      if (value > largest) best = i;
      largest = Math.max(largest, value);
    }
    if (!(largest > 0)) return undefined;
    const pivotRow = rows[best] as number[];
    const pivot = entry(pivotRow, column);
    rows[best] = rows[column] as number[];
    rows[column] = pivotRow;
    for (let i = 0; i < size; i++) {
      const row = rows[i] as number[];
      const factor = i === column ? 0 : entry(row, column) / pivot;
      if (factor) for (let j = column; j <= size; j++) row[j] = (row[j] as number) - factor * (pivotRow[j] as number);
    }
  }
  return rows.map((row, i) => entry(row, size) / entry(row, i));
}
