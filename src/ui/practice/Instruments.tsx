import type { ReactNode } from 'react';
import { arrowNamed, workOn } from '../../practice/attempt';
import { typedArrow } from '../../practice/guide';
import { place } from '../../practice/instruments';
import { howTo } from '../../practice/space/wording';
import { type MotionTask, sidesOf } from '../../practice/tasks';
import { forceName, say } from '../../text';
import { HandBar, type Scale } from '../instruments/HandBar';
import { Rack } from '../instruments/Rack';
import { changeHand, type OpenExercise, takeUp, undoStroke, work } from './open-exercise';

const CENTIMETRES: Scale = { label: 'Length', unit: 'cm', kind: 'number', most: 1000 };

export function canDraw({ lesson, task, attempt, reviewing }: OpenExercise): boolean {
  if (task.kind === 'polygon') return !reviewing && workOn(attempt, task.key).scale !== undefined;
  // A length that is asked may have to be measured off the figure.
  return !reviewing && lesson.level === 'drawing' && (task.kind !== 'reading' || task.machine === undefined);
}

export function Instruments({ exercise }: { exercise: OpenExercise }): ReactNode {
  const inHand = canDraw(exercise) ? exercise.hand.instrument : undefined;
  return <Rack inHand={inHand} takeUp={takeUp} commands={{ z: undoStroke }} />;
}

/** Where surfaces lie close, the student can say which one an arrow is for. */
const siteChips = ({ sites }: MotionTask) =>
  sites.length < 2
    ? []
    : [
        { label: ['at the nearest'], drawn: false },
        ...sites.map(({ force: { id, wrap } }) => ({
          name: id,
          label: say`at ${wrap?.name ?? forceName(id)}`,
          drawn: false,
        })),
      ];

export function InHand({ exercise }: { exercise: OpenExercise }): ReactNode {
  const { lesson, task, hand, attempt, past } = exercise;
  if (!canDraw(exercise)) return null;
  const { file, problem } = lesson;
  if (task.kind !== 'polygon')
    return (
      <HandBar
        file={file}
        hand={hand}
        forces={task.kind === 'motion' && hand.instrument === 'arrow' ? siteChips(task) : []}
        radius={{ label: 'Radius', unit: problem.units.length, kind: 'length' }}
        says={howTo(task, hand)}
        turn={`${task.key} ${past.length}`}
        change={changeHand}
      />
    );
  const own = workOn(attempt, task.key);
  const arrow = hand.instrument === 'arrow' ? typedArrow(own, hand) : undefined;
  return (
    <HandBar
      file={file}
      hand={hand}
      forces={sidesOf(task).map(({ name, label }) => ({ name, label, drawn: Boolean(arrowNamed(own, name)) }))}
      length={CENTIMETRES}
      remark={hand.instrument === 'ruler' ? ['Then enter your answers.'] : undefined}
      turn={past.length}
      change={changeHand}
      layOff={arrow && (() => work((now, sought) => place(now, arrow, sought)))}
    />
  );
}
