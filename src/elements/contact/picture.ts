import type { ScreenVec, Vec } from '../../../geometry/vec';
import {
  add,
  angleOf,
  cross,
  direction,
  dot,
  leftOf,
  lerp,
  midpoint,
  scale,
  step,
  sub,
  turnBetween,
} from '../../../geometry/vec';
import { frictionAngle } from '../../construction/draft/element';
import {
  angleArc,
  angleFromAxis,
  coneEdges,
  forceArrow,
  frictionCone,
  hatchedSurface,
  spotsAround,
  spotsBeyond,
  unknownParts,
} from '../../figure/drafting';
import { isRevealed, nameOf, ofForce } from '../../figure/givens/wording';
import type { Ink } from '../../figure/palette';
import type { ForcePicture } from '../../figure/space/element';
import type { BodyFigure } from '../../figure/space/figures';
import { namedAngle, slopeHandle } from '../../figure/space/slopes';
import type { Stage } from '../../figure/space/stage';
import { frictionBasis, sizeBasis } from '../../problem/basis';
import { rubs } from '../../problem/force';
import { moverOf } from '../../problem/states';
import { amountOf, angleAmount, companionName, forceName, plainSymbol, say, symbolName } from '../../text';
import { coneEdge } from './construction';
import { drawFace, footShift } from './face-picture';
import { drawGivens, places } from './givens';
import { drawRoller, drawRollerReaction, onRoller } from './roller';
import type { Contact } from './schema';
import { farAnchor, type Surface, surfacesOf } from './surfaces';

function drawSlip(
  stage: Stage,
  { id, reached, slip: stated }: Contact,
  slip: number,
  at: ScreenVec,
  inward: Vec,
): void {
  const { pen } = stage;
  const along = direction(slip);
  const start = add(step(at, inward, pen.px(10)), scale(along, pen.px(16)));
  const size = Math.min(pen.px(30), 0.45 * stage.reach);
  pen.arrow(start, step(start, along, size), { stroke: 'muted', width: 1.1 }, { head: 7 });
  if (stage.scene.step < 0)
    stage.givens(() =>
      pen.label(['about to slip'], spotsBeyond(step(start, along, size), start), {
        ink: 'muted',
        size: 13,
        minor: true,
        brief: ['slips'],
      }),
    );
  // A slip that was worked out is not the user's to flip.
  if (stated === undefined || reached?.sense) return;
  pen.handle({
    key: `flip ${id}`,
    name: `Flip the slip at ${plainSymbol(id)}`,
    at: step(start, along, 0.7 * size),
    force: id,
    grip: { kind: 'flip' },
  });
}

function reactionOf(stage: Stage, contact: Contact): Vec | undefined {
  const { scene, progress } = stage;
  const angle = scene.results[`${contact.id}.angle`];
  if (angle !== undefined && progress.isFound(contact)) return direction(angle);
  const sliding = contact.mu !== 0 && (contact.reached?.idle || !progress.has('aimed', contact.id));
  return sliding ? undefined : (scene.drawing?.aims.get(contact.id) ?? coneEdge(contact));
}

/** A contact as one of its bodies feels it, in pixels. `axis` is the way that its cone opens. */
interface End {
  at: ScreenVec;
  axis: number;
  reach: number;
  ink: Ink;
  sign: number;
}

/** `lean` is from the axis to the reaction. The label and the handle go on the other edge. */
function drawCone(
  { pen, scene }: Stage,
  contact: Contact,
  { at, axis, reach, ink, sign }: End,
  phi: number,
  lean: number,
): void {
  const { id, mu } = contact;
  frictionCone(pen, at, axis, phi, 0.86 * reach, ink);
  if (sign < 0 && scene.apart) return;
  const sweep = lean < 0 ? -phi : phi;
  const [middle, edge] = [direction(axis - sweep / 2), step(at, direction(axis - sweep), 0.86 * reach)];
  const spots = [
    { at: step(at, middle, 0.9 * reach), side: middle },
    ...spotsAround(edge, axis - Math.sign(sweep) * 70, 3).slice(0, 5),
  ];
  // Where a coefficient is the question, the cone's angle would give the answer away.
  const isSecret =
    !isRevealed(scene) &&
    nameOf(
      scene,
      Number(mu),
      ofForce(contact, (twin) => twin.mu),
    ).follows;
  const name = symbolName(companionName('phi', id));
  // The problem gives μ, and the angle is the first step of its solution.
  if (reach > pen.px(44) && scene.step >= 0)
    pen.label(isSecret ? [name] : say`${name} = ${angleAmount(phi, frictionBasis(contact))}`, spots, {
      ink,
      minor: true,
      size: 13.5,
    });
  if (mu === '?') return;
  // With `find` the slopes are often the thing sought, and cannot be dragged.
  const leading = scene.problem.find !== undefined;
  pen.handle({
    key: `mu ${id}`,
    name: `Friction at ${plainSymbol(id)}`,
    leading,
    at: edge,
    along: coneEdges(at, axis, phi, 0.86 * reach),
    force: id,
    grip: { kind: 'cone', pivot: at, axis: direction(axis) },
  });
}

