import { type Load, loadsByBody } from '../problem/force';
import type { Body, Place, Problem, Results } from '../problem/model';
import { capitalised, forceName, formatNumber, type Phrase, say, theBody, theJoint } from '../text';
import { sumOf } from './dense';
import type { Equations } from './element';
import { cleaned } from './form';
import { machineWorking } from './machines';
import { quadraticRoots } from './roots';
import { settleSenses } from './senses';

import { across, armOf, axisSum, momentSum, squareSum, type Turn } from './sums';
import { Notation, type Term } from './terms';
import { type Signed, texAmount, texNumber, texSum } from './tex';
import { cos, sin } from './trig';
import { Wraps } from './wraps';

/** TeX for an equation, or a sentence. */
export type WorkingLine = string | Phrase;

export interface Passage {
  title: Phrase;
  lines: WorkingLine[];
}

export interface Working {
  /** Method 1: sums along x and y. */
  sums: Passage[];
  /** Method 2: an axis square to the unwanted unknown, or moments about a point on it. */
  square: Passage[];
  /** Each machine's formula, and the derived values. */
  formulas: Passage[];
}

const distinct = (terms: Term[]): Term[] =>
  terms.filter((term, i) => terms.findIndex(({ key }) => key === term.key) === i);
const openTerms = (turn: Turn): Term[] => distinct(turn.terms.filter(turn.isOpen));
const knownTerms = (turn: Turn): Term[] => turn.terms.filter((term) => !turn.isOpen(term));
const therefore = (tex: string): string => `\\Rightarrow\\ ${tex}`;

/** A point that as many unknowns as possible pass through. */
function pivotOf(turn: Turn): Term | undefined {
  const open = turn.terms.filter(turn.isOpen);
  const double = open.find((term) => open.some((other) => other !== term && other.force === term.force));
  return double ?? open.find(({ force }) => force.face) ?? open[0] ?? turn.terms.at(-1);
}

function answers(turn: Turn): string[] {
  const { notation } = turn;
  const open = openTerms(turn);
  return [
    ...open.map((term) => therefore(notation.answer(term))),
    ...turn.turning
      .filter(turn.isOpenCouple)
      .map(({ symbol, value }) => therefore(`${symbol} = ${texAmount(value, notation.momentUnit)}`)),
    ...[...new Set(open.map(({ force }) => force))].flatMap((force) => notation.sequels(force)),
  ];
}

function pivotSum(turn: Turn): string[] {
  const pivot = pivotOf(turn);
  return pivot ? momentSum(turn, pivot.at, turn.notation.symbol(pivot.force)) : [];
}

function bySums(turn: Turn, { rigid }: Body): string[] {
  return [...axisSum(turn, 'x'), ...axisSum(turn, 'y'), ...(rigid ? pivotSum(turn) : [])];
}

/** Solves an equation in which `wanted` is the only unknown left. `factor` gives each term's coefficient. */
function isolate(turn: Turn, wanted: Term, factor: (term: Term) => number, couples = 0): string {
  const known = couples + sumOf(knownTerms(turn), (term) => factor(term) * term.value);
  const strands = turn.terms.filter((term) => turn.isOpen(term) && term.key === wanted.key);
  const coefficient = sumOf(strands, factor);
  const top = cleaned(-known * Math.sign(coefficient), Math.max(0, ...turn.terms.map(({ value }) => Math.abs(value))));
  const bottom = Math.abs(coefficient);
  const fraction = bottom === 1 ? '' : `\\dfrac{${texNumber(top)}}{${texNumber(bottom)}} = `;
  return therefore(`${wanted.symbol} = ${fraction}${texAmount(top / bottom, turn.notation.forceUnit)}`);
}

function bySquareAxes(turn: Turn, [first, second]: Term[]): WorkingLine[] | undefined {
  const isSingle = (term: Term): boolean =>
    term.seeks === 'size' && turn.terms.filter(({ key }) => key === term.key).length === 1;
  if (!first || !second) return undefined;
  const solveFor = (wanted: Term, unwanted: Term): WorkingLine[] => {
    if (!isSingle(unwanted) || Math.abs(across(wanted, unwanted)) < 1e-9) return [];
    const sum = squareSum(turn, unwanted);
    if (wanted.seeks === 'size') return [...sum, isolate(turn, wanted, (term) => across(term, unwanted))];
    const least = say`${forceName(wanted.force.id)} is least when the sine that multiplies it is greatest.`;
    return [...sum, ...(wanted.seeks === 'both' ? [least] : []), therefore(turn.notation.answer(wanted))];
  };
  const lines = [...solveFor(first, second), ...solveFor(second, first)];
  return lines.length ? lines : undefined;
}

