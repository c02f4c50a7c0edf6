import type { Message } from './model';

export type Path = readonly (string | number)[];

export interface Fault {
  path: Path;
  about: string[];
  /** The place and the cause, as one sentence. */
  text: string;
}

/** A file that cannot be read as a problem. */
export class ProblemError extends Error {
  override readonly name = 'ProblemError';
  readonly faults: Fault[];

  constructor(faults: Fault[]) {
    super(faults.map((fault) => fault.text).join('\n'));
    this.faults = faults;
  }
}

/** A fault in one value. Whoever knows where the value stands turns it into a ProblemError. */
export class ValueError extends Error {}

export function valueAt(data: unknown, path: Path): unknown {
  let node = data;
  for (const key of path)
    node = typeof node === 'object' && node !== null ? (node as Record<Path[number], unknown>)[key] : undefined;
  return node;
}

const ITEM_NAMES: ReadonlyMap<unknown, string> = new Map([
  ['forces', 'Force'],
  ['bodies', 'Body'],
  ['ground', 'Ground'],
  ['cords', 'Cord'],
  ['pegs', 'Peg'],
  ['machines', 'Machine'],
  ['derived', 'Derived value'],
  ['params', 'Param'],
  ['points', 'Point'],
  ['printed', 'Printed figure'],
]);

/** Names a place the way its author knows it: by id, where there is one. */
export function faultAt(file: unknown, path: Path, cause: string): Fault {
  const [section, key, ...rest] = path;
  const item = ITEM_NAMES.get(section);
  if (item === undefined || key === undefined) {
    return { path, about: [], text: `${path.length ? `"${path.join('.')}"` : 'The file'}: ${cause}` };
  }
  const id = typeof key === 'string' ? key : valueAt(file, [...path.slice(0, 2), 'id']);
  const named = typeof id === 'string' && id !== '';
  const words = rest.map((part) => (typeof part === 'number' ? `item ${part + 1}` : part)).join(' ');
  const field = words.replace(/^path item (\d+) ?/, (all, stop) => `stop ${stop}${all.endsWith(' ') ? ', ' : ''}`);
  const place = `${item} ${named ? id : `number ${Number(key) + 1}`}${field ? `, ${field}` : ''}`;
  return { path, about: named ? [id] : [], text: `${place}: ${cause}` };
}

/** For work on results: a value that they make impossible is a failure of the problem, and no fault in the file. */
export function failureOf(work: () => Message | undefined): Message | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    return { code: 'impossible', about: error.faults.flatMap(({ about }) => about), text: [error.message] };
  }
}

/** The result, or undefined if the file is at fault. */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof ProblemError) return undefined;
    throw error;
  }
}

/** The result, or undefined if the value is at fault. */
export function attemptValue<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof ValueError) return undefined;
    throw error;
  }
}

/** Refuses an edit, with a sentence for the user. */
export function refuse(text: string): never {
  throw new ProblemError([{ path: [], about: [], text }]);
}
