import { closeWithLines } from '../../../geometry/closure';
import { defined } from '../../../geometry/defined';
import { lineAlong, meet } from '../../../geometry/line';
import { distance, type ForceVec, ORIGIN, scale, sub, vec } from '../../../geometry/vec';
import { placeOf } from '../../problem/force';
import { forceList, forceName, listOf, type Phrase, say, theBody } from '../../text';
import { sideMark } from '../closures/chain';
import { introduce } from '../closures/introduce';
import { closingRay } from '../closures/load-line';
import { measure } from '../closures/measure';
import { objection } from '../draft/admissible';
import type { Chain, Draft } from '../draft/draft';
import { findSide, findVector, snapped } from '../draft/findings';
import { type FreeBody, freeBody, idsOf, isAlong, type Unknown } from '../draft/free-body';
import { polyline, ruledLine, segment } from '../draft/shapes';
import { inPolygon, inSpace, type Mark, type SegmentRole, type SpaceShape } from '../draft/steps';
import { amount, reading, turnWord } from '../draft/words';
import { FUNICULAR } from '../rigid/funicular';
import { type Bent, readBending } from './diagrams';
import {
  drawLoadFunicular,
  H,
  intercept,
  nameOn,
  panelOf,
  primed,
  projector,
  type Sheet,
  sheetOf,
  sizeAndSense,
} from './funicular';
import type { Plan, Span } from './plan';
import type { Room } from './room';
import { BeamAxes } from './trace';

/** A support, and the stretch of the load line that is its part square to the beam. */
interface Share {
  support: Unknown;
  from: ForceVec;
  to: ForceVec;
}

/** The closing line between two supports, and the corner at which its ray divides the load line. */
function divide(draft: Draft, sheet: Sheet, left: Unknown, right: Unknown): ForceVec {
  const { axes, loads, under } = sheet;
  const [[from, to], { body }] = [axes.outerEnds(loads), axes.beam];
  const cut = defined(meet(lineAlong(axes.pole, sub(to, from)), lineAlong(ORIGIN, vec(0, 1))));
  const corner = axes.inForces(vec(0, cut.y));
  const hinged = [left, right].some(({ force }) => force.by !== undefined && force.fastens);
  draft.on([body], FUNICULAR).record(() => ({
    text: say`Carry the first string to the line of ${forceName(left.force.id)} and the last to the line of ${forceName(right.force.id)}, and join those two points. That is the closing line.`,
    reason: say`The moments balance only if the funicular polygon closes too.${hinged ? ' A hinge holds this part as a support would.' : ''}`,
    marks: [
      projector(sheet, from),
      projector(sheet, to),
      segment('string', under(ORIGIN), under(from)),
      segment('string', under(loads.end.knot), under(to)),
      segment('closing', under(from), under(to), axes.taking.room.parts.length > 1 ? undefined : 'closing line'),
    ].map((shape) => inSpace(body, shape)),
  }));
  draft.on([body], FUNICULAR).record(() => ({
    text: say`Through the pole, draw a ray parallel to the closing line, to cut the load line.`,
    reason: say`The closing line is the string that the two reactions share, so its ray goes to the corner between them.`,
    marks: closingRay(panelOf(axes), axes.inForces(axes.pole), corner),
  }));
  return corner;
}

/** A support on a slope: its square part and a part along the beam make a triangle with it. */
function slope(draft: Draft, sheet: Sheet, { support, from, to }: Share): void {
  if (!isAlong(support)) return;
  const [{ axes }, { force }] = [sheet, support];
  const tip = defined(closeWithLines({ start: to, tip: from }, support.direction, axes.axis));
  findSide(draft, support, sub(tip, from), axes.size);
  const marks = [
    inPolygon(panelOf(axes), ruledLine('guide', lineAlong(from, support.direction), [tip]), force.id),
    inPolygon(panelOf(axes), ruledLine('guide', lineAlong(to, axes.axis), [tip])),
  ];
  const [telling, refusal] = [draft.on([axes.beam.body]), objection(draft, force)];
  if (refusal) telling.fail(refusal, say`The polygon closes only with a force that cannot exist.`, marks);
  else
    telling.record(() => ({
      text: say`Through the tail of ${nameOn(sheet, force)} draw a parallel to ${forceName(force.id)}, and through its tip a parallel to the beam. Measure ${reading(draft, force)} from the tail to where they meet.`,
      reason: say`Its line is known, so its part square to the beam settles all of it.`,
      marks: [...marks, sideMark(draft, panelOf(axes), support, from, sub(tip, from))],
      found: [force.id],
      scaffold: true,
    }));
}

