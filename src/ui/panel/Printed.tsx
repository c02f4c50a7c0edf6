import type { ReactNode } from 'react';
import { remembered } from '../../problem/remembered';
import { resultLabel, resultNames } from '../../problem/results';
import type { ProblemFile } from '../../problem/schema';
import { setMode } from '../opening';
import { Sentence } from '../Sentence';
import { useEditor } from '../store';
import { useAppFields } from '../useAppFields';
import { useView } from '../view-model';
import { Fold } from './Fold';

/** What the answer depends on, leaving out where things are drawn. */
const substanceOf = remembered(({ forces, bodies, params, machines, ask, moving }: ProblemFile): string => {
  const anyRigid = bodies.some(({ rigid }) => rigid);
  return JSON.stringify([
    params,
    machines,
    ask,
    moving,
    forces.map((force) => (anyRigid ? force : { ...force, at: undefined })),
  ]);
});

/** A book's figures speak of the problem as it was set, so they are shown only while it is unchanged. */
export function Printed(): ReactNode {
  const { analysis } = useView();
  const { original, reverse } = useAppFields('original', 'reverse');
  const asSet = useEditor(
    ({ file }) =>
      !reverse &&
      file.printed !== undefined &&
      (substanceOf(file) === substanceOf(original) ||
        Object.entries(file.printed).some(([name, text]) => text !== original.printed?.[name])),
  );
  if (!asSet) return null;
  const { printed, problem } = analysis;
  const figures = resultNames(problem).flatMap((result) =>
    Object.hasOwn(printed, result.name) ? [{ result, ...printed[result.name] }] : [],
  );
  if (figures.length === 0) return null;
  return (
    <Fold name="printed">
      <ul className="printed">
        {figures.map(({ result, figure, verdict, text }) => (
          <li key={result.name} title={text}>
            <Sentence phrase={resultLabel(result)} /> = {figure} <span className={`tag ${verdict}`}>{verdict}</span>
          </li>
        ))}
      </ul>
      <button type="button" className="more" onClick={() => setMode('check')}>
        See why, or check the book’s drawing
      </button>
    </Fold>
  );
}
