import { edgesOf } from '../../geometry/polygon';
import type { ScreenVec, SpaceVec, Vec } from '../../geometry/vec';
import {
  angleOf,
  direction,
  distance,
  dot,
  length,
  lerp,
  ORIGIN,
  RADIANS,
  rotate,
  step,
  sub,
  unit,
} from '../../geometry/vec';
import { ropeEnds } from '../elements/cord/rope';
import { arcPoints } from '../figure/arcs';
import type { View } from '../figure/camera';
import { Pen } from '../figure/pen';
import type { Picture, Shape } from '../figure/picture';
import type { Scene } from '../figure/scene';
import { drawBody } from '../figure/space/bodies';
import { backToFront, outermostPoints } from '../figure/space/figures';
import { Stage } from '../figure/space/stage';
import { type CordStrand, isStrand, NO_BODY } from '../problem/cord';
import { type Impending, velocityAt } from './impending';

/** The most that anything moves: in pixels, and in radians for a wheel and for any other body. */
const [TRAVEL, WHEEL_TURN, TILT] = [46, 0.8, 0.15];
const [LEAST_TRAVEL, EDGE, BEAD_SPACING] = [14, 4, 30];

/** How far a point of the page may travel this way. Near the edge that is less, but always enough to be seen. */
function travelFrom(pen: Pen, at: ScreenVec, way: Vec): number {
  const { x, y } = unit(way);
  const room = (place: number, size: number, share: number): number =>
    share ? ((share > 0 ? size - place : place) - pen.px(EDGE)) / Math.abs(share) : Number.POSITIVE_INFINITY;
  const clear = Math.min(room(at.x, pen.view.width, x), room(at.y, pen.view.height, y));
  return Math.max(pen.px(LEAST_TRAVEL), Math.min(pen.px(TRAVEL), clear));
}

/** For how long the motion may run, and still be a small one. */
function durationOf(stage: Stage, { bodies, runs }: Impending): number {
  const { pen, layout } = stage;
  const rates = [...layout.figures].flatMap(([id, figure]) => {
    const [velocity, isWheel] = [bodies.get(id), figure.form.kind === 'disc'];
    const points = isWheel ? [figure.centre] : outermostPoints(figure);
    return [
      Math.abs(velocity?.spin ?? 0) / (isWheel ? WHEEL_TURN : TILT),
      ...points.map((point) => {
        const way = velocityAt(velocity, point);
        return length(way) && pen.pixels(length(way)) / travelFrom(pen, stage.at(id, point), way);
      }),
    ];
  });
  const running = [...runs.values()].map((run) => pen.pixels(Math.abs(run)) / pen.px(TRAVEL));
  return 1 / (Math.max(...rates, ...running) || 1);
}

/** The stage with each body some way along its motion. */
class MovedStage extends Stage {
  readonly time: number;

  constructor(
    pen: Pen,
    scene: Scene,
    readonly impending: Impending,
    share: number,
  ) {
    super(pen, scene, []);
    this.time = share * durationOf(new Stage(pen, scene, []), impending);
  }

  /** Each point keeps to a straight line, which leaves every pin joined and every contact closed. A wheel really turns. */
  override at(body: string, point: SpaceVec): ScreenVec {
    const velocity = this.impending.bodies.get(body);
    if (!velocity || this.layout.figures.get(body)?.form.kind !== 'disc')
      return super.at(body, step(point, velocityAt(velocity, point), this.time));
    const { centre, drift, spin } = velocity;
    const arm = rotate(sub(point, centre), (spin * this.time) / RADIANS);
    return super.at(body, step(step(centre, drift, this.time), arm, 1));
  }
}

