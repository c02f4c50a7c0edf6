import { type ReactNode, useId, useState } from 'react';
import { Refusal } from '../inputs';

interface ValueFieldProps {
  label: string;
  value: string;
  unit?: string;
  placeholder?: string;
  /** Buttons inside the field. */
  children?: ReactNode;
  /** Returns why the text was refused, if it was. */
  onCommit: (text: string) => string | undefined;
}

/** A field that takes effect on Enter or on leaving it, and keeps a refused entry so that it can be mended. */
export function ValueField({ label, value, unit, placeholder, children, onCommit }: ValueFieldProps): ReactNode {
  const [draft, setDraft] = useState<{ text: string; over: string; error?: string }>();
  const errorId = useId();
  const live = draft?.over === value ? draft : undefined;
  const commit = (): void => {
    const error = live && live.text !== value ? onCommit(live.text.trim()) : undefined;
    setDraft(live && error ? { ...live, error } : undefined);
  };
  return (
    <>
      <span className="value-field">
        <input
          type="text"
          aria-label={label}
          aria-invalid={live?.error !== undefined}
          aria-describedby={live?.error ? errorId : undefined}
          placeholder={placeholder}
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          value={live?.text ?? value}
          onFocus={({ target }) => target.select()}
          onChange={({ target }) => setDraft({ text: target.value, over: value })}
          onBlur={commit}
          onKeyDown={(event) => {
            if (event.key === 'Enter') commit();
            if (event.key !== 'Escape' || !live) return;
            // Only the entry is cancelled, not the dialog that it may be in.
            event.preventDefault();
            setDraft(undefined);
          }}
        />
        {unit && <span className="unit">{unit}</span>}
        {children}
      </span>
      <Refusal id={errorId} text={live?.error} />
    </>
  );
}

/** A value for a field: numbers to six digits, which is all that anyone wants to read. */
export const shown = (value: unknown): string =>
  typeof value === 'number' ? String(Number(value.toPrecision(6))) : String(value ?? '');
