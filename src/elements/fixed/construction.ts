import type { ForceConstruction } from '../../construction/draft/element';
import { coupleAmount } from '../../construction/draft/words';
import type { Force } from '../../problem/force';
import { companionName, say, symbolName } from '../../text';

export const fixedConstruction = ({ id, on }: Force): ForceConstruction => ({
  turns: true,
  momentFound: (draft, body, { measured, couple, step }) =>
    draft.record(() => {
      const [moment, name] = [draft.momentOf(id), symbolName(companionName('M', id))];
      const size = say`${name} = ${coupleAmount(draft, body.ids.includes(on) ? moment : -moment)} on ${body.name}`;
      return {
        ...step,
        text: moment
          ? say`${couple} So the built-in end gives ${size}.`
          : say`${measured} No couple is left, so ${name} = 0.`,
        reason: say`The polygon gives the force at a built-in end. Its moment has to balance whatever couple the forces leave.`,
        found: [`${id}.moment`],
      };
    }),
  readings: (draft) => ({ moment: draft.momentOf(id) }),
});
