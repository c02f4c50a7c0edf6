import { type ReactNode, useEffect, useRef } from 'react';
import { angleOf, distance, midpoint, type ScreenVec, sub } from '../../../geometry/vec';
import { parallelsInto } from '../../figure/parallels';
import { shown } from '../canvas/shown';
import { STEP_DRAWING_MS } from '../playback';
import { update } from '../store';

const SLIDE_MS = 900;
const MOST_RULERS = 4;

function placed(element: HTMLElement, [from, to]: [ScreenVec, ScreenVec], angle: number): Keyframe {
  const [{ left, bottom }, { x, y }] = [element.getBoundingClientRect(), midpoint(from, to)];
  return {
    left: `${left + x}px`,
    top: `${bottom - y}px`,
    width: `${distance(from, to) + 60}px`,
    rotate: `${-angle}deg`,
  };
}

function slideRulers(stage: HTMLElement): number {
  const [space, force] = [shown.get('space'), shown.get('force')];
  if (!space?.element.offsetParent || !force?.element.offsetParent) return 0;
  const trips = [
    { from: space, to: force },
    { from: force, to: space },
  ].flatMap((trip) => parallelsInto(trip.to.picture, trip.from.picture).map((parallel) => ({ ...trip, ...parallel })));
  for (const { from, to, source, target, ink } of trips.slice(0, MOST_RULERS)) {
    const ruler = stage.appendChild(Object.assign(document.createElement('div'), { className: 'sliding-ruler' }));
    ruler.style.color = `var(--${ink})`;
    const angle = angleOf(sub(target[1], target[0])) % 180;
    const [start, end] = [placed(from.element, source, angle), placed(to.element, target, angle)];
    const duration = SLIDE_MS + STEP_DRAWING_MS;
    const frames = [
      { ...start, opacity: 0 },
      { ...start, opacity: 1, offset: 0.1, easing: 'ease-in-out' },
      { ...end, opacity: 1, offset: SLIDE_MS / duration },
      { ...end, opacity: 0 },
    ];
    ruler.animate(frames, duration).onfinish = () => ruler.remove();
  }
  return trips.length;
}

/** Carries each line of a step across from its parallel in the other diagram, and only then lets the pen draw it. */
export function SlidingRuler({ trigger }: { trigger?: number }): ReactNode {
  const stage = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = stage.current;
    if (trigger === undefined || !element) return;
    if (slideRulers(element)) update({ stepBegan: performance.now() + SLIDE_MS });
    return () => element.replaceChildren();
  }, [trigger]);
  return <div ref={stage} aria-hidden />;
}
