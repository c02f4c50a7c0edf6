import { distanceToSegment, outwardNormal } from '../../../geometry/polygon';
import { angleOf, distance, dot, negate, ORIGIN, sub, vec } from '../../../geometry/vec';
import { heading } from '../../construction/draft/words';
import type { FileValue, ProblemFile } from '../../problem/schema';
import { describeMu, type ForceEditing, muRow, type Row } from '../../sketch/element';
import { addForce, bodyUnder, placeOn } from '../../sketch/loading';
import { tidyAngle, turned } from '../../sketch/places';
import { edgesIn } from '../../sketch/sketch';
import { MU, type Tool, typed } from '../../sketch/tool';
import { companionName } from '../../text';
import type { Contact, Written } from './schema';

const contact: Tool = {
  label: 'Support',
  key: 's',
  purpose: 'A roller, or a contact at one point',
  group: 'supports',
  icon: 'M5 6h14M12 6.5a4.5 4.5 0 1 0 .01 0M4 16h16M8 16l-3 4M13 16l-3 4M18 16l-3 4',
  hint: 'Click an edge to rest it on a surface or a roller.',
  points: 1,
  entries: [MU],
  make: (stroke) => {
    const [at = ORIGIN] = stroke.points;
    const figure = bodyUnder(stroke, at);
    const [edge] = edgesIn(stroke.sketchOf(stroke.file))
      .filter(({ part }) => part.kind === 'body' && part.id === figure.body.id)
      .sort((a, b) => distanceToSegment(a.segment, at) - distanceToSegment(b.segment, at));
    const inward = edge
      ? negate(outwardNormal(edge.segment))
      : distance(figure.centre, at) > 0
        ? sub(figure.centre, at)
        : vec(0, 1);
    const normal = edge?.isBar && dot(inward, vec(1e-3, 1)) < 0 ? negate(inward) : inward;
    const mu = typed(stroke, MU);
    return addForce(stroke.file, ['R1'], {
      type: 'contact',
      on: figure.body.id,
      normal: tidyAngle(angleOf(normal)),
      ...(mu === undefined ? {} : { mu }),
      ...placeOn(figure, at),
    });
  },
};

const slipOf = ({ normal }: Written, sense: number): FileValue | undefined =>
  sense ? turned(normal, 90 * sense) : undefined;

function rows(written: Written, { id, normal, friction, on, by }: Contact, { bodies }: ProblemFile): Row[] {
  const canRoll = !written.face && !written.twoSided && bodies.some((body) => body.rigid && [on, by].includes(body.id));
  const optional = (key: string, label: string, placeholder: string, symbol: string): Row => ({
    row: 'value',
    key,
    label,
    placeholder,
    slider: companionName(symbol, id),
  });
  const slips = [1, -1].map((sense): [FileValue | undefined, string] => [
    slipOf(written, sense),
    `about to slip ${heading(normal + 90 * sense)}`,
  ]);
  return [
    muRow(id),
    ...(written.mu === undefined ? [] : [optional('muK', 'Kinetic μ', 'the same', 'muK')]),
    {
      row: 'options',
      key: 'slip',
      label: 'Motion',
      chosen: friction && slipOf(written, friction.sense),
      options: [[undefined, 'either way'], ...slips],
    },
    { row: 'slope', key: 'normal', label: 'Slope', slider: 'alpha' },
    ...(canRoll ? [optional('rolling', 'Rolling resistance', 'none', 'b')] : []),
    ...(written.twoSided
      ? []
      : [{ row: 'flag', key: 'face', label: 'A flat face: the body can tip on its edge' } as const]),
    ...(written.face || written.rolling !== undefined
      ? []
      : [{ row: 'flag', key: 'twoSided', label: 'A guide: it can bear on either side' } as const]),
  ];
}

export const contactEditing: ForceEditing<Written, Contact> = {
  tools: { contact },
  label: () => 'contact',
  details: ({ mu, slip }) => [describeMu(mu), ...(mu !== 0 && slip !== undefined ? [`slips ${heading(slip)}`] : [])],
  rows,
  settle: (written, key) => (key === 'mu' && written.mu === undefined ? { ...written, muK: undefined } : written),
  turnsWith: ['normal', 'slip'],
  moving: (written, sense) => ({ ...written, slip: slipOf(written, sense) }),
  flipped: (written) => {
    const { slip } = written;
    return slip === undefined
      ? written
      : { ...written, slip: turned(slip, / \+ \d+$/.test(String(slip)) ? -180 : 180) };
  },
};
