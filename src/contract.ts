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
  /** The code of the likely cause: it gives the printed digits, and hardly by chance. */
  cause?: string;
}

/** What a rough or limiting part does at an end of a range, or when the bodies move. */
export type StateWord = 'sticks' | 'slips' | 'tips' | 'rolls' | 'turns' | 'lifts' | 'slack';

/** An end is null where nothing bounds it, or where the param's `min` or `max` is reached. */
export type Interval = [number | null, number | null];

/** What `varignon solve --json` prints. */
export interface Report {
  status: 'solved' | 'no-equilibrium' | 'indeterminate' | 'invalid';
  units: { force: string; length: string };
  /** With a question: every value at which the bodies can rest. `graphical` is null where no construction is known. */
  range?: { of: string; graphical: Interval[] | null; algebraic: Interval[]; agree: boolean | null };
  /** The range cut back to where motion can start, as books give it. Present only where that differs. */
  onset?: Report['range'];
  /** With no equilibrium, where friction or a face is what gives way. */
  motion?: { states: Record<string, StateWord>; graphical: Record<string, number>; algebraic: Record<string, number> };
  solutions: {
    graphical: Record<string, number> | null;
    algebraic: Record<string, number>;
    agree: boolean | null;
    steps: { text: string; reason: string; method?: string }[];
    states?: Record<string, StateWord>;
  }[];
  printed: Record<string, PrintedVerdict>;
  messages: { code: string; about: string[]; text: string }[];
}
