import {
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
  type ReactNode,
  useContext,
  useEffect,
  useRef,
} from 'react';
import { distance, scale, type Vec, vec } from '../../../geometry/vec';
import { pullHandle } from '../../editor/gestures/grips';
import { flipped } from '../../editor/shapes/kinematics';
import type { View } from '../../figure/camera';
import type { Handle } from '../../figure/handles';
import { InkContext } from '../Sentence';
import { type AppState, editor, update, useApp, useEditor, useHeld } from '../store';
import { ARROW_KEYS } from './cross-hair';
import { pixelOf } from './usePanZoom';

interface Hold {
  handle: Handle;

  poles: AppState['poles'];
  zoom: number;
  /** Where the pointer went down, or for keys how far they have moved the handle. */
  origin: Vec;
}

/** Handles are buttons over the canvas, so that keyboards and screen readers reach them too. */
export function Handles({ handles, view, invites }: { handles: Handle[]; view: View; invites: boolean }): ReactNode {
  const inkOf = useContext(InkContext);
  const hold = useRef<Hold>(undefined);
  const pressed = useRef<Handle>(undefined);
  const dragging = useApp((state) => state.dragging);
  const selected = useEditor(({ selection }) => selection[0]?.id);
  const inviting = useApp((state) => invites && !state.hasDragged)
    ? handles.findLast(({ leading, grip }) => leading && ['turn', 'gauge', 'wind', 'cone'].includes(grip.kind))
    : undefined;

  const grab = (handle: Handle, origin: Vec): Hold => {
    const { poles } = useApp.getState();
    editor.cancel();
    if ('point' in handle.grip) editor.set({ handmade: true });
    hold.current = { handle, poles, zoom: view.camera.zoom, origin };
    update({ dragging: true, hasDragged: true, stepBegan: undefined, hovered: undefined });
    return hold.current;
  };
  const pull = ({ handle, poles, zoom }: Hold, by: Vec): void => {
    const { file, ...result } = pullHandle(editor.state.base ?? editor.state.file, handle, by, zoom);
    if (file) editor.preview(() => file);
    const stretch =
      result.stretch === undefined || !invites
        ? undefined
        : { force: handle.machine === undefined ? handle.force : handle.key, factor: result.stretch };
    if (result.poles) useHeld.setState({ poles: { ...poles, ...result.poles } });
    else update({ stretch });
  };

  // On the window, because a handle may vanish in mid-drag when the answer does.
  useEffect(() => {
    const release = (): void => {
      if (!hold.current) return;
      editor.commit();
      update({ dragging: false, stretch: undefined, poles: useHeld.getState().poles ?? useApp.getState().poles });
      useHeld.setState({ poles: undefined });
      hold.current = undefined;
    };
    const onMove = (event: globalThis.PointerEvent): void => {
      const held = hold.current;
      if (!held || !event.buttons) return;
      // Nothing under a held handle wants the move, and passing it through React costs part of each frame.
      event.stopPropagation();
      pull(held, vec(event.clientX - held.origin.x, held.origin.y - event.clientY));
    };
    const onKeyDown = ({ key }: globalThis.KeyboardEvent): void => {
      if (key !== 'Escape' || !hold.current) return;
      editor.cancel();
      useHeld.setState({ poles: undefined });
      release();
    };
    const onKeyUp = ({ key }: globalThis.KeyboardEvent): void => {
      if (key in ARROW_KEYS) release();
    };
    const stop = new AbortController();
    const options = { signal: stop.signal };
    addEventListener('pointermove', onMove, { ...options, capture: true });
    addEventListener('keydown', onKeyDown, options);
    addEventListener('keyup', onKeyUp, options);
    for (const type of ['pointerup', 'pointercancel', 'blur']) addEventListener(type, release, options);
    return () => stop.abort();
  }, [invites]);

  const onPointerDown = (topmost: Handle) => (event: PointerEvent<HTMLElement>) => {
    event.stopPropagation();
    // Buttons large enough to hit may overlap, and then the one meant is the nearest.
    const pointer = pixelOf(event, event.currentTarget.parentElement ?? event.currentTarget);
    const handle = handles.reduce(
      (best, other) => (distance(other.at, pointer) + 2 < distance(best.at, pointer) ? other : best),
      topmost,
    );
    pressed.current = handle;
    if (event.button === 0 && handle.grip.kind !== 'flip') grab(handle, vec(event.clientX, event.clientY));
  };
  const onClick = (focused: Handle) => (event: MouseEvent) => {
    const handle = (event.detail > 0 && pressed.current) || focused;
    pressed.current = undefined;
    if (handle.grip.kind === 'flip') editor.apply((file) => flipped(file, handle.force));
  };
  const onKeyDown = (handle: Handle) => (event: KeyboardEvent) => {
    const way = ARROW_KEYS[event.key];
    if (!way || handle.grip.kind === 'flip') return;
    event.preventDefault();
    event.stopPropagation();
    const held = hold.current ?? grab(handle, vec(0, 0));
    const stride = scale(way, event.shiftKey ? 16 : 4);
    held.origin = vec(held.origin.x + stride.x, held.origin.y + stride.y);
    pull(held, held.origin);
  };

  return handles
    .filter(({ key, leading }) => !dragging || leading || key === hold.current?.handle.key)
    .filter(({ at }) => at.x >= 0 && at.y >= 0 && at.x <= view.width && at.y <= view.height)
    .map((handle) => (
      <button
        key={handle.key}
        type="button"
        className={`handle ${handle.grip.kind} ${handle.leading || handle.force === selected ? 'leading' : ''} ${handle === inviting ? 'inviting' : ''}`}
        style={{
          translate: `${handle.at.x}px ${-handle.at.y}px`,
          color: handle.leading ? 'var(--accent)' : `var(--${inkOf(handle.force)})`,
        }}
        aria-label={handle.name}
        title={handle.grip.kind === 'flip' ? handle.name : `${handle.name}: drag, or use the arrow keys`}
        onClick={onClick(handle)}
        onPointerDown={onPointerDown(handle)}
        onKeyDown={onKeyDown(handle)}
      />
    ));
}
