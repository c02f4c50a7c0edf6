import { useCallback } from 'react';
import { TOOLS } from '../editor/tools';
import { allParts } from '../sketch/names';
import { useClipboard } from './build/clipboard';
import { focusEntry } from './build/EntryBar';
import { describeTool, pickTool, TOOL_NAMES } from './build/Toolbar';
import { type Actions, isTyping, isWithin, useKeys } from './keys';
import { openBlank, saveFile } from './opening';
import { goToNextStep, goToStep, togglePlaying } from './playback';
import { editor, update, useApp } from './store';
import { useView } from './view-model';

const HISTORY: Actions = {
  z: () => editor.undo(),
  Z: () => editor.redo(),
  y: () => editor.redo(),
  s: () => saveFile(),
};

const COMMANDS: Actions = {
  ...HISTORY,
  a: () => editor.set({ selection: allParts(editor.state.file) }),
  d: () => editor.paste(editor.copySelection()),
};

const EDITING: Actions = {
  ...Object.fromEntries(TOOL_NAMES.map((name) => [describeTool(name).key, () => pickTool(name)])),
  n: openBlank,
  a: () => update({ dialog: 'machines' }),
  '?': () => update({ dialog: 'shortcuts' }),
  Delete: () => editor.removeSelection(),
  Backspace: () => editor.removeSelection(),
  F2: () => document.querySelector<HTMLElement>('.inspector input')?.focus(),
  Escape: () => (useApp.getState().notice ? update({ notice: undefined }) : editor.escape()),
};

function stepping(count: number, onControl: boolean): Actions {
  const step = Math.min(useApp.getState().step, count);
  return {
    ArrowRight: () => goToNextStep(step, count),
    ArrowLeft: () => goToStep(step - 1, count),
    Home: () => goToStep(0, count),
    End: () => goToStep(count, count),
    ...(!onControl && { ' ': () => togglePlaying(count) }),
  };
}

/** Whether the key begins a value for the tool in hand. */
function startsValue({ key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  const { tool, use } = editor.state;
  if (!TOOLS[tool]?.entries.length || ctrlKey || metaKey) return false;
  return /^[\d.-]$/.test(key) || (use ? /^[\p{Lu}?]$/u.test(key) : key === '?' && tool === 'force');
}

function actionsFor(event: KeyboardEvent, count: number): Actions {
  const { tool, use } = editor.state;
  const within = (selector: string): boolean => isWithin(event.target, selector);
  const command = event.ctrlKey || event.metaKey;
  if (isTyping(event.target)) return {};
  if (startsValue(event)) {
    // The key goes on to land in the field.
    focusEntry();
    return {};
  }
  if (useApp.getState().mode !== 'build')
    return command ? HISTORY : within('input') ? {} : stepping(count, within('button, summary'));
  if (command) return COMMANDS;
  if (tool === 'select')
    return within('input[type=range]') ? EDITING : { ...EDITING, ...stepping(count, within('button, input, summary')) };
  const onCanvas = use && !within('button');
  return {
    ...EDITING,
    ...(onCanvas && { Enter: () => editor.sketching.enter() }),
    ...(onCanvas && Boolean(TOOLS[tool]?.entries.length) && !event.shiftKey && { Tab: focusEntry }),
  };
}

/** A component that shows nothing, so that only it is rendered again when the steps change. */
export function EditingKeys(): null {
  const count = useView().steps.length;
  useClipboard();
  useKeys(useCallback((event) => actionsFor(event, count), [count]));
  return null;
}