/** A strand's two ends on the page, and its way on round the next wheel. */
function pathOf(stage: MovedStage, force: CordStrand): ScreenVec[] {
  const { scene, layout, impending, time, pen } = stage;
  const along = direction(force.strand.lay.heading);
  const ends = ropeEnds(scene.problem, layout, force).map(({ stop, at, held }) => {
    const body = stop.body ?? NO_BODY;
    if (held === 'body') return stage.at(body, at);
    if (held !== 'wheel') return pen.at(step(at, along, time * Number(impending.runs.get(force.id))));
    // The place where it meets a wheel does not turn with the wheel.
    return step(stage.at(body, stop.at ?? at), sub(at, stop.at ?? at), pen.pixels(1));
  });
  const wrap = scene.problem.forces.find((each) => each.wrap?.before === force.id)?.wrap;
  if (!wrap?.radius || !ends[1]) return ends;
  const centre = stage.at(wrap.body ?? NO_BODY, wrap.centre);
  const from = angleOf(sub(ends[1], centre));
  return [...ends, ...arcPoints(centre, pen.pixels(wrap.radius), from, wrap.side * wrap.angle)];
}

/** A cord, with beads along it that show it running. */
function drawRunning(stage: MovedStage, strands: CordStrand[]): void {
  const [{ pen, impending, time }, [first]] = [stage, strands];
  const path = strands.flatMap((strand) => pathOf(stage, strand));
  if (!first) return;
  const { cord, lay, stops } = first.strand;
  pen.path(path, { stroke: 'ink', width: 2 }, cord.closed);
  // An open cord is measured from its own end, which has moved already.
  const carried = dot(impending.bodies.get(stops[0].body ?? NO_BODY)?.drift ?? ORIGIN, direction(lay.heading));
  const shift = cord.closed ? pen.pixels(time * (Number(impending.runs.get(first.id)) - carried)) : 0;
  const spacing = pen.px(BEAD_SPACING);
  let next = (((shift + spacing / 2) % spacing) + spacing) % spacing;
  for (const [from, to] of edgesOf(path).slice(0, cord.closed ? undefined : -1)) {
    const size = distance(from, to);
    for (; next < size; next += spacing) pen.circle(lerp(from, to, next / size), pen.px(3.4), { fill: 'accent' });
    next -= size;
  }
}

/** Each body's name, as it is set in `shown`, carried along with the body. */
function namesCarried(stage: MovedStage, shown: Picture): Shape[] {
  return shown.shapes.flatMap((shape) => {
    const figure = shape.part?.kind === 'body' ? stage.layout.figures.get(shape.part.id) : undefined;
    if (!figure || shape.kind !== 'text' || shape.states) return [];
    const { drift = ORIGIN } = stage.impending.bodies.get(figure.body.id) ?? {};
    const carried = (point: ScreenVec): ScreenVec => step(point, drift, stage.time * stage.pen.pixels(1));
    const box = { min: carried(shape.box.min), max: carried(shape.box.max) };
    return [{ ...shape, at: carried(shape.at), box, drawn: undefined }];
  });
}

/** The bodies and their cords, a `share` of the way through the motion. `shown` is the space diagram. */
export function drawMoved(scene: Scene, impending: Impending, view: View, shown: Picture, share: number): Picture {
  const pen = new Pen({ ...view, plain: true });
  const stage = new MovedStage(pen, scene, impending, share);
  const figures = [...stage.layout.figures.values()];
  for (const figure of backToFront(figures)) {
    const { body, form, centre } = figure;
    pen.within({ part: { kind: 'body', id: body.id } }, () => drawBody(stage, figure, figures.indexOf(figure)));
    if (form.kind !== 'disc') continue;
    // A plain wheel looks the same however it is turned.
    for (const angle of [0, 90, 180, 270]) {
      const [inner, outer] = [0.72, 1].map((part) =>
        stage.at(body.id, step(centre, direction(angle + 45), part * form.radius)),
      );
      if (inner && outer) pen.line(inner, outer, { stroke: 'accent', width: 3 });
    }
  }
  const strands = scene.apart ? [] : scene.problem.forces.filter(isStrand);
  for (const cord of new Set(strands.map(({ strand }) => strand.cord)))
    drawRunning(
      stage,
      strands.filter(({ strand }) => strand.cord === cord),
    );
  const picture = pen.finish();
  return { ...picture, shapes: [...picture.shapes, ...namesCarried(stage, shown)] };
}