function crossingOf(a: Term, b: Term): Place | undefined {
  const sine = sin(b.angle - a.angle);
  if (Math.abs(sine) < 1e-9) return undefined;
  const run = ((b.at.x - a.at.x) * sin(b.angle) - (b.at.y - a.at.y) * cos(b.angle)) / sine;
  return { x: a.at.x + run * cos(a.angle), y: a.at.y + run * sin(a.angle) };
}

const knownCouples = (turn: Turn, except?: Term): number =>
  turn.turning
    .filter(({ force }) => force !== except?.force)
    .reduce((total, { sign, value }) => total + sign * value, 0);

/** One effort and a pin with friction: putting the reaction into the moment equation leaves a quadratic. */
function byQuadratic(turn: Turn, effort: Term, pin: Term, arm: number): WorkingLine[] {
  const strands = turn.terms.filter((term) => term.key === effort.key);
  const line = (factor: (term: Term) => number): [number, number] => [
    sumOf(strands, factor),
    sumOf(knownTerms(turn), (term) => factor(term) * term.value),
  ];
  const [ex, kx] = line((term) => term.sign * cos(term.angle));
  const [ey, ky] = line((term) => term.sign * sin(term.angle));
  const [lever, loads] = line((term) => armOf(term, pin.at));
  const moment = loads + knownCouples(turn, pin);
  const scaled = (factor: number, symbol: string): Signed => [
    Math.sign(factor),
    Math.abs(factor) === 1 && symbol ? symbol : `${texNumber(Math.abs(factor))}${symbol && `\\,${symbol}`}`,
  ];
  const linear = (slope: number, constant: number): string =>
    `(${texSum([scaled(slope, effort.symbol), scaled(constant, '')])})^2`;
  const a = lever ** 2 - arm ** 2 * (ex ** 2 + ey ** 2);
  const b = lever * moment - arm ** 2 * (ex * kx + ey * ky);
  const c = moment ** 2 - arm ** 2 * (kx ** 2 + ky ** 2);
  const roots = (quadraticRoots(a, b, c) ?? []).sort((p, q) => Math.abs(p - effort.value) - Math.abs(q - effort.value));
  const [root = effort.value, other] = roots;
  const reverses = other !== undefined && (lever * other + moment) * (lever * root + moment) < 0;
  return [
    say`The friction moment is not linear in the reaction. Put the force sums into it, and square:`,
    `${linear(lever, moment)} = ${texNumber(arm)}^2\\,[${[...(ex || kx ? [linear(ex, kx)] : []), ...(ey || ky ? [linear(ey, ky)] : [])].join(' + ')}]`,
    `${texSum([scaled(a, `{${effort.symbol}}^2`), scaled(2 * b, effort.symbol), scaled(c, '')])} = 0`,
    therefore(`${effort.symbol} = ${texAmount(root, turn.notation.forceUnit)}`),
    ...(reverses
      ? [say`The other root, ${formatNumber(other)}, has friction turning the other way: it is the other limit.`]
      : []),
  ];
}

function byMoments(turn: Turn, open: Term[]): WorkingLine[] | undefined {
  const { notation } = turn;
  const rough = turn.turning.filter(({ force, arm }) => arm !== undefined && open.some((term) => term.force === force));
  if (turn.turning.some(turn.isOpenCouple) || open.some(({ seeks }) => seeks !== 'size') || rough.length > 1)
    return undefined;
  const [friction] = rough;
  if (friction?.arm !== undefined) {
    const pin = open.find(({ force }) => force === friction.force);
    const effort = open.find(({ force }) => force !== friction.force);
    if (!pin || !effort) return undefined;
    return [...momentSum(turn, pin.at, notation.symbol(pin.force)), ...byQuadratic(turn, effort, pin, friction.arm)];
  }
  const lines = open.flatMap((wanted): WorkingLine[] => {
    const [first, second] = turn.terms.filter((term) => turn.isOpen(term) && term.key !== wanted.key);
    const about = first && (second ? crossingOf(first, second) : first.at);
    if (!first || turn.terms.filter(turn.isOpen).length > 3) return [];
    if (!about)
      return across(wanted, first)
        ? [...squareSum(turn, first), isolate(turn, wanted, (term) => across(term, first))]
        : [];
    if (armOf(wanted, about) === 0) return [];
    const name =
      second && second.force !== first.force ? `${first.symbol} \\cap ${second.symbol}` : notation.symbol(first.force);
    return [...momentSum(turn, about, name), isolate(turn, wanted, (term) => armOf(term, about), knownCouples(turn))];
  });
  return lines.length ? lines : undefined;
}

