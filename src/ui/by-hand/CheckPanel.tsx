import { CircleCheck, CircleHelp, CircleX, Eraser, Eye, EyeOff, type LucideIcon, PencilRuler } from 'lucide-react';
import type { ReactNode } from 'react';
import { angleOf, type ForceVec, length } from '../../../geometry/vec';
import type { DrawingCheck, PolygonCheck, Reading } from '../../by-hand/check';
import type { Desk } from '../../by-hand/desk';
import type { FreeBody } from '../../by-hand/free-bodies';
import { soughtIn } from '../../problem/question';
import { hasManyOwners, type ResultName, resultLabel } from '../../problem/results';
import { showAmount } from '../../problem/units';
import { wordingOf } from '../../problem/wording';
import { formatAngle, listOf, type Phrase, plainText, say, symbolName } from '../../text';
import { Button } from '../controls';
import { Sentence } from '../Sentence';
import { update } from '../store';
import { useView } from '../view-model';
import { keepStrokes } from './useHand';

const HEADLINES: Record<DrawingCheck['status'], [text: string, tone: string, icon: LucideIcon]> = {
  blank: ['Close the polygon yourself', '', PencilRuler],
  unfinished: ['Not finished yet', '', PencilRuler],
  differs: ['Your drawing and the algebra differ', 'bad', CircleX],
  unchecked: ['Measured, but not checked', 'open', CircleHelp],
  'in part': ['Right as far as a polygon goes', 'open', CircleHelp],
  agrees: ['Your drawing and the algebra agree', 'good', CircleCheck],
};
const MOST_NAMED = 6;

export const titleOf = ({ id }: FreeBody): string => id ?? 'all together';

function named(results: ResultName[]): Phrase {
  const rest = results.length > MOST_NAMED ? [`${results.length - MOST_NAMED} more`] : [];
  return listOf([...results.slice(0, MOST_NAMED).map((result) => resultLabel(result)), ...rest]);
}

function remarkOn({ check: { status, undrawn, beyond }, bodies, scene }: Desk): Phrase {
  if (bodies.length === 0) return ['There is no polygon of forces to check here, but you can draw and measure.'];
  if (status === 'blank')
    return ['Lay off the known forces tip to tail. Then rule the unknown ones, and mark where they cross.'];
  if (status === 'unfinished')
    return undrawn.length ? say`Still to find: ${named(undrawn)}.` : ['A polygon is still open.'];
  if (status === 'unchecked') return ['The algebra finds no one state of rest to hold your drawing against.'];
  if (status !== 'in part') return ['A drawing is allowed 2\u00a0% in size and 1° in direction.'];
  return scene.problem.question && !scene.problem.question.between
    ? ['Your polygons agree with the algebra at one end of the range that is asked for.']
    : say`Your polygons agree with the algebra. They do not tell ${named(beyond)}.`;
}

function Mark({ grade, fault }: Reading): ReactNode {
  if (grade === 'agrees') return <span className="tag right">✓ agrees</span>;
  if (!fault) return <span className="note">{grade === 'undrawn' ? 'not drawn' : 'not checked'}</span>;
  return grade === 'near' ? (
    <span className="tag close">{fault} a little out</span>
  ) : (
    <span className="tag wrong">wrong {fault}</span>
  );
}

