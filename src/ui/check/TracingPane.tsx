import type { ReactNode } from 'react';
import type { DiagramKind } from '../../figure/diagram';
import type { Pen } from '../../figure/pen';
import type { BookPicture } from '../../problem/schema';
import { drawTrueLines, drawTruePolygons } from '../../tracing/overlay';
import type { Review } from '../../tracing/review';
import type { Truth } from '../../tracing/truth';
import { Pane } from '../canvas/Pane';
import { useView } from '../view-model';
import { useTracing } from './pictures';
import { Tracer } from './Tracer';

export interface Figure {
  kind: DiagramKind;
  picture: BookPicture;
  truth: Truth;
  review?: Review;
}

/** A book's figure of the open problem, with the true one laid over it. */
export function TracingPane({ figure, controls }: { figure: Figure; controls: ReactNode }): ReactNode {
  const { kind, picture, truth, review } = figure;
  const [{ problem }, overlay] = [useView().scene, useTracing((state) => state.overlay)];
  const pins = kind === 'space' ? problem.forces.filter(({ type }) => type === 'pin').map(({ id }) => id) : [];
  const drawUnder = (pen: Pen): void => {
    if (!review || !overlay) return;
    if (kind === 'force') drawTruePolygons(pen, picture, truth, review);
    else drawTrueLines(pen, picture, problem, review);
  };
  return (
    <Pane kind={kind} label={kind === 'force' ? 'Force polygon' : 'Space diagram'} controls={controls}>
      {(frame) => (
        <Tracer {...{ kind, picture, frame, pins, drawUnder }} forces={truth.forces} judged={review?.arrows} />
      )}
    </Pane>
  );
}
