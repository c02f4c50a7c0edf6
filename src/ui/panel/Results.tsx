import { type ReactNode, useState } from 'react';
import type { Solution } from '../../check/verdict';
import { hasManyOwners, type ResultName, resultLabel, resultNames } from '../../problem/results';
import { showAmount } from '../../problem/units';
import { formatNumber } from '../../text/number';
import { lighting, Sentence, useIsLit } from '../Sentence';

import { useView } from '../view-model';

function Row({ result, solution }: { result: ResultName; solution: Solution }): ReactNode {
  const { problem } = useView().analysis;
  const part = { kind: 'force', id: result.owner } as const;
  const difference = solution.differences.find(({ name }) => name === result.name);

  const digits = difference?.agrees === false ? 10 : 4;
  const classes = `${useIsLit(part.id) ? 'lit' : ''} ${difference?.agrees === false ? 'odd' : ''}`;
  return (
    <tr className={classes} data-result={result.name} {...lighting(part)}>
      <th scope="row">
        <Sentence phrase={resultLabel(result, hasManyOwners(problem))} />
      </th>
      <td title={String(difference?.drawn ?? '')}>
        {difference
          ? showAmount(
              difference.agrees && difference.calculated === 0 ? 0 : difference.drawn,
              result.kind,
              problem.units,
              digits,
            )
          : '–'}
      </td>
      <td title={String(solution.algebraic[result.name])}>
        {showAmount(solution.algebraic[result.name] ?? 0, result.kind, problem.units, digits)}
      </td>
      <td className="difference">
        {difference ? formatNumber(Math.abs(difference.drawn - difference.calculated), 1) : '–'}
      </td>
    </tr>
  );
}

export function Results(): ReactNode {
  const { analysis, solution } = useView();
  const [all, setAll] = useState(false);
  if (!solution) return null;
  // Several circles would crowd the table, and each has its size under its inset.
  const pins = analysis.problem.forces.filter((force) => force.type === 'pin' && force.friction).length;
  const rank = ({ force }: ResultName): number => Number(force?.type === 'contact' || force?.type === 'pin');
  const rows = resultNames(analysis.problem)
    .filter((result) => all || (result.asked && (result.part !== 'circle' || pins === 1)))
    .sort((a, b) => rank(a) - rank(b));
  return (
    <section aria-label="Results">
      <table className="results">
        <thead>
          <tr>
            <td />
            <th scope="col">drawn</th>
            <th scope="col">algebra</th>
            <th scope="col">
              <abbr title="difference">diff.</abbr>
            </th>
          </tr>
        </thead>
        <tbody>
          {rows.map((result) => (
            <Row key={result.name} result={result} solution={solution} />
          ))}
        </tbody>
      </table>
      <button type="button" className="more" aria-expanded={all} onClick={() => setAll(!all)}>
        {all ? 'Show only the answers' : 'Show every result'}
      </button>
    </section>
  );
}
