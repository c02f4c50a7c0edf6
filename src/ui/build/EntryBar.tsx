import type { KeyboardEvent, ReactNode } from 'react';
import { trackOf } from '../../editor/edits/distance';
import { DISTANCE } from '../../editor/gestures/entries';
import { sketchOf } from '../../editor/sketch';
import { TOOLS } from '../../editor/tools';
import { unitLabel } from '../../problem/units';
import type { Reference } from '../../sketch/angles';
import { ANGLE, type EntryKey } from '../../sketch/tool';
import { present } from '../../text';
import { Button } from '../controls';
import { chooseTool, editor, useEditor } from '../store';
import { useView } from '../view-model';
import { focusCanvas } from './Toolbar';

export function focusEntry(): void {
  const input = document.querySelector<HTMLInputElement>('.entry-bar input');
  input?.focus({ preventScroll: true });
  input?.select();
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.key === 'Escape') {
    editor.escape();
    focusCanvas();
  }
  if (event.key !== 'Enter') return;
  const byKeysAlone = !editor.state.use && editor.state.tool === 'force';
  editor.sketching.enter();
  if (editor.state.refusal) return;
  if (byKeysAlone) focusEntry();
  else focusCanvas();
}

function EntryField({ name, label, kind, unknowable }: EntryKey): ReactNode {
  const text = useEditor(({ entry }) => entry[name] ?? '');

  const unit = unitLabel(kind, useView().analysis.problem.units);
  const type = (value: string): void => editor.sketching.type({ [name]: value });
  return (
    <div className="entry">
      <label htmlFor={`entry-${name}`}>{label}</label>
      <span className="value-field">
        <input
          id={`entry-${name}`}
          type="text"
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          enterKeyHint="done"
          value={text}
          onChange={({ target }) => type(target.value)}
          onKeyDown={onKeyDown}
        />
        {!/[\p{L}°:]/u.test(text) && <span className="unit">{unit}</span>}
        {unknowable && (
          <button
            type="button"
            tabIndex={-1}
            aria-label={`${label} is unknown`}
            title="Mark as unknown"
            aria-pressed={text === '?'}
            onClick={() => type(text === '?' ? '' : '?')}
          >
            ?
          </button>
        )}
      </span>
    </div>
  );
}

/** Takes the step bar's place while a tool is in hand. What is typed applies to the stroke being drawn, or just drawn. */
export function EntryBar({ tool }: { tool: string }): ReactNode {
  const { label, hint, entries, points, group } = present(TOOLS[tool], tool);
  const [refusal, reference, open] = [
    useEditor((state) => state.refusal),
    useEditor(({ entry }) => entry.reference),
    useEditor(({ use }) => use?.done === false),
  ];
  const measure = useEditor(({ file, selection: [part], use }) =>
    part?.kind === 'force' && entries.length && group === 'loads' && tool !== 'cord' && use?.diagram !== 'force'
      ? trackOf(file, part.id)?.label
      : undefined,
  );
  const slope = useEditor(({ file, selection: [part] }) => {
    const { forces } = sketchOf(file).problem;
    const body = forces.find(({ id }) => id === part?.id)?.on;
    const sloping = forces.filter(({ normal = 0 }) => normal % 90 && tool === 'force');
    return (sloping.find(({ on, by }) => on === body || by === body) ?? sloping[0])?.id;
  });
  return (
    <section className="step-bar entry-bar" aria-label={`${label} tool`}>
      <div>
        <p role="status" className={refusal ? 'field-error' : ''}>
          {refusal ?? (
            <>
              <strong>{label}.</strong> {hint}{' '}
              {entries.length > 0 && entries.length < 4 && (
                <span className="note">Type values as you draw, or just after.</span>
              )}
            </>
          )}
        </p>
        <div className="entries">
          {entries.map((entry) => (
            <EntryField key={entry.name} {...entry} />
          ))}
          {measure && <EntryField {...DISTANCE} label={measure} />}
          {entries.some(({ name }) => name === ANGLE.name) && (
            <div className="entry">
              <label htmlFor="entry-reference">Angle from</label>
              <select
                id="entry-reference"
                value={reference ?? ''}
                onChange={({ target }) =>
                  editor.sketching.type({ reference: (target.value || undefined) as Reference | undefined })
                }
              >
                <option value="">horizontal</option>
                <option value="vertical">vertical</option>
                {slope && <option value={`surface ${slope}`}>the slope</option>}
                <option value="x">+x, counter-clockwise</option>
              </select>
            </div>
          )}
          {open && points === 'many' && <Button label="Finish" onClick={() => editor.sketching.enter()} />}
        </div>
      </div>
      <Button label="Done" className="primary" hint="Put the tool down (Escape)" onClick={() => chooseTool('select')} />
    </section>
  );
}
