import { type ReactNode, useEffect, useRef } from 'react';
import { vec } from '../../../geometry/vec';
import { toPixels, toWorld, type WorldVec } from '../../figure/camera';
import { type Shown, shown } from '../canvas/shown';
import { useApp } from '../store';
import { useListener } from '../useListener';
import { changeInk, type InkStroke, problemInked, useInk } from './strokes';
import { useShownDiagrams } from './useShownDiagrams';

function placeOf({ element, view }: Shown, { clientX, clientY }: PointerEvent): WorldVec {
  const { left, bottom } = element.getBoundingClientRect();
  return toWorld(view, vec(clientX - left, bottom - clientY));
}

function pathOf({ element, view }: Shown, points: WorldVec[]): string {
  const { left, bottom } = element.getBoundingClientRect();
  const places = points.map((point) => toPixels(view, point)).map(({ x, y }) => `${left + x} ${bottom - y}`);
  // The first place is there twice, so that a tap leaves a dot.
  return `M${places[0]}L${places.join('L')}`;
}

/** Takes presses on the diagrams before they can pan a view or move a handle. */
function Nib({ sheet }: { sheet?: string }): null {
  const live = useRef<{ pointer: number; stroke: InkStroke }>(undefined);
  const press = (event: PointerEvent): void => {
    const [diagram, pressed] = [...shown].find(([, { element }]) => element === event.target) ?? [];
    if (!diagram || !pressed || event.button !== 0) return;
    event.stopPropagation();
    // A second finger, or the side of the hand, draws nothing.
    if (!event.isPrimary) return;
    const stroke = { problem: problemInked(), sheet, diagram, points: [placeOf(pressed, event)] };
    pressed.element.setPointerCapture(event.pointerId);
    live.current = { pointer: event.pointerId, stroke };
    changeInk((strokes) => [...strokes, stroke]);
  };
  const move = (event: PointerEvent): void => {
    // Nothing lights up under the pen.
    if ([...shown.values()].some(({ element }) => element === event.target)) event.stopPropagation();
    const { current } = live;
    const diagram = current && shown.get(current.stroke.diagram);
    if (!diagram || current.pointer !== event.pointerId) return;
    const passed = event.getCoalescedEvents?.() ?? [];
    const [before, added] = [current.stroke, (passed.length ? passed : [event]).map((each) => placeOf(diagram, each))];
    current.stroke = { ...before, points: [...before.points, ...added] };
    changeInk((strokes) => strokes.map((stroke) => (stroke === before ? current.stroke : stroke)));
  };
  const lift = ({ pointerId }: PointerEvent): void => {
    if (live.current?.pointer === pointerId) live.current = undefined;
  };
  useListener('pointerdown', press, true);
  useListener('pointermove', move, true);
  useListener('pointerup', lift, true);
  useListener('pointercancel', lift, true);
  return null;
}

/** What the lecturer has drawn over the diagrams. It lasts as long as the talk. */
export function Ink({ drawing, sheet }: { drawing: boolean; sheet?: string }): ReactNode {
  const [strokes, diagrams, problem] = [useInk(), useShownDiagrams(), useApp(problemInked)];
  const lecture = useApp(({ talk }) => talk?.lecture);
  useEffect(() => () => changeInk(() => []), [lecture]);
  return (
    <>
      {drawing && <Nib sheet={sheet} />}
      <svg className="ink" aria-hidden>
        {strokes.map((stroke, i) => {
          const diagram = diagrams.get(stroke.diagram);
          const shows = stroke.problem === problem && stroke.sheet === sheet && diagram?.element.offsetParent;
          return shows && <path key={i} d={pathOf(diagram, stroke.points)} />;
        })}
      </svg>
    </>
  );
}
