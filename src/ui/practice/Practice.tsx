import { GraduationCap, Link, Undo2 } from 'lucide-react';
import { type ReactNode, useLayoutEffect, useMemo, useState } from 'react';
import { forceInks } from '../../figure/palette';
import { COURSE, variantOf } from '../../practice/course';
import { lessonsOf } from '../../practice/lesson';
import { fingerprint } from '../../practice/progress';
import { barNames } from '../../problem/bar-names';
import type { ProblemFile } from '../../problem/schema';
import { withoutAnswers } from '../../storage/link';
import { Button, Dialog } from '../controls';
import { setMode, titleOf } from '../opening';
import { BarsContext, InkContext } from '../Sentence';
import { Handout } from '../sharing/Handout';
import { exerciseFragment } from '../sharing/Share';
import { useEditor } from '../store';
import { BarButton, TopBar } from '../TopBar';
import { useAppFields } from '../useAppFields';
import { Course } from './Course';
import { InHand, Instruments } from './Instruments';
import { beginExercise, progress, undoStroke, useOpenExercise } from './open-exercise';
import { Sheets } from './Sheets';
import { Tutor } from './Tutor';
import '../styles/practice.css';

function Exercise({ file, reverse }: { file: ProblemFile; reverse: boolean }): ReactNode {
  const key = useMemo(() => fingerprint(withoutAnswers(file), reverse), [file, reverse]);
  const lessons = useMemo(() => lessonsOf(file, reverse), [file, reverse]);
  const [exercise, [sharing, setSharing]] = [useOpenExercise(), useState(false)];
  useLayoutEffect(() => beginExercise(key, lessons), [key, lessons]);
  if (lessons.length === 0)
    return (
      <Course remark="This problem has no finished construction to practise. Complete it under Build, or pick an exercise." />
    );
  if (exercise?.key !== key) return null;
  const title = titleOf(file);
  return (
    <InkContext value={forceInks(exercise.lesson.problem)}>
      <BarsContext value={barNames(exercise.lesson.problem)}>
        <div className="app practice">
          <TopBar title={title}>
            <BarButton
              label="Course"
              icon={GraduationCap}
              hint="All the exercises"
              onClick={() => setMode('practise')}
            />
            <h1>{title}</h1>
            <Button label="Undo" icon={Undo2} bare disabled={exercise.past.length === 0} onClick={undoStroke} />
            <BarButton label="Share" icon={Link} hint="A link to this exercise" onClick={() => setSharing(true)} />
          </TopBar>
          <Instruments exercise={exercise} />
          <main>
            <Sheets exercise={exercise} />
            <InHand exercise={exercise} />
          </main>
          <Tutor exercise={exercise} />
        </div>
        {sharing && (
          <Dialog title="Share this exercise" onClose={() => setSharing(false)}>
            <Handout label="Link" name={titleOf(file)} fragment={exerciseFragment(file, reverse)} />
            <p className="note">The link opens these same numbers, without your work or the answers.</p>
          </Dialog>
        )}
      </BarsContext>
    </InkContext>
  );
}

export default function Practice(): ReactNode {
  const { exercise, reverse } = useAppFields('exercise', 'reverse');
  const own = useEditor(({ file }) => file);
  const variant = useMemo(() => {
    if (typeof exercise !== 'object') return undefined;
    const listed = COURSE.find(({ id }) => id === exercise.id);
    if (listed) progress.note(listed.id, exercise.seed);
    return listed && variantOf(listed, exercise.seed);
  }, [exercise]);
  if (exercise === 'own') return <Exercise file={own} reverse={reverse} />;
  if (variant) return <Exercise file={variant} reverse={false} />;
  return <Course remark={exercise && `The course has no exercise called “${exercise.id}”. Pick one of these.`} />;
}
