import { distance } from '../../../geometry/vec';
import type { ForceEditing, Row } from '../../sketch/element';
import { addForce, bodyUnder, onCentreLine, placeOn, twoEnds, under } from '../../sketch/loading';
import { toPlace } from '../../sketch/places';
import type { Sketch } from '../../sketch/sketch';
import { ANGLE, type EntryKey, LENGTH, type Tool, typed } from '../../sketch/tool';
import { companionName, roundFigure } from '../../text';
import type { Written } from './schema';

const STIFFNESS: EntryKey = { name: 'stiffness', label: 'Stiffness', kind: 'force per length', unknowable: true };
const FREE: EntryKey = { name: 'free', label: 'Free length', kind: 'length', unknowable: true };

/** Until values are typed, it takes this force to stretch a spring by its own length, and it is stretched by a quarter. */
const USUAL_FORCE = 1000;
const usualStiffness = (span: number): number => roundFigure(USUAL_FORCE / span);
const usualFree = (span: number): number => Number((0.8 * span).toPrecision(2));

const spring: Tool = {
  label: 'Spring',
  key: 'i',
  purpose: 'It pulls or pushes as it is stretched',
  group: 'loads',
  icon: 'M2 12h3l1.5-5 3 10 3-10 3 10 1.5-5h4M21 6v12',
  hint: 'Drag from a body to the spring’s other end: a fixed point, or another body.',
  points: 2,
  entries: [STIFFNESS, FREE, LENGTH, ANGLE],
  make: (stroke) => {
    const [first, second] = twoEnds(stroke);
    const [start, end] = under(stroke, first).length ? [first, second] : [second, first];
    const figure = bodyUnder(stroke, start);
    const other = under(stroke, end).find((each) => each !== figure);
    const stiffness = typed(stroke, STIFFNESS) ?? usualStiffness(distance(start, end));
    const free = typed(stroke, FREE) ?? (stiffness === '?' ? usualFree(distance(start, end)) : '?');
    const to = toPlace(other?.form.kind === 'knot' ? other.centre : other ? onCentreLine(other, end) : end);
    return addForce(stroke.file, ['S', 'S1'], {
      type: 'spring',
      on: figure.body.id,
      ...(other && { by: other.body.id }),
      ...placeOn(figure, start),
      to,
      stiffness,
      free,
    });
  },
};

/** Only one value can be unknown, so making one so gives the other a value. */
function settle(written: Written, key: string, { problem }: Sketch): Written {
  const { at, far } = problem.forces.find(({ id }) => id === written.id) ?? {};
  if (written.stiffness !== '?' || written.free !== '?' || !at || !far) return written;
  const span = distance(at, far);
  return key === 'free' ? { ...written, stiffness: usualStiffness(span) } : { ...written, free: usualFree(span) };
}

export const springEditing: ForceEditing<Written> = {
  tools: { spring },
  label: () => 'spring',
  rows: ({ id }, { at, far, by }) => [
    { row: 'value', key: 'stiffness', label: 'Stiffness', unknowable: true, slider: companionName('k', id) },
    { row: 'value', key: 'free', label: 'Free length', unknowable: true, slider: companionName('l', id) },
    ...(at && far && by === undefined
      ? [{ row: 'span', key: 'to', label: 'Length', ends: [at, far] } satisfies Row]
      : []),
    { row: 'place', key: 'to', label: ' of far end', slider: 'end' },
  ],
  settle,
};
