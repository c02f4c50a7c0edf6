import {
  angleOf,
  direction,
  distance,
  dot,
  leftOf,
  lerp,
  negate,
  type ScreenVec,
  step,
  sub,
  type Vec,
} from '../../../geometry/vec';
import { angleArc, forceArrow, hatchedSurface, markPoint, spotsAlong, spotsBeyond } from '../../figure/drafting';
import { keyLabel, nameOf, ofForce, stating } from '../../figure/givens/wording';
import type { ForcePicture, Landmark } from '../../figure/space/element';
import { angleAsWritten, namedAngle } from '../../figure/space/slopes';
import { GHOST, type Stage } from '../../figure/space/stage';
import { type CordStrand, NO_BODY } from '../../problem/cord';
import { hasSurface } from '../../problem/force';
import type { Problem } from '../../problem/model';
import { forceName, type Phrase, say, slantOf } from '../../text';
import { endHandles } from './handles';
import { type RopeEnd, ropeEnds } from './rope';
import { ruled } from './tangents';
import { CORD } from './wrap-picture';

/** An end of a strand, on the page. */
type End = RopeEnd & { point: ScreenVec };

export const endsOn = (stage: Stage, force: CordStrand): [End, End] =>
  ropeEnds(stage.scene.problem, stage.layout, force).map((end) => ({
    ...end,
    point: stage.at(end.stop.body ?? NO_BODY, end.at),
  })) as [End, End];

function fixture(stage: Stage, force: CordStrand): void {
  const { pen } = stage;
  for (const { point, inwards, held } of endsOn(stage, force)) {
    const across = leftOf(inwards);
    if (held === 'ground')
      hatchedSurface(pen, step(point, across, pen.px(-17)), step(point, across, pen.px(17)), negate(inwards));
  }
}

/** A strand that carries nothing hangs in a wave. */
function waveBetween({ pen }: Stage, from: ScreenVec, to: ScreenVec, across: Vec): ScreenVec[] {
  const waves = Math.max(1, Math.round(distance(from, to) / pen.px(60)));
  return Array.from({ length: 16 * waves + 1 }, (_, i) =>
    step(lerp(from, to, i / (16 * waves)), across, pen.px(4) * Math.sin((i * Math.PI) / 8)),
  );
}

/** The piece of rope that stays with an end once the strand is cut. */
const stubOf = (stage: Stage, [first, second]: [End, End]): number =>
  Math.min(stage.pen.px(16), 0.12 * distance(first.point, second.point));

function upon(stage: Stage, force: CordStrand): void {
  const [{ pen, scene, progress }, ends] = [stage, endsOn(stage, force)];
  const [from, to] = ends;
  if (scene.apart) {
    for (const { point, inwards, held } of ends)
      if (held === 'wheel' || held === 'body') pen.line(point, step(point, inwards, stubOf(stage, ends)), CORD);
  } else if (stage.actsOnFreed(force)) pen.within({ fade: GHOST }, () => pen.line(from.point, to.point, CORD));
  else if (progress.isIdle(force)) pen.path(waveBetween(stage, from.point, to.point, leftOf(from.inwards)), CORD);
  else pen.line(from.point, to.point, CORD);
  for (const { point, held, stop } of ends)
    if (held === 'body' && stage.layout.figures.get(stop.body ?? '')?.form.kind !== 'knot')
      markPoint(pen, point, CORD.stroke);
}

function labelOf(stage: Stage, force: CordStrand): Phrase {
  if (stage.progress.isIdle(force)) return say`${forceName(force.id)} = 0, slack`;
  return stage.labelOf(force, force.cord === force.id && !force.reached ? force.magnitude : '?');
}

/** An angle that the file states is marked at its end, unless the strand just follows a surface. */
function markAngle(stage: Stage, force: CordStrand, { stop, point, inwards, held }: End, length: number): void {
  const { pen, scene, progress } = stage;
  const isStated = stop.angle !== undefined || (!stop.wheel && !isDimensioned(scene.problem, force));
  const fromAxis = isStated ? slantOf(angleOf(held === 'body' ? inwards : negate(inwards)), true) : undefined;
  const isAlongSurface = scene.problem.forces.some(
    (other) => hasSurface(other) && other.on === stop.body && Math.abs(dot(direction(other.normal), inwards)) < 1e-9,
  );
  if (!fromAxis || isAlongSurface) return;
  const at = held === 'body' ? point : step(point, inwards, held === 'hand' ? 0 : length);
  const written = angleAsWritten(stage, force, held === 'body' ? inwards : negate(inwards));
  const [shown, text] = [written ?? fromAxis, written?.text ?? namedAngle(stage, force, fromAxis.sweep)];
  angleArc(pen, {
    at,
    ...shown,
    radius: 0.55 * stage.reach,
    ink: progress.inkOf(force.id),
    reference: true,
    major: true,
    text,
  });
}

