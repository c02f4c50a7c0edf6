import { breach, FRICTION_DRIVES } from '../../algebra/breaches';
import type { ForceEquations, Solved } from '../../algebra/element';
import { cleaned, combine, type Form, times, ZERO } from '../../algebra/form';
import type { Notation, OwnTerm, Term, Turning } from '../../algebra/terms';
import { tex, texAmount, texAngle } from '../../algebra/tex';
import { atan, cos, principal, sin } from '../../algebra/trig';
import type { Unknowns, Wrench } from '../../algebra/unknowns';
import { type Place, type Results, resultOf } from '../../problem/model';
import { say } from '../../text';
import { halfFace, isSeatOpen } from './face';
import type { Contact } from './schema';

const PULLS = breach(
  'pulls',
  2,
  (who) => say`The normal force at ${who} comes out negative: the surface would have to pull.`,
);
const SLIPS = breach('slips', 3, (who) => say`${who} needs more friction than its surface has, so it slips.`);

const TIPS = breach('tips', 3, (who) => say`${who} would have to act beyond the end of its face, so the body tips.`);
const ROLLS = breach(
  'tips',
  3,
  (who) => say`${who} would have to act beyond its rolling resistance, so the body rolls.`,
);

/** +1 if friction acts 90° counter-clockwise of the normal, −1 if clockwise, and 0 with no slip. */
const frictionSense = ({ normal, slip = normal }: Contact): number => -Math.sign(sin(slip - normal));

function frictionOn(contact: Contact, along: Form, unknowns: Unknowns): Form {
  const { id, mu, slip, twoSided } = contact;

  if (mu === 0) return ZERO;
  if (mu !== '?' && slip !== undefined)
    return times(frictionSense(contact) * mu, twoSided ? unknowns.lengthOf(id, [along]) : along);
  const across = unknowns.variable(id);
  if (mu !== '?') {
    const pressed = twoSided ? unknowns.ceilingOf(id, [along]) : along;
    for (const sense of [1, -1])
      unknowns.bounds.push({ id, breach: SLIPS, form: combine([mu, pressed], [sense, across]), limit: { sense } });
  } else if (slip !== undefined)
    unknowns.bounds.push({ id, breach: FRICTION_DRIVES, form: times(frictionSense(contact), across) });
  return across;
}

/** The moment about the middle of a face, which is two pressures, one at each end, neither negative. */
function seatMoment(contact: Contact, along: Form, unknowns: Unknowns): Form {
  const { id, face, normal } = contact;
  if (!face || !isSeatOpen(contact)) return ZERO;
  const excess = unknowns.seat(id);
  for (const end of [1, -1])
    unknowns.bounds.push({
      id,
      breach: contact.rolls ? ROLLS : TIPS,
      form: combine([1, along], [-end, excess]),
      limit: { end },
    });
  return times(-halfFace(face, normal) / unknowns.unitLength, excess);
}

function offsetOf({ face, normal, reached }: Contact, N: number, moment: number): Results {
  if (!face || N === 0) return {};
  const half = halfFace(face, normal);
  const share = reached?.end ?? -moment / (N * half);
  return { offset: Math.abs(half) * cleaned(1 + share, 1, 1e-9) };
}

function wrench(contact: Contact, unknowns: Unknowns): Wrench {
  if (contact.reached?.idle) return { x: ZERO, y: ZERO, moment: ZERO };
  const [{ id, normal }, along] = [contact, unknowns.variable(contact.id)];
  if (!contact.twoSided) unknowns.bounds.push({ id, breach: PULLS, form: along, limit: { idle: true } });
  const across = frictionOn(contact, along, unknowns);
  const [x, y] = [
    combine([cos(normal), along], [-sin(normal), across]),
    combine([sin(normal), along], [cos(normal), across]),
  ];
  return { x, y, moment: seatMoment(contact, along, unknowns), along, across };
}

function results(contact: Contact, { along, across, moment }: Solved): Results | undefined {
  const [N, F] = [Math.abs(along), Math.abs(across)];
  if (N === 0 && F > 0) return undefined;
  const sliding = contact.mu !== '?' && contact.slip !== undefined ? contact.mu : undefined;
  const mu = sliding ?? (N === 0 ? 0 : F / N);
  const idleAngle = principal(contact.normal + (sliding ? frictionSense(contact) * atan(sliding) : 0));
  return { N, F, mu, ...offsetOf(contact, N, moment), ...(N === 0 ? { angle: idleAngle } : {}) };
}

