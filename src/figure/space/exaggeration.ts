import { foot, type Line, lineAlong, offsetFrom } from '../../../geometry/line';
import { commonTangent, type SensedCircle, tangentAlong, tangentsFrom } from '../../../geometry/tangent';
import { cross, distance, dot, type InSpace, lerp, negate, type SpaceVec, sub, type Vec } from '../../../geometry/vec';
import type { SpaceMark } from '../../construction/draft/steps';
import { type Force, loadsByBody, placesOf, shaftOf } from '../../problem/force';
import { partOf } from '../../problem/table';
import type { Scene } from '../scene';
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

/** A shaft is drawn this large, in the layout's unit, unless that is more than a share of the way to the next force. */
const [SHAFT, SHARE] = [0.4, 0.3];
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
    const form = figures.get(body)?.form;
    return form?.kind === 'disc' ? [0.5 * form.radius] : [];
  });
  const drawn = Math.max(shaft, Math.min(SHAFT * unit, ...gaps.map((gap) => SHARE * gap), ...rims));
  const circle = partOf(scene.pictures.forces, force).circle?.(scene, force) ?? 0;
  const gain = circle ? Math.max(1, (drawn * (circle / shaft) ** ROOT) / circle) : 1;
  return [{ force, centre, shaft: drawn, circle, gain }];
}

type LineMark = Extract<SpaceMark, { kind: 'line' }>;

export class Exaggeration {
  private readonly pins: Swollen[];
  private readonly lines = new Map<LineMark, Line<InSpace>>();
  private readonly hair: number;

  constructor(scene: Scene, layout: Layout) {
    this.hair = NEAR * layout.unit;
    this.pins = scene.problem.forces.flatMap((force) => swollen(scene, layout, force));
    for (const { marks, machine } of scene.drawing?.steps ?? []) {
      for (const mark of machine === undefined ? marks : []) {
        if (mark.diagram !== 'space' || mark.kind !== 'line') continue;
        const line = this.ruledAgain(mark);
        if (line) this.lines.set(mark, line);
      }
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

  /** A tangent keeps to its two circles, or to the point that it was drawn from, or else to its direction. */
  private ruledAgain(mark: LineMark): Line<InSpace> | undefined {
    const [first, second] = this.passed(mark).sort((a, b) => dot(sub(a.centre, b.centre), mark.along));
    if (!first) return undefined;
    const [from] = [mark.through, ...mark.reach].filter((at) => distance(at, first.centre) > 3 * Math.abs(first.arm));
    const tangents = second ? [commonTangent(first, second) ?? []].flat() : from ? tangentsFrom(first, from) : [];
    return tangents.find(({ along }) => dot(along, mark.along) > 0.7) ?? tangentAlong(first, mark.along);
  }

  /** The direction in which a pin's reaction is drawn, which is that of its line. */
  heading({ id }: Force, along: Vec): Vec {
    const own = this.pins.find(({ force }) => force.id === id);
    const isOwn = (mark: LineMark): boolean =>
      mark.role !== 'rejected' &&
      Math.abs(cross(mark.along, along)) < NEAR &&
      this.passed(mark).some(({ centre }) => centre === own?.centre);
    const [, line] = [...this.lines].findLast(([mark]) => isOwn(mark)) ?? [];
    return !line ? along : dot(line.along, along) > 0 ? line.along : negate(line.along);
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
