import { type ReactNode, useLayoutEffect, useRef } from 'react';
import type { Poles } from '../../construction/draft/draft';
import type { Drawing } from '../../construction/draft/steps';
import type { View } from '../../figure/camera';
import { type DiagramKind, drawDiagram } from '../../figure/diagram';
import { Crowding } from '../../figure/labels';
import { markObstacle } from '../../figure/obstacles';
import { PALETTES } from '../../figure/palette';
import type { Picture } from '../../figure/picture';
import { useHeld } from '../store';
import { useTheme } from '../theme';
import { useView, withPoles } from '../view-model';
import { Patch } from './patch';

interface MovingProps {
  kind: DiagramKind;
  view: View;
  /** The drawing as the drag found it, and the part of its picture that stands still. */
  held: Drawing;
  still: Picture;
}

/**
 * A pole changes no force, so while it is dragged only the lines that follow it are drawn again: on a canvas no
 * larger than they need, and straight from the store, with no render in between.
 */
export function Moving({ kind, view, held, still }: MovingProps): ReactNode {
  const [container, model, palette] = [useRef<HTMLDivElement>(null), useView(), PALETTES[useTheme()]];
  useLayoutEffect(() => {
    if (!container.current) return;
    const beneath = new Crowding(view);
    for (const shape of still.shapes) markObstacle(beneath, shape, view.magnify);
    const patch = new Patch(container.current, view.magnify);
    const follow = ({ poles }: { poles?: Poles }): void => {
      if (!poles) return;
      const pen = drawDiagram(kind, { ...withPoles(poles)(model).scene, only: { part: 'moving', held } }, view);
      for (const { at } of pen.handles) pen.circle(at, 5.5, { stroke: 'accent', width: 2.5, fill: 'paper' });
      patch.show(pen.finish(beneath), palette);
    };
    follow(useHeld.getState());
    const stop = useHeld.subscribe(follow);
    return () => {
      stop();
      patch.remove();
    };
  }, [kind, view, held, still, model, palette]);
  return <div ref={container} className="surface" />;
}
