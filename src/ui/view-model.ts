import { createContext, useContext, useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { type Analysis, analyse } from '../check/analyse';
import { bothLimits } from '../check/limits';
import type { Solution } from '../check/verdict';
import type { Step } from '../construction/steps';
import { angleNamer, type Given, givensOf } from '../editor/givens';
import { forceInks, type Ink } from '../figure/palette';
import { type Scene, withoutScaffolding } from '../figure/scene';
import { hasMotion } from '../problem/variants';
import { useApp } from './store';

/** Everything on the screen that follows from the store. */
export interface ViewModel {
  analysis: Analysis;
  solution?: Solution;
  scene: Scene;
  steps: Step[];
  givens: Given[];
  inkOf: (force: string | undefined) => Ink;
}

export const ViewModelContext = createContext<ViewModel | undefined>(undefined);

export function useView(): ViewModel {
  const model = useContext(ViewModelContext);
  if (!model) throw new Error('useView needs a ViewModelContext above it.');
  return model;
}

export function useViewModel(): ViewModel {
  const { file, reverse, poles, both, answer, step, apart, stretch } = useApp(
    useShallow(({ file, reverse, poles, bothLimits, answer, step, apart, stretch }) => ({
      file,
      reverse,
      poles,
      both: bothLimits,
      answer,
      step,
      apart,
      stretch,
    })),
  );
  const analysis = useMemo(() => analyse(file, { reverse, poles }), [file, reverse, poles]);
  const givens = useMemo(() => givensOf(file), [file]);
  const limits = useMemo(
    () => (both && hasMotion(analysis.problem) ? bothLimits(analysis.problem, analysis, poles) : undefined),
    [both, analysis, poles],
  );
  return useMemo(() => {
    const { problem, solutions, setback } = analysis;
    const solution = solutions[Math.min(answer, solutions.length - 1)];
    const drawing = solution ? solution.drawing : setback;
    const steps = drawing?.steps ?? [];
    const results = drawing?.results ?? solution?.algebraic ?? {};
    const shown = drawing && step >= steps.length ? withoutScaffolding(drawing) : drawing;
    const scene = {
      problem,
      drawing: shown,
      results,
      apart,
      limits,
      stretch,
      step: Math.min(step, steps.length),
      angleName: angleNamer(givens),
    };
    return { analysis, solution, scene, steps, givens, inkOf: forceInks(problem) };
  }, [analysis, givens, limits, answer, step, apart, stretch]);
}
