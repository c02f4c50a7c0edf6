import { sizeOf } from '../../../geometry/polygon';
import type { ScreenVec, SpaceVec, Vec } from '../../../geometry/vec';
import { add, distance, dot, ORIGIN, rightOf, step } from '../../../geometry/vec';
import { type Force, isGiven, shaftOf } from '../../problem/force';
import { resultOf } from '../../problem/model';
import { remembered } from '../../problem/remembered';
import { partOf } from '../../problem/table';
import { forceName, plainSymbol, say } from '../../text';
import { toWorld } from '../camera';
import { amountShown, nameOf, ofForce, stating } from '../givens/wording';
import type { Grip } from '../handles';
import type { Pen } from '../pen';
import type { LabelText, Stating } from '../picture';
import { freedIn, Progress, type Scene } from '../scene';
import type { ForcePicture } from './element';
import { Exaggeration } from './exaggeration';
import type { BodyFigure } from './figures';
import { apartOffsets, type Layout, layoutOf } from './layout';

/** How much of its ink is left to what has been taken away from a free body. */
export const GHOST = 0.2;
/** How much is left to the givens while the construction is drawn: at a desk, and on a projector, which washes greys out. */
const [RECEDED, RECEDED_IN_HALL] = [0.5, 0.75];

/** A load of known size and direction, with nothing else to it. */
const isPlainLoad = (force: Force): boolean =>
  force.role === 'load' &&
  isGiven(force) &&
  force.cord === force.id &&
  !force.by &&
  !force.span &&
  !force.far &&
  !force.strand &&
  !force.wrap;

const formOf = remembered(({ form, centre }: BodyFigure) => JSON.stringify([form, centre]));

/** What every part of the space diagram is drawn with. */
export class Stage {
  readonly layout: Layout;
  readonly progress: Progress;
  /** The usual length of an arrow, in pixels. */
  readonly reach: number;
  /** Set when friction circles are drawn larger than they are. */
  readonly exaggeration?: Exaggeration;
  /** Givens that hold for many parts at once, and are listed above the drawing. */
  readonly listed: LabelText[] = [];
  private readonly arrows: { start: ScreenVec; away: Vec }[] = [];
  private readonly offsets: ReadonlyMap<string, SpaceVec>;

  constructor(
    readonly pen: Pen,
    readonly scene: Scene,
    /** The bodies that the step shows freed, in their places. */
    readonly freed = freedIn(scene),
  ) {
    this.layout = layoutOf(scene.problem);
    this.progress = new Progress(scene);
    if (scene.exaggerated && scene.problem.forces.some(shaftOf))
      this.exaggeration = new Exaggeration(scene, this.layout);
    this.offsets = scene.apart ? apartOffsets(scene.problem, this.layout) : new Map();
    const { unit, toScale, box } = this.layout;
    const natural = this.pixels(
      toScale ? Math.max(1.05 * unit, 0.2 * Math.min(sizeOf(box).x, sizeOf(box).y)) : 0.86 * unit,
    );
    this.reach = Math.min(pen.px(92), Math.max(pen.px(34), natural));
  }

  /** Moves an arrow sideways if another already leaves the same point the same way. */
  clearOfOthers(start: ScreenVec, away: Vec): ScreenVec {
    const earlier = this.arrows.filter((other) => distance(other.start, start) < 2 && dot(other.away, away) > 0.999);
    this.arrows.push({ start, away });
    return step(start, rightOf(away), earlier.length * this.pen.px(11));
  }

  /** Draws a force. In a drag, a plain load that stands as it did on its body is not drawn again. */
  keeping(force: Force, draw: () => void): void {
    const { id, on, at, magnitude, angle } = force;
    const figure = this.pen.steady && isPlainLoad(force) && this.layout.figures.get(on);
    if (!figure || !at || !figure.body.rigid || this.scene.drawing?.knots?.has(id)) {
      draw();
      return;
    }
    const givens = [magnitude, angle, at.x, at.y, this.stretchOf(force), this.reach, formOf(figure)];
    const first = this.arrows.length;
    const kept = this.pen.keeping(id, givens, () => {
      draw();
      return this.arrows.splice(first);
    });
    for (const arrow of kept) this.arrows.push(arrow);
  }

  /** Draws the dimensions. In a drag that moves no body and no place on one, they are drawn once. */
  keepingDimensions(draw: () => void): void {
    const { pen, layout, listed, scene } = this;
    if (!pen.steady || scene.naming?.sought !== undefined) {
      draw();
      return;
    }
    const givens: unknown[] = [layout.unit];
    for (const figure of layout.figures.values()) givens.push(formOf(figure));
    for (const { at, far, face, span, wrap } of scene.problem.forces)
      givens.push(
        at?.x,
        at?.y,
        (far ?? face ?? span ?? wrap) && JSON.stringify([far, face, span, wrap?.centre, wrap?.radius]),
      );
    givens.push(JSON.stringify([layout.ground, scene.problem.studies, scene.problem.pegs]));
    const first = listed.length;
    const kept = pen.keeping(' dimensions', givens, () => {
      draw();
      return listed.splice(first);
    });
    listed.push(...kept);
  }

