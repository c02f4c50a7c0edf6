import { type ReactNode, useMemo } from 'react';
import type { View, WorldVec } from '../../figure/camera';
import { drawDiagram, fitCamera, type Viewport } from '../../figure/diagram';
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
import { type LeanTask, type PolygonTask, sidesOf, type TangentTask, type Task } from '../../practice/tasks';
import { withBarNames } from '../../problem/bar-names';
import { showAmount } from '../../problem/units';
import { Board, type Pencil } from '../canvas/Board';
import { Pane } from '../canvas/Pane';
import { Split } from '../canvas/Split';
import { Button } from '../controls';
import { Menu } from '../inputs';
import { useTheme } from '../theme';
import { canDraw } from './Instruments';
import { changeWork, type OpenExercise, work } from './open-exercise';

type TouchOf = (pencil: Pencil) => Touch;

const touchOn = (surface: Surface, { at, reach, view, free }: Pencil, given: WorldVec[] = []): Touch => ({
  surface,
  at,
  free,
  given,
  reach: reach / view.camera.zoom,
});

function handlers(exercise: OpenExercise, touchOf: TouchOf): Record<string, (pencil: Pencil) => void> {
  if (!canDraw(exercise)) return {};
  return {
    onPress: (pencil) => work((now, sought) => press(now, touchOf(pencil), sought)),
    onRelease: (pencil) => work((now, sought) => release(now, touchOf(pencil), sought)),
  };
}

function drawOwn(pen: Pen, exercise: OpenExercise, task: Task, surface: Surface, touch?: Touch): void {
  const { attempt, hand, findings } = exercise;
  const { strokes } = workOn(attempt, task.key);
  const faulty = (findings ?? []).filter(isFault).map(({ about }) => about);
  const live = touch && pending({ hand, strokes }, touch);
  const own = strokes.filter((stroke) => stroke.surface === surface);
  pen.within({ loose: true }, () => drawStrokes(pen, own, sidesOf(task), { live, faulty }));
  if (touch) drawPencil(pen, caught({ hand, strokes }, touch));
}

function Space({ exercise, frame }: { exercise: OpenExercise; frame: Viewport }): ReactNode {
  const { lesson, attempt, task } = exercise;
  const scene = useMemo(() => practiceScene(lesson, attempt, task), [lesson, attempt, task]);
  const fitted = useMemo(() => fitCamera('space', scene, frame, scene.step), [scene, frame]);
  const touchOf: TouchOf = (pencil) => {
    const picture = drawDiagram('space', scene, pencil.view).finish();
    const line = lineAt(picture, pencil.pixel, 1.4 * pencil.reach, sidesOf(task));
    return { ...touchOn('space', pencil, givenPoints(scene)), line };
  };
  const draw = (view: View, pencil?: Pencil) => {
    const pen = drawDiagram('space', scene, view);
    const touch = pencil && exercise.hand.instrument !== 'arrow' ? touchOf(pencil) : undefined;
    drawOwn(pen, exercise, task, 'space', touch);
    return pen.finish();
  };
  const drawable = exercise.hand.instrument === 'arrow' ? {} : handlers(exercise, touchOf);
  return <Board label="Space diagram canvas" frame={frame} fitted={fitted} draw={draw} {...drawable} />;
}

function showingOf({ lesson, attempt, reviewing }: OpenExercise, task: PolygonTask): Showing | undefined {
  if (reviewing) return 'all';
  const given = hintsFor(lesson, task).slice(0, (workOn(attempt, task.key).hint ?? -1) + 1);
  return given.findLast(({ level }) => level === 'step')?.showing;
}

function Paper({ exercise, task, frame }: { exercise: OpenExercise; task: PolygonTask; frame: Viewport }): ReactNode {
  const own = workOn(exercise.attempt, task.key);
  const showing = showingOf(exercise, task);
  const exact = showing ? exactPolygon(task, { ...own, scale: own.scale ?? scalesFor(task)[1] }) : [];
  const corners = exact
    .filter(({ side }) => showing === 'all' || side.role !== 'sought')
    .flatMap(({ from, to }) => [from, to]);
  const fitted = fitPaper([...pointsToShow(own), ...corners], frame, exercise.reviewing);
  const touchOf: TouchOf = (pencil) => touchOn('paper', pencil);
  const draw = (view: View, pencil?: Pencil) => {
    const pen = new Pen(view, (phrase) => withBarNames(exercise.lesson.problem, phrase));
    drawGrid(pen);
    if (showing) drawExact(pen, exact, showing, exercise.reviewing ? exercise.lesson.problem.units.force : undefined);
    drawOwn(pen, exercise, task, 'paper', pencil && touchOf(pencil));
    return pen.finish();
  };
  return <Board label="Paper" frame={frame} fitted={fitted} draw={draw} {...handlers(exercise, touchOf)} />;
}

function PaperPane({ exercise, task }: { exercise: OpenExercise; task: PolygonTask }): ReactNode {
  const { scale } = workOn(exercise.attempt, task.key);
  const editable = task === exercise.task && !exercise.reviewing;
  const scales = [...new Set([...scalesFor(task), scale ?? []].flat())];
  const named = (size: number): string => `1 cm = ${showAmount(size, 'force', exercise.lesson.problem.units)}`;
  const choose = (size: number): void => changeWork((own) => rescaled(own, size));
  const menu = scale && (
    <Menu
      aria-label="Scale"
      value={scale}
      disabled={!editable}
      options={scales.map((size) => [size, named(size)])}
      onPick={(size) => choose(Number(size))}
    />
  );
  return (
    <Pane kind="force" label="Your paper" controls={menu}>
      {(frame) => (
        <>
          <Paper key={task.key} exercise={exercise} task={task} frame={frame} />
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

function Options({ exercise, task }: { exercise: OpenExercise; task: LeanTask | TangentTask }): ReactNode {
  const [palette, chosen] = [PALETTES[useTheme()], workOn(exercise.attempt, task.key).choice];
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
              disabled={exercise.reviewing}
              onClick={() => changeWork(() => ({ choice }))}
            >
              <img src={svgAddress(picture, palette)} alt="" />
              {label}
              {exercise.reviewing && choice === truth && <span className="tag right">The right one</span>}
            </button>
          ))}
        </div>
      )}
    </Pane>
  );
}

export function Sheets({ exercise }: { exercise: OpenExercise }): ReactNode {
  const { lesson, task } = exercise;
  const sofar = lesson.tasks.slice(0, lesson.tasks.indexOf(task) + 1);
  const polygon = task.kind === 'circle' ? undefined : sofar.findLast((each) => each.kind === 'polygon');
  const space = (
    <Pane kind="space" label="Space diagram">
      {(frame) => <Space key={task.machine} exercise={exercise} frame={frame} />}
    </Pane>
  );
  const paper = polygon && <PaperPane exercise={exercise} task={polygon} />;
  const isChoice = task.kind === 'lean' || task.kind === 'tangent';
  return <Split space={space} force={isChoice ? <Options exercise={exercise} task={task} /> : paper} />;
}
