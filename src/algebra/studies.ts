import { type Load, loadsByBody } from '../problem/force';
import { type Place, type Problem, type Results, resultOf } from '../problem/model';
import type { Beam, Study } from '../problem/studies';
import { showAmount, unitLabel } from '../problem/units';
import { capitalised, type Phrase, say, theBody } from '../text';
import { Bending } from './beam';
import { type Equations, type Sums, sumsOf } from './element';
import { cleaned } from './form';
import { texAmount, texAngle, texNumber, texSum, texSymbol } from './tex';
import { bearing } from './trig';
import type { Passage } from './working';

const O: Place = { x: 0, y: 0 };

function resultantOf(loads: readonly Load[], results: Results, kinds: Equations): Results {
  const parts = loads.map((load) => sumsOf(kinds, load, results, O));
  const largest = Math.max(0, ...parts.map(({ x, y }) => Math.hypot(x, y)));
  const total = (key: keyof Sums, size: number): number =>
    cleaned(
      parts.reduce((sum, part) => sum + part[key], 0),
      size,
    ) + 0;
  const [x, y, turning] = [
    total('x', largest),
    total('y', largest),
    total('moment', Math.max(0, ...parts.map(({ moment }) => Math.abs(moment)))),
  ];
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
  const loads = problem.studies.length ? loadsByBody(problem) : undefined;
  const entries = problem.studies.flatMap((study) =>
    Object.entries(partsOf(study, loads?.get(study.body) ?? [], results, kinds)).map(([part, value]) => [
      `${study.body}.${part}`,
      value,
    ]),
  );
  return Object.fromEntries(entries);
}

const signed = (value: number): readonly [number, string] => [Math.sign(value), texNumber(Math.abs(value))];

function beamLines(
  { units }: Problem,
  beam: Beam,
  loads: readonly Load[],
  results: Results,
  kinds: Equations,
): Passage['lines'] {
  const bending = new Bending(beam, loads, results, kinds);
  const lines = ['sagging', 'hogging'].flatMap((way) => {
    const [moment, at] = [resultOf(results, `${beam.body}.${way}`), resultOf(results, `${beam.body}.${way}At`)];
    const [parts = []] = [true, false]
      .map((past) => loads.map((load) => ({ load, ...bending.shareOf(load, at, past) })).filter((part) => part.moment))
      .sort(
        (a, b) =>
          Math.abs(a.reduce((sum, part) => sum + part.moment, -moment)) -
          Math.abs(b.reduce((sum, part) => sum + part.moment, -moment)),
      );
    const symbols = parts.map(({ load, moment: own }) => [Math.sign(own), `M_{${texSymbol(load.force.id)}}`] as const);
    const numbers = parts.map((part) =>
      part.shear
        ? ([
            Math.sign(part.moment),
            `${texNumber(Math.abs(part.shear))}\\,(${texNumber(Math.abs(part.moment / part.shear))})`,
          ] as const)
        : signed(part.moment),
    );
    return moment
      ? [
          `M(${texNumber(at)}) = ${texSum(symbols)} = ${texSum(numbers)} = ${texAmount(moment, unitLabel('moment', units))}`,
        ]
      : [];
  });
  return [
    say`The moment peaks where the shear changes sign. Take moments of all that is to the left of that cut:`,
    ...lines,
  ];
}

export function studyWorking(problem: Problem, results: Results, kinds: Equations): Passage[] {
  const loads = loadsByBody(problem);
  return problem.studies.map((study) => {
    const [own, title, { units }] = [loads.get(study.body) ?? [], capitalised(theBody(study.body)), problem];
    const result = (part: string): number => resultOf(results, `${study.body}.${part}`);
    if (study.type === 'beam') return { title, lines: beamLines(problem, study, own, results, kinds) };
    if (study.type === 'cable') {
      const why = study.through
        ? say`It cannot bend, so the moments to the left of its third point cancel. That is the fourth equation.`
        : say`Its level pull is given. That is the fourth equation.`;
      return {
        title,
        lines: [why, `H = -${texSymbol(study.pins[0].id, 'x')} = ${texAmount(result('thrust'), units.force)}`],
      };
    }
    const sum = (key: keyof Sums): string =>
      texSum(
        own.map((load) =>
          signed(cleaned(sumsOf(kinds, load, results, O)[key], Math.abs(resultOf(results, load.force.id)))),
        ),
      );
    const lines = [
      `\\Sigma F_x = ${sum('x')}`,
      `\\Sigma F_y = ${sum('y')}`,
      `\\Rightarrow\\ \\Sigma = ${texAmount(result('resultant'), units.force)},\\ θ = ${texAngle(result('direction'))}`,
      `\\Sigma M_O = ${sum('moment')} = ${texAmount(result('turning'), unitLabel('moment', units))}`,
      ...(result('resultant')
        ? [`\\Rightarrow\\ d = |\\Sigma M_O| / \\Sigma = ${texAmount(result('arm'), units.length)}`]
        : []),
    ];
    return { title, lines };
  });
}

export function studyRemarks({ studies, units }: Problem, results: Results): Phrase[] {
  return studies.flatMap(({ type, body }) => {
    const result = (part: string): number => resultOf(results, `${body}.${part}`);
    if (type === 'cable')
      return result('thrust') < 0 ? [say`The polygon is in compression: it is the thrust line of an arch.`] : [];
    if (type === 'resultant')
      return result('resultant') === 0
        ? [
            say`The forces add up to ${result('turning') ? 'a couple, which has no line of action' : 'nothing: they balance'}.`,
          ]
        : [];
    const way = result('sagging') >= -result('hogging') ? 'sagging' : 'hogging';
    return [
      say`The greatest moment in ${theBody(body)} is ${showAmount(result(way), 'moment', units, 5)} (${way}), ${showAmount(result(`${way}At`), 'length', units)} from its left end.`,
    ];
  });
}
