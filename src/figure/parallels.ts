import { crossingSine } from '../../geometry/line';
import { distance, type ScreenVec, sub } from '../../geometry/vec';
import type { Ink } from './palette';
import { type Picture, type Shape, samePart } from './picture';

export interface Parallel {
  /** The line that is copied, and the line that it becomes in the other picture. */
  source: [ScreenVec, ScreenVec];
  target: [ScreenVec, ScreenVec];
  ink: Ink;
}

const SHORTEST = 30;

function straightOf(shape: Shape): [ScreenVec, ScreenVec] | undefined {
  const [from, to, more] = shape.kind === 'arrow' ? [shape.from, shape.to] : shape.kind === 'path' ? shape.points : [];
  return from && to && !more && shape.stroke !== 'faint' && distance(from, to) > SHORTEST ? [from, to] : undefined;
}

const along = ([from, to]: [ScreenVec, ScreenVec]): ScreenVec => sub(to, from);

/** The lines that the current step draws in `target` as parallels to lines already in `source`. */
export function parallelsInto(target: Picture, source: Picture): Parallel[] {
  const found = new Map<Shape, Parallel>();
  const before = source.shapes.filter((shape) => !shape.drawn).sort((a, b) => (b.width ?? 0) - (a.width ?? 0));
  for (const shape of target.shapes) {
    const line = shape.drawn && straightOf(shape);
    if (!line) continue;
    // Lines that stand for no force are level or plumb too often for that to mean anything.
    const slanted = Math.min(Math.abs(along(line).x), Math.abs(along(line).y)) > 1e-3;
    for (const other of before) {
      const copied = straightOf(other);
      const related =
        shape.part?.kind === 'force'
          ? samePart(shape.part, other.part) && shape.stroke !== 'muted'
          : slanted && other.part?.kind !== 'force';
      if (!copied || !related || Math.abs(crossingSine(along(line), along(copied))) > 1e-6) continue;
      if (!found.has(other)) found.set(other, { source: copied, target: line, ink: shape.stroke ?? 'ink' });
      break;
    }
  }
  return [...found.values()];
}
