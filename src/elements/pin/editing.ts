import { ORIGIN } from '../../../geometry/vec';
import { turnWord } from '../../construction/draft/words';
import { describeMu, type ForceEditing, muRow, type Row } from '../../sketch/element';
import { addForce, bodyUnder, placeOn, under } from '../../sketch/loading';
import { toPlace } from '../../sketch/places';
import type { Sketch } from '../../sketch/sketch';
import { MU, RADIUS, type Tool, typed } from '../../sketch/tool';
import { companionName } from '../../text';
import type { Pin, Written } from './schema';

const usualShaft = ({ layout }: Sketch): number => Number((0.15 * layout.unit).toPrecision(1));

const pin: Tool = {
  label: 'Pin',
  key: 'p',
  group: 'supports',
  icon: 'M12 4a3.5 3.5 0 1 0 .01 0M10 10.5L6.5 19h11L14 10.5M4 19h16',
  hint: 'Click a body to pin it to the ground, or where two bodies overlap to join them. A radius and μ give it a friction circle.',
  points: 1,
  entries: [RADIUS, MU],
  make: (stroke) => {
    const [at = ORIGIN] = stroke.points;
    const [figure = bodyUnder(stroke, at), other] = under(stroke, at);
    const [radius, mu] = [typed(stroke, RADIUS), typed(stroke, MU)];
    const shaft = radius ?? usualShaft(stroke.sketchOf(stroke.file));
    const friction = radius === undefined && mu === undefined ? {} : { radius: shaft, mu: mu ?? 0 };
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

function rows({ id, mu, turn }: Written): Row[] {
  if (mu === undefined) return [muRow(id)];
  const follows: [string, string][] =
    turn === undefined || turn === 'cw' || turn === 'ccw' ? [] : [[turn, 'turns as the linkage does']];
  return [
    muRow(id),
    { row: 'value', key: 'radius', label: 'Shaft radius', slider: companionName('r', id) },
    {
      row: 'options',
      key: 'turn',
      label: 'Motion',
      chosen: turn,
      options: [
        [undefined, 'free'],
        ['cw', 'about to turn clockwise'],
        ['ccw', 'about to turn counter-clockwise'],
        ...follows,
      ],
    },
    { row: 'flag', key: 'smallAngle', label: 'Take μr for the friction circle' },
  ];
}

export const pinEditing: ForceEditing<Written, Pin> = {
  tools: { pin },
  label: () => 'pin',
  details: ({ friction }) =>
    friction ? [describeMu(friction.mu), ...(friction.sense ? [`turns ${turnWord(friction.sense)}`] : [])] : ['smooth'],
  rows,
  settle: (written, key, sketch) =>
    key === 'mu' && written.mu !== undefined ? { ...written, radius: written.radius ?? usualShaft(sketch) } : written,
  moving: (written, sense) => ({ ...written, turn: sense ? (sense > 0 ? 'ccw' : 'cw') : undefined }),
  flipped: (written) => {
    const { turn } = written;
    return turn === undefined
      ? written
      : { ...written, turn: turn === 'cw' ? 'ccw' : turn === 'ccw' ? 'cw' : `-(${turn})` };
  },
};
