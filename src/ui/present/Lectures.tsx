import { Download, Play } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import * as z from 'zod/mini';
import { blankLecture, type Lecture, readLecture } from '../../storage/lecture';
import { withoutPictures } from '../../storage/link';
import { packLecture } from '../../storage/packing';
import { StoredRecords } from '../../storage/records';
import { Button, Dialog } from '../controls';
import { AddProblem, ProblemList } from '../files/ProblemList';
import { Menu } from '../inputs';
import { keptTexts, useKept } from '../kept';
import { download, fileNameOf, openSlide } from '../opening';
import { ValueField } from '../panel/ValueField';
import { Handout } from '../sharing/Handout';
import { useApp } from '../store';
import { setFullScreen } from './talk';

const lectures = new StoredRecords(keptTexts, 'varignon.lecture.', z.pipe(z.unknown(), z.transform(readLecture)));

const newId = (): string => Date.now().toString(36);

/** The lecture being given, which a link may have brought, or else the newest one kept. */
function firstShown(): { id: string; lecture: Lecture } {
  const given = useApp.getState().talk?.lecture;
  const isGiven = (id: string): boolean => JSON.stringify(lectures.get(id)) === JSON.stringify(given);
  const id = lectures.ids().findLast((each) => (given ? isGiven(each) : lectures.get(each))) ?? newId();
  return { id, lecture: given ?? lectures.get(id) ?? blankLecture() };
}

const presentFrom = (lecture: Lecture, slide: number) => (): void => {
  openSlide(lecture, slide);
  setFullScreen(true);
};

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
      <div className="row toolbar list-name">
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
      <ProblemList problems={problems} onChange={(problems) => change({ problems })}>
        {(title, index) => (
          <button type="button" className="grows" title="Present from here" onClick={presentFrom(lecture, index)}>
            {title}
          </button>
        )}
      </ProblemList>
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
