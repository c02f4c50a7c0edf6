import { type CordWrap, isWrap, tightAndSlack } from '../problem/cord';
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
      lines.push(`\\Rightarrow\\ ${notation.symbol(found)} = ${texAmount(notation.result(found), notation.forceUnit)}`);
    }
    return [{ title: say`The wrap on ${next.wrap.name}`, lines }, ...this.passOn(all)];
  }
}
