import { ORIGIN, sub } from '../../../geometry/vec';
import { bodyUnder } from '../../sketch/loading';
import type { Tool } from '../../sketch/tool';
import { withMotion } from '../shapes/kinematics';

export const motion: Tool = {
  label: 'Motion',
  key: 'm',
  group: 'supports',
  icon: 'M3 8h9v9H3zM15 12.5h7M22 12.5l-3-3M22 12.5l-3 3',
  hint: 'Drag one body the way that it is about to move. Click a small arrow to flip it.',
  points: 2,
  entries: [],
  make: (stroke) => {
    const [from = ORIGIN, to = from] = stroke.points;
    return { file: withMotion(stroke.file, bodyUnder(stroke, from).body.id, from, sub(to, from)) };
  },
};
