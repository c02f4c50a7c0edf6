import { laidLike } from '../../geometry/closure';
import { distanceToSegment, edgesOf } from '../../geometry/polygon';
import { add, distance, type ScreenVec, scale, sub, unit, vec } from '../../geometry/vec';
import type { Camera, InWorld, View, WorldVec } from '../figure/camera';
import { drawDiagram, type Viewport } from '../figure/diagram';
import { Pen } from '../figure/pen';
import type { Picture } from '../figure/picture';
import { drawScaleBar } from '../figure/scale-bar';
import { layoutOf } from '../figure/space/layout';
import type { Stroke, Surface } from '../practice/attempt';
import { drawExact, drawGrid, drawStrokes, fitPaper } from '../practice/draw-paper';
import { pointsToShow } from '../practice/guide';
import type { Hand } from '../practice/instruments';
import { lineAt } from '../practice/scene';
import { withBarNames } from '../problem/bar-names';
import { showAmount } from '../problem/units';
import type { Desk } from './desk';
import { sidesNow, strokesOf } from './free-bodies';

/** The algebra's polygons, each laid where its own was begun. With none begun, the first stands alone. */
export function exactPolygons({ revealed, check, strokes }: Desk) {
  const arrowsOf = ({ body }: Desk['check']['polygons'][number]): Stroke[] =>
    strokesOf(body, strokes).filter(({ kind, name }) => kind === 'arrow' && name !== undefined);
  const begun = check.polygons.filter((polygon) => arrowsOf(polygon).length);
  return (revealed ? (begun.length ? begun : check.polygons.slice(0, 1)) : []).map((polygon) => {
    const sides = sidesNow(polygon.body, strokes).flatMap((side, i) => {
      const vector: WorldVec | undefined = polygon.readings[i]?.exact;
      return vector ? [{ ...side, vector }] : [];
    });
    return laidLike<InWorld, (typeof sides)[number]>(sides, arrowsOf(polygon));
  });
}

/** A fresh sheet to the desk's scale, or as much more as the drawing takes. */
export function paperCamera(desk: Desk, frame: Viewport, tight = false): Camera {
  const corners = exactPolygons(desk).flatMap((sides) => sides.map(({ to }) => to));
  const arcs = desk.strokes.filter(
    ({ surface, kind }) => surface === 'paper' && (kind === 'circle' || (tight && kind !== 'line')),
  );
  const reached = arcs.flatMap(({ kind, from, to }) => {
    const corner = scale(vec(1, 1), distance(from, to));
    return kind === 'circle' ? [add(from, corner), sub(from, corner)] : [from, to];
  });
  const points = [...pointsToShow(desk, desk.scale), ...corners, ...reached];
  const camera = fitPaper(
    points.map((point) => scale(point, 1 / desk.scale)),
    frame,
    tight,
  );
  return { ...camera, centre: scale(camera.centre, desk.scale), zoom: camera.zoom / desk.scale };
}

function drawOwn(pen: Pen, desk: Desk, surface: Surface, live?: Stroke): void {
  const { problem, sheet } = desk.scene;
  const hasLengths = surface === 'paper' || (sheet === undefined && layoutOf(problem).toScale);
  const sizeOf = ({ from, to }: Stroke): string | undefined =>
    hasLengths ? showAmount(distance(from, to), surface === 'paper' ? 'force' : 'length', problem.units) : undefined;
  const strokes = desk.strokes.filter((stroke) => stroke.surface === surface);
  const everySide = desk.bodies.flatMap((body) => sidesNow(body, desk.strokes));
  for (const id of new Set([...strokes, ...(live ? [live] : [])].map(({ on }) => on))) {
    const polygon = desk.check.polygons.find(({ body }) => body.id === id);
    const sides = polygon && surface === 'paper' ? sidesNow(polygon.body, desk.strokes) : everySide;
    const faulty = polygon?.readings.filter(({ fault }) => fault).map(({ side }) => side.name);
    const own = strokes.filter(({ on }) => on === id);
    drawStrokes(pen, own, sides, { live: live?.on === id ? live : undefined, faulty, sizeOf });
  }
}

/** `live` is the stroke under the pencil. */
export function drawPaper(desk: Desk, view: View, live?: Stroke, squared = true): Pen {
  const { problem } = desk.scene;
  const pen = new Pen(view, (phrase) => withBarNames(problem, phrase));
  if (squared) drawGrid(pen, desk.scale);
  for (const sides of exactPolygons(desk)) drawExact(pen, sides, 'all', problem.units.force);
  drawOwn(pen, desk, 'paper', live);
  drawScaleBar(pen, problem.units.force);
  return pen;
}

export function drawSpace(desk: Desk, view: View, live?: Stroke): Pen {
  const pen = drawDiagram('space', desk.scene, view);
  drawOwn(pen, desk, 'space', live);
  return pen;
}

/** What the parallel ruler can be set to at a pixel: a force's line, or else a straight edge of the figure. */
export function straightAt({ bodies }: Desk, picture: Picture, pixel: ScreenVec, reach: number): Hand['held'] {
  const sides = bodies.flatMap((body) => body.sides);
  const edges = picture.shapes.flatMap((shape) => {
    // A cone has its reaction's colour, and a wall has not.
    const name = sides.find(({ name, ink }) => name === shape.part?.id && ink === (shape.fill ?? shape.stroke))?.name;
    return (shape.kind === 'path' ? edgesOf(shape.points).slice(0, shape.closed ? undefined : -1) : [])
      .filter(([from, to]) => distance(from, to) > 2 * reach)
      .map(([from, to]) => ({ along: unit(sub(to, from)), name, gap: distanceToSegment([from, to], pixel) }));
  });
  const [edge] = edges.filter(({ gap }) => gap <= reach).sort((a, b) => a.gap - b.gap);
  return lineAt(picture, pixel, reach, sides) ?? (edge && { along: edge.along, name: edge.name });
}
