import { Check, ChevronRight, Lightbulb } from 'lucide-react';
import type { ReactNode } from 'react';
import { statedGivens } from '../../file/stated-givens';
import { answerTo, arrowNamed, type Work, workOn } from '../../practice/attempt';
import { isFault } from '../../practice/findings';
import { hintsFor } from '../../practice/hints';
import { earnedOn, marksOf, marksWord, percent, worthOf } from '../../practice/score';
import { doingAt, doingWords, siteOf } from '../../practice/space/motion';
import { askOf } from '../../practice/space/wording';
import { isDrawnInSpace, type MotionTask, type Question, sidesOf, type Task } from '../../practice/tasks';
import { showAmount, unitLabel } from '../../problem/units';
import { wordingOf } from '../../problem/wording';
import { capitalised, formatAngle, listOf, plainText, say, spokenText, symbolName } from '../../text';
import { Button } from '../controls';
import { TextField } from '../inputs';
import { Sentence } from '../Sentence';
import { Findings } from './Findings';
import type { OpenExercise } from './open-exercise';
import { askForHint, changeWork, checkTask, finish, goToTask } from './open-exercise';
import { TaskList } from './TaskList';

const ASKS: Partial<Record<Task['kind'], string>> = {
  lean: 'Pick the picture that shows how this reaction acts.',
  circle: 'Work out the radius of the friction circle.',
  tangent: 'Pick the tangent that this reaction acts along.',
  polygon: 'Draw the forces tip to tail, close the polygon, and measure.',
  reading: 'Work this out from the givens and what you have measured.',
};
const HINT_NAMES = { nudge: 'Hint', reason: 'Tell me why', step: 'Show this step' };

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
      {!reviewing && question.convention && <span className="note">{question.convention}</span>}
      {reviewing && <span className="note">exact {showAmount(question.value, question.kind, units)}</span>}
    </div>
  );
}

function TaskButtons({ exercise: { lesson, attempt, task, findings } }: Props): ReactNode {
  const own = workOn(attempt, task.key);
  const nextHint = hintsFor(lesson, task)[(own.hint ?? -1) + 1];
  const next = lesson.tasks[lesson.tasks.indexOf(task) + 1];
  const isDrawn = own.strokes.length > 0 && task.questions.length === 0;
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

function Doings({ task, work }: { task: MotionTask; work: Work }): ReactNode {
  const isIdle = work.strokes.some((stroke) => stroke.kind === 'arrow' && !siteOf(task, stroke));
  return (
    <ul className="doings" aria-label="What your drawing says" aria-live="polite">
      <li className="note">Your drawing says:</li>
      {task.sites.map((site) => (
        <li key={site.force.id}>
          <Sentence phrase={capitalised(doingWords(site, doingAt(task, work, site)))} />
        </li>
      ))}
      {isIdle && <li className="tag close">One arrow runs along nothing that can slip, and is not counted.</li>}
    </ul>
  );
}

function CurrentTask({ exercise }: Props): ReactNode {
  const { lesson, attempt, task, findings, reviewing } = exercise;
  const own = workOn(attempt, task.key);
  const hint = hintsFor(lesson, task)[own.hint ?? -1];
  const undrawn = sidesOf(task).flatMap(({ name, label, role }) =>
    role === 'sought' && !arrowNamed(own, name) ? [label] : [],
  );
  return (
    <section className="task" aria-label="Task">
      <h3>
        <Sentence phrase={task.title} />
      </h3>
      <p className="note worth">
        {own.first ? `${earnedOn(task, own)} of ${marksWord(worthOf(task))}` : `Worth ${marksWord(worthOf(task))}`}
      </p>
      {!reviewing && (
        <p className="ask">
          <Sentence phrase={isDrawnInSpace(lesson, task) ? askOf(task) : [ASKS[task.kind] ?? '']} />
        </p>
      )}
      {task.kind === 'lean' && lesson.level === 'cards' && (
        <p>
          <Sentence phrase={say`Here the friction angle is ${symbolName('phi')} = ${formatAngle(task.lean.phi)}.`} />
        </p>
      )}
      {task.kind === 'motion' && <Doings task={task} work={own} />}
      {task.questions.map((question) => (
        <Answer key={question.name} exercise={exercise} question={question} />
      ))}
      {!own.first && undrawn.length > 0 && Object.values(own.answers).some(Boolean) && (
        <p className="tag close">
          <Sentence
            phrase={say`${listOf(undrawn)} ${undrawn.length > 1 ? 'have' : 'has'} no arrow yet. Mark the corner before you check.`}
          />
        </p>
      )}
      <div role="status" aria-label="Marking">
        {findings && <Findings findings={findings} count={!own.asChecked} />}
        {findings?.some(isFault) && !reviewing && (
          <p className="note">
            The first check counts. Mend it for practice, or go on: what follows from it loses nothing more.
          </p>
        )}
      </div>
      {own.shown && <p className="note">A step was shown before the check, which halves these marks.</p>}
      {own.asChecked && own.first?.some(isFault) && (
        <details>
          <summary className="note">What the first check took off</summary>
          <Findings findings={own.first.filter(isFault)} count />
        </details>
      )}
      {hint && !reviewing && (
        <p className="hint" role="status" aria-label="Hint">
          <Sentence phrase={hint.text} />
        </p>
      )}
      {!reviewing && <TaskButtons exercise={exercise} />}
    </section>
  );
}

/** `after` is what may be done once the exercise is over. */
export function Tutor({ exercise, after }: Props & { after: ReactNode }): ReactNode {
  const { lesson, attempt, reviewing } = exercise;
  const { earned, worth } = marksOf(lesson, attempt);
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
        {lesson.decoy && (
          <p className="note">
            <Sentence
              phrase={say`The figure is not drawn at the ${symbolName(String(lesson.problem.question?.of))} that is asked.`}
            />
          </p>
        )}
      </section>
      {reviewing && (
        <section className="task" aria-label="Your mark">
          <h3>Your mark: {percent(earned / worth)}</h3>
          <p className="note">
            {earned} of {marksWord(worth)}, from the first check of each task. Pick a task below to see what it lost,
            with the exact drawing laid over yours.
          </p>
          <div className="row">{after}</div>
        </section>
      )}
      <CurrentTask exercise={exercise} />
      <TaskList exercise={exercise} />
    </aside>
  );
}
