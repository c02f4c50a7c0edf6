import { ArrowDown, ArrowUp, Download, Play, Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import * as z from 'zod/mini';
import { chapters } from '../../examples';
import { blankLecture, type Lecture, readLecture } from '../../storage/lecture';
import { type SharedProblem, withoutPictures } from '../../storage/link';
import { packLecture } from '../../storage/packing';
import { StoredRecords } from '../../storage/records';
import { savedProblems } from '../autosave';
import { Button, Dialog } from '../controls';
import { Menu } from '../inputs';
import { keptTexts, useKept } from '../kept';
import { download, fileNameOf, openSlide, titleOf } from '../opening';
import { ValueField } from '../panel/ValueField';
import { Handout } from '../sharing/Handout';
import { currentView, editor, useApp } from '../store';
import { setFullScreen } from './talk';
import '../styles/present.css';

const lectures = new StoredRecords(keptTexts, 'varignon.lecture.', z.pipe(z.unknown(), z.transform(readLecture)));

const newId = (): string => Date.now().toString(36);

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
                {titleOf(file)}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
    </div>
  );
}

const presentFrom = (lecture: Lecture, slide: number) => (): void => {
  openSlide(lecture, slide);
  setFullScreen(true);
};

function Slides({ lecture, onChange }: { lecture: Lecture; onChange: (problems: SharedProblem[]) => void }): ReactNode {
  return (
    <ol className="lecture">
      {lecture.problems.map((problem, index, all) => {
        const [title, rest] = [titleOf(problem.file), all.toSpliced(index, 1)];
        const moveTo = (place: number) => ({
          disabled: !all[place],
          onClick: () => onChange(rest.toSpliced(place, 0, problem)),
        });
        return (
          <li key={index} className="row">
            <button type="button" className="grows" title="Present from here" onClick={presentFrom(lecture, index)}>
              {index + 1}. {title}
            </button>
            <Button label={`Move ${title} up`} icon={ArrowUp} bare {...moveTo(index - 1)} />
            <Button label={`Move ${title} down`} icon={ArrowDown} bare {...moveTo(index + 1)} />
            <Button label={`Remove ${title}`} icon={Trash2} bare onClick={() => onChange(rest)} />
          </li>
        );
      })}
    </ol>
  );
}

export default function Lectures(): ReactNode {
  const [{ id, lecture }, show] = useState(firstShown);
  const kept = useKept(({ trouble }) => !trouble);
  const { problems } = lecture;
  const change = (part: Partial<Lecture>): undefined => {
    const next = { ...lecture, ...part };
    if (next.problems.length || next.title) lectures.put(id, next);
    else lectures.remove(id);
    show({ id, lecture: next });
  };
  const others = lectures
    .ids()
    .filter((each) => each !== id)
    .map((each) => [each, lectures.get(each)?.title || 'Untitled lecture'] as const);
  const showOther = (other: string): void =>
    show({ id: lectures.get(other) ? other : newId(), lecture: lectures.get(other) ?? blankLecture() });
  const save = (): void =>
    download(`${fileNameOf(lecture.title || 'lecture')}.json`, JSON.stringify(lecture, null, 1), 'application/json');
  return (
    <Dialog title="Lectures">
      <div className="row toolbar lecture-name">
        <ValueField
          label="Title of the lecture"
          placeholder="Title of the lecture"
          value={lecture.title}
          onCommit={(title) => change({ title })}
        />
        <Menu
          aria-label="Other lectures"
          value=""
          options={[['', 'Other lectures…'], ...others, ['new', 'New lecture']]}
          onPick={showOther}
        />
      </div>
      <Slides lecture={lecture} onChange={(problems) => change({ problems })} />
      <AddProblem
        add={({ file, view }) => change({ problems: [...problems, { file: withoutPictures(file), view }] })}
      />
      {problems.length > 0 && (
        <>
          <div className="row toolbar">
            <Button label="Present the lecture" icon={Play} className="primary" onClick={presentFrom(lecture, 0)} />
            <Button label="Save the lecture as a file" icon={Download} onClick={save} />
          </div>
          <Handout
            label="Link to the lecture"
            name={lecture.title || 'lecture'}
            fragment={`lecture=${packLecture(lecture)}`}
          />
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
