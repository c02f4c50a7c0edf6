import { SlidersHorizontal } from 'lucide-react';
import { type ReactNode, useId, useState } from 'react';
import { askAt } from '../../editor/edits/ask';
import { inclineOf, normalAt, slopeWritten } from '../../editor/edits/incline';
import { respelled } from '../../editor/edits/names';
import { makeSlider } from '../../editor/edits/properties';
import { attempt, type Path, refuse, valueAt } from '../../problem/errors';
import { isValue, literalOf, namesIn } from '../../problem/fields';
import type { FileValue, ProblemFile } from '../../problem/schema';
import { type Kind, unitLabel } from '../../problem/units';
import { isUnknown, unknownParams, Values } from '../../problem/values';
import { angleFromReference, type Reference, typedAngle, typedValue } from '../../sketch/angles';
import { menuSymbol } from '../../text';
import { Menu, Refusal } from '../inputs';
import { unfold } from '../panel/Fold';
import { shown, ValueField } from '../panel/ValueField';
import { editor, useEditor } from '../store';

export type Change<T> = (file: ProblemFile, value: T) => ProblemFile;

type Field<T> = { label: string; write: Change<T> };

export function Row({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div className="property">
      <span aria-hidden>{label}</span>
      {children}
    </div>
  );
}

export function SliderButton({ label, onClick }: { label: string; onClick: () => void }): ReactNode {
  return (
    <button
      type="button"
      aria-label={`Make ${label} a slider`}
      title="Make it a slider, with a name that other values can use"
      onClick={() => {
        onClick();
        unfold('givens');
      }}
    >
      <SlidersHorizontal size={14} aria-hidden />
    </button>
  );
}

interface PropertyProps extends Field<FileValue | undefined> {
  path: Path;
  kind: Kind;

  /** The name to give its slider. */
  slider?: string;
  unknowable?: boolean;
  /** What an empty field means, if it may be empty. */
  placeholder?: string;
  text?: string;
  read?: (text: string) => FileValue;
  children?: ReactNode;
}

/** A machine has unknowns of its own, and a slider's ends are never one. */
const canAsk = ([section, , key]: Path): boolean =>
  ['forces', 'cords', 'pegs', 'ground', 'bodies', 'points'].includes(String(section)) ||
  (section === 'params' && key !== 'min' && key !== 'max');

/** One value of the file. It takes numbers with units and expressions, and can become unknown or a slider. */
export function Property(props: PropertyProps): ReactNode {
  const { label, path, kind, write, slider, unknowable, placeholder, text, read = typedValue, children } = props;
  const file = useEditor((state) => state.file);
  const [values, value] = [new Values(file), valueAt(file, path)];
  const commit = (typed: string): string | undefined =>
    editor.apply((current) => {
      if (isUnknown(typed) && canAsk(path)) return askAt(current, path, editor.state.past);
      return write(
        current,
        typed ? read(respelled(values, typed, false)) : placeholder ? undefined : refuse(`${label} cannot be empty.`),
      );
    });
  const isAsked = unknownParams(file).includes(String(value));
  const isPlain = isValue(value) && attempt(() => literalOf(values, value)) !== undefined;
  const unit = typeof value === 'number' || text !== undefined ? unitLabel(kind, values.units) : '';
  return (
    <Row label={label}>
      <ValueField
        label={label}
        value={isAsked ? '?' : respelled(values, text ?? shown(value), true)}
        unit={unit}
        placeholder={placeholder}
        onCommit={commit}
      >
        {unknowable && value !== '?' && !isAsked && (
          <button
            type="button"
            aria-label={`Make ${label} unknown`}
            title="Mark as unknown"
            onClick={() => commit('?')}
          >
            ?
          </button>
        )}
        {slider && isPlain && (
          <SliderButton label={label} onClick={() => editor.apply((current) => makeSlider(current, path, slider))} />
        )}
      </ValueField>
      {children}
    </Row>
  );
}

