import { lazy, type ReactNode, Suspense } from 'react';
import { useApp } from './store';

const Working = lazy(() => import('./Working'));
const WhatIf = lazy(() => import('./what-if/WhatIf'));

/** What the step bar's buttons open beneath it. */
export function LowerPanels(): ReactNode {
  const [showWorking, showWhatIf, opened] = [
    useApp((state) => state.showWorking),
    useApp((state) => state.showWhatIf),
    useApp((state) => state.opened),
  ];
  return (
    <Suspense>
      {showWorking && <Working />}
      {showWhatIf && <WhatIf key={opened} />}
    </Suspense>
  );
}
