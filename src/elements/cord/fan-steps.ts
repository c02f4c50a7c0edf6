import { wedging } from '../../../geometry/spiral';
import { angleOf } from '../../../geometry/vec';
import type { Draft } from '../../construction/draft/draft';
import { CLOSES, signedSize } from '../../construction/draft/findings';
import { arrow } from '../../construction/draft/shapes';
import { type ForceShape, inPolygon, type Mark } from '../../construction/draft/steps';
import { amount, reading } from '../../construction/draft/words';
import { frictionBasis } from '../../problem/basis';
import { type CordWrap, tightAndSlack } from '../../problem/cord';
import { type Force, isGiven } from '../../problem/force';
import {
  angleAmount,
  capitalised,
  forceName,
  type Mention,
  numberAmount,
  type Phrase,
  present,
  say,
  symbolName,
} from '../../text';
import { Fan, type FanPlan } from './fan';
import { ruled } from './tangents';

/** A rough wrap as it is measured: its angle, the lean of its reactions, and tight ÷ slack at the limit. */
export interface Grip {
  angle: number;
  phi: number;
  ratio: number;
}

const METHOD = 'A fan of triangles';
const PHI = symbolName('phi');
const WHY_PIECE = say`Three forces hold each piece: the tension at each end, and a reaction that leans ${PHI} from the radius.`;
const WHY_SPIRAL = say`Every piece multiplies the tension by the same amount, so ever finer fans settle on one spiral.`;

function planOf(
  { wrap }: CordWrap,
  { angle, phi }: Grip,
  start: Force,
  sizes: Pick<FanPlan, 'first' | 'last' | 'limit'>,
): FanPlan {
  const forwards = start.id === wrap.before;
  const heading = angleOf(present(ruled(wrap.cord).headings.at(wrap.index - Number(forwards)), 'a strand'));
  return {
    ...sizes,
    heading,
    forwards,
    phi,
    isFixed: wrap.body === undefined,
    sweep: (forwards ? 1 : -1) * wrap.side * angle,
  };
}

const ratioOf = ({ id }: CordWrap, { ratio }: Grip): Mention =>
  numberAmount(ratio, [id, 'friction.mu', 'wrap.groove', 'wrap.angle']);

function leaning(force: CordWrap, { phi }: Grip): Phrase {
  const [{ id, wrap, friction }, basis] = [force, frictionBasis(force)];
  const mu = numberAmount(Number(friction?.mu), [id, 'friction.mu']);
  return wrap.groove < 180
    ? say`The groove wedges, so ${symbolName('mu')} = ${mu} acts as ${numberAmount(Number(friction?.mu) * wedging(wrap.groove), basis)}, and ${PHI} = ${angleAmount(phi, basis)}.`
    : say`With ${symbolName('mu')} = ${mu}, ${PHI} = ${angleAmount(phi, basis)}.`;
}

/** The fan for one unit on the slack side, where neither tension is known yet. */
export function tellRatio(draft: Draft, force: CordWrap, grip: Grip): void {
  const [tight, slack] = tightAndSlack(force)?.map((id) => draft.setting.force(id)) ?? [];
  if (!tight || !slack || grip.ratio === 1 || draft.introduced.has(force.id)) return;
  draft.introduced.add(force.id);
  const fan = new Fan(planOf(force, grip, slack, { first: 1, last: grip.ratio, limit: grip.ratio }), undefined);
  const panel = `panel ${draft.panels.length}`;
  draft.panels.push({ id: panel, title: say`The wrap on ${force.wrap.name}`, trial: true, unscaled: true });
  const multiple = say`${forceName(tight.id)} = ${ratioOf(force, grip)}\u00a0${forceName(slack.id)}`;
  draft.record(() => ({
    text: say`${leaning(force, grip)} Draw the wrap’s fan of triangles for any ${forceName(slack.id)}, and measure ${multiple}.`,
    reason: say`${WHY_PIECE} The fan has the same shape at any size.`,
    method: METHOD,
    aside: true,
    alone: true,
    marks: [
      inPolygon(panel, arrow('known', ...fan.side(0), 1, [forceName(slack.id)]), slack.id),
      ...[...fan.triangles(), fan.spiral()].map((shape) => inPolygon(panel, shape, force.id)),
      inPolygon(panel, arrow('found', ...fan.side(1), grip.ratio, multiple), tight.id),
    ],
  }));
}

const shownKey = ({ cord }: Force): string => `tension ${cord}`;

