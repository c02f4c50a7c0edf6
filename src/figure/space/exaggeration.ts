import { crossingSine, foot, type Line, lineAlong, offsetFrom } from '../../../geometry/line';
import { sizeOf } from '../../../geometry/polygon';
import { commonTangent, type SensedCircle, tangentAlong, tangentsFrom } from '../../../geometry/tangent';
import {
  type AnyVec,
  cross,
  distance,
  dot,
  type InSpace,
  lerp,
  negate,
  type SpaceVec,
  sub,
  type Vec,
} from '../../../geometry/vec';
import type { SpaceMark } from '../../construction/draft/steps';
import { type Force, loadsByBody, placesOf, shaftOf } from '../../problem/force';
import { partOf } from '../../problem/table';
import type { Scene } from '../scene';
import { boxOf } from './figures';
import type { Layout } from './layout';

// Books draw a friction circle many times its size, and rule the reactions to touch that. No number is read from this.

interface Swollen {
  force: Force;
  centre: SpaceVec;
  /** The shaft as it is drawn, the true circle, and how many times larger that is drawn. */
  shaft: number;
  circle: number;
  gain: number;
}

/** A shaft is drawn this large, in the layout's unit, but no more than a share of the way to the next force or across its body. */
const [SHAFT, SHARE, IN_BLOCK] = [0.3, 0.25, 0.33];
/** A root keeps the circle inside its shaft, and growing with μ. */
const ROOT = 0.28;
const NEAR = 1e-6;

function swollen(scene: Scene, { figures, unit }: Layout, force: Force): Swollen[] {
  const [{ on, by = '', at: centre }, shaft] = [force, shaftOf(force)];
  if (!centre || !shaft) return [];
  const gaps = [on, by]
    .flatMap((body) => loadsByBody(scene.problem).get(body) ?? [])
    .flatMap(placesOf)
    .map((place) => distance(place, centre))
    .filter((gap) => gap > NEAR * unit);
  const rims = [on, by].flatMap((body) => {
    const figure = figures.get(body);
    const { x, y } = sizeOf(boxOf(figure ? [figure] : []));
    return figure && figure.form.kind !== 'bars' && x * y > 0
      ? [(figure.form.kind === 'disc' ? SHARE : IN_BLOCK) * Math.min(x, y)]
      : [];
  });
  const drawn = Math.max(shaft, Math.min(SHAFT * unit, ...gaps.map((gap) => SHARE * gap), ...rims));
  const circle = partOf(scene.pictures.forces, force).circle?.(scene, force) ?? 0;
  const gain = circle ? Math.max(1, (drawn * (circle / shaft) ** ROOT) / circle) : 1;
  return [{ force, centre, shaft: drawn, circle, gain }];
}

type LineMark = Extract<SpaceMark, { kind: 'line' }>;

const isAlong = (mark: LineMark, along: AnyVec): boolean => crossingSine(mark.along, along) < NEAR;
const facing = (along: Vec, like: AnyVec): Vec => (dot(along, like) > 0 ? along : negate(along));

export class Exaggeration {
  private readonly pins: Swollen[];
  private readonly lines = new Map<LineMark, Line<InSpace>>();
  private readonly hair: number;

  constructor(scene: Scene, layout: Layout) {
    this.hair = NEAR * layout.unit;
    this.pins = scene.problem.forces.flatMap((force) => swollen(scene, layout, force));
    const marks = (scene.drawing?.steps ?? []).flatMap((step) => (step.machine === undefined ? step.marks : []));
    const ruled = marks.filter((mark): mark is LineMark => mark.diagram === 'space' && mark.kind === 'line');
    const tangents = ruled.filter((mark) => this.passed(mark).length > 0);
    const turned = tangents.flatMap((mark) => {
      const line = this.turned(mark, ruled);
      return line ? [{ mark, line }] : [];
    });
    for (const mark of tangents) {
      // Lines that are parallel stay so, as the two forces of a couple must.
      const like = turned.find((each) => each.mark === mark) ?? turned.find((each) => isAlong(each.mark, mark.along));
      const [circle] = this.passed(mark);
      if (circle) this.lines.set(mark, tangentAlong(circle, like ? facing(like.line.along, mark.along) : mark.along));
    }
  }

  of({ id }: Force): Pick<Swollen, 'shaft' | 'gain'> | undefined {
    return this.pins.find(({ force }) => force.id === id);
  }

  /** The circles that a line touches, or cuts if it is that pin's own, each as it is drawn. */
  private passed(mark: LineMark): SensedCircle<InSpace>[] {
    const line = lineAlong(mark.through, mark.along);
    return this.pins.flatMap(({ force, centre, circle, gain }) => {
      const arm = cross(sub(line.through, centre), line.along);
      const spare = circle - Math.abs(arm);
      const passes = spare > -this.hair && (spare < this.hair || mark.force === force.id);
      return circle && passes && [force.on, force.by].includes(mark.on) ? [{ centre, arm: arm * gain }] : [];
    });
  }

  /** A tangent that turns, to keep to its two circles or to the point where it meets other lines of action. */
  private turned(mark: LineMark, ruled: LineMark[]): Line<InSpace> | undefined {
    const [first, second] = this.passed(mark).sort((a, b) => dot(sub(a.centre, b.centre), mark.along));
    if (!first) return undefined;
    const isMeeting = (point: SpaceVec): boolean =>
      distance(point, first.centre) > 2 * Math.abs(first.arm) &&
      ruled.some((other) => other.force !== mark.force && other.reach.some((at) => distance(at, point) < this.hair));
    const from = [mark.through, ...mark.reach].find(isMeeting);
    const tangents = second ? [commonTangent(first, second) ?? []].flat() : from ? tangentsFrom(first, from) : [];
    return tangents.find(({ along }) => dot(along, mark.along) > 0.7);
  }

  /** The direction in which a pin's reaction is drawn, which is that of its line. */
  heading({ id }: Force, along: Vec): Vec {
    const own = this.pins.find(({ force }) => force.id === id);
    const isOwn = (mark: LineMark): boolean =>
      mark.role !== 'rejected' &&
      isAlong(mark, along) &&
      this.passed(mark).some(({ centre }) => centre === own?.centre);
    const [, line] = [...this.lines].findLast(([mark]) => isOwn(mark)) ?? [];
    return line ? facing(line.along, along) : along;
  }

  /** A point goes with the tangent or the circle that it lies on. */
  private moved(point: SpaceVec): SpaceVec {
    const pin = this.pins.find(({ centre, circle }) => distance(point, centre) < circle + this.hair);
    if (pin && distance(point, pin.centre) < this.hair) return point;
    for (const [{ through, along }, line] of this.lines)
      if (Math.abs(offsetFrom(lineAlong(through, along), point)) < this.hair) return foot(line, pin?.centre ?? point);
    return pin ? lerp(pin.centre, point, pin.gain) : point;
  }

  redrawn(mark: SpaceMark): SpaceMark {
    if (mark.kind === 'segment') return { ...mark, from: this.moved(mark.from), to: this.moved(mark.to) };
    if (mark.kind === 'point' || mark.kind === 'square') return { ...mark, at: this.moved(mark.at) };
    const line = mark.kind === 'line' && this.lines.get(mark);
    return line ? { ...mark, along: line.along, through: foot(line, mark.through) } : mark;
  }
}
