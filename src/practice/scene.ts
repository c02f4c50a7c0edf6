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
import { hintsFor } from './hints';
import type { Hand } from './instruments';
import { REACTION_HUE } from './lesson';
import { type Lesson, leanFor, type Side, sidesOf, type Task } from './tasks';

const namingIn = remembered(({ file, drawing }: Lesson) => namingOf(file, drawing.results[soughtParam(file) ?? '']));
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
    const { choice, first } = workOn(attempt, done.key);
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

/** The space diagram as the student knows it at a task: the problem, their own choices, and any step they were shown. */
export function practiceScene(lesson: Lesson, attempt: Attempt, task: Task): Scene {
  const { problem, drawing, masses } = lesson;
  const { aims, marks } = choicesBy(lesson, attempt, task);
  const arms = armsOf(lesson, attempt);
  marks.push(...machineLines(lesson, task));
  const hints = hintsFor(lesson, task).slice(0, (workOn(attempt, task.key).hint ?? -1) + 1);
  const shown = hints.filter(({ level }) => level === 'step').flatMap(({ steps }) => steps);
  const start = Math.min(...task.steps);
  // A stage of a machine's picture that comes with a polygon would show how that polygon comes out.
  const stages = drawing.steps
    .filter((step, i) => step.stage && step.machine === task.machine && (i < start || shown.includes(i)))
    .filter((step) => !step.marks.some(({ kind }) => kind === 'side'))
    .map((step) => ({ ...BLANK, machine: step.machine, stage: step.stage, marks: step.marks.filter(inSpace) }));
  marks.push(...shown.flatMap((index) => drawing.steps[index]?.marks.filter(inSpace) ?? []));
  const known: Step = { ...BLANK, machine: task.machine, marks, aimed: [...aims.keys()], circles: [...arms.keys()] };
  // The diagram shows everything at its last step, so there is always one more.
  const steps = [...stages, known, { ...BLANK, bodies: task.bodies }, { ...BLANK, governs: true }];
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
  return problem.forces.flatMap((force) => (rigid.has(force.on) && !isMoment(force) && force.at ? [force.at] : []));
}
