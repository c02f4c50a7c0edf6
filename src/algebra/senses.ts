import { type Force, type Load, loadsByBody } from '../problem/force';
import { sumOf } from './dense';
import { armOf } from './sums';
import type { Notation, Turning } from './terms';

/** Gives each unsigned moment the sense that balances its body, starting with the bodies that have fewest. */
export function settleSenses(notation: Notation): void {
  const { problem, clockwise } = notation;
  const settled = new Set<Force>();
  const waiting = problem.bodies.filter(({ rigid }) => rigid).map(({ id }) => loadsByBody(problem).get(id) ?? []);
  const turningOn = (loads: readonly Load[]): Turning[] => loads.flatMap((load) => notation.turningOf(load));
  const openOn = (loads: readonly Load[]): Turning[] =>
    turningOn(loads).filter(({ unsigned, force }) => unsigned && !settled.has(force));
  const next = (): readonly Load[] | undefined => waiting.sort((a, b) => openOn(a).length - openOn(b).length).shift();
  if (!waiting.some((loads) => openOn(loads).length)) return;
  for (let loads = next(); loads; loads = next()) {
    const terms = loads.flatMap((load) => notation.termsOf(load));
    const miss =
      sumOf(terms, (term) => term.value * armOf(term, { x: 0, y: 0 })) +
      sumOf(turningOn(loads), ({ sign, value }) => sign * value);
    const open = openOn(loads);
    const choices = open
      .slice(0, 10)
      .reduce<Turning[][]>((all, each) => all.flatMap((some) => [some, [...some, each]]), [[]]);
    const left = (reversed: Turning[]): number =>
      Math.abs(miss - 2 * sumOf(reversed, ({ sign, value }) => sign * value));
    for (const { force } of choices.reduce((best, each) => (left(each) < left(best) ? each : best)))
      clockwise.add(force);
    for (const { force } of open) settled.add(force);
  }
}
