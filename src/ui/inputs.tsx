import { type ComponentProps, type ReactNode, useId } from 'react';

interface TextFieldProps extends ComponentProps<'input'> {
  unit: string;
  onText: (text: string) => void;
  onEnter?: () => void;
}

/** Unlike a `ValueField`, it reports every keystroke. */
export function TextField({ unit, onText, onEnter, ...input }: TextFieldProps): ReactNode {
  return (
    <span className="value-field">
      <input
        type="text"
        autoComplete="off"
        onChange={({ target }) => onText(target.value)}
        onKeyDown={({ key }) => key === 'Enter' && onEnter?.()}
        {...input}
      />
      <span className="unit">{unit}</span>
    </span>
  );
}

export function LabelledField({ label, ...field }: TextFieldProps & { label: string }): ReactNode {
  const id = useId();
  return (
    <label className="entry" htmlFor={id}>
      {label}
      <TextField id={id} aria-label={label} {...field} />
    </label>
  );
}

interface MenuProps extends ComponentProps<'select'> {
  options: readonly (readonly [value: string | number, text: string])[];
  onPick: (value: string) => void;
}

export function Menu({ options, onPick, ...select }: MenuProps): ReactNode {
  return (
    <select onChange={({ target }) => onPick(target.value)} {...select}>
      {options.map(([value, text]) => (
        <option key={value} value={value}>
          {text}
        </option>
      ))}
    </select>
  );
}

export function Checkbox(props: { label: string; checked: boolean; onChange: (checked: boolean) => void }): ReactNode {
  return (
    <label className="flag">
      <input type="checkbox" checked={props.checked} onChange={({ target }) => props.onChange(target.checked)} />
      {props.label}
    </label>
  );
}

/** Why a change was refused, if it was. */
export function Refusal({ text, id }: { text: string | undefined; id?: string }): ReactNode {
  if (!text) return null;
  return (
    <p id={id} className="field-error" role="alert">
      {text}
    </p>
  );
}
