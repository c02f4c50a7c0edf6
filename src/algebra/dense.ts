/** Small dense vectors and matrices, for the few equations that are not linear. */
export type Vector = readonly number[];

export function inner(a: Vector, b: Vector): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += (a[i] ?? 0) * (b[i] ?? 0);
  return total;
}

export const magnitude = (a: Vector): number => Math.sqrt(inner(a, a));
export const plus = (a: Vector, factor: number, b: Vector): number[] =>
  a.map((value, i) => value + factor * (b[i] ?? 0));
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
        if (share) for (let i = 0; i < rest.length; i++) rest[i] = (rest[i] ?? 0) - share * (axis[i] ?? 0);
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
    let best = column;
    for (let i = column + 1; i < size; i++)
      if (Math.abs(rows[i]?.[column] ?? 0) > Math.abs(rows[best]?.[column] ?? 0)) best = i;
    const pivotRow = rows[best] ?? [];
    const pivot = pivotRow[column] ?? 0;
    if (!(Math.abs(pivot) > 0)) return undefined;
    rows[best] = rows[column] ?? [];
    rows[column] = pivotRow;
    for (const row of rows) {
      const factor = row === pivotRow ? 0 : (row[column] ?? 0) / pivot;
      if (factor) for (let j = column; j <= size; j++) row[j] = (row[j] ?? 0) - factor * (pivotRow[j] ?? 0);
    }
  }
  return rows.map((row, i) => (row[size] ?? 0) / (row[i] ?? 1));
}
