import { breach } from '../../algebra/breaches';
import type { ForceEquations } from '../../algebra/element';
import { combine, constant, type Form, ZERO } from '../../algebra/form';
import type { Notation } from '../../algebra/terms';
import { tex, texAmount, texAngle } from '../../algebra/tex';
import { sin } from '../../algebra/trig';
import type { Unknowns, Wrench } from '../../algebra/unknowns';
import { type Cord, type CordStrand, type CordWrap, tightAndSlack } from '../../problem/cord';
import { present, say } from '../../text';
import { partTurn } from './path';

const SLIPS = breach('slips', 2, (who) => say`The tensions either side of the wrap ${who} differ by more than e^(μβ).`);
const TOO_TIGHT = breach('too-tight', 2, (who) => say`${who} comes out above the greatest tension allowed.`);

const radians = (degrees: number): number => (degrees * Math.PI) / 180;
const gripOf = ({ friction, wrap }: CordWrap): number => Number(friction?.mu) / sin(wrap.groove / 2);
/** No more than this can matter, and more would overflow. */
const ratioOf = (force: CordWrap): number => Math.exp(Math.min(200, gripOf(force) * radians(force.wrap.angle)));

function lengthOf({ lays, stops }: Cord): number {
  const straight = lays.map(({ from, to }) => (from && to ? Math.hypot(to.x - from.x, to.y - from.y) : Number.NaN));
  const curved = stops.map(({ wheel }, i) => {
    const [before, after] = [lays.at(i - 1), lays[i]];
    return wheel && before && after
      ? wheel.radius * radians(partTurn(before, after, wheel.side) + 360 * wheel.turns)
      : 0;
  });
  return [...straight, ...curved].reduce((total, each) => total + each);
}

export const strandEquations: ForceEquations<CordStrand> = {
  wrench(strand, unknowns) {
    const [{ id, ceiling }, pull] = [strand, unknowns.pull(strand)];
    if (ceiling) {
      const form = combine([1, constant(ceiling / unknowns.unitForce)], [-1, pull.along]);
      unknowns.bounds.push({ id, breach: TOO_TIGHT, form, limit: { full: true } });
    }
    return pull;
  },
  load: ({ magnitude, ceiling = 0 }) => (typeof magnitude === 'number' ? magnitude : ceiling),
  results: ({ strand, results }, { along }) => ({
    alias: along,
    ...(results.length && { length: lengthOf(strand.cord) }),
  }),
  terms: (strand, notation) => [notation.pull(strand)],
  definitions: (strand, notation) => [
    ...(strand.cord === strand.id
      ? []
      : [`${notation.symbol(strand)} = ${notation.symbol(notation.force(strand.cord))}`]),
    ...notation.lineOf(strand),
  ],
  checks: (strand, notation) =>
    strand.ceiling && !strand.reached && strand.cord === strand.id
      ? [
          tex`${notation.symbol(strand)} = ${notation.result(strand)} \le ${texAmount(strand.ceiling, notation.forceUnit)}`,
        ]
      : [],
};

function wrench(force: CordWrap, unknowns: Unknowns): Wrench {
  const [{ id, wrap, friction }, sides] = [force, tightAndSlack(force)];
  const tension = (strand: string): Form => present(unknowns.wrenches.get(strand)?.along, strand);
  if (sides) unknowns.tie(wrap.cord.closed ? 'belt' : 'cord', tension(sides[0]), tension(sides[1]), ratioOf(force));
  for (const sense of friction && !sides ? [1, -1] : []) {
    const [tight, slack] = sense > 0 ? [wrap.after, wrap.before] : [wrap.before, wrap.after];
    // Halfway between the two sides' scales, so that neither is lost beside the other.
    const root = Math.sqrt(ratioOf(force));
    const form = combine([root, tension(slack)], [-1 / root, tension(tight)]);
    unknowns.bounds.push({ id, breach: SLIPS, form, limit: { sense } });
  }
  return { x: ZERO, y: ZERO, moment: ZERO };
}

const exponent = (force: CordWrap, notation: Notation): string =>
  `μ${notation.symbol(force)}${force.wrap.groove < 180 ? `/\\sin ${texAngle(force.wrap.groove / 2)}` : ''}`;

/** e^(μβ) in symbols, and then in numbers. */
function power(force: CordWrap, notation: Notation): string {
  const { friction, wrap } = force;
  const wedge = wrap.groove < 180 ? tex`/${sin(wrap.groove / 2)}` : '';
  return tex`e^{${exponent(force, notation)}} = e^{${Number(friction?.mu)} \times ${radians(wrap.angle)}${wedge}} = ${ratioOf(force)}`;
}

function relation(force: CordWrap, notation: Notation): string[] {
  const [tight, slack] = tightAndSlack(force)?.map((id) => notation.symbol(notation.force(id))) ?? [];
  const { angle } = force.wrap;
  if (!tight || !slack) return [];
  return [
    tex`${notation.symbol(force)} = ${texAngle(angle)} = ${radians(angle)}\ \text{rad}`,
    power(force, notation),
    tex`${tight} = ${slack}\,e^{${exponent(force, notation)}} = ${ratioOf(force)}\,${slack}`,
  ];
}

function checks(force: CordWrap, notation: Notation): string[] {
  const sides = [force.wrap.before, force.wrap.after].map((id) => notation.force(id));
  const [slack, tight] = sides.sort((a, b) => notation.result(a) - notation.result(b));
  if (!force.friction || tightAndSlack(force) || !slack || !tight || !notation.result(slack)) return [];
  const ratio = notation.result(tight) / notation.result(slack);
  return [tex`\dfrac{${notation.symbol(tight)}}{${notation.symbol(slack)}} = ${ratio} \le ${power(force, notation)}`];
}

export const wrapEquations: ForceEquations<CordWrap> = {
  wrench,
  results: ({ wrap }) => ({ '': wrap.angle }),
  terms: () => [],
  relation,
  checks,
};