/** The ends whose pull is drawn: every cut once the bodies are freed, and else the one that tells most. */
function pullingEnds({ scene, freed }: Stage, force: CordStrand, ends: End[]): End[] {
  const onBodies = ends.filter(({ stop }) => stop.body !== undefined);
  if (scene.apart) return ends.filter(({ held }) => held === 'wheel' || held === 'body');
  const cut = onBodies.filter(({ stop }) => freed.includes(stop.body ?? ''));
  if (cut.length) return cut;
  const hands = ends.filter(({ held }) => held === 'hand');
  const tied = onBodies.filter(({ held }) => held === 'body');
  if (hands.length || tied.length) return hands.length ? hands : tied.slice(0, 1);
  return force.on === NO_BODY ? [] : onBodies.filter(({ stop }) => stop.body === force.on).slice(0, 1);
}

/** Where a stop's place is sought and the cord keeps its length, that length is a given. */
function listLength({ scene, listed }: Stage, force: CordStrand): void {
  const [{ cord }, read] = [force.strand, (twin: CordStrand): number => ruled(twin.strand.cord).length];
  if (!force.results.length || scene.problem.find || !scene.naming?.sought) return;
  const turns = nameOf(
    scene,
    90,
    ofForce(force, ({ angle }) => angle),
  ).follows;
  const label = keyLabel(scene, force, { kind: 'length' }, (twin) => Number(read(twin).toPrecision(10)));
  if (turns && label.states && !label.states.asked)
    listed.push(stating(say`length of ${cord.name}: ${label}`, label.states));
}

function draw(stage: Stage, force: CordStrand): void {
  const [{ pen, scene, progress, layout }, ends] = [stage, endsOn(stage, force)];
  const [[from, to], ink, label] = [ends, progress.arrowInk(force), labelOf(stage, force)];
  const length = distance(from.point, to.point);
  const reach = Math.min(stage.reach, Math.max(pen.px(22), (scene.apart ? 0.34 : 0.6) * length));
  const wheel = ends.find(({ stop }) => stop.wheel)?.stop;
  const inner = stage.at(wheel?.body ?? NO_BODY, wheel?.at ?? layout.figures.get(force.on)?.centre ?? from.at);
  const outward = sub(lerp(from.point, to.point, 0.5), inner);
  // Where one tension runs through many strands, only the first and the one in the hand need a label.
  const minor = force.cord !== force.id && ends.every(({ held }) => held === 'wheel');
  const pulling = progress.isIdle(force) ? [] : pullingEnds(stage, force, ends);
  const isPush = progress.isFound(force) && Number(scene.results[force.id]) < 0;
  for (const { point, inwards, held } of pulling) {
    const near = step(point, inwards, scene.apart ? stubOf(stage, ends) : 0);
    const outer = held === 'hand' ? step(point, inwards, -stage.reach) : step(near, inwards, reach);
    forceArrow(pen, isPush ? outer : near, isPush ? near : outer, progress.arrowKind(force), ink);
    const beside = spotsAlong(step(near, inwards, 0.4 * reach), outer, outward);
    pen.label(label, held === 'hand' ? spotsBeyond(outer, near, outward) : beside, { ink, minor });
  }
  listLength(stage, force);
  if (force.ceiling && force.strand.index === 0)
    stage.givens(() =>
      pen.note(
        keyLabel(scene, force, { kind: 'force', key: 'maxTension' }, (twin) => twin.ceiling, 'T_max'),
        spotsAlong(from.point, to.point, outward),
      ),
    );
  if (pulling.length === 0) pen.label(label, spotsAlong(from.point, to.point, outward), { ink, minor });
  const marked =
    ends.find(({ stop }) => stop.angle !== undefined) ??
    ends.find(({ held }) => held === 'body') ??
    ends.find(({ stop }) => !stop.wheel);
  if (marked && !scene.apart) markAngle(stage, force, marked, length);
  endHandles(stage, force);
}

/** Whether a strand's direction is told by the places of its stops, and not by an angle. */
function isDimensioned({ find }: Problem, { strand: { stops, lay } }: CordStrand): boolean {
  if (!stops.every(({ at }) => at)) return false;
  const isRound = Math.abs(10 * lay.heading - Math.round(10 * lay.heading)) < 1e-5;
  return find !== undefined || !isRound || (lay.heading % 90 !== 0 && stops.every(({ wheel }) => wheel));
}

function places(force: CordStrand, problem: Problem): Landmark[] {
  const isRigid = (id?: string): boolean => problem.bodies.some((body) => body.id === id && body.rigid);
  return force.strand.stops.flatMap(({ body }, end): Landmark[] =>
    isRigid(body) || isDimensioned(problem, force)
      ? [{ bodies: body === undefined ? [] : [body], read: ({ strand }) => strand?.stops[end]?.at }]
      : [],
  );
}

export const strandPicture: ForcePicture<CordStrand> = {
  fixture,
  upon,
  draw,
  places,
  obstructs: ({ on, angle }, { body }, towards) =>
    Number(dot(direction(angle), towards) * (on === body.id ? 1 : -1) > 0.85),
};
