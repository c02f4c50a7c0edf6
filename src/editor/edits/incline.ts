import { turnBetween } from '../../../geometry/vec';
import type { FileValue } from '../../problem/schema';
import { tidyAngle } from '../../sketch/places';

// A file gives a surface by its normal, and a person by its slope: a normal at 115° is a 25° slope.

/** The normal is `level + sense × slope`. */
export interface Incline {
  level: number;
  sense: number;
  slope: number;
}

export function inclineOf(normal: number): Incline {
  const level = Math.abs(turnBetween(90, normal)) <= 90 ? 90 : 270;
  const turn = turnBetween(level, normal);
  return { level, sense: turn < 0 ? -1 : 1, slope: tidyAngle(Math.abs(turn)) };
}

/** The normal of the same surface at another slope, which may be a formula. */
export function normalAt({ level, sense }: Incline, slope: FileValue): FileValue {
  if (typeof slope === 'number') return tidyAngle(level + sense * slope);
  return `${level} ${sense < 0 ? '-' : '+'} ${/^[\p{L}\d_.:°]+$/u.test(slope) ? slope : `(${slope})`}`;
}

/** The slope as its author wrote it, if the normal is a formula that shows it. */
export const slopeWritten = (normal: unknown): string | undefined =>
  /^(?:90|270) [-+] (?:\(([^()]+)\)|([\p{L}\d_.:°]+))$/u.exec(String(normal))?.slice(1).find(Boolean);
