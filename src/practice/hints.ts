import { joined, listOf, type Phrase, say, symbolName } from '../text';
import { arrowNamed, type Work } from './attempt';
import { DRAWN_NUDGES, hintsFromMeeting, hintsOn } from './space/wording';
import { type Lesson, partWith, sidesOf, type Task } from './tasks';

/** How much of a polygon a hint lays on the paper. */
export type Showing = 'known' | 'lines' | 'all';

interface Hint {
  level: 'nudge' | 'reason' | 'step';
  text: Phrase;
  /** The steps that it is about. Their marks are drawn at the last level. */
  steps: number[];
  showing: Showing;
}

const PHI = symbolName('phi');
const NUDGES: Record<'lean' | 'circle' | 'tangent' | 'reading', Phrase> = {
  lean: say`Look at the small grey arrow. Which way must friction act, to resist that?`,
  circle: say`The reaction leans ${PHI} from the radius where the shaft touches. How near the centre does its line come?`,
  tangent: say`Which way is the body about to turn, and which way does each tangent turn it about the centre?`,
  reading: say`Start from what you have already measured, and from the givens.`,
};

type StepTask = Extract<Task, { kind: keyof typeof NUDGES | 'polygon' }>;

function stagesOf({ drawing, level }: Lesson, task: StepTask): Omit<Hint, 'level'>[] {
  if (task.kind === 'reading')
    return task.steps.map((index) => ({ text: NUDGES.reading, steps: [index], showing: 'all' }));
  if (task.kind !== 'polygon')
    return [
      {
        text: (level === 'drawing' && DRAWN_NUDGES[task.kind]) || NUDGES[task.kind],
        steps: task.steps,
        showing: 'all',
      },
    ];
  const names = (sought: boolean): Phrase =>
    listOf(task.sides.filter(({ role }) => (role === 'sought') === sought).map(({ label }) => label));
  const drawn = task.steps.filter((index) => drawing.steps[index]?.marks.length);
  const last = drawn.slice(-1);
  const laying = drawn.slice(0, -1).filter((index) => drawing.steps[index]?.marks.every(({ kind }) => kind === 'side'));
  const ruling = drawn.slice(0, -1).filter((index) => !laying.includes(index));
  const stages: Omit<Hint, 'level'>[] = [
    { text: say`Begin with what you know in full: ${names(false)}.`, steps: laying, showing: 'known' },
    ...ruling.map((index) => ({
      text: say`What do you know about ${names(true)}, and where must each begin or end?`,
      steps: [index],
      showing: index === ruling.at(-1) ? ('lines' as const) : ('known' as const),
    })),
    { text: say`Where must the last corner be, for the polygon to close?`, steps: last, showing: 'all' },
  ];
  return stages.filter(({ steps }) => steps.length);
}

const inTurn = ([nudge, reason, step]: [Phrase, Phrase, Phrase]): Hint[] => [
  { level: 'nudge', text: nudge, steps: [], showing: 'all' },
  { level: 'reason', text: reason, steps: [], showing: 'all' },
  { level: 'step', text: step, steps: [], showing: 'all' },
];

/** For each of a task's steps: a nudge, the reason, and then the step itself. */
export function hintsFor(whole: Lesson, task: Task): Hint[] {
  const lesson = partWith(whole, task);
  if (task.kind === 'free' || task.kind === 'motion' || task.kind === 'meet' || task.kind === 'line')
    return inTurn(hintsOn(task));
  const meeting = lesson.decoy && task.kind === 'reading' && lesson.tasks.find((each) => each.kind === 'meet');
  if (meeting) return inTurn(hintsFromMeeting(meeting, lesson.end?.title ?? []));
  return stagesOf(lesson, task).flatMap((stage): Hint[] => {
    const told = (part: 'text' | 'reason'): Phrase =>
      joined(stage.steps.map((index) => lesson.drawing.steps[index]?.[part] ?? []));
    return [
      { ...stage, level: 'nudge' },
      { ...stage, level: 'reason', text: told('reason') },
      { ...stage, level: 'step', text: told('text') },
    ];
  });
}

/** The steps that the hints given so far have shown. */
export const stepsShown = (lesson: Lesson, task: Task, { hint = -1 }: Work): Hint[] =>
  hintsFor(lesson, task).filter(({ level }, i) => level === 'step' && i <= hint);

/** The work with its next hint given. Laying off the known forces is passed over once they are drawn. */
export function withNextHint(lesson: Lesson, task: Task, work: Work): Work {
  const hints = hintsFor(lesson, task);
  const known = sidesOf(task).filter(({ role }) => role !== 'sought');
  const laid = work.hint === undefined && known.length > 0 && known.every(({ name }) => arrowNamed(work, name));
  const hint = Math.min(hints.length - 1, laid && hints.length > 3 ? 3 : (work.hint ?? -1) + 1);
  return { ...work, hint, shown: work.shown || (hints[hint]?.level === 'step' && !work.first) };
}
