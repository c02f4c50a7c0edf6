import { type Options, verdictOf } from '../../check/analyse';
import { type Portable, toPortable } from '../../check/portable';
import type { SweepPoint } from '../../check/sweep';
import type { ProblemFile } from '../../problem/schema';
import { type Curve, plotsOf } from './curve';

/** What each kind of long work is given, and what it gives. */
export interface Jobs {
  analysis: { given: { file: ProblemFile; options: Options }; gives: { verdict: Portable; ms: number } };
  sweep: { given: Curve; gives: SweepPoint[] };
}

export type Job = { [Kind in keyof Jobs]: { kind: Kind; given: Jobs[Kind]['given'] } }[keyof Jobs];

/** A search cannot know how many trials it will need, so it has a count and no share. */
export interface Report {
  gives?: Jobs[keyof Jobs]['gives'];
  share?: number;
  trials?: number;
  done?: boolean;
}

const REPORT_MS = 80;

export function doJob(job: Job, send: (report: Report) => void): void {
  const began = performance.now();
  let [trials, sent] = [0, began];
  const atTimes = (report: Report): void => {
    if (performance.now() - sent < REPORT_MS) return;
    sent = performance.now();
    send(report);
  };
  if (job.kind === 'analysis') {
    const { file, options } = job.given;
    const verdict = toPortable(
      verdictOf(file, options, () => atTimes({ trials: ++trials })),
      file,
      options,
    );
    send({ done: true, gives: { verdict, ms: performance.now() - began } });
    return;
  }
  const [low, high] = job.given.between;
  let gives: SweepPoint[] = [];
  for (gives of plotsOf(job.given)) atTimes({ gives, share: ((gives.at(-2)?.at ?? low) - low) / (high - low || 1) });
  send({ done: true, gives });
}
