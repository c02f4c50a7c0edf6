import type { ReactNode } from 'react';
import { arrowNamed, workOn } from '../../practice/attempt';
import { typedArrow } from '../../practice/guide';
import { place } from '../../practice/instruments';
import { sidesOf } from '../../practice/tasks';
import { HandBar, type Scale } from '../instruments/HandBar';
import { Rack } from '../instruments/Rack';
import { changeHand, type OpenExercise, takeUp, undoStroke, work } from './open-exercise';

const CENTIMETRES: Scale = { label: 'Length', unit: 'cm', kind: 'number', most: 1000 };

export const canDraw = ({ task, attempt, reviewing }: OpenExercise): boolean =>
  task.kind === 'polygon' && !reviewing && workOn(attempt, task.key).scale !== undefined;

export function Instruments({ exercise }: { exercise: OpenExercise }): ReactNode {
  const inHand = canDraw(exercise) ? exercise.hand.instrument : undefined;
  return <Rack inHand={inHand} takeUp={takeUp} commands={{ z: undoStroke }} />;
}

export function InHand({ exercise }: { exercise: OpenExercise }): ReactNode {
  const { lesson, task, hand, attempt, past } = exercise;
  if (!canDraw(exercise)) return null;
  const own = workOn(attempt, task.key);
  const arrow = hand.instrument === 'arrow' ? typedArrow(own, hand) : undefined;
  return (
    <HandBar
      file={lesson.file}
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