function bySquare(turn: Turn, body: Body, alone: boolean): WorkingLine[] {
  const open = openTerms(turn);
  const lines = alone
    ? ((open.length === 2 ? bySquareAxes(turn, open) : undefined) ?? (body.rigid ? byMoments(turn, open) : undefined))
    : undefined;
  const couple = body.rigid && turn.turning.some(turn.isOpenCouple) ? pivotSum(turn) : [];
  const rest = answers(turn).filter(
    (answer) => !lines?.some((line) => typeof line === 'string' && line.split(' = ')[0] === answer.split(' = ')[0]),
  );
  if (lines) return [...lines, ...couple, ...rest];
  const short = say`No second unknown has to be avoided here, so method 1 is as short as any.`;
  if (alone && open.length < 2) return [...(couple.length ? couple : [short]), ...rest];
  const unwanted = open.find(
    ({ force, seeks, key }) =>
      seeks === 'size' && key === force.id && force.by === undefined && force.role === 'support',
  );
  return [
    ...(unwanted ? squareSum(turn, unwanted) : []),
    say`No axis leaves a single unknown here, so the equations are solved together, as in method 1.`,
    ...(alone ? rest : []),
  ];
}

export function checksOf(problem: Problem, results: Results, kinds: Equations): Passage[] {
  const notation = new Notation(problem, results, kinds.forces);
  const lines = problem.forces.flatMap((force) => notation.checks(force));
  return lines.length ? [{ title: say`Check what does not give way`, lines }] : [];
}

/** The equations behind one of the algebra's answers, body by body in an order in which they can be solved. */
export function workingOf(problem: Problem, results: Results, kinds: Equations): Working {
  const notation = new Notation(problem, results, kinds.forces);
  settleSenses(notation);
  const loads = new Map(loadsByBody(problem));
  const [settled, defined] = [new Set<string>(), new Set<string>()];
  const turnOf = ({ id, rigid }: Body): Turn => ({
    notation,
    terms: (loads.get(id) ?? []).flatMap((load) => notation.termsOf(load)),
    turning: rigid ? (loads.get(id) ?? []).flatMap((load) => notation.turningOf(load)) : [],
    isOpen: ({ key, seeks }) => seeks !== 'nothing' && !settled.has(key),
    isOpenCouple: ({ force, sought }) => sought && !settled.has(`${force.id}.moment`),
  });
  const settle = ({ terms, turning }: Turn): void => {
    for (const key of [...terms.map((term) => term.key), ...turning.map(({ force }) => `${force.id}.moment`)])
      settled.add(key);
  };
  const formulas = [
    ...(kinds.studies.working?.(problem, results, kinds) ?? []),
    ...machineWorking(problem, results, kinds),
  ];
  const working: Working = { sums: [], square: [], formulas };
  const write = (body: Body, turn: Turn, alone: boolean): void => {
    const fresh = (loads.get(body.id) ?? []).filter(({ force }) => !defined.has(force.id) && defined.add(force.id));
    const definitions = fresh.flatMap(({ force }) => notation.definitions(force));
    const title = capitalised(body.joint ? theJoint(body.id) : theBody(body.id));
    working.sums.push({ title, lines: [...definitions, ...bySums(turn, body), ...(alone ? answers(turn) : [])] });
    working.square.push({ title, lines: bySquare(turn, body, alone) });
  };

  const held = problem.bodies.filter(
    ({ id }) => !problem.studies.some(({ type, body }) => type === 'resultant' && body === id),
  );
  const truss: Body = { id: 'whole truss', rigid: true };
  const outside = problem.forces.filter(({ by }) => by === undefined).map((force): Load => ({ force, sign: 1 }));
  const isTruss = held.length > 0 && held.every(({ joint }) => joint) && !loads.has(truss.id);
  if (isTruss) loads.set(truss.id, outside);
  const waiting = [...(isTruss ? [truss] : []), ...held].map((body) => ({ body, turn: turnOf(body) }));
  const wraps = new Wraps(notation, settled);
  const addToBoth = (passages: Passage[]): void => {
    for (const method of [working.sums, working.square]) method.push(...passages);
  };
  const passOn = (all = false): void => addToBoth(wraps.passOn(all));
  const standsAlone = ({ body, turn }: (typeof waiting)[number]): boolean =>
    openTerms(turn).length + turn.turning.filter(turn.isOpenCouple).length <= (body.rigid ? 3 : 2);
  addToBoth(wraps.atCeiling());
  passOn();
  for (let next = waiting.find(standsAlone); next; next = waiting.find(standsAlone)) {
    waiting.splice(waiting.indexOf(next), 1);
    write(next.body, next.turn, true);
    settle(next.turn);
    passOn();
  }
  passOn(true);
  for (const { body, turn } of waiting) write(body, turn, false);
  const together = { title: say`Solved together`, lines: [...new Set(waiting.flatMap(({ turn }) => answers(turn)))] };
  addToBoth([...(waiting.length ? [together] : []), ...wraps.looseEnds()]);
  working.sums.push(...checksOf(problem, results, kinds));
  return working;
}
