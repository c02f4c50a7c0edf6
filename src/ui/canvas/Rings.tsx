import 'konva/lib/shapes/Circle';
import 'konva/lib/shapes/Rect';
import type { Context } from 'konva/lib/Context';
import type { Group as KonvaGroup } from 'konva/lib/Group';
import type { Shape as KonvaShape } from 'konva/lib/Shape';
import { type ReactNode, useContext, useLayoutEffect, useRef, useState } from 'react';
import { Circle, Group, Rect, Shape } from 'react-konva/lib/ReactKonvaCore';
import type { Handle } from '../../figure/handles';
import { PALETTES } from '../../figure/palette';
import { InkContext } from '../Sentence';
import { useEditor } from '../store';
import { useTheme } from '../theme';
import { isDraggedAlong } from './along';
import type { HandleSet } from './hold';

const coarse = matchMedia('(pointer: coarse)');

/** How the handles look, and the area in which each is hit. `aimed` is the one under the pointer. */
export function Rings({ handles, view, aimed }: HandleSet & { aimed?: Handle }): ReactNode {
  const [palette, inkOf, lesser] = [PALETTES[useTheme()], useContext(InkContext), useRef<KonvaGroup>(null)];
  const selected = useEditor(({ selection }) => selection[0]?.id);
  const [scale, setScale] = useState(1);
  const reach = coarse.matches ? 22 : 12;

  useLayoutEffect(() => {
    const [canvas, stop] = [lesser.current?.getStage()?.container().closest('.canvas'), new AbortController()];
    if (!canvas) return;
    // Handles grow with a slide's text, and the lesser ones show only to someone who may want them.
    setScale(Math.max(1, Number.parseFloat(getComputedStyle(canvas).fontSize) / 24));
    const opacity = (): number => (coarse.matches || canvas.matches(':hover, :has(:focus-visible)') ? 0.8 : 0);
    const fade = (): void => void lesser.current?.to({ opacity: opacity(), duration: 0.15 });
    lesser.current?.opacity(opacity());
    for (const type of ['pointerenter', 'pointerleave', 'focusin', 'focusout'])
      canvas.addEventListener(type, fade, { signal: stop.signal });
    return () => stop.abort();
  }, [view.width, view.height]);

  const placeOf = ({ key, at }: Handle) => ({
    name: key,
    x: at.x,
    y: view.height - at.y,
    scaleX: scale,
    scaleY: scale,
  });
  const isBold = ({ leading, force, grip }: Handle): boolean => leading || (force === selected && grip.kind !== 'flip');
  const ring = (handle: Handle): ReactNode => {
    const [bold, { kind }] = [isBold(handle), handle.grip];
    // Whole device pixels keep so small a ring crisp.
    const rim = Math.max(1, Math.floor((bold ? 2.5 : 1.5) * devicePixelRatio)) / devicePixelRatio;
    const side = (bold ? 13 : 9) - rim;
    const box = { width: side, height: side, offsetX: side / 2, offsetY: side / 2, strokeWidth: rim };
    return (
      <Rect
        key={handle.key}
        {...placeOf(handle)}
        {...box}
        cornerRadius={kind === 'corner' ? 1 : side / 2}
        fill={palette.paper}
        stroke={palette[handle.leading ? 'accent' : inkOf(handle.force)]}
        opacity={kind === 'flip' ? 0 : 1}
        hitStrokeWidth={2 * reach - side}
        perfectDrawEnabled={false}
      />
    );
  };
  const traceLines = (context: Context, shape: KonvaShape): void => {
    context.beginPath();
    for (const [from, to] of handles.filter(isDraggedAlong).flatMap(({ along = [] }) => along)) {
      context.moveTo(from.x, view.height - from.y);
      context.lineTo(to.x, view.height - to.y);
    }
    context.strokeShape(shape);
  };
  const [rings, lit] = [handles.filter(({ bare }) => !bare), aimed?.bare ? undefined : aimed];
  return (
    <>
      <Shape hitFunc={traceLines} stroke={palette.accent} hitStrokeWidth={reach} />
      <Group ref={lesser}>{rings.filter((handle) => !isBold(handle)).map(ring)}</Group>
      <Group listening={false}>
        {lit && <Circle {...placeOf(lit)} radius={reach} fill={palette.accent} opacity={0.13} />}
        {lit && ring(lit)}
      </Group>
      {rings.filter(isBold).map(ring)}
    </>
  );
}
