import { turnWord } from '../../construction/draft/words';
import { describeMu, type ForceEditing, muRow, type Row } from '../../sketch/element';
import { companionName } from '../../text';
import { barAt, withHinge } from './hinge';
import type { Pin, Written } from './schema';
import { pin, usualShaft } from './tool';

function frictionRows({ id, mu, turn }: Written): Row[] {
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
        [undefined, 'either way'],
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
  rows: frictionRows,
  actions: (force, sketch) =>
    barAt(sketch, force) ? [{ label: 'Make it a hinge in the bar', apply: () => withHinge(sketch, force) }] : [],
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
