import 'konva/lib/shapes/Image';
import type { Layer as KonvaLayer } from 'konva/lib/Layer';
import { type ReactNode, useEffect, useState } from 'react';
import { Layer, Image as Photo } from 'react-konva/lib/ReactKonvaCore';
import { ORIGIN } from '../../../geometry/vec';
import { toPixels, type View } from '../../figure/camera';
import type { BookPicture } from '../../problem/schema';
import { keepSharp } from '../canvas/Surface';
import { USUAL_FADE } from './pictures';

function mount(layer: KonvaLayer): () => void {
  Object.assign(layer.getNativeCanvasElement(), { className: 'backdrop', role: 'img', ariaLabel: 'The book’s figure' });
  return keepSharp(layer);
}

/** A layer with the book's picture, turned and faded, under what is traced on it. */
export function Backdrop({ picture, view }: { picture: BookPicture; view: View }): ReactNode {
  const [image, setImage] = useState<HTMLImageElement>();
  const [{ x, y }, { zoom }] = [toPixels(view, ORIGIN), view.camera];
  const { width, height, turn = 0, fade = USUAL_FADE } = picture;
  useEffect(() => {
    const loading = Object.assign(new Image(), { src: picture.image, onload: () => setImage(loading) });
    return () => void Object.assign(loading, { onload: null });
  }, [picture.image]);
  return (
    <Layer ref={mount} listening={false}>
      <Photo
        image={image}
        x={x}
        y={view.height - y}
        width={width}
        height={height}
        offsetX={width / 2}
        offsetY={height / 2}
        scaleX={zoom}
        scaleY={zoom}
        rotation={-turn}
        opacity={1 - fade}
      />
    </Layer>
  );
}
