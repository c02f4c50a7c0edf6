import { lineAlong } from '../../../geometry/line';
import { length } from '../../../geometry/vec';
import type { Load } from '../../problem/force';
import { forceList, forceName, joined, type Phrase, say } from '../../text';
import type { Draft } from '../draft/draft';
import type { ForceConstruction } from '../draft/element';
import { type Along, type FreeBody, idsOf, isAlong, type Placed, strandsOf } from '../draft/free-body';

import { inSpace, type Step, type Told } from '../draft/steps';

function whyFreed(draft: Draft, { ids, home, rigid }: FreeBody): Pick<Step, 'reason' | 'method'> {
  if (ids.length === 1)
    return {
      reason: rigid
        ? say`It is at rest, so its forces close a polygon and their moments cancel too.`
        : say`It is at rest, so its forces, laid tip to tail, must close a polygon.`,
    };
  if (draft.setting.bodies.get(home)?.joint)
    return { reason: say`The forces in the bars between its joints cancel, so it acts as one rigid body.` };
  return {
    reason: say`No body closes alone, so take a group as one body: the forces between its members cancel.`,
    method: 'A group as one body',
  };
}

function freeing(draft: Draft, body: FreeBody, sought: Load[]): Told {
  const known = [...new Set(idsOf([...body.known, ...body.couples]))];
  const unknown = [...new Set(idsOf([...sought, ...body.unknownCouples]))].filter((id) => !known.includes(id));
  const clause = (ids: string[], state: string): Phrase[] =>
    ids.length ? [say`${forceList(ids)} ${ids.length > 1 ? 'are' : 'is'} ${state}`] : [];
  const clauses = [...clause(known, 'known'), ...clause(unknown, 'to be found')];
  const whyOf = ({ force }: Load): ForceConstruction['whyLine'] => draft.element(force).whyLine;
  const lines = [...new Set(sought.map(whyOf))].flatMap((why) =>
    why ? [why(forceList(idsOf(sought.filter((load) => whyOf(load) === why))))] : [],
  );
  const { reason, method } = whyFreed(draft, body);
  return {
    text: say`Take ${body.name} as a free body. ${clauses.length ? joined(clauses, '; ') : 'No force acts on it'}.`,
    reason: joined([reason, ...lines]),
    method,
    frees: true,
    aimed: idsOf(sought.filter(whyOf)),
  };
}

function joinStrands(draft: Draft, body: FreeBody, { strands, direction, at, force }: Along): void {
  if (strands.length < 2 || length(direction) === 0) return;
  const label = joined(idsOf(strands).map(forceName), ' + ');
  draft.on(body.ids).record(() => ({
    text: say`${forceList(idsOf(strands))} are in a known ratio. Draw the line of their resultant, and treat them as one force along it.`,
    reason: say`The line of a resultant depends on the ratio of its parts, and not on their size.`,
    marks: [
      inSpace(body.home, { kind: 'line', ...lineAlong(at, direction), reach: [], role: 'action', label }, force.id),
    ],
  }));
}

/** The first steps on a free body: what acts on it, and what each force's kind has to say. */
export function introduce(draft: Draft, body: FreeBody): void {
  if (draft.silent || draft.introduced.has(body.key)) return;
  draft.introduced.add(body.key);
  const sought = body.unknowns.flatMap(strandsOf);
  draft.on(body.ids).record(() => freeing(draft, body, sought));
  for (const load of body.known) draft.element(load.force).introduce?.(draft, body, load);
  const tell = (loads: Placed[]): void => {
    for (const load of loads) draft.element(load.force).introduce?.(draft, body, load);
  };
  // Strands are joined by the ratio that their wrap gives, so that comes first.
  tell(sought.filter(({ force }) => force.strand));
  for (const unknown of body.rigid ? body.unknowns.filter(isAlong) : []) joinStrands(draft, body, unknown);
  tell(sought.filter(({ force }) => !force.strand));
}
