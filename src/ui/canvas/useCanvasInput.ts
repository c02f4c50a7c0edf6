import { type HTMLAttributes, type KeyboardEvent, type PointerEvent, type RefObject, useRef } from 'react';
import { ORIGIN, type ScreenVec, scale, sub } from '../../../geometry/vec';
import { LATE } from '../../editor/cord-edits';
import type { Pointer } from '../../editor/gestures/pointer';
import { isMovable } from '../../editor/gestures/selecting';
import { arrange, sliding } from '../../editor/shapes/arrange';
import { panned, toPixels, toWorld, type View, type WorldVec } from '../../figure/camera';
import type { DiagramKind } from '../../figure/diagram';
import { partAt } from '../../figure/hit';
import { type Picture, samePart } from '../../figure/picture';
import { withValue } from '../../problem/fields';
import type { ProblemFile } from '../../problem/schema';
import { LENGTH_UNITS } from '../../problem/units';
import { roundFigure } from '../../text';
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
  /** The value at which the unknown param is drawn. */
  sought?: number;
}

type Modifiers = { shiftKey?: boolean; altKey?: boolean; pointerType?: string };

/** Parts are picked from the display list, which ranks them by kind and nearness; a hit canvas knows only the topmost. */
function pointerAt(
  { kind, view, picture, sought }: Canvas,
  pixel: ScreenVec,
  { shiftKey, altKey, pointerType }: Modifiers,
): Pointer {
  const [reach, at] = [reachOf(pointerType), toWorld(view, pixel)];
  const part = partAt(picture, pixel, 0.7 * reach);
  return { diagram: kind, at, reach: reach / view.camera.zoom, part, sought, shift: shiftKey, free: altKey };
}

/** A photo that is sketched over stays where it is on the screen, when the origin moves `to` there. */
function withPhotoKept(file: ProblemFile, to: WorldVec): ProblemFile {
  const [middle, unit] = [file.pictures?.backdrop?.place?.middle, LENGTH_UNITS[file.units?.length ?? 'm']];
  const path = ['pictures', 'backdrop', 'place', 'middle'];
  return middle ? withValue(file, path, [middle[0] - to.x * unit, middle[1] - to.y * unit]) : file;
}

function press(canvas: Canvas, event: PointerEvent): boolean {
  const [{ file, tool, use }, { kind, view, control }] = [editor.state, canvas];
  const pixel = pixelOf(event, event.currentTarget);
  const pointer = pointerAt(canvas, pixel, event);
  // A peg cannot be moved or threaded before the editing of cords has come, and a disc may be one.
  if (!LATE.cords && ['cord', 'disc'].includes(tool)) return false;
  const isBlank =
    kind === 'force'
      ? tool === 'force' && !file.forces.length
      : tool !== 'select' && !file.bodies.length && !file.ground?.length && !file.pegs?.length && !file.cords?.length;
  if (!isBlank || use?.done === false) return editor.gesture.down(pointer);
  // The origin is brought to where the drawing is begun, so that places are measured from there.
  control.jump(panned(view.camera, sub(pixel, toPixels(view, ORIGIN))));
  if (kind === 'space') editor.set({ file: withPhotoKept(file, pointer.at) });
  return editor.gesture.down({ ...pointer, at: ORIGIN });
}

function release(pointer: Pointer): void {
  editor.gesture.up(pointer);
  if (editor.state.tool === 'motion' && editor.state.use?.done) chooseTool('select');
}

/** The arrow keys nudge the selection, or move a drawing tool's cross-hair. */
function useKeyInput(canvas: Canvas): (event: KeyboardEvent) => void {
  // A point of the drawing, so that it keeps its place there when the pane or the view changes.
  const crossHair = useRef<WorldVec>(undefined);
  return (event) => {
    const [{ tool, selection, use }, { kind, view }, way] = [editor.state, canvas, ARROW_KEYS[event.key]];
    if (event.target !== event.currentTarget || event.ctrlKey || event.metaKey) return;
    if (tool === 'select') {
      if (!way || kind !== 'space' || !selection.some((part) => isMovable(editor.state.file, part))) return;
      const stride = scale(way, roundFigure((event.shiftKey ? 40 : 5) / view.camera.zoom));
      editor.set({ handmade: true });
      editor.apply((file) => arrange(file, selection, sliding(stride)));
    } else if (way || event.key === ' ' || (event.key === 'Enter' && !use)) {
      const pixel = movedCrossHair(view, crossHair.current && toPixels(view, crossHair.current), event);
      const pointer = pointerAt(canvas, pixel, {});
      crossHair.current = toWorld(view, pixel);
      if (way) editor.gesture.move(pointer);
      else if (editor.gesture.down(pointer)) release(pointer);
    } else return;
    event.preventDefault();
  };
}

/** Sends a diagram's pointer and key events to the tool in hand, or else to panning and zooming. */
export function useCanvasInput(canvas: Canvas): HTMLAttributes<HTMLDivElement> {
  const [panZoom, claimed] = [usePanZoom(canvas.element, canvas.view, canvas.control.steer), useRef<number>(undefined)];
  const pointerOf = (event: PointerEvent): Pointer => pointerAt(canvas, pixelOf(event, event.currentTarget), event);
  return {
    onKeyDown: useKeyInput(canvas),
    onPointerDown: (event) => {
      const { dragging, mode } = useApp.getState();
      if (dragging) return;
      const edits = panZoom.down(event) && mode === 'build' && event.button === 0;
      if (claimed.current !== undefined) editor.cancel();
      claimed.current = edits && press(canvas, event) ? event.pointerId : undefined;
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
      if (editor.state.use?.done !== false) editor.set({ cursor: undefined });
    },
  };
}
