import { Maximize, Minus, Plus } from 'lucide-react';
import { type ReactNode, useMemo, useRef } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { vec } from '../../../geometry/vec';
import { drawOverlay } from '../../editor/overlay';
import { zoomed } from '../../figure/camera';
import { type DiagramKind, drawDiagram, type Frame } from '../../figure/diagram';
import { Button } from '../controls';
import { useApp, useEditor } from '../store';
import { useView } from '../view-model';
import { Handles } from './Handles';
import { Surface } from './Surface';
import { useCamera } from './useCamera';
import { useCanvasInput } from './useCanvasInput';
import { useSize } from './useSize';

const TITLES: Record<DiagramKind, string> = { space: 'Space diagram', force: 'Force polygon' };
const INVITATIONS: Record<DiagramKind, string> = {
  space: 'Pick a shape to draw bodies here.',
  force: 'Or just drag forces here, tip to tail.',
};

function Canvas({ kind, frame }: { kind: DiagramKind; frame: Frame }): ReactNode {
  const { scene } = useView();
  const element = useRef<HTMLDivElement>(null);
  const control = useCamera(kind, scene, frame);
  const view = useMemo(() => ({ ...frame, camera: control.camera }), [frame, control.camera]);
  const overlay = useEditor(
    useShallow(({ file, tool, selection, drawing, cursor, marquee }) => ({
      file,
      tool,
      selection,
      drawing,
      marquee,
      cursor: cursor?.diagram === kind ? cursor : undefined,
    })),
  );
  const { picture, handles, blank } = useMemo(() => {
    const pen = drawDiagram(kind, scene, view);
    if (scene.sheet === undefined) drawOverlay(pen, kind, overlay, scene.apart);
    return { picture: pen.finish(), handles: pen.handles, blank: pen.isBlank };
  }, [kind, scene, view, overlay]);
  const input = useCanvasInput({ kind, element, view, picture, control });
  const zoomBy = (factor: number) => () => control.steer(zoomed(view, vec(frame.width / 2, frame.height / 2), factor));
  const { tool, file, drawing } = overlay;
  const shown = tool === 'select' ? handles : handles.filter(({ grip }) => tool === 'motion' && grip.kind === 'flip');

  return (
    <>
      <div
        ref={element}
        className={`canvas ${tool === 'select' ? '' : 'drawing'}`}
        role="application"
        aria-label={`${TITLES[kind]} canvas`}
        tabIndex={0}
        {...input}
      >
        <Surface picture={picture} />
        <Handles handles={shown} view={view} invites={kind === 'space'} />
        {blank && !drawing && tool === 'force' && file.bodies.length === 0 && (
          <p className="invitation">{INVITATIONS[kind]}</p>
        )}
      </div>
      <div className="zoom">
        <Button label="Zoom out" icon={Minus} bare onClick={zoomBy(1 / 1.3)} />
        <Button label="Zoom in" icon={Plus} bare onClick={zoomBy(1.3)} />
        <Button label="Fit to view" icon={Maximize} bare onClick={control.fit} />
      </div>
    </>
  );
}

export function Diagram({ kind, children }: { kind: DiagramKind; children?: ReactNode }): ReactNode {
  const area = useRef<HTMLDivElement>(null);
  const size = useSize(area);
  const [opened, { sheet }] = [useApp((state) => state.opened), useView().scene];
  const frame = useMemo(
    () => size && { ...size, magnify: Math.min(1.5, Math.max(0.85, Math.sqrt(size.width * size.height) / 600)) },
    [size],
  );
  return (
    <section className={`diagram ${kind}`} aria-label={TITLES[kind]}>
      <header>
        <h2>{sheet !== undefined && kind === 'force' ? 'Construction' : TITLES[kind]}</h2>
        {children}
      </header>
      <div ref={area} className="canvas-area">
        {frame && <Canvas key={`${opened} ${sheet}`} kind={kind} frame={frame} />}
      </div>
    </section>
  );
}
