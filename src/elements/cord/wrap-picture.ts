import { direction, distance, leftOf, type ScreenVec, step } from '../../../geometry/vec';
import { arcPoints } from '../../figure/arcs';
import {
  arcAbout,
  hatchedSurface,
  markPoint,
  REFERENCE_LINE,
  spotOn,
  spotsAround,
  turnArrow,
} from '../../figure/drafting';
import { radiusMark } from '../../figure/givens/radius';
import { listAlike, listShared } from '../../figure/givens/shared';
import { keyLabel } from '../../figure/givens/wording';
import type { Spot } from '../../figure/labels';
import type { Ink } from '../../figure/palette';
import type { LabelText } from '../../figure/picture';
import type { ForcePicture } from '../../figure/space/element';
import { drawPeg } from '../../figure/space/pegs';
import type { Stage } from '../../figure/space/stage';
import { type CordWrap, NO_BODY } from '../../problem/cord';
import type { Kind } from '../../problem/units';
import { present } from '../../text';
import { wrapHandles } from './handles';

export const CORD = { stroke: 'muted', width: 2 } as const;
/** More turns than this are not drawn, only told. */
const MOST_COILS = 3;
/** What this many wraps have in common is stated once. */
const ALIKE = 3;

/** A wrap on the page. The rope meets the wheel at the angle `from`, and turns by `sweep`, less its whole turns. */
interface Turn {
  centre: ScreenVec;
  radius: number;
  from: number;
  sweep: number;
}

export function turnOf(stage: Stage, { wrap }: CordWrap): Turn {
  const { heading } = present(wrap.cord.lays.at(wrap.index - 1), 'a strand');
  return {
    centre: stage.at(wrap.body ?? NO_BODY, wrap.centre),
    radius: stage.pixels(wrap.radius),
    from: heading - 90 * wrap.side,
    sweep: wrap.side * (wrap.angle - 360 * wrap.turns),
  };
}

/** A smooth wheel is drawn as a pulley, on a hanger that points away from its load. */
function drawFixedWheel({ pen, scene }: Stage, { friction }: CordWrap, { centre, from, sweep, ...turn }: Turn): void {
  const [radius, outwards] = [Math.max(turn.radius, pen.px(4)), direction(from + sweep / 2)];
  if (friction) {
    drawPeg(pen, centre, radius);
    return;
  }
  pen.circle(centre, radius, { stroke: 'ink', width: 1.4, fill: 'steel' });
  if (!scene.apart) {
    const [top, across] = [step(centre, outwards, radius + pen.px(16)), leftOf(outwards)];
    pen.line(centre, top, { stroke: 'ink', width: 1.6 });
    hatchedSurface(pen, step(top, across, pen.px(-15)), step(top, across, pen.px(15)), outwards);
  }
  markPoint(pen, centre);
}

function beneath(stage: Stage, force: CordWrap): void {
  const [{ pen, layout }, turn, { body }] = [stage, turnOf(stage, force), force.wrap];
  const figure = layout.figures.get(body ?? NO_BODY);
  if (!figure) drawFixedWheel(stage, force, turn);
  else if (figure.form.kind === 'polygon')
    pen.line(turn.centre, stage.at(figure.body.id, figure.centre), { stroke: 'ink', width: 3 });
  else if (figure.form.kind === 'bars')
    pen.circle(turn.centre, turn.radius, { stroke: 'ink', width: 1.4, fill: 'steel' });
}

/** A wheel that is not the whole of its body. */
function drawOwnWheel(stage: Stage, { wrap }: CordWrap, { centre, radius }: Turn): void {
  const [{ pen }, figure] = [stage, stage.layout.figures.get(wrap.body ?? NO_BODY)];
  if (!figure || figure.form.kind === 'knot') return;
  const { form, body } = figure;
  const isWhole =
    form.kind === 'disc' &&
    Math.abs(form.radius - wrap.radius) + distance(figure.centre, wrap.centre) < 1e-6 * form.radius;
  if (!isWhole && form.kind !== 'bars')
    pen.circle(centre, radius, { stroke: 'ink', width: 1.2, fill: form.kind === 'polygon' ? 'steel' : undefined });
  if (!body.rigid || form.kind !== 'disc') markPoint(pen, centre);
}

function upon(stage: Stage, force: CordWrap): void {
  const [{ pen }, turn, { turns, side }] = [stage, turnOf(stage, force), force.wrap];
  const { centre, radius, from, sweep } = turn;
  drawOwnWheel(stage, force, turn);
  const coils = Math.min(turns, MOST_COILS);
  // Whole turns bulge out, so that each can be seen, and come back to meet the strand that leaves.
  const points = arcPoints(centre, 1, from, sweep + side * 360 * coils).map((point, i, { length }) => {
    const share = i / Math.max(1, length - 1);
    const bulge = coils ? pen.px(4) * (coils + 0.5) * Math.min(share / 0.9, (1 - share) / 0.1) : 0;
    return step(centre, { x: point.x - centre.x, y: point.y - centre.y }, radius + bulge);
  });
  if (radius > 0) pen.path(points, CORD);
}

