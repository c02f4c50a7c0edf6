import { Maximize, Minus, Plus } from 'lucide-react';
import { type PointerEvent, type ReactNode, useMemo, useRef } from 'react';
import { vec } from '../../../geometry/vec';
import { zoomed } from '../../figure/camera';
import { type DiagramKind, drawDiagram, type Frame } from '../../figure/diagram';
import { partAt } from '../../figure/hit';
import { type Part, samePart } from '../../figure/picture';
import { Button } from '../controls';
import { update, useApp } from '../store';
import { useView } from '../view-model';
import { Handles } from './Handles';
import { Surface } from './Surface';
import { useCamera } from './useCamera';
import { pixelOf, usePanZoom } from './usePanZoom';
import { useSize } from './useSize';

const TITLES: Record<DiagramKind, string> = { space: 'Space diagram', force: 'Force polygon' };

function Canvas({ kind, frame }: { kind: DiagramKind; frame: Frame }): ReactNode {
  const { scene } = useView();
  const element = useRef<HTMLDivElement>(null);
  const { camera, steer, fit } = useCamera(kind, scene, frame);
  const view = useMemo(() => ({ ...frame, camera }), [frame, camera]);
  const { picture, handles } = useMemo(() => {
    const pen = drawDiagram(kind, scene, view);
    return { picture: pen.finish(), handles: pen.handles };
  }, [kind, scene, view]);
  const panZoom = usePanZoom(element, view, steer);
  const partUnder = (event: PointerEvent<HTMLElement>): Part | undefined =>
    partAt(picture, pixelOf(event, event.currentTarget), event.pointerType === 'touch' ? 14 : 6);
  const zoomBy = (factor: number) => () => steer(zoomed(view, vec(frame.width / 2, frame.height / 2), factor));

  return (
    <>
      <div
        ref={element}
        className="canvas"
        onPointerDown={panZoom.down}
        onPointerMove={(event) => {
          const { dragging, hovered } = useApp.getState();
          if (panZoom.move(event) || dragging) return;
          const part = partUnder(event);
          if (part !== hovered && !samePart(part, hovered)) update({ hovered: part });
        }}
        onPointerUp={(event) => panZoom.up(event) && update({ selected: partUnder(event) })}
        onPointerCancel={panZoom.up}
        onPointerLeave={() => update({ hovered: undefined })}
      >
        <Surface picture={picture} />
        <Handles handles={handles} view={view} invites={kind === 'space'} />
      </div>
      <div className="zoom">
        <Button label="Zoom out" icon={Minus} bare onClick={zoomBy(1 / 1.3)} />
        <Button label="Zoom in" icon={Plus} bare onClick={zoomBy(1.3)} />
        <Button label="Fit to view" icon={Maximize} bare onClick={fit} />
      </div>
    </>
  );
}

export function Diagram({ kind, children }: { kind: DiagramKind; children?: ReactNode }): ReactNode {
  const area = useRef<HTMLDivElement>(null);
  const size = useSize(area);
  const opened = useApp((state) => state.opened);
  const frame = useMemo(
    () => size && { ...size, magnify: Math.min(1.5, Math.max(0.85, Math.sqrt(size.width * size.height) / 600)) },
    [size],
  );
  return (
    <section className={`diagram ${kind}`} aria-label={TITLES[kind]}>
      <header>
        <h2>{TITLES[kind]}</h2>
        {children}
      </header>
      <div ref={area} className="canvas-area">
        {frame && <Canvas key={opened} kind={kind} frame={frame} />}
      </div>
    </section>
  );
}