/** The slip that is given, or else the one that the steps have found. */
function slipShown({ progress }: Stage, contact: Contact): number | undefined {
  if (progress.withholds('motion')) return undefined;
  const { sense } = progress.limitsOf(contact);
  if (sense) return contact.normal + 90 * sense;
  return contact.reached?.sense ? undefined : contact.slip;
}

/** −1 if it is the body named in `by` that moves. A slip that is given stays on the body that it is given for. */
function movingSide({ scene: { problem, motion }, progress }: Stage, contact: Contact): number {
  if (!progress.limitsOf(contact).sense) return 1;
  const states = motion ?? new Map(problem.forces.map(({ id, reached = {} }) => [id, reached]));
  return moverOf(problem, states, contact) === contact.on ? 1 : -1;
}

function drawIdle({ pen, progress }: Stage, contact: Contact, at: ScreenVec, outward: number): void {
  const ink = progress.inkOf(contact.id);
  pen.circle(at, pen.px(3.5), { stroke: ink, width: 1.3, fill: 'paper' });
  pen.label(
    say`${forceName(contact.id)} = ${amountOf('0', sizeBasis(contact))}`,
    spotsAround(at, outward, pen.px(12)),
    { ink },
  );
}

function drawEnd(stage: Stage, contact: Contact, figure: BodyFigure, sign: 1 | -1): void {
  const [{ pen, scene, progress }, { id, by }, slip] = [stage, contact, slipShown(stage, contact)];
  const seat = figure.anchors.get(id) ?? figure.centre;
  const anchor = add(seat, footShift(stage, contact));
  drawFace(stage, contact, (shift) => stage.at(figure.body.id, add(seat, shift)), sign);
  const [ink, reaction] = [progress.arrowInk(contact), reactionOf(stage, contact)];
  const far = contact.twoSided && reaction !== undefined && dot(reaction, direction(contact.normal)) < 0;
  const normal = contact.normal + (far ? 180 : 0) + (sign < 0 ? 180 : 0);
  const at = stage.at(
    figure.body.id,
    far && by === undefined ? farAnchor(figure, anchor, direction(contact.normal)) : anchor,
  );
  // Between two bodies that touch there is no room outside, so the arrow runs on into the one it acts on.
  const inward = by !== undefined && !stage.isCut(contact);
  const reach = inward
    ? Math.max(0.6 * stage.reach, Math.min(stage.reach, stage.pixels(0.5 * stage.layout.unit)))
    : stage.reach;
  const isFreed = stage.freed.includes(figure.body.id) && stage.actsOnFreed(contact);
  const axis = inward ? normal : normal + 180;
  if (progress.isIdle(contact) && !rubs(contact)) {
    // Until it is found to be idle it has an arrow, which needs its room.
    pen.include(step(at, direction(axis), reach + (onRoller(scene.problem, contact) ? pen.px(24) : 0)));
    drawIdle(stage, contact, at, axis);
    return;
  }
  if (reaction && onRoller(scene.problem, contact)) {
    drawRollerReaction(stage, contact, figure, reaction);
    return;
  }
  const felt = reaction && scale(reaction, sign);
  const pulls = felt !== undefined && dot(felt, direction(normal)) < 0;
  const outer = step(
    at,
    felt ? scale(felt, inward === pulls ? -1 : 1) : direction(axis),
    felt ? reach : (isFreed ? 0.62 : 0.3) * reach,
  );
  const mu = contact.mu !== '?' ? contact.mu : !contact.rolls && progress.isFound(contact) && scene.results[`${id}.mu`];
  const [fresh, isStated] = [progress.isNew('aimed', id), contact.slip !== undefined && !contact.reached?.sense];
  if (mu && !progress.withholds('cones')) {
    const lean = felt && !pulls ? turnBetween(axis, angleOf(sub(outer, at))) : 1;
    pen.within(
      { hidden: isStated && !felt, drawn: fresh && (isStated || contact.mu === '?') ? [0, 0.6] : undefined },
      () => drawCone(stage, contact, { at, axis, reach, ink, sign }, frictionAngle(mu), lean),
    );
  }
  if (slip !== undefined && (contact.mu !== 0 || scene.showsMotion)) {
    const side = movingSide(stage, contact);
    const [facing, turn] = isFreed ? [sign, sign < 0 ? 180 : 0] : [side, side < 0 ? 180 : 0];
    if (sign === (scene.apart ? side : 1) || (isFreed && !scene.apart))
      drawSlip(stage, contact, slip + turn, at, direction(normal + (sign === facing ? 0 : 180)));
  }
  pen.include(step(at, direction(axis), reach));
  const [from, to] = inward === pulls ? [outer, at] : [at, outer];
  if (felt)
    pen.within({ drawn: fresh ? [0.5, 1] : undefined }, () =>
      forceArrow(pen, from, to, progress.arrowKind(contact), ink),
    );
  else pen.circle(at, pen.px(3), { fill: ink });
  // Once its cone is drawn, that shows where it may lie.
  if (!felt && isFreed && mu && !isStated) forceArrow(pen, outer, at, 'unknown', ink);
  else if (!felt && isFreed) {
    const against = slip === undefined ? [normal + 90, normal - 90] : [slip + (sign > 0 ? 180 : 0)];
    unknownParts(pen, step(at, direction(axis), pen.px(5)), [normal, ...against].map(direction), pen.px(2), reach, ink);
  }
  const other = mu && progress.isFinished ? scene.otherLimit?.results[`${id}.angle`] : undefined;
  if (other !== undefined && dot(direction(other), direction(normal)) * sign > 0) {
    const end = step(at, scale(direction(other), sign), inward ? reach : -reach);
    forceArrow(pen, inward ? at : end, inward ? end : lerp(at, end, 0.12), 'other', ink);
  }
  pen.label([forceName(id)], spotsBeyond(outer, at), { ink });
  if (by !== undefined && sign > 0 && !contact.face && ![contact.on, by].some((body) => isWedge(stage, body)))
    slopeHandle(
      stage,
      contact,
      step(at, leftOf(direction(normal)), 0.7 * reach),
      at,
      `Slope at ${plainSymbol(id)}`,
      false,
    );
}

