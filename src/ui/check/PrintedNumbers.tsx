import { type ReactNode, useMemo, useState } from 'react';
import { readFigure } from '../../check/printed';
import { roundingInterval } from '../../check/rounding';
import { attempt } from '../../problem/errors';
import { hasManyOwners, type ResultName, resultLabel, resultNames } from '../../problem/results';
import type { ProblemFile } from '../../problem/schema';
import { showAmount, shownUnit } from '../../problem/units';
import { Values } from '../../problem/values';
import { formatQuantity, spelledAs, spokenText } from '../../text';
import { Checkbox } from '../inputs';
import { ValueField } from '../panel/ValueField';
import { Sentence } from '../Sentence';
import { editor, useApp, useEditor } from '../store';
import { useView } from '../view-model';

function withPrinted(file: ProblemFile, name: string, text: string): ProblemFile {
  const key = spelledAs(name, new Set(Object.keys(file.printed ?? {}))) ?? name;
  const printed = Object.entries({ ...file.printed, [key]: text }).filter(([, figure]) => figure);
  return { ...file, printed: printed.length ? Object.fromEntries(printed) : undefined };
}

/** A figure copied from a book may bring its name and a full stop along. */
export const figureIn = (text: string): string => text.replace(/^.*[=≈~]\s*/, '').replace(/(?<=\p{L})\.$/u, '');

function Row({ result, loose }: { result: ResultName; loose: boolean }): ReactNode {
  const { analysis, solution } = useView();
  const [file, reverse] = [useEditor((state) => state.file), useApp((state) => state.reverse)];
  const { problem, printed } = analysis;
  const { name, kind } = result;
  const [judged, exact] = [Object.hasOwn(printed, name) ? printed[name] : undefined, solution?.algebraic[name]];
  const interval = useMemo(
    () => (loose && exact !== undefined ? roundingInterval(file, name, exact, reverse) : undefined),
    [loose, file, name, exact, reverse],
  );
  const label = resultLabel(result, hasManyOwners(problem));
  const typed = judged && attempt(() => readFigure(new Values(file), name, kind, judged.figure).unit);
  const amount = (value: number, digits?: number): string =>
    typed?.label
      ? formatQuantity(value / typed.size, typed.label, digits)
      : showAmount(value, kind, problem.units, digits);
  /** A bare number is meant in the unit that stands beside the field, which may not be the file's. */
  const withUnit = (text: string): string => {
    const { unit, per } = typed?.label
      ? { unit: typed.label, per: typed.size }
      : shownUnit(exact ?? 0, kind, problem.units);
    return per !== 1 && kind !== 'number' && /^[-+−–]?[\d.,\s]+$/.test(text) ? `${text} ${unit}` : text;
  };
  return (
    <div className="printed-row" data-printed={name}>
      <span>
        <Sentence phrase={label} /> = {exact === undefined ? '–' : amount(exact, 5)}
      </span>
      <ValueField
        label={`Printed ${spokenText(label)}`}
        placeholder="as printed"
        value={judged?.figure ?? ''}
        onCommit={(text) => editor.apply((current) => withPrinted(current, name, withUnit(figureIn(text))))}
      />
      {judged && (
        <p className="note">
          <span className={`tag ${judged.verdict}`}>{judged.verdict}</span> {judged.verdict !== 'right' && judged.text}
        </p>
      )}
      {interval && <p className="note">Rounded givens allow {interval.map((end) => amount(end)).join(' to ')}.</p>}
    </div>
  );
}

export function PrintedNumbers(): ReactNode {
  const { problem, printed } = useView().analysis;
  const [[all, setAll], [loose, setLoose]] = [useState(false), useState(false)];
  const results = resultNames(problem).filter(({ name, asked }) => all || asked || Object.hasOwn(printed, name));
  return (
    <section aria-label="The book’s numbers">
      <h2>The book’s numbers</h2>
      {results.map((result) => (
        <Row key={result.name} result={result} loose={loose} />
      ))}
      <button type="button" className="more" aria-expanded={all} onClick={() => setAll(!all)}>
        {all ? 'Show only the answers' : 'Show every result'}
      </button>
      <Checkbox label="Take each given as rounded to its last digit" checked={loose} onChange={setLoose} />
    </section>
  );
}
