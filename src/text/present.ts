/** A value that cannot be missing unless the code is at fault. */
export function present<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new Error(`Missing: ${what}.`);
  return value;
}