/** Where some forces slant, the load line gives only the supports' parts square to the beam. */
function measureSquareParts(draft: Draft, sheet: Sheet, shares: Share[], lead: Phrase): void {
  const { axes, slanting } = sheet;
  const whole = shares.map(({ support }) => support.force).filter(({ id }) => !slanting.has(id));
  const [refusal] = whole.flatMap((force) => objection(draft, force) ?? []);
  const sides = shares.map(({ support, from, to }): Mark => {
    const side = sideMark(draft, panelOf(axes), support, from, sub(to, from));
    if (refusal?.about.includes(support.force.id)) return { ...side, role: 'wrong' };
    return slanting.has(support.force.id) ? primed(sheet, { ...side, value: distance(from, to) }) : side;
  });
  const telling = draft.on([axes.beam.body], FUNICULAR);
  if (refusal) {
    telling.fail(refusal, say`The polygon closes only with a force that cannot exist, drawn here in red.`, sides);
    return;
  }
  const told = ({ support }: Share): Phrase =>
    say`${nameOn(sheet, support.force)} = ${sizeAndSense(draft, axes, axes.squarePart(support))}`;
  telling.record(() => ({
    text: say`${lead} Measure ${listOf(shares.map(told))}.`,
    reason: say`Only the parts square to the beam have a moment about a point on it, so they balance among themselves.`,
    marks: sides,
    found: whole.map(({ id }) => id),
  }));
  for (const share of shares) if (slanting.has(share.support.force.id) && !draft.failure) slope(draft, sheet, share);
}

/** The gap that the outer strings leave on the line of a lone support is the couple that has to be taken. */
function measureCouple(draft: Draft, sheet: Sheet, body: FreeBody, { supports: [support], couple }: Span): Bent['gap'] {
  if (!couple) return undefined;
  const { axes, loads, under } = sheet;
  const [first, last] = axes.outerEnds(loads);
  const moment = snapped(axes.pole.x * (first.y - last.y), axes.size * axes.length);
  draft.moments.set(couple.force.id, couple.sign * moment + 0);
  const gap = first.x < axes.length / 2 ? { closing: last, load: first } : { closing: first, load: last };
  const size = amount(draft, moment && distance(first, last), 'length');
  const isApart = distance(placeOf(couple) ?? support.at, support.at) > 0;
  const outer = (role: SegmentRole): SpaceShape[] => [
    segment(role, under(ORIGIN), under(first), first.x > 0 && loads.knots[1]?.x === 0 ? '1' : undefined),
    segment(
      role,
      under(loads.end.knot),
      under(last),
      loads.pieces.at(-1)?.at.x === loads.end.knot.x ? String(loads.pieces.length + 1) : undefined,
    ),
  ];
  const closing = isApart
    ? [...outer('string'), ...polyline('closing', axes.trace('reactions').knots.map(under))]
    : outer('closing');
  const marks = [
    projector(sheet, first.y < last.y ? first : last),
    ...closing,
    ...(moment ? [intercept(draft, sheet, gap.closing, gap.load)] : []),
  ].map((shape) => inSpace(body.home, shape));
  const measured = say`Carry the first and the last string to the line of ${forceName(support.force.id)}. The dashed part${isApart ? say`, stepped at ${forceName(couple.force.id)},` : []} is the closing line, from which moments are measured. The gap between the two strings there is ${size}.`;
  const left = say`${measured} Times ${H}, that is the moment of the loads about it: ${amount(draft, Math.abs(moment), 'moment')}, ${turnWord(-moment)}.`;
  draft
    .element(couple.force)
    .momentFound?.(draft, body, { measured, couple: left, step: { marks, bodies: body.ids, method: FUNICULAR } });
  return gap;
}

