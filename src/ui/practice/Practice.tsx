import { Download, GraduationCap, Link, RefreshCw } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { COURSE, variantOf } from '../../practice/course';
import { fingerprint } from '../../practice/progress';
import { markedPage } from '../../practice/report';
import { asSetProblem, blankSet } from '../../practice/sets/problem-set';
import { variableGivens, variedFile } from '../../practice/vary';
import type { ProblemFile } from '../../problem/schema';
import type { Level } from '../../storage/link';
import { setAddress } from '../address';
import { Button, Choice, Dialog } from '../controls';
import { download, fileNameOf, setMode, titleOf } from '../opening';
import { Handout } from '../sharing/Handout';
import { exerciseFragment } from '../sharing/Share';
import { update, useApp, useEditor } from '../store';
import { BarButton } from '../TopBar';
import { useAppFields } from '../useAppFields';
import { Course, newSeed, startExercise } from './Course';
import { Exercise } from './Exercise';
import { LEVEL_NAMES } from './levels';
import { type OpenExercise, progress, startAgain } from './open-exercise';
import { SetPage } from './sets/SetPage';
import '../styles/practice.css';

interface SingleProps {
  file: ProblemFile;
  reverse: boolean;
  /** Opens it with other numbers, if it has any to change. */
  renew?: () => void;
  /** The next exercise of the course. */
  following?: string;
}

function chooseLevel(level: Level): void {
  update({ level });
  setAddress();
}

/** Work that was begun with the cards opens with them. */
function useLevel(file: ProblemFile, reverse: boolean): Level {
  const isBegun = (level: Level): boolean =>
    Object.keys(progress.attempt(fingerprint(file, reverse, level))).length > 0;
  const usual = useMemo(() => (isBegun('cards') && !isBegun('drawing') ? 'cards' : 'drawing'), [file, reverse]);
  return useApp(({ level }) => level) ?? usual;
}

function saveMarked({ lesson, attempt }: OpenExercise, reverse: boolean): void {
  const set = { ...blankSet(), level: lesson.level, spread: 0, problems: [asSetProblem(lesson.file, reverse)] };
  const page = markedPage({ varignonHandIn: 1, student: '', set, attempts: [attempt] }, [lesson]);
  download(`${fileNameOf(lesson.file.title)}-marked.html`, page, 'text/html');
}

function Single({ file, reverse, renew, following }: SingleProps): ReactNode {
  const [level, embedded, [sharing, setSharing]] = [
    useLevel(file, reverse),
    useApp((state) => state.embedded),
    useState(false),
  ];
  const controls = (
    <>
      <Choice label="Level" options={LEVEL_NAMES} value={level} onChange={chooseLevel} room={1} />
      {!embedded && (
        <BarButton label="Share" icon={Link} hint="A link to this exercise" onClick={() => setSharing(true)} />
      )}
    </>
  );
  const after = (exercise: OpenExercise): ReactNode => (
    <>
      {following && !embedded && (
        <Button label="Next exercise" className="primary" onClick={() => startExercise(following)} />
      )}
      {renew && <Button label="Start again with new numbers" icon={RefreshCw} onClick={renew} />}
      <Button label={renew ? 'Same numbers again' : 'Start again'} onClick={startAgain} />
      <Button label="Save marked attempt" icon={Download} onClick={() => saveMarked(exercise, reverse)} />
    </>
  );
  const back = !embedded && (
    <BarButton label="Course" icon={GraduationCap} hint="All the exercises" onClick={() => setMode('practise')} />
  );
  return (
    <>
      <Exercise {...{ file, reverse, level, back, controls, after }} />
      {sharing && (
        <Dialog title="Share this exercise" onClose={() => setSharing(false)}>
          <Handout label="Link" name={titleOf(file)} fragment={`${exerciseFragment(file, reverse)}&level=${level}`} />
          <p className="note">The link opens these same numbers, without your work or the answers.</p>
        </Dialog>
      )}
    </>
  );
}

function Own({ seed }: { seed?: number }): ReactNode {
  const [given, reverse] = [useEditor(({ file }) => file), useApp((state) => state.reverse)];
  const file = useMemo(
    () => (seed === undefined ? given : variedFile(given, seed, blankSet().spread, reverse)),
    [given, seed, reverse],
  );
  const renew = variableGivens(given).length ? () => setMode('practise', { of: 'own', seed: newSeed() }) : undefined;
  return <Single {...{ file, reverse, renew }} />;
}

function OfCourse({ id, seed }: { id: string; seed: number }): ReactNode {
  const index = COURSE.findIndex((each) => each.id === id);
  const file = useMemo(() => {
    const listed = COURSE[index];
    if (listed) progress.note(listed.id, seed);
    return listed && variantOf(listed, seed);
  }, [index, seed]);
  if (!file) return <Course remark={`The course has no exercise called “${id}”. Pick one of these.`} />;
  return <Single file={file} reverse={false} renew={() => startExercise(id, true)} following={COURSE[index + 1]?.id} />;
}

export default function Practice(): ReactNode {
  const { exercise } = useAppFields('exercise');
  if (exercise?.of === 'own') return <Own {...exercise} />;
  if (exercise?.of === 'course') return <OfCourse {...exercise} />;
  return exercise ? <SetPage key={exercise.packed} {...exercise} /> : <Course />;
}
