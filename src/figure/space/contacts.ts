import { crossingSine } from '../../../geometry/line';
import {
  add,
  angleOf,
  direction,
  distance,
  dot,
  leftOf,
  lerp,
  rightOf,
  scale,
  step,
  sub,
  turnBetween,
  unit,
  type Vec,
} from '../../../geometry/vec';
import { coneEdge, frictionAngle } from '../../construction/draft/friction';
import type { Contact, Ground } from '../../problem/model';
import { formatAngle } from '../../text/number';
import { forceName, type Phrase, say, symbolName } from '../../text/phrase';
import { companionName, plainSymbol } from '../../text/symbol';
import {
  angleArc,
  angleFromAxis,
  forceArrow,
  frictionCone,
  hatchedSurface,
  spotsAlong,
  spotsAround,
} from '../drafting';
import type { BodyFigure } from './figures';
import { farAnchor, type Surface } from './ground';
import type { Stage } from './stage';

export function namedAngle({ scene }: Stage, force: string, degrees: number): Phrase {
  const name = scene.angleName?.(force, degrees);
  return name === undefined ? [formatAngle(degrees)] : say`${symbolName(name)} = ${formatAngle(degrees)}`;
}

function slopeHandle(stage: Stage, contact: Contact, at: Vec, pivot: Vec, name: string, leading: boolean): void {
  stage.pen.handle({
    key: `normal ${contact.id}`,
    name,
    at,
    force: contact.id,
    leading,
    grip: { kind: 'turn', field: 'normal', pivot },
  });
}

/** The angle between a wedge's faces, with the handle that opens it. */
export function drawWedgeAngle(stage: Stage, { form, body, anchors }: BodyFigure): void {
  if (form.kind !== 'polygon' || !form.wedge) return;
  const { slope, base } = form.wedge;
  const [tip, top] = [stage.at(body.id, slope[0]), stage.at(body.id, slope[1])];
  const from = angleOf(sub(base[1], base[0]));
  const sweep = turnBetween(from, angleOf(sub(top, tip)));
  const contact = stage.scene.problem.forces.find(
    (force): force is Contact =>
      force.type === 'contact' &&
      anchors.has(force.id) &&
      Math.abs(dot(direction(force.normal), direction(from + sweep))) < 1e-6,
  );
  const radius = (Math.abs(sweep) < 14 ? 0.84 : 0.22) * distance(tip, top);
  angleArc(stage.pen, {
    at: tip,
    from,
    sweep,
    radius,
    ink: 'ink',
    text: namedAngle(stage, contact?.id ?? '', Math.abs(sweep)),
    major: true,
  });
  if (contact) slopeHandle(stage, contact, top, tip, `Angle of ${body.id}`, true);
}

export function drawGround({ pen, layout }: Stage, { id, from, to }: Ground): void {
  pen.within({ part: { kind: 'ground', id } }, () =>
    hatchedSurface(pen, pen.at(from), pen.at(to), rightOf(unit(sub(to, from)))),
  );
  const [low, high] = from.y <= to.y ? [from, to] : [to, from];
  const level = high.x > low.x ? 0 : 180;
  const sweep = turnBetween(level, angleOf(sub(high, low)));
  const onWedge = [...layout.figures.values()].some(
    ({ form }) => form.kind === 'polygon' && form.wedge && crossingSine(sub(...form.wedge.slope), sub(to, from)) < 1e-6,
  );
  if (angleFromAxis(sub(to, from)) && !onWedge)
    angleArc(pen, {
      at: pen.at(low),
      from: level,
      sweep,
      radius: pen.px(56),
      ink: 'ink',
      reference: true,
      major: true,
    });
}

export function drawSurface(stage: Stage, { contact, anchor, outward, ends, opposite, roller }: Surface): void {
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
    const text = namedAngle(stage, contact.id, Math.abs(sweep));
    angleArc(pen, { at: low, from, sweep, radius: 0.85 * stage.reach, ink: 'ink', text, reference: true, major: true });
  }
  slopeHandle(stage, contact, high, pen.at(anchor), `Slope at ${plainSymbol(contact.id)}`, sloped);
}

function drawSlip(stage: Stage, id: string, slip: number, at: Vec, inward: Vec): void {
  const { pen } = stage;
  const along = direction(slip);
  const start = add(step(at, inward, pen.px(10)), scale(along, pen.px(16)));
  const size = Math.min(pen.px(30), 0.45 * stage.reach);
  pen.arrow(start, step(start, along, size), { stroke: 'muted', width: 1.1 }, { head: 7 });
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
  const sliding = contact.mu !== 0 && !progress.has('aimed', contact.id);
  return sliding ? undefined : (scene.drawing?.aims.get(contact.id) ?? coneEdge(contact));
}

