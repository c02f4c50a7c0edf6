import { createContext, useContext, useMemo } from 'react';
import { type Advice, whatIsMissing } from '../check/advice';
import type { Analysis } from '../check/analyse';
import { bothLimits, type Limits } from '../check/limits';
import { byConstruction } from '../check/routes';
import type { Solution } from '../check/verdict';
import type { Drawing, Step } from '../construction/draft/steps';
import type { Slider } from '../editor/edits/sliders';
import { slidersOf } from '../editor/edits/sliders';
import { chainDrawing } from '../editor/gestures/chain';
import { overlayOf } from '../export/scene-of';
import { maskResults } from '../figure/masking';
import { forceInks, type Ink } from '../figure/palette';
import { type Scene, sheetAt, shownAt } from '../figure/scene';
import { namingOf } from '../file/naming';
import type { Problem } from '../problem/model';
import { remembered } from '../problem/remembered';
import type { ProblemFile } from '../problem/schema';
import { soughtParam } from '../problem/values';
import { hasMotion, withFrictionScaled } from '../problem/variants';
import { solutionOf, type Trial, trialInPlaceOf, trialOf } from './drawn-case';
import { usePictures } from './late-parts';
import { type AppState, useApp, useEditor } from './store';
import { useAnalysis } from './useAnalysis';
import { useAppFields } from './useAppFields';

/** Everything on the screen that follows from the store. */
export interface ViewModel {
  file: ProblemFile;
  analysis: Analysis;
  /** What is drawn: an answer, an end of a range, or the state at the trial value. */
  solution?: Solution;
  trial?: Trial;
  /** The answer is that of the problem a moment ago, or there is none yet. */
  behind: boolean;
  advice?: Advice;
  limits?: Limits;
  scene: Scene;
  steps: Step[];
  givens: Slider[];
  inkOf: (force: string | undefined) => Ink;
}

const NO_RESULTS = {};

export const ViewModelContext = createContext<ViewModel | undefined>(undefined);

/** For the diagrams, which keep up with a drag frame by frame. */
export const LiveViewContext = createContext<ViewModel | undefined>(undefined);

const givensOnce = remembered(slidersOf);

export function useView(context = ViewModelContext): ViewModel {
  const model = useContext(context);
  if (!model) throw new Error('useView needs a ViewModelContext above it.');
  return model;
}

/** A file that is still being drawn as a chain of arrows shows that chain, until it closes. */
function useChain(analysis: Analysis): Drawing | undefined {
  const [file, sketched] = [useEditor((state) => state.file), useEditor((state) => state.sketched)];
  const isOpen = analysis.status !== 'solved' && !analysis.standing?.holds;
  const wanted = useEditor(
    ({ tool, use }) => tool === 'force' && (isOpen || (use?.done === false && use.diagram === 'force')),
  );
  return useMemo(() => (wanted ? chainDrawing(file, sketched) : undefined), [wanted, file, sketched]);
}

/** The drawings that may be laid over the answer: its other limit, and the same problem without friction. */
function useOverlays(problem: Problem, analysis: Analysis, poles: AppState['poles']) {
  const { bothLimits: both, withoutFriction } = useAppFields('bothLimits', 'withoutFriction');
  const limits = useMemo(
    () => (both && hasMotion(analysis.problem) ? bothLimits(problem, analysis, { poles }) : undefined),
    [both, problem, analysis, poles],
  );
  const ideal = useMemo(
    () =>
      withoutFriction && hasMotion(problem)
        ? byConstruction(withFrictionScaled(problem, 0), { poles }).answers[0]
        : undefined,
    [withoutFriction, problem, poles],
  );
  return { limits, ideal };
}

export function useViewModel(): ViewModel {
  const [file, tool] = [useEditor((state) => state.file), useEditor((state) => state.tool)];
  const view = useAppFields('reverse', 'poles', 'pieces', 'answer', 'trial', 'step', 'apart', 'stretch', 'sheet');
  const { reverse, poles, pieces } = view;
  const hidden = useApp(({ mode, revealed }) => mode === 'present' && !revealed);
  const building = tool !== 'select';
  const exaggerated = file.view?.exaggerated;
  const options = useMemo(() => ({ reverse, poles, pieces }), [reverse, poles, pieces]);
  const { analysis, behind, pending } = useAnalysis(file, options);
  const advice = useMemo(
    () => (pending ? undefined : whatIsMissing(analysis.problem, analysis, building)),
    [pending, analysis, building],
  );
  const trial = useMemo(() => {
    // The drawing keeps up with a drag even where the answer cannot.
    const chosen = behind ? trialInPlaceOf(analysis, view.answer, view.trial) : view.trial;
    return advice ? undefined : trialOf(file, analysis, chosen, options);
  }, [advice, file, analysis, behind, view.answer, view.trial, options]);
  const solution = advice ? undefined : solutionOf(analysis, view.answer, trial);
  const judged = trial?.analysis ?? analysis;
  const problem = solution?.problem ?? judged.standing?.problem ?? judged.problem;
  const sought = soughtParam(file);
  const found = sought === undefined ? undefined : (trial?.value ?? solution?.algebraic[sought]);
  const naming = useMemo(() => namingOf(file, found), [file, found]);
  const [bare, pictures] = [useApp((state) => !state.givens), usePictures()];
  const { limits, ideal } = useOverlays(problem, analysis, poles);
  // Present lays the two ends of a range over each other too.
  const ends = useApp(({ mode, bothLimits }) => mode === 'present' && bothLimits) && analysis.range && !limits;
  const otherEnd = ends ? analysis.solutions.find((each) => each !== solution)?.drawing : undefined;
  const chain = useChain(analysis);
  return useMemo(() => {
    // While a problem is half built, its failure to close is no news.
    const drawing = chain ?? (solution ? solution.drawing : advice && building ? undefined : judged.setback);
    const steps = drawing?.steps ?? [];
    const step = Math.min(view.step, steps.length);
    const scene: Scene = {
      problem,
      pictures,
      drawing: drawing && shownAt(drawing, step),
      results: drawing?.results ?? solution?.algebraic ?? NO_RESULTS,
      step,
      sheet: building ? undefined : sheetAt(problem, drawing, step, view.sheet),
      pieces: view.pieces,
      apart: view.apart,
      exaggerated,
      stretch: view.stretch,
      ...overlayOf(limits),
      ...(otherEnd && { otherLimit: otherEnd }),
      ideal,
      naming,
      bare,
      mask: hidden ? maskResults(problem, naming) : undefined,
      showsMotion: tool === 'motion',
      motion: judged.standing?.states,
      roomy: chain !== undefined,
    };
    return {
      file,
      analysis,
      behind,
      solution,
      trial,
      advice,
      limits,
      scene,
      steps,
      inkOf: forceInks(problem),
      get givens() {
        return givensOnce(file);
      },
    };
  }, [
    analysis,
    behind,
    judged,
    trial,
    solution,
    advice,
    problem,
    file,
    naming,
    bare,
    pictures,
    limits,
    otherEnd,
    ideal,
    view,
    chain,
    tool,
    building,
    hidden,
    exaggerated,
  ]);
}
