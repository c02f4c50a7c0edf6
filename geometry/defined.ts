/** For a value that only a bug could leave missing. */
export function defined<T>(value: T | undefined): T {
  if (value === undefined) throw new RangeError('A construction lacks a point or a value that it should have.');
  return value;
}
