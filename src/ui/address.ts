import { packing } from './late-parts';
import { editor, useApp } from './store';

/** The part of the address that names the open problem. */
let place = '';

export const currentPlace = (): string => place;

function fragmentNow(): string {
  const { mode, exercise, talk, byHand } = useApp.getState();
  if (talk && packing) return `lecture=${packing.packLecture(talk.lecture)}&slide=${talk.slide + 1}`;
  if (mode === 'practise' && exercise !== 'own')
    return exercise ? `exercise=${exercise.id}&seed=${exercise.seed}` : 'course';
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
