import { useMemo } from 'react';
import { type Desk, deskOf } from '../../by-hand/desk';
import { useAppFields } from '../useAppFields';
import { useView } from '../view-model';

export function useDesk(): Desk {
  const [{ analysis, scene, solution }, { reverse, revealed }] = [useView(), useAppFields('reverse', 'revealed')];
  return useMemo(
    () => deskOf(analysis, { scene, solution, reverse, revealed }),
    [analysis, scene, solution, reverse, revealed],
  );
}
