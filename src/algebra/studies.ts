import { type Load, loadsByBody, placesOf } from '../problem/force';
import { type Place, type Problem, type Results, resultOf } from '../problem/model';
import { fromLeftEnd, STRAIGHT, type Study, type WholeBeam, wholeBeams } from '../problem/studies';
import { showAmount, unitLabel } from '../problem/units';
import { capitalised, forceName, type Phrase, say, theBody } from '../text';
import { Bending } from './beam';
import { sumOf } from './dense';
import { type Equations, type Sums, sumsOf } from './element';
import { cleaned } from './form';
import { type Signed, signed, tex, texAmount, texAngle, texSum, texSymbol } from './tex';
import { bearing } from './trig';
import type { Passage } from './working';

const O: Place = { x: 0, y: 0 };

function resultantOf(loads: readonly Load[], results: Results, kinds: Equations): Results {
  const parts = loads.map((load) => sumsOf(kinds, load, results, O));
  const largest = Math.max(0, ...parts.map(({ x, y }) => Math.hypot(x, y)));
  const total = (key: keyof Sums): number => sumOf(parts, (part) => part[key]);
  const [x, y] = [cleaned(total('x'), largest) + 0, cleaned(total('y'), largest) + 0];
  const turning = cleaned(total('moment'), Math.max(0, ...parts.map(({ moment }) => Math.abs(moment)))) + 0;
  const resultant = Math.hypot(x, y);
  return { resultant, direction: bearing(x, y), turning, arm: resultant && Math.abs(turning) / resultant };
}

function partsOf(study: Study, loads: readonly Load[], results: Results, kinds: Equations): Results {
  if (study.type === 'beam') return new Bending(study, loads, results, kinds).extremes();
  if (study.type === 'resultant') return resultantOf(loads, results, kinds);
  const [left] = study.pins;
  return { thrust: (left.on === study.body ? -1 : 1) * resultOf(results, `${left.id}.x`) + 0 };
}

/** What is asked of beams, cables and sets of forces, from the forces' own results. */
export function calculateStudies(problem: Problem, results: Results, kinds: Equations): Results {
  const found: Results = {};
  for (const study of problem.studies) {
    const parts = partsOf(study, loadsByBody(problem).get(study.body) ?? [], results, kinds);
    for (const [part, value] of Object.entries(parts)) found[`${study.body}.${part}`] = value;
  }
  return found;
}

/** The moment at a cut, load by load. What acts exactly there is taken in if that is what gives the moment. */
function momentLine(bending: Bending, loads: readonly Load[], at: number, moment: number, unit: string): string {
  const partsAt = (past: boolean) =>
    loads.map((load) => ({ load, ...bending.shareOf(load, at, past) })).filter((part) => part.moment);
  const miss = (past: boolean): number => Math.abs(partsAt(past).reduce((sum, part) => sum + part.moment, -moment));
  const parts = partsAt(miss(true) <= miss(false));
  const symbols = parts.map((part): Signed => [Math.sign(part.moment), `M_{${texSymbol(part.load.force.id)}}`]);
  const numbers = parts.map(
    ({ shear, moment }): Signed =>
      shear ? [Math.sign(moment), tex`${Math.abs(shear)}\,(${Math.abs(moment / shear)})`] : signed(moment),
  );
  return tex`M(${at}) = ${texSum(symbols)} = ${texSum(numbers)} = ${texAmount(moment, unit)}`;
}

