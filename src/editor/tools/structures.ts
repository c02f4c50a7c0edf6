import { edgesOf, nearestOnSegment } from '../../../geometry/polygon';
import { distance, midpoint, ORIGIN, step, type Vec, vec } from '../../../geometry/vec';
import { refuse } from '../../problem/errors';
import type { FileForce, ProblemFile } from '../../problem/schema';
import { toPlace } from '../../sketch/places';
import { measuredPoints, type Stroke, type Tool, typed, typedSize } from '../../sketch/tool';
import { jointLetter } from '../../text/phrase';
import { freshName, namesOf } from '../edits/names';
import { bodiesAt, resized, sketchOf } from '../sketch';

const LETTERS = [...'ABCDEFGHIJKL'];
/** A new cable sags by this share of its span. */
const USUAL_SAG = 0.25;

function twoEnds(stroke: Stroke): [Vec, Vec] {
  const [from, to] = measuredPoints(stroke);
  return from && to && distance(from, to) > 0 ? [from, to] : refuse('Drag from one end to the other.');
}

const withForce = (file: ProblemFile, force: FileForce): ProblemFile => ({ ...file, forces: [...file.forces, force] });

/** The joint at a point, which is added if there is none. */
function jointAt(file: ProblemFile, point: Vec, slack: number): { file: ProblemFile; id: string } {
  const there = bodiesAt(sketchOf(file), point, slack).find(({ form, body }) => form.kind === 'knot' && body.at);
  if (there) return { file, id: there.body.id };
  const taken = namesOf(file, 'body');
  const id = LETTERS.find((letter) => !taken.includes(letter)) ?? freshName(taken, 'J1');
  return { id, file: { ...file, bodies: [...file.bodies, { id, shape: 'knot', at: toPlace(point) }] } };
}

export const member: Tool = {
  label: 'Truss',
  key: 'j',
  hint: 'Drag each bar of the truss from joint to joint. Then hold it with Pin and Support, and load it with Weight or Force.',
  points: 2,
  entries: ['length', 'angle'],
  make: (stroke) => {
    const [from, to] = twoEnds(stroke);
    const first = jointAt(stroke.file, from, stroke.slack);
    const { file, id: by } = jointAt(first.file, to, stroke.slack);
    const ends = [first.id, by].sort();
    if (first.id === by) refuse('Drag further, to another joint.');
    if (file.forces.some((force) => force.type === 'bar' && String([force.on, force.by].sort()) === String(ends)))
      refuse('A bar joins these two joints already.');
    const id = freshName(namesOf(file, 'force'), ends.map(jointLetter).join('').replaceAll('.', ''));
    return { file: resized(withForce(file, { id, type: 'bar', on: first.id, by })), part: { kind: 'force', id } };
  },
};

export const spread: Tool = {
  label: 'Spread',
  key: 'u',
  hint: 'Drag along a bar or a cable’s chord, over the stretch that is loaded.',
  points: 2,
  entries: ['intensity', 'endIntensity'],
  make: (stroke) => {
    const { file, points, slack } = stroke;
    const [start = ORIGIN, end = start] = points;
    const figure =
      bodiesAt(sketchOf(file), start, slack).find(({ form }) => form.kind !== 'knot') ??
      refuse('Start on a bar or a body.');
    const members = figure.form.kind === 'bars' ? figure.form.paths.flatMap((path) => edgesOf(path).slice(0, -1)) : [];
    const onBody = (point: Vec): Vec =>
      members.map((each) => nearestOnSegment(each, point)).sort((a, b) => distance(a, point) - distance(b, point))[0] ??
      point;
    if (distance(onBody(start), onBody(end)) < slack) refuse('Drag along the stretch that is loaded.');
    const [id, first] = [freshName(namesOf(file, 'force'), 'w'), typed(stroke, 'intensity') ?? 1];
    const intensity: [typeof first, typeof first] = [first, typed(stroke, 'endIntensity') ?? first];
    const load = {
      id,
      type: 'spread',
      on: figure.body.id,
      from: toPlace(onBody(start)),
      to: toPlace(onBody(end)),
      intensity,
      angle: 270,
    } as const;
    return { file: withForce(file, load), part: { kind: 'force', id } };
  },
};

export const cable: Tool = {
  label: 'Cable',
  key: 'h',
  hint: 'Drag from one support to the other. Then hang weights on the dashed chord, and drag the cable to shape it.',
  points: 2,
  entries: ['length', 'sag'],
  make: (stroke) => {
    const ends = twoEnds(stroke);
    const id = freshName(namesOf(stroke.file, 'body'), 'cable');
    const through = toPlace(
      step(midpoint(...ends), vec(0, -1), typedSize(stroke, 'sag') ?? USUAL_SAG * distance(...ends)),
    );
    const hung: ProblemFile = { ...stroke.file, bodies: [...stroke.file.bodies, { id, rigid: true, through }] };
    const pinned = ends.reduce(
      (file, end) =>
        withForce(file, {
          id: freshName(namesOf(file, 'force'), 'A', 'B', 'R1'),
          type: 'pin',
          on: id,
          at: toPlace(end),
        }),
      hung,
    );
    return { file: resized(pinned), part: { kind: 'body', id } };
  },
};
