import { useEffect, useMemo, useRef, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { sizeOf } from '../../../geometry/polygon';
import { distance, lerp, scale } from '../../../geometry/vec';
import type { ToolUse } from '../../editor/document';
import type { Camera } from '../../figure/camera';
import { type DiagramKind, drawDiagram, fitCamera, type Viewport } from '../../figure/diagram';
import type { Scene } from '../../figure/scene';
import { layoutOf } from '../../figure/space/layout';
import { FORCE_UNITS, LENGTH_UNITS } from '../../problem/units';
import type { Sight } from '../../storage/link';
import { editor, update, useApp, useEditor } from '../store';
import { prefersStillness } from '../theme';

const GLIDE_MS = 260;
/** How far the user may zoom, either way, from the fitted view. */
const ZOOM_RANGE = 400;

export interface CameraControl {
  camera: Camera;
  /** Takes the camera over, until `fit` hands it back. */
  steer: (camera: Camera) => void;
  /** Moves the camera, and leaves it free to follow the drawing. */
  jump: (camera: Camera) => void;
  fit: () => void;
}

/** A fit that differs this little is not worth moving the picture for. */
function isCloseTo(a: Camera, b: Camera): boolean {
  const ratio = a.zoom / b.zoom;
  return (
    a.columns === b.columns &&
    a.print === b.print &&
    ratio > 0.86 &&
    ratio < 1.03 &&
    distance(a.centre, b.centre) * b.zoom < 14 + 150 * Math.max(0, 1 - ratio)
  );
}

/** The same view, of a problem whose unit has become so many times larger. */
const inUnit = (camera: Camera, times: number): Camera => ({
  ...camera,
  centre: scale(camera.centre, 1 / times),
  zoom: camera.zoom * times,
});

/** A typed size can shrink the whole sketch. */
const isSpeck = ({ problem }: Scene, { zoom }: Camera): boolean => layoutOf(problem).unit * zoom < 8;

/** While someone is drawing, the page moves only if the drawing leaves it or becomes a speck. */
function stillShows(kind: DiagramKind, scene: Scene, frame: Viewport, camera: Camera): boolean {
  // A beam's diagrams appear as soon as it is solved, and must not shrink it under the next stroke.
  const pen = drawDiagram(kind, kind === 'space' ? { ...scene, drawing: undefined } : scene, { ...frame, camera });
  const box = pen.content();
  const inside = box.min.x > -12 && box.min.y > -12 && box.max.x < frame.width + 12 && box.max.y < frame.height + 12;
  return (
    pen.isBlank ||
    (inside && (kind === 'space' ? !isSpeck(scene, camera) : Math.max(sizeOf(box).x, sizeOf(box).y) > 110))
  );
}

/** Shows the way from one camera to another, a frame at a time. Returns what stops it. */
function glide(from: Camera, to: Camera, show: (camera: Camera) => void): () => void {
  const began = performance.now();
  let request = 0;
  const advance = (): void => {
    const time = prefersStillness() ? 1 : Math.min(1, (performance.now() - began) / GLIDE_MS);
    const share = 1 - (1 - time) ** 3;
    show({ ...to, centre: lerp(from.centre, to.centre, share), zoom: 1 / ((1 - share) / from.zoom + share / to.zoom) });
    if (time < 1) request = requestAnimationFrame(advance);
  };
  advance();
  return () => cancelAnimationFrame(request);
}

/** The scene without what comes and goes, and so must not move the view. */
const lasting = ({ stretch, mask, showsMotion, ...scene }: Scene): Scene => ({ ...scene, step: Infinity });

/** The camera that follows the fitted view. It holds still during a drag, and while the user's own is `steered`. */
function useFollowing(kind: DiagramKind, scene: Scene, frame: Viewport, steered: boolean) {
  const [whole, handmade] = [useShallow(lasting)(scene), useEditor((state) => state.handmade)];
  const editing = useEditor(({ base, use }) => base !== undefined || use?.done === false);
  const [held, { apart }] = [useApp((state) => state.dragging) || editing, scene];
  const patient = kind === 'space' ? handmade && scene.sheet === undefined : scene.roomy;
  const fitted = useMemo(() => (held ? undefined : fitCamera(kind, whole, frame)), [held, kind, whole, frame]);
  const { length, force } = scene.problem.units;
  const unit = kind === 'space' ? LENGTH_UNITS[length] : FORCE_UNITS[force];
  const [state, setState] = useState(() => ({ camera: fitted ?? fitCamera(kind, whole, frame), frame, apart, unit }));
  if (state.unit !== unit) setState({ ...state, camera: inUnit(state.camera, unit / state.unit), unit });
  else if (fitted && (state.apart !== apart || state.frame !== frame))
    setState({ camera: patient && state.apart === apart ? state.camera : fitted, frame, apart, unit });
  const thrown = useRef<{ by: ToolUse; from: Camera }>(undefined);
  const place = (camera: Camera): void => setState((old) => ({ ...old, camera }));
  // A glide starts from where the camera is, but the camera's own moves must not start another.
  useEffect(() => {
    const from = state.camera;
    // Half a number, as the 6 of 60°, can throw the view out. It then follows until that stroke is ended, and
    // goes back to where it was if the whole number fits there.
    const { use } = editor.state;
    const home = use && use === thrown.current?.by ? thrown.current.from : undefined;
    const stays = patient && !home;
    if (fitted && !steered && patient && home && stillShows(kind, whole, frame, home)) return glide(from, home, place);
    if (!fitted || steered || isCloseTo(from, fitted) || (stays && stillShows(kind, whole, frame, from))) return;
    if (kind === 'space' && use?.done && Object.keys(editor.state.entry).length)
      thrown.current = { by: use, from: home ?? from };
    const most = stays && !isSpeck(whole, from) ? from.zoom : Number.POSITIVE_INFINITY;
    const to = patient && kind === 'space' ? { ...fitted, zoom: Math.min(most, 0.85 * fitted.zoom) } : fitted;
    return glide(from, to, place);
  }, [fitted, steered, patient, kind, whole, frame]);
  return { following: state.camera, fitted, place };
}

/** Follows the fitted view, until the user pans or zooms. */
export function useCamera(kind: DiagramKind, scene: Scene, frame: Viewport): CameraControl {
  const key = scene.sheet === undefined ? kind : `${kind} ${scene.sheet}`;
  const [sight, side] = [useApp((state) => state.sights[key]), Math.min(frame.width, frame.height)];
  const { following, fitted, place } = useFollowing(kind, scene, frame, sight !== undefined);
  return useMemo(() => {
    const camera = sight
      ? { ...following, centre: sight.centre, columns: sight.columns, zoom: side / sight.span }
      : following;
    const setSight = (next?: Sight): void => update({ sights: { ...useApp.getState().sights, [key]: next } });
    const strays = ({ zoom }: Camera): number => Math.abs(Math.log(zoom / (fitted ?? following).zoom));
    const steer = (next: Camera): void => {
      if (strays(next) <= Math.max(Math.log(ZOOM_RANGE), strays(camera)))
        setSight({ centre: next.centre, columns: next.columns, span: side / next.zoom });
    };
    const fit = (): void => {
      setSight(undefined);
      place(fitted ?? camera);
    };
    return { camera, steer, jump: sight ? steer : place, fit };
  }, [sight, key, side, following, fitted]);
}
