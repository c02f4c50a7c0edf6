import { lineAlong } from '../../../geometry/line';
import { contains, exitPoint } from '../../../geometry/polygon';
import type { AnyVec, InForces, SpaceVec } from '../../../geometry/vec';
import { angleOf, direction, distance, length, midpoint, negate, ORIGIN, step, sub } from '../../../geometry/vec';
import type { InWorld } from '../../figure/camera';
import { type BodyFigure, covers } from '../../figure/space/figures';
import { refuse } from '../../problem/errors';
import { type Force, hasLine, isWeight } from '../../problem/force';
import type { FileValue, ProblemFile } from '../../problem/schema';
import type { ForceEditing, Row } from '../../sketch/element';
import { addForce, bodyUnder, placeOn, under } from '../../sketch/loading';
import { tidy, tidyAngle, toPlace } from '../../sketch/places';
import type { Sketch } from '../../sketch/sketch';
import { snapDirection } from '../../sketch/snap';
import { ANGLE, type EntryKey, type Made, type Stroke, type Tool, typed, typedDirection } from '../../sketch/tool';
import { menuSymbol } from '../../text';
import { isWritten, type Written } from './schema';

const USUAL_WEIGHT = 100;
const SIZE: EntryKey = { name: 'size', label: 'Size', kind: 'force', unknowable: true };
const WEIGHT: EntryKey = { name: 'weight', label: 'Weight or mass', kind: 'force', unknowable: true };

/** On an empty page, the first force ties a knot to act on. */
function withSomeBody<P extends InWorld>(stroke: Stroke<P>, at: SpaceVec): Stroke<P> {
  const { file } = stroke;
  return file.bodies.length
    ? stroke
    : { ...stroke, file: { ...file, bodies: [{ id: 'knot', shape: 'knot', at: toPlace(at) }] } };
}

type SizeAndAngle = Record<'magnitude' | 'angle', FileValue>;

function sizeAndAngle(stroke: Stroke<InWorld>, drawn: AnyVec, size: FileValue): SizeAndAngle {
  const magnitude = typed(stroke, SIZE) ?? size;
  const angle = magnitude === 'least' ? '?' : typedDirection(stroke, length(drawn) ? drawn : undefined);
  if (angle === undefined && length(drawn) === 0) refuse('Drag the way that it acts, or type an angle.');
  return { magnitude, angle: angle ?? tidyAngle(angleOf(drawn)) };
}

/** The force tool in the force polygon, where an arrow's length is its size. */
function addSide(given: Stroke<InForces>): Made {
  const stroke = withSomeBody(given, ORIGIN);
  const { file, selection, points } = stroke;
  const [tail = ORIGIN, head = tail] = points;
  const chosen = selection.map(({ kind, id }) =>
    kind === 'force' ? file.forces.find((each) => each.id === id)?.on : kind === 'body' ? id : undefined,
  );
  const figure =
    stroke.sketchOf(file).layout.figures.get((file.bodies.length === 1 ? file.bodies[0]?.id : chosen[0]) ?? '') ??
    refuse('Select the body that this force acts on, or draw it in the space diagram.');
  const values = sizeAndAngle(stroke, sub(head, tail), tidy(distance(head, tail)) || '?');
  const isFirstWeight = values.angle === 270 && values.magnitude !== '?' && file.forces.length === 0;
  const place = figure.body.rigid ? placeOn(figure, figure.centre) : {};
  return addForce(file, [isFirstWeight ? 'W' : 'F1'], { type: 'force', on: figure.body.id, ...values, ...place });
}

/** A push that ends a little inside a block was meant to end on its edge. */
function onEdge({ form }: BodyFigure, at: SpaceVec, along: AnyVec): SpaceVec {
  if (form.kind !== 'polygon' || !length(along) || !contains(form.corners, at)) return at;
  const [near = at, far = at] = [negate(along), along].map((way) => exitPoint(form.corners, lineAlong(at, way)));
  return distance(at, near) < 0.25 * distance(near, far) ? near : at;
}

