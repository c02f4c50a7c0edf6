import { create } from 'zustand';
import { add, ORIGIN, type ScreenVec } from '../../../geometry/vec';
import { type Manner, pullHandle } from '../../editor/gestures/grips';
import { stepped } from '../../editor/gestures/order';
import { flipped } from '../../editor/shapes/kinematics';
import type { View } from '../../figure/camera';
import type { DiagramKind } from '../../figure/diagram';
import type { Grip, Handle } from '../../figure/handles';
import type { ProblemFile } from '../../problem/schema';
import { type AppState, editor, update, useApp } from '../store';
import { ARROW_KEYS } from './cross-hair';

/** The handles that a diagram shows. */
export interface HandleSet {
  kind: DiagramKind;
  view: View;
  handles: Handle[];
}

/** The key of the handle under the pointer; the handle in hand, and how far an arrow has been carried. */
export const useHand = create<{ aimed?: string; held?: Handle; carried?: ScreenVec }>(() => ({}));

interface Hold {
  handle: Handle;
  kind: DiagramKind;
  zoom: number;
  by: ScreenVec;
  /** As the drag found them. */
  poles: AppState['poles'];
  keys: AbortController;
  dropped?: ProblemFile;
}

/** The handle in hand, as it was when grabbed, so that a drag outlives a handle that vanishes with the answer. */
let hold: Hold | undefined;

let manner: Manner = {};

export const isInView = ({ at }: Handle, { width, height }: View): boolean =>
  at.x >= 0 && at.y >= 0 && at.x <= width && at.y <= height;

export const isInHand = ({ key }: Handle): boolean => key === hold?.handle.key;

/** Begins a drag, which is one undo step. */
export function grab(handle: Handle, { kind, view }: HandleSet): void {
  if (hold) return;
  editor.cancel();
  if ('point' in handle.grip) editor.set({ handmade: true });
  hold = {
    handle,
    kind,
    zoom: view.camera.zoom,
    by: ORIGIN,
    poles: useApp.getState().poles,
    keys: new AbortController(),
  };
  const { signal } = hold.keys;
  addEventListener('keydown', rollBack, { signal, capture: true });
  addEventListener('keyup', ({ key }) => key in ARROW_KEYS && release(), { signal });
  // Konva follows mouse and touch events. Nothing wants the pointer's too, and they cost part of each frame.
  const follow = (event: PointerEvent): void => {
    event.stopPropagation();
    manner = { locks: event.shiftKey, free: event.altKey };
  };
  manner = {};
  addEventListener('pointermove', follow, { signal, capture: true });
  useHand.setState({ held: handle });
  addEventListener('blur', release, { signal });
  update({ dragging: true, hasDragged: true, stepBegan: undefined, hovered: undefined });
}

/** Pointer and keys both come here. `by` is in pixels from where the handle was grabbed. */
export function pull(by: ScreenVec): void {
  if (!hold) return;
  hold.by = by;
  const { handle, kind, zoom } = hold;
  const {
    file,
    dropped,
    poles,
    stretch: factor,
  } = pullHandle(editor.state.base ?? editor.state.file, handle, by, zoom, manner);
  hold.dropped = dropped;
  if (dropped) useHand.setState({ carried: by });
  const force = handle.machine === undefined ? handle.force : handle.key;
  if (file) editor.preview(() => file);
  if (poles) update({ poles: { ...hold.poles, ...poles } });
  if (kind === 'space' && (factor !== undefined || useApp.getState().stretch))
    update({ stretch: { force, factor: factor ?? 1 } });
}

/** A key's stride is shorter than the reach of a snap, which would hold it back for ever. */
export function pullFurther(stride: ScreenVec): void {
  manner = { free: true };
  if (hold) pull(add(hold.by, stride));
}

export function release(): void {
  if (!hold) return;
  const { keys, dropped } = hold;
  keys.abort();
  hold = undefined;
  if (dropped) editor.preview(() => dropped);
  useHand.setState({ held: undefined, carried: undefined });
  editor.commit();
  update({ dragging: false, stretch: undefined });
}

function rollBack(event: KeyboardEvent): void {
  if (event.key !== 'Escape') return;
  event.preventDefault();
  if (!hold) return;
  hold.dropped = undefined;
  editor.cancel();
  update({ poles: hold.poles });
  release();
}

/** `way` is how many places on it moves an arrow of the polygon. */
export function click({ grip, force }: Handle, way = 1): void {
  if (grip.kind === 'order') editor.apply((file) => stepped(file, grip, way));
  if (grip.kind === 'flip') editor.apply((file) => flipped(file, force));
}

export const isClicked = ({ kind }: Grip): boolean => kind === 'flip' || kind === 'tangent';

export const hintFor = ({ grip, name }: Handle): string =>
  isClicked(grip) ? name : `${name}: drag, or use the arrow keys`;
