import { type ReactNode, useMemo, useRef } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { isIdle } from '../../editor/gestures/grips';
import { drawOverlay } from '../../editor/gestures/overlay';
import { type DiagramKind, drawDiagram, type Viewport } from '../../figure/diagram';
import { Sentence } from '../Sentence';
import { useApp, useEditor, useHeld } from '../store';
import { useView } from '../view-model';
import { Handles } from './Handles';
import { Moving } from './Moving';
import { Pane, ZoomButtons } from './Pane';
import { Surface } from './Surface';
import { useShown } from './shown';
import { useCamera } from './useCamera';
import { useCanvasInput } from './useCanvasInput';

const TITLES: Record<DiagramKind, string> = { space: 'Space diagram', force: 'Force polygon' };
const INVITATIONS: Record<DiagramKind, string> = {
  space: 'Pick a shape to draw bodies here.',
  force: 'Or just drag forces here, tip to tail.',
};

function Canvas({ kind, frame }: { kind: DiagramKind; frame: Viewport }): ReactNode {
  const { scene, advice } = useView();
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
  const held = useHeld(({ poles }) => poles && scene.drawing);
  const { picture, handles, blank } = useMemo(() => {
    const pen = drawDiagram(kind, held ? { ...scene, only: { part: 'still', held } } : scene, view);
    if (scene.sheet === undefined) drawOverlay(pen, kind, overlay, scene.apart);
    const useful = pen.handles.filter((handle) => !isIdle(overlay.file, handle));
    return { picture: pen.finish(), handles: useful, blank: pen.isBlank };
  }, [kind, scene, held, view, overlay]);
  const lastHandles = useRef(handles);
  if (!held) lastHandles.current = handles;
  const input = useCanvasInput({ kind, element, view, picture, control });
  useShown(kind, element, picture);
  const { tool, file, drawing } = overlay;
  const shown = held
    ? lastHandles.current.filter(({ grip }) => grip.kind === 'pole')
    : tool === 'select'
      ? handles
      : handles.filter(({ grip }) => tool === 'motion' && grip.kind === 'flip');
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
        {held && <Moving kind={kind} view={view} held={held} still={picture} />}
        <Handles handles={shown} view={view} invites={kind === 'space'} />
        {blank && !drawing && tool === 'force' && file.bodies.length === 0 && (
          <p className="invitation">{INVITATIONS[kind]}</p>
        )}
        {blank && advice && kind === 'force' && file.bodies.length > 0 && (
          <p className="invitation advice" aria-hidden>
            <Sentence phrase={advice.text} />
          </p>
        )}
      </div>
      <ZoomButtons view={view} steer={control.steer} fit={control.fit} />
    </>
  );
}

export function Diagram({ kind, children }: { kind: DiagramKind; children?: ReactNode }): ReactNode {
  const [opened, { sheet }] = [useApp((state) => state.opened), useView().scene];
  const title = sheet !== undefined && kind === 'force' ? 'Construction' : TITLES[kind];
  return (
    <Pane kind={kind} label={TITLES[kind]} title={title} controls={children}>
      {(frame) => <Canvas key={`${opened} ${sheet}`} kind={kind} frame={frame} />}
    </Pane>
  );
}
