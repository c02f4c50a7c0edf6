import { printedFigures } from '../check/printed';
import { ProblemError } from '../problem/errors';
import { resolve } from '../problem/resolve';
import type { ProblemFile } from '../problem/schema';
import { update, useApp } from './store';

/** Throws a ProblemError unless the whole file can be read. */
export function validated(file: ProblemFile): ProblemFile {
  printedFigures(file, resolve(file));
  return file;
}

/** Applies a change to the problem, or leaves it as it is and returns the reason. */
export function edit(change: (file: ProblemFile) => ProblemFile): string | undefined {
  try {
    update({ file: validated(change(useApp.getState().file)), stepBegan: undefined });
    return undefined;
  } catch (error) {
    if (error instanceof ProblemError) return error.faults[0]?.text;
    throw error;
  }
}
