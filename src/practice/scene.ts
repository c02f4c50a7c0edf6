import { distanceToSegment } from '../../geometry/polygon';
import { angleOf, direction, type ScreenVec, type SpaceVec, sub, unit, type Vec } from '../../geometry/vec';
import type { Mark, Step } from '../construction/draft/steps';
import { PICTURES } from '../elements';
import { CHAIN_LINE } from '../figure/drafting';
import { maskResults } from '../figure/masking';
import type { Picture } from '../figure/picture';
import type { Scene } from '../figure/scene';
import { namingOf } from '../file/naming';
import { isMoment } from '../problem/force';
import { remembered } from '../problem/remembered';
import { soughtParam } from '../problem/values';
import { type Phrase, symbolName } from '../text';
import { type Attempt, workOn } from './attempt';
import { armsOf, believed } from './beliefs';
import { stepsShown } from './hints';
import type { Hand } from './instruments';
import { isReversed } from './space/motion';
import { choiceIn } from './space/readings';
import { REACTION_HUE } from './step-tasks';
import { type Lesson, leanFor, partWith, type Side, shownIn, sidesOf, type Task } from './tasks';

const namingIn = remembered(({ file, drawing, decoy }: Lesson) =>
  namingOf(file, decoy?.value ?? drawing.results[soughtParam(file) ?? '']),
);
const BLANK: Step = { text: [], reason: [], marks: [], bodies: [] };
const inSpace = ({ diagram }: Mark): boolean => diagram === 'space';

/** The lines that follow from a chosen tangent: the tangent itself, and the meeting point that it is drawn from. */
function tangentLines({ drawing: { steps } }: Lesson, pin: string): Mark[] {
  const index = steps.findIndex(({ aimed, marks }) => aimed?.includes(pin) && marks.some(inSpace));
  const [before, step] = [steps[index - 1], steps[index]];
  const marks = [...(before && before.method === step?.method ? before.marks : []), ...(step?.marks ?? [])];
  return marks.filter((mark) => inSpace(mark) && !(mark.kind === 'line' && mark.role === 'rejected'));
}

function lineOfAction(through: SpaceVec, along: Vec, label: Phrase, hue?: number): Mark {
  return { kind: 'line', through, along, reach: [], role: 'action', label, diagram: 'space', on: '', hue };
}

/** The lines of a machine's forces that need no choice, for the parallel ruler to be set to. */
function machineLines(lesson: Lesson, task: Task): Mark[] {
  const sides = sidesOf(task);
  const through = sides.map(({ name }) => leanFor(lesson, task, name)?.lean.at).find(Boolean);
  return sides.flatMap(({ name, label, vector, hue }): Mark[] =>
    through && !leanFor(lesson, task, name)
      ? [lineOfAction(through, direction(angleOf(vector) % 180), label, hue)]
      : [],
  );
}

/** The directions that the student has chosen by the time of a task, and the lines that show them. */
function choicesBy(lesson: Lesson, attempt: Attempt, task: Task): { aims: Map<string, Vec>; marks: Mark[] } {
  const { tasks } = lesson;
  const own = believed(lesson, attempt) ?? lesson;
  const aims = new Map<string, Vec>();
  const marks: Mark[] = [];

  for (const done of tasks.slice(0, tasks.indexOf(task) + 1)) {
    const { first } = workOn(attempt, done.key);
    // A line that the student has ruled stands for itself, unless its direction was only a guess.
    const isTold = lesson.level === 'cards' || (done.kind === 'tangent' && !done.settled && done !== task);
    const choice =
      isTold && (done.kind === 'lean' || done.kind === 'tangent') ? choiceIn(lesson, attempt, done) : undefined;
    if (choice === undefined) continue;
    if (done.kind === 'lean') {
      const { name, normal, phi, at } = done.lean;
      const along = direction(normal + choice * phi);
      if (!at) aims.set(name, along);
      else if (done === task || done === leanFor(lesson, task, name))
        marks.push(lineOfAction(at, along, [symbolName(name)], REACTION_HUE));
    }
    const along = done.kind === 'tangent' && (first || done !== task) ? own.drawing.aims.get(done.pin.id) : undefined;
    if (done.kind === 'tangent' && along) {
      aims.set(done.pin.id, along);
      marks.push(...tangentLines(own, done.pin.id));
    }
  }
  return { aims, marks };
}

