import { lazy, type ReactNode, Suspense } from 'react';
import { late } from './late-parts';
import { useAppFields } from './useAppFields';

const Working = lazy(() => import('./Working'));
const WhatIf = late(async () => (await import('./what-if/WhatIf')).default);

/** What the step bar's buttons open beneath it. */
export function LowerPanels(): ReactNode {
  const { showWorking, showWhatIf, opened } = useAppFields('showWorking', 'showWhatIf', 'opened');
  return (
    <Suspense>
      {showWorking && <Working key={opened} />}
      {showWhatIf && <WhatIf key={opened} />}
    </Suspense>
  );
}
