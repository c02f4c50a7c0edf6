import { lineThrough, offsetFrom } from '../../../geometry/line';
import { add, distance, type ForceVec, length, ORIGIN } from '../../../geometry/vec';
import { forceName, say } from '../../text';
import { objection } from '../draft/admissible';
import type { Branches, Draft } from '../draft/draft';
import { findVector, NEGLIGIBLE } from '../draft/findings';
import { type FreeBody, freeBody, loadScale, type Unknown } from '../draft/free-body';
import { arrow } from '../draft/shapes';
import { inPolygon } from '../draft/steps';
import { angleMark, reading } from '../draft/words';
import { actionLine } from '../rigid/action-lines';
import { openBodies, solveFreeBody } from '../rigid/direct';
import { settleTangents } from './settle';

// Two rigid bodies hinged to each other and each to something else: an arch, or a coupler and its rocker.

const METHOD = 'Three-hinged frame, by superposition';

interface Half {
  body: FreeBody;
  crown: Unknown;
  foot: Unknown;
}

function halfOf(body: FreeBody, crownId: string): Half | undefined {
  const crown = body.unknowns.find(({ force }) => force.id === crownId);
  const foot = body.unknowns.find((unknown) => unknown !== crown);
  const hinged = body.unknowns.length === 2 && body.unknowns.every(({ kind }) => kind === 'whole');
  return body.rigid && hinged && body.unknownCouples.length === 0 && crown && foot ? { body, crown, foot } : undefined;
}

/** The force at the crown when only one half is loaded, so that the other is a two-force link. */
function loadCase(draft: Draft, loaded: Half, idle: Half, primes: string): ForceVec | undefined {
  const { id } = loaded.crown.force;
  const trial = draft.forkTrial(draft.silent ? undefined : say`Load case ${primes === '′' ? 1 : 2}`, primes);
  const line = lineThrough(idle.foot.at, idle.crown.at);
  trial.aims.set(id, { direction: line.along });
  trial.on(loaded.body.ids, METHOD).record(() => ({
    text: say`${primes === '′' ? 'First' : 'Now'} load only ${loaded.body.name}. Then ${forceName(id)}${primes} acts along the line through the two hinges of ${idle.body.name}.`,
    reason: say`Neither half closes alone, but an unloaded half is a two-force link. The two load cases are solved apart and then added.`,
    marks: [actionLine(idle.body, line, [idle.crown.at], id)],
    aimed: [id],
  }));
  const [solved] = solveFreeBody(trial, freeBody(trial, loaded.body.ids)) ?? [];
  if (solved) draft.keepDrawing(solved);
  return solved?.vectors.get(id);
}

function superpose(before: Draft, ids: [string, string], crownId: string): Branches {
  const [left, right] = ids.map((id) => halfOf(freeBody(before, [id]), crownId));
  if (!left || !right) return undefined;
  const extent = Math.max(left.body.extent, right.body.extent);
  const flat = Math.abs(offsetFrom(lineThrough(left.foot.at, right.foot.at), left.crown.at)) <= NEGLIGIBLE * extent;
  if (flat || distance(left.foot.at, right.foot.at) <= NEGLIGIBLE * extent) return undefined;
  const draft = before.fork();
  const first = loadCase(draft, left, right, '′');
  const second = first && loadCase(draft, right, left, '″');
  if (!first || !second) return undefined;
  const { force } = left.crown;
  const total = add(first, second);
  findVector(draft, { force, sign: 1 }, total, Math.max(loadScale(left.body), loadScale(right.body)));
  const panel = draft.addPanel(say`Both load cases`, true);
  const name = forceName(force.id);

  const side = (from: ForceVec, to: ForceVec, primes: string) =>
    inPolygon(panel, { ...arrow(primes ? 'trial' : 'found', from, to, distance(from, to)), primes }, force.id);
  draft.on(left.body.ids, METHOD).record(() => ({
    text: say`Add ${name}′ and ${name}″ tip to tail, both as ${left.body.name} feels them. Measure ${reading(draft, force, length(total) > 0)}.`,
    reason: say`Forces are proportional to the loads that cause them, so the two cases add. With ${name} known, each half closes.`,
    marks: [
      side(ORIGIN, first, '′'),
      side(first, total, '″'),
      side(ORIGIN, total, ''),
      ...angleMark(ORIGIN, total).map((arc) => inPolygon(panel, arc, force.id)),
    ],
    found: [force.id],
  }));
  const refusal = objection(draft, force);
  return [refusal ? draft.on(ids).fail(refusal, say`The halves would not stay together.`) : draft];
}

export function threeHingedMove(draft: Draft): Branches {
  for (const body of openBodies(draft)) {
    for (const { force } of body.unknowns) {
      if (force.on !== body.home || force.by === undefined) continue;
      const ids: [string, string] = [force.on, force.by];
      const [left, right] = ids.map((id) => halfOf(freeBody(draft, [id]), force.id));
      if (!left || !right || left.foot.force === right.foot.force) continue;
      const branches = settleTangents(draft, [left.foot.force, force, right.foot.force], {
        bodies: ids,
        solve: (hinged) => superpose(hinged, ids, force.id),
        complete: (known) => ids.reduce((each, id) => solveFreeBody(each, freeBody(each, [id]))?.[0] ?? each, known),
      });
      if (branches) return branches;
    }
  }
  return undefined;
}
