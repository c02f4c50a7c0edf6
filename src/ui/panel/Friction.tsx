import { ArrowLeftRight, Columns2 } from 'lucide-react';
import { lazy, type ReactNode, useMemo } from 'react';
import { efficiencyOf } from '../../check/efficiency';
import { describeEfficiency, describeLimits, describeLocking } from '../../check/limits-text';
import { isSelfLocking } from '../../check/question';
import { shaftOf } from '../../problem/force';
import { soughtIn } from '../../problem/question';
import { hasMotion } from '../../problem/variants';
import { forceName, formatNumber, joined, plainText } from '../../text';
import { Button } from '../controls';
import { Sentence } from '../Sentence';
import { update, useApp } from '../store';
import { useView } from '../view-model';
import { Fold } from './Fold';

const CircleFormula = lazy(async () => ({ default: (await import('./CircleFormula')).CircleFormula }));

export function Friction(): ReactNode {
  const { analysis, solution, trial, scene, limits } = useView();
  const { problem } = scene;
  const ideal = useApp((state) => state.withoutFriction);
  const [reverse, both] = [useApp((state) => state.reverse), useApp((state) => state.bothLimits)];
  const moves = hasMotion(analysis.problem);
  // A question finds the motion for itself, so there is none to reverse.
  const range = moves || soughtIn(analysis.problem) ? undefined : analysis.range;
  const isDriven = (moves || range !== undefined) && !trial && !soughtIn(problem) && hasMotion(problem);
  const efficiency = useMemo(
    () => (isDriven && solution ? efficiencyOf(problem, { ...solution.example, ...solution.algebraic }) : undefined),
    [isDriven, problem, solution],
  );
  const other = limits?.other.solutions[0]?.algebraic;
  const backwards = useMemo(() => other && efficiencyOf(problem, other), [problem, other]);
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
      {(moves || efficiency) && (
        <Fold name="efficiency">
          {efficiency && (
            <p className="note">
              <Sentence phrase={describeEfficiency(problem, efficiency)} />
              {backwards?.ratio !== undefined &&
                ` The other way it is ${formatNumber(100 * backwards.ratio, 3)}\u00a0%.`}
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
