import { crossingSine } from '../../../geometry/line';
import { distanceToSegment, signedArea } from '../../../geometry/polygon';
import type { SpaceVec, Vec } from '../../../geometry/vec';
import {
  add,
  centroid,
  direction,
  distance,
  dot,
  leftOf,
  lerp,
  midpoint,
  negate,
  rightOf,
  scale,
  step,
  sub,
  unit,
  vec,
} from '../../../geometry/vec';
import { covers } from '../../figure/space/figures';
import { refuse } from '../../problem/errors';
import type { FileBody, ProblemFile } from '../../problem/schema';
import { freshName, namesOf } from '../../sketch/names';
import { tidy, toPlace } from '../../sketch/places';
import { type Edge, edgesIn, resized } from '../../sketch/sketch';
import type { EntryKey, Made, Stroke, Tool } from '../../sketch/tool';
import { ANGLE, LENGTH, MU, measuredPoints, RADIUS, typed, typedSize } from '../../sketch/tool';
import { refaced, withFaces } from '../edits/faces';
import { withNewContacts } from '../shapes/contacts';
import { withFloorBeneath, withGroundReaching } from '../shapes/ground';
import { scaleDrawing } from '../shapes/reshape';
import { sketchOf } from '../sketch';

const WEDGE_ANGLE = 15;
const TAPER: EntryKey = { name: 'taper', label: 'Wedge angle', kind: 'angle', asks: 'lean' };
const WIDTH: EntryKey = { name: 'width', label: 'Width', kind: 'length' };
const HEIGHT: EntryKey = { name: 'height', label: 'Height', kind: 'length' };

function addBody(stroke: Stroke, name: string, body: Omit<FileBody, 'id'>): Made {
  const { file } = stroke;
  const id = freshName(namesOf(file, 'body'), name);
  const drawn = resized(sketchOf({ ...file, bodies: [...file.bodies, { id, ...body }] }));
  return { file: withNewContacts(file, drawn, typed(stroke, MU)), part: { kind: 'body', id } };
}

function ends(points: SpaceVec[]): [SpaceVec, SpaceVec] {
  const [from, to] = points;
  return from && to && distance(from, to) > 0 ? [from, to] : refuse('Drag further, or type a size.');
}

function polygon(stroke: Stroke, corners: SpaceVec[]): FileBody['outline'] {
  return Math.abs(signedArea(corners)) > (stroke.slack / 4) ** 2 || stroke.entry.width || stroke.entry.height
    ? corners.map(toPlace)
    : refuse('That shape has no area. Drag across as well as along.');
}

const edgesAt = ({ file, slack }: Stroke, point: SpaceVec): Edge[] =>
  edgesIn(sketchOf(file)).filter(({ segment }) => distanceToSegment(segment, point) < 1e-3 * slack);
const isSteep = ({ segment }: Edge): boolean => Math.abs(unit(sub(...segment)).x) <= 0.25;

export const block: Tool = {
  label: 'Block',
  key: 'b',
  group: 'bodies',
  icon: 'M4 7h16v11H4z',
  hint: 'Drag from corner to corner. Start or end on a slope and the block sits on it.',
  points: 2,
  entries: [MU, WIDTH, HEIGHT],
  make: (stroke) => {
    const [first = vec(0, 0), last = first] = stroke.points;
    const seatsAt = (point: SpaceVec): Edge[] => edgesAt(stroke, point).filter((edge) => !isSteep(edge));
    // A block grows from the corner that it rests on, whichever was drawn first.
    const endsSeated = seatsAt(last).length > 0 && (last.y < first.y || seatsAt(first).length === 0);
    const [base, end] = endsSeated ? [last, first] : [first, last];
    const seat = seatsAt(base).find(({ segment }) => Math.abs(unit(sub(...segment)).y) > 1e-6);
    const along = seat ? unit(sub(...seat.segment)) : vec(1, 0);
    // On a wedge a block stands upright, to fit between walls.
    const up = seat?.part.kind === 'ground' || seat?.isBar ? leftOf(along) : vec(0, 1);
    const span = sub(end, base);
    const sized = (key: EntryKey, drawn: number): number =>
      (drawn < 0 ? -1 : 1) * (typedSize(stroke, key) ?? Math.abs(drawn));
    const [run, high] = [
      dot(span, rightOf(up)) / dot(along, rightOf(up)),
      dot(span, leftOf(along)) / dot(up, leftOf(along)),
    ];
    const isWalled = (point: SpaceVec): boolean => edgesAt(stroke, point).some(isSteep);
    const [start, wide] = !seat && isWalled(end) && !isWalled(base) ? [step(base, along, run), -run] : [base, run];
    const isTyped = [WIDTH, HEIGHT].some((key) => typed(stroke, key) !== undefined);
    // The first size that is typed gives the sketch its scale.
    const ratio = stroke.file.bodies.length
      ? 1
      : ([sized(WIDTH, wide) / wide, sized(HEIGHT, high) / high].find((each) => Number.isFinite(each) && each !== 1) ??
        1);
    const [width, height] = [sized(WIDTH, ratio * wide), sized(HEIGHT, ratio * high)];
    const [foot, head] = [step(start, along, width), step(start, up, height)];
    const across =
      crossingSine(along, up) < 1 - 1e-9
        ? add(head, scale(rightOf(up), dot(sub(foot, start), rightOf(up))))
        : step(foot, up, height);
    const level = dot(sub(across, foot), up) * height > 0 ? across : step(foot, up, height);
    const scaled = { ...stroke, file: scaleDrawing(stroke.file, start, ratio) };
    const made = addBody(scaled, 'block', { shape: 'block', outline: polygon(stroke, [start, foot, level, head]) });
    const id = made.part?.id ?? '';
    const floored = refaced(made.file, (file) => withFloorBeneath(file, id));
    return { ...made, file: isTyped ? withFaces(floored, id) : floored };
  },
};

