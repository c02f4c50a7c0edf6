import { type ReactNode, useRef, useState } from 'react';
import { boxAround, sizeOf } from '../../../geometry/polygon';
import { distance, ORIGIN, vec } from '../../../geometry/vec';
import type { View, WorldVec } from '../../figure/camera';
import type { DiagramKind, Viewport } from '../../figure/diagram';
import { Pen } from '../../figure/pen';
import type { BookPicture } from '../../problem/schema';
import { spokenText } from '../../text';
import { tracedIn } from '../../tracing/fit';
import { drawTraced, inPicture, onBoard } from '../../tracing/overlay';
import { withTraced } from '../../tracing/retrace';
import type { TrueForce } from '../../tracing/truth';
import { Board, type Pencil } from '../canvas/Board';
import { Sentence } from '../Sentence';
import { Backdrop } from './Backdrop';
import { changePicture, setTracing, useTracing } from './pictures';

interface TracerProps {
  kind: DiagramKind;
  picture: BookPicture;
  frame: Viewport;
  forces: TrueForce[];
  /** The last of the forces is only the name for one more arrow. */
  isEndless?: boolean;
  /** The forces whose centre a click may mark. */
  pins?: string[];
  judged?: { index: number; verdict?: string }[];
  drawUnder: (pen: Pen) => void;
}

/** A book's picture to trace arrows on, with a button for each force under it. */
export function Tracer({
  kind,
  picture,
  frame,
  forces,
  isEndless,
  pins = [],
  judged,
  drawUnder,
}: TracerProps): ReactNode {
  const chosen = useTracing((state) => state.chosen[kind]);
  const [tail, setTail] = useState<WorldVec>();
  const pressed = useRef<WorldVec>(undefined);
  const traced = tracedIn(picture, { forces });
  const isTraced = (name: string): boolean =>
    traced.some(({ force, from, to }) => force.name === name && distance(from, to) > 0);
  const force = forces.find(({ name }) => name === chosen) ?? forces.find(({ name }) => !isTraced(name));
  const { width, height } = picture;
  const room = sizeOf(
    boxAround([ORIGIN, vec(width, 0), vec(0, height), vec(width, height)].map((corner) => onBoard(picture, corner))),
  );
  const fitted = { centre: ORIGIN, zoom: 0.94 * Math.min(frame.width / room.x, frame.height / room.y), columns: 1 };

  const finish = (from: WorldVec, { at, view }: Pencil): void => {
    const to = inPicture(picture, at);
    const isClick = distance(from, to) * view.camera.zoom < 8;
    const marksCentre = isClick && pins.some((pin) => pin === force?.name);
    const pixel = ({ x, y }: WorldVec): [number, number] => [Number(x.toFixed(1)), Number(y.toFixed(1))];
    pressed.current = undefined;
    setTail(undefined);
    if (!force || (isClick && !marksCentre)) return;
    changePicture(kind, (own) => {
      const added = { force: force.name, from: pixel(from), to: pixel(isClick ? from : to) };
      own.arrows = withTraced(own.arrows ?? [], added, force.vectors.length > 1);
    });
    setTracing('chosen', kind, undefined);
  };
  const onPress = (pencil: Pencil): void => {
    if (pressed.current) finish(pressed.current, pencil);
    else pressed.current = inPicture(picture, pencil.at);
    setTail(pressed.current);
  };
  const draw = (view: View, pencil?: Pencil) => {
    const pen = new Pen(view);
    drawUnder(pen);
    const live =
      force && pencil
        ? [{ index: -1, force, from: tail ?? inPicture(picture, pencil.at), to: inPicture(picture, pencil.at) }]
        : [];
    drawTraced(pen, picture, [...traced, ...live], judged);
    return pen.finish();
  };
  return (
    <>
      <Board
        label={`The book’s ${kind === 'force' ? 'force polygon' : 'space diagram'}`}
        frame={frame}
        fitted={fitted}
        draw={draw}
        backdrop={(view) => <Backdrop picture={picture} view={view} />}
        onPress={force && onPress}
        onRelease={(pencil) => pressed.current && finish(pressed.current, pencil)}
      />
      <div className="tracer">
        <span>
          {force
            ? 'Drag from tail to tip of'
            : forces.length
              ? 'All traced. Trace again:'
              : 'Solve the problem first, under Build.'}
        </span>
        <fieldset className="choice" aria-label="Force to trace">
          {forces.map(({ name, label }) => (
            <button
              key={name}
              type="button"
              aria-label={`Trace ${isEndless && !isTraced(name) ? 'a new arrow' : spokenText(label)}`}
              aria-pressed={name === force?.name}
              onClick={() => setTracing('chosen', kind, name)}
            >
              {isEndless && !isTraced(name) ? 'a new arrow' : <Sentence phrase={label} />}
              {isTraced(name) && ' ✓'}
            </button>
          ))}
        </fieldset>
      </div>
    </>
  );
}
