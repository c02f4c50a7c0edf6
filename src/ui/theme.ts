import { create } from 'zustand';
import { PALETTES, type Theme } from '../figure/palette';
import { quietly } from '../storage/quietly';

const STORAGE_KEY = 'varignon.theme';
const systemDark = matchMedia('(prefers-color-scheme: dark)');

function chosenTheme(): Theme {
  const stored = quietly(() => localStorage.getItem(STORAGE_KEY));
  if (stored === 'light' || stored === 'dark') return stored;
  return systemDark.matches ? 'dark' : 'light';
}

export const useTheme = create<Theme>(chosenTheme);

/** The page takes its colours from the drawings' palette, so that a force looks the same everywhere. */
function applyTheme(theme: Theme): void {
  const root = document.documentElement;
  root.dataset.theme = theme;
  for (const [ink, colour] of Object.entries(PALETTES[theme])) root.style.setProperty(`--${ink}`, colour);
}

applyTheme(useTheme.getState());
useTheme.subscribe(applyTheme);
systemDark.addEventListener('change', () => useTheme.setState(chosenTheme(), true));

export function toggleTheme(): void {
  const theme = useTheme.getState() === 'dark' ? 'light' : 'dark';
  useTheme.setState(theme, true);
  // Where storage is blocked, the choice lasts only for this visit.
  quietly(() => localStorage.setItem(STORAGE_KEY, theme));
}

export const prefersStillness = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;