function settleIdle(
  draft: Draft,
  body: FreeBody,
  { supports, couple }: Span,
  parts: Map<string, ForceVec>,
  sheet: Sheet,
): void {
  for (const support of supports) {
    if (sheet.slanting.has(support.force.id) && !isAlong(support)) parts.set(support.force.id, ORIGIN);
    else if (isAlong(support)) findSide(draft, support, ORIGIN, 0);
    else findVector(draft, support, ORIGIN, 0);
  }
  if (couple) draft.moments.set(couple.force.id, 0);
  const ids = [...new Set(idsOf([...supports, ...(couple ? [couple] : [])]))];
  const across = ids.some((id) => parts.has(id)) ? ' square to the beam' : '';
  draft.on(body.ids).record(() => ({
    text: say`No load bends ${theBody(body.home)}, so ${forceList(ids)} ${ids.length > 1 ? 'carry' : 'carries'} nothing${across}.`,
    reason: say`With nothing to balance, any such force would move it or turn it.`,
    found: [...ids.filter((id) => !parts.has(id)), ...(couple ? [`${couple.force.id}.moment`] : [])],
  }));
}

/** One part of a beam: a funicular gives what holds it, and then its moments. Square parts are added to `parts`. */
export function solveSpan(draft: Draft, room: Room, plan: Plan, span: Span, parts: Map<string, ForceVec>): Bent {
  const { beam, supports, couple } = span;
  const [left, right] = supports;
  const reactions = new Set(idsOf([...supports, ...(couple ? [couple] : [])]));
  const axes = new BeamAxes(draft, beam, { room, reactions, squareParts: parts });
  const loads = axes.trace('loads');
  const sheet = sheetOf(axes, loads, axes.outerEnds(loads), plan.slanting);
  const [body, isSquare] = [freeBody(draft, [beam.body]), !plan.closing.includes(beam.body)];
  // Spread loads are told strip by strip, as they are laid off.
  for (const { force } of axes.loads) if (force.span) draft.introduced.add(force.id);
  introduce(draft, { ...body, unknowns: body.unknowns.filter(({ force }) => !parts.has(force.id)) });
  if (!loads.pieces.length && !body.couples.length) {
    settleIdle(draft, body, span, parts, sheet);
    return readBending(draft, sheet);
  }
  const chain: Chain = drawLoadFunicular(draft, sheet, !isSquare);
  const corner = right ? divide(draft, sheet, left, right) : chain.tip;
  const shares = [
    ...(right ? [{ support: right, from: chain.tip, to: corner }] : []),
    { support: left, from: corner, to: chain.start },
  ];
  for (const { support, from, to } of shares) {
    const square = axes.inForces(vec(0, snapped(axes.inAxes(sub(to, from)).y, axes.size)));
    if (plan.slanting.has(support.force.id)) parts.set(support.force.id, scale(square, support.sign));
    else findSide(draft, support, square, axes.size);
  }
  const lead = right
    ? say`That point divides the load line into the two reactions.`
    : say`Join the end of the load line back to its start.`;
  if (isSquare)
    measure(
      draft,
      body,
      chain,
      shares.map(({ support }) => support),
      { lead, method: FUNICULAR },
    );
  else measureSquareParts(draft, sheet, shares, lead);
  // A load line is too crowded for a neighbour to build on.
  for (const { force } of axes.loads) draft.placed.delete(force.id);
  const gap = draft.failure ? undefined : measureCouple(draft, sheet, body, span);
  return { ...(draft.failure ? { ...sheet, cuts: [], peaks: [], shear: 0 } : readBending(draft, sheet)), gap };
}
