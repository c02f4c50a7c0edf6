import { useEffect, useMemo, useRef, useState } from 'react';
import { type Analysis, analyse } from '../check/analyse';
import type { ProblemFile } from '../problem/schema';
import { soughtParam } from '../problem/values';
import { useEditor } from './store';

/** An answer that takes longer than this would make a drag stutter, so it waits for a pause of the second length. */
const [SLOW_MS, PAUSE_MS] = [25, 250];

/** The file's analysis. While a drag outruns the search for a param, it is that of an earlier file, and `behind`. */
export function useAnalysis(
  file: ProblemFile,
  options: Parameters<typeof analyse>[1],
): { analysis: Analysis; behind: boolean } {
  const inGesture = useEditor(({ base }) => base !== undefined);
  const [paused, setPaused] = useState<ProblemFile>();
  const last = useRef({ file, slow: false });
  const waits =
    inGesture && last.current.slow && paused !== file && soughtParam(file) === soughtParam(last.current.file);
  const analysed = waits ? last.current.file : file;
  const analysis = useMemo(() => {
    const began = performance.now();
    const fresh = analyse(analysed, options);
    last.current = { file: analysed, slow: fresh.range?.between !== undefined && performance.now() - began > SLOW_MS };
    return fresh;
  }, [analysed, options]);
  const behind = analysed !== file;
  useEffect(() => {
    if (!behind) return;
    const timer = setTimeout(() => setPaused(file), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [behind, file]);
  return { analysis, behind };
}
