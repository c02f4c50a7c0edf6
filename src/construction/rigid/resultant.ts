import { foot } from '../../../geometry/line';
import { angleOf, cross, distance, length, ORIGIN, step, unit } from '../../../geometry/vec';
import { say, symbolName } from '../../text';
import { layKnown } from '../closures/chain';
import type { Draft } from '../draft/draft';
import { snapped } from '../draft/findings';
import type { FreeBody } from '../draft/free-body';
import { inSpace } from '../draft/steps';
import { amount, bearingOf, turnWord } from '../draft/words';
import { FUNICULAR, lineOf, resultantOf } from './funicular';

/** Reduces a set of known forces to one force on its line of action, or to a couple. */
export function reduceForces(before: Draft, body: FreeBody): Draft {
  const draft = before.fork();
  draft.introduced.add(body.key);
  layKnown(draft, body);
  const found = resultantOf(draft, body);
  const report = (parts: Record<string, number>): void => {
    draft.readings = {
      ...draft.readings,
      ...Object.fromEntries(Object.entries(parts).map(([part, value]) => [`${body.home}.${part}`, value + 0])),
    };
  };
  draft.balanced.add(body.key);
  draft.finished.add(body.key);
  const common = { bodies: body.ids, method: FUNICULAR };
  if (typeof found === 'number') {
    report({ resultant: 0, direction: 0, turning: found, arm: 0 });
    const text = found
      ? say`The force polygon closes, but the first and last strings lie apart: the forces make a couple of ${amount(draft, Math.abs(found), 'moment')}, ${turnWord(found)}.`
      : say`Both polygons close, so the forces balance.`;
    draft.record(() => ({
      ...common,
      text,
      reason: say`Equal and opposite forces on parallel lines have no single resultant.`,
      marks: [],
    }));
    return draft;
  }
  const nearest = foot(lineOf(found), ORIGIN);
  const arm = snapped(distance(nearest, ORIGIN), body.extent + length(body.middle));
  report({
    resultant: length(found.vector),
    direction: angleOf(found.vector),
    turning: arm && cross(nearest, found.vector),
    arm,
  });
  const [O, label] = [symbolName('O'), amount(draft, arm, 'length')];
  draft.record(() => ({
    ...common,
    text: say`Measure the resultant: ${amount(draft, length(found.vector), 'force')} at ${bearingOf(found.vector)}, on a line ${label} from the origin ${O}.`,
    reason: say`By Varignon’s theorem, its moment about ${O} is the sum of the forces’ moments.`,
    marks: [
      inSpace(body.home, { kind: 'line', ...lineOf(found), reach: [nearest], role: 'action' }),
      inSpace(body.home, { kind: 'segment', from: ORIGIN, to: nearest, role: 'measure', label: [label] }),
      inSpace(body.home, {
        kind: 'segment',
        from: nearest,
        to: step(nearest, unit(found.vector), 0.5 * body.extent),
        role: 'resultant',
        label: say`${symbolName('Σ')} = ${amount(draft, length(found.vector), 'force')}`,
      }),
      inSpace(body.home, { kind: 'point', at: ORIGIN }),
      inSpace(body.home, { kind: 'note', at: ORIGIN, side: 225, label: [O] }),
    ],
  }));
  return draft;
}
