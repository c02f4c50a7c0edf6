// The site's build puts a stand-in in the place of each module in LATE_CALLS (see vite.config.ts), and lists them here.

/** Each fetches a module, and makes its stand-in's exports the real ones. */
export const fetchers: (() => Promise<() => void>)[] = [];

let loading: Promise<void> | undefined;
let failure: unknown;

/** They call each other, so all are filled in at once. */
export function loadLateCalls(): Promise<void> {
  loading ??= Promise.all(fetchers.map((fetch) => fetch())).then(
    (fills) => {
      for (const fill of fills) fill();
    },
    (error) => {
      failure = error;
      throw error;
    },
  );
  return loading;
}

/** What a stand-in does when it is called too soon: React holds the page back, and renders again when it has come. */
export function notYet(): never {
  throw failure ?? loadLateCalls();
}