/** The figure shows the motion once the student has, unless they had it backwards: their own arrows then stand. */
function withheldAt(lesson: Lesson, attempt: Attempt, task: Task): Scene['withheld'] {
  const { level, tasks } = lesson;
  if (level === 'cards') return undefined;
  if (task.kind === 'free') return 'reactions';
  const motion = tasks.find((each) => each.kind === 'motion');
  const isOpen = motion && tasks.indexOf(task) <= tasks.indexOf(motion);
  return isOpen || motion?.sites.some(({ force }) => isReversed({ lesson, attempt }, force.id)) ? 'motion' : 'cones';
}

/** The space diagram as the student knows it at a task: the problem, their own choices, and any step they were shown. */
export function practiceScene(whole: Lesson, attempt: Attempt, task: Task): Scene {
  const lesson = partWith(whole, task);
  const [{ drawing, masses }, problem, withheld] = [lesson, shownIn(lesson), withheldAt(lesson, attempt, task)];
  const { aims, marks } = choicesBy(lesson, attempt, task);
  const arms = armsOf(lesson, attempt);
  marks.push(...machineLines(lesson, task));
  const shown = stepsShown(lesson, task, workOn(attempt, task.key)).flatMap(({ steps }) => steps);
  const start = Math.min(...task.steps);
  // A stage of a machine's picture that comes with a polygon would show how that polygon comes out.
  const stages = drawing.steps
    .filter((step, i) => step.stage && step.machine === task.machine && (i < start || shown.includes(i)))
    .filter((step) => !step.marks.some(({ kind }) => kind === 'side'))
    .map((step) => ({ ...BLANK, machine: step.machine, stage: step.stage, marks: step.marks.filter(inSpace) }));
  // The steps are drawn at the answer, and would not fit a figure that is not.
  if (!lesson.decoy) marks.push(...shown.flatMap((index) => drawing.steps[index]?.marks.filter(inSpace) ?? []));
  const known: Step = {
    ...BLANK,
    machine: task.machine,
    marks,
    aimed: [...aims.keys()],
    circles: [...arms.keys()],
    governs: withheld !== 'motion' && withheld !== 'reactions',
  };
  // The diagram shows everything at its last step, so there is always one more.
  const steps = [
    ...stages,
    known,
    { ...BLANK, bodies: task.kind === 'free' ? [] : task.bodies },
    { ...BLANK, governs: true },
  ];
  return {
    naming: namingIn(lesson),
    problem,
    pictures: PICTURES,
    drawing: { ...drawing, steps, aims, results: {} },
    results: {},
    step: steps.length - 2,
    apart: false,
    sheet: task.machine,
    arms,
    withheld,
    masses,
    mask: problem.question?.between && maskResults(problem, namingIn(lesson)),
  };
}

/** The force's arrow or line of action that is drawn at a pixel, for the parallel ruler to be set to. */
export function lineAt(
  { shapes }: Picture,
  pixel: ScreenVec,
  reach: number,
  sides: Pick<Side, 'name' | 'ink'>[],
): Hand['held'] {
  const lines = shapes.flatMap((shape) => {
    const isBar =
      shape.part?.kind === 'force' && (shape.width ?? 1) > 1.8 && shape.kind === 'path' && shape.points.length === 2;
    const isForce = shape.kind === 'arrow' && (shape.width ?? 1) > 1.3;
    const [from, to] = isForce
      ? [shape.from, shape.to]
      : shape.kind === 'path' && (shape.dash?.length === CHAIN_LINE.length || isBar)
        ? shape.points
        : [];
    if (!from || !to) return [];
    const name = shape.part?.kind === 'force' ? shape.part.id : sides.find(({ ink }) => ink === shape.stroke)?.name;
    return [{ along: unit(sub(to, from)), name, gap: distanceToSegment([from, to], pixel) }];
  });
  const [nearest] = lines.filter(({ gap }) => gap <= reach).sort((a, b) => a.gap - b.gap);
  return nearest && { along: nearest.along, name: nearest.name };
}

/** The problem's own points that the pencil may catch on: where forces act on rigid bodies. */
export function givenPoints({ problem, sheet }: Scene): SpaceVec[] {
  const rigid = new Set(problem.bodies.filter((body) => body.rigid && sheet === undefined).map(({ id }) => id));
  return problem.forces.flatMap((force) =>
    rigid.has(force.on) && !isMoment(force) && !force.face && force.at ? [force.at] : [],
  );
}
