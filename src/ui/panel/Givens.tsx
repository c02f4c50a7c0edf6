import { RotateCcw } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { written } from '../../editor/fields';
import { type Given, withGiven } from '../../editor/givens';
import { plainText } from '../../text/phrase';
import { Button } from '../controls';
import { edit } from '../edit';
import { lighting, Sentence } from '../Sentence';
import { update, useApp } from '../store';
import { useView } from '../view-model';
import { ValueField } from './ValueField';

function Slider({ given }: { given: Given }): ReactNode {
  // The range follows the value, so it is frozen while the thumb is held.
  const [held, setHeld] = useState<Given>();
  const { min, max, step } = held ?? given;
  const [force] = new Set(given.forces).size === 1 ? given.forces : [];
  const label = plainText(given.name);
  const set = (value: number | string): string | undefined =>
    edit((file) =>
      withGiven(
        file,
        given.path,
        Number.isFinite(Number(value)) && value !== '' ? written(Number(value), given.unit) : value,
      ),
    );
  const hold = (holding: boolean) => (): void => {
    setHeld(holding ? given : undefined);
    update({ dragging: holding });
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
      <ValueField label={label} value={String(given.amount)} unit={given.shownUnit || ' '} onCommit={set} />
    </div>
  );
}

export function Givens(): ReactNode {
  const { givens } = useView();
  const [all, setAll] = useState(false);
  const changed = useApp(({ file, original }) => file !== original);
  const original = useApp((state) => state.opened);
  // A given stays where it was first listed, or a slider would vanish under the pointer as it passes 90°.
  const [listed, setListed] = useState({ original: -1, keys: new Set<string>() });
  const fresh = givens.filter(
    ({ primary, key }) => primary && (listed.original !== original || (!all && !listed.keys.has(key))),
  );
  if (listed.original !== original || fresh.length) {
    setListed({
      original,
      keys: new Set([...(listed.original === original ? listed.keys : []), ...fresh.map(({ key }) => key)]),
    });
  }
  const [first, rest] = [true, false].map((wanted) => givens.filter(({ key }) => listed.keys.has(key) === wanted));
  if (givens.length === 0) return null;
  return (
    <section aria-label="Givens">
      <div className="row spread">
        <h2>Givens</h2>
        <Button
          label="Reset the givens"
          icon={RotateCcw}
          bare
          disabled={!changed}
          onClick={() => update({ file: useApp.getState().original })}
        />
      </div>
      {[...(first ?? []), ...(all ? (rest ?? []) : [])].map((given) => (
        <Slider key={given.key} given={given} />
      ))}
      {rest?.length ? (
        <button type="button" className="more" aria-expanded={all} onClick={() => setAll(!all)}>
          {all ? 'Show fewer' : 'Show directions and places'}
        </button>
      ) : null}
    </section>
  );
}
