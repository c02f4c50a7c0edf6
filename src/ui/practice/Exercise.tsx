import { Undo2 } from 'lucide-react';
import { type ReactNode, useLayoutEffect, useMemo } from 'react';
import { forceInks } from '../../figure/palette';
import { lessonsOf } from '../../practice/lesson';
import { fingerprint } from '../../practice/progress';
import { barNames } from '../../problem/bar-names';
import type { ProblemFile } from '../../problem/schema';
import type { Level } from '../../storage/link';
import { Button } from '../controls';
import { titleOf } from '../opening';
import { BarsContext, InkContext } from '../Sentence';
import { TopBar } from '../TopBar';
import { Course } from './Course';
import { InHand, Instruments } from './Instruments';
import { beginExercise, type OpenExercise, undoStroke, useOpenExercise } from './open-exercise';
import { Sheets } from './Sheets';
import { Tutor } from './Tutor';

interface ExerciseProps {
  file: ProblemFile;
  reverse: boolean;
  level: Level;
  /** Keeps this attempt apart from others at the same problem. */
  owner?: string;
  /** For the top bar, before and after the title. */
  back: ReactNode;
  controls?: ReactNode;
  /** What may be done once it is marked. */
  after: (exercise: OpenExercise) => ReactNode;
}

export function Exercise({ file, reverse, level, owner = '', back, controls, after }: ExerciseProps): ReactNode {
  const key = useMemo(() => owner + fingerprint(file, reverse, level), [owner, file, reverse, level]);
  const lessons = useMemo(() => lessonsOf(file, level, reverse), [file, level, reverse]);
  const exercise = useOpenExercise();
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
            {back}
            <h1>{title}</h1>
            <Button label="Undo" icon={Undo2} bare disabled={exercise.past.length === 0} onClick={undoStroke} />
            {controls}
          </TopBar>
          <Instruments exercise={exercise} />
          <main>
            <Sheets exercise={exercise} />
            <InHand exercise={exercise} />
          </main>
          <Tutor exercise={exercise} after={exercise.reviewing && after(exercise)} />
        </div>
      </BarsContext>
    </InkContext>
  );
}
