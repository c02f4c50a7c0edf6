import { ArrowLeftRight, Columns2 } from 'lucide-react';
import { memo, type ReactNode, useMemo } from 'react';
import { efficiencyOf } from '../../check/efficiency';
import { describeEfficiency, describeLimits, describeLocking } from '../../check/limits-text';
import { isSelfLocking } from '../../check/question';
import { byAlgebra } from '../../check/routes';
import { shaftOf } from '../../problem/force';
import type { Problem, Results } from '../../problem/model';
import { effortOf, soughtIn } from '../../problem/question';
import { resultLabel, resultNames } from '../../problem/results';
import { sensedAmount } from '../../problem/senses';
import { showAmount } from '../../problem/units';
import { hasMotion, varied } from '../../problem/variants';
import { forceName, formatNumber, joined, type Phrase, plainText, say } from '../../text';
import { Button, Choice } from '../controls';
import { Sentence } from '../Sentence';
import { editor, update, useApp } from '../store';
import { useAppFields } from '../useAppFields';
import { useView } from '../view-model';

/** What the other formula for the circles' radius would do to the answer. */
function otherFormula(problem: Problem, results: Results, smallAngle: boolean): Phrase {
  const names = resultNames(problem);
  const sought = names.find(({ force, part }) => part === 'mu' && force?.friction?.radius && force.friction.mu === '?');
  const result =
    sought ?? names.find(({ name }) => name === effortOf(problem)?.id) ?? names.find(({ part }) => part === 'circle');
  const value = results[result?.name ?? ''];
  if (!result || value === undefined) return [];
  const others = byAlgebra(varied(problem, { smallAngle: !smallAngle })).solutions.flatMap(
    (each) => each[result.name] ?? [],
  );
  const [other] = others.sort((a, b) => Math.abs(a - value) - Math.abs(b - value));
  const formula = smallAngle ? 'the exact r sin φ' : 'the books’ shortcut μr';
  if (other === undefined) return say`With ${formula} there would be no equilibrium.`;
  const change = value ? (100 * (other - value)) / value : 0;
  const difference =
    Math.abs(change) < 1e-7
      ? 'the same'
      : `${formatNumber(Math.abs(change), 2)}\u00a0% ${change > 0 ? 'more' : 'less'}`;
  const size =
    result.force && !result.part
      ? sensedAmount(other, result.force, problem.units)
      : showAmount(other, result.kind, problem.units);
  return say`With ${formula}, ${resultLabel(result)} would be ${size}: ${difference}.`;
}

function exaggerate(exaggerated: boolean): void {
  editor.apply((file) => ({ ...file, view: { ...file.view, exaggerated: exaggerated || undefined } }));
}

function CircleFormula(): ReactNode {
  const { scene, solution } = useView();
  const { problem } = scene;
  const pins = problem.forces.flatMap((force) => (shaftOf(force) ? [force] : []));
  const smallAngle = pins.every(({ friction }) => friction?.smallAngle);
  const comparison = useMemo(
    () =>
      pins.length && solution && !problem.question?.between
        ? otherFormula(problem, solution.algebraic, smallAngle)
        : [],
    [pins.length, problem, solution, smallAngle],
  );
  if (pins.length === 0) return null;
  const choose = (chosen: boolean): void => {
    editor.apply((file) => ({
      ...file,
      forces: file.forces.map((force) =>
        pins.some(({ id }) => id === force.id) ? { ...force, smallAngle: chosen || undefined } : force,
      ),
    }));
  };
  return (
    <>
      <div className="row spread">
        <span>Friction circle’s radius</span>
        <Choice
          label="Friction circle’s radius"
          options={[
            [false, 'r sin φ'],
            [true, 'μr'],
          ]}
          value={smallAngle}
          onChange={choose}
        />
      </div>
      <p className="note">
        <Sentence phrase={comparison} />
      </p>
      <div className="row spread">
        <span>Circles drawn</span>
        <Choice
          label="Friction circles drawn"
          options={[
            [false, 'To scale'],
            [true, 'Exaggerated'],
          ]}
          value={scene.exaggerated ?? false}
          onChange={exaggerate}
        />
      </div>
    </>
  );
}

const Switches = memo(({ moves, isDriven }: Record<'moves' | 'isDriven', boolean>): ReactNode => {
  const {
    withoutFriction: ideal,
    reverse,
    bothLimits: both,
  } = useAppFields('withoutFriction', 'reverse', 'bothLimits');
  return (
    <div className="row">
      {(moves || reverse) && (
        <>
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
        </>
      )}
      {(moves || isDriven) && (
        <Button
          label="Without friction"
          pressed={ideal}
          hint="Lay the frictionless polygon over this one"
          onClick={() => update({ withoutFriction: !ideal, bothLimits: false })}
        />
      )}
    </div>
  );
});

export function Friction(): ReactNode {
  const { analysis, solution, trial, scene, limits } = useView();
  const { problem } = scene;
  const reverse = useApp((state) => state.reverse);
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
  const hasPins = problem.forces.some(shaftOf);
  if (!moves && !reverse && !efficiency && !hasPins) return null;
  return (
    <section aria-label="Friction">
      <Switches moves={moves} isDriven={efficiency !== undefined} />
      {limits && (
        <div className="range" role="status" aria-label="Range of equilibrium">
          {describeLimits(problem, limits).map((sentence) => (
            <p key={plainText(sentence)}>
              <Sentence phrase={sentence} />
            </p>
          ))}
        </div>
      )}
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
      <CircleFormula />
    </section>
  );
}
