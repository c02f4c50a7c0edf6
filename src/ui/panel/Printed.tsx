import type { ReactNode } from 'react';
import { resultNames } from '../../problem/results';
import { Sentence } from '../Sentence';
import { useApp, useEditor } from '../store';
import { useView } from '../view-model';
import { resultLabel } from './Results';

/** A book's figures speak of the problem as it was set, so they are shown only while it is unchanged. */
export function Printed(): ReactNode {
  const { printed, problem } = useView().analysis;
  const [original, reverse] = [useApp((state) => state.original), useApp((state) => state.reverse)];
  const asSet = useEditor(({ file }) => !reverse && (file === original || file.printed !== original.printed));
  const figures = resultNames(problem).flatMap((result) =>
    Object.hasOwn(printed, result.name) ? [{ result, ...printed[result.name] }] : [],
  );
  if (!asSet || figures.length === 0) return null;
  return (
    <section aria-label="Printed figures">
      <h2>In the book</h2>
      <ul className="printed">
        {figures.map(({ result, figure, verdict, text }) => (
          <li key={result.name} title={text}>
            <Sentence phrase={resultLabel(result)} /> = {figure} <span className={`tag ${verdict}`}>{verdict}</span>
          </li>
        ))}
      </ul>
    </section>
  );
}
