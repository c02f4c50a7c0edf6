import { type ReactNode, useMemo } from 'react';
import { machineRemarks } from '../../algebra/machines';
import { withLivePrinted } from '../../editor/edits/remove';
import { EQUATIONS } from '../../elements';
import { editingOfMachine } from '../../elements/editing';
import { withGiven } from '../../file/givens';
import { literalOf, paramValue, withValue, written } from '../../problem/fields';
import type { Find } from '../../problem/model';
import { labelOfName } from '../../problem/results';
import { showAmount } from '../../problem/units';
import { Values } from '../../problem/values';
import { type Phrase, plainText } from '../../text';
import { Button } from '../controls';
import { MathName, Sentence } from '../Sentence';
import { editor, update, useApp, useEditor } from '../store';
import { useView } from '../view-model';

const DEFAULT_PIECES = 5;

function Solving({ find }: { find: Find }): ReactNode {
  const { solution, analysis } = useView();
  const found = solution?.algebraic[find.param];
  const equals = useEditor(({ file }) => file.find?.equals);
  const named = (text: string): Phrase => labelOfName(analysis.problem, text);
  const target =
    typeof equals === 'number'
      ? [showAmount(equals, find.whereKind, analysis.problem.units, 6)]
      : named(String(equals));
  const stop = (): void => {
    editor.apply((file) => {
      const { unit, size } = literalOf(new Values(file), paramValue(file, find.param)) ?? { unit: '', size: 1 };
      const plain = withLivePrinted(withValue(file, ['find'], undefined));
      return found === undefined
        ? plain
        : withGiven(plain, ['params', find.param], written(Number((found / size).toPrecision(10)), unit));
    });
  };
  return (
    <div className="row spread">
      <span>
        Solving for <MathName name={find.param} />, so that <Sentence phrase={named(find.where)} /> ={' '}
        <Sentence phrase={target} />
      </span>
      <Button label="Stop solving" hint="Keep the value found, as an ordinary given" onClick={stop} />
    </div>
  );
}

/** What the machines' formulas say in words, and the controls that go with them. */
export function Remarks(): ReactNode {
  const { scene, solution } = useView();
  const { problem } = scene;
  const pieces = useApp((state) => state.pieces);
  const remarks = useMemo(
    () => (solution ? machineRemarks(problem, solution.algebraic, EQUATIONS) : []),
    [problem, solution],
  );
  const isRefinable = problem.machines.some(
    (machine) => machine.id === scene.sheet && editingOfMachine(machine).refinable,
  );
  if (remarks.length === 0 && !problem.find) return null;
  return (
    <section aria-label="Remarks">
      {problem.find && <Solving find={problem.find} />}
      {remarks.length > 0 && (
        <div className="range">
          {[...new Map(remarks.map((remark) => [plainText(remark), remark]))].map(([key, remark]) => (
            <p key={key}>
              <Sentence phrase={remark} />
            </p>
          ))}
        </div>
      )}
      {isRefinable && (
        <label className="row">
          Refine the fan
          <input
            className="grows"
            type="range"
            min={1}
            max={7.5}
            step={0.1}
            value={Math.log2(pieces ?? DEFAULT_PIECES)}
            onChange={({ target }) => update({ pieces: Math.round(2 ** target.valueAsNumber) })}
          />
        </label>
      )}
    </section>
  );
}
