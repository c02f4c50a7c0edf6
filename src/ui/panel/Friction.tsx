import { ArrowLeftRight, Columns2 } from 'lucide-react';
import { lazy, type ReactNode, useMemo } from 'react';
import { efficiencyOf } from '../../check/efficiency';
import { describeEfficiency, describeLimits, describeLocking } from '../../check/limits-text';
import { isSelfLocking, type RestRange } from '../../check/question';
import { shaftOf } from '../../problem/force';
import { soughtIn } from '../../problem/question';
import { hasMotion } from '../../problem/variants';
import { forceName, formatNumber, joined, plainText } from '../../text';
import { Button } from '../controls';
import { Sentence } from '../Sentence';
import { update, useApp } from '../store';
import { useAppFields } from '../useAppFields';
import { useView, type ViewModel } from '../view-model';
import { Fold } from './Fold';

const CircleFormula = lazy(async () => ({ default: (await import('./CircleFormula')).CircleFormula }));

/** A question finds the motion for itself. */
const rangeOfEffort = ({ analysis }: ViewModel): RestRange | undefined =>
  hasMotion(analysis.problem) || soughtIn(analysis.problem) ? undefined : analysis.range;

function efficiencyIn(model: ViewModel): ReturnType<typeof efficiencyOf> {
  const { analysis, solution, trial, scene } = model;
  const { problem } = scene;
  const isDriven =
    (hasMotion(analysis.problem) || rangeOfEffort(model)) && !trial && !soughtIn(problem) && hasMotion(problem);
  return isDriven && solution ? efficiencyOf(problem, { ...solution.example, ...solution.algebraic }) : undefined;
}

function Costs(): ReactNode {
  const [model, ideal] = [useView(), useApp((state) => state.withoutFriction)];
  const [{ problem }, range] = [model.scene, rangeOfEffort(model)];
  const efficiency = useMemo(() => efficiencyIn(model), [problem, model.solution]);
  const other = model.limits?.other.solutions[0]?.algebraic;
  const backwards = useMemo(() => other && efficiencyOf(problem, other), [problem, other]);
  return (
    <>
      {efficiency && (
        <p className="note">
          <Sentence phrase={describeEfficiency(problem, efficiency)} />
          {backwards?.ratio !== undefined && ` The other way it is ${formatNumber(100 * backwards.ratio, 3)}\u00a0%.`}
        </p>
      )}
      {efficiency && range?.agree && (
        <p className="note">
          <Sentence phrase={joined(describeLocking(forceName(range.of), { selfLocking: isSelfLocking(range) }))} />
        </p>
      )}
      <div className="row">
        <Button
          label="Without friction"
          pressed={ideal}
          hint="Lay the frictionless polygon over this one"
          onClick={() => update({ withoutFriction: !ideal, bothLimits: false })}
        />
      </div>
    </>
  );
}

export function Friction(): ReactNode {
  const model = useView();
  const [{ problem }, { limits, solution }] = [model.scene, model];
  const { reverse, bothLimits: both, dragging } = useAppFields('reverse', 'bothLimits', 'dragging');
  const moves = hasMotion(model.analysis.problem);
  // The efficiency takes another solution, which a drag should not wait for.
  const hasCosts = useMemo(() => moves || efficiencyIn(model) !== undefined, [moves, dragging || solution]);
  return (
    <>
      {(moves || reverse) && (
        <section aria-label="Friction">
          <div className="row">
            <Button
              label="Reverse the motion"
              icon={ArrowLeftRight}
              pressed={reverse}
              onClick={() => update({ reverse: !reverse, stepBegan: undefined })}
            />
            <Button
              label="Both limits"
              icon={Columns2}
              pressed={both}
              onClick={() => update({ bothLimits: !both, withoutFriction: false })}
            />
          </div>
          {limits && (
            <div className="range" role="status" aria-label="Range of equilibrium">
              {describeLimits(problem, limits).map((sentence) => (
                <p key={plainText(sentence)}>
                  <Sentence phrase={sentence} />
                </p>
              ))}
            </div>
          )}
        </section>
      )}
      {hasCosts && (
        <Fold name="efficiency">
          <Costs />
        </Fold>
      )}
      {problem.forces.some(shaftOf) && (
        <Fold name="circles">
          <CircleFormula />
        </Fold>
      )}
    </>
  );
}
