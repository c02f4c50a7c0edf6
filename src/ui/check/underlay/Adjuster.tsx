import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef, useState } from 'react';
import { distance, midpoint, type ScreenVec, scale, sub } from '../../../../geometry/vec';
import { toWorld, type View } from '../../../figure/camera';
import { attempt } from '../../../problem/errors';
import { Values } from '../../../problem/values';
import { type Place, scaledAbout, shifted } from '../../../tracing/underlay';
import { ARROW_KEYS } from '../../canvas/cross-hair';
import { pixelOf } from '../../canvas/usePanZoom';
import { Choice } from '../../controls';
import { ValueField } from '../../panel/ValueField';
import { editor } from '../../store';

interface AdjusterProps {
  place: Place;
  view: View;
  /** Metres in the problem's unit of length. */
  unit: number;
  /** Shows a place, as part of a gesture. */
  move: (place: Place) => void;
  rescale: (place: Place) => void;
  children: ReactNode;
}

const JOBS = [
  ['scale', 'Scale'],
  ['move', 'Move'],
] as const;
const SIZE_KEYS: Readonly<Record<string, number>> = { '+': 1.02, '=': 1.02, '-': 1 / 1.02 };

/** Lies over the canvas while the photo is moved, or scaled by a length that it shows. */
export function Adjuster({ place, view, unit, move, rescale, children }: AdjusterProps): ReactNode {
  const [job, setJob] = useState<'scale' | 'move'>('scale');
  const [ruled, setRuled] = useState<{ from: ScreenVec; to: ScreenVec; done?: boolean }>();
  const pressed = useRef<{ pixel: ScreenVec; place: Place }>(undefined);
  const shift = (from: Place, pixels: ScreenVec): void => move(shifted(from, scale(pixels, unit / view.camera.zoom)));
  const follow = (event: PointerEvent, done = false): void => {
    const [start, to] = [pressed.current, pixelOf(event, event.currentTarget)];
    if (start && job === 'move') shift(start.place, sub(to, start.pixel));
    else if (start) setRuled(distance(start.pixel, to) > 8 ? { from: start.pixel, to, done } : undefined);
    if (!done) return;
    pressed.current = undefined;
    editor.commit();
  };
  const press = (event: KeyboardEvent): void => {
    const [way, factor] = [ARROW_KEYS[event.key], SIZE_KEYS[event.key]];
    if (way) shift(place, scale(way, event.shiftKey ? 20 : 2));
    else if (factor) move({ ...place, width: place.width * factor });
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  const setLength = (text: string): string | undefined => {
    const length = attempt(() => new Values(editor.state.file).number([], 'length', text));
    if (!ruled || !length || length < 0) return 'Type a length, such as 4 m or 250 mm.';
    const factor = (length * view.camera.zoom) / distance(ruled.from, ruled.to);
    rescale(scaledAbout(place, scale(toWorld(view, midpoint(ruled.from, ruled.to)), unit), factor));
    return undefined;
  };
  return (
    <>
      <div
        className={`adjuster ${job}`}
        role="application"
        aria-label="The photo. The arrow keys move it, and + and − size it"
        tabIndex={0}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          pressed.current = { pixel: pixelOf(event, event.currentTarget), place };
        }}
        onPointerMove={follow}
        onPointerUp={(event) => follow(event, true)}
        onKeyDown={press}
        onKeyUp={() => editor.commit()}
      >
        {ruled && job === 'scale' && (
          <svg aria-hidden="true">
            <line x1={ruled.from.x} y1={view.height - ruled.from.y} x2={ruled.to.x} y2={view.height - ruled.to.y} />
          </svg>
        )}
      </div>
      <div className="underlay-bar">
        <div className="row">
          <Choice label="A drag will" options={JOBS} value={job} onChange={setJob} />
          {ruled?.done && job === 'scale' ? (
            <div className="row" ref={focusField}>
              That is
              <ValueField label="True length" value="" placeholder="4 m" onCommit={setLength} />
            </div>
          ) : (
            <span>{job === 'scale' ? 'Drag along a length that is given.' : 'Drag the photo.'}</span>
          )}
        </div>
        <div className="row adjust">{children}</div>
      </div>
    </>
  );
}

const focusField = (holder: HTMLElement | null): void => holder?.querySelector('input')?.focus();
