import { Download, ListChecks } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import * as z from 'zod/mini';
import { lessonsOf } from '../../../practice/lesson';
import { closestLesson } from '../../../practice/marking';
import { fingerprint } from '../../../practice/progress';
import { hashOf } from '../../../practice/random';
import { markedPage } from '../../../practice/report';
import { percent, scoreOf } from '../../../practice/score';
import { type ProblemSet, problemFor, readSet, setKey, studentKey } from '../../../practice/sets/problem-set';
import { ProblemError } from '../../../problem/errors';
import { unpack } from '../../../storage/packing';
import { StoredRecords } from '../../../storage/records';
import { Button } from '../../controls';
import { Thumbnail } from '../../Gallery';
import { LabelledField } from '../../inputs';
import { keptTexts } from '../../kept';
import { download, fileNameOf, setMode, titleOf } from '../../opening';
import { BarButton, TopBar } from '../../TopBar';
import { Course } from '../Course';
import { Exercise } from '../Exercise';
import { firstUnchecked, progress } from '../open-exercise';

/** Who is working on each set in this browser. */
const students = new StoredRecords(keptTexts, 'varignon.student.', z.object({ name: z.string(), at: z.number() }));

interface Working {
  set: ProblemSet;
  student: string;
  open: (index?: number) => void;
}

/** Two students may be given the same numbers, and use the same computer. */
const ownerOf = ({ set, student }: Working): string => `${setKey(set)}-${hashOf(studentKey(student)).toString(36)}-`;

function Problem({ index, ...working }: Working & { index: number }): ReactNode {
  const { set, student, open } = working;
  const { file, view } = useMemo(() => problemFor(set, index, student), [set, index, student]);
  const isLast = index + 1 === set.problems.length;
  return (
    <Exercise
      file={file}
      reverse={view.reverse ?? false}
      level={set.level}
      owner={ownerOf(working)}
      back={<BarButton label="All problems" icon={ListChecks} onClick={() => open()} />}
      after={() => (
        <Button
          label={isLast ? 'Go on to hand in' : 'Next problem'}
          className="primary"
          onClick={() => open(isLast ? undefined : index + 1)}
        />
      )}
    />
  );
}

function Problems({ rename, ...working }: Working & { rename: () => void }): ReactNode {
  const { set, student, open } = working;
  const works = useMemo(
    () =>
      set.problems.map((_, index) => {
        const {
          file,
          view: { reverse = false },
        } = problemFor(set, index, student);
        const attempt = progress.attempt(ownerOf(working) + fingerprint(file, reverse, set.level));
        return { file, attempt, lesson: closestLesson(lessonsOf(file, set.level, reverse), attempt) };
      }),
    [set, student],
  );
  const handIn = (): void => {
    const page = markedPage(
      { varignonHandIn: 1, student, set, attempts: works.map(({ attempt }) => attempt) },
      works.map(({ lesson }) => lesson),
    );
    download(`${fileNameOf(`${student} ${set.title}`)}.html`, page, 'text/html');
  };
  return (
    <>
      <p className="lead">{student}, these are your problems. The first check of each task counts.</p>
      <section>
        <div className="cards">
          {works.map(({ file, attempt, lesson }, index) => (
            <button key={index} type="button" className="card" onClick={() => open(index)}>
              <Thumbnail file={file} unsolved />
              {index + 1}. {titleOf(file)}
              <span className="note">
                {lesson && !firstUnchecked(lesson, attempt)
                  ? `Finished: ${percent(scoreOf(lesson, attempt))}`
                  : Object.keys(attempt).length
                    ? 'Begun'
                    : 'Not tried yet'}
              </span>
            </button>
          ))}
        </div>
      </section>
      <div className="row whole">
        <Button label="Save my work to hand in" icon={Download} className="primary" onClick={handIn} />
        <Button label="I am someone else" onClick={rename} />
        <span className="note">It saves one file. Send that to your lecturer.</span>
      </div>
    </>
  );
}

function Naming({ onName }: { onName: (name: string) => void }): ReactNode {
  const [name, setName] = useState('');
  const begin = (): void => void (name.trim() && onName(name.trim()));
  return (
    <>
      <p className="lead">Give your name or student number as your lecturer knows it. Your numbers follow from it.</p>
      <div className="row whole">
        <LabelledField label="Your name" unit="" maxLength={80} value={name} onText={setName} onEnter={begin} />
        <Button label="Begin" className="primary" disabled={!name.trim()} onClick={begin} />
      </div>
    </>
  );
}

function Opened({ set, index, open }: Omit<Working, 'student'> & { index?: number }): ReactNode {
  const [student, setStudent] = useState(() => students.get(setKey(set))?.name);
  const title = set.title || 'Set problems';
  const onName = (name: string): void => {
    students.put(setKey(set), { name, at: Date.now() });
    setStudent(name);
  };
  if (student && index !== undefined && index < set.problems.length)
    return <Problem {...{ set, student, index, open }} />;
  return (
    <>
      <TopBar title={title}>
        <h1>{title}</h1>
      </TopBar>
      <main className="course">
        {student ? (
          <Problems {...{ set, student, open }} rename={() => setStudent(undefined)} />
        ) : (
          <Naming onName={onName} />
        )}
      </main>
    </>
  );
}

/** A lecturer's set, as a student opens it. */
export function SetPage({ packed, index }: { packed: string; index?: number }): ReactNode {
  const set = useMemo(() => {
    try {
      return readSet(unpack(packed));
    } catch (error) {
      if (error instanceof ProblemError) return error;
      throw error;
    }
  }, [packed]);
  if (set instanceof ProblemError) return <Course remark={set.faults[0]?.text} />;
  return <Opened set={set} index={index} open={(index) => setMode('practise', { of: 'set', packed, index })} />;
}
