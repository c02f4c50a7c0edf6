import {
  angleOf,
  cross,
  direction,
  dot,
  type ForceVec,
  leftOf,
  length,
  scale,
  step,
  turnBetween,
  unit,
  type Vec,
} from '../../../geometry/vec';
import type { Draft } from '../../construction/draft/draft';
import { type ForceConstruction, frictionAngle, type Margin, type Push } from '../../construction/draft/element';
import { snapped } from '../../construction/draft/findings';
import type { FreeBody } from '../../construction/draft/free-body';
import type { ForceShape } from '../../construction/draft/steps';
import { heading } from '../../construction/draft/words';
import { frictionBasis } from '../../problem/basis';
import { sticks } from '../../problem/force';
import type { Message, Results } from '../../problem/model';
import {
  angleAmount,
  capitalised,
  companionName,
  forceName,
  numberAmount,
  type Phrase,
  say,
  senseWords,
  symbolName,
  theBody,
} from '../../text';
import { isSeatOpen } from './face';
import type { Contact } from './schema';
import { faceMargins, offsetReading, seatFinding } from './seat';

/** +1 if a slipping contact's reaction leans counter-clockwise from its normal, which is away from the slip. */
const leanOf = ({ normal, slip = normal }: Contact): number => (cross(direction(normal), direction(slip)) > 0 ? -1 : 1);

/** The edge of the cone that the reaction lies on, if the file settles that. `far` is a guide's other side. */
export function coneEdge(contact: Contact, far = false): Vec | undefined {
  if (contact.mu === '?' || (contact.mu > 0 && contact.slip === undefined)) return undefined;
  const lean = leanOf(contact) * frictionAngle(contact.mu);
  return direction(far ? contact.normal + 180 - lean : contact.normal + lean);
}

function slipping(contact: Contact, vector: ForceVec): Phrase {
  const turn = Math.abs(turnBetween(contact.normal, angleOf(vector)));
  const lean = Math.min(turn, 180 - turn);
  const phi = frictionAngle(Number(contact.mu));
  const needed = Math.abs(direction(lean).y / direction(lean).x);
  const cure =
    Number.isFinite(needed) && !contact.face
      ? say` It would hold with ${symbolName('mu')} = ${numberAmount(needed, 'found', 3)} or more.`
      : [];
  return say`${capitalised(theBody(contact.on))} slips: ${forceName(contact.id)} would have to lean ${angleAmount(lean)} from its normal, outside its cone of ${angleAmount(phi, frictionBasis(contact))}.${cure}`;
}

function margins(contact: Contact, vector: ForceVec): Margin[] {
  const { id, on, mu, slip, twoSided } = contact;
  const normal = direction(contact.normal);
  const pressure = dot(vector, normal);
  const pulls = (): Phrase =>
    say`The surface at ${forceName(id)} would have to pull on ${theBody(on)}, so the two part. Check the way it is about to move, or make the contact two-sided if it is a guide.`;
  const drives = (): Phrase =>
    say`Friction at ${forceName(id)} would have to act along the slip, not against it: ${theBody(on)} tends to move the other way. Reverse the motion.`;
  const all: Margin[] = twoSided ? [] : [{ code: 'pulls', value: pressure, explain: pulls }];
  if (mu === '?' && slip !== undefined)
    all.push({ code: 'friction-drives', value: leanOf(contact) * dot(vector, leftOf(normal)), explain: drives });
  if (mu === '?' || !sticks(contact)) return all;
  const [axis, inwards] = [contact.normal + (twoSided && pressure < 0 ? 180 : 0), 90 - frictionAngle(mu)];
  const explain = (): Phrase => slipping(contact, vector);
  return [
    ...all,
    ...[inwards, -inwards].map((edge) => ({ code: 'slips', value: dot(vector, direction(axis + edge)), explain })),
  ];
}

function unpressed({ id, on, normal }: Contact, vector: ForceVec): Message | undefined {
  if (!(Math.abs(dot(vector, direction(normal))) < 1e-11 * length(vector))) return undefined;
  const text = say`Nothing presses on the surface at ${forceName(id)}, so no friction, however great, can hold ${theBody(on)}.`;
  return { code: 'beyond-friction', about: [id], text };
}

function describeSlip(draft: Draft, contact: Contact, body: FreeBody, sign: number): void {
  if (draft.vectors.has(contact.id) || draft.introduced.has(contact.id)) return;
  draft.introduced.add(contact.id);
  const edge = draft.aims.get(contact.id)?.direction ?? coneEdge(contact);
  if (!edge || contact.slip === undefined || contact.mu === '?' || contact.mu === 0) return;
  const { slip, mu } = contact;
  const [name, phi] = [forceName(contact.id), symbolName(companionName('phi', contact.id))];
  const side = dot(edge, direction(contact.normal)) < 0 ? 'far' : 'near';
  const normal = contact.normal + (side === 'far' ? 180 : 0);
  const guide = say` The guide can bear on either side; only its ${side} side lets the polygon close.`;
  // It is told as the freed body feels it.
  const [own, facing, way] =
    sign > 0 ? [contact.on, contact.by, slip] : [contact.by ?? contact.on, contact.on, slip + 180];
  const other = facing === undefined ? [] : say` along ${theBody(facing)}`;
  draft.on(body.ids).record(() => ({
    text: say`Draw the friction cone at ${name}: ${phi} = atan ${numberAmount(mu, [contact.id, 'friction.mu'])} = ${angleAmount(frictionAngle(mu), frictionBasis(contact))}. ${name} lies on its edge, and pushes ${theBody(own)} ${senseWords(angleOf(scale(edge, sign)))}.`,
    reason: say`${capitalised(theBody(own))} is about to slide ${heading(way)}${other}, so friction acts ${heading(way + 180)} and leans the reaction that way by the full friction angle.${contact.twoSided ? guide : []}`,
    aimed: [contact.id],
    lean: { name: contact.id, normal, slip, phi: frictionAngle(mu), side: Math.sign(cross(direction(normal), edge)) },
  }));
}

