import { ORIGIN } from '../../../geometry/vec';
import { refuse } from '../../problem/errors';
import type { ForceEditing } from '../../sketch/element';
import { addForce, bodyUnder } from '../../sketch/loading';
import { toPlace } from '../../sketch/places';
import { type EntryKey, type Tool, typed } from '../../sketch/tool';

const MOMENT: EntryKey = { name: 'moment', label: 'Moment', kind: 'moment', unknowable: true };

const couple: Tool = {
  label: 'Couple',
  key: 'c',
  purpose: 'A moment or a torque',
  group: 'loads',
  icon: 'M19 13a7 7 0 1 0-7 7M19 13l-3.5-3M19 13l2.5-4',
  hint: 'Click a body. Counter-clockwise is positive.',
  points: 1,
  entries: [MOMENT],
  make: (stroke) => {
    const [at = ORIGIN] = stroke.points;
    const { body, form } = bodyUnder(stroke, at);
    if (form.kind === 'knot') refuse('A knot cannot take a couple. Use a bar, a disc or an outline.');
    const place = form.kind === 'disc' ? {} : { at: toPlace(at) };
    const moment = typed(stroke, MOMENT) ?? '?';
    const file = stroke.withRigid(stroke.file, body.id, true);
    return addForce(file, ['M'], { type: 'couple', on: body.id, moment, ...place });
  },
};

export const coupleEditing: ForceEditing = {
  tools: { couple },
  label: () => 'couple',
  rows: ({ id }) => [{ row: 'value', key: 'moment', label: 'Moment', unknowable: true, slider: `${id}_0` }],
};
