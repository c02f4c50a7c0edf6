import { Check, X } from 'lucide-react';
import { memo, type ReactNode, useState } from 'react';
import { shaftOf } from '../../problem/force';
import { type Problem, resultOf } from '../../problem/model';
import { hasManyOwners, inReadingOrder, type ResultName, resultLabel, resultNames } from '../../problem/results';
import { sensed } from '../../problem/senses';
import { showAmount } from '../../problem/units';
import { forceList, formatNumber, plainText, say } from '../../text';
import { lighting, Sentence, useIsLit } from '../Sentence';

import { useView } from '../view-model';

interface RowProps {
  result: ResultName;
  problem: Problem;
  calculated: number;
  sense: string;
  /** These are missing where nothing was drawn. */
  drawn?: number;
  agrees?: boolean;
  /** The difference, if it is to be shown. */
  apart?: number;
  /** The two values as the report has them, with their signs and every digit. */
  fullDrawn?: number;
  fullCalculated: number;
}

const Tick = memo(({ agrees }: Pick<RowProps, 'agrees'>): ReactNode => {
  if (agrees === undefined) return <span title="Not drawn, so not checked">–</span>;
  const [Icon, label] = agrees ? [Check, 'agree'] : [X, 'disagree'];
  return <Icon size={14} role="img" aria-label={label} className={label} />;
});

const Row = memo(({ result, problem, calculated, sense, drawn, agrees, apart, ...full }: RowProps): ReactNode => {
  const part = { kind: 'force', id: result.owner } as const;
  // Noise in the last digits must not round a figure such as 781.25 two ways.
  const shown = (value: number): string =>
    showAmount(agrees ? Number(value.toPrecision(9)) : value, result.kind, problem.units, agrees === false ? 10 : 4);
  const measured = drawn === undefined ? '–' : shown(agrees && calculated === 0 ? 0 : drawn);
  // A unit is written once in a row, which leaves room for the longer names.
  const [figure, unit] = shown(calculated).split('\u00a0');
  return (
    <tr
      className={`${useIsLit(part.id) ? 'lit' : ''} ${agrees === false ? 'odd' : ''}`}
      data-result={result.name}
      {...lighting(part)}
    >
      <th scope="row">
        <Sentence phrase={resultLabel(result, hasManyOwners(problem))} />
        {sense && <small> {sense}</small>}
      </th>
      <td title={String(full.fullDrawn ?? '')}>{measured}</td>
      <td title={String(full.fullCalculated)}>
        {unit && measured.endsWith(`\u00a0${unit}`) ? figure : shown(calculated)}
      </td>
      <td className="difference">
        {apart !== undefined && `${formatNumber(apart, 1)} `}
        <Tick agrees={agrees} />
      </td>
    </tr>
  );
});

/** A moment that a beam does not have, or the angle of a force whose sense is all there is to it. */
function saysNothing({ name, owner, part, force }: ResultName, results: Readonly<Record<string, number>>): boolean {
  if (/^(sagging|hogging)/.test(part)) return results[`${owner}.${part.replace(/At$/, '')}`] === 0;
  return (
    part === 'angle' && force?.role === 'support' && Math.abs(Math.sin((Number(results[name]) * Math.PI) / 90)) < 1e-12
  );
}

const Heading = memo(
  ({ exact, setExact }: { exact: boolean; setExact: (exact: boolean) => void }): ReactNode => (
    <thead>
      <tr>
        <td />
        <th scope="col">drawn</th>
        <th scope="col">algebra</th>
        <th scope="col">
          <button
            type="button"
            className="more"
            aria-label="Show the differences"
            title="Show the differences"
            aria-pressed={exact}
            onClick={() => setExact(!exact)}
          >
            {exact ? 'diff.' : '±'}
          </button>
        </th>
      </tr>
    </thead>
  ),
);

/** A table of a thousand rows would hold the page up. */
const ROWS_AT_ONCE = 100;

export function Results(): ReactNode {
  const { analysis: asked, solution, trial } = useView();
  const analysis = trial?.analysis ?? asked;
  const [all, setAll] = useState(false);
  const [exact, setExact] = useState(false);
  const [most, setMost] = useState(ROWS_AT_ONCE);
  if (!solution) return null;
  // Several circles would crowd the table, and each has its size under its inset.
  const { forces } = analysis.problem;
  const pins = forces.filter(shaftOf).length;
  const listed = resultNames(analysis.problem)
    .filter((result) => all || (result.asked && (result.part !== 'circle' || pins === 1)))
    .filter((result) => all || !saysNothing(result, solution.algebraic))
    // Strands that share one tension need one row.
    .filter(
      ({ force, part }) =>
        all ||
        !force?.strand ||
        part !== '' ||
        force.id ===
          (forces.find(({ id, cord }) => cord === force.cord && id === asked.problem.question?.of)?.id ?? force.cord),
    )
    // Beside a question, the share of μ that is used would be mistaken for the given one.
    .filter(({ part, force }) => all || !asked.range || part !== 'mu' || force?.friction?.mu === '?')
    .sort(inReadingOrder);
  const rows = listed.filter(({ name }) => name in solution.algebraic);
  const open = [...new Set(listed.filter((result) => !rows.includes(result)).map(({ owner }) => owner))];
  const differences = new Map(solution.differences.map((each) => [each.name, each]));
  return (
    <section aria-label="Results">
      <table className="results">
        <Heading exact={exact} setExact={setExact} />
        <tbody>
          {rows.slice(0, most).map((result) => {
            const { drawn, agrees } = differences.get(result.name) ?? {};
            const calculated = resultOf(solution.algebraic, result.name);
            const { value, sense } = sensed(result, solution.algebraic);
            const measured = drawn === undefined ? drawn : sensed(result, solution.drawing?.results ?? {}).value;
            // Values that disagree are left as they came, since they may differ only in sense.
            const told =
              agrees === false
                ? { calculated, drawn, sense: '' }
                : { calculated: value, drawn: measured, sense: plainText(sense) };
            const apart = drawn !== undefined && (exact || !agrees) ? Math.abs(drawn - calculated) : undefined;
            const values = { ...told, agrees, apart, fullDrawn: drawn, fullCalculated: calculated };
            return <Row key={result.name} result={result} problem={analysis.problem} {...values} />;
          })}
        </tbody>
      </table>
      {rows.length > most && (
        <p className="note">
          {rows.length - most} more.{' '}
          <button type="button" className="more" onClick={() => setMost(most + 3 * ROWS_AT_ONCE)}>
            Show further rows
          </button>
        </p>
      )}
      {open.length > 0 && (
        <p className="note">
          <Sentence
            phrase={say`Statics does not wholly fix ${forceList(open)} here. The drawing shows one way that will do.`}
          />
        </p>
      )}
      <button type="button" className="more" aria-expanded={all} onClick={() => setAll(!all)}>
        {all ? 'Show only the answers' : 'Show every result'}
      </button>
    </section>
  );
}
