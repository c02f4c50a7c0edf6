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
  const outside = (vector: Vector): Vector =>
    grown.reduce((rest, axis) => plus(rest, -inner(rest, axis), axis), vector);
  for (const vector of vectors) {
    const rest = outside(outside(vector));
    if (magnitude(rest) > tolerance * magnitude(vector)) grown.push(scaled(rest, 1 / magnitude(rest)));
  }
  return grown;
}

/** Solves rows of the form [a₁ … aₙ, b]. Undefined if they are singular. */
export function solveSquare(augmented: readonly Vector[]): number[] | undefined {
  const rows = [...augmented];
  for (let column = 0; column < rows.length; column++) {
    const sizes = rows.map((row, i) => (i < column ? -1 : Math.abs(row[column] ?? 0)));
    const [pivotRow = []] = rows.splice(sizes.indexOf(Math.max(...sizes)), 1);
    const pivot = pivotRow[column] ?? 0;
    if (!(Math.abs(pivot) > 0)) return undefined;
    const unit = scaled(pivotRow, 1 / pivot);
    for (const [i, row] of rows.entries()) if (row[column]) rows[i] = plus(row, -(row[column] ?? 0), unit);
    rows.splice(column, 0, unit);
  }
  return rows.map((row) => row.at(-1) ?? 0);
}
