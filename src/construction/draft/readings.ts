import { angleOf, length, ORIGIN, wrapAngle } from '../../../geometry/vec';
import { type Force, hasLine } from '../../problem/force';
import { noResults, type Results } from '../../problem/model';
import { enterResults } from '../../problem/results';
import type { Draft } from './draft';
import { signedSize } from './findings';

function readingsOf(draft: Draft, force: Force): Results {
  const vector = draft.vectors.get(force.id) ?? ORIGIN;
  const angle = hasLine(force) ? wrapAngle(force.angle) : length(vector) && angleOf(vector);
  const own = draft.element(force).readings?.(draft, vector);
  return { '': signedSize(draft, force), angle, x: vector.x + 0, y: vector.y + 0, ...own };
}

/** Every result that the drawing has given so far, as measured off it. */
export function readOff(draft: Draft): Results {
  const results = noResults();
  for (const force of draft.setting.problem.forces) {
    if (!draft.isFound(force)) continue;
    const readings = readingsOf(draft, force);
    for (const part in readings) if (!Number.isFinite(readings[part])) delete readings[part];
    enterResults(results, force, readings);
  }
  return Object.assign(results, draft.readings);
}
