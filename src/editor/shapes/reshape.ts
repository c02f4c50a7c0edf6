import { lineAlong, lineThrough, meet } from '../../../geometry/line';
import { signedArea } from '../../../geometry/polygon';
import type { SpaceVec } from '../../../geometry/vec';
import { cross, direction, distance, dot, leftOf, lerp, rotate, step, sub, unit } from '../../../geometry/vec';
import type { Part } from '../../figure/picture';
import { wedgeParts } from '../../figure/space/sketched';
import { refuse } from '../../problem/errors';
import type { ProblemFile } from '../../problem/schema';
import { turnAbout } from '../../sketch/angles';
import { allParts } from '../../sketch/names';
import { withPlace } from '../../sketch/places';
import { cornersOfBody, resized } from '../../sketch/sketch';
import { refaced, withFaces } from '../edits/faces';
import { pinnedDown, sketchOf } from '../sketch';
import { arrange, reshaping, turning } from './arrange';
import { withNewContacts } from './contacts';
import { withFloorBeneath } from './ground';

type Reshape = (corners: SpaceVec[], shape: string | undefined) => SpaceVec[];

function withCorners(file: ProblemFile, id: string, change: Reshape): ProblemFile {
  const figure = sketchOf(pinnedDown(file)).layout.figures.get(id);
  if (!figure) return file;
  const [before, closed] = [cornersOfBody(figure), figure.form.kind === 'polygon'];
  const after = change(before, figure.body.shape);
  if (closed && !(signedArea(after) / signedArea(before) > 1e-3)) refuse('That would turn the body inside out.');
  return arrange(file, [{ kind: 'body', id }], reshaping(before, after, closed));
}

/** A block keeps its sides' directions, so the two corners beside the one that is dragged move too. */
function stretchedBlock(corners: SpaceVec[], index: number, to: SpaceVec): SpaceVec[] {
  const corner = (offset: number): SpaceVec => corners[(index + offset) % 4] ?? to;
  const beside = (offset: number): SpaceVec =>
    meet(lineAlong(to, sub(corner(offset), corner(0))), lineThrough(corner(2), corner(offset))) ?? corner(offset);
  return corners
    .with(index, to)
    .with((index + 1) % 4, beside(1))
    .with((index + 3) % 4, beside(3));
}

function moveGroundEnd(original: ProblemFile, part: Part, end: number, to: SpaceVec): ProblemFile {
  const file = pinnedDown(original);
  const index = sketchOf(file).problem.ground.findIndex(({ id }) => id === part.id);
  const ground = sketchOf(file).problem.ground[index];
  if (!ground) return file;
  const [moving, fixed] = end ? [ground.to, ground.from] : [ground.from, ground.to];
  if (distance(fixed, to) === 0) return file;
  const tilted = arrange(file, [part], turning(fixed, turnAbout(fixed, moving, to)));
  return withNewContacts(tilted, withPlace(tilted, ['ground', index, end ? 'to' : 'from'], to));
}

export function moveCorner(file: ProblemFile, part: Part, index: number, to: SpaceVec): ProblemFile {
  if (part.kind === 'ground') return moveGroundEnd(file, part, index, to);
  return withCorners(file, part.id, (corners, shape) =>
    shape === 'block' && corners.length === 4 ? stretchedBlock(corners, index, to) : corners.with(index, to),
  );
}

/** A block whose size is typed is a real one, so it can tip. */
export function sizeBlock(file: ProblemFile, part: Part, index: number, to: SpaceVec): ProblemFile {
  const sized = refaced(moveCorner(file, part, index, to), (next) => withFloorBeneath(next, part.id));
  return withFaces(sized, part.id);
}

export function setRadius(file: ProblemFile, id: string, radius: number): ProblemFile {
  const figure = sketchOf(file).layout.figures.get(id);
  if (figure?.form.kind !== 'disc') return file;
  if (!(radius > 0)) refuse('A radius must be more than zero.');
  const [{ centre }, ratio] = [figure, radius / figure.form.radius];
  return arrange(file, [{ kind: 'body', id }], { map: (point) => lerp(centre, point, ratio), radius });
}

/** Turns the sloping face about the tip. */
export function setWedgeAngle(file: ProblemFile, id: string, angle: number): ProblemFile {
  if (!(angle > 0 && angle < 90)) refuse('A wedge’s angle must be between 0° and 90°.');
  return withCorners(file, id, (corners) => {
    const wedge = wedgeParts(corners);
    if (!wedge) return corners;
    const { tip, slope, base } = wedge;
    const along = unit(sub(base[1], base[0]));
    const side = Math.sign(cross(along, sub(slope[1], tip)));
    const top = step(tip, rotate(along, side * angle), dot(sub(slope[1], tip), along) / direction(angle).x);
    const rise = dot(sub(top, slope[1]), leftOf(along));
    return corners.map((corner, i) => (i > 1 && corner !== tip ? step(corner, leftOf(along), rise) : corner));
  });
}

export function scaleDrawing(file: ProblemFile, about: SpaceVec, ratio: number): ProblemFile {
  return ratio === 1
    ? file
    : resized(sketchOf(arrange(file, allParts(file), { map: (point) => lerp(about, point, ratio), turn: 0 })));
}
