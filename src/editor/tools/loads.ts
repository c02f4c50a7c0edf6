import { foot, offsetFrom } from '../../../geometry/line';
import { distanceToSegment, edgesOf, nearestOnSegment, outwardNormal } from '../../../geometry/polygon';
import { parallelTangents } from '../../../geometry/tangent';
import { angleOf, distance, dot, length, negate, ORIGIN, sub, type Vec, vec } from '../../../geometry/vec';
import type { BodyFigure } from '../../figure/space/figures';
import { refuse } from '../../problem/errors';
import type { FileForce, ProblemFile } from '../../problem/schema';
import { tidy, tidyAngle, toPlace } from '../../sketch/places';
import { snapDirection } from '../../sketch/snap';
import { type Made, type Stroke, type Tool, typed, typedDirection } from '../../sketch/tool';
import { freshName, namesOf } from '../edits/names';
import { withMotion } from '../shapes/kinematics';
import { withRigid } from '../shapes/rigid';
import { bodiesAt, edgesIn, sketchOf } from '../sketch';

type Unnamed = FileForce extends infer Force ? (Force extends FileForce ? Omit<Force, 'id'> : never) : never;

const USUAL_WEIGHT = 100;

function addForce(file: ProblemFile, names: string[], force: Unnamed): Made {
  const id = freshName(namesOf(file, 'force'), ...names);
  return { file: { ...file, forces: [...file.forces, { id, ...force }] }, part: { kind: 'force', id } };
}

const under = ({ file, slack }: Stroke, point: Vec): BodyFigure[] => bodiesAt(sketchOf(file), point, slack);
const bodyUnder = (stroke: Stroke, point: Vec): BodyFigure =>
  under(stroke, point)[0] ?? refuse(stroke.file.bodies.length ? 'Point at a body.' : 'Draw a body first.');

function placeOn({ form }: BodyFigure, point: Vec): { at?: [number, number] } {
  // A bar has no thickness in the problem, so whatever acts on it acts on its centre line.
  const members = form.kind === 'bars' ? form.paths.flatMap((path) => edgesOf(path).slice(0, -1)) : [];
  const [onBar] = members
    .map((member) => nearestOnSegment(member, point))
    .sort((a, b) => distance(a, point) - distance(b, point));
  return form.kind === 'knot' ? {} : { at: toPlace(onBar ?? point) };
}

/** On an empty page, the first force ties a knot to act on. */
function withSomeBody(stroke: Stroke, at: Vec): Stroke {
  const { file } = stroke;
  return file.bodies.length
    ? stroke
    : { ...stroke, file: { ...file, bodies: [{ id: 'knot', shape: 'knot', at: toPlace(at) }] } };
}

function sizeAndAngle(
  stroke: Stroke,
  drawn: Vec,
  size: number | string,
): { magnitude: number | string; angle: number | string } {
  const magnitude = typed(stroke, 'size') ?? size;
  const angle = magnitude === 'least' ? '?' : typedDirection(stroke, length(drawn) ? drawn : undefined);
  if (angle === undefined && length(drawn) === 0) refuse('Drag the way that it acts, or type an angle.');
  return { magnitude, angle: angle ?? tidyAngle(angleOf(drawn)) };
}

export const force: Tool = {
  label: 'Force',
  key: 'f',
  hint: 'Drag arrows tip to tail in the force polygon, or onto a body. Type ? for what is unknown.',
  points: 2,
  entries: ['size', 'angle'],
  make: (given) => {
    const [tail = ORIGIN, head = tail] = given.points;
    const stroke = withSomeBody(given, tail);
    const at = under(stroke, tail).length ? tail : head;
    const figure = under(stroke, at)[0] ?? refuse('Start or end the arrow on a body.');
    return addForce(stroke.file, ['P', 'Q', 'F1'], {
      type: 'force',
      on: figure.body.id,
      // An arrow drawn onto a body has snapped by its head, so its tail has to give way.
      ...sizeAndAngle(stroke, at === tail ? sub(head, tail) : snapDirection(sketchOf(stroke.file), tail, head), '?'),
      ...placeOn(figure, at),
    });
  },
};

/** The force tool in the force polygon, where an arrow's length is its size. */
export function addSide(given: Stroke): Made {
  const stroke = withSomeBody(given, ORIGIN);
  const { file, selection, points } = stroke;
  const [tail = ORIGIN, head = tail] = points;
  const chosen = selection.map(({ kind, id }) =>
    kind === 'force' ? file.forces.find((each) => each.id === id)?.on : kind === 'body' ? id : undefined,
  );
  const figure =
    sketchOf(file).layout.figures.get((file.bodies.length === 1 ? file.bodies[0]?.id : chosen[0]) ?? '') ??
    refuse('Select the body that this force acts on, or draw it in the space diagram.');
  const values = sizeAndAngle(stroke, sub(head, tail), tidy(distance(head, tail)) || '?');
  const isWeight = values.angle === 270 && values.magnitude !== '?' && file.forces.length === 0;
  return addForce(file, [isWeight ? 'W' : 'F1'], {
    type: 'force',
    on: figure.body.id,
    ...values,
    ...(figure.body.rigid ? placeOn(figure, figure.centre) : {}),
  });
}

