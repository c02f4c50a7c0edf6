import { type ReactNode, useMemo } from 'react';
import type { Drawing } from '../../construction/construct';
import type { View } from '../../figure/camera';
import { type DiagramKind, drawDiagram } from '../../figure/diagram';
import { Crowding } from '../../figure/labels';
import { markObstacle } from '../../figure/obstacles';
import type { Picture } from '../../figure/picture';
import { useLiveView } from '../view-model';
import { Surface } from './Surface';

interface MovingProps {
  kind: DiagramKind;
  view: View;
  /** The drawing as the drag found it, and the part of its picture that stands still. */
  held: Drawing;
  still: Picture;
}

/** A pole changes no force, so while it is dragged only the lines that follow it are drawn again. */
export function Moving({ kind, view, held, still }: MovingProps): ReactNode {
  const { scene } = useLiveView();
  const beneath = useMemo(() => {
    const crowding = new Crowding(view);
    for (const shape of still.shapes) markObstacle(crowding, shape, view.magnify);
    return crowding;
  }, [still, view]);
  const pen = drawDiagram(kind, { ...scene, only: { part: 'moving', held } }, view);
  for (const { at } of pen.handles) pen.circle(at, 5.5, { stroke: 'accent', width: 2.5, fill: 'paper' });
  return <Surface picture={pen.finish(beneath)} />;
}
