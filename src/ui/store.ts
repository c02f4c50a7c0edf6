import { create } from 'zustand';
import type { Poles } from '../construction/draft';
import { exampleFile, FIRST_EXAMPLE } from '../examples';
import type { Part } from '../figure/picture';
import type { Scene } from '../figure/scene';
import type { ProblemFile } from '../problem/schema';

export interface Notice {
  title: string;
  lines: string[];
}

export interface AppState {
  file: ProblemFile;
  /** The file as it was opened. */
  original: ProblemFile;
  /** Counts openings, so that the views know to fit themselves afresh. */
  opened: number;
  reverse: boolean;
  apart: boolean;
  bothLimits: boolean;
  answer: number;
  /** Infinity shows the finished drawing, however many steps it comes to have. */
  step: number;
  /** When the current step began to draw itself; undefined if it is shown at once. */
  stepBegan?: number;
  playing: boolean;
  poles: Poles;
  hovered?: Part;
  selected?: Part;
  /** A handle or a slider is held, so the views keep still. */
  dragging: boolean;
  hasDragged: boolean;
  stretch?: Scene['stretch'];
  showWorking: boolean;
  dialog?: 'examples';
  notice?: Notice;
}

function opening(file: ProblemFile): Omit<AppState, 'opened' | 'hasDragged' | 'showWorking'> {
  return {
    file,
    original: file,
    reverse: false,
    apart: file.view?.apart ?? false,
    bothLimits: file.view?.bothLimits ?? false,
    answer: 0,
    step: Number.POSITIVE_INFINITY,
    stepBegan: undefined,
    playing: false,
    poles: {},
    hovered: undefined,
    selected: undefined,
    dragging: false,
    dialog: undefined,
    notice: undefined,
  };
}

export const useApp = create<AppState>(() => ({
  ...opening(exampleFile(FIRST_EXAMPLE)),
  opened: 0,
  hasDragged: false,
  showWorking: false,
}));

export const update = (change: Partial<AppState>): void => useApp.setState(change);

export function openProblem(file: ProblemFile): void {
  useApp.setState(({ opened }) => ({ ...opening(file), opened: opened + 1 }));
}

export const useLit = (): Part | undefined => useApp(({ hovered, selected }) => hovered ?? selected);