/** The side of a line that has nothing against it: the upper one, or else the left, if both are clear. */
function openSide({ file, slack }: Stroke, from: SpaceVec, to: SpaceVec): Vec {
  const { layout } = sketchOf(file);
  const left = leftOf(unit(sub(to, from)));
  const probes = (side: Vec): SpaceVec[] =>
    [0.1, 0.3, 0.5, 0.7, 0.9].map((share) => step(lerp(from, to, share), side, slack / 3));
  const isFilled = (probe: SpaceVec, side: Vec): boolean =>
    [...layout.figures.values()].some((figure) => covers(figure, probe)) ||
    layout.ground.some(
      ({ from, to }) => distanceToSegment([from, to], probe) < slack / 2 && dot(side, rightOf(sub(to, from))) > 0,
    );
  const filled = (side: Vec): number => probes(side).filter((probe) => isFilled(probe, side)).length;
  const preferred = dot(left, vec(-1e-3, 1)) > 0 ? left : negate(left);
  return filled(preferred) > filled(negate(preferred)) ? negate(preferred) : preferred;
}

export const wedge: Tool = {
  label: 'Wedge',
  key: 'w',
  group: 'bodies',
  icon: 'M3 18h18V8z',
  hint: 'Drag along the flat face, from the tip to the thick end.',
  points: 2,
  entries: [TAPER, MU, LENGTH],
  make: (stroke) => {
    const [tip, heel] = ends(measuredPoints(stroke));
    const angle = typedSize(stroke, TAPER) ?? WEDGE_ANGLE;
    if (angle >= 90) refuse('Wedge angle: must be less than 90°.');
    const rise = (distance(tip, heel) * direction(angle).y) / direction(angle).x;
    const top = step(heel, openSide(stroke, tip, heel), rise);
    const mu = typed(stroke, MU);
    return addBody(stroke, 'wedge', {
      shape: 'wedge',
      outline: [tip, heel, top].map(toPlace),
      ...(mu !== undefined && { mu }),
    });
  },
};

export const disc: Tool = {
  label: 'Disc',
  key: 'd',
  group: 'bodies',
  icon: 'M12 4a8 8 0 1 0 .01 0M12 11.5v1',
  hint: 'Drag from the centre to the rim, for a wheel, a pulley or a drum. With a μ and nothing to touch, it is a fixed peg.',
  points: 2,
  entries: [RADIUS, MU],
  make: (stroke) => {
    const [drawn = vec(0, 0), rim = drawn] = stroke.points;
    const radius = typedSize(stroke, RADIUS) ?? distance(...ends(stroke.points));
    const isResting = distance(drawn, rim) > 0 && edgesAt(stroke, rim).length > 0;
    const centre = isResting ? lerp(rim, drawn, radius / distance(drawn, rim)) : drawn;
    const [size, mu, { file }] = [{ at: toPlace(centre), radius: tidy(radius) }, typed(stroke, MU), stroke];
    const made = addBody(stroke, 'disc', { rigid: true, shape: 'disc', ...size });
    if (mu === undefined || made.file.forces.length > file.forces.length) return made;
    const id = freshName(namesOf(file, 'peg'), 'peg');
    return { file: { ...file, pegs: [...(file.pegs ?? []), { id, ...size, mu }] }, part: { kind: 'peg', id } };
  },
};

