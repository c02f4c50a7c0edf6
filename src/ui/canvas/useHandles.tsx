import { Konva } from 'konva/lib/Global';
import type { Group } from 'konva/lib/Group';
import { type ReactNode, useLayoutEffect, useMemo, useRef } from 'react';
import { isIdle } from '../../editor/gestures/grips';
import { useApp, useEditor } from '../store';
import { HandleButtons } from './HandleButtons';
import { Handles } from './Handles';
import { type HandleSet, isInHand, isInView } from './hold';

/** More than these in view lie on each other. Zooming in brings the rest. */
const MOST_HANDLES = 400;

/** The handles of use just now, as Konva nodes and as buttons. */
export function useHandles({ kind, view, handles: drawn }: HandleSet) {
  const [file, tool] = [useEditor((state) => state.file), useEditor((state) => state.tool)];
  const dragging = useApp((state) => state.dragging);
  const handles = useMemo(
    () =>
      drawn
        .filter(({ grip }) => tool === 'select' || (tool === 'motion' && grip.kind === 'flip'))
        .filter((handle) => handle.along || isInView(handle, view))
        .filter((handle) => (!dragging || handle.leading || isInHand(handle)) && !isIdle(file, handle))
        .slice(0, MOST_HANDLES),
    [drawn, tool, view, dragging, file],
  );
  // A stage's render costs a tenth of a frame, so in a drag the nodes are moved directly, and the buttons wait for its end.
  const [group, buttons] = [useRef<Group>(null), useRef<ReactNode>(undefined)];
  const version = dragging ? String(handles.map(({ key }) => key)) : handles;
  const nodes = useMemo(() => <Handles group={group} kind={kind} view={view} handles={handles} />, [view, version]);
  useLayoutEffect(() => {
    const places = new Map(handles.map(({ key, at }) => [key, { x: at.x, y: view.height - at.y }]));
    for (const node of group.current?.find('Shape') ?? []) {
      const place = places.get(node.name());
      if (place && (place.x !== node.x() || place.y !== node.y())) node.position(place);
    }
  }, [handles, view]);
  if (!(dragging && Konva.isDragging())) buttons.current = <HandleButtons kind={kind} view={view} handles={handles} />;
  return { handles, nodes, buttons: buttons.current };
}
