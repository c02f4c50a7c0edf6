import { Fragment, type ReactNode, useState } from 'react';
import { type Hand, isSet } from '../../practice/instruments';
import { attempt } from '../../problem/errors';
import type { ProblemFile } from '../../problem/schema';
import type { Kind } from '../../problem/units';
import { Values } from '../../problem/values';
import { forceName, type Phrase, say, spokenText } from '../../text';
import { Button } from '../controls';
import { LabelledField } from '../inputs';
import { Sentence } from '../Sentence';

function instruction(hand: Hand, force: Phrase): Phrase {
  switch (hand.instrument) {
    case 'arrow':
      return isSet(hand)
        ? say`Click where ${force} starts, or press Enter to go on from the last tip.`
        : say`Drag ${force} on the paper from tail to tip, or type its length and angle.`;
    case 'parallel':
      return hand.held
        ? say`Now click the point that the parallel${hand.held.name ? say` to ${forceName(hand.held.name)}` : ''} must pass through.`
        : say`Click the arrow or line of ${force} in the space diagram, to set the parallel ruler to it.`;
    case 'protractor':
      return isSet(hand)
        ? say`Click the point that the line of ${force} must pass through.`
        : say`Drag the line of ${force} out from a point, or type its angle.`;
    case 'compass':
      return isSet(hand)
        ? say`Click the centre of the arc for ${force}.`
        : say`Drag from the centre out to the length of ${force}, or type that length.`;
    case 'mark':
      return say`Click where the two lines cross. That corner closes the polygon.`;
    case 'ruler':
      return say`Click an arrow to measure it, or drag between two points.`;
    case 'eraser':
      return say`Click a stroke to rub it out.`;
  }
}

/** How one of the hand's settings is typed. */
export interface Scale {
  label: string;
  unit: string;
  kind: Kind;
  most?: number;
}

const ANGLE: Scale = { label: 'Angle', unit: '°', kind: 'angle' };

interface HandBarProps {
  file: ProblemFile;
  hand: Hand;
  /** The forces that a stroke can stand for. One with no name is for strokes that stand for none. */
  forces: { name?: string; label: Phrase; drawn: boolean }[];
  /** Of lengths on the paper, and of radii in the space diagram. */
  length?: Scale;
  radius?: Scale;
  /** Takes the place of the usual instruction. */
  says?: Phrase;
  /** Follows the instruction. */
  remark?: Phrase;
  /** The fields are emptied whenever it changes. */
  turn: string | number;
  change: (change: Partial<Hand>) => void;
  /** Set once the typed settings make an arrow. */
  layOff?: () => void;
  children?: ReactNode;
}

type SettingProps = HandBarProps & { setting: 'length' | 'radius' | 'angle'; scale: Scale };

function Setting({ file, hand, change, layOff, setting, scale }: SettingProps): ReactNode {
  const [[text, setText], { label, unit, kind, most = 1e15 }] = [useState(''), scale];
  const read = (typed: string): number | undefined => {
    const bare = kind === 'number' ? typed.trim().replace(new RegExp(`${unit}$`), '') : typed;
    const value = attempt(() => new Values(file).number([], kind, bare));
    return kind !== 'angle' && value !== undefined && !(value > 0 && value < most) ? undefined : value;
  };
  const type = (typed: string): void => {
    setText(typed);
    change({ [setting]: read(typed) });
  };
  const invalid = text.trim() !== '' && hand[setting] === undefined;
  return <LabelledField label={label} aria-invalid={invalid} value={text} unit={unit} onText={type} onEnter={layOff} />;
}

export function HandBar(props: HandBarProps): ReactNode {
  const { hand, forces, length, radius, says, remark, turn, change, layOff, children } = props;
  const { instrument } = hand;
  // With no paper, an arrow is only sketched.
  const laysOff = instrument === 'arrow' && length !== undefined;
  const [takesLength, takesAngle] = [laysOff || instrument === 'compass', laysOff || instrument === 'protractor'];
  const force =
    forces.find(({ name }) => name !== undefined && name === hand.name)?.label ??
    (hand.name === undefined ? ['a force'] : [forceName(hand.name)]);
  return (
    <section className="step-bar hand-bar" aria-label="The instrument in hand">
      <div>
        <p className="step-text" aria-live="polite">
          <Sentence phrase={say`${says ?? instruction(hand, force)} ${remark ?? ''}`} />
        </p>
        <div className="entries">
          {children}
          {forces.length > 0 && !['mark', 'ruler', 'eraser'].includes(instrument) && (
            <fieldset className="choice chips" aria-label="Force to draw">
              {forces.map(({ name, label, drawn }) => (
                <button
                  key={name ?? ''}
                  type="button"
                  aria-label={`Draw ${spokenText(label)}`}
                  aria-pressed={name === hand.name}
                  onClick={() => change({ name })}
                >
                  <Sentence phrase={label} />
                  {drawn && ' ✓'}
                </button>
              ))}
            </fieldset>
          )}
          <Fragment key={`${instrument} ${turn}`}>
            {takesLength && length && <Setting {...props} setting="length" scale={length} />}
            {instrument === 'compass' && radius && <Setting {...props} setting="radius" scale={radius} />}
            {takesAngle && <Setting {...props} setting="angle" scale={ANGLE} />}
          </Fragment>
          {laysOff && <Button label="Lay it off" disabled={!layOff} onClick={() => layOff?.()} />}
          {takesAngle && <span className="note">0° is to the right, 90° up, 270° down.</span>}
        </div>
      </div>
    </section>
  );
}
