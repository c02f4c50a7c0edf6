import type { LucideIcon } from 'lucide-react';
import {
  ChevronLeft,
  ChevronRight,
  Eraser,
  Eye,
  Fullscreen,
  Link,
  ListOrdered,
  LogOut,
  PenLine,
  SlidersHorizontal,
  Target,
  Undo2,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, showDialog } from '../controls';
import { type Actions, isTyping, isWithin, useKeys } from '../keys';
import { goToStep } from '../playback';
import { useApp } from '../store';
import { useAppFields } from '../useAppFields';
import { eraseInk, problemInked, undoStroke, useInk } from './strokes';
import { back, forward, goToSlide, leave, toggleFullScreen, toggleResults } from './talk';

export type Shows = Record<'sliders' | 'highlight' | 'pen' | 'blank', boolean>;

interface ControlsProps {
  /** Of steps. */
  count: number;
  shows: Shows;
  toggle: (key: keyof Shows) => () => void;
  /** Set while the motion is on show. */
  stopMotion?: () => void;
}

function actionsFor(event: KeyboardEvent, { count, shows, toggle, stopMotion }: ControlsProps): Actions {
  const { embedded } = useApp.getState();
  const [next, previous] = [() => forward(count), () => back(count)];
  const within = (selector: string): boolean => isWithin(event.target, selector);
  if (within('dialog')) return {};
  if (event.ctrlKey || event.metaKey) return shows.pen && !isTyping(event.target) ? { z: undoStroke } : {};
  // The page around an embedded view scrolls with these.
  const paging: Actions = embedded ? {} : { PageDown: next, PageUp: previous };
  if (isTyping(event.target)) return paging;
  const vertical = {
    ArrowDown: next,
    ArrowUp: previous,
    Home: () => goToStep(-1, count),
    End: () => goToStep(count, count),
  };
  return {
    ...paging,
    ...(!within('input') && { ArrowRight: next, ArrowLeft: previous, ...(!embedded && vertical) }),
    ...(!within('button') && !embedded && { ' ': event.shiftKey ? previous : next }),
    ']': () => goToSlide(1),
    '[': () => goToSlide(-1),
    r: toggleResults,
    s: toggle('sliders'),
    h: toggle('highlight'),
    ...(!embedded && { p: toggle('pen'), z: undoStroke, e: eraseInk }),
    b: toggle('blank'),
    '.': toggle('blank'),
    f: toggleFullScreen,
    Escape: stopMotion ?? (shows.pen ? toggle('pen') : leave),
  };
}

const control = (label: string, icon: LucideIcon, onClick: () => void, hint?: string, pressed?: boolean): ReactNode => (
  <Button bare {...{ label, icon, onClick, hint, pressed }} />
);

/** The presenter's buttons, and the keys that do the same. */
export function Controls(props: ControlsProps): ReactNode {
  const { count, shows, toggle } = props;
  const { embedded, revealed } = useAppFields('embedded', 'revealed');
  const isInked = useInk().some(({ problem }) => problem === problemInked());
  useKeys((event) => actionsFor(event, props));
  return (
    <nav aria-label="Presentation">
      {/* These come and go, so they stand where they move no other button. */}
      {isInked && control('Undo the last stroke', Undo2, undoStroke, 'Undo the last stroke (Z)')}
      {isInked && control('Erase the ink', Eraser, eraseInk, 'Erase the ink (E)')}
      {!embedded && control('Pen', PenLine, toggle('pen'), 'Draw on the diagrams (P)', shows.pen)}
      {control('Back', ChevronLeft, () => back(count), 'Back (←, Page Up)')}
      {control('Forward', ChevronRight, () => forward(count), 'Forward (→, space, Page Down)')}
      {control('Reveal the results', Eye, toggleResults, 'Reveal the results, as the steps find them (R)', revealed)}
      {control('Sliders', SlidersHorizontal, toggle('sliders'), 'Sliders (S)', shows.sliders)}
      {!embedded && (
        <>
          {control('Highlight the pointer', Target, toggle('highlight'), 'Highlight the pointer (H)', shows.highlight)}
          {control('Lectures', ListOrdered, showDialog('lectures'), 'Put problems together as a lecture')}
          {control('Link to this step', Link, showDialog('share'))}
        </>
      )}
      {control('Full screen', Fullscreen, toggleFullScreen, 'Full screen (F)')}
      {!embedded && control('Leave', LogOut, leave, 'Leave (Esc)')}
    </nav>
  );
}