const force: Tool = {
  label: 'Force',
  key: 'f',
  group: 'loads',
  icon: 'M4 20L19 5M19 5l-7 1.5M19 5l-1.5 7',
  hint: 'Drag arrows tip to tail in the force polygon, or onto a body. Type ? for what is unknown.',
  points: 2,
  entries: [SIZE, { ...ANGLE, unknowable: true }],
  makeSide: addSide,
  make: (given) => {
    const [tail = ORIGIN, head = tail] = given.points;
    const stroke = withSomeBody(given, tail);
    const at = under(stroke, tail).length ? tail : head;
    const figure = under(stroke, at)[0] ?? refuse('Start or end the arrow on a body.');
    // An arrow drawn onto a body has snapped by its head, so its tail has to give way.
    const drawn = at === tail ? sub(head, tail) : snapDirection(stroke.sketchOf(stroke.file), tail, head);
    const place = stroke.free || at === tail ? at : onEdge(figure, at, drawn);
    const values = { ...sizeAndAngle(stroke, drawn, '?'), ...placeOn(figure, place) };
    return addForce(stroke.file, ['P', 'Q', 'F1'], { type: 'force', on: figure.body.id, ...values });
  },
};

const weight: Tool = {
  label: 'Weight',
  key: 'e',
  group: 'loads',
  icon: 'M8 9h8l3 11H5zM12 9V6.5M12 6.5a1.8 1.8 0 1 0-.01 0',
  hint: 'Click a body, then type its weight or its mass, such as 500 kg.',
  points: 1,
  entries: [WEIGHT],
  make: (given) => {
    const [at = ORIGIN] = given.points;
    const stroke = withSomeBody(given, at);
    const isWeighed = ({ body }: BodyFigure): boolean =>
      stroke.sketchOf(stroke.file).problem.forces.some((force) => force.on === body.id && isWeight(force));
    // A slider lies under the end of its bar.
    const figure =
      under(stroke, at).find((each) => each.body.shape === 'block' && !isWeighed(each) && covers(each, at)) ??
      bodyUnder(stroke, at);
    // A block's or a pulley's own weight acts at its middle, however roughly that was clicked.
    const isOwn =
      (figure.body.shape === 'block' ||
        (figure.form.kind === 'disc' &&
          stroke.file.cords?.some(({ path }) => path.some(({ on, round }) => round && on === figure.body.id)))) &&
      !isWeighed(figure);
    const [from, to, more] = figure.body.outline ?? [];
    const middle = from && to && !more && !isWeighed(figure) ? midpoint(from, to) : undefined;
    // So does a straight bar's, if that is about where it was clicked.
    const near = middle && from && distance(at, middle) < 0.2 * distance(from, middle) ? middle : at;
    const place = placeOn(figure, figure.body.rigid && !isOwn ? near : figure.centre);
    const magnitude = typed(stroke, WEIGHT) ?? USUAL_WEIGHT;
    return addForce(stroke.file, ['W'], { type: 'force', on: figure.body.id, magnitude, angle: 270, ...place });
  },
};

function rows({ id, magnitude }: Written, _: Force, { forces }: ProblemFile): Row[] {
  const others = forces.filter((other) => isWritten(other) && other.id !== id).map((other) => other.id);
  const cords = others.map((other): [string, string] => [other, `the same as ${menuSymbol(other)} (one cord)`]);
  const chosen = magnitude === 'least' || others.includes(String(magnitude)) ? magnitude : '?';
  return [
    { row: 'value', key: 'magnitude', label: 'Size', unknowable: true, slider: `${id}_0` },
    {
      row: 'options',
      key: 'magnitude',
      label: 'Size is',
      chosen,
      options: [['?', 'as typed above'], ['least', 'the least that will do'], ...cords],
    },
    { row: 'angle', key: 'angle', label: 'Angle', unknowable: true, slider: 'theta' },
    { row: 'flag', key: 'cable', label: 'A cord: it can only pull' },
  ];
}

/** A push that becomes a cord moves to the far side of its block, as a cord cannot run through it. */
function tiedOutside(written: Written, { problem, layout }: Sketch): Written {
  const [force, figure] = [problem.forces.find(({ id }) => id === written.id), layout.figures.get(String(written.on))];
  const at = figure?.anchors.get(written.id);
  if (!force || !hasLine(force) || !at || figure?.form.kind !== 'polygon') return written;
  const isInside = (way: number): boolean => covers(figure, step(at, direction(force.angle), way * 1e-3 * layout.unit));
  return !figure.body.rigid && isInside(1) && !isInside(-1) ? { ...written, at: undefined } : written;
}

export const forceEditing: ForceEditing<Written> = {
  tools: { force, weight },
  label: ({ cable }) => (cable ? 'cord' : 'force'),
  rows,
  settle: (written, key, sketch) => {
    if (key === 'cable' && written.cable) return tiedOutside(written, sketch);
    // A least force finds its own direction.
    if (written.magnitude !== 'least' || written.angle === '?') return written;
    return key === 'angle' ? { ...written, magnitude: '?' } : { ...written, angle: '?' };
  },
  turnsWith: ['angle'],
};
