import { layChain } from '../../../geometry/closure';
import { angleOf, direction, type ForceVec, length, ORIGIN, scale, sum } from '../../../geometry/vec';
import { type Drawing, inPolygon, type Mark } from '../../construction/draft/steps';
import { isApplied, isGiven } from '../../problem/force';
import type { ProblemFile } from '../../problem/schema';
import { showAmount } from '../../problem/units';
import { formatAngle } from '../../text';
import { sketchOf } from '../sketch';

// The force polygon as it is being drawn: tip to tail in the order of drawing, with unknown sides dashed.

type Lengths = Readonly<Record<string, number>>;

function sidesOf(
  file: ProblemFile,
  sketched: Lengths,
): { id: string; given: boolean; size: number; vector: ForceVec }[] | undefined {
  const { bodies, forces } = sketchOf(file).problem;
  const applied = forces.filter(isApplied);
  if (bodies.length > 1 || applied.length < forces.length) return undefined;
  const usual =
    Math.max(0, ...applied.map(({ magnitude }) => (typeof magnitude === 'number' ? Math.abs(magnitude) : 0))) || 100;
  return applied.map((force, i) => {
    const size =
      typeof force.magnitude === 'number'
        ? force.magnitude
        : (Object.hasOwn(sketched, force.id) && sketched[force.id]) || 0.8 * usual;
    return {
      id: force.id,
      given: isGiven(force),
      size,
      vector: scale(direction(force.angle === '?' ? 45 + 70 * i : force.angle), size),
    };
  });
}

export const chainTip = (file: ProblemFile, sketched: Lengths): ForceVec =>
  sum((sidesOf(file, sketched) ?? []).map(({ vector }) => vector));

/** Undefined unless the problem is one body with plain forces. */
export function chainDrawing(file: ProblemFile, sketched: Lengths): Drawing | undefined {
  const sides = sidesOf(file, sketched);
  if (!sides?.length) return undefined;
  const corners = layChain(
    ORIGIN,
    sides.map(({ vector }) => vector),
  );
  const marks = sides.map(({ id, given, size }, i): Mark => {
    const [from = ORIGIN, to = ORIGIN] = corners.slice(i);
    return inPolygon(
      'chain',
      { kind: 'side', from, to, role: given ? 'known' : 'unknown', value: size, primes: '' },
      id,
    );
  });
  const tip = corners.at(-1) ?? ORIGIN;
  if (sides.length > 1 && sides.every(({ given }) => given) && length(tip) > 1e-7 * Math.abs(sides[0]?.size ?? 0)) {
    const label = [
      `resultant ${showAmount(length(tip), 'force', sketchOf(file).problem.units)} at ${formatAngle(angleOf(tip))}`,
    ];
    marks.push(inPolygon('chain', { kind: 'segment', from: ORIGIN, to: tip, role: 'resultant', label }));
  }
  const steps = [{ text: [], reason: [], marks, bodies: [] }];
  return {
    steps,
    panels: [{ id: 'chain', title: [], trial: false }],
    results: {},
    aims: new Map(),
    weakest: { sine: 1, about: [] },
    misfit: 0,
  };
}
