import { quietly } from '../../storage/quietly';
import { loadLateParts } from '../late-parts';
import { doJob, type Job, type Report } from './jobs';
// Inline, since a page that is opened from a file may start a worker only from a blob.
import Thread from './worker?worker&inline';

/** One that has finished is kept, as its code is compiled by then. */
let idle: Worker | undefined;

/** Does a job on another thread, or failing that on this one. Returns what stops it. */
export function start(job: Job, hear: (report: Report) => void): () => void {
  const [thread, over] = [idle ?? quietly(() => new Thread()), new AbortController()];
  const { signal } = over;
  const here = async (): Promise<void> => {
    thread?.terminate();
    await loadLateParts();
    if (!signal.aborted) doJob(job, hear);
  };
  const relay = ({ data }: MessageEvent<Report>): void => {
    if (data.done) {
      over.abort();
      idle?.terminate();
      idle = thread;
    }
    hear(data);
  };
  idle = undefined;
  thread?.addEventListener('message', relay, { signal });
  thread?.addEventListener('error', here, { signal });
  if (thread) thread.postMessage(job);
  else void here();
  return () => {
    if (!signal.aborted) thread?.terminate();
    over.abort();
  };
}
