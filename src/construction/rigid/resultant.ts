import { foot } from '../../../geometry/line';
import { angleOf, cross, distance, length, ORIGIN, step, unit } from '../../../geometry/vec';
import { say, symbolName } from '../../text';
import { layKnown } from '../closures/chain';
import type { Draft } from '../draft/draft';
import { snapped } from '../draft/findings';
import type { FreeBody } from '../draft/free-body';
import { noteAt, pointAt, ruledLine, segment } from '../draft/shapes';
import { inSpace } from '../draft/steps';
import { amount, bearingOf, turnWord } from '../draft/words';
import { FUNICULAR, lineOf, resultantOf } from './funicular';

/** Reduces a set of known forces to one force on its line of action, or to a couple. */
export function reduceForces(before: Draft, body: FreeBody): Draft {
  const draft = before.fork();
  draft.introduced.add(body.key);
  layKnown(draft, body);
  const found = resultantOf(draft, body);

  draft.balanced.add(body.key);
  draft.finished.add(body.key);
  const telling = draft.on(body.ids, FUNICULAR);
  if (typeof found === 'number') {
    draft.report(body.home, { resultant: 0, direction: 0, turning: found, arm: 0 });
    const text = found
      ? say`The force polygon closes, but the first and last strings lie apart: the forces make a couple of ${amount(draft, Math.abs(found), 'moment')}, ${turnWord(found)}.`
      : say`Both polygons close, so the forces balance.`;
    const reason = say`Equal and opposite forces on parallel lines have no single resultant.`;
    telling.record(() => ({ text, reason }));
    return draft;
  }
  const nearest = foot(lineOf(found), ORIGIN);
  const arm = snapped(distance(nearest, ORIGIN), body.extent + length(body.middle));
  const [size, turning] = [length(found.vector), arm && cross(nearest, found.vector)];
  draft.report(body.home, { resultant: size, direction: angleOf(found.vector), turning, arm });
  const tip = step(nearest, unit(found.vector), 0.5 * body.extent);
  const [O, label] = [symbolName('O'), amount(draft, arm, 'length')];
  telling.record(() => ({
    text: say`Measure the resultant: ${amount(draft, size, 'force')} at ${bearingOf(found.vector)}, on a line ${label} from the origin ${O}.`,
    reason: say`By Varignon’s theorem, its moment about ${O} is the sum of the forces’ moments.`,
    marks: [
      ruledLine('action', lineOf(found), [nearest]),
      segment('measure', ORIGIN, nearest, label),
      segment('resultant', nearest, tip, say`${symbolName('Σ')} = ${amount(draft, size, 'force')}`),
      pointAt(ORIGIN),
      noteAt(ORIGIN, 225, [O]),
    ].map((shape) => inSpace(body.home, shape)),
  }));
  return draft;
}
