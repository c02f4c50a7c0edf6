import { ArrowDown, ArrowUp, Download, Play, Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import * as z from 'zod/mini';
import { chapters } from '../../examples';
import { blankLecture, type Lecture, packLecture, readLecture } from '../../storage/lecture';
import { type SharedProblem, withoutPictures } from '../../storage/link';
import { StoredRecords } from '../../storage/records';
import { addressWith } from '../address';
import { savedProblems } from '../autosave';
import { CopyField } from '../build/Share';
import { Button, Dialog } from '../controls';
import { download, fileNameOf, openSlide } from '../opening';
import { ValueField } from '../panel/ValueField';
import { currentView, editor, update, useApp } from '../store';
import { setFullScreen } from './talk';
import '../styles/present.css';

const lectures = new StoredRecords(
  () => localStorage,
  'varignon.lecture.',
  z.pipe(z.unknown(), z.transform(readLecture)),
);

const newId = (): string => Date.now().toString(36);
const titleOf = ({ title }: { title?: string }, otherwise: string): string => title || otherwise;

/** The lecture being given, which a link may have brought, or else the newest one kept. */
function firstShown(): { id: string; lecture: Lecture } {
  const given = useApp.getState().talk?.lecture;
  const isGiven = (id: string): boolean => JSON.stringify(lectures.get(id)) === JSON.stringify(given);
  const id = lectures.ids().findLast((each) => (given ? isGiven(each) : lectures.get(each))) ?? newId();
  return { id, lecture: given ?? lectures.get(id) ?? blankLecture() };
}

function AddProblem({ add }: { add: (problem: SharedProblem) => void }): ReactNode {
  const groups = useMemo(() => {
    const mine = savedProblems.list().flatMap(({ id, file }) => (file ? [{ id, file }] : []));
    return [{ title: 'My problems', examples: mine }, ...chapters()].filter(({ examples }) => examples.length);
  }, []);
  const addById = (id: string): void => {
    const chosen = groups.flatMap(({ examples }) => examples).find((each) => each.id === id);
    if (chosen) add({ file: chosen.file, view: {} });
  };
  return (
    <div className="row toolbar">
      <Button
        label="Add the open problem"
        icon={Plus}
        onClick={() => add({ file: editor.state.file, view: { ...currentView(), step: undefined } })}
      />
      <select
        className="grows"
        aria-label="Add another problem"
        value=""
        onChange={({ target }) => addById(target.value)}
      >
        <option value="">Add another…</option>
        {groups.map(({ title, examples }) => (
          <optgroup key={title} label={title}>
            {examples.map(({ id, file }) => (
              <option key={id} value={id}>
                {titleOf(file, 'Untitled problem')}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
    </div>
  );
}

export default function Lectures(): ReactNode {
  const [{ id, lecture }, show] = useState(firstShown);
  const [kept, setKept] = useState(true);
  const { problems } = lecture;
  const change = (part: Partial<Lecture>): undefined => {
    const next = { ...lecture, ...part };
    if (next.problems.length || next.title) setKept(!lectures.put(id, next));
    else lectures.remove(id);
    show({ id, lecture: next });
  };
  const move = (index: number, by: number) => (): void =>
    change({ problems: problems.toSpliced(index, 1).toSpliced(index + by, 0, ...problems.slice(index, index + 1)) });
  const present = (slide: number) => (): void => {
    openSlide(lecture, slide);
    setFullScreen(true);
  };
  const save = (): void =>
    download(`${fileNameOf(titleOf(lecture, 'lecture'))}.json`, JSON.stringify(lecture, null, 1), 'application/json');
  return (
    <Dialog title="Lectures" onClose={() => update({ dialog: undefined })}>
      <div className="row toolbar lecture-name">
        <ValueField
          label="Title of the lecture"
          placeholder="Title of the lecture"
          value={lecture.title}
          onCommit={(title) => change({ title })}
        />
        <select
          aria-label="Other lectures"
          value=""
          onChange={({ target: { value } }) =>
            show({ id: lectures.get(value) ? value : newId(), lecture: lectures.get(value) ?? blankLecture() })
          }
        >
          <option value="">Other lectures…</option>
          {lectures.ids().map(
            (each) =>
              each !== id && (
                <option key={each} value={each}>
                  {titleOf(lectures.get(each) ?? {}, 'Untitled lecture')}
                </option>
              ),
          )}
          <option value="new">New lecture</option>
        </select>
      </div>
      <ol className="lecture">
        {problems.map(({ file }, index) => {
          const title = titleOf(file, 'Untitled problem');
          return (
            <li key={index} className="row">
              <button type="button" className="grows" title="Present from here" onClick={present(index)}>
                {index + 1}. {title}
              </button>
              <Button label={`Move ${title} up`} icon={ArrowUp} bare disabled={index === 0} onClick={move(index, -1)} />
              <Button
                label={`Move ${title} down`}
                icon={ArrowDown}
                bare
                disabled={index === problems.length - 1}
                onClick={move(index, 1)}
              />
              <Button
                label={`Remove ${title}`}
                icon={Trash2}
                bare
                onClick={() => change({ problems: problems.toSpliced(index, 1) })}
              />
            </li>
          );
        })}
      </ol>
      <AddProblem
        add={(problem) => change({ problems: [...problems, { ...problem, file: withoutPictures(problem.file) }] })}
      />
      {problems.length > 0 && (
        <>
          <div className="row toolbar">
            <Button label="Present the lecture" icon={Play} className="primary" onClick={present(0)} />
            <Button label="Save the lecture as a file" icon={Download} onClick={save} />
          </div>
          <CopyField label="Link to the lecture" text={addressWith(`lecture=${packLecture(lecture)}`)} />
        </>
      )}
      <p className={kept ? 'note' : 'field-error'}>
        {kept
          ? 'Lectures are kept in this browser. The file and the link each hold every problem; drop the file on the page to give the lecture.'
          : 'This browser’s storage is full or blocked. Save the lecture as a file before you close the tab.'}
      </p>
    </Dialog>
  );
}
