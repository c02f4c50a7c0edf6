import { Download, ListOrdered } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { escapeXml } from '../../figure/svg';
import type { ProblemFile } from '../../problem/schema';
import { withoutAnswers } from '../../storage/link';
import { packProblem } from '../../storage/packing';
import { Button, Choice, Dialog, showDialog } from '../controls';
import { Checkbox } from '../inputs';
import { saveFile } from '../opening';
import { currentView, editor, useApp } from '../store';
import { Handout } from './Handout';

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

export const exerciseFragment = (file: ProblemFile, reverse?: boolean): string =>
  `p=${packProblem(withoutAnswers(file), { reverse })}&mode=practise`;

function fragmentFor(purpose: Purpose, asExercise: boolean): string {
  const [{ file }, view] = [editor.state, currentView()];
  if (purpose === 'view') return `p=${packProblem(file, view)}`;
  if (purpose === 'exercise') return exerciseFragment(file, view.reverse);
  if (purpose === 'embed' && asExercise) return `${exerciseFragment(file, view.reverse)}&embed`;
  const step = view.step === undefined ? '' : `&step=${view.step + 1}`;
  return `p=${packProblem(file, { ...view, step: undefined })}&${purpose === 'present' ? 'mode=present' : 'embed'}${step}`;
}

function iframeOf(address: string): string {
  const [source, title] = [address, editor.state.file.title || 'Varignon'].map(escapeXml);
  return `<iframe src="${source}" title="${title}" width="100%" height="600" style="border:0" allowfullscreen></iframe>`;
}

export function Share(): ReactNode {
  const [purpose, setPurpose] = useState<Purpose>(useApp.getState().mode === 'present' ? 'present' : 'view');
  const [asExercise, setAsExercise] = useState(false);
  return (
    <Dialog title="Share">
      <div className="row toolbar">
        <Choice label="Share as" options={PURPOSES} value={purpose} onChange={setPurpose} />
      </div>
      {purpose === 'embed' && (
        <Checkbox label="As an exercise, with the answers hidden" checked={asExercise} onChange={setAsExercise} />
      )}
      <Handout
        label="Link"
        name={editor.state.file.title ?? ''}
        fragment={fragmentFor(purpose, asExercise)}
        wrap={purpose === 'embed' ? iframeOf : undefined}
      />
      <p className="note">{NOTES[purpose === 'embed' && asExercise ? 'exercise' : purpose]} Nothing is uploaded.</p>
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
