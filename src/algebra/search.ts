import { type Block, linearDifference, smallestBlock, solveBlock } from './blocks';
import { type Breach, INFEASIBLE, NO_ROOT } from './breaches';
import { Budget } from './budget';
import { admissiblePart, brokenBound, openBounds } from './feasibility';
import { CONSISTENT, combine } from './form';
import { leastByDirection, leastCandidates, sizeIn } from './least';
import { MAX_COUPLED } from './roots';
import { isFixed, type Space } from './space';
import type { Norm, Unknowns, Wrench } from './unknowns';

export interface Rejection {
  reason: Breach;
  ids: string[];
}

/** Works through the equations that are not linear, keeping every branch that breaks no bound. */
export class Search {
  readonly rejections: Rejection[] = [];
  /** Admissible spaces that still have freedom. */
  readonly families: Space[] = [];
  /** Some block was too large for all its roots to be sought. */
  partial = false;
  readonly budget = new Budget();

  constructor(readonly unknowns: Unknowns) {}

  solutions(space: Space): Space[] {
    const { least, norms } = this.unknowns;
    const found = this.explore(space, norms, least);
    if (!least) return found;
    const smallest = Math.min(...[...found, ...this.families].map((each) => sizeIn(each, least)));
    const isLeast = (each: Space): boolean => sizeIn(each, least) <= smallest * (1 + 1e-9);
    this.families.splice(0, this.families.length, ...this.families.filter(isLeast));
    return found.filter(isLeast);
  }

  private reject(reason: Breach, culprits: readonly { id: string }[]): Space[] {
    this.rejections.push({ reason, ids: [...new Set(culprits.map(({ id }) => id))] });
    return [];
  }

  private explore(space: Space | undefined, norms: readonly Norm[], least: Wrench | undefined): Space[] {
    // One family of answers is enough to show that there are many.
    if (this.families.length && !this.unknowns.least) return [];
    if (!space) return this.reject(NO_ROOT, norms);
    this.budget.spend((this.unknowns.bounds.length + this.unknowns.owners.length) * (space.freedom + 12));
    const broken = brokenBound(space, this.unknowns.bounds);
    if (broken) return this.reject(broken.breach, [broken]);

    const decided = norms.find(
      ({ parts: [part, other], length }) =>
        part && !other && isFixed(space.rowOf(part)) && !isFixed(space.rowOf(length)),
    );
    const block = decided ? undefined : smallestBlock(space, norms, this.budget);
    const guide = decided ?? (block?.norms ?? norms).find(({ parts }) => parts.length === 1);
    const without = (...done: Norm[]): Norm[] => norms.filter((norm) => !done.includes(norm));
    if (block?.basis.length === 0) {
      const met = block.norms.every((norm) => isMet(space, norm));
      return met ? this.explore(space, without(...block.norms), least) : this.reject(NO_ROOT, block.norms);
    }
    if (guide) {
      // |N| = s is one of two linear equations, one for each side of the guide.
      const part = guide.parts[0] ?? guide.length;
      const sides = decided ? [space.valueOf(part) < 0 ? -1 : 1] : [1, -1];
      const [near, far] = sides.map((side) => space.where(space.rowOf(combine([side, part], [-1, guide.length]))));
      const idle = decided || far?.rowOf(guide.length).every((value) => value === 0);
      return (idle ? [near] : [near, far]).flatMap((side) => this.explore(side, without(guide), least));
    }
    if (block) return this.exploreBlock(space, block, without, least);
    if (least && ![least.x, least.y].every((form) => isFixed(space.rowOf(form)))) {
      if (norms.length) return leastByDirection(space, least, (aimed) => this.explore(aimed, norms, undefined));
      return leastCandidates(space, least, this.unknowns.bounds).flatMap((each) => this.explore(each, [], undefined));
    }
    return this.finish(space);
  }

  private exploreBlock(
    space: Space,
    block: Block,
    without: (...done: Norm[]) => Norm[],
    least: Wrench | undefined,
  ): Space[] {
    for (const [i, norm] of block.norms.entries()) {
      for (const other of block.norms.slice(0, i)) {
        const difference = linearDifference(space, norm, other);
        if (!difference) continue;
        const narrowed = space.where(difference);
        return narrowed ? this.explore(narrowed, without(norm), least) : this.reject(NO_ROOT, block.norms);
      }
    }
    this.partial ||= block.basis.length > MAX_COUPLED;
    this.budget.spend(block.basis.length > MAX_COUPLED ? 0 : 400 * 2 ** block.basis.length * block.basis.length ** 2);
    const { spaces, continuum } = solveBlock(space, block);
    if (continuum) return this.explore(space, without(...block.norms), least);
    if (spaces.length === 0) return this.reject(NO_ROOT, block.norms);
    return spaces.flatMap((root) => this.explore(root, without(...block.norms), least));
  }

  private finish(space: Space): Space[] {
    const part = admissiblePart(space, this.unknowns.bounds, this.budget);
    if (part === 'many') this.families.push(space);
    else if (part === 'none') this.reject(INFEASIBLE, openBounds(space, this.unknowns.bounds));
    else
      return this.unknowns.norms.every((norm) => isMet(part, norm))
        ? [part]
        : this.reject(NO_ROOT, this.unknowns.norms);
    return [];
  }
}

function isMet(space: Space, { parts, length }: Norm): boolean {
  const [size, wanted] = [Math.hypot(...parts.map((part) => space.valueOf(part))), space.valueOf(length)];
  return Math.abs(size - wanted) <= CONSISTENT * Math.max(size, wanted) + 1e-13;
}
