import { lineAlong } from '../../../geometry/line';
import { angleOf, cross, direction, dot, length } from '../../../geometry/vec';
import type { Contact } from '../../problem/model';
import { spreadOf } from '../../problem/model';
import { formatAngle, formatNumber } from '../../text/number';
import { capitalised, forceList, forceName, joined, type Phrase, say, symbolName, theBody } from '../../text/phrase';
import { companionName } from '../../text/symbol';
import type { Draft } from '../draft/draft';
import { type FreeBody, idsOf, isAlong, strandsOf } from '../draft/free-body';
import { coneEdge, frictionAngle } from '../draft/friction';
import { inSpace } from '../draft/steps';
import { amount, heading, reading } from '../draft/words';

function describeSlip(draft: Draft, contact: Contact, body: FreeBody): void {
  const edge = draft.aims.get(contact.id)?.direction ?? coneEdge(contact);
  if (!edge || contact.slip === undefined || contact.mu === '?' || contact.mu === 0) return;
  const { slip, mu } = contact;
  const [name, phi] = [forceName(contact.id), symbolName(companionName('phi', contact.id))];
  const side = dot(edge, direction(contact.normal)) < 0 ? 'far' : 'near';
  const normal = contact.normal + (side === 'far' ? 180 : 0);
  const guide = say` The guide can bear on either side; only its ${side} side lets the polygon close.`;
  const other = contact.by === undefined ? [] : say` along ${theBody(contact.by)}`;
  draft.record(() => ({
    text: say`Draw the friction cone at ${name}: ${phi} = atan ${formatNumber(mu)} = ${formatAngle(frictionAngle(mu))}. ${name} lies on its edge, at ${formatAngle(angleOf(edge))}.`,
    reason: say`${capitalised(theBody(contact.on))} is about to slide ${heading(slip)}${other}, so friction acts ${heading(slip + 180)} and leans the reaction that way by the full friction angle.${contact.twoSided ? guide : []}`,
    marks: [],
    bodies: body.ids,
    aimed: [contact.id],
    lean: { name: contact.id, normal, slip, phi: frictionAngle(mu), side: Math.sign(cross(direction(normal), edge)) },
  }));
}

/** The first steps on a free body: what acts on it, and which way each slipping contact leans. */
export function introduce(draft: Draft, body: FreeBody): void {
  if (draft.silent || draft.introduced.has(body.key)) return;
  draft.introduced.add(body.key);
  const sought = body.unknowns.flatMap(strandsOf);
  const known = idsOf([...body.known, ...body.couples]);
  const unknown = [...new Set(idsOf([...sought, ...body.unknownCouples]))];
  const clause = (ids: string[], state: string): Phrase[] =>
    ids.length ? [say`${forceList(ids)} ${ids.length > 1 ? 'are' : 'is'} ${state}`] : [];
  const clauses = [...clause(known, 'known'), ...clause(unknown, 'to be found')];
  const smooth = sought.filter(({ force }) => force.type === 'contact' && force.mu === 0);
  const isTruss = draft.setting.bodies.get(body.home)?.joint;
  const reasons = [
    body.ids.length > 1 && isTruss
      ? say`The forces in the bars between its joints cancel, so it acts as one rigid body.`
      : body.ids.length > 1
        ? say`No body closes alone, so take a group as one body: the forces between its members cancel.`
        : body.rigid
          ? say`It is at rest, so its forces close a polygon and their moments cancel too.`
          : say`It is at rest, so its forces, laid tip to tail, must close a polygon.`,
    ...(smooth.length
      ? [say`A smooth surface pushes along its normal, which gives the direction of ${forceList(idsOf(smooth))}.`]
      : []),
  ];
  draft.record(() => ({
    text: say`Take ${body.name} as a free body. ${clauses.length ? joined(clauses, '; ') : 'No force acts on it'}.`,
    reason: joined(reasons),
    marks: [],
    bodies: body.ids,
    method: body.ids.length > 1 && !isTruss ? 'A group as one body' : undefined,
    aimed: idsOf(smooth),
  }));
  for (const { force, at } of body.rigid && !draft.setting.problem.studies.some(({ type }) => type === 'cable')
    ? body.known
    : []) {
    if (!spreadOf(force)) continue;
    const couple = draft.moments.get(force.id);
    draft.record(() => ({
      text: say`The spread load comes to ${reading(draft, force)}, the area of its diagram${couple ? say`. As it changes sign, take it at its middle with a couple of ${amount(draft, couple, 'moment')}` : ', acting through the centroid'}.`,
      reason: say`For the body as a whole, a spread load acts like its resultant.`,
      marks: [inSpace(body.home, { kind: 'point', at })],
      bodies: body.ids,
      scaffold: true,
    }));
  }
  for (const unknown of body.rigid ? body.unknowns.filter(isAlong) : []) {
    if (unknown.strands.length < 2 || length(unknown.direction) === 0) continue;
    const line = lineAlong(unknown.at, unknown.direction);
    draft.record(() => ({
      text: say`${forceList(idsOf(unknown.strands))} are in a known ratio. Draw the line of their resultant, and treat them as one force along it.`,
      reason: say`The line of a resultant depends on the ratio of its parts, and not on their size.`,
      marks: [inSpace(body.home, { kind: 'line', ...line, reach: [], role: 'action' }, unknown.force.id)],
      bodies: body.ids,
    }));
  }
  for (const { force } of sought) {
    if (force.type !== 'contact' || draft.introduced.has(force.id)) continue;
    draft.introduced.add(force.id);
    describeSlip(draft, force, body);
  }
}
