import { useEffect, useMemo, useRef, useState } from 'react';
import { type Analysis, analyse, type Options, verdictOf } from '../check/analyse';
import { fromPortable } from '../check/portable';
import type { Verdict } from '../check/verdict';
import { resolvedOnce } from '../file/resolve';
import type { ProblemFile } from '../problem/schema';
import { hasFreedom } from '../problem/states';
import { soughtParam } from '../problem/values';
import { inWorker } from './long-work/state';
import { useApp, useEditor } from './store';

/** An answer that takes longer than this would make a drag stutter, so it waits for a pause of the second length. */
const [SLOW_MS, PAUSE_MS] = [12, 250];
/** Work that last took longer than this goes to the worker, as does a search that is still running after the second. */
const [LONG_MS, PATIENCE_MS] = [200, 400];
/** Until a problem has been timed, it is taken to be long past this many forces: with its motion given, and without. */
const MOST_FORCES = { given: 400, free: 45 };

const OUT_OF_PATIENCE = Symbol();
const UNANSWERED: Verdict = {
  status: 'indeterminate',
  solutions: [],
  messages: [],
  rank: { unknowns: 0, equations: 0, independent: 0 },
};

/** With no answer yet, a book's figures are not judged. */
const unanswered = (file: ProblemFile, options: Options): Analysis => ({
  ...analyse(file.printed ? { ...file, printed: undefined } : file, options, () => UNANSWERED),
  file,
});

function looksLong(file: ProblemFile): boolean {
  const problem = resolvedOnce(file);
  return problem.forces.length > MOST_FORCES[hasFreedom(problem) || soughtParam(file) ? 'free' : 'given'];
}

/** Undefined if a search in it takes too long. */
function promptly(file: ProblemFile, options: Options): Analysis | undefined {
  const deadline = performance.now() + PATIENCE_MS;
  const onTrial = (): void => {
    if (performance.now() > deadline) throw OUT_OF_PATIENCE;
  };
  try {
    return analyse(file, options, () => verdictOf(file, options, onTrial));
  } catch (error) {
    if (error === OUT_OF_PATIENCE) return undefined;
    throw error;
  }
}

/** The analysis, at once if it is quick, and else when the worker has it. `timing` keeps how long it took. */
function useEventually(file: ProblemFile, options: Options, timing: { ms?: number }): Analysis | undefined {
  const quick = useMemo(() => {
    if (timing.ms === undefined ? looksLong(file) : timing.ms > LONG_MS) return undefined;
    const began = performance.now();
    const analysis = promptly(file, options);
    timing.ms = performance.now() - began;
    return analysis;
  }, [file, options, timing]);
  const [late, setLate] = useState<{ options: Options; analysis: Analysis }>();
  useEffect(() => {
    if (quick) return;
    // The solvers have no use for a book's picture, which is large.
    return inWorker('analysis', { file: { ...file, pictures: undefined }, options }, ({ verdict, ms }) => {
      timing.ms = ms;
      setLate({ options, analysis: analyse(file, options, () => fromPortable(verdict, file, options)) });
    });
  }, [quick, file, options, timing]);
  return quick ?? (late?.analysis.file === file && late.options === options ? late.analysis : undefined);
}

/**
 * The file's analysis. While a drag outruns the search for a param, it is that of an earlier file, and `behind`. While
 * the worker has it, it is `pending` too, and holds no answer.
 */
export function useAnalysis(
  file: ProblemFile,
  options: Options,
): { analysis: Analysis; behind: boolean; pending: boolean } {
  const [inGesture, opened] = [useEditor(({ base }) => base !== undefined), useApp((state) => state.opened)];
  const timing = useMemo((): { ms?: number } => ({}), [opened]);
  const [paused, setPaused] = useState<ProblemFile>();
  const last = useRef<{ asked?: ProblemFile; shown?: Analysis }>({}).current;
  const isSearch =
    inGesture && last.shown?.range?.between !== undefined && soughtParam(file) === soughtParam(last.shown.file);
  const waits = isSearch && Number(timing.ms) > SLOW_MS && paused !== file;
  last.asked = (waits && last.asked) || file;
  last.shown = useEventually(last.asked, options, timing) ?? (isSearch ? last.shown : undefined);
  const { asked, shown } = last;
  useEffect(() => {
    if (asked === file) return;
    const timer = setTimeout(() => setPaused(file), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [asked, file]);
  const analysis = useMemo(() => shown ?? unanswered(file, options), [shown, file, options]);
  return { analysis, behind: shown?.file !== file, pending: !shown };
}
