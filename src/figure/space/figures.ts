import { lineAlong } from '../../../geometry/line';
import type { Box, Segment } from '../../../geometry/polygon';
import { boxAround, contains, distanceToSegment, edgesOf, exitPoint } from '../../../geometry/polygon';
import { add, distance, type InSpace, type SpaceVec, step, type Vec, vec } from '../../../geometry/vec';
import type { Body } from '../../problem/model';

export interface Wedge {
  tip: SpaceVec;
  slope: Segment<InSpace>;
  base: Segment<InSpace>;
}

/** How a body is drawn, in the problem's lengths. */
export type Form =
  | { kind: 'knot' }
  /** `corners` run counter-clockwise. `outline` holds the same corners in the order that the file keeps them. */
  | { kind: 'polygon'; corners: SpaceVec[]; outline?: SpaceVec[]; tray?: boolean; wedge?: Wedge }
  | { kind: 'disc'; radius: number; spokes: boolean }
  | { kind: 'bars'; paths: SpaceVec[][]; width: number; rungs: boolean; chord?: boolean };

export interface BodyFigure {
  body: Body;
  form: Form;
  centre: SpaceVec;
  /** Where each force meets the body, for those whose place does not depend on their direction. */
  anchors: Map<string, SpaceVec>;
}

export function moved(figure: BodyFigure, by: SpaceVec): BodyFigure {
  const move = (point: SpaceVec): SpaceVec => add(point, by);
  const moveBoth = ([from, to]: Segment<InSpace>): Segment<InSpace> => [move(from), move(to)];
  let { form } = figure;
  if (form.kind === 'bars') form = { ...form, paths: form.paths.map((path) => path.map(move)) };
  if (form.kind === 'polygon') {
    const wedge = form.wedge && {
      tip: move(form.wedge.tip),
      slope: moveBoth(form.wedge.slope),
      base: moveBoth(form.wedge.base),
    };
    form = { ...form, corners: form.corners.map(move), outline: form.outline?.map(move), wedge };
  }
  const anchors = new Map([...figure.anchors].map(([id, point]) => [id, move(point)]));
  return { ...figure, form, centre: move(figure.centre), anchors };
}

/** The straight pieces of a body that is drawn as bars. */
export const membersOf = (form: Form): Segment<InSpace>[] =>
  form.kind === 'bars' ? form.paths.flatMap((path) => edgesOf(path).slice(0, -1)) : [];

export const wedgeOf = (form: Form | undefined): Wedge | undefined =>
  form?.kind === 'polygon' ? form.wedge : undefined;

export function outermostPoints({ form, centre }: BodyFigure): SpaceVec[] {
  if (form.kind === 'polygon') return form.corners;
  if (form.kind === 'bars') return form.paths.flat();
  return form.kind === 'disc' ? [-1, 1].map((way) => step(centre, vec(1, 1), way * form.radius)) : [centre];
}

/** Whether a point lies on the body, or within `slack` of it. */
export function covers({ form, centre }: BodyFigure, point: SpaceVec, slack = 0): boolean {
  const near = (edges: Segment<InSpace>[], reach: number): boolean =>
    edges.some((edge) => distanceToSegment(edge, point) <= reach);
  if (form.kind === 'polygon')
    return contains(form.corners, point) || (slack > 0 && near(edgesOf(form.corners), slack));
  if (form.kind === 'bars') return near(membersOf(form), form.width / 2 + slack);
  return distance(centre, point) <= (form.kind === 'disc' ? form.radius : 0) + slack;
}

export const boxOf = (figures: Iterable<BodyFigure>, margin = 0): Box<InSpace> =>
  boxAround([...figures].flatMap(outermostPoints), margin);

/** Where a line from the body's centre leaves it. */
export function edgePoint({ form, centre }: BodyFigure, towards: Vec): SpaceVec {
  if (form.kind === 'polygon') return exitPoint(form.corners, lineAlong(centre, towards));
  return form.kind === 'disc' ? step(centre, towards, form.radius) : centre;
}

/** Blocks go behind the bars that are pinned to them. */
export const backToFront = (figures: readonly BodyFigure[]): BodyFigure[] =>
  figures.toSorted((a, b) => Number(a.form.kind === 'bars') - Number(b.form.kind === 'bars'));
