import { angleOf, distance, type SpaceVec, sub, turnBetween } from '../../../geometry/vec';
import { inDiagram } from '../../figure/diagram';
import { bodiesAt } from '../../sketch/sketch';
import { snapPoint } from '../../sketch/snap';
import type { EditorDocument, ToolUse } from '../document';
import { asDrawn } from '../gestures/as-drawn';
import { CLICK, type Gesture, type Pointer } from '../gestures/pointer';
import type { Sketching } from '../gestures/sketching';
import { sketchOf } from '../sketch';
import { asBelt, jumped, point, type Route, sameWheel, swept, tapped, wheelBeside } from './route';
import { wheelsIn } from './wheels';

const routeOf = ({ points, bends = [], slack }: ToolUse): Route => ({
  start: inDiagram('space', points[0] ?? { x: 0, y: 0 }),
  bends,
  slack,
});

/** The Cord tool: a click or a press at one end, a sweep round the wheels, and a click or a release at the other. */
export class Threading implements Gesture {
  private press?: { at: SpaceVec; began: boolean; moved: boolean };
  /** Where the pointer last was. */
  private hand?: SpaceVec;

  constructor(
    private readonly document: EditorDocument,
    private readonly sketching: Sketching,
  ) {}

  private snap({ at, reach, free, sought }: Pointer, use?: ToolUse): { point: SpaceVec; label?: string } {
    const [sketch, place] = [sketchOf(use?.file ?? asDrawn(this.document.state.file, sought)), inDiagram('space', at)];
    if (use && asBelt(routeOf(use), wheelsIn(sketch), place)) return { point: place, label: 'close the belt' };
    const from = use && !use.bends?.length ? routeOf(use).start : undefined;
    return free ? { point: place } : snapPoint(sketch, place, { reach, from });
  }

  private show(use: ToolUse, { bends }: Route, pointer: Pointer): void {
    const next = { ...use, bends, free: pointer.free };
    const cursor = { ...this.snap(pointer, next), diagram: 'space' as const };
    this.document.set({ use: next, cursor });
    this.sketching.render(next, [...use.points, cursor.point], false);
  }

  down(pointer: Pointer): boolean {
    if (pointer.diagram !== 'space') return false;
    const [at, began] = [inDiagram('space', pointer.at), !this.sketching.underWay];
    this.press = { at, began, moved: false };
    this.hand = at;
    if (began) this.sketching.begin('space', pointer.reach, [this.snap(pointer).point], pointer.sought);
    return true;
  }

  move(pointer: Pointer): void {
    if (pointer.diagram !== 'space') return;
    const [use, at] = [this.sketching.underWay, inDiagram('space', pointer.at)];
    if (this.press && distance(this.press.at, at) >= CLICK * pointer.reach) this.press.moved = true;
    if (use) this.show(use, swept(routeOf(use), wheelsIn(sketchOf(use.file)), this.hand ?? at, at), pointer);
    else this.document.set({ cursor: { ...this.snap(pointer), diagram: 'space' } });
    this.hand = at;
  }

  up(pointer: Pointer): void {
    const [press, use, at] = [this.press, this.sketching.underWay, inDiagram('space', pointer.at)];
    this.press = undefined;
    if (!press || !use || (press.began && !press.moved)) return;
    const [sketch, route] = [sketchOf(use.file), routeOf(use)];
    const [wheels, end] = [wheelsIn(sketch), this.snap(pointer, use).point];
    const wheel = wheelBeside(wheels, at, use.slack);
    const last = route.bends.at(-1);
    // A click on a disc's rim carries on round it. A second click there, or a drag that ends there, ties the cord to it.
    const isAgain =
      wheel &&
      sameWheel(last?.wheel, wheel) &&
      Math.abs(turnBetween(Number(last?.tapped), angleOf(sub(at, wheel.centre)))) < 10;
    const under = bodiesAt(sketch, at, use.slack).map(({ body }) => body.id);
    const isTied = under.some((id) => id !== wheel?.stop.on || press.moved || isAgain);
    const bends = route.bends.slice(0, under.includes(last?.wheel.stop.on ?? '') ? -1 : undefined);
    if (wheel && !isTied && !asBelt(route, wheels, at)) this.show(use, tapped(route, wheel, at), pointer);
    else
      this.sketching.complete({
        ...use,
        bends: asBelt(route, wheels, at) ? route.bends : jumped({ ...route, bends }, point(end)).bends,
        points: [route.start, end],
        free: pointer.free,
      });
  }

  drop(): void {
    this.press = undefined;
  }
}
