import { defined } from '../../../geometry/defined';
import { length } from '../../../geometry/vec';
import { type Force, hasSurface, type Load } from '../../problem/force';
import type { Message } from '../../problem/model';
import { forceList, listOf, type Phrase, say } from '../../text';
import { objection } from '../draft/admissible';
import type { Chain, Draft } from '../draft/draft';
import { signedSize } from '../draft/findings';
import { type FreeBody, idsOf, isAlong, strandsOf, type Unknown } from '../draft/free-body';
import { pointAt } from '../draft/shapes';
import { inPolygon, type Mark } from '../draft/steps';
import { angleMark, reading } from '../draft/words';
import { closingSides, feltVector, type SideMark } from './chain';

export interface Measuring {
  /** How the closing corner was found. */
  lead: Phrase;
  reason?: Phrase;
  method?: string;
  marks?: Mark[];
  /** A better account of why a contact comes out pulling. */
  jam?: Message;
  /** The unknowns that could as well have been drawn the other way round. */
  either?: Unknown[];
}

/** The forces that are found along with these: the rest of a cord, and the other end of a two-force link. */
function foundWith({ partners, setting }: Draft, loads: Load[]): Force[] {
  const touched = loads.flatMap(({ force }) => [
    ...[...setting.familyOf(force.cord).keys()].flatMap((cord) => setting.strandsOf(cord)),
    ...[partners.get(force.id)?.other ?? []].flat(),
  ]);
  return [...new Set(touched)];
}

/** What the forces' kinds add beside the closing sides. */
function remarksOn(draft: Draft, chain: Chain, loads: Load[], sides: SideMark[]): { marks: Mark[]; note: Phrase }[] {
  return loads.flatMap((load, i) => {
    const [{ force, sign }, felt] = [load, feltVector(draft, load)];
    if (draft.trial || length(felt) === 0) return [];
    const remark = draft.element(force).remark?.(draft, { from: defined(sides[i]).from, felt, sign });
    if (!remark) return [];
    return [
      {
        marks: (remark.shapes ?? []).map((shape) => ({
          ...inPolygon(chain.panel, shape, force.id),
          passing: shape.kind === 'bearing',
        })),
        note: remark.note,
      },
    ];
  });
}

/** A direction that was sought is measured from an axis, unless it is measured from a surface's normal. */
const isAngleSought = ({ trial }: Draft, unknown: Unknown): boolean =>
  !isAlong(unknown) && (trial !== undefined || !hasSurface(unknown.force));

const bearingsOf = (draft: Draft, chain: Chain, unknowns: Unknown[], sides: SideMark[]): Mark[] =>
  unknowns.flatMap((unknown) => {
    const side = sides.find(({ force }) => force === unknown.force.id);
    if (!side || !isAngleSought(draft, unknown)) return [];
    return angleMark(side.from, feltVector(draft, unknown)).map((arc) => inPolygon(chain.panel, arc, side.force));
  });

/** The last step of a polygon: draw the sides that were found, read them, and refuse any that cannot be. */
export function measure(draft: Draft, body: FreeBody, chain: Chain, unknowns: Unknown[], how: Measuring): Draft {
  draft.balanced.add(body.key);
  if (!body.rigid) draft.finished.add(body.key);
  const loads = unknowns.flatMap(strandsOf);

  const affected = foundWith(draft, loads);
  const objections = affected.flatMap((force) => objection(draft, force) ?? []);
  const failure = objections.some(({ code }) => code === 'pulls') && how.jam ? how.jam : objections[0];
  if (draft.silent) return Object.assign(draft, { failure });

  const wrong = objections.flatMap(({ about }) => about);
  const sides = closingSides(draft, body, chain, loads, wrong).map((side) => {
    const own = how.either?.find((unknown) => strandsOf(unknown).some(({ force }) => force.id === side.force));
    return own ? { ...side, link: { body: body.home, id: own.force.id, closes: true } } : side;
  });
  const remarks = remarksOn(draft, chain, loads, sides);
  const marks = [...(how.marks ?? []), ...remarks.flatMap((each) => each.marks), ...sides];
  const telling = draft.on(body.ids, how.method);
  const refused = say`The polygon closes only with a force that cannot exist, drawn here in red.`;
  if (failure) return telling.fail(failure, refused, marks);
  const readings = unknowns.flatMap((unknown) =>
    strandsOf(unknown).map(({ force, sign }) => reading(draft, force, isAngleSought(draft, unknown), sign)),
  );
  const reversed = idsOf(loads.filter(({ force }) => signedSize(draft, force) < 0));
  const sense = reversed.length
    ? say` ${forceList(reversed)} ${reversed.length > 1 ? 'come' : 'comes'} out against the sense that was assumed.`
    : [];

  const extras = loads.length
    ? bearingsOf(draft, chain, unknowns, sides)
    : [inPolygon(chain.panel, pointAt(chain.start))];
  telling.record(() => ({
    marks: [...marks, ...extras],
    text: say`${how.lead}${readings.length ? say` Measure ${listOf(readings)}.` : []}${remarks.flatMap(({ note }) => note)}`,
    reason: say`${how.reason ?? 'The arrows follow one another round a closed polygon, which gives each its sense.'}${sense}`,
    found: affected.filter(({ id }) => draft.vectors.has(id)).map(({ id }) => id),
  }));
  return draft;
}
