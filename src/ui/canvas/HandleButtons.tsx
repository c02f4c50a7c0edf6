import type { KeyboardEvent, ReactNode } from 'react';
import { scale } from '../../../geometry/vec';
import type { Handle } from '../../figure/handles';
import { useApp } from '../store';
import { ARROW_KEYS } from './cross-hair';
import { click, grab, type HandleSet, hintFor, isClicked, isInView, pullFurther } from './hold';

/** An unseen button over each handle, for keyboards and screen readers, which Konva does not serve. */
export function HandleButtons(set: HandleSet): ReactNode {
  const inviting = useApp((state) => set.kind === 'space' && !state.hasDragged)
    ? set.handles.findLast(({ leading, grip }) => leading && ['turn', 'gauge', 'wind', 'cone'].includes(grip.kind))
    : undefined;
  const onKeyDown = (event: KeyboardEvent, handle: Handle): void => {
    const way = ARROW_KEYS[event.key];
    if (!way || isClicked(handle.grip)) return;
    event.preventDefault();
    event.stopPropagation();
    if (handle.grip.kind === 'order') click(handle, way.x - way.y);
    else {
      grab(handle, set);
      pullFurther(scale(way, event.shiftKey ? 16 : 4));
    }
  };
  return set.handles
    .filter((handle) => isInView(handle, set.view))
    .map((handle) => (
      <button
        key={handle.key}
        name={handle.key}
        type="button"
        className={`handle ${handle.grip.kind} ${handle.leading ? 'leading' : ''} ${handle === inviting ? 'inviting' : ''}`}
        style={{ translate: `${handle.at.x}px ${-handle.at.y}px` }}
        aria-label={handle.name}
        title={hintFor(handle)}
        onClick={() => click(handle)}
        onKeyDown={(event) => onKeyDown(event, handle)}
      />
    ));
}
