import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { boxAround } from '../../../geometry/polygon';
import type { Vec } from '../../../geometry/vec';
import type { Drawing } from '../../construction/construct';
import type { Poles } from '../../construction/draft';
import type { View } from '../../figure/camera';
import { type DiagramKind, drawDiagram } from '../../figure/diagram';
import { Crowding } from '../../figure/labels';
import { markObstacle } from '../../figure/obstacles';
import { PALETTES } from '../../figure/palette';
import type { Picture, Shape } from '../../figure/picture';
import { useHeld } from '../store';
import { useTheme } from '../theme';
import { useView, withPoles } from '../view-model';
import { type Patch, Sheet } from './sheet';

interface MovingProps {
  kind: DiagramKind;
  view: View;
  /** The drawing as the drag found it, and the part of its picture that stands still. */
  held: Drawing;
  still: Picture;
}

/** Pixels by which the lines may spread before they need a larger canvas. */
const ROOM = 48;

function pointsOf(shape: Shape): Vec[] {
  if (shape.kind === 'text') return [shape.box.min, shape.box.max];
  if (shape.kind === 'circle') return [shape.centre];
  return shape.kind === 'arrow' ? [shape.from, shape.to] : shape.points;
}

function patchAround({ shapes, width, height }: Picture, margin: number): Patch {
  const { min, max } = boxAround(shapes.flatMap(pointsOf), margin);
  const within = (value: number, limit: number): number => Math.round(Math.min(limit, Math.max(0, value)));
  const [left, top] = [within(min.x, width - 1), within(height - max.y, height - 1)];
  return {
    left,
    top,
    width: Math.max(1, within(max.x, width) - left),
    height: Math.max(1, within(height - min.y, height) - top),
  };
}

const holds = (outer: Patch, inner: Patch): boolean =>
  inner.left >= outer.left &&
  inner.top >= outer.top &&
  inner.left + inner.width <= outer.left + outer.width &&
  inner.top + inner.height <= outer.top + outer.height;

/**
 * A pole changes no force, so while it is dragged only the lines that follow it are drawn again: on a canvas no
 * larger than they need, and straight from the store, with no render in between.
 */
export function Moving({ kind, view, held, still }: MovingProps): ReactNode {
  const [container, model, palette] = [useRef<HTMLDivElement>(null), useView(), PALETTES[useTheme()]];
  useLayoutEffect(() => {
    const beneath = new Crowding(view);
    for (const shape of still.shapes) markObstacle(beneath, shape, view.magnify);
    let shown: { sheet: Sheet; patch: Patch } | undefined;
    const follow = ({ poles }: { poles?: Poles }): void => {
      if (!poles || !container.current) return;
      const pen = drawDiagram(kind, { ...withPoles(poles)(model).scene, only: { part: 'moving', held } }, view);
      for (const { at } of pen.handles) pen.circle(at, 5.5, { stroke: 'accent', width: 2.5, fill: 'paper' });
      const picture = pen.finish(beneath);
      if (!shown || !holds(shown.patch, patchAround(picture, pen.px(8)))) {
        const patch = patchAround(picture, pen.px(ROOM));
        shown?.sheet.remove();
        shown = { patch, sheet: new Sheet(container.current, patch) };
      }
      shown.sheet.show({ picture, palette, lit: [], progress: 1 });
    };
    follow(useHeld.getState());
    const stop = useHeld.subscribe(follow);
    return () => {
      stop();
      shown?.sheet.remove();
    };
  }, [kind, view, held, still, model, palette]);
  return <div ref={container} className="surface" />;
}
