import type { SpaceVec } from '../../../geometry/vec';
import { refuse } from '../../problem/errors';
import type { ProblemFile } from '../../problem/schema';
import type { ForceEditing } from '../../sketch/element';
import { addForce, twoEnds, under } from '../../sketch/loading';
import { freshName, namesOf } from '../../sketch/names';
import { toPlace } from '../../sketch/places';
import { resized } from '../../sketch/sketch';
import { ANGLE, LENGTH, type Stroke, type Tool } from '../../sketch/tool';
import { jointLetter } from '../../text';

const LETTERS = [...'ABCDEFGHIJKL'];

/** The joint at a point, which is added if there is none. */
function jointAt(stroke: Stroke, file: ProblemFile, point: SpaceVec): { file: ProblemFile; id: string } {
  const there = under({ ...stroke, file }, point).find(({ form, body }) => form.kind === 'knot' && body.at);
  if (there) return { file, id: there.body.id };
  const taken = namesOf(file, 'body');
  const id = LETTERS.find((letter) => !taken.includes(letter)) ?? freshName(taken, 'J1');
  return { id, file: { ...file, bodies: [...file.bodies, { id, shape: 'knot', at: toPlace(point) }] } };
}

const member: Tool = {
  label: 'Truss',
  key: 'j',
  purpose: 'Light bars, from joint to joint',
  group: 'bodies',
  icon: 'M2 18h20L17 7H7zM7 7l5 11 5-11',
  hint: 'Drag each bar of the truss from joint to joint. Then hold it with Pin and Support, and load it with Weight or Force.',
  points: 2,
  entries: [LENGTH, ANGLE],
  make: (stroke) => {
    const [from, to] = twoEnds(stroke);
    const first = jointAt(stroke, stroke.file, from);
    const { file, id: by } = jointAt(stroke, first.file, to);
    const ends = [first.id, by].sort();
    if (first.id === by) refuse('Drag further, to another joint.');
    if (file.forces.some((force) => force.type === 'bar' && String([force.on, force.by].sort()) === String(ends)))
      refuse('A bar joins these two joints already.');
    const name = ends.map(jointLetter).join('').replaceAll('.', '');
    const made = addForce(file, [name], { type: 'bar', on: first.id, by });
    return { ...made, file: resized(stroke.sketchOf(made.file)) };
  },
};

export const barEditing: ForceEditing = {
  tools: { member },
  label: () => 'bar',
  rows: () => [
    {
      row: 'note',
      key: 'by',
      label: 'A bar runs from joint to joint, and tension is positive. Move its joints to change it.',
    },
  ],
};
