import { type ReactNode, useState } from 'react';
import { analyse } from '../../check/analyse';
import { askAbout, askFor } from '../../editor/edits/ask';
import { withFormerValue } from '../../editor/edits/former-value';
import { withParamBound } from '../../editor/edits/properties';
import { askNothing, withoutQuestion } from '../../editor/edits/unask';
import type { Given } from '../../file/givens';
import { type Force, isGiven, isWeight } from '../../problem/force';
import type { Problem, Question } from '../../problem/model';
import { isAskable } from '../../problem/question';
import type { ProblemFile } from '../../problem/schema';
import { unitLabel } from '../../problem/units';
import { typedValue } from '../../sketch/angles';
import { menuSymbol, menuText, spokenText, symbolName } from '../../text';
import { Menu, Refusal } from '../inputs';
import { editor, update, useApp, useEditor } from '../store';
import { useView } from '../view-model';
import { asksStart, WANTED, type Wanted, wantedOf } from './question-wording';
import { shown, ValueField } from './ValueField';

interface Subject {
  name: string;
  ask: (file: ProblemFile) => ProblemFile;
}

const HOLDS = 'holds';

const unasked = (file: ProblemFile, drawn: number | undefined): ProblemFile =>
  drawn === undefined ? withFormerValue(file, editor.state.past) : withoutQuestion(file, drawn);

/** What could be asked for: the unknown loads, then the givens. The likeliest comes first. */
function subjectsOf(problem: Problem, givens: Given[]): Subject[] {
  const { forces, question } = problem;
  // Of the strands that share a tension, the one at a free end stands for them all.
  const standsFor = (force: Force): boolean =>
    force.strand
      ? force ===
        (forces.findLast(({ cord, role }) => cord === force.cord && role === 'load') ??
          (force.strand.cord.closed && forces.find(({ id }) => id === force.cord)))
      : force.role === 'load' && force.cord === force.id;
  const sized = forces.flatMap((force) =>
    standsFor(force) &&
    !force.span &&
    isAskable({ ...force, magnitude: '?', unknowns: 1 }) &&
    (isGiven(force) || isAskable(force))
      ? [{ force, name: menuSymbol(force.id), ask: (file: ProblemFile) => askFor(file, force.id) }]
      : [],
  );
  const rank = ({ force }: { force: Force }): number =>
    Number(isWeight(force)) + 2 * Number(force.cable || force.by !== undefined);
  const others = givens
    .filter(
      ({ path, primary, forces }) =>
        path[0] !== 'machines' &&
        !['magnitude', 'moment', 'tension'].includes(String(path[2])) &&
        path[4] !== 'turns' &&
        (primary || path[0] === 'points' || sized.some(({ force }) => forces.includes(force.id))),
    )
    .toSorted((a, b) => Number(b.primary) - Number(a.primary))
    .map(({ path, name }) => ({
      ask: (file: ProblemFile) => askAbout(file, path),
      name: menuText(name).replace(/^\p{Lu}\p{Ll}{2}/u, (start) => start.toLowerCase()),
    }));
  const asked = forces.find(({ id }) => id === question?.of);
  return [
    ...sized
      .filter(({ force }) => force !== asked && !(force.strand && force.cord === asked?.cord))
      .toSorted((a, b) => rank(a) - rank(b)),
    ...others,
  ];
}

function Bounds({ question }: { question: Question }): ReactNode {
  const { of, kind } = question;
  const { units } = useView().analysis.problem;
  const entry = useEditor(({ file }) => file.params?.[of]);
  if (typeof entry !== 'object') return null;
  const field = (key: 'min' | 'max', word: string): ReactNode => (
    <ValueField
      label={`Search ${spokenText([symbolName(of)])} ${word}`}
      value={shown(entry[key])}
      unit={typeof entry[key] === 'number' ? unitLabel(kind, units) : undefined}
      onCommit={(text) => editor.apply((file) => withParamBound(file, of, key, typedValue(text)))}
    />
  );
  return (
    <div className="bounds">
      Search from {field('min', 'from')} to {field('max', 'to')}
    </div>
  );
}

/** The question as a sentence whose parts can be changed. */
export function QuestionSentence(): ReactNode {
  const { analysis, givens, solution, trial } = useView();
  const { problem, range, standing } = analysis;
  const { question } = problem;
  const chosen = useApp((state) => state.wanted);
  const [refusal, setRefusal] = useState<{ text?: string; of: Problem }>();
  if (!question && !standing) return null;
  const subjects = subjectsOf(problem, givens);
  const change = (edit: (file: ProblemFile) => ProblemFile, wanted?: Wanted): void => {
    const text = editor.apply(edit);
    setRefusal({ text, of: problem });
    if (!text)
      update({
        wanted,
        answer: wanted === 'least' && !asksStart(analyse(editor.state.file).range, wanted) ? 0 : undefined,
        trial: undefined,
        step: Number.POSITIVE_INFINITY,
        playing: false,
      });
  };
  const pickWanted = (picked: string): void => {
    const [first] = subjects;
    if (picked === HOLDS)
      change((file) => (question ? askNothing(unasked(file, trial?.value ?? solution?.algebraic[question.of])) : file));
    else change((file) => (question || !first ? file : first.ask(file)), picked as Wanted);
  };
  const pickSubject = (index: string): void => {
    const subject = subjects[Number(index)];
    if (subject) change((file) => subject.ask(unasked(file, trial?.value)));
  };
  return (
    <section className="question" aria-label="Question">
      <div>
        Find{' '}
        <Menu
          aria-label="What to find"
          value={question ? wantedOf(range, chosen) : HOLDS}
          options={Object.entries({
            ...WANTED,
            ...(asksStart(range, 'least') && { least: 'what starts it moving:' }),
            [HOLDS]: 'whether it holds',
          })}
          onPick={pickWanted}
        />{' '}
        {question && (
          <>
            <Menu
              aria-label="The unknown"
              value={-1}
              options={[[-1, menuSymbol(question.of)], ...subjects.map(({ name }, i) => [i, name] as const)]}
              onPick={pickSubject}
            />{' '}
            {!asksStart(range, chosen) && 'for equilibrium.'}
          </>
        )}
      </div>
      {question?.between && <Bounds question={question} />}
      <Refusal text={refusal?.of === problem ? refusal.text : undefined} />
    </section>
  );
}
