import { useEffect, useMemo, useRef, useState } from 'react';
import { distance, lerp } from '../../../geometry/vec';
import type { Camera } from '../../figure/camera';
import { type DiagramKind, type Frame, fitCamera } from '../../figure/diagram';
import type { Scene } from '../../figure/scene';
import { useApp } from '../store';
import { prefersStillness } from '../theme';

const GLIDE_MS = 260;
/** How far the user may zoom, either way, from the fitted view. */
const ZOOM_RANGE = 400;

export interface CameraControl {
  camera: Camera;
  /** Takes the camera over, until `fit` hands it back. */
  steer: (camera: Camera) => void;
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

/** Follows the fitted view, but holds still during a drag and once the user has panned or zoomed. */
export function useCamera(kind: DiagramKind, scene: Scene, frame: Frame): CameraControl {
  const dragging = useApp((state) => state.dragging);
  const { problem, drawing, results, apart, limits, angleName } = scene;
  const fitted = useMemo(
    () =>
      dragging ? undefined : fitCamera(kind, { problem, drawing, results, apart, limits, angleName, step: 0 }, frame),
    [dragging, kind, problem, drawing, results, apart, limits, angleName, frame],
  );
  const [state, setState] = useState(() => ({
    camera: fitted ?? fitCamera(kind, scene, frame),
    manual: false,
    frame,
    apart,
  }));
  if (fitted && (state.apart !== apart || (state.frame !== frame && !state.manual)))
    setState({ camera: fitted, manual: false, frame, apart });
  const latest = useRef(state.camera);
  latest.current = state.camera;

  useEffect(() => {
    const from = latest.current;
    if (!fitted || state.manual || isCloseTo(from, fitted)) return;
    const began = performance.now();
    let request = 0;
    const glide = (): void => {
      const time = prefersStillness() ? 1 : Math.min(1, (performance.now() - began) / GLIDE_MS);
      const share = 1 - (1 - time) ** 3;
      const camera = {
        ...fitted,
        centre: lerp(from.centre, fitted.centre, share),
        zoom: 1 / ((1 - share) / from.zoom + share / fitted.zoom),
      };
      setState((old) => ({ ...old, camera }));
      if (time < 1) request = requestAnimationFrame(glide);
    };
    glide();
    return () => cancelAnimationFrame(request);
  }, [fitted, state.manual]);

  return {
    camera: state.camera,
    steer: (camera) => {
      const ratio = camera.zoom / (fitted ?? camera).zoom;
      const inRange =
        Math.abs(Math.log(ratio)) < Math.log(ZOOM_RANGE) ||
        Math.abs(Math.log(ratio)) <= Math.abs(Math.log(state.camera.zoom / (fitted ?? camera).zoom));
      if (inRange) setState({ ...state, camera, manual: true });
    },
    fit: () => setState({ ...state, camera: fitted ?? state.camera, manual: false }),
  };
}
