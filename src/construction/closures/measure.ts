import { angleOf, direction, dot, length, turnBetween } from '../../../geometry/vec';
import type { Load, Message } from '../../problem/model';
import { formatAngle, formatNumber } from '../../text/number';
import { forceList, forceName, listOf, type Phrase, say, symbolName } from '../../text/phrase';
import { objection } from '../draft/admissible';
import type { Chain, Draft } from '../draft/draft';
import { signedSize } from '../draft/findings';
import { type FreeBody, idsOf, isAlong, strandsOf, type Unknown } from '../draft/free-body';
import { frictionAngle } from '../draft/friction';
import { inPolygon, type Mark } from '../draft/steps';
import { reading } from '../draft/words';
import { closingSides, endsOf, feltVector } from './chain';

export interface Measuring {
  /** How the closing corner was found. */
  lead: Phrase;
  reason?: Phrase;
  method?: string;
  marks?: Mark[];
  /** A better account of why a contact comes out pulling. */
  jam?: Message;
}

/** A rough contact whose lean was not known beforehand, with the cone to compare it with. */
function leaningContacts(draft: Draft, chain: Chain, loads: Load[], sides: Mark[]): { marks: Mark[]; notes: Phrase[] } {
  const found = loads.flatMap((load, i) => {
    const [{ force }, side, vector] = [load, sides[i], feltVector(draft, load)];
    if (force.type !== 'contact' || side?.kind !== 'side' || draft.trial || length(vector) === 0) return [];
    if (force.mu !== '?' && (force.mu === 0 || force.slip !== undefined)) return [];
    const felt = force.normal + (load.sign < 0 ? 180 : 0);
    const normal = force.twoSided && dot(vector, direction(felt)) < 0 ? felt + 180 : felt;
    const lean = Math.abs(turnBetween(normal, angleOf(vector)));
    const phi = force.mu === '?' ? Math.min(lean, 89) : frictionAngle(force.mu);
    const verdict =
      force.mu === '?'
        ? say`so it needs ${symbolName('mu')} = tan ${formatAngle(lean)} = ${formatNumber(direction(lean).y / (direction(lean).x || 1))}`
        : say`inside its cone of ${formatAngle(phi)}, so it holds`;
    const mark = inPolygon(
      chain.panel,
      { kind: 'cone', at: side.from, normal, phi, size: 0.62 * length(vector) },
      force.id,
    );
    return [{ mark, note: say` ${forceName(force.id)} leans ${formatAngle(lean)} from its normal, ${verdict}.` }];
  });
  return { marks: found.map(({ mark }) => mark), notes: found.map(({ note }) => note) };
}

/** The last step of a polygon: draw the sides that were found, read them, and refuse any that cannot be. */
export function measure(draft: Draft, body: FreeBody, chain: Chain, unknowns: Unknown[], how: Measuring): Draft {
  draft.balanced.add(body.key);
  if (!body.rigid) draft.finished.add(body.key);
  const loads = unknowns.flatMap(strandsOf);

  const touched = loads.flatMap(({ force }) => {
    const partner = draft.partners.get(force.id);
    return force.type === 'force'
      ? [...draft.setting.familyOf(force.cord).keys()].flatMap((cord) => draft.setting.cords.get(cord) ?? [])
      : partner
        ? [force, partner.other]
        : [force];
  });
  const affected = [...new Set(touched)];
  const objections = affected.flatMap((force) => objection(draft, force) ?? []);
  const failure = objections.some(({ code }) => code === 'pulls') && how.jam ? how.jam : objections[0];
  if (draft.silent) return Object.assign(draft, { failure });

  const sides = closingSides(
    draft,
    body,
    chain,
    loads,
    objections.flatMap(({ about }) => about),
  );
  const leaning = leaningContacts(draft, chain, loads, sides);
  const marks = [...(how.marks ?? []), ...leaning.marks, ...sides];
  const common = { marks, bodies: body.ids, method: how.method };
  if (failure) {
    return draft.fail(failure, {
      ...common,
      reason: say`The polygon closes only with a force that cannot exist, drawn here in red.`,
    });
  }
  const readings = unknowns.flatMap((unknown) =>
    strandsOf(unknown).map(({ force }) => reading(draft, force, !isAlong(unknown))),
  );
  const reversed = idsOf(loads.filter(({ force }) => signedSize(draft, force) < 0));
  const sense = reversed.length
    ? say` A minus sign means that ${forceList(reversed)} ${reversed.length > 1 ? 'act' : 'acts'} against the sense assumed.`
    : [];
  const bearings = unknowns.flatMap((unknown): Mark[] => {
    const side = sides[loads.indexOf(unknown)];
    if (isAlong(unknown) || side?.kind !== 'side' || unknown.force.type === 'contact') return [];
    return [
      inPolygon(chain.panel, { kind: 'bearing', at: side.from, towards: feltVector(draft, unknown) }, unknown.force.id),
    ];
  });
  draft.record(() => ({
    ...common,
    marks: loads.length
      ? [...marks, ...bearings]
      : [...marks, inPolygon(chain.panel, { kind: 'point', at: endsOf(chain).start })],
    text: say`${how.lead}${readings.length ? say` Measure ${listOf(readings)}.` : []}${leaning.notes.flat()}`,
    reason: say`${how.reason ?? 'The arrows follow one another round a closed polygon, which gives each its sense.'}${sense}`,
    found: affected.filter(({ id }) => draft.vectors.has(id)).map(({ id }) => id),
  }));
  return draft;
}
