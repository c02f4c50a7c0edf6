import { type ReactNode, useMemo } from 'react';
import type { Vec } from '../../../geometry/vec';
import type { View } from '../../figure/camera';
import { drawDiagram, type Frame, fitCamera } from '../../figure/diagram';
import { PALETTES } from '../../figure/palette';
import { Pen } from '../../figure/pen';
import { svgAddress } from '../../figure/svg';
import { type Surface, workOn } from '../../practice/attempt';
import { optionsFor } from '../../practice/draw-options';
import { drawExact, drawGrid, drawPencil, drawStrokes, fitPaper } from '../../practice/draw-paper';
import { exactPolygon } from '../../practice/exact';
import { isFault } from '../../practice/findings';
import { pointsToShow, rescaled, scalesFor } from '../../practice/guide';
import { hintsFor, type Showing } from '../../practice/hints';
import { caught, pending, press, release, type Touch } from '../../practice/instruments';
import { givenPoints, lineAt, practiceScene } from '../../practice/scene';
import { type LeanTask, type PolygonTask, sidesOf, type TangentTask } from '../../practice/tasks';
import { showAmount } from '../../problem/units';
import { Board, type Pencil } from '../canvas/Board';
import { Pane } from '../canvas/Pane';
import { Button } from '../controls';
import { useTheme } from '../theme';
import { changeWork, type DeskState, work } from './desk';
import { canDraw } from './Instruments';

type TouchOf = (pencil: Pencil) => Touch;

const touchOn = (surface: Surface, { at, reach, view, free }: Pencil, given: Vec[] = []): Touch => ({
  surface,
  at,
  free,
  given,
  reach: reach / view.camera.zoom,
});

function handlers(desk: DeskState, touchOf: TouchOf): Record<string, (pencil: Pencil) => void> {
  if (!canDraw(desk)) return {};
  return {
    onPress: (pencil) => work((now, sought) => press(now, touchOf(pencil), sought)),
    onRelease: (pencil) => work((now, sought) => release(now, touchOf(pencil), sought)),
  };
}

function drawOwn(
  pen: Pen,
  { attempt, hand, findings }: DeskState,
  task: DeskState['task'],
  surface: Surface,
  touch?: Touch,
): void {
  const { strokes } = workOn(attempt, task.key);
  const faulty = (findings ?? []).filter(isFault).map(({ about }) => about);
  const live = touch && pending({ hand, strokes }, touch);
  const own = strokes.filter((stroke) => stroke.surface === surface);
  pen.within({ loose: true }, () => drawStrokes(pen, own, sidesOf(task), live, faulty));
  if (touch) drawPencil(pen, caught({ hand, strokes }, touch));
}

function Space({ desk, frame }: { desk: DeskState; frame: Frame }): ReactNode {
  const { lesson, attempt, task } = desk;
  const scene = useMemo(() => practiceScene(lesson, attempt, task), [lesson, attempt, task]);
  const fitted = useMemo(() => fitCamera('space', scene, frame, scene.step), [scene, frame]);
  const touchOf: TouchOf = (pencil) => {
    const picture = drawDiagram('space', scene, pencil.view).finish();
    const line = lineAt(picture, pencil.pixel, 1.4 * pencil.reach, sidesOf(task));
    return { ...touchOn('space', pencil, givenPoints(scene)), line };
  };
  const draw = (view: View, pencil?: Pencil) => {
    const pen = drawDiagram('space', scene, view);
    const touch = pencil && desk.hand.instrument !== 'arrow' ? touchOf(pencil) : undefined;
    drawOwn(pen, desk, task, 'space', touch);
    return pen.finish();
  };
  const drawable = desk.hand.instrument === 'arrow' ? {} : handlers(desk, touchOf);
  return <Board label="Space diagram canvas" frame={frame} fitted={fitted} draw={draw} {...drawable} />;
}

function showingOf({ lesson, attempt, reviewing }: DeskState, task: PolygonTask): Showing | undefined {
  if (reviewing) return 'all';
  const given = hintsFor(lesson, task).slice(0, (workOn(attempt, task.key).hint ?? -1) + 1);
  return given.findLast(({ level }) => level === 'step')?.showing;
}

