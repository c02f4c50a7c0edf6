import { distance, type SpaceVec, wrapAngle } from '../../geometry/vec';
import { type Path, valueAt } from '../problem/errors';
import { withValue } from '../problem/fields';
import type { FilePlace, FileValue, ProblemFile } from '../problem/schema';
import { Values } from '../problem/values';

// Writing drawn places and angles into a file.

/** Rounds away the last bits of arithmetic. `size` is what the value is small or large against. */
export function tidy(value: number, size = Math.abs(value)): number {
  if (size === 0) return 0;
  const places = Math.min(100, Math.max(0, 10 - Math.ceil(Math.log10(size))));
  return Number(value.toFixed(places)) + 0;
}

export const tidyAngle = (degrees: number): number => wrapAngle(Number(wrapAngle(degrees).toFixed(6)));

export function toPlace({ x, y }: SpaceVec): [number, number] {
  const size = Math.max(Math.abs(x), Math.abs(y));
  return [tidy(x, size), tidy(y, size)].map((value) => (Math.abs(value) < 1e-11 ? 0 : value)) as [number, number];
}

/** A value moved by some amount. An expression is kept, so that its slider still works. */
export function shifted(value: FileValue, by: number): FileValue {
  if (typeof value === 'number') return tidy(value + by, Math.max(Math.abs(value), Math.abs(by)));
  const [, head = value, sign = '+', tail = '0'] = /^(.*[^\s*/^:+-]) ([-+]) (\d+(?:\.\d+)?)$/.exec(value) ?? [];
  const offset = tidy(Number(sign + tail) + by, Math.max(Number(tail), Math.abs(by)));
  return offset === 0 ? head : `${head} ${offset < 0 ? '-' : '+'} ${Math.abs(offset)}`;
}

export function turned(angle: FileValue, by: number): FileValue {
  if (typeof angle === 'number') return tidyAngle(angle + by);
  // "24 + 10" is laid off from a slope, and it is the slope that turns.
  const [, line, rest] = /^([\d.]+)( [-+] [\d.]+)$/.exec(angle) ?? [];
  return line ? `${tidyAngle(Number(line) + by)}${rest}` : shifted(angle, Number(by.toFixed(6)));
}

/** Moves the place at `path`, or the named point that it refers to. */
export function withPlace(file: ProblemFile, path: Path, to: SpaceVec): ProblemFile {
  const place = valueAt(file, path) as FilePlace | undefined;

  if (place === undefined) return withValue(file, path, toPlace(to));
  const own = typeof place === 'string' ? ['points', place] : path;
  const pair = valueAt(file, own) as [FileValue, FileValue];
  const from = new Values(file).place(path, place);
  if (distance(from, to) <= 1e-9 * Math.hypot(to.x, to.y)) return file;
  const [x, y] = toPlace(to);
  const follow = (value: FileValue, plain: number, by: number): FileValue =>
    typeof value === 'number' ? plain : shifted(value, by);
  return withValue(file, own, [follow(pair[0], x, to.x - from.x), follow(pair[1], y, to.y - from.y)]);
}
