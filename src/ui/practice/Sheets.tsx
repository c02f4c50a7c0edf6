import { type ReactNode, useMemo } from 'react';
import type { View, WorldVec } from '../../figure/camera';
import { drawDiagram, type Viewport } from '../../figure/diagram';
import { PALETTES } from '../../figure/palette';
import { Pen } from '../../figure/pen';
import { svgAddress } from '../../figure/svg';
import { type Surface, workOn } from '../../practice/attempt';
import { optionsFor } from '../../practice/draw-options';
import { drawExact, drawGrid, drawPencil, drawStrokes, fitPaper } from '../../practice/draw-paper';
import { exactPolygon } from '../../practice/exact';
import { isFault } from '../../practice/findings';
import { pointsToShow, rescaled, scalesFor } from '../../practice/guide';
import { type Showing, stepsShown } from '../../practice/hints';
import { caught, type Hand, pending, press, release, type Touch } from '../../practice/instruments';
import { givenPoints, lineAt, practiceScene } from '../../practice/scene';
import { catchesIn, inkedFor } from '../../practice/space/guide';
import { namesIn, spaceCamera, spacePicture } from '../../practice/space/picture';
import { isDrawnInSpace, type LeanTask, type PolygonTask, partWith, type TangentTask } from '../../practice/tasks';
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

type TouchOf = (pencil: Pencil, hand?: Hand) => Touch;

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
    onPress: (pencil) => work((now, sought) => press(now, touchOf(pencil, now.hand), sought)),
    onRelease: (pencil) => work((now, sought) => release(now, touchOf(pencil, now.hand), sought)),
  };
}

function Space({ exercise, frame }: { exercise: OpenExercise; frame: Viewport }): ReactNode {
  const { lesson, attempt, task, hand, reviewing } = exercise;
  const [part, own] = [partWith(lesson, task), workOn(attempt, task.key)];
  const scene = useMemo(() => practiceScene(lesson, attempt, task), [lesson, attempt, task]);
  const fitted = useMemo(() => spaceCamera(lesson, task, frame), [lesson, task, frame]);
  const [inked, takesArrows] = [inkedFor(part, attempt, task), task.kind === 'free' || task.kind === 'motion'];
  const touchOf = (pencil: Pencil, now = hand): Touch => {
    const picks = now.instrument === 'parallel' && !now.held;
    const line = picks
      ? lineAt(drawDiagram('space', scene, pencil.view).finish(), pencil.pixel, 1.4 * pencil.reach, namesIn(part, task))
      : undefined;
    const given = [...givenPoints(scene), ...catchesIn(part, task, [...inked, ...own.strokes], now)];
    return { ...touchOn('space', pencil, given), line, inked, takesArrows };
  };
  const isDrawable = hand.instrument !== 'arrow' || takesArrows;
  const model = reviewing || stepsShown(lesson, task, own).length > 0;
  const draw = (view: View, pencil?: Pencil) => {
    const [touch, handiwork] = [pencil && touchOf(pencil), { hand, strokes: own.strokes }];
    return spacePicture(lesson, attempt, task, scene, view, {
      model,
      live: touch && pending(handiwork, touch),
      pencil: touch && caught(handiwork, touch),
    });
  };
  return (
    <Board
      label="Space diagram canvas"
      frame={frame}
      fitted={fitted}
      draw={draw}
      {...(isDrawable && handlers(exercise, touchOf))}
    />
  );
}

function showingOf({ lesson, attempt, reviewing }: OpenExercise, task: PolygonTask): Showing | undefined {
  if (reviewing) return 'all';
  return stepsShown(lesson, task, workOn(attempt, task.key)).at(-1)?.showing;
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
    const [touch, handiwork] = [pencil && touchOf(pencil), { hand: exercise.hand, strokes: own.strokes }];
    const faulty = (exercise.findings ?? []).filter(isFault).map(({ about }) => about);
    const strokes = own.strokes.filter(({ surface }) => surface === 'paper');
    pen.within({ loose: true }, () =>
      drawStrokes(pen, strokes, task.sides, { live: touch && pending(handiwork, touch), faulty }),
    );
    if (touch) drawPencil(pen, caught(handiwork, touch));
    return pen.finish();
  };
  return (
    <Board
      label="Paper"
      frame={frame}
      fitted={fitted}
      draw={draw}
      {...(task === exercise.task && handlers(exercise, touchOf))}
    />
  );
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
  const { tasks } = partWith(lesson, task);
  const sofar = tasks.slice(0, tasks.indexOf(task) + 1);
  const polygon =
    task.kind === 'circle' || isDrawnInSpace(lesson, task)
      ? undefined
      : sofar.findLast((each) => each.kind === 'polygon');
  const space = (
    <Pane kind="space" label="Space diagram">
      {(frame) => <Space key={`${task.machine} ${Boolean(polygon)}`} exercise={exercise} frame={frame} />}
    </Pane>
  );
  const paper = polygon && <PaperPane exercise={exercise} task={polygon} />;
  const isChoice = lesson.level === 'cards' && (task.kind === 'lean' || task.kind === 'tangent');
  return <Split space={space} force={isChoice ? <Options exercise={exercise} task={task} /> : paper} />;
}