function drawEnd(stage: Stage, contact: Contact, figure: BodyFigure, sign: 1 | -1): void {
  const { pen, scene, progress } = stage;
  const anchor = figure.anchors.get(contact.id) ?? figure.centre;
  const kind = progress.arrowKind(contact);
  const ink = kind === 'wrong' ? 'alarm' : progress.inkOf(contact.id);
  const reaction = reactionOf(stage, contact);
  const far = contact.twoSided && reaction !== undefined && dot(reaction, direction(contact.normal)) < 0;
  const normal = contact.normal + (far ? 180 : 0) + (sign < 0 ? 180 : 0);
  const at = stage.at(
    figure.body.id,
    far && contact.by === undefined ? farAnchor(figure, anchor, direction(contact.normal)) : anchor,
  );
  // Between two bodies that touch there is no room outside, so the arrow runs on into the one it acts on.
  const inward = contact.by !== undefined && !scene.apart;
  const reach = inward
    ? Math.max(0.6 * stage.reach, Math.min(stage.reach, stage.pixels(0.5 * stage.layout.unit)))
    : stage.reach;
  const axis = inward ? normal : normal + 180;
  const felt = reaction && scale(reaction, sign);
  const pulls = felt !== undefined && dot(felt, direction(normal)) < 0;
  const outer = step(at, felt ? scale(felt, inward === pulls ? -1 : 1) : direction(axis), felt ? reach : 0.3 * reach);
  const mu =
    contact.mu === '?' ? (progress.isFound(contact) ? (scene.results[`${contact.id}.mu`] ?? 0) : 0) : contact.mu;
  const phi = frictionAngle(mu);
  const fresh = progress.isNew('aimed', contact.id);

  if (mu > 0) {
    pen.within({ hidden: contact.slip !== undefined && !felt, drawn: fresh ? [0, 0.6] : undefined }, () => {
      frictionCone(pen, at, axis, phi, 0.86 * reach, ink);
      const lean = felt && !pulls ? turnBetween(axis, angleOf(sub(outer, at))) : phi;
      const sweep = lean < 0 ? -phi : phi;
      const text = say`${symbolName(companionName('phi', contact.id))}`;
      if (sign > 0 && reach > pen.px(44)) {
        const middle = direction(axis - sweep / 2);
        const spots = [0.9, 0.68].map((share) => ({
          at: step(at, middle, share * reach),
          side: share > 0.8 ? middle : undefined,
        }));
        pen.label(
          say`${text} = ${formatAngle(phi)}`,
          [
            spots[0] ?? { at },
            ...spotsAround(step(at, direction(axis - sweep), 0.86 * reach), axis - Math.sign(sweep) * 70, 3).slice(
              0,
              5,
            ),
          ],
          { ink, minor: true, size: 13.5 },
        );
      }
      if (sign > 0 && contact.mu !== '?') {
        const grip = { kind: 'cone', pivot: at, axis: direction(axis) } as const;
        pen.handle({
          key: `mu ${contact.id}`,
          name: `Friction at ${plainSymbol(contact.id)}`,
          // The slopes are then often the thing sought, and cannot be dragged.
          leading: stage.scene.problem.find !== undefined,
          at: step(at, direction(axis - sweep), 0.86 * reach),
          force: contact.id,
          grip,
        });
      }
    });
  }
  if (contact.slip !== undefined && (contact.mu !== 0 || scene.showsMotion) && sign > 0)
    drawSlip(stage, contact.id, contact.slip, at, direction(normal));
  pen.include(step(at, direction(axis), reach));
  if (felt) {
    const [from, to] = inward === pulls ? [outer, at] : [at, outer];
    pen.within({ drawn: fresh ? [0.5, 1] : undefined }, () => forceArrow(pen, from, to, kind, ink));
  } else {
    pen.circle(at, pen.px(3), { fill: ink });
  }
  const otherAngle = scene.limits?.other.solutions[0]?.drawing?.results[`${contact.id}.angle`];
  if (
    otherAngle !== undefined &&
    mu > 0 &&
    progress.isFinished &&
    dot(direction(otherAngle), direction(normal)) * sign > 0
  ) {
    const end = step(at, scale(direction(otherAngle), sign), inward ? reach : -reach);
    forceArrow(pen, inward ? at : end, inward ? end : lerp(at, end, 0.12), 'other', ink);
  }
  pen.label(
    [forceName(contact.id)],
    [...spotsAround(outer, angleOf(sub(outer, at))).slice(0, 5), ...spotsAlong(outer, at)],
    { ink },
  );
  if (contact.by !== undefined && sign > 0 && ![contact.on, contact.by].some((id) => isWedge(stage, id))) {
    slopeHandle(
      stage,
      contact,
      step(at, leftOf(direction(normal)), 0.7 * reach),
      at,
      `Slope at ${plainSymbol(contact.id)}`,
      false,
    );
  }
}

function isWedge({ layout }: Stage, id: string): boolean {
  const form = layout.figures.get(id)?.form;
  return form?.kind === 'polygon' && form.wedge !== undefined;
}

export function drawContact(stage: Stage, contact: Contact): void {
  for (const { figure, sign } of stage.ends(contact)) drawEnd(stage, contact, figure, sign);
}
