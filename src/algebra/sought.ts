import { loadsByBody } from '../problem/force';
import { type Body, type Problem, type Results, resultOf } from '../problem/model';
import { unitLabel } from '../problem/units';
import { capitalised, present, say, symbolName, theBody } from '../text';
import { determinant, formulaThrough, type Part, signedPart } from './curve';
import { sumOf } from './dense';
import type { Equations } from './element';
import { isFollowed, notationAt, type ScaledTerm, scaledTerms } from './sought-terms';
import { armOf, axisSum, momentSum, type Turn } from './sums';
import type { Notation, Term } from './terms';
import { type Signed, texAmount, texAngle, texNumber, texSum, texSymbol } from './tex';
import { cos, principal, sin } from './trig';
import type { Passage, WorkingLine } from './working';

// The equations of the governing case with the unknown param left as a symbol, and the one of them that fixes it.

/** One unknown's coefficient in an equation, at each sample of the param; or with no key, one known term. */
interface Entry {
  key?: string;
  values: number[];
}

interface Row {
  body: Body;
  inSymbols: string;
  entries: Entry[];
}

type Sampled = Turn & { terms: ScaledTerm[] };
type Unknowns = Map<string, { symbol: string; value: number; unit: string }>;

/** Where the param is sampled, as shares of its range. The first few are far apart, for a steady fit. */
const SHARES = [0.11, 0.93, 0.52, 0.29, 0.74, 0.41, 0.83];

const varies = (values: number[]): boolean =>
  Math.max(...values) - Math.min(...values) > 1e-9 * Math.max(...values.map(Math.abs));
const column = ({ entries }: Row, key: string | undefined, sample: number): number =>
  sumOf(entries, (entry) => (entry.key === key ? (entry.values[sample] ?? 0) : 0));

function turnOf(notation: Notation, solved: Problem, { id, rigid }: Body): Sampled {
  const [loads = [], at = []] = [notation.problem, solved].map((problem) => loadsByBody(problem).get(id));
  return {
    notation,
    terms: loads.flatMap((load, i) => scaledTerms(notation, load, (at[i] ?? load).force)),
    turning: rigid ? loads.flatMap((load) => notation.turningOf(load)) : [],
    isOpen: ({ seeks }) => seeks !== 'nothing',
    isOpenCouple: ({ sought }) => sought,
  };
}

function rowsOf(body: Body, turn: Sampled, samples: Sampled[]): Row[] {
  const row = ([inSymbols = '']: string[], factor: (term: Term, at: Sampled) => number, couples: Entry[] = []): Row => {
    const entries = turn.terms.map((term: ScaledTerm, i): Entry => {
      const values = samples.map((at) => {
        const own: ScaledTerm = at.terms[i] ?? term;
        return factor(own, at) * (turn.isOpen(term) ? own.times : own.value);
      });
      return { key: turn.isOpen(term) ? term.key : undefined, values };
    });
    return { body, inSymbols, entries: [...entries, ...couples].filter(({ values }) => values.some(Boolean)) };
  };
  const rows = [
    row(axisSum(turn, 'x'), ({ sign, angle }) => sign * cos(angle)),
    row(axisSum(turn, 'y'), ({ sign, angle }) => sign * sin(angle)),
  ];
  const pivot = turn.terms.find(({ force }) => force.role === 'support') ?? turn.terms[0];
  if (body.rigid && pivot) {
    const couples = turn.turning.map(({ force, sought }, i) => ({
      key: sought ? `${force.id}.moment` : undefined,
      values: samples.map(({ turning }) => (turning[i]?.sign ?? 0) * (sought ? 1 : (turning[i]?.value ?? 0))),
    }));
    const arm = (term: Term, { terms }: Sampled): number => armOf(term, (terms[turn.terms.indexOf(pivot)] ?? pivot).at);
    // An arm that vanishes just at the answer, as on tipping, still belongs in the equation.
    const arms = (at: Sampled): number => at.terms.filter((term) => arm(term, at)).length;
    const fullest = samples.find((at) => arms(at) > arms(turn)) ?? turn;
    const about = (fullest.terms[turn.terms.indexOf(pivot)] ?? pivot).at;
    rows.push(row(momentSum(fullest, about, turn.notation.symbol(pivot.force)), arm, couples));
  }
  return rows.filter(({ entries }) => entries.length);
}

function unknownsOf(turns: Sampled[]): Unknowns {
  const unknowns: Unknowns = new Map();
  for (const { terms, turning, notation, isOpen } of turns) {
    for (const { key, symbol, value } of terms.filter(isOpen))
      if (!unknowns.has(key)) unknowns.set(key, { symbol, value, unit: notation.forceUnit });
    for (const { force, symbol, value } of turning.filter(({ sought }) => sought))
      unknowns.set(`${force.id}.moment`, { symbol, value, unit: notation.momentUnit });
  }
  return unknowns;
}

function product(parts: Part[], factor: string): Signed {
  const [only, another] = parts;
  if (!only) return [0, ''];
  if (!another)
    return signedPart([
      only[0],
      (only[1].startsWith('\\') || factor.startsWith('(') ? [factor, only[1]] : [only[1], factor])
        .filter(Boolean)
        .join('\\,'),
    ]);
  return [1, `(${texSum(parts.map(signedPart))})\\,${factor}`];
}

