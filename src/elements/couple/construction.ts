import type { ForceConstruction } from '../../construction/draft/element';
import { reading } from '../../construction/draft/words';
import type { Force } from '../../problem/force';
import { say } from '../../text';

export const coupleConstruction = (couple: Force): ForceConstruction => ({
  turns: true,
  enter: (draft) => {
    if (typeof couple.magnitude === 'number') draft.moments.set(couple.id, couple.magnitude);
  },
  momentFound: (draft, body, found) =>
    draft.record(() => ({
      ...found.step,
      text: say`${found.couple} So ${reading(draft, couple, false, body.ids.includes(couple.on) ? 1 : -1)}.`,
      reason: say`A couple is a force times its arm, and only an opposite couple can balance it.`,
      found: [couple.id],
    })),
});