export function studyWorking(problem: Problem, results: Results, kinds: Equations): Passage[] {
  const loads = loadsByBody(problem);
  return problem.studies.map((study) => {
    const [own, title, { units }] = [loads.get(study.body) ?? [], capitalised(theBody(study.body)), problem];
    const result = (part: string): number => resultOf(results, `${study.body}.${part}`);
    if (study.type === 'beam') {
      const bending = new Bending(study, own, results, kinds);
      const lines = ['sagging', 'hogging'].filter(result).flatMap((way) => {
        const at = result(`${way}At`);
        return [
          say`The ${way} moment peaks ${bending.placeOfPeak(at)}. Take moments of all that is to the left of that cut:`,
          momentLine(bending, own, at, result(way), unitLabel('moment', units)),
        ];
      });
      return { title, lines: lines.length ? lines : [say`Nothing bends it.`] };
    }
    if (study.type === 'cable') {
      const why = study.through
        ? say`It cannot bend, so the moments to the left of its third point cancel. That is the fourth equation.`
        : say`Its level pull is given. That is the fourth equation.`;
      const thrust = `H = -${texSymbol(study.pins[0].id, 'x')} = ${texAmount(result('thrust'), units.force)}`;
      return { title, lines: [why, thrust] };
    }
    const part = (load: Load, key: keyof Sums): number =>
      cleaned(sumsOf(kinds, load, results, O)[key], Math.abs(resultOf(results, load.force.id)));
    const sum = (key: keyof Sums): string => texSum(own.map((load) => signed(part(load, key))));
    const lines = [
      `\\Sigma F_x = ${sum('x')}`,
      `\\Sigma F_y = ${sum('y')}`,
      `\\Rightarrow\\ \\Sigma = ${texAmount(result('resultant'), units.force)},\\ θ = ${texAngle(result('direction'))}`,
      `\\Sigma M_O = ${sum('moment')} = ${texAmount(result('turning'), unitLabel('moment', units))}`,
    ];
    if (result('resultant'))
      lines.push(`\\Rightarrow\\ d = |\\Sigma M_O| / \\Sigma = ${texAmount(result('arm'), units.length)}`);
    return { title, lines };
  });
}

function greatestMoment(whole: WholeBeam, { units }: Problem, results: Results): Phrase {
  const peaks = ['sagging', 'hogging'].flatMap((way) =>
    whole.map(({ body, start }) => ({
      way,
      moment: resultOf(results, `${body}.${way}`),
      at: fromLeftEnd(whole, start) + resultOf(results, `${body}.${way}At`),
    })),
  );
  const { way, moment, at } = peaks.reduce((most, peak) =>
    Math.abs(peak.moment) > Math.abs(most.moment) ? peak : most,
  );
  const name = whole.length > 1 ? 'the whole beam' : theBody(whole[0].body);
  return say`The greatest moment in ${name} is ${showAmount(moment, 'moment', units, 5)} (${way}), ${showAmount(at, 'length', units)} from its left end.`;
}

/** A load acts on one body only, so one that runs past a hinge makes that body overlap the next. */
function overruns(problem: Problem, body: string): Phrase[] {
  const loadsOn = (id: string): readonly Load[] => loadsByBody(problem).get(id) ?? [];
  return loadsOn(body).flatMap(({ force: { id, at, fastens, on, by } }) => {
    const next = on === body ? by : on;
    if (!at || fastens !== 'point' || next === undefined) return [];
    const covers = ({ force: { span } }: Load): boolean => {
      if (!span) return false;
      const [x, y] = [span[1].x - span[0].x, span[1].y - span[0].y];
      const isInLine = (place: Place): boolean =>
        Math.abs(x * (place.y - at.y) - y * (place.x - at.x)) < STRAIGHT * (x * x + y * y);
      const [before = 0, after = 0] = span.map((place) => x * (place.x - at.x) + y * (place.y - at.y));
      return before < 0 && after > 0 && loadsOn(next).flatMap(placesOf).every(isInLine);
    };
    return loadsOn(body)
      .filter(covers)
      .map(
        ({ force }) =>
          say`${forceName(force.id)} runs past the hinge ${forceName(id)}, but all of it is taken to act on ${theBody(body)}. To load ${theBody(next)} too, give it a spread load of its own.`,
      );
  });
}

export function studyRemarks(problem: Problem, results: Results): Phrase[] {
  return problem.studies.flatMap(({ type, body }) => {
    const result = (part: string): number => resultOf(results, `${body}.${part}`);
    if (type === 'cable')
      return result('thrust') < 0 ? [say`The polygon is in compression: it is the thrust line of an arch.`] : [];
    if (type === 'resultant') {
      const total = result('turning') ? 'a couple, which has no line of action' : 'nothing: they balance';
      return result('resultant') === 0 ? [say`The forces add up to ${total}.`] : [];
    }
    const whole = wholeBeams(problem).find(([first]) => first.body === body);
    return [...(whole ? [greatestMoment(whole, problem, results)] : []), ...overruns(problem, body)];
  });
}
