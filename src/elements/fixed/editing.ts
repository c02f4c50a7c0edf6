import { ORIGIN } from '../../../geometry/vec';
import { refuse } from '../../problem/errors';
import type { ForceEditing } from '../../sketch/element';
import { addForce, bodyUnder, placeOn, under } from '../../sketch/loading';
import type { Tool } from '../../sketch/tool';

const fixed: Tool = {
  label: 'Built in',
  key: 'x',
  purpose: 'A fixed end, or a weld',
  group: 'supports',
  icon: 'M7 3v18M7 10h14v4H7M7 5L3 9M7 10l-4 4M7 15l-4 4',
  hint: 'Click the end of a body to build it into a wall, or where two bodies overlap to weld them.',
  points: 1,
  entries: [],
  make: (stroke) => {
    const [at = ORIGIN] = stroke.points;
    const [figure = bodyUnder(stroke, at), other] = under(stroke, at).filter(({ form }) => form.kind !== 'knot');
    if (figure.form.kind === 'knot') refuse('A knot cannot be built in. Use a bar, a block or an outline.');
    const file = [figure, other].reduce(
      (each, one) => (one ? stroke.withRigid(each, one.body.id, true) : each),
      stroke.file,
    );
    return addForce(file, ['R', 'R1'], {
      type: 'fixed',
      on: figure.body.id,
      ...(other && { by: other.body.id }),
      ...placeOn(figure, at),
    });
  },
};

export const fixedEditing: ForceEditing = {
  tools: { fixed },
  label: ({ by }) => (by === undefined ? 'built-in end' : 'weld'),
  rows: () => [
    {
      row: 'note',
      key: 'at',
      label: 'It holds the body with a force and a moment. The moment is positive counter-clockwise.',
    },
  ],
};