function Polygon({ desk, polygon }: { desk: Desk; polygon: PolygonCheck }): ReactNode {
  const [{ body, readings, closes, closure }, { revealed, scene }] = [polygon, desk];
  const told = (vector: ForceVec): string => {
    const size = showAmount(length(vector), 'force', scene.problem.units);
    return length(vector) ? `${size} at ${formatAngle(angleOf(vector))}` : size;
  };
  const isWhole = readings.every(({ drawn }) => drawn);
  return (
    <section aria-label={`Polygon of ${titleOf(body)}`}>
      <h2>{titleOf(body)}</h2>
      <table className="results readings">
        <thead>
          <tr>
            <th>Force</th>
            <th>Measured</th>
            <th>Algebra</th>
          </tr>
        </thead>
        <tbody>
          {readings.map((reading) => {
            const { side, drawn, exact, parts } = reading;
            const lines = (which: 'drawn' | 'exact'): ReactNode =>
              parts.map(({ result, [which]: value }) => (
                <div key={result.name} className="note">
                  <Sentence
                    phrase={say`${resultLabel(result)} = ${showAmount(value, result.kind, scene.problem.units, 3)}`}
                  />
                </div>
              ));
            return (
              <tr key={side.name} data-side={side.name}>
                <th>
                  <Sentence phrase={side.label} />
                </th>
                <td title={drawn && String(length(drawn))}>
                  {drawn && told(drawn)}
                  {lines('drawn')}
                </td>
                <td>
                  <Mark {...reading} />
                  {revealed && exact && <div className="note">{told(exact)}</div>}
                  {revealed && lines('exact')}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <p className={isWhole ? `tag ${closes ? 'right' : 'wrong'}` : 'note'}>
        {closes ? 'The polygon closes.' : isWhole ? <Sentence phrase={closure} /> : 'The polygon is still open.'}
      </p>
    </section>
  );
}

function Question({ desk }: { desk: Desk }): ReactNode {
  const [{ analysis, solution }, { problem }] = [useView(), desk.scene];
  const [question, sought] = [wordingOf(analysis.file), soughtIn(problem)];
  return (
    <section aria-label="The problem">
      {question.length > 0 && (
        <p className="question">
          <Sentence phrase={question} />
        </p>
      )}
      {sought && analysis.solutions.some((each) => each === solution) && (
        <p className="note">
          <Sentence phrase={say`The figure is drawn at the value of ${symbolName(sought)} that is sought.`} />
        </p>
      )}
      <div className="row toolbar">
        <Button
          label={desk.revealed ? 'Hide the answer' : 'Show the answer'}
          icon={desk.revealed ? EyeOff : Eye}
          onClick={() => update({ revealed: !desk.revealed })}
        />
        <Button
          label="Rub it all out"
          icon={Eraser}
          disabled={desk.strokes.length === 0}
          onClick={() => keepStrokes([])}
        />
      </div>
    </section>
  );
}

/** The algebra's values of what is asked and no polygon tells. */
function Beyond({ desk: { check, scene } }: { desk: Desk }): ReactNode {
  const results = useView().solution?.algebraic ?? {};
  const lines = check.beyond.flatMap((result) => {
    const value = results[result.name];
    return value === undefined
      ? []
      : [
          say`${resultLabel(result, hasManyOwners(scene.problem))} = ${showAmount(value, result.kind, scene.problem.units)}`,
        ];
  });
  if (lines.length === 0) return null;
  return (
    <section aria-label="By the algebra">
      <h2>By the algebra</h2>
      {lines.map((line) => (
        <p key={plainText(line)}>
          <Sentence phrase={line} />
        </p>
      ))}
    </section>
  );
}

export function CheckPanel({ desk }: { desk: Desk }): ReactNode {
  const { status, polygons } = desk.check;
  const [headline, tone, Icon] = HEADLINES[status];
  const shown = polygons.filter(
    ({ readings }) => desk.revealed || polygons.length === 1 || readings.some(({ drawn }) => drawn),
  );
  return (
    <aside className="panel tutor" aria-label="Your drawing">
      <Question desk={desk} />
      <section className={`verdict ${tone}`} role="status" aria-label="Check of your drawing">
        <h2>
          <Icon size={18} aria-hidden />
          {desk.bodies.length ? headline : 'Ruler and compass'}
        </h2>
        <p>
          <Sentence phrase={remarkOn(desk)} />
        </p>
      </section>
      {desk.revealed && <Beyond desk={desk} />}
      {shown.map((polygon) => (
        <Polygon key={polygon.body.id ?? ''} desk={desk} polygon={polygon} />
      ))}
    </aside>
  );
}
