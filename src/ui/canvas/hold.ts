import { add, ORIGIN, type ScreenVec } from '../../../geometry/vec';
import { pullHandle } from '../../editor/gestures/grips';
import { flipped } from '../../editor/shapes/kinematics';
import type { View } from '../../figure/camera';
import type { DiagramKind } from '../../figure/diagram';
import type { Handle } from '../../figure/handles';
import { editor, update, useApp, useHeld } from '../store';
import { ARROW_KEYS } from './cross-hair';

/** The handles that a diagram shows. */
export interface HandleSet {
  kind: DiagramKind;
  view: View;
  handles: Handle[];
}

/** The handle in hand, as it was when grabbed, so that a drag outlives a handle that vanishes with the answer. */
let hold: { handle: Handle; kind: DiagramKind; zoom: number; by: ScreenVec; keys: AbortController } | undefined;

export const isInHand = ({ key }: Handle): boolean => key === hold?.handle.key;

/** Begins a drag, which is one undo step. */
export function grab(handle: Handle, { kind, view }: HandleSet): void {
  if (hold) return;
  editor.cancel();
  if ('point' in handle.grip) editor.set({ handmade: true });
  hold = { handle, kind, zoom: view.camera.zoom, by: ORIGIN, keys: new AbortController() };
  const { signal } = hold.keys;
  addEventListener('keydown', rollBack, { signal, capture: true });
  addEventListener('keyup', ({ key }) => key in ARROW_KEYS && release(), { signal });
  // Konva follows mouse and touch events. Nothing wants the pointer's too, and they cost part of each frame.
  addEventListener('pointermove', (event) => event.stopPropagation(), { signal, capture: true });
  addEventListener('blur', release, { signal });
  update({ dragging: true, hasDragged: true, stepBegan: undefined, hovered: undefined });
}

/** Pointer and keys both come here. `by` is in pixels from where the handle was grabbed. */
export function pull(by: ScreenVec): void {
  if (!hold) return;
  hold.by = by;
  const { handle, kind, zoom } = hold;
  const { file, poles, stretch: factor } = pullHandle(editor.state.base ?? editor.state.file, handle, by, zoom);
  const force = handle.machine === undefined ? handle.force : handle.key;
  if (file) editor.preview(() => file);
  if (poles) useHeld.setState({ poles: { ...useApp.getState().poles, ...poles } });
  if (factor !== undefined && kind === 'space') update({ stretch: { force, factor } });
}

export const pullFurther = (stride: ScreenVec): void => hold && pull(add(hold.by, stride));

export function release(): void {
  if (!hold) return;
  hold.keys.abort();
  hold = undefined;
  editor.commit();
  update({ dragging: false, stretch: undefined, poles: useHeld.getState().poles ?? useApp.getState().poles });
  useHeld.setState({ poles: undefined });
}

function rollBack(event: KeyboardEvent): void {
  if (event.key !== 'Escape') return;
  event.preventDefault();
  editor.cancel();
  useHeld.setState({ poles: undefined });
  release();
}

export function click({ grip, force }: Handle): void {
  if (grip.kind === 'flip') editor.apply((file) => flipped(file, force));
}

export const hintFor = ({ grip, name }: Handle): string =>
  grip.kind === 'flip' ? name : `${name}: drag, or use the arrow keys`;