function Paper({ desk, task, frame }: { desk: DeskState; task: PolygonTask; frame: Frame }): ReactNode {
  const own = workOn(desk.attempt, task.key);
  const showing = showingOf(desk, task);
  const exact = showing ? exactPolygon(task, { ...own, scale: own.scale ?? scalesFor(task)[1] }) : [];
  const corners = exact
    .filter(({ side }) => showing === 'all' || side.role !== 'sought')
    .flatMap(({ from, to }) => [from, to]);
  const fitted = fitPaper([...pointsToShow(own), ...corners], frame, desk.reviewing);
  const touchOf: TouchOf = (pencil) => touchOn('paper', pencil);
  const draw = (view: View, pencil?: Pencil) => {
    const pen = new Pen(view);
    drawGrid(pen);
    if (showing) drawExact(pen, exact, showing, desk.reviewing ? desk.lesson.problem.units.force : undefined);
    drawOwn(pen, desk, task, 'paper', pencil && touchOf(pencil));
    return pen.finish();
  };
  return <Board label="Paper" frame={frame} fitted={fitted} draw={draw} {...handlers(desk, touchOf)} />;
}

function PaperPane({ desk, task }: { desk: DeskState; task: PolygonTask }): ReactNode {
  const { scale } = workOn(desk.attempt, task.key);
  const editable = task === desk.task && !desk.reviewing;
  const scales = [...new Set([...scalesFor(task), scale ?? []].flat())];
  const named = (size: number): string => `1 cm = ${showAmount(size, 'force', desk.lesson.problem.units)}`;
  const choose = (size: number): void => changeWork((own) => rescaled(own, size));
  const menu = scale && (
    <select
      aria-label="Scale"
      value={scale}
      disabled={!editable}
      onChange={({ target }) => choose(Number(target.value))}
    >
      {scales.map((size) => (
        <option key={size} value={size}>
          {named(size)}
        </option>
      ))}
    </select>
  );
  return (
    <Pane kind="force" label="Your paper" controls={menu}>
      {(frame) => (
        <>
          <Paper key={task.key} desk={desk} task={task} frame={frame} />
          {!scale && editable && (
            <div className="scales">
              <p>Choose a scale</p>
              <span className="note">A square is 1 cm. The larger you draw, the truer you can measure.</span>
              {scales.map((size) => (
                <Button key={size} label={named(size)} onClick={() => choose(size)} />
              ))}
            </div>
          )}
        </>
      )}
    </Pane>
  );
}

function Options({ desk, task }: { desk: DeskState; task: LeanTask | TangentTask }): ReactNode {
  const [palette, chosen] = [PALETTES[useTheme()], workOn(desk.attempt, task.key).choice];
  const truth = task.kind === 'lean' ? task.lean.side : Math.sign(task.arm);
  return (
    <Pane kind="force" label={task.kind === 'lean' ? 'Which way does it lean?' : 'Which tangent?'}>
      {() => (
        <div className="options">
          {optionsFor(task).map(({ choice, label, picture }) => (
            <button
              key={choice}
              type="button"
              className="card"
              aria-pressed={choice === chosen}
              disabled={desk.reviewing}
              onClick={() => changeWork(() => ({ choice }))}
            >
              <img src={svgAddress(picture, palette)} alt="" />
              {label}
              {desk.reviewing && choice === truth && <span className="tag right">The right one</span>}
            </button>
          ))}
        </div>
      )}
    </Pane>
  );
}

export function Sheets({ desk }: { desk: DeskState }): ReactNode {
  const { lesson, task } = desk;
  const sofar = lesson.tasks.slice(0, lesson.tasks.indexOf(task) + 1);
  const polygon = task.kind === 'circle' ? undefined : sofar.findLast((each) => each.kind === 'polygon');
  return (
    <div className="diagrams">
      <Pane kind="space" label="Space diagram">
        {(frame) => <Space key={task.machine} desk={desk} frame={frame} />}
      </Pane>
      {task.kind === 'lean' || task.kind === 'tangent' ? (
        <Options desk={desk} task={task} />
      ) : (
        polygon && <PaperPane desk={desk} task={polygon} />
      )}
    </div>
  );
}
