import { layChain, type Opening } from '../../../geometry/closure';
import { defined } from '../../../geometry/defined';
import { areParallel } from '../../../geometry/line';
import { add, centroid, dot, type ForceVec, type InForces, ORIGIN, scale, sub, sum } from '../../../geometry/vec';
import { hasLine, isGiven, type Load } from '../../problem/force';
import { capitalised, forceList, forceName, joined, listOf, type Phrase, say } from '../../text';
import { type Chain, chainOf, type Draft } from '../draft/draft';
import { signedSize } from '../draft/findings';
import { type FreeBody, idsOf, isAlong, type Known, vectorsOf } from '../draft/free-body';
import { arrow } from '../draft/shapes';
import { type ForceMark, inPolygon } from '../draft/steps';
import { angleMark, reading } from '../draft/words';
import { introduce } from './introduce';

/** The opening left by the known forces, drawn from the origin so that a distant panel costs no digits. */
export const openingOf = (body: FreeBody): Opening<InForces> => ({
  start: ORIGIN,
  tip: sum(vectorsOf(body.known)),
});

export type SideMark = ForceMark & { kind: 'side' };

export function sideMark(draft: Draft, panel: string, { force }: Load, from: ForceVec, vector: ForceVec): SideMark {
  const role = isGiven(force) ? 'known' : draft.trial ? 'trial' : 'found';
  const primes = draft.trial && role === 'trial' ? draft.trial.primes : '';
  const side = arrow(role, from, add(from, vector), signedSize(draft, force));
  return { ...side, primes, diagram: 'force', on: panel, force: force.id };
}

function whyKnown(known: Known[]): Phrase {
  const shared = known.filter(({ force }) => force.by !== undefined && !isGiven(force)).map(({ force }) => force.id);
  const cords = known.flatMap(({ force }) =>
    force.cord !== force.id
      ? [say`One cord has one tension, so ${forceName(force.id)} is as large as ${forceName(force.cord)}.`]
      : [],
  );
  const reaction = say`Action and reaction are equal and opposite, so ${forceList(shared)} ${shared.length > 1 ? 'are' : 'is'} reversed here.`;
  const reasons = [...(shared.length ? [reaction] : []), ...cords];
  return reasons.length
    ? joined(reasons)
    : say`Lengths stand for forces, so whatever closes the polygon can be measured off it.`;
}

/** Lays the known forces tip to tail on a panel of their own, against a neighbour's polygon if they share a side. */
export function layKnown(draft: Draft, body: FreeBody): Chain {
  const laid = draft.chains.get(body.key);
  if (laid) return laid;
  introduce(draft, body);
  const [first] = body.known;
  // A polygon that is all on one line would only hide its neighbour's side.
  const vectors = vectorsOf(body.known);
  const sides = [...vectors, ...body.unknowns.filter(isAlong).map(({ direction }) => direction)];
  const offered = first && !draft.silent && body.ids.length === 1 ? draft.placed.get(first.force.id) : undefined;
  const fits = first && offered && dot(offered.felt, first.vector) < 0;
  const shared =
    fits && (offered.ofFan || sides.some((side) => !areParallel(side, first.vector))) ? offered : undefined;
  const corners = layChain(shared?.tip ?? ORIGIN, vectors);
  const chain = { ...chainOf(`panel ${draft.panels.length}`, corners, idsOf(body.known)), neighbour: shared?.middle };
  draft.chains.set(body.key, chain);
  if (draft.silent) return chain;

  // A side has only two faces, so the next body to want it starts a polygon apart.
  if (first) draft.placed.delete(first.force.id);
  const title = draft.trial ? say`${draft.trial.caption}: ${body.name}` : capitalised(body.name);
  draft.panels.push({ id: chain.panel, title, joins: shared?.panel, trial: draft.trial !== undefined });
  if (!first) return chain;
  // A force that was found is copied from its own side, so only a given one needs its angle.
  const readings = body.known.map((known) => reading(draft, known.force, hasLine(known.force), known.sign));
  draft.on(body.ids).record(() => ({
    text:
      readings.length > 1
        ? say`Lay off to scale, tip to tail: ${listOf(readings)}.`
        : say`Lay off ${listOf(readings)}, to scale.`,
    reason: whyKnown(body.known),
    marks: body.known.flatMap((known, i) => {
      const [tail, { force, vector }] = [defined(corners[i]), known];
      const arcs = hasLine(known.force) ? angleMark(tail, vector, force) : [];
      return [
        { ...sideMark(draft, chain.panel, known, tail, vector), link: { body: body.home, id: force.id } },
        ...arcs.map((arc) => ({ ...inPolygon(chain.panel, arc, force.id), passing: true })),
      ];
    }),
  }));
  return chain;
}

/** Draws the closing sides from the tip of the chain, and offers the shared ones to the neighbours. */
export function closingSides(draft: Draft, body: FreeBody, chain: Chain, loads: Load[], wrong: string[]): SideMark[] {
  const vectors = loads.map((load) => feltVector(draft, load));
  const corners = layChain(chain.tip, vectors);
  const all = [...chain.corners, ...corners.slice(1)];
  const middle = centroid(all.slice(1));
  for (const [i, { force }] of [...body.known, ...loads].entries()) {
    const adjoins = i === 0 && chain.neighbour !== undefined;
    // The polygons of a belt's wheels or a brake are so flat that they would lie on each other.
    if ((force.strand ? !body.rigid : force.by !== undefined) && body.ids.length === 1 && !adjoins) {
      const tip = defined(all[i + 1]);
      draft.placed.set(force.id, { panel: chain.panel, tip, felt: sub(tip, defined(all[i])), middle });
    }
  }
  return loads
    .map((load, i) => sideMark(draft, chain.panel, load, defined(corners[i]), defined(vectors[i])))
    .map((side) => (wrong.some((id) => id === side.force) ? { ...side, role: 'wrong', primes: '' } : side));
}

export function feltVector(draft: Draft, { force, sign }: Load): ForceVec {
  return scale(draft.vectors.get(force.id) ?? ORIGIN, sign);
}
