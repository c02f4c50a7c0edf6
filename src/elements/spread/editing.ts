import { distance, ORIGIN, type SpaceVec } from '../../../geometry/vec';
import { type BodyFigure, membersOf } from '../../figure/space/figures';
import { refuse } from '../../problem/errors';
import type { FileValue } from '../../problem/schema';
import { type Beam, joinBeams } from '../../problem/studies';
import type { ForceEditing } from '../../sketch/element';
import { addForce, onCentreLine, under } from '../../sketch/loading';
import { toPlace } from '../../sketch/places';
import { type EntryKey, type Made, type Stroke, type Tool, typed } from '../../sketch/tool';

const INTENSITY: EntryKey = { name: 'intensity', label: 'Load per length', kind: 'force per length' };
const END_INTENSITY: EntryKey = { name: 'endIntensity', label: 'At the far end', kind: 'force per length' };

/** A bar, and the bars that are hinged on to it in one line. */
function inLineWith({ file, sketchOf }: Stroke, figure: BodyFigure): BodyFigure[] {
  const { problem, layout } = sketchOf(file);
  const straight = [...layout.figures.values()].flatMap(({ body, form }): Beam[] => {
    const corners = membersOf(form)
      .flat()
      .sort((a, b) => a.x - b.x || a.y - b.y);
    const [start, end] = [corners[0], corners.at(-1)];
    return form.kind === 'bars' && start && end ? [{ type: 'beam', body: body.id, start, end }] : [];
  });
  const whole = joinBeams(straight, problem.forces).find((parts) => parts.some(({ body }) => body === figure.body.id));
  return whole?.flatMap(({ body }) => layout.figures.get(body) ?? []) ?? [figure];
}

const spread: Tool = {
  label: 'Spread',
  key: 'u',
  purpose: 'A distributed load',
  group: 'loads',
  icon: 'M3 5h18M3 19h18M5 5v11M12 5v11M19 5v11M3 13l2 3 2-3M10 13l2 3 2-3M17 13l2 3 2-3',
  hint: 'Drag along a bar or a cable’s chord, over the stretch that is loaded.',
  points: 2,
  entries: [INTENSITY, END_INTENSITY],
  make: (stroke) => {
    const [start = ORIGIN, end = start] = stroke.points;
    const figure = under(stroke, start).find(({ form }) => form.kind !== 'knot') ?? refuse('Start on a bar or a body.');
    // A load acts on one body, so one that is dragged over a hinge is shared out among the parts.
    const pieces = inLineWith(stroke, figure)
      .map((part) => ({ on: part.body.id, from: onCentreLine(part, start), to: onCentreLine(part, end) }))
      .filter(({ from, to }) => distance(from, to) >= stroke.slack)
      .sort((a, b) => distance(a.from, start) - distance(b.from, start));
    const [origin = start, far = end] = [pieces[0]?.from, pieces.at(-1)?.to];
    const first = typed(stroke, INTENSITY) ?? 1;
    const last = typed(stroke, END_INTENSITY) ?? first;
    const intensityAt = (place: SpaceVec): FileValue => {
      const share = distance(origin, place) / distance(origin, far);
      if (share === 0 || first === last) return first;
      if (share === 1) return last;
      const part = Number(share.toPrecision(12));
      if (typeof first === 'number' && typeof last === 'number')
        return Number((first + part * (last - first)).toPrecision(12));
      return `(${first}) * (1 - ${part}) + (${last}) * ${part}`;
    };
    let made: Made | undefined;
    for (const { on, from, to } of pieces) {
      const [span, intensity] = [{ from: toPlace(from), to: toPlace(to) }, [from, to].map(intensityAt)];
      made = addForce(made?.file ?? stroke.file, ['w'], { type: 'spread', on, ...span, intensity, angle: 270 });
    }
    return made ?? refuse('Drag along the stretch that is loaded.');
  },
};

export const spreadEditing: ForceEditing = {
  tools: { spread },
  label: () => 'spread load',
  rows: ({ id }) => [
    { row: 'value', key: 'intensity', end: 0, label: 'At the start', slider: `${id}_1` },
    { row: 'value', key: 'intensity', end: 1, label: 'At the end', slider: `${id}_2` },
    { row: 'angle', key: 'angle', label: 'Angle', slider: 'theta' },
    { row: 'place', key: 'from', label: ' of start', slider: '1' },
    { row: 'place', key: 'to', label: ' of end', slider: '2' },
  ],
};
