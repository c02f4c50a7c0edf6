import { type Band, stripsOf } from '../../../geometry/strip';
import { cross, direction, dot, length, type SpaceVec, sub } from '../../../geometry/vec';
import type { Draft } from '../../construction/draft/draft';
import type { ForceConstruction } from '../../construction/draft/element';
import { setTension, snapped } from '../../construction/draft/findings';
import type { FreeBody } from '../../construction/draft/free-body';
import { pointAt } from '../../construction/draft/shapes';
import { inSpace } from '../../construction/draft/steps';
import { amount, reading, turnWord } from '../../construction/draft/words';
import { say } from '../../text';
import type { Spread } from './schema';

/** It acts as its area, at its centroid. One that changes sign is taken at its middle, with a couple. */
function enter(draft: Draft, { id, angle, at }: Spread, band: Band): void {
  const strips = stripsOf(band, direction(angle));

  const [only, another] = strips;
  const total = strips.reduce((area, { vector }) => area + dot(vector, direction(angle)), 0);
  const couple = strips.reduce((moment, strip) => moment + cross(sub(strip.at, at), strip.vector), 0);
  setTension(draft, id, only ? snapped(total, length(only.vector)) : 0);
  if (only && !another) draft.hinges.set(id, only.at);
  else draft.moments.set(id, couple);
}

function introduce(draft: Draft, body: FreeBody, spread: Spread, at: SpaceVec): void {
  if (
    !body.rigid ||
    draft.introduced.has(spread.id) ||
    draft.setting.problem.studies.some(({ type }) => type === 'cable')
  )
    return;
  const couple = draft.moments.get(spread.id);
  draft.on(body.ids).record(() => ({
    text: say`The spread load comes to ${reading(draft, spread)}, the area of its diagram${couple ? say`. As it changes sign, take it at its middle, with the couple that its two triangles make about that point: ${amount(draft, Math.abs(couple), 'moment', 'layout')}, ${turnWord(couple)}` : ', acting through the centroid'}.`,
    reason: say`For the body as a whole, a spread load acts like its resultant.`,
    marks: [inSpace(body.home, pointAt(at))],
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
