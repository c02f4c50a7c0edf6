import { Check, Copy, Download, ListOrdered } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { escapeXml } from '../../figure/svg';
import type { ProblemFile } from '../../problem/schema';
import { withoutAnswers } from '../../storage/link';
import { packProblem } from '../../storage/packing';
import { addressWith } from '../address';
import { Button, Choice, Dialog, showDialog } from '../controls';
import { saveFile } from '../opening';
import { currentView, editor, useApp } from '../store';

export function CopyField({ label, text }: { label: string; text: string }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string>();
  const isCopied = copied === text;
  const copy = (): void => {
    // Where the clipboard is out of reach, the text is at least left selected.
    input.current?.select();
    navigator.clipboard?.writeText(text).then(
      () => setCopied(text),
      () => setCopied(undefined),
    );
  };
  return (
    <div className="row toolbar">
      <span className="value-field grows">
        <input
          ref={input}
          type="text"
          aria-label={label}
          readOnly
          value={text}
          onFocus={({ target }) => target.select()}
        />
      </span>
      <Button label={isCopied ? 'Copied' : 'Copy'} icon={isCopied ? Check : Copy} className="primary" onClick={copy} />
    </div>
  );
}

const PURPOSES = [
  ['view', 'This view'],
  ['exercise', 'Exercise'],
  ['present', 'Presentation'],
  ['embed', 'Course page'],
] as const;
type Purpose = (typeof PURPOSES)[number][0];

const NOTES: Record<Purpose, string> = {
  view: 'The link holds the whole problem and opens this same view.',
  exercise: 'The link opens the problem as an exercise, with the answers hidden, and marks the student’s drawing.',
  present:
    'The link opens the problem for presenting, at the step now shown. A finished drawing starts from the beginning.',
  embed: 'Paste this into a web page. Readers can step through the construction and move its sliders.',
};

export const exerciseLink = (file: ProblemFile, reverse?: boolean): string =>
  addressWith(`p=${packProblem(withoutAnswers(file), { reverse })}&mode=practise`);

function textFor(purpose: Purpose): string {
  const [{ file }, view] = [editor.state, currentView()];
  if (purpose === 'view') return addressWith(`p=${packProblem(file, view)}`);
  if (purpose === 'exercise') return exerciseLink(file, view.reverse);
  const address = `p=${packProblem(file, { ...view, step: undefined })}`;
  const step = view.step === undefined ? '' : `&step=${view.step + 1}`;
  if (purpose === 'present') return addressWith(`${address}&mode=present${step}`);
  const [source, title] = [addressWith(`${address}&embed${step}`), file.title || 'Varignon'].map(escapeXml);
  return `<iframe src="${source}" title="${title}" width="100%" height="600" style="border:0" allowfullscreen></iframe>`;
}

export function Share(): ReactNode {
  const [purpose, setPurpose] = useState<Purpose>(useApp.getState().mode === 'present' ? 'present' : 'view');
  return (
    <Dialog title="Share">
      <div className="row toolbar">
        <Choice label="Share as" options={PURPOSES} value={purpose} onChange={setPurpose} />
      </div>
      <CopyField label="Link" text={textFor(purpose)} />
      <p className="note">{NOTES[purpose]} Nothing is uploaded.</p>
      {Object.values(editor.state.file.pictures ?? {}).some(Boolean) && (
        <p className="note">The book’s picture is left out of links. Save the problem as a file to keep it.</p>
      )}
      <div className="row toolbar">
        <Button label="Save as a file" icon={Download} onClick={() => saveFile()} />
        <Button label="Add to a lecture" icon={ListOrdered} onClick={showDialog('lectures')} />
      </div>
    </Dialog>
  );
}
