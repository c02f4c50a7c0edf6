import { type LucideIcon, X } from 'lucide-react';
import { memo, type ReactNode, useEffect, useId, useRef } from 'react';
import { Menu } from './inputs';
import { type AppState, update } from './store';

export interface ButtonProps {
  label: string;
  icon?: LucideIcon;
  onClick: () => void;
  /** Show the icon alone; the label is then the tooltip. */
  bare?: boolean;
  pressed?: boolean;
  disabled?: boolean;
  hint?: string;
  className?: string;
}

const Glyph = memo(({ icon: Icon }: { icon: LucideIcon }): ReactNode => <Icon size={17} aria-hidden />);

export function Button({ label, icon, onClick, bare, pressed, disabled, hint, className }: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      className={`button ${bare ? 'bare' : ''} ${className ?? ''}`}
      aria-label={label}
      aria-pressed={pressed}
      title={hint ?? (bare ? label : undefined)}
      disabled={disabled}
      onClick={onClick}
    >
      {icon && <Glyph icon={icon} />}
      {!bare && <span className="button-label">{label}</span>}
    </button>
  );
}

interface ChoiceProps<T> {
  label: string;
  options: readonly (readonly [T, string])[];
  value: T;
  onChange: (value: T) => void;
  /** How many buttons there is room for. More options than that become a menu. */
  room?: number;
}

export function Choice<T>({ label, options, value, onChange, room = options.length }: ChoiceProps<T>): ReactNode {
  if (options.length > room)
    return (
      <Menu
        aria-label={label}
        value={options.findIndex(([option]) => option === value)}
        options={options.map(([, text], i) => [i, text])}
        onPick={(index) => onChange(options[Number(index)]?.[0] ?? value)}
      />
    );
  return (
    <fieldset className="choice" aria-label={label}>
      {options.map(([option, text]) => (
        <button key={text} type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
          {text}
        </button>
      ))}
    </fieldset>
  );
}

export const showDialog = (dialog: AppState['dialog']) => (): void => update({ dialog });

interface DialogProps {
  title: string;
  /** For a dialog that is not the store's. */
  onClose?: () => void;
  wide?: boolean;
  children: ReactNode;
}

export function Dialog({ title, onClose = showDialog(undefined), wide, children }: DialogProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useId();
  useEffect(() => {
    if (!dialog.current?.open) dialog.current?.showModal();
  }, []);
  return (
    <dialog
      ref={dialog}
      className={wide ? 'wide' : ''}
      aria-labelledby={heading}
      onClose={onClose}
      onPointerDown={({ target }) => target === dialog.current && onClose()}
    >
      <header>
        <h2 id={heading}>{title}</h2>
        <Button label="Close" icon={X} bare onClick={onClose} />
      </header>
      <div className="dialog-body">{children}</div>
    </dialog>
  );
}
