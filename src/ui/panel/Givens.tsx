import { RotateCcw } from 'lucide-react';
import { memo, type ReactNode, useRef, useState } from 'react';
import { askAt } from '../../editor/edits/ask';
import { type Slider as Given, valueFor } from '../../editor/edits/sliders';
import { withGiven } from '../../file/givens';
import { soughtIn } from '../../problem/question';
import type { ProblemFile } from '../../problem/schema';
import { isUnknown } from '../../problem/values';
import { typedValue } from '../../sketch/angles';
import { spokenText } from '../../text';
import { Button } from '../controls';
import { lighting, Sentence } from '../Sentence';
import { editor, update, useApp, useEditor } from '../store';
import { useView } from '../view-model';
import { shown, ValueField } from './ValueField';

function SliderRow({ given }: { given: Given }): ReactNode {
  // The range follows the value, so it is frozen while the thumb is held.
  const [held, setHeld] = useState<Given>();
  const { min, max, step } = held ?? given;
  const [force] = new Set(given.forces).size === 1 ? given.forces : [];
  const label = spokenText(given.name);
  const set = (value: number | string): string | undefined => {
    const change = (file: ProblemFile): ProblemFile =>
      isUnknown(value)
        ? askAt(file, given.path, editor.state.past)
        : withGiven(file, given.path, valueFor(held ?? given, value));
    return held ? editor.preview(change) : editor.apply(change);
  };
  const hold = (holding: boolean) => (): void => {
    setHeld(holding ? given : undefined);
    update({ dragging: holding });
    if (holding) editor.cancel();
    else editor.commit();
  };
  return (
    <div className="given" {...lighting(force === undefined ? undefined : { kind: 'force', id: force })}>
      <span className="given-name">
        <Sentence phrase={given.name} />
      </span>
      <input
        type="range"
        aria-label={`${label} slider`}
        aria-valuetext={`${given.amount} ${given.shownUnit}`}
        min={Math.min(min, given.amount)}
        max={Math.max(max, given.amount)}
        step={step}
        value={given.amount}
        onChange={({ target }) => set(target.valueAsNumber)}
        onPointerDown={hold(true)}
        onPointerUp={hold(false)}
        onPointerCancel={hold(false)}
      />
      <ValueField
        label={label}
        value={shown(given.amount)}
        unit={given.shownUnit}
        onCommit={(text) => set(typedValue(text))}
      />
    </div>
  );
}

/** The givens are read afresh from each new file, and most come out as they were. */
export const Slider = memo(
  SliderRow,
  (before, now) => before.given === now.given || JSON.stringify(before) === JSON.stringify(now),
);

const GoBack = memo((): ReactNode => {
  const original = useApp((state) => state.original);
  const changed = useEditor(({ file }) => file !== original && Boolean(original.forces.length || original.cords));
  return (
    <Button
      label="Go back to the problem as it was opened"
      icon={RotateCcw}
      bare
      disabled={!changed}
      onClick={() => editor.apply(() => original, true)}
    />
  );
});

export function Givens(): ReactNode {
  const { givens: every, analysis } = useView();
  const givens = every.filter(({ path }) => path[0] !== 'params' || path[1] !== soughtIn(analysis.problem));
  const [all, setAll] = useState(false);
  const dragging = useApp((state) => state.dragging);
  // The list stays as it is during a drag, or a slider would vanish under the pointer as it passes 90°.
  const listed = useRef(new Set<string>());
  if (!dragging) listed.current = new Set(givens.filter(({ primary }) => primary).map(({ key }) => key));
  const [first = [], rest = []] = [true, false].map((wanted) =>
    givens.filter(({ key }) => listed.current.has(key) === wanted),
  );
  return (
    <>
      {[...first, ...(all ? rest : [])].map((given) => (
        <Slider key={given.key} given={given} />
      ))}
      <div className="row spread">
        <span>
          {rest.length > 0 && (
            <button type="button" className="more" aria-expanded={all} onClick={() => setAll(!all)}>
              {all ? 'Show fewer' : 'Show directions and places'}
            </button>
          )}
        </span>
        <GoBack />
      </div>
    </>
  );
}
