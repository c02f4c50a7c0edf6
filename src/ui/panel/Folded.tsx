import { lazy, type ReactNode, useMemo } from 'react';
import { useApp } from '../store';
import { useView } from '../view-model';
import { Fold } from './Fold';
import { Printed } from './Printed';

const Givens = lazy(async () => ({ default: (await import('./Givens')).Givens }));
const Outline = lazy(async () => ({ default: (await import('./Outline')).Outline }));

/** What the panel has besides the question, the answer and the selection. */
export function Folded(): ReactNode {
  const [model, dragging] = [useView(), useApp((state) => state.dragging)];
  // Listing the givens is slow, and no drag adds or removes one.
  const hasGivens = useMemo(() => model.givens.length > 0, [dragging || model]);
  return (
    <>
      {hasGivens && (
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
