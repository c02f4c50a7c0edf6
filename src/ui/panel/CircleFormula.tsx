import { type ReactNode, useMemo } from 'react';
import { byAlgebra } from '../../check/routes';
import { shaftOf } from '../../problem/force';
import type { Problem, Results } from '../../problem/model';
import { effortOf } from '../../problem/question';
import { resultLabel, resultNames } from '../../problem/results';
import { sensedAmount } from '../../problem/senses';
import { showAmount } from '../../problem/units';
import { varied } from '../../problem/variants';
import { formatNumber, type Phrase, say } from '../../text';
import { Choice } from '../controls';
import { Sentence } from '../Sentence';
import { editor } from '../store';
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

export function CircleFormula(): ReactNode {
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