function terms(contact: Contact, notation: Notation): OwnTerm[] {
  const { id, normal } = contact;
  if (contact.reached?.idle) return [];
  if (contact.unknowns - Number(isSeatOpen(contact)) === 1) return [notation.along(contact, id, 'size')];
  const side = Math.sign(sin(notation.result(contact, 'angle') - normal)) || 1;
  return [
    notation.part(contact, 'N', notation.companion('N', contact), normal),
    notation.part(contact, 'F', notation.companion('F', contact), normal + 90 * side),
  ];
}

function definitions(contact: Contact, notation: Notation): string[] {
  const { mu, slip } = contact;
  if (contact.reached?.idle) return [`${notation.symbol(contact)} = 0`];
  if (mu === 0) return notation.lineOf(contact);
  if (mu === '?' || slip === undefined) return [];
  const [angle, phi] = [notation.result(contact, 'angle'), notation.companion('phi', contact)];
  const normal = principal(contact.normal + (cos(angle - contact.normal) < 0 ? 180 : 0));
  return [
    tex`${phi} = \arctan ${mu} = ${texAngle(atan(mu))}`,
    `${notation.companion('theta', contact)} = ${texAngle(normal)} ${sin(angle - normal) < 0 ? '-' : '+'} ${phi} = ${texAngle(angle)}`,
  ];
}

function sequels(contact: Contact, notation: Notation, parts: Term[]): string[] {
  const [[size], [N, F]] = [notation.fromParts(contact, parts), parts];
  if (!size || !N || !F) return [];
  return contact.mu === '?' && !contact.rolls
    ? [size, tex`${F.symbol} / ${N.symbol} = ${notation.result(contact, 'mu')} = μ`]
    : [size];
}

/** About the middle of its face, counter-clockwise. */
function momentOn(face: [Place, Place], normal: number, N: number, offset: number): number {
  const half = halfFace(face, normal);
  return N * cleaned(half - Math.sign(half) * offset, Math.abs(half), 1e-9);
}

function couple(contact: Contact, results: Results): number {
  const { id, face, normal } = contact;
  const offset = results[`${id}.offset`];
  return face && isSeatOpen(contact) && offset !== undefined
    ? momentOn(face, normal, resultOf(results, `${id}.N`), offset)
    : 0;
}

function turning(contact: Contact, notation: Notation): Omit<Turning, 'force'> | undefined {
  const { face, normal } = contact;
  if (!face || !isSeatOpen(contact) || !notation.has(contact, 'offset')) return undefined;
  const moment = momentOn(face, normal, notation.result(contact, 'N'), notation.result(contact, 'offset'));
  const symbol = tex`${notation.companion('N', contact)}\,${notation.companion('e', contact)}`;
  return { symbol, sign: moment < 0 ? -1 : 1, value: Math.abs(moment), sought: true };
}

function checks(contact: Contact, notation: Notation): string[] {
  const [{ mu, slip, face, normal, reached }, { forceUnit, problem }] = [contact, notation];
  if (reached?.idle) return [];
  const [N, F, e] = ['N', 'F', 'e'].map((part) => notation.companion(part, contact));
  const [pressed, seat] = [notation.result(contact, 'N'), turning(contact, notation)];
  const lines: string[] = [];
  if (mu !== '?' && mu > 0 && slip === undefined)
    lines.push(
      `${F} = ${texAmount(notation.result(contact, 'F'), forceUnit)} \\le μ ${N} = ${tex`${mu} \times ${pressed}`} = ${texAmount(mu * pressed, forceUnit)}`,
    );
  if (face && seat) {
    const [shift, half] = [seat.value / pressed, Math.abs(halfFace(face, normal))].map((each) =>
      texAmount(each, problem.units.length),
    );
    lines.push(`${e} = ${tex`${seat.value} / ${pressed}`} = ${shift} \\le ${half}`);
  }
  return lines;
}

export const contactEquations: ForceEquations<Contact> = {
  wrench,
  results,
  couple,
  terms,
  turning,
  definitions,
  sequels,
  checks,
};
