import type { Level } from '../storage/link';
import { packing } from './late-parts';
import { type Exercise, editor, useApp } from './store';

/** The part of the address that names the open problem. */
let place = '';

export const currentPlace = (): string => place;

function practising(exercise: Exercise | undefined, level?: Level): string {
  if (!exercise) return 'course';
  if (exercise.of === 'set')
    return `set=${exercise.packed}${exercise.index === undefined ? '' : `&number=${exercise.index + 1}`}`;
  const named = exercise.of === 'course' ? [`exercise=${exercise.id}`] : [place, 'mode=practise'];
  return [...named, exercise.seed !== undefined && `seed=${exercise.seed}`, level && `level=${level}`]
    .filter(Boolean)
    .join('&');
}

function fragmentNow(): string {
  const { mode, exercise, level, talk, byHand } = useApp.getState();
  if (talk && packing) return `lecture=${packing.packLecture(talk.lecture)}&slide=${talk.slide + 1}`;
  if (mode === 'practise') return practising(exercise, level);
  const hand = byHand ? 'hand=on' : editor.state.file.strokes && 'hand=off';
  return [place, mode === 'build' ? hand : `mode=${mode}`].filter(Boolean).join('&');
}

/** Keeps the address such that a reload comes back to the same thing. An embedded view keeps the one it was given. */
export function setAddress(problem = place): void {
  place = problem;
  const fragment = fragmentNow();
  if (!useApp.getState().embedded)
    history.replaceState(null, '', fragment ? `#${fragment}` : location.pathname + location.search);
}
