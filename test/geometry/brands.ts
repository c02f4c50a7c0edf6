// Never run: tsc fails if any line that is expected to be refused is accepted.
import { lineThrough, meet } from '../../geometry/line';
import { add, direction, type ForceVec, type ScreenVec, type SpaceVec, step, unit, type Vec } from '../../geometry/vec';
import { pointAt } from '../../src/construction/draft/shapes';
import { inPolygon, inSpace } from '../../src/construction/draft/steps';
import type { Place } from '../../src/problem/model';

declare const point: SpaceVec;
declare const force: ForceVec;
declare const pixel: ScreenVec;
declare const place: Place;

add(point, place) satisfies SpaceVec;
add(force, direction(30)) satisfies ForceVec;
step(pixel, unit(force), 10) satisfies ScreenVec;

// @ts-expect-error A force is not added to a point.
add(point, force);
// @ts-expect-error A pixel is not a point.
pixel satisfies SpaceVec;
// @ts-expect-error A place of the problem is not a force.
place satisfies ForceVec;
// @ts-expect-error A sum keeps its plane.
add(force, force) satisfies ScreenVec;
// @ts-expect-error Lines of two diagrams do not meet.
meet(lineThrough(point, place), lineThrough(force, force));
// @ts-expect-error A point is not drawn in a polygon.
inPolygon('panel', pointAt(point));
// @ts-expect-error A force is not drawn on a body.
inSpace('body', pointAt(force));
// @ts-expect-error A point is not a direction.
point satisfies Vec;
