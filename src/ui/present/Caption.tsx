import { type ReactNode, useMemo } from 'react';
import type { Step } from '../../construction/draft/steps';
import { inReadingOrder, type ResultName, resultLabel, resultNames } from '../../problem/results';
import { sensed } from '../../problem/senses';
import { showAmount } from '../../problem/units';
import { wordingOf } from '../../problem/wording';
import { joined, type Phrase, plainText, say } from '../../text';
import { answerOf, questionOf } from '../panel/question-wording';
import { Sentence } from '../Sentence';
import { useApp, useEditor } from '../store';
import { useView } from '../view-model';
import { limitsRemark } from './limits';
import { useFittedText } from './useFittedText';

const MOST_RESULTS = 16;

function Answers(): ReactNode {
  const [{ scene, solution }, revealed] = [useView(), useApp((state) => state.revealed)];
  const { problem, results } = scene;
  const figureOf = (result: ResultName): Phrase => {
    if (!revealed || !solution || results[result.name] === undefined) return ['?'];
    const { value, sense } = sensed(result, results);
    return say`${showAmount(value, result.kind, problem.units)}${sense.length ? ' ' : ''}${sense}`;
  };
  const asked = resultNames(problem)
    .filter(({ asked, part }) => asked && part !== 'circle')
    .sort(inReadingOrder);
  return (
    <ul className="answers" aria-label="Results">
      {asked.slice(0, MOST_RESULTS).map((result) => (
        <li key={result.name} data-result={result.name}>
          <Sentence phrase={resultLabel(result)} /> = <Sentence phrase={figureOf(result)} />
        </li>
      ))}
      {asked.length > MOST_RESULTS && <li>and {asked.length - MOST_RESULTS} more, under Build</li>}
      {revealed && solution?.drawing && !solution.agree && <li className="failed">The algebra disagrees</li>}
    </ul>
  );
}

interface CaptionProps {
  /** What is said while the bodies are `moving`. */
  motion?: Pick<Step, 'text' | 'reason'>;
  moving: boolean;
}

export function Caption({ motion, moving }: CaptionProps): ReactNode {
  const model = useView();
  const { steps, scene, analysis, advice, solution } = model;
  const [revealed, file] = [useApp((state) => state.revealed), useEditor((state) => state.file)];
  const step = moving ? motion : steps[scene.step];
  const mask = scene.mask ?? ((phrase: Phrase) => phrase);
  const wanted = useApp((state) => state.wanted);
  const answer = useMemo(() => (advice ? [] : answerOf(analysis, wanted)), [advice, analysis, wanted]);
  const trouble = solution || answer.length ? undefined : (advice ?? analysis.messages[0])?.text;
  const finished = scene.step >= steps.length;
  const told = ({ text, reason, failed }: Pick<Step, 'text' | 'reason' | 'failed'>): ReactNode => (
    <>
      <p className={failed ? 'failed' : ''}>
        <Sentence phrase={mask(text)} />
      </p>
      <p className="reason">
        <Sentence phrase={mask(reason)} />
      </p>
    </>
  );
  const wording = wordingOf(file);
  const usual =
    finished && !revealed
      ? ['The construction is finished. One more press reveals the results.']
      : revealed && answer.length > 1
        ? joined(answer.slice(1))
        : wording;
  const remark = (finished && limitsRemark(model, revealed)) || usual;
  const agree = (analysis.range ?? analysis.standing)?.agree;
  const said = step ? [...step.text, ...step.reason] : [...(trouble ?? []), ...(answer[0] ?? []), ...remark];
  const box = useFittedText(`${revealed} ${Object.keys(scene.results).length} ${plainText(said)}`);
  return (
    <div ref={box} className="caption">
      <div aria-live="polite">
        {step ? told(step) : finished && trouble ? told({ text: trouble, reason: [], failed: true }) : null}
      </div>
      <div hidden={Boolean(step || (finished && trouble))}>
        {answer[0] ? (
          <p className="answers">
            <span>
              <Sentence phrase={revealed ? answer[0] : questionOf(analysis, wanted)} />
            </span>
            {revealed && !agree && (
              <span className="failed">{agree === false ? 'The algebra disagrees' : 'By the algebra alone'}</span>
            )}
          </p>
        ) : (
          <Answers />
        )}
        <p className="reason">
          {' '}
          <Sentence phrase={mask(remark)} />
        </p>
      </div>
    </div>
  );
}