export const weight: Tool = {
  label: 'Weight',
  key: 'e',
  hint: 'Click a body, then type its weight or its mass, such as 500 kg.',
  points: 1,
  entries: ['weight'],
  make: (given) => {
    const [at = ORIGIN] = given.points;
    const stroke = withSomeBody(given, at);
    const figure = bodyUnder(stroke, at);
    const place = placeOn(figure, figure.body.rigid ? at : figure.centre);
    return addForce(stroke.file, ['W'], {
      type: 'force',
      on: figure.body.id,
      magnitude: typed(stroke, 'weight') ?? USUAL_WEIGHT,
      angle: 270,
      ...place,
    });
  },
};

export const cord: Tool = {
  label: 'Cord',
  key: 't',
  hint: 'Drag from a body the way that the cord pulls, or to another body. For the other end of the same cord, type its name, such as T1, as the size.',
  points: 2,
  entries: ['size', 'angle'],
  make: (given) => {
    const [first = ORIGIN, second = first] = given.points;
    const stroke = withSomeBody(given, first);
    const [start, end] = under(stroke, first).length ? [first, second] : [second, first];
    const figure = under(stroke, start)[0] ?? refuse('Start or end the cord on a body.');
    const other = under(stroke, end).find((each) => each !== figure);
    // Onto a pulley, the cord keeps its tangent and a round direction, and its start gives way by a hair.
    const round = negate(snapDirection(sketchOf(stroke.file), end, start));
    const mayShift = !figure.body.rigid && figure.form.kind !== 'knot' && angleOf(round) % 15 === 0;
    const tangent =
      mayShift && other?.form.kind === 'disc'
        ? parallelTangents({ centre: other.centre, arm: other.form.radius }, round).find(
            (line) => Math.abs(offsetFrom(line, end)) < stroke.slack,
          )
        : undefined;
    const values = sizeAndAngle(stroke, start === first && !tangent ? sub(end, start) : round, '?');
    return addForce(stroke.file, ['T1'], {
      type: 'force',
      on: figure.body.id,
      ...(other && { by: other.body.id }),
      ...values,
      cable: true,
      ...placeOn(figure, tangent ? foot(tangent, start) : start),
    });
  },
};

export const couple: Tool = {
  label: 'Couple',
  key: 'c',
  hint: 'Click a body. Counter-clockwise is positive.',
  points: 1,
  entries: ['moment'],
  make: (stroke) => {
    const [at = ORIGIN] = stroke.points;
    const { body, form } = bodyUnder(stroke, at);
    if (form.kind === 'knot') refuse('A knot cannot take a couple. Use a bar, a disc or an outline.');
    const place = form.kind === 'disc' ? {} : { at: toPlace(at) };
    return addForce(withRigid(stroke.file, body.id, true), ['M'], {
      type: 'couple',
      on: body.id,
      moment: typed(stroke, 'moment') ?? '?',
      ...place,
    });
  },
};

export const pin: Tool = {
  label: 'Pin',
  key: 'p',
  hint: 'Click a body to pin it to the ground, or where two bodies overlap to join them. A radius and μ give it a friction circle.',
  points: 1,
  entries: ['radius', 'mu'],
  make: (stroke) => {
    const [at = ORIGIN] = stroke.points;
    const [figure = bodyUnder(stroke, at), other] = under(stroke, at);
    const [radius, mu] = [typed(stroke, 'radius'), typed(stroke, 'mu')];
    const shaft = radius ?? Number((0.15 * sketchOf(stroke.file).layout.unit).toPrecision(1));
    const friction = radius === undefined && mu === undefined ? {} : { radius: shaft, mu: mu ?? 0, turn: 'cw' };
    return addForce(stroke.file, ['R', 'R1'], {
      type: 'pin',
      on: figure.body.id,
      ...(other && { by: other.body.id }),
      at: toPlace(at),
      ...(other ? {} : placeOn(figure, at)),
      ...friction,
    });
  },
};

export const contact: Tool = {
  label: 'Support',
  key: 's',
  hint: 'Click an edge to rest it on a surface or a roller.',
  points: 1,
  entries: ['mu'],
  make: (stroke) => {
    const [at = ORIGIN] = stroke.points;
    const figure = bodyUnder(stroke, at);
    const [edge] = edgesIn(sketchOf(stroke.file))
      .filter(({ part }) => part.kind === 'body' && part.id === figure.body.id)
      .sort((a, b) => distanceToSegment(a.segment, at) - distanceToSegment(b.segment, at));
    const inward = edge
      ? negate(outwardNormal(edge.segment))
      : distance(figure.centre, at) > 0
        ? sub(figure.centre, at)
        : vec(0, 1);
    const normal = edge?.isBar && dot(inward, vec(1e-3, 1)) < 0 ? negate(inward) : inward;
    const mu = typed(stroke, 'mu');
    return addForce(stroke.file, ['R1'], {
      type: 'contact',
      on: figure.body.id,
      normal: tidyAngle(angleOf(normal)),
      ...(mu === undefined ? {} : { mu }),
      ...placeOn(figure, at),
    });
  },
};

export const motion: Tool = {
  label: 'Motion',
  key: 'm',
  hint: 'Drag one body the way that it is about to move. Click a small arrow to flip it.',
  points: 2,
  entries: [],
  make: (stroke) => {
    const [from = ORIGIN, to = from] = stroke.points;
    return { file: withMotion(stroke.file, bodyUnder(stroke, from).body.id, from, sub(to, from)) };
  },
};
