import { ListChecks, Table } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { COURSE, exerciseFile } from '../../practice/course';
import { percent } from '../../practice/score';
import { showDialog } from '../controls';
import { Thumbnail } from '../Gallery';
import { setMode, titleOf } from '../opening';
import { update, useEditor } from '../store';
import { BarButton, TopBar } from '../TopBar';
import { useView } from '../view-model';
import { progress } from './open-exercise';

export const newSeed = (): number => 1 + Math.floor(Math.random() * 99_999);

/** Opens the variant that was last in hand, or with `fresh` a new one. */
export function startExercise(id: string, fresh = false): void {
  setMode('practise', { of: 'course', id, seed: (fresh ? undefined : progress.standing(id)?.seed) ?? newSeed() });
}

function Standing({ id }: { id: string }): ReactNode {
  const standing = progress.standing(id);
  if (!standing?.finished) return <span className="note">{standing ? 'Begun' : 'Not tried yet'}</span>;
  const { best, finished } = standing;
  return (
    <span className={`note tag ${best >= 0.9 ? 'right' : 'close'}`}>
      Best {percent(best)} · {finished} finished
    </span>
  );
}

export function Course({ remark }: { remark?: string }): ReactNode {
  const [file, { solution }] = [useEditor((state) => state.file), useView()];
  const exercises = useMemo(() => COURSE.map((exercise) => ({ ...exercise, file: exerciseFile(exercise.id) })), []);
  const levels = [...new Set(COURSE.map(({ level }) => level))];
  const done = COURSE.filter(({ id }) => progress.standing(id)?.finished).length;
  return (
    <>
      <TopBar title="Course">
        <h1>Practise by hand</h1>
        <BarButton
          label="Set problems"
          icon={ListChecks}
          hint="For a lecturer: your own problems as one link"
          onClick={showDialog('sets')}
        />
        <BarButton
          label="Mark a class"
          icon={Table}
          hint="For a lecturer: a table of marks from handed-in work"
          onClick={() => update({ handedIn: [] })}
        />
      </TopBar>
      <main className="course">
        <p className={remark ? 'lead caution' : 'lead'} role={remark ? 'alert' : undefined}>
          {remark ??
            `You draw, and Varignon marks the drawing. Each exercise comes with new numbers as often as you like. ${done} of ${COURSE.length} finished.`}
        </p>
        {solution?.drawing && (
          <section>
            <h2>The open problem</h2>
            <div className="cards">
              <button type="button" className="card" onClick={() => setMode('practise', { of: 'own' })}>
                <Thumbnail file={file} unsolved />
                {titleOf(file)}
                <span className="note">With its own numbers</span>
              </button>
            </div>
          </section>
        )}
        {levels.map((level) => (
          <section key={level}>
            <h2>{level}</h2>
            <div className="cards">
              {exercises.map(
                ({ id, file: example, question, level: own }, index) =>
                  own === level && (
                    <button key={id} type="button" className="card" title={question} onClick={() => startExercise(id)}>
                      <Thumbnail file={example} unsolved />
                      {index + 1}. {example.title}
                      <Standing id={id} />
                    </button>
                  ),
              )}
            </div>
          </section>
        ))}
      </main>
    </>
  );
}
