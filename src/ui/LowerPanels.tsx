import { lazy, type ReactNode, Suspense } from 'react';
import { useAppFields } from './useAppFields';

const Working = lazy(() => import('./Working'));
const WhatIf = lazy(() => import('./what-if/WhatIf'));

/** What the step bar's buttons open beneath it. */
export function LowerPanels(): ReactNode {
  const { showWorking, showWhatIf, opened } = useAppFields('showWorking', 'showWhatIf', 'opened');
  return (
    <Suspense>
      {showWorking && <Working />}
      {showWhatIf && <WhatIf key={opened} />}
    </Suspense>
  );
}
