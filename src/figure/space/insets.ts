import type { Circle } from '../../../geometry/circle';
import { boxAround, sizeOf } from '../../../geometry/polygon';
import { distance, type OnScreen, type ScreenVec, step, sub, unit, vec } from '../../../geometry/vec';
import { shaftOf } from '../../problem/force';
import type { View } from '../camera';
import type { Scene } from '../scene';
import type { Stage } from './stage';

/** Something too small to see, shown again through a magnifying glass. */
export interface Inset {
  force: string;
  /** What is magnified, on the page. */
  of: Circle<OnScreen>;
  /** Whether a glass of this radius shows it any larger. */
  gains: (radius: number) => boolean;
  draw: (glass: Circle<OnScreen>) => void;
}

const [LARGEST, SMALLEST, GAP, CAPTION_LINE] = [70, 32, 10, 20];
/** A glass of this radius has room for a second line of caption. */
export const ROOMY = 50;
/** The corner that the scale bar takes. */
const SCALE_BAR = vec(215, 36);

/** The strip that the insets stand in: under the bodies, or beside them if the camera has two columns. */
interface Strip {
  beside: boolean;
  radius: number;
  count: number;
  /** From one centre to the next, and the first and last places for a centre, along the strip. */
  pitch: number;
  span: [number, number];
  /** From the edge of the page to the far side of the glasses. */
  depth: number;
}

function stripFor({ width, height, magnify, camera }: View, wanted: number): Strip {
  const [beside, gap] = [camera.columns > 1, GAP * magnify];
  const captionOf = (radius: number): number => (radius >= ROOMY * magnify ? 2 : 1) * CAPTION_LINE * magnify;
  const pitchOf = (radius: number): number => 2 * radius + gap + (beside ? captionOf(radius) : 0);
  const room = (beside ? height : width) - gap;
  let radius = Math.min(LARGEST * magnify, beside ? 0.135 * width : 0.125 * height);
  while (radius > SMALLEST * magnify && wanted * pitchOf(radius) > room) radius -= 1;
  radius = Math.max(radius, SMALLEST * magnify);
  const pitch = pitchOf(radius);
  const count = Math.min(wanted, Math.floor(room / pitch));
  const last = room - radius;
  if (beside) return { beside, radius, count, pitch, span: [pitch - radius, last], depth: 2 * radius + 1.5 * gap };
  const clearsBar = count * pitch <= room - SCALE_BAR.x * magnify;
  const depth = 2 * radius + captionOf(radius) + (clearsBar ? 0.6 * gap : SCALE_BAR.y * magnify);
  return { beside, radius, count, pitch, span: [gap + radius + (clearsBar ? SCALE_BAR.x * magnify : 0), last], depth };
}

export const insetCount = ({ problem, sheet, exaggerated }: Scene): number =>
  sheet !== undefined || exaggerated ? 0 : problem.forces.filter(shaftOf).length;

/** How well a view shows the insets: 1 if all are there at full size. */
export function insetMerit(scene: Scene, view: View): number {
  const wanted = view.plain ? 0 : insetCount(scene);
  if (!wanted) return 1;
  const { beside, radius, count } = stripFor(view, wanted);
  const pins = sizeOf(boxAround(scene.problem.forces.flatMap((force) => (shaftOf(force) && force.at) || [])));
  // From the end of a row of pins, the ties would run the length of the bodies.
  const isEndOn = beside ? pins.x > pins.y : pins.y > 2 * pins.x;
  return (isEndOn ? 0.5 : 1) * Math.min(1, radius / ROOMY) ** 0.5 * ((count + 0.1) / (wanted + 0.1)) ** 2;
}

/** Places in the strip, in the order of the ascending `wishes` and as near to them as the pitch allows. */
function spreadOut(wishes: number[], { pitch, span: [first, last] }: Strip): number[] {
  const runs: { start: number; count: number }[] = [];
  for (const wish of wishes) {
    let run = { start: wish, count: 1 };
    for (let before = runs.at(-1); before && before.start + before.count * pitch > run.start; before = runs.at(-1)) {
      const count = before.count + run.count;
      run = { start: (before.start * before.count + (run.start - before.count * pitch) * run.count) / count, count };
      runs.pop();
    }
    runs.push(run);
  }
  return runs
    .flatMap(({ start, count }) => Array.from({ length: count }, (_, i) => start + i * pitch))
    .map((place, i) => Math.min(last - (wishes.length - 1 - i) * pitch, Math.max(first + i * pitch, place)));
}

/** Sets each inset across from what it magnifies, and ties the two with a line. */
export function drawInsets({ pen, progress }: Stage, insets: Inset[]): void {
  const strip = stripFor(pen.view, insets.length);
  const { beside, radius, depth, count } = strip;
  if (pen.view.plain || count === 0) return;
  pen.reserved[beside ? 'right' : 'bottom'] = depth;
  const along = ({ of }: Inset): number => (beside ? of.centre.y : of.centre.x);
  const shown = insets.slice(0, count).sort((a, b) => along(a) - along(b));
  const places = spreadOut(shown.map(along), strip);
  const centreAt = (place = 0): ScreenVec =>
    beside ? vec(pen.view.width - depth + radius, place) : vec(place, depth - radius);
  for (const [i, { force, of, gains, draw }] of shown.entries()) {
    if (!gains(radius)) continue;
    const centre = centreAt(places[i]);
    const way = unit(sub(centre, of.centre));
    const tie = { stroke: progress.inkOf(force), width: 0.8, alpha: 0.55 };
    pen.within({ loose: true, part: { kind: 'force', id: force } }, () => {
      if (distance(centre, of.centre) > radius + of.radius)
        pen.line(step(of.centre, way, of.radius), step(centre, way, -radius), tie);
      draw({ centre, radius });
    });
  }
}
