import { type ReactNode, useState } from 'react';
import { sweepTable } from '../../check/sweep';
import { withFind } from '../../editor/edits/machines';
import { withLivePrinted } from '../../editor/edits/remove';
import { type Slider as Given, valueFor } from '../../editor/edits/sliders';
import { withGiven } from '../../file/givens';
import { withBarNames } from '../../problem/bar-names';
import { effortOf } from '../../problem/question';
import { hasManyOwners, type ResultName, resultLabel, resultNames } from '../../problem/results';
import type { ProblemFile } from '../../problem/schema';
import { unitLabel } from '../../problem/units';
import { typedValue } from '../../sketch/angles';
import { menuText, plainText, roundTo } from '../../text';
import { Button } from '../controls';
import { Menu, Refusal, TextField } from '../inputs';
import { useLongWork } from '../long-work/state';
import { SaveCsv } from '../SaveCsv';
import { Sentence } from '../Sentence';
import { editor, update, useApp } from '../store';
import { useView } from '../view-model';
import { Plot } from './Plot';
import { useSweep } from './useSweep';
import '../styles/what-if.css';

const withUnit = (name: string, unit: string): string => (unit ? `${name} (${unit})` : name);

/** The file at one value of the given. Whatever was being solved for is then simply that value. */
function fileAt({ find, ...file }: ProblemFile, given: Given, amount: number): ProblemFile {
  const rest = find && find.param !== given.path[1] ? { ...file, find } : withLivePrinted(file);
  return withGiven(rest, given.path, valueFor(given, amount));
}

function SolveFor({ given, result, unit }: { given: Given; result: ResultName; unit: string }): ReactNode {
  const [[text, refusal], setEntry] = useState<[string, string?]>(['0']);
  const solve = (): void =>
    setEntry([text, editor.apply((file) => withFind(file, given, result.name, typedValue(text)))]);
  return (
    <div className="solve-for">
      <label htmlFor="solve-for">
        What value of <Sentence phrase={given.name} /> makes <Sentence phrase={resultLabel(result)} /> equal
      </label>
      <div className="row">
        <TextField id="solve-for" value={text} unit={unit} onText={(typed) => setEntry([typed])} onEnter={solve} />
        <Button label="Solve for it" onClick={solve} />
      </div>
      <Refusal text={refusal} />
    </div>
  );
}

function Study({ given, result }: { given: Given; result: ResultName }): ReactNode {
  const { solution, analysis } = useView();
  const { problem } = analysis;
  const [held, setHeld] = useState<Given>();
  const range = held ?? given;
  const points = useSweep(given, range, result.name);
  const isGrowing = useLongWork(({ sweep }) => sweep !== undefined);

  const unit = unitLabel(result.kind, problem.units);
  const axes = (write: typeof plainText): [string, string] => [
    withUnit(write(given.name), given.shownUnit),
    withUnit(write(withBarNames(problem, resultLabel(result))), unit),
  ];
  const [across, up] = axes(menuText);
  const sought = problem.find?.param === given.path[1] ? solution?.algebraic[String(given.path[1])] : undefined;
  const onMove = (at: number): void => {
    const change = (base: ProblemFile): ProblemFile => fileAt(base, range, roundTo(at, range.step));
    if (useApp.getState().dragging) editor.preview(change);
    else editor.apply(change);
  };
  const onHold = (holding: boolean): void => {
    setHeld(holding ? given : undefined);
    update({ dragging: holding });
    editor.commit();
  };
  const at = sought === undefined ? given.amount : sought / given.size;
  const marker = { at, value: solution?.algebraic[result.name], step: range.step };
  const isBanded = points.some(({ other }) => other !== undefined);

  return (
    <>
      {!problem.question && <SolveFor given={given} result={result} unit={unit} />}
      <div className="row spread">
        <span className="note">
          {result.name === problem.question?.of
            ? 'It is at rest within the band.'
            : isBanded
              ? 'The band lies between the two limits.'
              : 'Drag the marker.'}
        </span>
        {!isGrowing && <SaveCsv title={editor.state.file.title} rows={() => sweepTable(points, ...axes(plainText))} />}
      </div>
      <Plot points={points} across={across} up={up} marker={marker} onMove={onMove} onHold={onHold} />
    </>
  );
}

/** Any result against any given. Loaded when first opened. */
export default function WhatIf(): ReactNode {
  const { analysis, givens: all } = useView();
  const { problem } = analysis;
  const givens = all.filter(
    ({ path }) => !(problem.question?.between && path[0] === 'params' && path[1] === problem.question.of),
  );
  const [chosen, choose] = useState<{ given?: string; result?: string }>({});
  const results = resultNames(problem)
    .filter(({ name }) => name !== problem.find?.param)
    .sort((a, b) => Number(b.asked) - Number(a.asked));
  const usual = [
    problem.question?.of,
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
  const plottable = results.map(
    (each) => [each.name, menuText(withBarNames(problem, resultLabel(each, hasManyOwners(problem))))] as const,
  );
  const variable = givens.map(({ key, name }) => [key, menuText(name)] as const);
  return (
    <section className="what-if" aria-label="What if">
      <div className="axes">
        <label htmlFor="plotted">Plot</label>
        <Menu id="plotted" value={result.name} options={plottable} onPick={(result) => choose({ ...chosen, result })} />
        <label htmlFor="against">against</label>
        <Menu id="against" value={given.key} options={variable} onPick={(given) => choose({ ...chosen, given })} />
      </div>
      <Study given={given} result={result} />
    </section>
  );
}
