import { Konva } from 'konva/lib/Global';
import { useRef } from 'react';
import { useApp } from './store';
import { useRested } from './useRested';
import type { ViewModel } from './view-model';

/** Nobody reads figures that change more often than this, and a slow machine needs most frames for the diagrams. */
const BEAT = { ms: 100, frames: 5 };

/** What must never wait: the verdict, and which things there are. */
const gistOf = ({ analysis, solution, advice, behind, scene, steps }: ViewModel): string =>
  String([
    [analysis.status, analysis.solutions.length, analysis.messages.map(({ code }) => code)],
    [solution?.agree, analysis.range?.agree, analysis.standing?.agree, analysis.standing?.holds],
    [Boolean(advice), behind, scene.sheet, steps.length, scene.problem.forces.map(({ id }) => id)],
  ]);

/**
 * The model for all but the diagrams. While a handle is being pulled it takes up the live one at each beat, and is
 * `trailing`, which the page has to show, until the pointer rests.
 */
export function useFollowingView(live: ViewModel): { model: ViewModel; trailing: boolean } {
  const pulled = useApp(({ dragging, mode }) => dragging && mode === 'build') && Konva.isDragging();
  const restedAt = useRested(live, pulled);
  const shown = useRef({ model: live, gist: '', beat: 0, missed: 0, trailing: false }).current;
  const [gist, now] = [pulled ? gistOf(live) : '', performance.now()];
  const isDue = gist !== shown.gist || (now - shown.beat >= BEAT.ms && shown.missed + 1 >= BEAT.frames);
  if (!pulled || restedAt === live) Object.assign(shown, { model: live, gist, trailing: false });
  else if (isDue) Object.assign(shown, { model: live, gist, beat: now, missed: 0 });
  else if (shown.model !== live) Object.assign(shown, { missed: shown.missed + 1, trailing: true });
  const { model, trailing } = shown;
  return { model, trailing };
}
