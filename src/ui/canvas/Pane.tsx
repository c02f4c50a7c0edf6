import { Maximize, Minus, Plus } from 'lucide-react';
import { memo, type ReactNode, useMemo, useRef } from 'react';
import { vec } from '../../../geometry/vec';
import { type View, zoomed } from '../../figure/camera';
import type { Viewport } from '../../figure/diagram';
import type { Size } from '../../figure/picture';
import { Button } from '../controls';
import { useApp } from '../store';
import type { CameraControl } from './useCamera';
import { useSize } from './useSize';

/** Pixels within which things catch a mouse or a pen, and a finger. */
export const reachOf = (pointerType?: string): number => (pointerType === 'touch' ? 16 : 9);

function magnifyFor({ width, height }: Size, projected: boolean): number {
  const side = Math.sqrt(width * height);
  return projected ? Math.max(0.85, side / 410) : Math.min(1.5, Math.max(0.85, side / 600));
}

interface PaneProps {
  kind: string;
  label: string;
  title?: ReactNode;
  controls?: ReactNode;
  children: (frame: Viewport) => ReactNode;
}

/** A titled room for one canvas. */
export function Pane({ kind, label, title = label, controls, children }: PaneProps): ReactNode {
  const area = useRef<HTMLDivElement>(null);
  const size = useSize(area);
  const projected = useApp(({ mode }) => mode === 'present');
  const frame = useMemo(() => size && { ...size, magnify: magnifyFor(size, projected) }, [size, projected]);
  return (
    <section className={`diagram ${kind}`} aria-label={label}>
      <header>
        <h2>{title}</h2>
        {controls}
      </header>
      <div ref={area} className="canvas-area">
        {frame && children(frame)}
      </div>
    </section>
  );
}

export const ZoomButtons = memo(({ view, steer, fit }: { view: View } & Pick<CameraControl, 'steer' | 'fit'>) => {
  const zoomBy = (factor: number) => () => steer(zoomed(view, vec(view.width / 2, view.height / 2), factor));
  return (
    <div className="zoom">
      <Button label="Zoom out" icon={Minus} bare onClick={zoomBy(1 / 1.3)} />
      <Button label="Zoom in" icon={Plus} bare onClick={zoomBy(1.3)} />
      <Button label="Fit to view" icon={Maximize} bare onClick={fit} />
    </div>
  );
});
