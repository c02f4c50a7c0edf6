import type { Context } from 'konva/lib/Context';
import type { Shape as KonvaShape } from 'konva/lib/Shape';
import { type ReactNode, useLayoutEffect, useMemo, useRef } from 'react';
import { Layer, Shape } from 'react-konva/lib/ReactKonvaCore';
import type { Drawing } from '../../construction/draft/steps';
import type { View } from '../../figure/camera';
import { type DiagramKind, drawDiagram } from '../../figure/diagram';
import { Crowding } from '../../figure/labels';
import { markObstacle } from '../../figure/obstacles';
import { PALETTES } from '../../figure/palette';
import type { Picture } from '../../figure/picture';
import { useHeld } from '../store';
import { useTheme } from '../theme';
import { type ViewModel, withPoles } from '../view-model';
import { paint } from './paint';
import { keepSharp } from './Surface';

interface MovingProps {
  kind: DiagramKind;
  view: View;
  model: ViewModel;
  /** The drawing as the drag found it, and the part of its picture that stands still. */
  held: Drawing;
  still: Picture;
}

/** A pole changes no force, so only the lines that follow it are drawn again: from the store, with no render. */
export function Moving({ kind, view, model, held, still }: MovingProps): ReactNode {
  const [lines, palette] = [useRef<KonvaShape>(null), PALETTES[useTheme()]];
  const beneath = useMemo(() => {
    const crowding = new Crowding(view);
    for (const shape of still.shapes) markObstacle(crowding, shape, view.magnify * (view.camera.print ?? 1));
    return crowding;
  }, [view, still]);
  useLayoutEffect(() => useHeld.subscribe(() => lines.current?.getLayer()?.drawScene()), []);
  const draw = (context: Context): void => {
    const { poles } = useHeld.getState();
    if (!poles) return;
    const pen = drawDiagram(kind, { ...withPoles(poles)(model).scene, only: { part: 'moving', held } }, view);
    for (const { at } of pen.handles.filter(({ bare }) => !bare))
      pen.circle(at, 5.5, { stroke: 'accent', width: 2.5, fill: 'paper' });
    paint(context, { picture: pen.finish(beneath), palette, lit: [], progress: 1 });
  };
  return (
    <Layer ref={keepSharp} listening={false}>
      <Shape ref={lines} sceneFunc={draw} />
    </Layer>
  );
}
