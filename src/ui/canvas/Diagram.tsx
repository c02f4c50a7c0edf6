import { type ComponentType, createContext, type ReactNode, Suspense, useContext, useMemo, useRef } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { drawOverlay } from '../../editor/gestures/overlay';
import type { View } from '../../figure/camera';
import { type DiagramKind, drawDiagram, type Viewport } from '../../figure/diagram';
import type { Scene } from '../../figure/scene';
import { soughtParam } from '../../problem/values';
import { Hints } from '../late-parts';
import { Sentence } from '../Sentence';
import { useApp, useEditor } from '../store';
import { LiveViewContext, useView } from '../view-model';
import { GivenLabels } from './GivenLabels';
import { useHand } from './hold';
import { Pane, ZoomButtons } from './Pane';
import { Surface } from './Surface';
import { useShown } from './shown';
import { useCamera } from './useCamera';
import { useCanvasInput } from './useCanvasInput';
import { useHandles } from './useHandles';
import { useSteady } from './useSteady';

/** What Build lays under its space diagram. */
export const UnderlayContext = createContext<ComponentType<{ view: View }>>(() => null);

const TITLES: Record<DiagramKind, string> = { space: 'Space diagram', force: 'Force polygon' };
const INVITATIONS: Record<DiagramKind, string> = {
  space: 'Pick a shape to draw bodies here.',
  force: 'Or just drag forces here, tip to tail.',
};

function usePicture(kind: DiagramKind, scene: Scene, view: View) {
  const overlay = useEditor(
    useShallow(({ file, tool, selection, use, cursor, marquee }) => {
      return { file, tool, selection, use, marquee, cursor: cursor?.diagram === kind ? cursor : undefined };
    }),
  );
  const steady = useSteady(scene, view);
  const holdsPole = useHand(({ held }) => held?.grip.kind === 'pole');
  const held = useMemo(() => (holdsPole ? scene.drawing : undefined), [holdsPole]);
  return useMemo(() => {
    const pen = drawDiagram(kind, held ? { ...scene, held } : scene, view, steady);
    if (scene.sheet === undefined) drawOverlay(pen, kind, overlay, scene.apart);
    return { ...overlay, picture: pen.finish(), drawn: pen.handles, blank: pen.isBlank };
  }, [kind, scene, held, steady, view, overlay]);
}

function Canvas({ kind, frame }: { kind: DiagramKind; frame: Viewport }): ReactNode {
  const { scene, advice } = useView(LiveViewContext);
  const element = useRef<HTMLDivElement>(null);
  const control = useCamera(kind, scene, frame);
  const view = useMemo(() => ({ ...frame, camera: control.camera }), [frame, control.camera]);
  const { picture, drawn, blank, tool, file, use } = usePicture(kind, scene, view);
  const { handles, nodes, buttons } = useHandles({ kind, view, handles: drawn });
  const sought = scene.results[soughtParam(file) ?? ''];
  const input = useCanvasInput({ kind, element, view, picture, control, sought });
  const [label, look] = [`${TITLES[kind]} canvas`, `canvas ${tool !== 'select' ? 'drawing' : ''}`];
  const Underlay = useContext(UnderlayContext);
  const hasUnderlay = kind === 'space' && scene.sheet === undefined && (blank || file.pictures?.backdrop);
  useShown(kind, element, picture, view);
  return (
    <>
      <Suspense>{hasUnderlay && <Underlay view={view} />}</Suspense>
      <div ref={element} className={look} role="application" aria-label={label} tabIndex={0} {...input}>
        <Surface picture={picture} nodes={nodes} />
        {buttons}
        {Hints && <Hints {...{ kind, view, handles, picture }} canvas={element} />}
        {blank && !use && tool === 'force' && file.bodies.length === 0 && (
          <p className="invitation">{INVITATIONS[kind]}</p>
        )}
        {blank && advice && kind === 'force' && file.bodies.length > 0 && (
          <p className="invitation advice" aria-hidden>
            <Sentence phrase={advice.text} />
          </p>
        )}
      </div>
      {kind === 'space' && <GivenLabels canvas={element} picture={picture} />}
      <ZoomButtons view={view} steer={control.steer} fit={control.fit} />
    </>
  );
}

export function Diagram({ kind, children }: { kind: DiagramKind; children?: ReactNode }): ReactNode {
  const [opened, { sheet }] = [useApp((state) => state.opened), useView().scene];
  const title = sheet !== undefined && kind === 'force' ? 'Construction' : TITLES[kind];
  return useMemo(
    () => (
      <Pane kind={kind} label={TITLES[kind]} title={title} controls={children}>
        {(frame) => <Canvas key={`${opened} ${sheet}`} kind={kind} frame={frame} />}
      </Pane>
    ),
    [kind, title, children, opened, sheet],
  );
}
