import { entry } from './dense';
import { CANCELLED, cleaned, type Form, ONE } from './form';

/** A linear expression in a space's free parameters: the constant, then one coefficient each. */
export type Row = readonly number[];

export const isFixed = (row: Row): boolean => row.every((value, i) => i === 0 || value === 0);
export const constantOf = (row: Row): number => entry(row, 0);

export const rowAt = (row: Row, point: readonly number[]): number =>
  point.reduce((total, value, i) => total + value * (row[i + 1] ?? 0), constantOf(row));

/** Σ factor × row, with whatever cancels set to zero. A factor may carry a `size` that it is only accurate to. */
export function mix(parts: readonly (readonly [number, Row, number?])[], width: number, share = CANCELLED): number[] {
  const mixed: number[] = [];
  for (let i = 0; i < width; i++) {
    let total = 0;
    let largest = 0;
    for (const part of parts) {
      // A constant is a row that stops after its first entry.
      const value = part[1][i] ?? 0;
      total += part[0] * value;
      largest = Math.max(largest, (part[2] ?? Math.abs(part[0])) * Math.abs(value));
    }
    mixed.push(cleaned(total, largest, share));
  }
  return mixed;
}

export function mixTwo(first: number, a: Row, second: number, b: Row): Row {
  const parts = [[first, a] as const, [second, b] as const];
  return mix(parts, a.length);
}

/** All the solutions of the linear equations: each variable in terms of `freedom` free parameters. */
export class Space {
  constructor(
    private readonly rows: readonly Row[],
    readonly freedom: number,
  ) {}

  rowOf(form: Form, share = CANCELLED): Row {
    const parts = [...form].map(([key, factor]) => [factor, key === ONE ? [1] : (this.rows[key] ?? [])] as const);
    return mix(parts, this.freedom + 1, share);
  }

  valueOf(form: Form): number {
    let [total, largest] = [0, 0];
    form.forEach((factor, key) => {
      const term = factor * (key === ONE ? 1 : (this.rows[key]?.[0] ?? 0));
      total += term;
      largest = Math.max(largest, Math.abs(term));
    });
    return cleaned(total, largest);
  }

  /** One point of the space. Whatever is smaller there than `noise` is taken as zero. */
  at(point: readonly number[], noise = 0): Space {
    return new Space(
      this.rows.map((row) => [cleaned(rowAt(row, point), noise, 1)]),
      0,
    );
  }

  /** The largest of the variables at a point. */
  sizeAt(point: readonly number[]): number {
    return Math.max(...this.rows.map((row) => Math.abs(rowAt(row, point))));
  }

  freeVariables(): number[] {
    return this.rows.flatMap((row, variable) => (isFixed(row) ? [] : [variable]));
  }

  /** The part of the space in which every row is zero, if there is one. */
  where(...equations: Row[]): Space | undefined {
    let [rows, pending, freedom] = [this.rows, equations, this.freedom];
    for (let equation = pending[0]; equation; equation = pending[0]) {
      pending = pending.slice(1);
      if (isFixed(equation)) {
        if (constantOf(equation) !== 0) return undefined;
        continue;
      }
      const sizes = equation.map((value, i) => (i ? Math.abs(value) : 0));
      const pivot = sizes.indexOf(Math.max(...sizes));
      const solved = equation;
      const substitute = (row: Row): Row => {
        const factor = -entry(row, pivot) / entry(solved, pivot);
        return (factor === 0 ? row : mixTwo(1, row, factor, solved)).toSpliced(pivot, 1);
      };
      [rows, pending, freedom] = [rows.map(substitute), pending.map(substitute), freedom - 1];
    }
    return new Space(rows, freedom);
  }
}