const wrapsOf = ({ scene }: Stage): CordWrap[] =>
  scene.problem.forces.filter((force): force is CordWrap => !!force.wrap);

function drawGivens(stage: Stage, force: CordWrap, spots: Spot[], byArc: Spot[], ink: Ink): void {
  const [{ pen, scene }, { id, wrap }, wraps] = [stage, force, wrapsOf(stage)];
  const labelOf = (
    each: CordWrap,
    kind: Kind,
    key: string | undefined,
    read: (twin: CordWrap) => unknown,
    symbol: string,
  ) => keyLabel(scene, each, { kind, key }, read, symbol);
  const angleOf = (each: CordWrap, symbol = 'beta') =>
    labelOf(each, 'angle', undefined, (twin) => twin.wrap.angle, symbol);
  if (
    !(
      wraps.length >= ALIKE &&
      listAlike(
        stage,
        force,
        wraps.filter(({ friction }) => friction),
        angleOf,
        'wrap',
      )
    )
  )
    pen.note(angleOf(force, wraps.length === 1 ? 'beta' : id), [...byArc, ...spots], ink);
  if (!listShared(stage, force, ALIKE, 'wrap'))
    pen.note(
      labelOf(force, 'number', 'mu', (twin) => twin.friction?.mu, 'mu'),
      spots,
      ink,
    );
  if (wrap.groove < 180)
    pen.note(
      labelOf(force, 'angle', 'groove', (twin) => twin.wrap.groove, 'groove'),
      spots,
      ink,
    );
}

/** A rigid disc states its own. */
function drawRadius(stage: Stage, force: CordWrap, { centre, radius, from, sweep }: Turn): void {
  const [{ scene, layout }, { wrap }] = [stage, force];
  const figure = layout.figures.get(wrap.body ?? NO_BODY);
  const isBody = figure?.body.rigid && figure.form.kind === 'disc' && figure.form.radius === wrap.radius;
  if (isBody || radius === 0) return;
  const labelOf = (each: CordWrap): LabelText =>
    keyLabel(scene, each, { kind: 'length', key: 'radius' }, (twin) => twin.wrap.radius, 'r');
  const wraps = wrapsOf(stage);
  if (!(wraps.length >= ALIKE && listAlike(stage, force, wraps, labelOf, 'wheel')))
    radiusMark(stage.pen, centre, radius, from + sweep / 2 + 180, labelOf(force));
}

/** What a rough wrap's friction depends on, and once it is known to slip, which way. */
function draw(stage: Stage, force: CordWrap): void {
  const [{ pen, progress }, { wrap, friction }, turn] = [stage, force, turnOf(stage, force)];
  stage.givens(() => drawRadius(stage, force, turn));
  wrapHandles(stage, force);
  if (!friction) return;
  const { centre, radius, from, sweep } = turn;
  const [ink, middle] = [progress.inkOf(force.id), from + sweep / 2];
  const clear = Math.max(radius, pen.px(4)) + pen.px(4 * Math.min(wrap.turns, MOST_COILS));
  if (radius > pen.px(14)) {
    for (const angle of [from, from + sweep])
      pen.line(centre, step(centre, direction(angle), radius), { ...REFERENCE_LINE, stroke: ink });
    pen.path(arcPoints(centre, Math.min(0.55 * radius, pen.px(30)), from, sweep), { stroke: ink, width: 1.2 });
  }
  const sense = force.reached ? progress.limitsOf(force).sense : friction.sense || progress.limitsOf(force).sense;
  const gaps = friction.sense && wrap.body === undefined ? [16, 36] : [3, 22, 42];
  const outside = gaps.flatMap((gap) => spotsAround(centre, middle, clear + pen.px(gap)).slice(0, 5));
  const byArc = radius > pen.px(85) ? [0, 40, -40].map((turn) => spotOn(centre, pen.px(30), middle + turn)) : [];
  stage.givens(() => drawGivens(stage, force, outside, byArc, ink));
  if (!sense || !friction.mu || progress.withholds('motion')) return;
  const span = Math.min(100, (pen.px(46) / (clear + pen.px(11))) * (180 / Math.PI));
  // On a wheel that may turn, an arrow would be taken for the wheel's own motion.
  if (wrap.body === undefined) turnArrow(pen, arcAbout(centre, clear + pen.px(11), middle, sense * wrap.side * span));
  if (progress.withholds('cones')) return;
  const tight = sense > 0 ? from + sweep : from;
  const along = direction(tight + 90 * wrap.side * sense);
  const spots = [14, 30, 0, 46].map((run) => spotOn(step(centre, along, pen.px(run)), clear + pen.px(2), tight));
  pen.label(['tight'], spots, { ink, size: 14, minor: wrapsOf(stage).length > ALIKE });
}

export const wrapPicture: ForcePicture<CordWrap> = { beneath, upon, draw };
