import { lazy, type ReactNode } from 'react';
import { useView } from '../view-model';
import { Fold } from './Fold';
import { Printed } from './Printed';

const Givens = lazy(async () => ({ default: (await import('./Givens')).Givens }));
const Outline = lazy(async () => ({ default: (await import('./Outline')).Outline }));

/** What the panel has besides the question, the answer and the selection. */
export function Folded(): ReactNode {
  const { givens } = useView();
  return (
    <>
      {givens.length > 0 && (
        <Fold name="givens">
          <Givens />
        </Fold>
      )}
      <Printed />
      <Fold name="parts">
        <Outline />
      </Fold>
    </>
  );
}
