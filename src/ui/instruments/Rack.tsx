import type { ReactNode } from 'react';
import type { Instrument } from '../../practice/instruments';
import { ToolButton } from '../build/Toolbar';
import { type Actions, isTyping, useKeys } from '../keys';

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

interface RackProps {
  /** Left out while there is nothing to draw on. */
  inHand?: Instrument;
  takeUp: (instrument: Instrument) => void;
  /** What the keys do with Ctrl or ⌘. */
  commands: Actions;
}

export function Rack({ inHand, takeUp, commands }: RackProps): ReactNode {
  useKeys((event) => {
    if (!inHand || isTyping(event.target)) return {};
    if (event.ctrlKey || event.metaKey) return commands;
    // A figure goes on to land in the first field.
    if (/^[\d.-]$/.test(event.key)) document.querySelector<HTMLElement>('.hand-bar input')?.focus();
    const picks = NAMES.map((name) => [INSTRUMENTS[name].shortcut, () => takeUp(name)]);
    return { ...Object.fromEntries(picks), Escape: () => takeUp(inHand) };
  });
  return (
    <nav className="tools" aria-label="Instruments">
      <div>
        {NAMES.map((name) => (
          <ToolButton
            key={name}
            {...INSTRUMENTS[name]}
            pressed={name === inHand}
            disabled={!inHand}
            onClick={() => takeUp(name)}
          />
        ))}
      </div>
    </nav>
  );
}