/** Whether the steps so far have given a strand's tension. The draft may hold it before they do. */
function isShown(draft: Draft, strand: Force): boolean {
  const isClosed = (body?: string): boolean => draft.balanced.has(JSON.stringify([body]));
  return (
    draft.introduced.has(shownKey(strand)) ||
    draft.setting.strandsOf(strand.cord).some((each) => isGiven(each) || isClosed(each.on) || isClosed(each.by))
  );
}

function verdictOn(draft: Draft, { wrap }: CordWrap, end: Force, { last, limit, first }: FanPlan): Phrase {
  const [reach, name] = [amount(draft, limit, 'force'), forceName(end.id)];
  const beyond = (last - limit) * Math.sign(limit - first) > CLOSES * Math.max(last, limit);
  const outcome = beyond ? say`passes it` : say`does not pass it, so ${wrap.cord.name} does not slip here`;
  return say`It would let ${name} ${limit > first ? 'rise' : 'fall'} to ${reach}, and ${reading(draft, end)} ${outcome}.`;
}

/** Draws a wrap's fan to the scale of the polygons, once the tensions on its two sides are known. */
export function tellFan(draft: Draft, force: CordWrap, grip: Grip, last: boolean): boolean {
  const [{ id, wrap }, [tight]] = [force, tightAndSlack(force) ?? []];
  const sides = [wrap.before, wrap.after].map((strand) => draft.setting.force(strand));
  if (draft.introduced.has(`fan ${id}`) || !sides.every((side) => draft.isFound(side))) return false;
  const rank = (side: Force): number => 2 * Number(isShown(draft, side)) + Number(draft.placed.has(side.id));
  const [start, end] = sides.sort((a, b) => rank(b) - rank(a)) as [Force, Force];
  if (!last && !isShown(draft, tight ? start : end)) return false;
  const isNew = !isShown(draft, end);
  for (const key of [`fan ${id}`, shownKey(start), shownKey(end)]) draft.introduced.add(key);
  const [first, other] = [signedSize(draft, start), signedSize(draft, end)];
  if (first <= 0 || other < 0 || grip.ratio === 1) return true;

  const rises = tight ? tight === end.id : other >= first;
  const plan = planOf(force, grip, start, {
    first,
    last: other,
    limit: rises ? first * grip.ratio : first / grip.ratio,
  });
  const [fan, panel] = [new Fan(plan, draft.placed.get(start.id)), `panel ${draft.panels.length}`];
  draft.panels.push({ id: panel, title: say`The wrap on ${wrap.name}`, joins: fan.joins, trial: false });
  if (fan.joins !== undefined) draft.placed.delete(start.id);
  else if (fan.isJoinable) draft.placed.set(start.id, fan.offer(0, panel));
  if (fan.isJoinable) draft.placed.set(end.id, fan.offer(1, panel));

  const own = (shape: ForceShape): Mark => inPolygon(panel, shape, id);
  const side = (which: 0 | 1, strand: Force): Mark =>
    inPolygon(panel, arrow(isGiven(strand) ? 'known' : 'found', ...fan.side(which), which ? other : first), strand.id);
  const slipping = say`${capitalised(wrap.cord.name)} is about to slip on ${wrap.name}, with ${forceName(tight ?? '')} the tight side.`;
  draft.record(() => ({
    text: say`${tight ? slipping : say`Test the wrap on ${wrap.name} against its limit.`} Cut the wrap into ${fan.pieces} pieces of ${angleAmount(grip.angle / fan.pieces, [id, 'wrap.angle'])}, and from ${reading(draft, start)} draw a triangle for each.`,
    reason: say`${leaning(force, grip)} ${WHY_PIECE}`,
    method: METHOD,
    marks: [side(0, start), ...fan.triangles().map(own)],
  }));
  const measured = isNew ? say`Measure ${reading(draft, end)}.` : say`It ends at the tip of ${reading(draft, end)}.`;
  draft.record(() => ({
    text: say`Halve the pieces again and again, until the fan is a spiral. ${tight ? measured : verdictOn(draft, force, end, plan)}`,
    reason: say`${WHY_SPIRAL} Over this wrap it changes the tension ${ratioOf(force, grip)} times.`,
    method: METHOD,
    marks: [own(fan.spiral()), ...(tight ? [] : [own(fan.reach())]), side(1, end)],
    found: draft.setting.strandsOf(end.cord).map((strand) => strand.id),
  }));
  return true;
}
