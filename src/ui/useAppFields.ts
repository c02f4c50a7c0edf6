import { useShallow } from 'zustand/react/shallow';
import { type AppState, useApp } from './store';

/** Several fields of the store. The component is rendered again only when one of them changes. */
export const useAppFields = <Key extends keyof AppState>(...keys: Key[]): Pick<AppState, Key> =>
  useApp(useShallow((state) => Object.fromEntries(keys.map((key) => [key, state[key]])) as Pick<AppState, Key>));
