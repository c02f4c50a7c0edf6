import { type CordWrap, isStrand, isWrap, NO_BODY, tightAndSlack } from '../problem/cord';
import type { Force } from '../problem/force';
import { type Phrase, say } from '../text';
import type { Notation } from './terms';
import { texAmount } from './tex';

/** The wraps that are about to slip, written into the working as the tension on one side of each becomes known. */
export class Wraps {
  private readonly waiting: Set<CordWrap>;

  /** `settled` holds the keys of the terms that have been found. */
  constructor(
    private readonly notation: Notation,
    private readonly settled: Set<string>,
  ) {
    this.waiting = new Set(notation.problem.forces.filter(isWrap).filter(tightAndSlack));
  }

  private openSides({ wrap }: CordWrap): Force[] {
    const sides = [wrap.before, wrap.after].map((id) => this.notation.force(id));
    return sides.filter(({ cord, magnitude }) => magnitude === '?' && !this.settled.has(cord));
  }

  /** The strands that are taken at their cord's greatest tension. */
  atCeiling(): { title: Phrase; lines: string[] }[] {
    const { notation } = this;
    const full = notation.problem.forces.filter(
      ({ id, cord, strand, reached }) => strand && reached?.full && id === cord,
    );
    return full.length
      ? [
          {
            title: say`The greatest tension`,
            lines: full.map((strand) => `${notation.symbol(strand)} = ${this.amount(strand)}`),
          },
        ]
      : [];
  }

  /** The ends that no body's equations hold, and that have the tension of another strand. */
  looseEnds(): { title: Phrase; lines: string[] }[] {
    const { notation } = this;
    const { forces } = notation.problem;
    return forces.filter(isStrand).flatMap((end) => {
      const source = forces.find((other) => other.cord === end.cord && other.on !== NO_BODY);
      if (!source || end.on !== NO_BODY || end.magnitude !== '?' || end.strand.stops.every(({ wheel }) => wheel))
        return [];
      const line = `${notation.symbol(end)} = ${notation.symbol(source)} = ${this.amount(end)}`;
      return [{ title: say`Along ${end.strand.cord.name}`, lines: [line] }];
    });
  }

  private amount(strand: Force): string {
    return texAmount(this.notation.result(strand), this.notation.forceUnit);
  }

  /** With `all`, those too whose sides are found only together with the bodies. */
  passOn(all: boolean): { title: Phrase; lines: string[] }[] {
    const { notation, waiting } = this;
    const next = [...waiting].find((wrap) => all || this.openSides(wrap).length < 2);
    if (!next) return [];
    waiting.delete(next);
    const [found, another] = this.openSides(next);
    const lines = notation.relation(next);
    if (found && !another) {
      this.settled.add(found.cord);
      lines.push(`\\Rightarrow\\ ${notation.symbol(found)} = ${this.amount(found)}`);
    }
    return [{ title: say`The wrap on ${next.wrap.name}`, lines }, ...this.passOn(all)];
  }
}
