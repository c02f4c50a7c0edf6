import { type ReactNode, useMemo } from 'react';
import type { Desk } from '../../by-hand/desk';
import { catches } from '../../by-hand/guide';
import { drawPaper, drawSpace, exactPolygons, paperCamera, straightAt } from '../../by-hand/pictures';
import type { View } from '../../figure/camera';
import { drawDiagram, fitCamera, type Viewport } from '../../figure/diagram';
import type { Surface } from '../../practice/attempt';
import { drawPencil } from '../../practice/draw-paper';
import { caught, pending, press, release, type Touch } from '../../practice/instruments';
import { Board, type Pencil } from '../canvas/Board';
import { Pane } from '../canvas/Pane';
import { Split } from '../canvas/Split';
import type { HandControl } from './useHand';

type Props = { desk: Desk; control: HandControl };

function Sheet({ desk, control, surface, frame }: Props & { surface: Surface; frame: Viewport }): ReactNode {
  const [{ hand, work }, { scene, strokes, scale }, onPaper] = [control, desk, surface === 'paper'];
  const fitted = useMemo(
    () => (onPaper ? paperCamera(desk, frame) : fitCamera('space', scene, frame)),
    [onPaper, desk, scene, frame],
  );
  const touchOf = ({ at, pixel, reach, view, free }: Pencil, now = hand): Touch => {
    const picks = !onPaper && now.instrument === 'parallel' && !now.held;
    const line = picks ? straightAt(desk, drawDiagram('space', scene, view).finish(), pixel, 1.4 * reach) : undefined;
    const corners =
      onPaper && now.instrument === 'ruler'
        ? exactPolygons(desk)
            .flat()
            .map(({ to }) => to)
        : [];
    const given = [...catches(desk, now, surface), ...corners];
    return { surface, at, free, scale, line, given, reach: reach / view.camera.zoom };
  };
  const draw = (view: View, pencil?: Pencil) => {
    const touch = pencil && touchOf(pencil);
    const pen = (onPaper ? drawPaper : drawSpace)(desk, view, touch && pending({ hand, strokes }, touch));
    if (touch) drawPencil(pen, caught({ hand, strokes }, touch));
    return pen.finish();
  };
  const handlers = (onPaper || hand.instrument !== 'arrow') && {
    onPress: (pencil: Pencil) => work((now, sought) => press(now, touchOf(pencil, now.hand), sought)),
    onRelease: (pencil: Pencil) => work((now, sought) => release(now, touchOf(pencil, now.hand), sought)),
  };
  return (
    <Board label={onPaper ? 'Paper' : 'Space diagram canvas'} frame={frame} fitted={fitted} draw={draw} {...handlers} />
  );
}

/** `controls` join the paper's header. */
export function Boards({ controls, ...props }: Props & { controls: ReactNode }): ReactNode {
  // A view that was panned or zoomed is in the old units.
  const { force, length } = props.desk.scene.problem.units;
  const space = (
    <Pane kind="space" label="Space diagram">
      {(frame) => <Sheet key={length} {...props} surface="space" frame={frame} />}
    </Pane>
  );
  const paper = (
    <Pane kind="force" label="Your paper" controls={controls}>
      {(frame) => <Sheet key={force} {...props} surface="paper" frame={frame} />}
    </Pane>
  );
  return <Split space={space} force={paper} />;
}
