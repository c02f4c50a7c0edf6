import { type CordWrap, isWrap, tightAndSlack } from '../problem/cord';
import { type Problem, type Results, resultOf } from '../problem/model';
import { unitLabel } from '../problem/units';
import { say, symbolName } from '../text';
import type { Equations } from './element';
import { solveByAlgebra } from './solve';
import { Notation } from './terms';
import { tex, texAmount, texAngle, texSymbol } from './tex';
import { sin } from './trig';
import { checksOf, type Working, workingOf } from './working';

// Where the bodies settle the tensions on both sides, a book turns T₂ = T₁e^(μβ) round to find μ or β.

const RADIANS = Math.PI / 180;

const unrubbed = (problem: Problem, wraps: CordWrap[]): Problem => ({
  ...problem,
  forces: problem.forces.map((force) =>
    wraps.some(({ id }) => id === force.id) ? { ...force, friction: undefined } : force,
  ),
});

/** The tight and the slack end of wraps that follow each other and slip the same way. */
function endsOf(wraps: CordWrap[]): [tight: string, slack: string] | undefined {
  const sides = wraps.flatMap((wrap) => [tightAndSlack(wrap) ?? []]);
  const [[tight, ...others] = [], [slack] = []] = [0, 1].map((side) =>
    sides.flatMap((each) => (sides.some((other) => other[1 - side] === each[side]) ? [] : (each[side] ?? []))),
  );
  return tight && slack && others.length === 0 ? [tight, slack] : undefined;
}

function turnedRound(notation: Notation, wraps: CordWrap[], [tight, slack]: string[], isMu: boolean): string[] {
  const [over, under] = [tight, slack].map((id) => notation.force(String(id)));
  const [first] = wraps;
  if (!over || !under || !first) return [];
  const [angle, { groove }] = [wraps.reduce((total, { wrap }) => total + wrap.angle, 0), first.wrap];
  const sum = wraps.map((wrap) => notation.symbol(wrap)).join(' + ');
  const [beta, mu] = [wraps.length > 1 ? `(${sum})` : sum, Number(first.friction?.mu)];
  const wedge = groove < 180 ? `\\sin ${texAngle(groove / 2)}` : '';
  const [high, low] = [over, under].map((strand) => notation.symbol(strand));
  const inSymbols = `\\ln(${high}/${low})${wedge && `\\,${wedge}`}`;
  const inNumbers = tex`\ln(${notation.result(over)}/${notation.result(under)})${wedge && tex` \times ${sin(groove / 2)}`}`;
  const inRadians = texAmount(angle * RADIANS, 'rad');
  return [
    `${high} = ${low}\\,e^{μ${beta}${wedge && `/${wedge}`}}`,
    ...(isMu
      ? [
          `${sum} = ${texAngle(angle)} = ${inRadians}`,
          tex`μ = \dfrac{${inSymbols}}{${sum}} = \dfrac{${inNumbers}}{${angle * RADIANS}} = ${mu}`,
        ]
      : [tex`${sum} = \dfrac{${inSymbols}}{μ} = \dfrac{${inNumbers}}{${mu}} = ${inRadians} = ${texAngle(angle)}`]),
  ];
}

/** `other` is the governing case at another value of the param. Nothing, unless the param matters only to one run of wraps. */
export function soughtWrapWorking(
  solved: Problem,
  other: Problem,
  results: Results,
  kinds: Equations,
): Working | undefined {
  const twinOf = (wrap: CordWrap): CordWrap => other.forces.filter(isWrap).find(({ id }) => id === wrap.id) ?? wrap;
  const slipping = solved.forces.filter(isWrap).filter(tightAndSlack);
  const byMu = slipping.filter((wrap) => twinOf(wrap).friction?.mu !== wrap.friction?.mu);
  const byAngle = slipping.filter((wrap) => twinOf(wrap).wrap.angle !== wrap.wrap.angle);
  const wraps = byMu.length ? byMu : byAngle;
  const [[first], ends, { question }] = [wraps, endsOf(wraps), solved];
  const isAlike = ({ wrap, friction }: CordWrap): boolean =>
    wrap.groove === first?.wrap.groove && friction?.mu === first.friction?.mu;
  if (!first || !ends || !question || (byMu.length && byAngle.length) || !wraps.every(isAlike)) return undefined;
  const [elsewhere] = solveByAlgebra(unrubbed(other, [first]), kinds).solutions;
  const isSettled = (id: string): boolean => Math.abs(Number(elsewhere?.[id]) / resultOf(results, id) - 1) < 1e-7;
  if (!ends.every(isSettled)) return undefined;

  const bodies = unrubbed(solved, wraps);
  const { sums, square, formulas } = workingOf(bodies, results, kinds);
  const [value, symbol] = [resultOf(results, question.of), texSymbol(question.of)];
  const shown = question.kind === 'angle' ? texAngle(value) : texAmount(value, unitLabel(question.kind, solved.units));
  const lines = turnedRound(new Notation(solved, results, kinds.forces), wraps, ends, byMu.length > 0);
  const finding = {
    title: say`Finding ${symbolName(question.of)}`,
    lines: [...lines, `\\Rightarrow\\ ${symbol} = ${shown}`],
  };
  const beforeChecks = sums.length - checksOf(bodies, results, kinds).length;
  return { sums: sums.toSpliced(beforeChecks, 0, finding), square: [...square, finding], formulas };
}
