import type { Group as KonvaGroup } from 'konva/lib/Group';
import type { KonvaEventObject } from 'konva/lib/Node';
import { type ReactNode, type RefObject, useLayoutEffect, useRef, useState } from 'react';
import { Group } from 'react-konva/lib/ReactKonvaCore';
import { distance, ORIGIN, type ScreenVec, vec } from '../../../geometry/vec';
import type { Handle } from '../../figure/handles';
import { editor, useApp } from '../store';
import { isDraggedAlong, nearestAlong } from './along';
import { click, grab, type HandleSet, hintFor, pull, release, useHand } from './hold';
import { Rings } from './Rings';
import { CLICK_SLOP, pixelOf } from './usePanZoom';

type Pointing = KonvaEventObject<PointerEvent>;

/** Konva reports the topmost handle. Areas large enough to hit may overlap, and then the one meant is the nearest. */
function meant(handles: Handle[], { target, evt }: Pointing): Handle | undefined {
  const [topmost, element] = [handles.find(({ key }) => key === target.name()), target.getStage()?.container()];
  if (!element) return undefined;
  const pixel = pixelOf(evt, element);
  if (!topmost) return nearestAlong(handles.filter(isDraggedAlong), pixel);
  return handles.reduce(
    (best, next) => (!next.bare && distance(next.at, pixel) + 2 < distance(best.at, pixel) ? next : best),
    topmost,
  );
}

/** The group is offered the drag and stays put: each handle is drawn where the changed problem has it. */
function constrain({ x, y }: ScreenVec): ScreenVec {
  pull(vec(x, -y));
  return ORIGIN;
}

/** Konva drags the handles as one group, which is still there when the handle in hand is not. */
export function Handles({ group, ...set }: HandleSet & { group: RefObject<KonvaGroup | null> }): ReactNode {
  const [pressed, [aimedKey, aim]] = [useRef<Handle>(undefined), useState<string>()];
  const aimed = set.handles.find(({ key }) => key === aimedKey);
  const [title, cursor] = aimed ? [hintFor(aimed), aimed.grip.kind === 'flip' ? 'pointer' : 'move'] : ['', ''];
  const surface = (): HTMLElement | undefined => group.current?.getStage()?.container();
  useLayoutEffect(() => {
    surface()?.setAttribute('title', title);
    surface()?.style.setProperty('cursor', cursor);
  }, [title, cursor]);
  useLayoutEffect(() => useHand.setState({ aimed: aimedKey }), [aimedKey]);
  // Konva sends no leave from a node that has gone, as most do in a drag.
  if (aimedKey !== undefined && !aimed) aim(undefined);
  useLayoutEffect(() => () => group.current?.stopDrag(), [group]);

  const press = (event: Pointing): void => {
    // A second finger is a pinch, and the other buttons pan.
    pressed.current = event.evt.isPrimary && event.evt.button === 0 ? meant(set.handles, event) : undefined;
    group.current?.draggable(pressed.current !== undefined && pressed.current.grip.kind !== 'flip');
    // A line is clicked to select its force, and a hand is not quite still.
    group.current?.dragDistance(event.target.name() ? 1 : CLICK_SLOP);
    if (pressed.current) event.evt.stopPropagation();
  };
  const tap = ({ target, evt }: Pointing): void => {
    if (!pressed.current) return;
    if (target.name()) click(pressed.current);
    else if (useApp.getState().mode === 'build')
      editor.select({ kind: 'force', id: pressed.current.force }, evt.shiftKey);
  };
  const focusButton = ({ evt }: KonvaEventObject<MouseEvent>): void => {
    if (!pressed.current) return;
    evt.preventDefault();
    const button = surface()
      ?.closest('.canvas')
      ?.querySelector<HTMLElement>(`[name="${CSS.escape(pressed.current.key)}"]`);
    button?.focus({ preventScroll: true, focusVisible: false });
  };
  return (
    <Group
      ref={group}
      dragBoundFunc={constrain}
      onPointerDown={press}
      onMouseDown={focusButton}
      onPointerClick={tap}
      onPointerMove={(event) => aim(meant(set.handles, event)?.key)}
      onPointerLeave={() => aim(undefined)}
      onDragStart={() => {
        aim(pressed.current?.key);
        if (pressed.current) grab(pressed.current, set);
      }}
      onDragEnd={({ evt }) => {
        release();
        // A finger that has lifted points at nothing.
        if (evt?.type.startsWith('touch')) aim(undefined);
      }}
    >
      <Rings {...set} aimed={aimed} />
    </Group>
  );
}
