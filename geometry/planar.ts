// flatten-js has no plane graphs.
import { defined } from './defined';
import { boxAround, type Segment, signedArea } from './polygon';
import { angleOf, cross, distance, dot, type InSpace, type SpaceVec, sub } from './vec';

export interface Edge {
  from: string;
  to: string;
}

/** An edge, travelled one way. */
export interface Dart<T extends Edge> extends Edge {
  edge: T;
}

/**
 * Whether two segments have a point in common that is not an end of both. flatten-js misses the overlap of two that
 * are in line only to within rounding: no scaling widens its tolerance on an angle.
 */
function clash([a, b]: Segment<InSpace>, [c, d]: Segment<InSpace>): boolean {
  const [u, v] = [sub(b, a), sub(d, c)];
  const slack = 1e-9 * distance(a, b) * distance(c, d);
  const side = (along: SpaceVec, to: SpaceVec): number =>
    Math.abs(cross(along, to)) <= slack ? 0 : Math.sign(cross(along, to));
  const [p, q, r, s] = [side(u, sub(c, a)), side(u, sub(d, a)), side(v, sub(a, c)), side(v, sub(b, c))];
  if (p !== 0 || q !== 0) return p * q <= 0 && r * s <= 0 && (p * q < 0 || r * s < 0);
  const ends = [c, d].map((end) => dot(sub(end, a), u) / dot(u, u));
  return Math.min(1, Math.max(...ends)) - Math.max(0, Math.min(...ends)) > 1e-9;
}

/** The first two segments that cross or overlap. Only those that share some stretch of x are compared. */
export function firstCrossing<T extends { segment: Segment<InSpace> }>(items: T[]): [T, T] | undefined {
  const spans = items.map((item) => ({ item, ...boxAround(item.segment) }));
  let open: typeof spans = [];
  for (const span of spans.sort((a, b) => a.min.x - b.min.x)) {
    open = open.filter(({ max }) => max.x >= span.min.x);
    const other = open.find(({ item }) => clash(item.segment, span.item.segment));
    if (other) return [other.item, span.item];
    open.push(span);
  }
  return undefined;
}

/**
 * The faces of a connected drawing with no crossings, each as the darts that have it on their left. The first is the
 * outside, whose darts therefore run clockwise.
 */
export function facesOf<T extends Edge>(edges: T[], placeOf: (vertex: string) => SpaceVec): Dart<T>[][] {
  const darts = edges.flatMap((edge) => [
    { edge, from: edge.from, to: edge.to },
    { edge, from: edge.to, to: edge.from },
  ]);
  const leaving = Map.groupBy(darts, ({ from }) => from);
  const heading = ({ from, to }: Edge): number => angleOf(sub(placeOf(to), placeOf(from)));
  for (const fan of leaving.values()) fan.sort((a, b) => heading(b) - heading(a));
  const following = (dart: Dart<T>): Dart<T> => {
    const fan = defined(leaving.get(dart.to));
    return defined(fan[(fan.findIndex(({ edge }) => edge === dart.edge) + 1) % fan.length]);
  };
  const seen = new Set<Dart<T>>();
  const faces = darts.flatMap((first) => {
    const face: Dart<T>[] = [];
    for (let dart = first; !seen.has(dart); dart = following(dart)) {
      face.push(dart);
      seen.add(dart);
    }
    return face.length ? [{ face, area: signedArea(face.map(({ from }) => placeOf(from))) }] : [];
  });
  const outside = faces.reduce((least, each) => (each.area < least.area ? each : least));
  return [outside, ...faces.filter((each) => each !== outside)].map(({ face }) => face);
}
