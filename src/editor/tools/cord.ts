import { refuse } from '../../problem/errors';
import { ANGLE, type EntryKey, MU, type Tool } from '../../sketch/tool';
import { LATE } from '../cord-edits';

export const PULL: EntryKey = { name: 'size', label: 'Pull', kind: 'force', unknowable: true };
export const HUNG: EntryKey = { name: 'weight', label: 'Weight', kind: 'force', unknowable: true };

export const cord: Tool = {
  label: 'Cord',
  key: 't',
  group: 'loads',
  icon: 'M7 21V9a5 5 0 0 1 10 0v7M14.5 16h5v5h-5zM12 7.5a1.5 1.5 0 1 0 .01 0',
  hint: 'Click an end, sweep round each disc, click the other end. Ending below a disc hangs a weight; back at the first makes a belt.',
  points: 2,
  entries: [PULL, { ...ANGLE, unknowable: true }, HUNG, MU],
  make: (stroke) => (LATE.cords ?? refuse('The Cord tool is still loading. Try again in a moment.')).threaded(stroke),
};