/** `problemAt` gives the governing case at any value. Nothing, where the param's part in it has no simple formula. */
export function soughtWorking(
  problemAt: (value: number) => Problem,
  solved: Problem,
  results: Results,
  kinds: Equations,
): Passage[] | undefined {
  const { question, bodies, forces, machines, studies, units } = solved;
  if (!question?.between || machines.length || studies.some(({ type }) => type !== 'beam')) return undefined;
  if (forces.some(({ wrap, friction }) => wrap && friction)) return undefined;
  const [[low, high], symbol, name] = [question.between, texSymbol(question.of), symbolName(question.of)];
  const samples = SHARES.map((share) => low + share * (high - low));
  const notations = samples.map((value) => notationAt(problemAt(value), results, kinds));
  if (!notations.every(({ problem }) => forces.every((force, i) => isFollowed(force, problem.forces[i]))))
    return undefined;
  let isWritten = true;
  const formula = (values: number[]): Part[] => {
    const parts = formulaThrough(samples, values, symbol);
    isWritten &&= parts !== undefined;
    return parts ?? [];
  };

  const notation = notationAt(solved, results, kinds);
  const limits = new Set<string>();
  const worked = bodies.map((body) => {
    const [turn, sampled] = [turnOf(notation, solved, body), notations.map((each) => turnOf(each, solved, body))];
    turn.terms.forEach((term: ScaledTerm, i) => {
      const across = (key: 'angle' | 'times'): number[] => sampled.map(({ terms }) => terms[i]?.[key] ?? 0);
      if (varies(across('angle'))) {
        const parts = formula(across('angle')).map(
          (part): Signed => (part[1] ? signedPart(part) : [Math.sign(part[0]), texAngle(Math.abs(part[0]))]),
        );
        term.angleSymbol = texSum(parts).trim() === symbol ? symbol : `(${texSum(parts)})`;
      } else term.angleSymbol = term.angle % 90 ? texAngle(principal(term.angle)) : undefined;
      const normal = turn.terms[i - 1];
      if (normal?.force === term.force && normal.key === term.key && term.force.friction)
        limits.add(`${term.symbol} = ${texSum([product(formula(across('times')), normal.symbol)])}`);
    });
    return { turn, rows: rowsOf(body, turn, sampled) };
  });
  const [turns, rows] = [worked.map(({ turn }) => turn), worked.flatMap((each) => each.rows)];
  const isLinear = ({ terms, turning }: Turn): boolean =>
    terms.every(({ seeks }) => seeks === 'size' || seeks === 'nothing') &&
    turning.every(({ arm, unsigned }) => arm === undefined && !unsigned);
  const moving = rows.filter(({ entries }) => entries.some(({ values }) => varies(values)));
  if (!turns.every(isLinear) || !moving.length) return undefined;

  const unknowns = unknownsOf(turns);
  const keys = [...unknowns.keys()];
  const inNumbers = (row: Row, known = false): string => {
    const open = [...unknowns].map(([key, { symbol, value }]) =>
      product(formula(samples.map((_, i) => column(row, key, i))), known ? `(${texNumber(value)})` : symbol),
    );
    const loads = row.entries.filter(({ key }) => !key).flatMap(({ values }) => formula(values).map(signedPart));
    return `${texSum([...open, ...loads])} = 0`;
  };
  const byBody = (some: Row[]): Passage[] =>
    bodies
      .map((body) => ({
        title: capitalised(theBody(body.id)),
        lines: some.filter((row) => row.body === body).flatMap((row) => [row.inSymbols, inNumbers(row)]),
      }))
      .filter(({ lines }) => lines.length);
  const answers = [...unknowns.values()].map(
    ({ symbol, value, unit }) => `\\Rightarrow\\ ${symbol} = ${texAmount(value, unit)}`,
  );
  const value = resultOf(results, question.of);
  const found = `\\Rightarrow\\ ${symbol} = ${question.kind === 'angle' ? texAngle(value) : texAmount(value, unitLabel(question.kind, units))}`;
  /** What is left once the forces are gone, with its first coefficient as 1 if it has no scale of its own. */
  const condition = (values: number[], scaled: boolean): string[] => {
    const parts = (varies(values) && formulaThrough(samples, values, symbol)) || [];
    const lead = (scaled && parts[0]?.[0]) || 1;
    return parts.length ? [`${texSum(parts.map(([size, tex]) => signedPart([size / lead, tex])))} = 0`] : [];
  };
  const matrix = (some: Row[], columns: (string | undefined)[], sample: number): number[][] =>
    some.map((row) => columns.map((key) => column(row, key, sample)));

  const [steady, over] = [rows.filter((row) => !moving.includes(row)), present(moving[0], 'equation')];
  const isOneOver = rows.length === keys.length + 1;
  const isStaged = isOneOver && moving.length === 1 && Math.abs(determinant(matrix(steady, keys, 0))) > 1e-9;
  const passages = byBody(isStaged ? steady : rows);
  let lines: WorkingLine[];
  if (isStaged) {
    passages.at(-1)?.lines.push(...answers);
    const left = samples.map(
      (_, i) => column(over, undefined, i) + sumOf([...unknowns], ([key, { value }]) => value * column(over, key, i)),
    );
    lines = [
      say`One equation of ${theBody(over.body.id)} is left over, and it fixes ${name}:`,
      ...new Set([over.inSymbols, inNumbers(over, true), ...condition(left, false), found]),
    ];
  } else {
    const eliminated = isOneOver ? samples.map((_, i) => determinant(matrix(rows, [...keys, undefined], i))) : [];
    const left = isOneOver ? condition(eliminated, true) : [];
    const how = left.length
      ? say`There is one equation more than the forces need. Eliminate them, and what is left fixes ${name}:`
      : say`Solved together, these equations fix ${name}:`;
    lines = [how, ...left, found, ...answers];
  }
  const friction = limits.size ? [{ title: say`Friction at its limit`, lines: [...limits] }] : [];
  return isWritten ? [...friction, ...passages, { title: say`Finding ${name}`, lines }] : undefined;
}
