import { distance, ORIGIN } from '../../../geometry/vec';
import { refuse } from '../../problem/errors';
import type { ForceEditing } from '../../sketch/element';
import { addForce, onCentreLine, under } from '../../sketch/loading';
import { toPlace } from '../../sketch/places';
import { type EntryKey, type Tool, typed } from '../../sketch/tool';

const INTENSITY: EntryKey = { name: 'intensity', label: 'Load per length', kind: 'force per length' };
const END_INTENSITY: EntryKey = { name: 'endIntensity', label: 'At the far end', kind: 'force per length' };

const spread: Tool = {
  label: 'Spread',
  key: 'u',
  group: 'loads',
  icon: 'M3 5h18M3 19h18M5 5v11M12 5v11M19 5v11M3 13l2 3 2-3M10 13l2 3 2-3M17 13l2 3 2-3',
  hint: 'Drag along a bar or a cable’s chord, over the stretch that is loaded.',
  points: 2,
  entries: [INTENSITY, END_INTENSITY],
  make: (stroke) => {
    const [start = ORIGIN, end = start] = stroke.points;
    const figure = under(stroke, start).find(({ form }) => form.kind !== 'knot') ?? refuse('Start on a bar or a body.');
    const [from, to] = [onCentreLine(figure, start), onCentreLine(figure, end)];
    if (distance(from, to) < stroke.slack) refuse('Drag along the stretch that is loaded.');
    const first = typed(stroke, INTENSITY) ?? 1;
    const intensity = [first, typed(stroke, END_INTENSITY) ?? first];
    const span = { from: toPlace(from), to: toPlace(to) };
    return addForce(stroke.file, ['w'], { type: 'spread', on: figure.body.id, ...span, intensity, angle: 270 });
  },
};

export const spreadEditing: ForceEditing = {
  tools: { spread },
  label: () => 'spread load',
  rows: ({ id }) => [
    { row: 'value', key: 'intensity', end: 0, label: 'At the start', slider: `${id}_1` },
    { row: 'value', key: 'intensity', end: 1, label: 'At the end', slider: `${id}_2` },
    { row: 'angle', key: 'angle', label: 'Angle', slider: 'theta' },
    { row: 'place', key: 'from', label: ' from', slider: '1' },
    { row: 'place', key: 'to', label: ' to', slider: '2' },
  ],
};