function isWedge({ layout }: Stage, id: string): boolean {
  const form = layout.figures.get(id)?.form;
  return form?.kind === 'polygon' && form.wedge !== undefined;
}

function drawSurface(stage: Stage, { contact, anchor, outward, ends, opposite, roller }: Surface): void {
  const { pen, layout } = stage;
  const [first, second] = [pen.at(ends[0]), pen.at(ends[1])];
  hatchedSurface(pen, first, second, outward);
  if (roller)
    pen.circle(pen.at(step(anchor, outward, -roller)), stage.pixels(roller), {
      stroke: 'ink',
      width: 1.2,
      fill: 'steel',
    });
  const form = layout.figures.get(contact.on)?.form;
  if (
    opposite ||
    (form?.kind === 'polygon' &&
      form.wedge &&
      Math.abs(dot(outward, sub(form.wedge.slope[1], form.wedge.slope[0]))) < 1e-6 * layout.unit)
  )
    return;
  const [low, high] = first.y <= second.y ? [first, second] : [second, first];
  const sloped = angleFromAxis(sub(high, low)) !== undefined;
  if (sloped) {
    const from = high.x > low.x ? 0 : 180;
    const sweep = turnBetween(from, angleOf(sub(high, low)));
    const text = namedAngle(stage, contact, sweep);
    angleArc(pen, { at: low, from, sweep, radius: 0.85 * stage.reach, ink: 'ink', text, reference: true, major: true });
  }
  if (!contact.face) slopeHandle(stage, contact, high, pen.at(anchor), `Slope at ${plainSymbol(contact.id)}`, sloped);
}

export const contactPicture: ForcePicture<Contact> = {
  fixture: (stage, contact) => {
    const held = onRoller(stage.scene.problem, contact);
    if (held) stage.pen.within({ part: { kind: 'force', id: contact.id } }, () => drawRoller(stage, contact, held));
    for (const surface of surfacesOf(stage.scene.problem).filter((each) => each.contact === contact))
      stage.pen.within({ part: { kind: 'force', id: contact.id } }, () => drawSurface(stage, surface));
  },
  draw: (stage, contact) => {
    for (const { figure, sign } of stage.ends(contact)) drawEnd(stage, contact, figure, sign);
    const figure = stage.layout.figures.get(contact.on);
    if (figure)
      drawGivens(
        stage,
        contact,
        contact.face ? stage.at(contact.on, midpoint(...contact.face)) : stage.anchor(contact, figure),
      );
  },
  places,
  swung: (contact, pivot, along) => {
    const { mu, normal, face, ground } = contact;
    if (mu === 0) return face || ground !== undefined ? undefined : { kind: 'turn', field: 'normal', pivot };
    const axis = direction(dot(direction(normal), along) < 0 ? normal + 180 : normal);
    return mu !== '?' && rubs(contact) ? { kind: 'cone', pivot, axis, side: Math.sign(cross(axis, along)) } : undefined;
  },
  obstructs: ({ id, on, normal, twoSided }, figure, towards) => {
    const facing = figure.anchors.has(id) ? dot(direction(normal), towards) * (on === figure.body.id ? -1 : 1) : 0;
    return twoSided ? Math.abs(facing) : facing;
  },
};
