import { type HTMLAttributes, type KeyboardEvent, type PointerEvent, type RefObject, useRef } from 'react';
import { ORIGIN, scale, sub, type Vec } from '../../../geometry/vec';
import { arrange, sliding } from '../../editor/arrange';
import type { Pointer } from '../../editor/pointer';
import { panned, toPixels, toWorld, type View } from '../../figure/camera';
import type { DiagramKind } from '../../figure/diagram';
import { partAt } from '../../figure/hit';
import { type Picture, samePart } from '../../figure/picture';
import { roundFigure } from '../../text/number';
import { chooseTool, editor, update, useApp } from '../store';
import { ARROW_KEYS, movedCrossHair } from './cross-hair';
import { reachOf } from './Pane';
import type { CameraControl } from './useCamera';
import { pixelOf, usePanZoom } from './usePanZoom';

interface Canvas {
  kind: DiagramKind;
  element: RefObject<HTMLDivElement | null>;
  view: View;
  picture: Picture;
  control: CameraControl;
}

/** Sends a diagram's pointer and key events to the tool in hand, or else to panning and zooming. */
export function useCanvasInput({ kind, element, view, picture, control }: Canvas): HTMLAttributes<HTMLDivElement> {
  const panZoom = usePanZoom(element, view, control.steer);
  const claimed = useRef<number>(undefined);
  const crossHair = useRef<Vec>(undefined);

  const pointerAt = (
    pixel: Vec,
    { shiftKey, altKey, pointerType }: { shiftKey?: boolean; altKey?: boolean; pointerType?: string },
  ): Pointer => {
    const reach = reachOf(pointerType);
    return {
      diagram: kind,
      at: toWorld(view, pixel),
      reach: reach / view.camera.zoom,
      part: partAt(picture, pixel, 0.7 * reach),
      shift: shiftKey,
      free: altKey,
    };
  };
  const pointerOf = (event: PointerEvent<HTMLElement>): Pointer =>
    pointerAt(pixelOf(event, event.currentTarget), event);

  const press = (pixel: Vec, pointer: Pointer): boolean => {
    const { file, tool, drawing } = editor.state;
    const isBlank =
      kind === 'force'
        ? tool === 'force' && !file.forces.length
        : tool !== 'select' && !file.bodies.length && !file.ground?.length;
    if (!isBlank || drawing?.done === false) return editor.gesture.down(pointer);
    // The origin is brought to where the drawing is begun, so that places are measured from there.
    control.jump(panned(view.camera, sub(pixel, toPixels(view, ORIGIN))));
    return editor.gesture.down({ ...pointer, at: ORIGIN });
  };
  const release = (pointer: Pointer): void => {
    editor.gesture.up(pointer);
    if (editor.state.tool === 'motion' && editor.state.drawing?.done) chooseTool('select');
  };

  const nudge = (way: Vec, far: boolean): void => {
    const { selection } = editor.state;
    editor.set({ handmade: true });
    editor.apply((file) =>
      arrange(file, selection, sliding(scale(way, roundFigure((far ? 40 : 5) / view.camera.zoom)))),
    );
  };
  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const { tool, selection, drawing } = editor.state;
    const way = ARROW_KEYS[event.key];
    if (event.target !== event.currentTarget || event.ctrlKey || event.metaKey) return;
    if (tool === 'select') {
      if (!way || kind !== 'space' || selection.every((part) => part.kind === 'force')) return;
      nudge(way, event.shiftKey);
    } else if (way || event.key === ' ' || (event.key === 'Enter' && !drawing)) {
      crossHair.current = movedCrossHair(view, crossHair.current, event);
      const pointer = pointerAt(crossHair.current, {});
      if (way) editor.gesture.move(pointer);
      else if (editor.gesture.down(pointer)) release(pointer);
    } else return;
    event.preventDefault();
  };

  return {
    onKeyDown,
    onPointerDown: (event) => {
      if (useApp.getState().dragging) return;
      const alone = panZoom.down(event);
      if (claimed.current !== undefined) editor.cancel();
      const edits = useApp.getState().mode === 'build';
      claimed.current =
        edits && alone && event.button === 0 && press(pixelOf(event, event.currentTarget), pointerOf(event))
          ? event.pointerId
          : undefined;
    },
    onPointerMove: (event) => {
      const pressed = panZoom.move(event, claimed.current === undefined);
      const { dragging, hovered } = useApp.getState();
      if (dragging || (pressed && claimed.current === undefined)) return;
      const pointer = pointerOf(event);
      editor.gesture.move(pointer);
      const part = pressed || editor.state.tool !== 'select' ? undefined : pointer.part;
      if (part !== hovered && !samePart(part, hovered)) update({ hovered: part });
    },
    onPointerUp: (event) => {
      const clicked = panZoom.up(event);
      if (claimed.current === event.pointerId) release(pointerOf(event));
      else if (clicked && useApp.getState().mode === 'build' && editor.state.tool === 'select')
        editor.select(pointerOf(event).part, event.shiftKey);
      claimed.current = undefined;
    },
    onPointerCancel: (event) => {
      panZoom.up(event);
      if (claimed.current !== undefined) editor.cancel();
      claimed.current = undefined;
    },
    onPointerLeave: () => {
      update({ hovered: undefined });
      if (editor.state.drawing?.done !== false) editor.set({ cursor: undefined });
    },
  };
}
