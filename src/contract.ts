// The types that programs are written against. Every name here is a promise, and this file imports nothing.

/** A problem file as JSON has it. Its keys are in docs/file-format.md and in the JSON Schema. */
export interface ProblemData {
  varignon: number;
  title?: string;
  [key: string]: unknown;
}

/** A file's text, its bytes, or its parsed JSON. */
export type Source = string | Uint8Array | object;

export interface SolveOptions {
  /** Take the other limit of equilibrium. */
  reverse?: boolean;
  /** Params to replace, as in `{ mu: 0.2, load: '500 kg' }`. */
  set?: Record<string, number | string>;
}

export interface DrawOptions extends SolveOptions {
  /** Counted from 1; 0 is the problem alone. Left out, the drawing is finished. */
  step?: number;
  diagram?: 'both' | 'space' | 'force';
  /** Put the title above, and the step's sentence below. */
  caption?: boolean;
}

export interface PrintedVerdict {
  verdict: 'right' | 'close' | 'wrong';
  text: string;
  /** The code of the cause that gives the printed digits. */
  cause?: string;
}

/** What `varignon solve --json` prints. */
export interface Report {
  status: 'solved' | 'no-equilibrium' | 'indeterminate' | 'invalid';
  units: { force: string; length: string };
  solutions: {
    graphical: Record<string, number> | null;
    algebraic: Record<string, number>;
    agree: boolean | null;
    steps: { text: string; reason: string; method?: string }[];
  }[];
  printed: Record<string, PrintedVerdict>;
  messages: { code: string; about: string[]; text: string }[];
}
