import type { ReactNode } from 'react';
import { Dialog } from '../controls';
import { describeTool, TOOL_NAMES } from './Toolbar';

const SECTIONS: Record<string, [string, string][]> = {
  Tools: TOOL_NAMES.map(describeTool).map(({ label, key }) => [key.toUpperCase(), label]),
  Drawing: [
    ['0–9, ?', 'Type a value, or an unknown'],
    ['Tab', 'Next value'],
    ['Enter', 'Finish with what is typed'],
    ['Arrows', 'Move the cross-hair (Shift: far)'],
    ['Space', 'Click at the cross-hair'],
    ['Alt', 'No snapping'],
    ['Esc', 'Cancel, then put the tool down'],
  ],
  Editing: [
    ['N', 'New problem'],
    ['A', 'Add a machine'],
    ['Shift', 'Click or drag to select several'],
    ['Shift', 'Drag a tip, and keep its size or its direction'],
    ['Alt', 'Drag a body free of its contacts'],
    ['Arrows', 'Nudge the selection'],
    ['F2', 'Rename'],
    ['Del', 'Delete'],
    ['Ctrl A', 'Select all'],
    ['Ctrl C, X, V', 'Copy, cut, paste'],
    ['Ctrl D', 'Duplicate'],
    ['Ctrl Z, Y', 'Undo, redo'],
    ['Ctrl S', 'Save as a file'],
  ],
  Steps: [
    ['←, →', 'Back, forward'],
    ['Space', 'Play or pause'],
    ['Home, End', 'First step, finished drawing'],
  ],
};

export function Shortcuts(): ReactNode {
  return (
    <Dialog title="Keyboard shortcuts" wide>
      <div className="shortcuts" tabIndex={0}>
        {Object.entries(SECTIONS).map(([title, rows]) => (
          <section key={title}>
            <h3>{title}</h3>
            <dl>
              {rows.map(([keys, action]) => (
                <div key={action}>
                  <dt>
                    <kbd>{keys}</kbd>
                  </dt>
                  <dd>{action}</dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
      <p className="note">On a Mac, use ⌘ for Ctrl.</p>
    </Dialog>
  );
}
