import { useMemo } from 'react';
import { create, useStore } from 'zustand';
import type { Poles } from '../construction/draft/draft';
import type { EditorState } from '../editor/document';
import { Editor } from '../editor/editor';
import { blankFile } from '../editor/sketch';
import type { Arrangement } from '../figure/arrangement';
import type { DiagramKind } from '../figure/diagram';
import type { Part } from '../figure/picture';
import type { Scene } from '../figure/scene';
import type { ProblemFile } from '../problem/schema';
import type { Lecture } from '../storage/lecture';
import { type Level, type SharedView, VIEW_KEYS } from '../storage/link';

export interface Notice {
  title: string;
  lines: string[];
  action?: { label: string; run: () => void };
  /** It is news, and no fault. */
  calm?: boolean;
}

export const MODES = ['build', 'practise', 'check', 'present'] as const;
export type Mode = (typeof MODES)[number];

/** What is being practised: the open problem, with other numbers if it has a seed; one of the course; or a lecturer's set. */
export type Exercise =
  | { of: 'own'; seed?: number }
  | { of: 'course'; id: string; seed: number }
  | { of: 'set'; packed: string; index?: number };

/** How the problem is being looked at. The problem itself is the editor's. */
export interface AppState {
  mode: Mode;
  /** With none, the course is listed. */
  exercise?: Exercise;
  /** Until it is chosen, it is that of the work already done on the exercise. */
  level?: Level;
  /** Students' marked pages, for the table of marks. */
  handedIn?: File[];
  /** The lecture being given, and which of its problems is open. */
  talk?: { lecture: Lecture; slide: number };
  /** Shown inside another page. */
  embedded: boolean;
  /** Build shows the instruments and the user's own drawing, in place of the tools and the answer. */
  byHand: boolean;
  /** An audience, or whoever draws by hand, may see the results. */
  revealed: boolean;
  /** The file as it was opened. */
  original: ProblemFile;
  /** Counts openings, so that the views know to fit themselves afresh. */
  opened: number;
  reverse: boolean;
  apart: boolean;
  /** The figure states its dimensions, radii and coefficients. */
  givens: boolean;
  bothLimits: boolean;
  withoutFriction: boolean;
  /** The machine chosen to be shown; empty for the bodies. */
  sheet?: string;
  pieces?: number;
  /** Which answer is drawn. Until one is chosen it is the first, or the upper end of a range. */
  answer?: number;
  /** Which part of a range the question is put for. Until that is chosen, it follows from the range. */
  wanted?: SharedView['wanted'];
  /** A value of what is asked that is drawn in the place of an end of its range. */
  trial?: SharedView['trial'];
  /** Infinity shows the finished drawing, however many steps it comes to have; −1 shows the problem alone. */
  step: number;
  /** When the current step began to draw itself; undefined if it is shown at once. */
  stepBegan?: number;
  playing: boolean;
  poles: Poles;

  /** The views that the user has panned or zoomed. */
  sights: NonNullable<SharedView['sights']>;
  /** How the user has shared the room between the diagrams, and the one that has it all. */
  arrangement?: Arrangement;
  maximised?: DiagramKind;
  hovered?: Part;
  /** A handle or a slider is held, so the views keep still. */
  dragging: boolean;
  hasDragged: boolean;
  stretch?: Scene['stretch'];
  showWorking: boolean;
  showWhatIf: boolean;
  dialog?: 'examples' | 'problems' | 'share' | 'settings' | 'shortcuts' | 'machines' | 'lectures' | 'export' | 'sets';
  /** A picture or a PDF that is about to be laid under a diagram. */
  incoming?: { file: Blob; diagram?: DiagramKind; use?: DiagramKind | 'alone' | 'backdrop'; slanted?: boolean };
  notice?: Notice;
}

function opening(
  file: ProblemFile,
  view: SharedView,
): Omit<AppState, 'mode' | 'embedded' | 'opened' | 'hasDragged' | 'showWorking' | 'showWhatIf'> {
  return {
    original: file,
    byHand: view.byHand ?? Boolean(file.strokes?.length),
    revealed: false,
    reverse: view.reverse ?? false,
    apart: view.apart ?? file.view?.apart ?? false,
    givens: view.givens ?? file.view?.givens ?? true,
    bothLimits: view.bothLimits ?? file.view?.bothLimits ?? false,
    withoutFriction: view.withoutFriction ?? file.view?.withoutFriction ?? false,
    sheet: view.sheet,
    pieces: view.pieces,
    answer: view.answer,
    wanted: view.wanted,
    trial: view.trial,
    step: view.step ?? Number.POSITIVE_INFINITY,
    stepBegan: undefined,
    playing: false,
    poles: view.poles ?? {},

    sights: view.sights ?? {},
    arrangement: undefined,
    maximised: undefined,
    hovered: undefined,
    dragging: false,
    stretch: undefined,
    dialog: undefined,
    notice: undefined,
  };
}

export const editor = new Editor(blankFile());
export const useEditor = <T>(select: (state: EditorState) => T): T => useStore(editor.store, select);

export const useApp = create<AppState>(() => ({
  ...opening(editor.state.file, {}),
  mode: 'build',
  embedded: false,
  opened: 0,
  hasDragged: false,
  showWorking: false,
  showWhatIf: false,
}));

export const update = (change: Partial<AppState>): void => useApp.setState(change);

export function showProblem(file: ProblemFile, view: SharedView = {}, tool?: string): void {
  const hasContent = file.bodies.length > 0 || Boolean(file.machines?.length || file.cords?.length);
  useApp.setState(({ opened, showWorking, showWhatIf }) => ({
    ...opening(file, view),
    opened: opened + 1,
    showWorking: view.showWorking ?? (showWorking && hasContent),
    showWhatIf: view.showWhatIf ?? (showWhatIf && hasContent),
  }));
  editor.open(file, tool);
}

export function currentView(): SharedView {
  const state = useApp.getState();
  const { step } = state;
  return {
    ...Object.fromEntries(VIEW_KEYS.map((key) => [key, state[key]])),
    step: Number.isFinite(step) && step >= 0 ? step : undefined,
  };
}

/** Tools draw on the assembled, finished picture, and the motion that they set is the one shown. */
export function chooseTool(tool: string): void {
  // Putting a tool down ends the drawing, so the view may fit itself again.
  if (tool === 'select' && editor.state.tool !== tool) editor.set({ handmade: false, selection: [] });
  editor.chooseTool(tool);
  if (tool !== 'select')
    update({
      mode: 'build',
      apart: false,
      sheet: '',
      step: Number.POSITIVE_INFINITY,
      playing: false,
      hovered: undefined,
      ...(tool === 'motion' && { reverse: false }),
    });
}

// Every name on the page listens with these, and a selector made anew at each render would be checked anew too.
const NOTHING: readonly Part[] = [];
const hoveredOf = ({ hovered }: AppState): Part | undefined => hovered;
const litSelectionOf = ({ tool, selection }: EditorState): readonly Part[] => (tool === 'select' ? selection : NOTHING);

export function useLit(): readonly Part[] {
  const [hovered, selection] = [useApp(hoveredOf), useEditor(litSelectionOf)];
  return useMemo(() => (hovered ? [...selection, hovered] : selection), [selection, hovered]);
}
