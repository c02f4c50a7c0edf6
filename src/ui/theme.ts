import { create } from 'zustand';
import { PALETTES, type Theme } from '../figure/palette';

const STORAGE_KEY = 'varignon.theme';
const systemDark = matchMedia('(prefers-color-scheme: dark)');

function chosenTheme(): Theme {
  try {
    const stored = localStorage.getItem(STORAGE_KEY);
    if (stored === 'light' || stored === 'dark') return stored;
  } catch {
    // Storage is blocked, so follow the system.
  }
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
  try {
    localStorage.setItem(STORAGE_KEY, theme);
  } catch {
    // The choice then lasts only for this visit.
  }
}

export const prefersStillness = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;
