import { edgesOf, type Segment } from '../../geometry/polygon';
import type { InSpace, SpaceVec } from '../../geometry/vec';
import type { Part } from '../figure/picture';
import { type BodyFigure, covers, membersOf } from '../figure/space/figures';
import { type Layout, naturalSize } from '../figure/space/layout';
import { withValue } from '../problem/fields';
import type { Problem } from '../problem/model';
import type { ProblemFile } from '../problem/schema';

/** A file together with the geometry that it shows. */
export interface Sketch {
  file: ProblemFile;
  problem: Problem;
  layout: Layout;
}

export interface Edge {
  part: Part;
  /** A face has its solid on the left; a bar has no inside. */
  segment: Segment<InSpace>;
  isBar: boolean;
}

/** The corners that can be dragged, in the file's order. */
export function cornersOfBody({ body, form }: BodyFigure): SpaceVec[] {
  if (form.kind === 'polygon' && !body.rigid) return form.outline ?? form.corners;
  return body.outline ?? [];
}

export function edgesIn({ layout }: Sketch): Edge[] {
  const ofBodies = [...layout.figures.values()].flatMap(({ body, form }): Edge[] => {
    const part = { kind: 'body', id: body.id } as const;
    if (form.kind === 'polygon') return edgesOf(form.corners).map((segment) => ({ part, segment, isBar: false }));
    return membersOf(form).map((segment) => ({ part, segment, isBar: true }));
  });
  const ofGround = layout.ground.map(
    ({ id, from, to }): Edge => ({ part: { kind: 'ground', id }, segment: [to, from], isBar: false }),
  );
  return [...ofBodies, ...ofGround];
}

/** The bodies at a point, the one drawn on top first. */
export function bodiesAt({ layout }: Sketch, point: SpaceVec, slack: number): BodyFigure[] {
  const depth = (figure: BodyFigure): number =>
    figure.form.kind === 'knot' ? 0 : covers(figure, point, 1e-6 * layout.unit) ? 1 : 2;
  return [...layout.figures.values()]
    .filter((figure) => covers(figure, point, slack))
    .reverse()
    .sort((a, b) => depth(a) - depth(b));
}

/** Keeps bars and brackets in proportion when typed sizes make the drawing much larger or smaller than it was. */
export function resized({ file, problem, layout }: Sketch): ProblemFile {
  const size = naturalSize(problem);
  const hasSize =
    problem.studies.length > 0 || problem.bodies.some(({ outline, radius, joint }) => outline ?? radius ?? joint);
  return hasSize && size > 0 && (size > 2 * layout.unit || size < layout.unit / 2)
    ? withValue(file, ['view', 'size'], Number(size.toPrecision(2)))
    : file;
}
