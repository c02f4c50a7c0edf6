import { edgesOf, type Segment } from '../../geometry/polygon';
import type { Vec } from '../../geometry/vec';
import type { Part } from '../figure/picture';
import { type BodyFigure, covers } from '../figure/space/figures';
import { type Layout, layoutOf, naturalSize } from '../figure/space/layout';
import { resolvedOnce } from '../file/resolve';
import { withValue } from '../problem/fields';
import type { Problem } from '../problem/model';
import { remembered } from '../problem/remembered';
import { FORMAT_VERSION, type ProblemFile } from '../problem/schema';
import { tidy, withPlace } from '../sketch/places';

/** A file together with the geometry that it shows. */
export interface Sketch {
  file: ProblemFile;
  problem: Problem;
  layout: Layout;
}

export interface Edge {
  part: Part;
  /** A face has its solid on the left; a bar has no inside. */
  segment: Segment;
  isBar: boolean;
}

export const blankFile = (): ProblemFile => ({
  varignon: FORMAT_VERSION,
  title: 'My problem',
  units: { force: 'N', length: 'mm' },
  bodies: [],
  forces: [],
});

export const sketchOf = remembered((file: ProblemFile): Sketch => {
  const problem = resolvedOnce(file);
  return { file, problem, layout: layoutOf(problem) };
});

/** The corners that can be dragged, in the file's order. */
export function cornersOfBody({ body, form }: BodyFigure): Vec[] {
  if (form.kind === 'polygon' && !body.rigid) return form.outline ?? form.corners;
  return body.outline ?? [];
}

export function edgesIn({ layout }: Sketch): Edge[] {
  const ofBodies = [...layout.figures.values()].flatMap(({ body, form }): Edge[] => {
    const part = { kind: 'body', id: body.id } as const;
    if (form.kind === 'polygon') return edgesOf(form.corners).map((segment) => ({ part, segment, isBar: false }));
    const segments = form.kind === 'bars' ? form.paths.flatMap((path) => edgesOf(path).slice(0, -1)) : [];
    return segments.map((segment) => ({ part, segment, isBar: true }));
  });
  return [
    ...ofBodies,
    ...layout.ground.map(
      ({ id, from, to }): Edge => ({ part: { kind: 'ground', id }, segment: [to, from], isBar: false }),
    ),
  ];
}

/** The bodies at a point, the one drawn on top first. */
export function bodiesAt({ layout }: Sketch, point: Vec, slack: number): BodyFigure[] {
  const depth = (figure: BodyFigure): number =>
    figure.form.kind === 'knot' ? 0 : covers(figure, point, 1e-6 * layout.unit) ? 1 : 2;
  return [...layout.figures.values()]
    .filter((figure) => covers(figure, point, slack))
    .reverse()
    .sort((a, b) => depth(a) - depth(b));
}

/** Writes what the picture had worked out for itself into the file, so that it stays put while being edited. */
export function pinnedDown(original: ProblemFile): ProblemFile {
  const { problem, layout } = sketchOf(original);
  let file =
    original.view?.size === undefined ? { ...original, view: { ...original.view, size: tidy(layout.unit) } } : original;
  for (const [index, body] of problem.bodies.entries()) {
    const figure = layout.figures.get(body.id);
    const followsPin =
      !body.outline &&
      problem.forces.some(({ type, at, on, by }) => type === 'pin' && at && [on, by].includes(body.id));
    if (!figure || body.rigid || followsPin) continue;
    const path = ['bodies', index];
    const { form } = figure;
    if (form.kind === 'polygon') {
      if (!body.outline)
        file = withValue(
          withValue(withValue(file, [...path, 'outline'], []), [...path, 'shape'], form.wedge ? 'wedge' : 'block'),
          [...path, 'at'],
          undefined,
        );
      file = cornersOfBody(figure).reduce((next, corner, i) => withPlace(next, [...path, 'outline', i], corner), file);
    } else if (form.kind !== 'bars') {
      file = withPlace(withValue(file, [...path, 'shape'], body.shape ?? form.kind), [...path, 'at'], figure.centre);
    }
    for (const [i, force] of problem.forces.entries()) {
      const anchor = force.on === body.id && form.kind !== 'knot' ? figure.anchors.get(force.id) : undefined;
      if (anchor) file = withPlace(file, ['forces', i, 'at'], anchor);
    }
  }
  return layout.ground.reduce(
    (next, { from, to }, i) => withPlace(withPlace(next, ['ground', i, 'from'], from), ['ground', i, 'to'], to),
    file,
  );
}

/** Keeps bars and brackets in proportion when typed sizes make the drawing much larger or smaller than it was. */
export function resized(file: ProblemFile): ProblemFile {
  const { problem, layout } = sketchOf(file);
  const size = naturalSize(problem);
  const hasSize =
    problem.studies.length > 0 || problem.bodies.some(({ outline, radius, joint }) => outline ?? radius ?? joint);
  return hasSize && size > 0 && (size > 2 * layout.unit || size < layout.unit / 2)
    ? withValue(file, ['view', 'size'], Number(size.toPrecision(2)))
    : file;
}