const distinctPoints = (stroke: Stroke): SpaceVec[] =>
  measuredPoints(stroke).filter((point, i, all) => i === 0 || distance(point, all[i - 1] ?? point) > 0);

/** Ground is sketched by eye. A length typed for the first bar that rests on it gives the whole sketch its scale. */
function withGroundToScale(stroke: Stroke): ProblemFile {
  const { file, points, slack } = stroke;
  const [start, end, more] = distinctPoints(stroke);
  const drawnEnd = points[1];
  const wall =
    drawnEnd &&
    sketchOf(file).layout.ground.find(({ from, to }) => distanceToSegment([from, to], drawnEnd) < 1e-3 * slack);
  if (!start || !end || more || !wall || file.bodies.length) return file;
  // With an angle typed too, the wall comes to where the bar now ends.
  const reach = (point: SpaceVec): number => dot(sub(point, start), leftOf(unit(sub(wall.to, wall.from))));
  const ratio =
    Math.abs(reach(drawnEnd)) > slack ? reach(end) / reach(drawnEnd) : distance(start, end) / distance(start, drawnEnd);
  return ratio > 1e-9 ? withGroundReaching(scaleDrawing(file, start, ratio), wall.id, [end]) : file;
}

export const bar: Tool = {
  label: 'Bar',
  key: 'l',
  group: 'bodies',
  icon: 'M4.5 16.5l12-12a2.1 2.1 0 0 1 3 3l-12 12a2.1 2.1 0 0 1-3-3z',
  hint: 'Drag for a straight bar or a ladder. For a bent one, click each point, then press Enter.',
  points: 'many',
  entries: [LENGTH, { ...ANGLE, unknowable: true, asks: 'lean' }, MU],
  rescale: withGroundToScale,
  make: (stroke) => {
    const points = distinctPoints(stroke);
    ends(points);
    const scaled = { ...stroke, file: withGroundToScale(stroke) };
    return addBody(scaled, 'bar', { rigid: true, shape: 'bar', outline: points.map(toPlace) });
  },
};

export const outline: Tool = {
  label: 'Outline',
  key: 'o',
  purpose: 'A body of any shape',
  group: 'bodies',
  icon: 'M4 10l7-6 9 4-2 11-11 1z',
  hint: 'Click each corner, then the first again or Enter.',
  points: 'many',
  entries: [LENGTH, ANGLE, MU],
  make: (stroke) => {
    const points = distinctPoints(stroke).filter(
      (point, i, all) => i === 0 || distance(point, all[0] ?? point) > stroke.slack,
    );
    if (points.length < 3) refuse('An outline needs three corners or more.');
    return addBody(stroke, 'plate', { rigid: true, shape: 'plate', outline: polygon(stroke, points) });
  },
};

export const knot: Tool = {
  label: 'Knot',
  key: 'k',
  purpose: 'A point where cords meet',
  group: 'bodies',
  icon: 'M12 10a2 2 0 1 0 .01 0M10.5 10.5L4 5M13.5 10.5L20 5M12 14v7',
  hint: 'Click where the cords meet.',
  points: 1,
  entries: [],
  make: (stroke) => addBody(stroke, 'knot', { shape: 'knot', at: toPlace(stroke.points[0] ?? vec(0, 0)) }),
};

export const ground: Tool = {
  label: 'Ground',
  key: 'g',
  group: 'bodies',
  icon: 'M3 11h18M7 11l-4 5M12 11l-4 5M17 11l-4 5M21 12l-3 4',
  hint: 'Drag a floor, a wall or a slope. Whatever touches it gets a contact.',
  points: 2,
  entries: [MU, { ...ANGLE, asks: 'lean' }, LENGTH],
  make: (stroke) => {
    const { file } = stroke;
    const [a, b] = ends(measuredPoints(stroke));
    const bodies = [...sketchOf(file).layout.figures.values()].map(({ centre }) => centre);
    const isWall = Math.abs(unit(sub(b, a)).x) < 0.25;
    const free = isWall && bodies.length ? sub(centroid(bodies), midpoint(a, b)) : vec(1e-3, 1);
    const [from, to] = dot(leftOf(sub(b, a)), free) >= 0 ? [a, b] : [b, a];
    const mu = typed(stroke, MU);
    const id = freshName(namesOf(file, 'ground'), isWall ? 'wall' : a.y === b.y ? 'floor' : 'slope');
    const line = { id, from: toPlace(from), to: toPlace(to), ...(mu === undefined ? {} : { mu }) };
    const drawn = { ...file, ground: [...(file.ground ?? []), line] };
    return { file: withNewContacts(file, drawn), part: { kind: 'ground', id } };
  },
};
