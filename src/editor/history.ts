import type { ProblemFile } from '../problem/schema';

/** The document and its undo steps. A gesture changes `file` many times, and makes one step. */
export interface History {
  file: ProblemFile;
  past: readonly ProblemFile[];
  future: readonly ProblemFile[];
  /** The file as it was when the gesture under way began. */
  base?: ProblemFile;
}

const MAX_STEPS = 1000;

export const startHistory = (file: ProblemFile): History => ({ file, past: [], future: [], base: undefined });

export const previewed = ({ file: current, past, future, base }: History, file: ProblemFile): History => ({
  file,
  past,
  future,
  base: base ?? current,
});

export function committed({ file, past, future, base }: History): History {
  if (!base || JSON.stringify(base) === JSON.stringify(file))
    return { file: base ?? file, past, future, base: undefined };
  return { file, past: [...past.slice(1 - MAX_STEPS), base], future: [], base: undefined };
}

export const cancelled = ({ file, past, future, base }: History): History => ({
  file: base ?? file,
  past,
  future,
  base: undefined,
});

export function undone(history: History): History {
  const { file, past, future } = cancelled(history);
  const previous = past.at(-1);
  return history.base || !previous
    ? cancelled(history)
    : { file: previous, past: past.slice(0, -1), future: [file, ...future], base: undefined };
}

export function redone(history: History): History {
  const { file, past, future } = cancelled(history);
  const [next, ...rest] = future;
  return next ? { file: next, past: [...past, file], future: rest, base: undefined } : cancelled(history);
}
