/** A linear expression: variable → coefficient, with the constant term under ONE. */
export type Form = ReadonlyMap<number, number>;

export const ONE = -1;
export const ZERO: Form = new Map();

export const constant = (value: number): Form => new Map<number, number>().set(ONE, value);
export const constantIn = (form: Form): number => form.get(ONE) ?? 0;

export function combine(...parts: (readonly [number, Form])[]): Form {
  const total = new Map<number, number>();
  for (const part of parts) {
    const [factor, form] = part;
    form.forEach((value, key) => void total.set(key, (total.get(key) ?? 0) + factor * value));
  }
  return total;
}

export const times = (factor: number, form: Form): Form => combine([factor, form]);

/** What is left when terms cancel to this share of their size is rounding error, and is taken as zero. */
export const CANCELLED = 1e-11;

/** Equations that miss by this share of their terms still count as met: givens come with limited digits. */
export const CONSISTENT = 1e-7;

export const cleaned = (value: number, size: number, share = CANCELLED): number =>
  Math.abs(value) <= share * size ? 0 : value;
