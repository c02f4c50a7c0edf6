import { CircleCheck, CircleDashed, CircleX } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { workOn } from '../../practice/attempt';
import { isFault } from '../../practice/findings';
import { earnedOn, worthOf } from '../../practice/score';
import { partsOf, type Task } from '../../practice/tasks';
import { unitLabel } from '../../problem/units';
import { capitalised } from '../../text';
import { Sentence } from '../Sentence';
import { firstUnchecked, goToTask, type OpenExercise } from './open-exercise';

function Row({
  exercise: { lesson, attempt, task: current },
  task,
}: {
  exercise: OpenExercise;
  task: Task;
}): ReactNode {
  const work = workOn(attempt, task.key);
  const { first, answers } = work;
  const [Icon, tone, state] = !first
    ? [CircleDashed, '', 'to do']
    : first.some(isFault)
      ? [CircleX, 'wrong', 'had a mistake']
      : [CircleCheck, 'right', 'right'];
  return (
    <li>
      <button
        type="button"
        aria-current={task === current}
        disabled={!first && task !== firstUnchecked(lesson, attempt)}
        onClick={() => goToTask(task)}
      >
        <Icon size={16} className={`tag ${tone}`} role="img" aria-label={state} />
        <span className="grows">
          <Sentence phrase={task.title} />
          {first &&
            task !== current &&
            task.questions.map(({ name, label, kind }) => (
              <span key={name} className="note">
                <Sentence phrase={label} /> = {answers[name] || '–'}{' '}
                {/\d$/.test(answers[name] ?? '') && unitLabel(kind, lesson.problem.units)}
              </span>
            ))}
        </span>
        <span className="note marks">
          {first ? earnedOn(task, work) : '–'} / {worthOf(task)}
        </span>
      </button>
    </li>
  );
}

export function TaskList({ exercise }: { exercise: OpenExercise }): ReactNode {
  const parts = partsOf(exercise.lesson);
  return (
    <section aria-label="Tasks">
      <h2>Tasks</h2>
      {parts.map((part) => {
        // Which cones are to be drawn would tell where it slips.
        const motion = part.tasks.findIndex(
          ({ kind, key }) => kind === 'motion' && !workOn(exercise.attempt, key).first,
        );
        const listed = motion < 0 ? part.tasks : part.tasks.slice(0, motion + 1);
        return (
          <Fragment key={part.end?.key ?? ''}>
            {part.end && parts.length > 1 && (
              <p className="part-title">
                <Sentence phrase={capitalised(part.end.title)} />
              </p>
            )}
            <ol className="tasks">
              {listed.map((task) => (
                <Row key={task.key} exercise={exercise} task={task} />
              ))}
            </ol>
            {listed.length < part.tasks.length && <p className="note">The rest follow from that.</p>}
          </Fragment>
        );
      })}
    </section>
  );
}
