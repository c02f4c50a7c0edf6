import { type Band, stripsOf } from '../../../geometry/strip';
import { cross, direction, dot, sub, type Vec } from '../../../geometry/vec';
import type { Draft } from '../../construction/draft/draft';
import type { ForceConstruction } from '../../construction/draft/element';
import { setTension, snapped } from '../../construction/draft/findings';
import type { FreeBody } from '../../construction/draft/free-body';
import { inSpace } from '../../construction/draft/steps';
import { amount, reading } from '../../construction/draft/words';
import { say } from '../../text';
import type { Spread } from './schema';

/** It acts as its area, at its centroid. One that changes sign is taken at its middle, with a couple. */
function enter(draft: Draft, { id, angle, at }: Spread, band: Band): void {
  const strips = stripsOf(band, direction(angle));
  const areas = strips.map(({ vector }) => dot(vector, direction(angle)));
  const [[first = 0], [only, another]] = [areas, strips];
  setTension(
    draft,
    id,
    snapped(
      areas.reduce((total, area) => total + area, 0),
      Math.abs(first),
    ),
  );
  if (only && !another) draft.hinges.set(id, only.at);
  else
    draft.moments.set(
      id,
      strips.reduce((total, strip) => total + cross(sub(strip.at, at), strip.vector), 0),
    );
}

function introduce(draft: Draft, body: FreeBody, spread: Spread, at: Vec): void {
  if (!body.rigid || draft.setting.problem.studies.some(({ type }) => type === 'cable')) return;
  const couple = draft.moments.get(spread.id);
  draft.record(() => ({
    text: say`The spread load comes to ${reading(draft, spread)}, the area of its diagram${couple ? say`. As it changes sign, take it at its middle with a couple of ${amount(draft, couple, 'moment')}` : ', acting through the centroid'}.`,
    reason: say`For the body as a whole, a spread load acts like its resultant.`,
    marks: [inSpace(body.home, { kind: 'point', at })],
    bodies: body.ids,
    scaffold: true,
  }));
}

export function spreadConstruction(spread: Spread): ForceConstruction {
  const band = { from: spread.span[0], to: spread.span[1], intensity: spread.intensity };
  return {
    band,
    enter: (draft) => enter(draft, spread, band),
    introduce: (draft, body, { at }) => introduce(draft, body, spread, at),
  };
}