/** An angle, measured from whichever line the problem gives it from. */
export function AngleProperty({ body, ...property }: Omit<PropertyProps, 'kind'> & { body: string }): ReactNode {
  const file = useEditor((state) => state.file);
  const [chosen, setReference] = useState<Reference>('x');
  const own = property.path[0] === 'forces' ? file.forces[Number(property.path[1])] : undefined;
  const surfaces = file.forces.filter(
    (force) => force.normal !== undefined && force !== own && [force.on, force.by].includes(body),
  );
  const options: [Reference, string][] = [
    ['x', 'from +x, 0° to 360°'],
    ['horizontal', 'from the horizontal'],
    ['vertical', 'from the vertical'],
    ...surfaces.map(({ id }): [Reference, string] => [`surface ${id}`, `from the surface at ${menuSymbol(id)}`]),
  ];
  const reference = options.some(([option]) => option === chosen) ? chosen : 'x';
  const current = attempt(() => new Values(file).number([], 'angle', valueAt(file, property.path) as FileValue));
  const text =
    reference === 'x' || current === undefined ? undefined : shown(angleFromReference(file, reference, current));
  return (
    <Property
      {...property}
      kind="angle"
      text={text}
      read={(typed) => typedAngle(file, typed, reference, current ?? 45)}
    >
      <Menu
        aria-label={`${property.label} measured`}
        title="A slope can be typed as rise:run, such as 3:4"
        value={reference}
        options={options}
        onPick={(picked) => setReference(picked as Reference)}
      />
    </Property>
  );
}

/** A contact's normal, shown and typed as the slope of its surface. */
export function SlopeProperty(property: Omit<PropertyProps, 'kind'>): ReactNode {
  const file = useEditor((state) => state.file);
  const [values, normal] = [new Values(file), valueAt(file, property.path) as FileValue];
  const incline = inclineOf(values.number([], 'angle', normal));
  const isAsked = namesIn(values, normal).some((name) => unknownParams(file).includes(name));
  return (
    <Property
      {...property}
      kind="angle"
      text={isAsked ? '?' : (slopeWritten(normal) ?? shown(incline.slope))}
      read={(typed) => normalAt(incline, typedAngle(file, typed, 'x', incline.slope))}
    />
  );
}

/** A measurement of the drawing, which is changed by redrawing it. */
export function Measure({ label, kind, value, write }: Field<number> & { kind: Kind; value: number }): ReactNode {
  const values = new Values(useEditor((state) => state.file));
  const commit = (text: string): string | undefined =>
    editor.apply((file) =>
      isUnknown(text)
        ? refuse(`${label} shapes the drawing, and cannot be the unknown. Type a number.`)
        : write(file, values.number([label], kind, typedValue(text))),
    );
  return (
    <Row label={label}>
      <ValueField
        label={label}
        value={shown(Number(value.toPrecision(5)))}
        unit={unitLabel(kind, values.units)}
        onCommit={commit}
      />
    </Row>
  );
}

type OptionsProps<T> = Field<T> & { value: T; options: (readonly [T, string])[] };

export function Options<T extends string>({ label, value, options, write }: OptionsProps<T>): ReactNode {
  const [refusal, setRefusal] = useState<string>();
  const pick = (picked: string): void => setRefusal(editor.apply((file) => write(file, picked as T)));
  return (
    <Row label={label}>
      <Menu aria-label={label} value={value} options={options} onPick={pick} />
      <Refusal text={refusal} />
    </Row>
  );
}

export function Flag({ label, checked, write }: Field<boolean> & { checked: boolean | undefined }): ReactNode {
  const [refusal, setRefusal] = useState<string>();
  const id = useId();
  return (
    <div className="flag">
      <input
        id={id}
        type="checkbox"
        checked={checked ?? false}
        onChange={({ target }) => setRefusal(editor.apply((file) => write(file, target.checked)))}
      />
      <label htmlFor={id}>{label}</label>
      <Refusal text={refusal} />
    </div>
  );
}

interface AskableProps extends Field<string> {
  kind: Kind;
  value: number;
  /** The param that it follows, if any. */
  param?: string;
  children?: ReactNode;
}

/** A measurement of the drawing that can also be the unknown. */
export function Askable({ label, kind, value, param, write, children }: AskableProps): ReactNode {
  const [file, [refusal, setRefusal]] = [useEditor((state) => state.file), useState<string>()];
  const isAsked = unknownParams(file).includes(param ?? '');
  const commit = (text: string): string | undefined => {
    setRefusal(undefined);
    return editor.apply((current) => write(current, text));
  };
  return (
    <Row label={label}>
      <ValueField
        label={label}
        value={isAsked ? '?' : shown(value)}
        unit={unitLabel(kind, new Values(file).units)}
        onCommit={commit}
      >
        {!isAsked && (
          <button
            type="button"
            aria-label={`Make ${label} unknown`}
            title="Mark as unknown"
            onClick={() => setRefusal(commit('?'))}
          >
            ?
          </button>
        )}
        {children}
      </ValueField>
      <Refusal text={refusal} />
    </Row>
  );
}
