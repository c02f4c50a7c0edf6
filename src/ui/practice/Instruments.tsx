import { type ReactNode, useState } from 'react';
import { arrowNamed, workOn } from '../../practice/attempt';
import { typedArrow } from '../../practice/guide';
import { type Hand, type Instrument, isSet, place } from '../../practice/instruments';
import { sidesOf } from '../../practice/tasks';
import { attempt as unlessFaulty } from '../../problem/errors';
import { Values } from '../../problem/values';
import { type Phrase, say, spokenText } from '../../text';
import { ToolButton } from '../build/Toolbar';
import { Button } from '../controls';
import { LabelledField } from '../inputs';
import { isTyping, useKeys } from '../keys';
import { Sentence } from '../Sentence';
import { changeHand, type OpenExercise, takeUp, undoStroke, work } from './open-exercise';

const INSTRUMENTS: Record<Instrument, { label: string; shortcut: string; icon: string }> = {
  arrow: { label: 'Arrow', shortcut: 'a', icon: 'M4 20L19 5M19 5l-7 1.5M19 5l-1.5 7' },
  parallel: { label: 'Parallel', shortcut: 'p', icon: 'M3 15L14 4M10 20L21 9M7 11l7 5M11 7l7 5' },
  protractor: { label: 'Protractor', shortcut: 't', icon: 'M3 18a9 9 0 0 1 18 0zM12 18l8-13' },
  compass: { label: 'Compass', shortcut: 'c', icon: 'M12 2v3L6 21M12 5l6 16M5 14q7 5 14 0' },
  mark: { label: 'Mark', shortcut: 'm', icon: 'M4 6l16 12M4 18L20 6M12 9a3 3 0 1 0 .01 0' },
  ruler: { label: 'Measure', shortcut: 'r', icon: 'M2 9h20v7H2zM6 9v3M10 9v4M14 9v3M18 9v4' },
  eraser: { label: 'Erase', shortcut: 'e', icon: 'M8 20l-5-5L14 4l7 7-9 9zM8.5 9.5l7 7M12 20h9' },
};
const NAMES = Object.keys(INSTRUMENTS) as Instrument[];

export const canDraw = ({ task, attempt, reviewing }: OpenExercise): boolean =>
  task.kind === 'polygon' && !reviewing && workOn(attempt, task.key).scale !== undefined;

export function Instruments({ exercise }: { exercise: OpenExercise }): ReactNode {
  const drawing = canDraw(exercise);
  useKeys((event) => {
    if (!drawing || isTyping(event.target)) return {};
    if (event.ctrlKey || event.metaKey) return { z: undoStroke };
    // A figure goes on to land in the first field.
    if (/^[\d.-]$/.test(event.key)) document.querySelector<HTMLElement>('.hand-bar input')?.focus();
    const picks = NAMES.map((name) => [INSTRUMENTS[name].shortcut, () => takeUp(name)]);
    return { ...Object.fromEntries(picks), Escape: () => takeUp(exercise.hand.instrument) };
  });
  return (
    <nav className="tools" aria-label="Instruments">
      <div>
        {NAMES.map((name) => (
          <ToolButton
            key={name}
            {...INSTRUMENTS[name]}
            pressed={drawing && name === exercise.hand.instrument}
            disabled={!drawing}
            onClick={() => takeUp(name)}
          />
        ))}
      </div>
    </nav>
  );
}

function instruction(hand: Hand, force: Phrase): Phrase {
  switch (hand.instrument) {
    case 'arrow':
      return isSet(hand)
        ? say`Click where ${force} starts, or press Enter to go on from the last tip.`
        : say`Drag ${force} on the paper from tail to tip, or type its length and angle.`;
    case 'parallel':
      return hand.held
        ? say`Now click the point that the parallel must pass through.`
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
      return say`Click an arrow to measure it, or drag between two points. Then enter your answers.`;
    case 'eraser':
      return say`Click a stroke to rub it out.`;
  }
}

interface SettingProps {
  exercise: OpenExercise;
  setting: 'length' | 'angle';
  onEnter: () => void;
}

function Setting({ exercise, setting, onEnter }: SettingProps): ReactNode {
  const [text, setText] = useState('');
  const [label, unit, kind] =
    setting === 'length' ? (['Length', 'cm', 'number'] as const) : (['Angle', '°', 'angle'] as const);
  const read = (typed: string): number | undefined => {
    const value = unlessFaulty(() => new Values(exercise.lesson.file).number([], kind, typed.replace(/cm\s*$/, '')));
    return kind === 'number' && value !== undefined && !(value > 0 && value < 1000) ? undefined : value;
  };
  const type = (typed: string): void => {
    setText(typed);
    changeHand({ [setting]: read(typed) });
  };
  const invalid = text.trim() !== '' && exercise.hand[setting] === undefined;
  return (
    <LabelledField label={label} aria-invalid={invalid} value={text} unit={unit} onText={type} onEnter={onEnter} />
  );
}

export function HandBar({ exercise }: { exercise: OpenExercise }): ReactNode {
  const { task, hand, attempt, past } = exercise;
  if (!canDraw(exercise)) return null;
  const [sides, own] = [sidesOf(task), workOn(attempt, task.key)];
  const { instrument } = hand;
  const arrow = instrument === 'arrow' ? typedArrow(own, hand) : undefined;
  const layOff = (): void => arrow && work((now, sought) => place(now, arrow, sought));
  const takesLength = instrument === 'arrow' || instrument === 'compass';
  const takesAngle = instrument === 'arrow' || instrument === 'protractor';
  const force = sides.find(({ name }) => name === hand.name)?.label ?? ['a force'];
  return (
    <section className="step-bar hand-bar" aria-label="The instrument in hand">
      <div>
        <p className="step-text" aria-live="polite">
          <Sentence phrase={instruction(hand, force)} />
        </p>
        <div className="entries" key={`${instrument} ${past.length}`}>
          {!['mark', 'ruler', 'eraser'].includes(instrument) && (
            <fieldset className="choice chips" aria-label="Force to draw">
              {sides.map(({ name, label }) => (
                <button
                  key={name}
                  type="button"
                  aria-label={`Draw ${spokenText(label)}`}
                  aria-pressed={name === hand.name}
                  onClick={() => changeHand({ name })}
                >
                  <Sentence phrase={label} />
                  {arrowNamed(own, name) && ' ✓'}
                </button>
              ))}
            </fieldset>
          )}
          {takesLength && <Setting exercise={exercise} setting="length" onEnter={layOff} />}
          {takesAngle && <Setting exercise={exercise} setting="angle" onEnter={layOff} />}
          {instrument === 'arrow' && <Button label="Lay it off" disabled={!arrow} onClick={layOff} />}
          {takesAngle && <span className="note">0° is to the right, 90° up, 270° down.</span>}
        </div>
      </div>
    </section>
  );
}
