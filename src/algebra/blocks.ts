import type { Budget } from './budget';
import { entry, extendBasis, inner, type Vector } from './dense';

import { cleaned } from './form';
import { type Cone, commonRoots, type Linear } from './roots';
import { constantOf, mix, type Row, type Space } from './space';
import type { Norm } from './unknowns';

/** Equations that are not linear, and the few directions of the space that they depend on. */
export interface Block {
  norms: Norm[];
  basis: Vector[];
}

const rowsOf = (space: Space, { parts, length }: Norm): Row[] => [...parts, length].map((form) => space.rowOf(form));

/** The smallest set of norms that has as many equations as unknowns, so that it can be solved on its own. */
export function smallestBlock(space: Space, norms: readonly Norm[], budget: Budget): Block | undefined {
  const slopes = new Map(norms.map((norm) => [norm, rowsOf(space, norm).map((row) => row.slice(1))]));
  const grow = (block: Block, norm: Norm): Block => {
    const added = slopes.get(norm) ?? [];
    budget.spend(2 * added.length * (block.basis.length + 2) * (space.freedom + 8));
    return { norms: [...block.norms, norm], basis: extendBasis(block.basis, added) };
  };
  const narrowest = (a: Block, b: Block): number => a.basis.length - b.basis.length;
  const seeds = norms.map((norm) => grow({ norms: [], basis: [] }, norm)).sort(narrowest);
  let best: Block | undefined;
  for (const seed of seeds) {
    let block: Block | undefined = seed;
    while (block && block.basis.length < (best?.basis.length ?? Number.POSITIVE_INFINITY)) {
      const current: Block = block;
      const larger = norms.filter((norm) => !current.norms.includes(norm)).map((norm) => grow(current, norm));
      block = larger.sort(narrowest)[0];
      if (current.norms.length >= current.basis.length) {
        // A surplus equation may be the one that makes the others definite.
        if (block?.basis.length === current.basis.length && current.basis.length > 0) continue;
        best = current;
        break;
      }
    }
  }
  return best;
}

/** Two norms with the same squared terms differ by a linear equation: where two circles meet lies on a line. */
export function linearDifference(space: Space, a: Norm, b: Norm): Row | undefined {
  const width = space.freedom + 1;
  const terms = [a, b].flatMap((norm, which) =>
    rowsOf(space, norm).map((row, i) => ({ row, weight: (which ? -1 : 1) * (i < norm.parts.length ? 1 : -1) })),
  );
  const [linear = [], ...squared] = Array.from({ length: width }, (_, i) =>
    mix(
      terms.map(({ row, weight }) => [weight * entry(row, i), row] as const),
      width,
      1e-13,
    ),
  );
  if (squared.some((row) => row.some((value, i) => i > 0 && value !== 0))) return undefined;
  return linear.map((value, i) => (i ? 2 * value : value));
}

/** The parts of the space in which the block's equations hold. */
export function solveBlock(space: Space, { norms, basis }: Block): { spaces: Space[]; continuum: boolean } {
  const rows = norms.map((norm) => rowsOf(space, norm));
  // Measuring from the point where the forces are smallest keeps a zero force an exact root.
  const origin = basis.length === 1 ? nearestPoint(rows.flat(), basis[0] ?? []) : 0;
  const shifted = (row: Row): number => {
    const shift = origin && origin * inner(row.slice(1), basis[0] ?? []);
    return cleaned(constantOf(row) + shift, Math.abs(shift));
  };
  const unit = Math.max(...rows.flat().map((row) => Math.abs(shifted(row)))) || 1;
  const linear = (row: Row): Linear => ({
    constant: shifted(row) / unit,
    slope: basis.map((axis) => inner(row.slice(1), axis)),
  });
  const cones = rows.map((all): Cone => ({ parts: all.slice(0, -1).map(linear), length: linear(all.at(-1) ?? []) }));
  const { points, continuum } = commonRoots(cones, basis.length);
  const spaces = points.flatMap((point) => {
    const coordinates = point.map((value) => cleaned(origin + unit * cleaned(value, 1, 1e-13), Math.abs(origin)));
    return space.where(...basis.map((axis, i) => [-entry(coordinates, i), ...axis])) ?? [];
  });
  return { spaces, continuum };
}

function nearestPoint(rows: readonly Row[], axis: Vector): number {
  const slopes = rows.map((row) => inner(row.slice(1), axis));
  return -inner(rows.map(constantOf), slopes) / inner(slopes, slopes);
}
