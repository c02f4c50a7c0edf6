import { distance, ORIGIN, sub } from '../../../geometry/vec';
import { bodyUnder } from '../../sketch/loading';
import type { Tool } from '../../sketch/tool';
import { withMotion, withoutMotion } from '../shapes/kinematics';

export const motion: Tool = {
  label: 'Motion',
  key: 'm',
  purpose: 'Say which way it is about to slip',
  group: 'supports',
  icon: 'M3 8h9v9H3zM15 12.5h7M22 12.5l-3-3M22 12.5l-3 3',
  hint: 'To choose one limit, drag a body the way that it is about to move. Click a small arrow to flip it, or a body twice to free it again.',
  points: 2,
  entries: [],
  make: (stroke) => {
    const [from = ORIGIN, to = from] = stroke.points;
    const { id } = bodyUnder(stroke, from).body;
    return {
      file: distance(from, to) ? withMotion(stroke.file, id, from, sub(to, from)) : withoutMotion(stroke.file, id),
    };
  },
};