/** A lean that was not known beforehand, with the cone to compare it with. */
function leaning(contact: Contact, felt: ForceVec, sign: number, at: ForceVec): { shapes: ForceShape[]; note: Phrase } {
  const { id, mu, twoSided } = contact;
  const near = contact.normal + (sign < 0 ? 180 : 0);
  const normal = twoSided && dot(felt, direction(near)) < 0 ? near + 180 : near;
  const lean = Math.abs(turnBetween(normal, angleOf(felt)));
  const phi = mu === '?' ? Math.min(lean, 89) : frictionAngle(mu);
  const verdict =
    mu === '?'
      ? say`so it needs ${symbolName('mu')} = tan ${angleAmount(lean)} = ${numberAmount(direction(lean).y / (direction(lean).x || 1))}`
      : lean > phi + 1e-6
        ? say`outside its cone of ${angleAmount(phi, frictionBasis(contact))}`
        : say`inside its cone of ${angleAmount(phi, frictionBasis(contact))}, so it ${contact.face ? 'does not slip' : 'holds'}`;
  const note = say` ${forceName(id)} leans ${angleAmount(lean)} from its normal, ${verdict}.`;
  const cone: ForceShape = { kind: 'cone', at, normal, phi, size: 0.62 * length(felt) };
  return { shapes: [cone, { kind: 'bearing', at, towards: felt, from: normal }], note };
}

function readings(contact: Contact, vector: ForceVec): Results {
  const [normal, size] = [direction(contact.normal), length(vector)];
  const partAlong = (axis: Vec): number => Math.abs(snapped(dot(vector, axis), size));
  const [N, F] = [partAlong(normal), partAlong(leftOf(normal))];
  if (size > 0) return { N, F, mu: F / N };
  const edge = coneEdge(contact);
  return { N, F, mu: edge ? Number(contact.mu) : 0, angle: angleOf(edge ?? normal) };
}

/** The edges of its cone, from each end of its face. */
function pushes(contact: Contact, pressing = direction(contact.normal)): Push[] {
  const { normal, mu, twoSided, face, friction } = contact;
  const [sliding, given] = [direction(normal + 90), friction?.sense];
  const seats = face && isSeatOpen(contact) ? face.map((at, i) => ({ at, end: 2 * i - 1 })) : [{}];
  // The edges of so thin a cone cannot be told apart.
  if (mu !== '?' && mu < 1e-6) return seats.map((seat) => ({ ...seat, along: pressing, oneWay: !twoSided }));
  if (mu === '?')
    return [
      ...seats.map((seat) => ({ ...seat, along: pressing, oneWay: true })),
      { along: scale(sliding, -(given || 1)), oneWay: Boolean(given) },
    ];
  const edges = (given ? [given] : [1, -1]).map((sense) => ({
    along: unit(step(pressing, sliding, -sense * mu)),
    sense: given ? undefined : sense,
  }));
  return seats.flatMap((seat) => edges.map((edge) => ({ ...seat, ...edge, oneWay: true })));
}

const smooth = (names: Phrase): Phrase =>
  say`A smooth surface pushes along its normal, which gives the direction of ${names}.`;

export function contactConstruction(contact: Contact): ForceConstruction {
  const { normal, mu, twoSided } = contact;
  const line = coneEdge(contact);
  const far = twoSided && mu !== 0 ? coneEdge(contact, true) : undefined;
  return {
    line,
    whyLine: mu === 0 ? smooth : undefined,
    sides: line &&
      far && [
        { direction: line, sense: 'forward' },
        { direction: far, sense: 'strict' },
      ],
    oneWay: !twoSided,
    cone: mu === '?' ? undefined : { axis: normal, phi: frictionAngle(mu), double: twoSided },
    introduce: (draft, body, { sign }) => describeSlip(draft, contact, body, sign),
    margins: (vector, moment) => [...margins(contact, vector), ...faceMargins(contact, vector, moment)],
    pushes: (heading) => pushes(contact, heading),
    headings: twoSided && mu !== 0 ? [direction(normal), direction(normal + 180)] : undefined,
    ...seatFinding(contact),
    objection: (vector) => unpressed(contact, vector),
    remark: (_, { felt, sign, from }) => (line ? undefined : leaning(contact, felt, sign, from)),
    readings: (draft, vector) => ({
      ...readings(contact, vector),
      ...offsetReading(contact, vector, draft.momentOf(contact.id)),
    }),
  };
}