  pictureOf(force: Force): ForcePicture {
    return partOf(this.scene.pictures.forces, force);
  }

  /** The radius that a pin's shaft is drawn with. */
  shaftOf(force: Force): number {
    return this.exaggeration?.of(force)?.shaft ?? shaftOf(force);
  }

  /** Where a force meets a body, on the page. */
  anchor({ id }: Force, { body, anchors, centre }: BodyFigure): ScreenVec {
    return this.at(body.id, anchors.get(id) ?? centre);
  }

  /** A handle of a force. `what` tells it from the force's other handles, and the force's name completes `name`. */
  handle({ id }: Force, what: string, name: string, at: ScreenVec, grip: Grip, leading?: boolean): void {
    this.pen.handle({ key: `${what} ${id}`, name: `${name} ${plainSymbol(id)}`, at, force: id, grip, leading });
  }

  /** By how much its arrow is drawn out, while it is dragged. */
  stretchOf({ id }: Force): number {
    return this.scene.stretch?.force === id ? this.scene.stretch.factor : 1;
  }

  /** Its name, and its size if that is to be shown. */
  labelOf(force: Force, size: number | string): LabelText {
    const [{ id, quantity: kind, magnitude, role }, { scene, progress }] = [force, this];
    const [name, mass, { question }] = [forceName(id), scene.masses?.get(id), scene.problem];
    if (mass !== undefined) return say`${name}: mass ${mass}`;
    const key = kind === 'moment' ? 'moment' : force.strand ? 'tension' : 'magnitude';
    if (typeof size !== 'number') {
      const isSought = question
        ? question.of === id
        : role === 'load' && force.cord === id && typeof magnitude !== 'number';
      if (!isSought) return [name];
      const value = progress.isFound(force) ? Math.abs(resultOf(scene.results, id)) : Number.NaN;
      const amount = Number.isNaN(value) ? '?' : progress.amount(value, kind);
      return stating(say`${name} = ${amount}`, { kind, value, asked: true, force: id, key });
    }
    if (size !== magnitude) return say`${name} = ${progress.amount(Math.abs(size), kind)}`;
    const { param, follows } = nameOf(
      scene,
      size,
      ofForce(force, (twin) => twin.magnitude),
    );
    const states: Stating = { kind, key, param, value: Math.abs(size), force: id, asked: follows };
    return stating(say`${name} = ${amountShown(scene, states)}`, states);
  }

  /** Draws givens that can be switched off. They recede while the construction is drawn, unless a student draws it. */
  givens(draw: () => void): void {
    const { pen, scene, progress } = this;
    const isWanted = scene.step < 0 || progress.isFinished || scene.arms !== undefined;
    if (!scene.bare && !pen.view.plain)
      pen.within({ given: true, fade: isWanted ? 1 : pen.view.projected ? RECEDED_IN_HALL : RECEDED }, draw);
  }

  pixels(length: number): number {
    return this.pen.pixels(length);
  }

  /** A point of a body, on the page. */
  at(body: string, point: SpaceVec): ScreenVec {
    return this.pen.at(add(point, this.offsets.get(body) ?? ORIGIN));
  }

  /** The place that a point of the page shows, while the bodies are together. */
  placeAt(pixel: ScreenVec): SpaceVec {
    return toWorld(this.pen.view, pixel) as SpaceVec;
  }

  isGhost(body: string): boolean {
    return this.freed.length > 0 && !this.freed.includes(body);
  }

  /** Whether it reaches the freed body from outside. */
  actsOnFreed({ on, by = '' }: Force): boolean {
    return this.freed.includes(on) !== this.freed.includes(by);
  }

  /** Whether it is drawn without what it comes from. */
  isCut(force: Force): boolean {
    return this.scene.apart || this.actsOnFreed(force);
  }

  /** The bodies that a force is drawn on: the one that is freed, or both once they are apart. */
  ends(force: Force): { figure: BodyFigure; sign: 1 | -1 }[] {
    const isReversed = this.actsOnFreed(force) && !this.freed.includes(force.on);
    const signs: (1 | -1)[] = this.scene.apart ? [1, -1] : [isReversed ? -1 : 1];
    return signs.flatMap((sign) => {
      const figure = this.layout.figures.get((sign > 0 ? force.on : force.by) ?? '');
      return figure ? [{ figure, sign }] : [];
    });
  }
}
