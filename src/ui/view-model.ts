import { createContext, useContext, useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { type Advice, whatIsMissing } from '../check/advice';
import { type Analysis, analyse } from '../check/analyse';
import { bothLimits } from '../check/limits';
import type { Solution } from '../check/verdict';
import type { Drawing } from '../construction/construct';
import type { Step } from '../construction/steps';
import { chainDrawing } from '../editor/chain';
import { angleNamer, type Given, givensOf } from '../editor/givens';
import { forceInks, type Ink } from '../figure/palette';
import { type Scene, withoutScaffolding } from '../figure/scene';
import { hasMotion } from '../problem/variants';
import { useApp, useEditor } from './store';

/** Everything on the screen that follows from the store. */
export interface ViewModel {
  analysis: Analysis;
  solution?: Solution;
  advice?: Advice;
  scene: Scene;
  steps: Step[];
  givens: Given[];
  inkOf: (force: string | undefined) => Ink;
}

const NO_RESULTS = {};

export const ViewModelContext = createContext<ViewModel | undefined>(undefined);

export function useView(): ViewModel {
  const model = useContext(ViewModelContext);
  if (!model) throw new Error('useView needs a ViewModelContext above it.');
  return model;
}

/** A file that is still being drawn as a chain of arrows shows that chain, until it closes. */
function useChain(analysis: Analysis): Drawing | undefined {
  const { file, sketched, drawing, underWay } = useEditor(
    useShallow(({ file, sketched, tool, drawing }) => ({
      file,
      sketched,
      drawing: tool === 'force',
      underWay: drawing?.done === false && drawing.diagram === 'force',
    })),
  );
  const wanted = drawing && (underWay || analysis.status !== 'solved');
  return useMemo(() => (wanted ? chainDrawing(file, sketched) : undefined), [wanted, file, sketched]);
}

export function useViewModel(): ViewModel {
  const [file, showsMotion] = [useEditor((state) => state.file), useEditor(({ tool }) => tool === 'motion')];
  const { reverse, poles, both, answer, step, apart, stretch } = useApp(
    useShallow(({ reverse, poles, bothLimits, answer, step, apart, stretch }) => ({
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
  const angleName = useMemo(() => angleNamer(givens), [givens]);
  const limits = useMemo(
    () => (both && hasMotion(analysis.problem) ? bothLimits(analysis.problem, analysis, poles) : undefined),
    [both, analysis, poles],
  );
  const building = useEditor(({ tool }) => tool !== 'select');
  const chain = useChain(analysis);
  return useMemo(() => {
    const { problem, solutions, setback } = analysis;
    const advice = whatIsMissing(problem, analysis, building);
    const solution = advice ? undefined : solutions[Math.min(answer, solutions.length - 1)];
    // While a problem is half built, its failure to close is no news.
    const drawing = chain ?? (solution ? solution.drawing : advice && building ? undefined : setback);
    const steps = drawing?.steps ?? [];
    const results = drawing?.results ?? solution?.algebraic ?? NO_RESULTS;
    const shown = drawing && step >= steps.length ? withoutScaffolding(drawing) : drawing;
    const scene = {
      problem,
      drawing: shown,
      results,
      apart,
      limits,
      stretch,
      step: Math.min(step, steps.length),
      angleName,
      showsMotion,
      roomy: chain !== undefined,
    };
    return { analysis, solution, advice, scene, steps, givens, inkOf: forceInks(problem) };
  }, [analysis, givens, angleName, limits, answer, step, apart, stretch, chain, showsMotion, building]);
}
