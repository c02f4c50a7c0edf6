import { ChartLine, ChevronLeft, ChevronRight, Pause, Play, Sigma } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { Step } from '../construction/draft/steps';
import { wordingOf } from '../problem/wording';
import { type Phrase, say } from '../text';
import { Button } from './controls';
import { describeDrawn } from './panel/question-wording';
import { goToNextStep, goToStep, togglePlaying, usePlayback } from './playback';
import { Sentence } from './Sentence';
import { update, useApp } from './store';
import { useAppFields } from './useAppFields';
import { useView } from './view-model';

function summaryOf(steps: Step[], behind: boolean, question: Phrase): { text: Phrase; reason: Phrase } {
  const last = steps.at(-1);
  if (last?.failed) return last;
  if (steps.length === 0)
    return { text: question, reason: say`There is no construction to show${behind ? ' yet' : ''}.` };
  return {
    text: question.length ? question : ['The construction is finished, and the answers are measured off it.'],
    reason: ['Press play to watch it drawn, step by step.'],
  };
}

const Transport = memo(({ current, count }: { current: number; count: number }): ReactNode => {
  const playing = useApp((state) => state.playing);
  const [back, forward] = [() => goToStep(current - 1, count), () => goToNextStep(current, count)];
  return (
    <div className="transport">
      <div className="row">
        <Button label="Previous step" icon={ChevronLeft} bare disabled={current === 0} onClick={back} />
        <Button
          label={playing ? 'Pause' : 'Play the construction'}
          icon={playing ? Pause : Play}
          bare
          className="primary"
          disabled={count === 0}
          onClick={() => togglePlaying(count)}
        />
        <Button label="Next step" icon={ChevronRight} bare disabled={count === 0} onClick={forward} />
      </div>
      <input
        type="range"
        aria-label="Step"
        min={0}
        max={count}
        value={current}
        onChange={({ target }) => goToStep(target.valueAsNumber, count)}
      />
      <span className="step-count">
        {current >= 0 && current < count ? `Step ${current + 1} of ${count}` : count > 1 ? `All ${count} steps` : ''}
      </span>
    </div>
  );
});

const Drawers = memo((): ReactNode => {
  const { showWorking, showWhatIf } = useAppFields('showWorking', 'showWhatIf');
  return (
    <div className="drawers">
      <Button
        label="Working"
        icon={Sigma}
        pressed={showWorking}
        hint="Show the equations beside the construction"
        onClick={() => update({ showWorking: !showWorking, showWhatIf: false })}
      />
      <Button
        label="What if"
        icon={ChartLine}
        pressed={showWhatIf}
        hint="Plot a result against a given, or solve for one"
        onClick={() => update({ showWhatIf: !showWhatIf, showWorking: false })}
      />
    </div>
  );
});

export function StepBar(): ReactNode {
  const { file, steps, scene, analysis, solution, trial, behind } = useView();
  usePlayback(steps, scene.step);
  const step = steps[scene.step];
  const wording = wordingOf(file);
  const { text, reason } =
    step ?? summaryOf(steps, behind, wording.length && !trial ? wording : describeDrawn(analysis, solution, trial));
  return (
    <section className="step-bar" aria-label="Steps of the construction">
      <Transport current={scene.step} count={steps.length} />
      <div className="step-text" aria-live="polite">
        <p className={(step ?? steps.at(-1))?.failed ? 'failed' : ''}>
          {step?.method && <span className="method">{step.method}</span>}
          <Sentence phrase={text} />
        </p>
        <p className="reason">
          <Sentence phrase={reason} />
        </p>
      </div>
      <Drawers />
    </section>
  );
}
