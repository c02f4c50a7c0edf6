import type { Bound } from '../../../geometry/funicular';
import { lineAlong, type SpaceLine } from '../../../geometry/line';
import type { SpaceVec } from '../../../geometry/vec';
import type { FreeBody } from '../draft/free-body';
import { ruledLine } from '../draft/shapes';
import { inSpace, type Mark } from '../draft/steps';

export const lineOf = ({ at, vector }: Bound): SpaceLine => lineAlong(at, vector);

export function actionLine(body: FreeBody, line: SpaceLine, reach: SpaceVec[], force?: string): Mark {
  return inSpace(body.home, ruledLine('action', line, reach), force);
}
