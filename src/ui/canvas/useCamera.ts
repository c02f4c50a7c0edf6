import { useEffect, useMemo, useRef, useState } from 'react';
import { sizeOf } from '../../../geometry/polygon';
import { distance, lerp } from '../../../geometry/vec';
import type { Camera } from '../../figure/camera';
import { type DiagramKind, drawDiagram, fitCamera, type Viewport } from '../../figure/diagram';
import type { Scene } from '../../figure/scene';
import type { Sight } from '../../storage/link';
import { update, useApp, useEditor } from '../store';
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
    ratio > 0.86 &&
    ratio < 1.03 &&
    distance(a.centre, b.centre) * b.zoom < 14 + 150 * Math.max(0, 1 - ratio)
  );
}

/** While someone is drawing, the page moves only if the drawing leaves it or becomes a speck. */
function stillShows(kind: DiagramKind, scene: Scene, frame: Viewport, camera: Camera): boolean {
  // A beam's diagrams appear as soon as it is solved, and must not shrink it under the next stroke.
  const pen = drawDiagram(kind, kind === 'space' ? { ...scene, drawing: undefined } : scene, { ...frame, camera });
  const box = pen.content();
  const inside = box.min.x > -12 && box.min.y > -12 && box.max.x < frame.width + 12 && box.max.y < frame.height + 12;
  return pen.isBlank || (inside && (kind === 'space' || Math.max(sizeOf(box).x, sizeOf(box).y) > 110));
}

const useIsHeld = (): boolean =>
  [useApp((state) => state.dragging), useEditor(({ base, use }) => base !== undefined || use?.done === false)].includes(
    true,
  );

/** Follows the fitted view, but holds still during a drag and once the user has panned or zoomed. */
export function useCamera(kind: DiagramKind, scene: Scene, frame: Viewport): CameraControl {
  const sightKey = scene.sheet === undefined ? kind : `${kind} ${scene.sheet}`;
  const [held, sight, handmade] = [
    useIsHeld(),
    useApp((state) => state.sights[sightKey]),
    useEditor((state) => state.handmade),
  ];
  const patient = kind === 'space' ? handmade && scene.sheet === undefined : scene.roomy;
  const { problem, drawing, results, apart, otherLimit, pinch, pictures, ideal, angleName, roomy, sheet, pieces } =
    scene;
  const whole = useMemo(
    () => ({
      problem,
      drawing,
      results,
      apart,
      otherLimit,
      pinch,
      pictures,
      ideal,
      angleName,
      roomy,
      sheet,
      pieces,
      step: Number.POSITIVE_INFINITY,
    }),
    [problem, drawing, results, apart, otherLimit, pinch, pictures, ideal, angleName, roomy, sheet, pieces],
  );
  const fitted = useMemo(() => (held ? undefined : fitCamera(kind, whole, frame)), [held, kind, whole, frame]);
  const [state, setState] = useState(() => ({ camera: fitted ?? fitCamera(kind, whole, frame), frame, apart }));
  if (fitted && (state.apart !== apart || state.frame !== frame))
    setState({ camera: patient && state.apart === apart ? state.camera : fitted, frame, apart });
  const side = Math.min(frame.width, frame.height);
  const camera = useMemo(
    () => (sight ? { centre: sight.centre, columns: sight.columns, zoom: side / sight.span } : state.camera),
    [sight, side, state.camera],
  );
  const latest = useRef(camera);
  latest.current = camera;

  useEffect(() => {
    const from = latest.current;
    if (!fitted || sight || isCloseTo(from, fitted) || (patient && stillShows(kind, whole, frame, from))) return;
    const to = patient && kind === 'space' ? { ...fitted, zoom: Math.min(from.zoom, 0.85 * fitted.zoom) } : fitted;
    const began = performance.now();
    let request = 0;
    const glide = (): void => {
      const time = prefersStillness() ? 1 : Math.min(1, (performance.now() - began) / GLIDE_MS);
      const share = 1 - (1 - time) ** 3;
      const between = {
        ...to,
        centre: lerp(from.centre, to.centre, share),
        zoom: 1 / ((1 - share) / from.zoom + share / to.zoom),
      };
      setState((old) => ({ ...old, camera: between }));
      if (time < 1) request = requestAnimationFrame(glide);
    };
    glide();
    return () => cancelAnimationFrame(request);
  }, [fitted, sight, patient, kind, whole, frame]);

  const setSight = (next: Sight | undefined): void =>
    update({ sights: { ...useApp.getState().sights, [sightKey]: next } });
  const strays = ({ zoom }: Camera): number => Math.abs(Math.log(zoom / (fitted ?? state.camera).zoom));
  const steer = (next: Camera): void => {
    if (strays(next) <= Math.max(Math.log(ZOOM_RANGE), strays(camera)))
      setSight({ centre: next.centre, columns: next.columns, span: side / next.zoom });
  };
  return {
    camera,
    steer,
    jump: (next) => (sight ? steer(next) : setState({ ...state, camera: next })),
    fit: () => {
      setSight(undefined);
      setState({ ...state, camera: fitted ?? camera });
    },
  };
}
