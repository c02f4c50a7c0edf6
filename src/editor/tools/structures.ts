import { distance, midpoint, step, vec } from '../../../geometry/vec';
import type { ProblemFile } from '../../problem/schema';
import { addForce, twoEnds } from '../../sketch/loading';
import { freshName, namesOf } from '../../sketch/names';
import { toPlace } from '../../sketch/places';
import { resized } from '../../sketch/sketch';
import { type EntryKey, LENGTH, type Tool, typedSize } from '../../sketch/tool';
import { sketchOf } from '../sketch';

/** A new cable sags by this share of its span. */
const USUAL_SAG = 0.25;
const SAG: EntryKey = { name: 'sag', label: 'Sag', kind: 'length' };

export const cable: Tool = {
  label: 'Cable',
  key: 'h',
  purpose: 'It hangs under several weights',
  group: 'bodies',
  icon: 'M3 5l5 10 8 2 5-10M8 15v6M16 17v5',
  hint: 'Drag from one support to the other. Then hang weights on the dashed chord, and drag the cable to shape it.',
  points: 2,
  entries: [LENGTH, SAG],
  make: (stroke) => {
    const ends = twoEnds(stroke);
    const id = freshName(namesOf(stroke.file, 'body'), 'cable');
    const through = toPlace(
      step(midpoint(...ends), vec(0, -1), typedSize(stroke, SAG) ?? USUAL_SAG * distance(...ends)),
    );
    const hung: ProblemFile = { ...stroke.file, bodies: [...stroke.file.bodies, { id, rigid: true, through }] };
    const pinned = ends.reduce(
      (file, end) => addForce(file, ['A', 'B', 'R1'], { type: 'pin', on: id, at: toPlace(end) }).file,
      hung,
    );
    return { file: resized(sketchOf(pinned)), part: { kind: 'body', id } };
  },
};
