import { Check, ChevronRight, CircleCheck, CircleDashed, CircleX, Download, Lightbulb, RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { statedGivens } from '../../file/stated-givens';
import { answerTo, type Finding, workOn } from '../../practice/attempt';
import { COURSE } from '../../practice/course';
import { isFault } from '../../practice/findings';
import { hintsFor } from '../../practice/hints';
import { scoreOf } from '../../practice/marking';
import { headingOf, markedAttempt, percent } from '../../practice/report';
import type { Question, Task } from '../../practice/tasks';
import { showAmount, unitLabel } from '../../problem/units';
import { wordingOf } from '../../problem/wording';
import { formatAngle, plainText, say, spokenText, symbolName } from '../../text';
import { Button } from '../controls';
import { TextField } from '../inputs';
import { download, fileNameOf } from '../opening';
import { Sentence } from '../Sentence';
import { useApp } from '../store';
import { startExercise } from './Course';
import type { OpenExercise } from './open-exercise';
import { askForHint, changeWork, checkTask, finish, firstUnchecked, goToTask, startAgain } from './open-exercise';

const ASKS: Record<Task['kind'], string> = {
  lean: 'Pick the picture that shows how this reaction acts.',
  circle: 'Work out the radius of the friction circle.',
  tangent: 'Pick the tangent that this reaction acts along.',
  polygon: 'Draw the forces tip to tail, close the polygon, and measure.',
  reading: 'Work this out from the givens and what you have measured.',
};
const HINT_NAMES = { nudge: 'Hint', reason: 'Tell me why', step: 'Show this step' };
const TONES: Record<Finding['grade'], string> = { right: 'right', carried: 'close', inexact: 'close', wrong: 'wrong' };

type Props = { exercise: OpenExercise };

function Answer({ exercise, question }: Props & { question: Question }): ReactNode {
  const { lesson, attempt, task, reviewing } = exercise;
  const own = workOn(attempt, task.key);
  const text = (Object.hasOwn(own.answers, question.name) && own.answers[question.name]) || '';
  const unreadable = text.trim() !== '' && answerTo(lesson, own, question) === undefined;
  const { units } = lesson.problem;
  return (
    <div className="answer">
      <span>
        <Sentence phrase={question.label} />
      </span>
      <TextField
        aria-label={`Answer: ${spokenText(question.label)}`}
        aria-invalid={unreadable}
        title={unreadable ? 'Enter a number, with a unit if you like, or a sum such as 5.2*500.' : undefined}
        readOnly={reviewing}
        value={text}
        unit={unitLabel(question.kind, units)}
        onText={(typed) => changeWork(({ answers }) => ({ answers: { ...answers, [question.name]: typed } }))}
      />
      {reviewing && <span className="note">exact {showAmount(question.value, question.kind, units)}</span>}
    </div>
  );
}

function Findings({ findings }: { findings: Finding[] }): ReactNode {
  const notable = findings.filter(({ grade }) => grade !== 'right');
  const listed = notable.length
    ? notable.toSorted((a, b) => Number(isFault(b)) - Number(isFault(a)))
    : findings.slice(0, 1);
  return (
    <ul className="findings">
      {listed.map((finding) => (
        <li key={finding.about + plainText(finding.text)}>
          <span className={`tag ${TONES[finding.grade]}`}>{headingOf(finding)}.</span>{' '}
          {notable.length || findings.length === 1 ? <Sentence phrase={finding.text} /> : 'Everything here holds.'}
        </li>
      ))}
    </ul>
  );
}

function TaskButtons({ exercise: { lesson, attempt, task, findings } }: Props): ReactNode {
  const own = workOn(attempt, task.key);
  const nextHint = hintsFor(lesson, task)[(own.hint ?? -1) + 1];
  const next = lesson.tasks[lesson.tasks.indexOf(task) + 1];
  const isDrawn = own.strokes.length > 0 && !task.questions.length;
  const begun = own.choice !== undefined || Object.values(own.answers).some(Boolean) || isDrawn;
  return (
    <div className="row">
      {!findings && (
        <Button label="Check my work" icon={Check} className="primary" disabled={!begun} onClick={checkTask} />
      )}
      {own.first && (
        <Button
          label={next ? 'Next' : 'Finish'}
          icon={ChevronRight}
          className={findings ? 'primary' : ''}
          onClick={() => (next ? goToTask(next) : finish())}
        />
      )}
      {nextHint && (
        <Button
          label={HINT_NAMES[nextHint.level]}
          icon={Lightbulb}
          hint={nextHint.level === 'step' ? 'Before a check, this halves the task’s marks' : undefined}
          onClick={askForHint}
        />
      )}
    </div>
  );
}

function CurrentTask({ exercise }: Props): ReactNode {
  const { lesson, attempt, task, findings, reviewing } = exercise;
  const hint = hintsFor(lesson, task)[workOn(attempt, task.key).hint ?? -1];
  return (
    <section className="task" aria-label="Task">
      <h3>
        <Sentence phrase={task.title} />
      </h3>
      {!reviewing && <p className="note">{ASKS[task.kind]}</p>}
      {task.kind === 'lean' && (
        <p>
          <Sentence phrase={say`Here the friction angle is ${symbolName('phi')} = ${formatAngle(task.lean.phi)}.`} />
        </p>
      )}
      {task.questions.map((question) => (
        <Answer key={question.name} exercise={exercise} question={question} />
      ))}
      <div role="status" aria-label="Marking">
        {findings && <Findings findings={findings} />}
        {findings?.some(isFault) && !reviewing && (
          <p className="note">Mend it and check again, or go on: it is not counted twice.</p>
        )}
      </div>
      {hint && !reviewing && (
        <p className="hint" role="status" aria-label="Hint">
          <Sentence phrase={hint.text} />
        </p>
      )}
      {!reviewing && <TaskButtons exercise={exercise} />}
    </section>
  );
}

function Score({ exercise: { lesson, attempt } }: Props): ReactNode {
  const exercise = useApp((state) => state.exercise);
  const id = typeof exercise === 'object' ? exercise.id : undefined;
  const following = id === undefined ? undefined : COURSE[COURSE.findIndex((each) => each.id === id) + 1];
  const save = (): void =>
    download(`${fileNameOf(lesson.file.title)}-marked.html`, markedAttempt(lesson, attempt), 'text/html');
  return (
    <section className="task" aria-label="Your mark">
      <h3>Your mark: {percent(scoreOf(lesson, attempt))}</h3>
      <p className="note">The first check of each task counts. The exact polygon lies dashed over yours.</p>
      <div className="row">
        {following && <Button label="Next exercise" className="primary" onClick={() => startExercise(following.id)} />}
        {id !== undefined && <Button label="New numbers" icon={RefreshCw} onClick={() => startExercise(id, true)} />}
        <Button label="Save marked attempt" icon={Download} onClick={save} />
        <Button label="Start again" onClick={startAgain} />
      </div>
    </section>
  );
}

function TaskList({ exercise: { lesson, attempt, task: current } }: Props): ReactNode {
  const open = firstUnchecked(lesson, attempt);
  return (
    <section aria-label="Tasks">
      <h2>Tasks</h2>
      <ol className="tasks">
        {lesson.tasks.map((task) => {
          const { first, answers } = workOn(attempt, task.key);
          const [Icon, tone, state] = !first
            ? [CircleDashed, '', 'to do']
            : first.some(isFault)
              ? [CircleX, 'wrong', 'had a mistake']
              : [CircleCheck, 'right', 'right'];
          return (
            <li key={task.key}>
              <button
                type="button"
                aria-current={task === current}
                disabled={!first && task !== open}
                onClick={() => goToTask(task)}
              >
                <Icon size={16} className={`tag ${tone}`} role="img" aria-label={state} />
                <span>
                  <Sentence phrase={task.title} />
                  {first &&
                    task !== current &&
                    task.questions.map(({ name, label }) => (
                      <span key={name} className="note">
                        <Sentence phrase={label} /> = {answers[name] || '–'}
                      </span>
                    ))}
                </span>
              </button>
            </li>
          );
        })}
      </ol>
    </section>
  );
}

export function Tutor({ exercise }: Props): ReactNode {
  const { lesson, reviewing } = exercise;
  const question = wordingOf(lesson.file);
  return (
    <aside className="panel tutor" aria-label="Tutor">
      <section aria-label="The problem">
        {question.length > 0 && (
          <p className="question">
            <Sentence phrase={question} />
          </p>
        )}
        <ul className="stated">
          {statedGivens(lesson.file, lesson.problem).map((given) => (
            <li key={plainText(given)}>
              <Sentence phrase={given} />
            </li>
          ))}
        </ul>
      </section>
      {reviewing && <Score exercise={exercise} />}
      <CurrentTask exercise={exercise} />
      <TaskList exercise={exercise} />
    </aside>
  );
}
