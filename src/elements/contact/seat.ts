import { shiftedBy } from '../../../geometry/funicular';
import { lineAlong, lineThrough, meet, positionOn } from '../../../geometry/line';
import type { ForceVec, InSpace, SpaceVec } from '../../../geometry/vec';
import { cross, direction, distance, dot, length, midpoint, ORIGIN, sub } from '../../../geometry/vec';
import { objection } from '../../construction/draft/admissible';
import type { Draft } from '../../construction/draft/draft';
import type { ForceConstruction, Margin } from '../../construction/draft/element';
import { snapped } from '../../construction/draft/findings';
import type { FreeBody } from '../../construction/draft/free-body';
import { pointAt } from '../../construction/draft/shapes';
import { inSpace, type Mark } from '../../construction/draft/steps';
import { amount } from '../../construction/draft/words';
import { actionLine, lineOf } from '../../construction/rigid/action-lines';
import type { Results } from '../../problem/model';
import { capitalised, forceName, type Phrase, present, say, theBody } from '../../text';
import { isSeatOpen } from './face';
import type { Contact } from './schema';

// Where on its face a reaction acts, by construction.

const METHOD = 'Slip or tip';

/** Where the line of a force with this moment about the contact's place crosses the surface. */
function footOf({ at = ORIGIN, normal }: Contact, vector: ForceVec, moment: number): SpaceVec | undefined {
  const surface = lineAlong<InSpace>(at, direction(normal + 90));
  return length(vector) > 0 ? meet(surface, lineAlong(shiftedBy(moment, { vector, at }), vector)) : undefined;
}

export function offsetReading(contact: Contact, vector: ForceVec, moment: number): Results {
  const { face } = contact;
  const seat = face && footOf(contact, vector, moment);
  return face && seat ? { offset: snapped(positionOn(lineThrough(...face), seat), distance(...face)) } : {};
}

export function faceMargins(contact: Contact, vector: ForceVec, moment: number | undefined): Margin[] {
  const { id, on, face, normal, rolls } = contact;
  if (!face || moment === undefined) return [];
  const half = distance(...face) / 2;
  const explain = (draft: Draft): Phrase => {
    const seat = footOf(contact, vector, moment);
    const beyond = seat ? say`${amount(draft, distance(seat, midpoint(...face)) - half, 'length')} ` : '';
    const limit = rolls ? 'the reach of its rolling resistance' : 'the end of its face';
    return say`${capitalised(theBody(on))} ${rolls ? 'rolls' : 'tips'}: ${forceName(id)} would have to act ${beyond}beyond ${limit}.`;
  };
  return [{ code: 'tips', value: dot(vector, direction(normal)) - Math.abs(moment) / half, explain }];
}

function firstEnd([first, second]: [SpaceVec, SpaceVec]): string {
  const { x, y } = sub(first, second);
  if (Math.abs(x) >= Math.abs(y)) return x < 0 ? 'left' : 'right';
  return y < 0 ? 'lower' : 'upper';
}

function tellSeat(draft: Draft, body: FreeBody, contact: Contact, lead: Phrase, marks: Mark[]): void {
  const { id, face } = contact;
  const vector = present(draft.vectors.get(id), id);
  const seat = footOf(contact, vector, draft.momentOf(id));
  const reason = say`A face can push anywhere along its length. The reaction shifts along it until the moments cancel, but cannot pass its end.`;
  const drawn = seat ? [actionLine(body, lineAlong(seat, vector), [], id), inSpace(body.home, pointAt(seat), id)] : [];
  const [tell, refusal] = [draft.on(body.ids, METHOD), objection(draft, contact)];
  if (refusal) tell.fail(refusal, reason, [...marks, ...drawn]);
  else if (face && seat)
    tell.record(() => {
      const offset = positionOn(lineThrough(...face), seat);
      const text = say`${lead} ${forceName(id)} acts ${amount(draft, offset, 'length')} from the ${firstEnd(face)} end of its face, which is ${amount(draft, distance(...face), 'length', 'layout')} long.`;
      return { text, reason, marks: [...marks, ...drawn], found: [`${id}.offset`] };
    });
}

export function seatFinding(contact: Contact): Pick<ForceConstruction, 'turns' | 'seat' | 'momentFound'> {
  const { id, face, at = ORIGIN } = contact;
  if (!face || !isSeatOpen(contact)) return {};
  return {
    turns: true,
    seat: (draft, body, rest, marks) => {
      const seat = meet(lineThrough(...face), lineOf(rest));
      if (!seat) return false;
      draft.moments.set(id, cross(sub(seat, at), present(draft.vectors.get(id), id)));
      const lead = say`Extend the line of ${rest.name} to the surface.`;
      tellSeat(draft, body, contact, lead, [...marks, actionLine(body, lineOf(rest), [seat])]);
      return true;
    },
    momentFound: (draft, body, { couple, step }) =>
      tellSeat(draft, body, contact, say`${couple} Shift the reaction along the surface to cancel it:`, step.marks),
  };
}
