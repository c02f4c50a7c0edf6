import { type ReactNode, useState } from 'react';
import { measuredShape, PAPERS, type Shape } from '../../tracing/proportions';
import { Menu } from '../inputs';
import { ValueField } from '../panel/ValueField';

const MEASURED = 'Measured with a ruler';
const HOW =
  'Type its width and then its height, in one unit, as in 190 × 245. Neither may be over ten times the other.';

/** Asks for the true shape of the page or frame. `unknown` words the choice of not saying. */
export function ShapeField(props: { unknown: string; onChange: (shape: Shape | undefined) => void }): ReactNode {
  const { unknown, onChange } = props;
  const [[choice, setChoice], [sides, setSides]] = [useState(''), useState('')];
  const pick = (name: string): void => {
    setChoice(name);
    onChange(name === MEASURED ? measuredShape(sides) : PAPERS[name]);
  };
  const measure = (text: string): string | undefined => {
    const shape = measuredShape(text);
    if (text && !shape) return HOW;
    setSides(text);
    onChange(shape);
    return undefined;
  };
  const options = [['', unknown] as const, ...[...Object.keys(PAPERS), MEASURED].map((name) => [name, name] as const)];
  return (
    <div className="row shape-field">
      <span>Its true shape</span>
      <Menu aria-label="True shape of the page or frame" value={choice} options={options} onPick={pick} />
      {choice === MEASURED && (
        <ValueField label="Width × height" placeholder="width × height" value={sides} onCommit={measure} />
      )}
    </div>
  );
}
