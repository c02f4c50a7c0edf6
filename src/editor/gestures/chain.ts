import { add, angleOf, direction, type ForceVec, length, ORIGIN, scale, sum } from '../../../geometry/vec';
import { type Drawing, inPolygon } from '../../construction/draft/steps';
import { isApplied, isGiven } from '../../problem/force';
import type { ProblemFile } from '../../problem/schema';
import { showAmount } from '../../problem/units';
import { formatAngle } from '../../text';
import { sketchOf } from '../sketch';

// The force polygon as it is being drawn: tip to tail in the order of drawing, with unknown sides dashed.

type Lengths = Readonly<Record<string, number>>;

interface Side {
  id: string;
  given: boolean;
  size: number;
  vector: ForceVec;
}

function sidesOf(file: ProblemFile, sketched: Lengths): Side[] {
  const { bodies, forces } = sketchOf(file).problem;
  if (bodies.length > 1 || file.cords?.length || !forces.every(isApplied)) return [];
  const usual =
    Math.max(0, ...forces.map(({ magnitude }) => (typeof magnitude === 'number' ? Math.abs(magnitude) : 0))) || 100;
  return forces.map((force, i) => {
    const { id, magnitude, angle } = force;
    const size =
      typeof magnitude === 'number' ? magnitude : (Object.hasOwn(sketched, id) && sketched[id]) || 0.8 * usual;
    return { id, given: isGiven(force), size, vector: scale(direction(angle === '?' ? 45 + 70 * i : angle), size) };
  });
}

export const chainTip = (file: ProblemFile, sketched: Lengths): ForceVec =>
  sum(sidesOf(file, sketched).map(({ vector }) => vector));

/** Undefined unless the problem is one body with plain forces. */
export function chainDrawing(file: ProblemFile, sketched: Lengths): Drawing | undefined {
  const sides = sidesOf(file, sketched);
  const [first] = sides;
  if (!first) return undefined;
  let tip: ForceVec = ORIGIN;
  const marks = sides.map(({ id, given, size: value, vector }) => {
    const from = tip;
    tip = add(from, vector);
    return inPolygon(
      'chain',
      { kind: 'side', from, to: tip, role: given ? 'known' : 'unknown', value, primes: '' },
      id,
    );
  });
  if (sides.length > 1 && sides.every(({ given }) => given) && length(tip) > 1e-7 * Math.abs(first.size)) {
    const size = showAmount(length(tip), 'force', sketchOf(file).problem.units);
    const label = [`resultant ${size} at ${formatAngle(angleOf(tip))}`];
    marks.push(inPolygon('chain', { kind: 'segment', from: ORIGIN, to: tip, role: 'resultant', label }));
  }
  const steps = [{ text: [], reason: [], marks, bodies: [] }];
  const panels = [{ id: 'chain', title: [], trial: false }];
  return { steps, panels, results: {}, aims: new Map(), weakest: { sine: 1, about: [] }, misfit: 0 };
}
