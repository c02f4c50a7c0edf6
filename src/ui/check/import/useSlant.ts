import { useDeferredValue, useMemo, useState } from 'react';
import { vec } from '../../../../geometry/vec';
import { type Corners, isRectangleSeen } from '../../../tracing/homography';
import { type Proportions, proportionsOf, type Shape, withShape } from '../../../tracing/proportions';
import { WHOLE } from './Cropper';
import { inPixels, pixelsOf, straighten } from './straighten';

const INSET: Corners = [vec(0.15, 0.15), vec(0.85, 0.15), vec(0.85, 0.85), vec(0.15, 0.85)];
const PREVIEW_SIDE = 800;

export interface Slant {
  /** As shares of the photo. */
  corners: Corners;
  setCorners: (corners: Corners) => void;
  shape?: Shape;
  setShape: (shape: Shape | undefined) => void;
  isPlaced: boolean;
  /** Undefined until the corners are placed as a rectangle's can be. */
  proportions?: Proportions;
  preview?: HTMLCanvasElement;
}

/** The corners that the reader marks on a photo, and what follows from them. They belong to that photo alone. */
export function useSlant(photo: HTMLCanvasElement | undefined, isWhole: boolean): Slant {
  const [marked, setMarked] = useState<{ photo?: HTMLCanvasElement; corners: Corners }>();
  const [shape, setShape] = useState<Shape>();
  const corners = marked && marked.photo === photo ? marked.corners : INSET;
  const proportions = useMemo(() => {
    const pixels = photo && corners !== INSET && inPixels(corners, photo);
    if (!pixels || !isRectangleSeen(pixels)) return undefined;
    return withShape(proportionsOf(pixels, vec(photo.width, photo.height), isWhole), shape);
  }, [photo, corners, shape, isWhole]);
  const small = useMemo(() => photo && pixelsOf(photo, 1.5 * PREVIEW_SIDE), [photo]);
  const shown = useDeferredValue(useMemo(() => proportions && { corners, ...proportions }, [corners, proportions]));
  const preview = useMemo(
    () => small && shown && straighten(small, shown.corners, shown.ratio, WHOLE, PREVIEW_SIDE),
    [small, shown],
  );
  const setCorners = (next: Corners): void => setMarked({ photo, corners: next });
  return { corners, setCorners, shape, setShape, isPlaced: corners !== INSET, proportions, preview };
}
