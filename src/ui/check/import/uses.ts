import type { BookPicture, ProblemFile } from '../../../problem/schema';
import { allParts } from '../../../sketch/names';
import { currentPlace } from '../../address';
import { openBlank, setMode } from '../../opening';
import { type AppState, editor, update, useApp } from '../../store';
import { setTracing, withPicture } from '../pictures';

/** What a new picture is for. */
export type Use = NonNullable<NonNullable<AppState['incoming']>['use']>;

const USES = [
  ['alone', 'A force polygon by itself'],
  ['force', 'This problem’s polygon'],
  ['space', 'Its space diagram'],
  ['backdrop', 'A problem to sketch over'],
] as const;

export const isBlank = (file: ProblemFile): boolean => allParts(file).length === 0 && !file.machines?.length;

const isAlone = (file: ProblemFile): boolean => isBlank(file) || Boolean(file.pictures?.force?.alone);

export const usesFor = (file: ProblemFile): (typeof USES)[number][] =>
  USES.filter(([use]) => !isAlone(file) || use === 'alone' || use === 'backdrop');

/** The example that greets a newcomer is not the problem in their book. */
const isGreeting = (): boolean => currentPlace() === '' && editor.state.past.length === 0;

export function likelyUse(): Use {
  const { file } = editor.state;
  if (isAlone(file)) return useApp.getState().mode === 'build' ? 'backdrop' : 'alone';
  return isGreeting() ? 'alone' : file.pictures?.force ? 'space' : 'force';
}

/** A polygon by itself gets a page of its own, and whatever was open stays as it is. Returns why not, if it cannot be. */
export function putToUse(use: Use, picture: BookPicture): string | undefined {
  const { file } = editor.state;
  const isNew = use === 'alone' ? !isBlank(file) || Boolean(file.pictures) : use === 'backdrop' && isGreeting();
  if (isNew) openBlank();
  const slot = use === 'alone' ? 'force' : use;
  if (use !== 'backdrop' || useApp.getState().mode !== 'build') setMode(use === 'backdrop' ? 'build' : 'check');
  if (slot === 'backdrop') update({ apart: false, byHand: false });
  else {
    setTracing('own', slot, false);
    setTracing('chosen', slot, undefined);
  }
  return editor.apply((now) =>
    use === 'alone'
      ? withPicture({ ...now, title: 'A book’s force polygon' }, slot, { ...picture, alone: true })
      : withPicture(now, slot, picture),
  );
}
