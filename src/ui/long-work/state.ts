import { create } from 'zustand';
import type { Job, Jobs, Report } from './jobs';

export interface LongWork extends Pick<Report, 'share' | 'trials'> {
  /** The user has cancelled it. */
  stopped: boolean;
  /** Cancels it, or starts it again. */
  toggle: () => void;
}

/** The work in hand, by its kind. */
export const useLongWork = create<Partial<Record<keyof Jobs, LongWork>>>(() => ({}));

/** A job that another replaces within this time, as in a drag, is never begun. */
const SETTLE_MS = 60;

/** Has a worker do a job, and shows its progress. Returns what withdraws it. */
export function inWorker<Kind extends keyof Jobs>(
  kind: Kind,
  given: Jobs[Kind]['given'],
  take: (gives: Jobs[Kind]['gives']) => void,
): () => void {
  const show = (work?: LongWork): void => useLongWork.setState({ [kind]: work });
  let run = new AbortController();
  const cancel = (): void => {
    run.abort();
    show({ stopped: true, toggle: begin });
  };
  const hear = ({ gives, done, share, trials }: Report): void => {
    if (gives) take(gives);
    show(done ? undefined : { share, trials, stopped: false, toggle: cancel });
  };
  function begin(): void {
    run = new AbortController();
    const { signal } = run;
    hear({});
    setTimeout(async () => {
      const { start } = await import('./threads');
      if (!signal.aborted) signal.addEventListener('abort', start({ kind, given } as Job, hear));
    }, SETTLE_MS);
  }
  begin();
  return () => {
    run.abort();
    show(undefined);
  };
}
