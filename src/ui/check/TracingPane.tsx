import { type ReactNode, useRef, useState } from 'react';
import { boxAround, sizeOf } from '../../../geometry/polygon';
import { distance, ORIGIN, vec } from '../../../geometry/vec';
import type { View, WorldVec } from '../../figure/camera';
import type { DiagramKind, Viewport } from '../../figure/diagram';
import { Pen } from '../../figure/pen';
import type { BookPicture } from '../../problem/schema';
import { spokenText } from '../../text';
import { tracedIn } from '../../tracing/fit';
import { drawTraced, drawTrueLines, drawTruePolygons, inPicture, onBoard } from '../../tracing/overlay';
import { withTraced } from '../../tracing/retrace';
import type { Review } from '../../tracing/review';
import type { Truth } from '../../tracing/truth';
import { Board, type Pencil } from '../canvas/Board';
import { Pane } from '../canvas/Pane';
import { Sentence } from '../Sentence';
import { useView } from '../view-model';
import { Backdrop } from './Backdrop';
import { changePicture, setTracing, useTracing } from './pictures';

export interface Figure {
  kind: DiagramKind;
  picture: BookPicture;
  truth: Truth;
  review?: Review;
}

function Tracer({ kind, picture, truth, review, frame }: Figure & { frame: Viewport }): ReactNode {
  const { problem } = useView().scene;
  const [chosen, overlay] = [useTracing((state) => state.chosen[kind]), useTracing((state) => state.overlay)];
  const [tail, setTail] = useState<WorldVec>();
  const pressed = useRef<WorldVec>(undefined);
  const traced = tracedIn(picture, truth);
  const isTraced = (name: string): boolean =>
    traced.some(({ force, from, to }) => force.name === name && distance(from, to) > 0);
  const force = truth.forces.find(({ name }) => name === chosen) ?? truth.forces.find(({ name }) => !isTraced(name));
  const { width, height } = picture;
  const room = sizeOf(
    boxAround([ORIGIN, vec(width, 0), vec(0, height), vec(width, height)].map((corner) => onBoard(picture, corner))),
  );
  const fitted = { centre: ORIGIN, zoom: 0.94 * Math.min(frame.width / room.x, frame.height / room.y), columns: 1 };

  const finish = (from: WorldVec, { at, view }: Pencil): void => {
    const to = inPicture(picture, at);
    const isClick = distance(from, to) * view.camera.zoom < 8;
    const marksCentre =
      isClick && kind === 'space' && problem.forces.some(({ id, type }) => id === force?.name && type === 'pin');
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
    if (review && overlay && kind === 'force') drawTruePolygons(pen, picture, truth, review);
    if (review && overlay && kind === 'space') drawTrueLines(pen, picture, problem, review);
    const live =
      force && pencil
        ? [{ index: -1, force, from: tail ?? inPicture(picture, pencil.at), to: inPicture(picture, pencil.at) }]
        : [];
    drawTraced(pen, picture, [...traced, ...live], review);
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
            : truth.forces.length
              ? 'All traced. Trace again:'
              : 'Solve the problem first, under Build.'}
        </span>
        <fieldset className="choice" aria-label="Force to trace">
          {truth.forces.map(({ name, label }) => (
            <button
              key={name}
              type="button"
              aria-label={`Trace ${spokenText(label)}`}
              aria-pressed={name === force?.name}
              onClick={() => setTracing('chosen', kind, name)}
            >
              <Sentence phrase={label} />
              {isTraced(name) && ' ✓'}
            </button>
          ))}
        </fieldset>
      </div>
    </>
  );
}

export function TracingPane({ figure, controls }: { figure: Figure; controls: ReactNode }): ReactNode {
  return (
    <Pane kind={figure.kind} label={figure.kind === 'force' ? 'Force polygon' : 'Space diagram'} controls={controls}>
      {(frame) => <Tracer {...figure} frame={frame} />}
    </Pane>
  );
}
