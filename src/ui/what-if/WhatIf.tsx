import { Download } from 'lucide-react';
import { type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { effortOf } from '../../check/limits';
import { sweep, sweepCsv } from '../../check/sweep';
import { withFind } from '../../editor/edits/machines';
import { withLivePrinted } from '../../editor/edits/remove';
import { type Given, withGiven } from '../../file/givens';
import { resolve } from '../../file/resolve';
import { attempt } from '../../problem/errors';
import { written } from '../../problem/fields';
import { hasManyOwners, type ResultName, resultLabel, resultNames } from '../../problem/results';
import type { ProblemFile } from '../../problem/schema';
import { unitLabel } from '../../problem/units';
import { reversed } from '../../problem/variants';
import { typedValue } from '../../sketch/angles';
import { roundTo } from '../../text/number';
import { plainText } from '../../text/phrase';
import { Button } from '../controls';
import { download, fileNameOf } from '../opening';
import { editor, update, useApp, useEditor } from '../store';
import { useView } from '../view-model';
import { Plot } from './Plot';
import '../styles/what-if.css';

const withUnit = (name: string, unit: string): string => (unit ? `${name} (${unit})` : name);

/** The file at one value of the given. Whatever was being solved for is then simply that value. */
function fileAt({ find, ...file }: ProblemFile, given: Given, amount: number): ProblemFile {
  const rest = find && find.param !== given.path[1] ? { ...file, find } : withLivePrinted(file);
  return withGiven(rest, given.path, written(amount, given.unit));
}

function SolveFor({ given, result, unit }: { given: Given; result: ResultName; unit: string }): ReactNode {
  const [[text, refusal], setEntry] = useState<[string, string?]>(['0']);
  const solve = (): void =>
    setEntry([text, editor.apply((file) => withFind(file, given, result.name, typedValue(text)))]);
  return (
    <div className="solve-for">
      <label htmlFor="solve-for">
        Which {plainText(given.name)} makes {plainText(resultLabel(result))} equal
      </label>
      <div className="row">
        <span className="value-field">
          <input
            id="solve-for"
            type="text"
            autoComplete="off"
            value={text}
            onChange={({ target }) => setEntry([target.value])}
            onKeyDown={({ key }) => key === 'Enter' && solve()}
          />
          <span className="unit">{unit}</span>
        </span>
        <Button label="Solve for it" onClick={solve} />
      </div>
      {refusal && (
        <p className="field-error" role="alert">
          {refusal}
        </p>
      )}
    </div>
  );
}

function Study({ given, result }: { given: Given; result: ResultName }): ReactNode {
  const { solution, analysis } = useView();
  const { problem } = analysis;
  const [file, reverse, dragging] = [
    useEditor((state) => state.file),
    useApp((state) => state.reverse),
    useApp((state) => state.dragging),
  ];
  const [held, setHeld] = useState<Given>();
  const range = held ?? given;
  const [low, high] = [Math.min(range.min, range.amount), Math.max(range.max, range.amount)];
  const greater = analysis.solutions.filter(
    ({ algebraic }) => (algebraic[result.name] ?? 0) > (solution?.algebraic[result.name] ?? 0),
  ).length;
  // The curve does not depend on the given's own value, so moving the marker does not redraw it.
  const subject = JSON.stringify([
    attempt(() => withGiven(file, given.path, written(high, given.unit))) ?? file,
    given.path,
    given.unit,
    result.name,
    low,
    high,
    reverse,
    greater,
    range.step === 1 && given.kind === 'number',
  ]);
  const settled = useDeferredValue(subject);
  const [frozen, setFrozen] = useState(settled);
  if (!dragging && frozen !== settled) setFrozen(settled);
  const points = useMemo(() => {
    const [base, path, unit, name, from, to, flipped, answer, whole] = JSON.parse(frozen) as [
      ProblemFile,
      Given['path'],
      string,
      string,
      number,
      number,
      boolean,
      number,
      boolean,
    ];
    const { find: _, printed: __, ...plain } = base;
    const problemAt = (amount: number) =>
      (flipped ? reversed : (same: typeof problem) => same)(resolve(withGiven(plain, path, written(amount, unit))));
    return sweep(problemAt, name, [from, to], answer, whole);
  }, [frozen]);

  const unit = unitLabel(result.kind, problem.units);
  const [across, up] = [
    withUnit(plainText(given.name), given.shownUnit),
    withUnit(plainText(resultLabel(result)), unit),
  ];
  const sought = problem.find?.param === given.path[1] ? solution?.algebraic[String(given.path[1])] : undefined;
  const onMove = (at: number): void => {
    const change = (base: ProblemFile): ProblemFile => fileAt(base, given, roundTo(at, range.step));
    if (useApp.getState().dragging) editor.preview(change);
    else editor.apply(change);
  };
  const onHold = (holding: boolean): void => {
    setHeld(holding ? given : undefined);
    update({ dragging: holding });
    editor.commit();
  };
  return (
    <>
      <SolveFor given={given} result={result} unit={unit} />
      <div className="row spread">
        <span className="note">
          {points.some(({ other }) => other !== undefined)
            ? 'The band lies between the two limits.'
            : 'Drag the marker.'}
        </span>
        <Button
          label="Save as CSV"
          icon={Download}
          onClick={() => download(`${fileNameOf(file.title)}.csv`, sweepCsv(points, across, up), 'text/csv')}
        />
      </div>
      <Plot
        points={points}
        across={across}
        up={up}
        marker={{
          at: sought === undefined ? given.amount : sought / given.size,
          value: solution?.algebraic[result.name],
          step: range.step,
        }}
        onMove={onMove}
        onHold={onHold}
      />
    </>
  );
}

/** Any result against any given. Loaded when first opened. */
export default function WhatIf(): ReactNode {
  const { analysis, givens } = useView();
  const { problem } = analysis;
  const [chosen, choose] = useState<{ given?: string; result?: string }>({});
  const results = resultNames(problem)
    .filter(({ name }) => name !== problem.find?.param)
    .sort((a, b) => Number(b.asked) - Number(a.asked));
  const usual = [
    problem.find?.where,
    problem.derived.at(-1)?.name,
    ...problem.machines.map(({ id }) => `${id}.raise`),
    effortOf(problem)?.id,
  ];
  const result =
    [chosen.result, ...usual].map((name) => results.find((each) => each.name === name)).find(Boolean) ?? results[0];
  const given =
    givens.find(({ key }) => key === chosen.given) ??
    givens.find(({ path }) => path[1] === problem.find?.param) ??
    givens.find(({ primary }) => primary) ??
    givens[0];
  if (!result || !given)
    return <p className="what-if">There is nothing to plot until the problem has a given and a result.</p>;
  return (
    <section className="what-if" aria-label="What if">
      <div className="axes">
        <label htmlFor="plotted">Plot</label>
        <select id="plotted" value={result.name} onChange={({ target }) => choose({ ...chosen, result: target.value })}>
          {results.map((each) => (
            <option key={each.name} value={each.name}>
              {plainText(resultLabel(each, hasManyOwners(problem)))}
            </option>
          ))}
        </select>
        <label htmlFor="against">against</label>
        <select id="against" value={given.key} onChange={({ target }) => choose({ ...chosen, given: target.value })}>
          {givens.map(({ key, name }) => (
            <option key={key} value={key}>
              {plainText(name)}
            </option>
          ))}
        </select>
      </div>
      <Study given={given} result={result} />
    </section>
  );
}
