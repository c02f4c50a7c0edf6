import type { ReactNode } from 'react';
import { distance, lerp } from '../../../geometry/vec';
import { askLength, lengthParam } from '../../editor/shapes/place';
import { type Path, refuse, valueAt } from '../../problem/errors';
import { withValue } from '../../problem/fields';
import type { FileValue } from '../../problem/schema';
import type { Kind } from '../../problem/units';
import { isUnknown, Values } from '../../problem/values';
import { typedValue } from '../../sketch/angles';
import type { Row } from '../../sketch/element';
import { withParamAt } from '../../sketch/formula';
import { withPlace } from '../../sketch/places';
import { editor, useEditor } from '../store';
import { AngleProperty, Askable, type Change, Flag, Options, Property, SlopeProperty } from './fields';
import { Place } from './Place';

interface Props {
  row: Row;
  /** Where the element is in the file, and the kind of each of its values. */
  item: Path;
  kindOf: (key: string) => Kind;
  write: (key: string) => Change<FileValue | boolean | undefined>;
}

/** Shows one of the rows that an element's kind asks for. */
export function ElementRow({ row, item, kindOf, write }: Props): ReactNode {
  const [file, { label, key }] = [useEditor((state) => state.file), row];
  const path = [...item, key];
  switch (row.row) {
    case 'note':
      return <p className="note">{label}</p>;
    case 'place':
      return <Place path={path} name={row.slider} of={label} />;
    case 'span': {
      const [span, index] = [distance(...row.ends), Number(item[1])];
      const param = lengthParam(file, index);
      const set: Change<string> = (now, text) => {
        if (isUnknown(text)) return askLength(now, index, editor.state.past);
        const length = new Values(now).number([label], 'length', typedValue(text));
        if (length <= 0) refuse(`${label}: must be more than zero.`);
        return param ? withParamAt(now, param, length) : withPlace(now, path, lerp(...row.ends, length / span));
      };
      return <Askable label={label} kind="length" value={Number(span.toPrecision(5))} param={param} write={set} />;
    }
    case 'flag': {
      const set: Change<boolean> = (now, on) => write(key)(now, on || undefined);
      return <Flag label={label} checked={Boolean(valueAt(file, path))} write={set} />;
    }
    case 'options': {
      const options = row.options.map(([value, words]) => [String(value ?? ''), words] as const);
      const written = (text: string): FileValue | undefined =>
        row.options.find(([value]) => String(value ?? '') === text)?.[0];
      const choose: Change<string> = (now, text) => write(key)(now, written(text));
      return <Options label={label} value={String(row.chosen ?? '')} options={options} write={choose} />;
    }
    default: {
      const { slider, unknowable, placeholder, end } = row;
      const common = { label, slider, unknowable, placeholder, path, write: write(key) };
      if (row.row === 'slope') return <SlopeProperty {...common} />;
      if (row.row === 'angle') return <AngleProperty {...common} body={String(valueAt(file, [...item, 'on']))} />;
      if (end === undefined) return <Property {...common} kind={kindOf(key)} />;
      const own = [...path, end];
      return <Property {...common} kind={kindOf(key)} path={own} write={(now, value) => withValue(now, own, value)} />;
    }
  }
}
