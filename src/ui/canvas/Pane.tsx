import { Maximize, Minus, Plus } from 'lucide-react';
import { memo, type ReactNode, useMemo, useRef } from 'react';
import { vec } from '../../../geometry/vec';
import { viewportIn } from '../../figure/arrangement';
import { type View, zoomed } from '../../figure/camera';
import type { DiagramKind, Viewport } from '../../figure/diagram';
import { Button } from '../controls';
import { useApp } from '../store';
import { MaximiseButton } from './Split';
import type { CameraControl } from './useCamera';
import { useSize } from './useSize';

/** Pixels within which things catch a mouse or a pen, and a finger. */
export const reachOf = (pointerType?: string): number => (pointerType === 'touch' ? 16 : 9);

interface PaneProps {
  kind: DiagramKind;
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
  const frame = useMemo(() => size && viewportIn(size, projected), [size, projected]);
  return (
    <section className={`diagram ${kind}`} aria-label={label}>
      <header>
        <h2>{title}</h2>
        {controls}
        <MaximiseButton kind={kind} label={label} />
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
