import { angleOf, type SpaceVec } from '../../../geometry/vec';

import { amountOf, formatNumber, type Phrase } from '../../text';
import { noteAt, pointAt } from '../draft/shapes';
import { inSpace, type Mark, type SpaceShape } from '../draft/steps';
import { type Cut, type Effect, TIED } from './cuts';
import { DIAGRAM_HEIGHT, type Room } from './room';

export const HUES = { shear: 7, moment: 5 };
/** With more values than this, only the greatest each way are written. */
const MOST_VALUES = 14;
/** Shares of the beam's length that a value needs, to be written inside its diagram. */
const INSIDE = { width: 0.16, height: 0.1 };

/** A value, and the stretch over which the diagram has it. */
interface Ordinate {
  from: number;
  to: number;
  value: number;
}

function ordinatesOf(cuts: Cut[], effect: Effect, tie: number): Ordinate[] {
  const all: Ordinate[] = [];
  let last: Ordinate | undefined;
  for (const { at, between, only = effect, [effect]: value } of cuts) {
    if (last && Math.abs(last.value - value) <= tie) last.to = at;
    else {
      last = between || only !== effect ? undefined : { from: at, to: at, value };
      if (last && Math.abs(value) > tie) all.push(last);
    }
  }
  if (all.length <= MOST_VALUES) return all;
  return [1, -1].flatMap((sense) => {
    const most = Math.max(...all.map(({ value }) => sense * value));
    return all.find(({ value }) => most > 0 && sense * value >= most - tie) ?? [];
  });
}

/** One part's cuts, measured from the left end of the whole beam. */
export interface Stretch {
  body: string;
  cuts: Cut[];
}

/** A diagram on one base under the whole beam. Each part has its own piece, which goes with it when they are freed. */
export function plot(room: Room, parts: Stretch[], effect: Effect, top: number, title: Phrase): Mark[] {
  // A hinge's force ends one piece and starts the next, and makes no step in the whole.
  const cuts = parts.flatMap((part, i) => part.cuts.slice(i ? 1 : 0, i < parts.length - 1 ? -1 : undefined));
  const values = cuts.map((cut) => cut[effect]);
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const gain = high > low ? (DIAGRAM_HEIGHT * room.size) / (high - low) : 0;
  const place = (at: number, value: number): SpaceVec => room.inSpace(at, top + gain * (value - high));
  const [up, tie] = [angleOf(room.axis) + 90, TIED * (high - low)];
  const written = ({ from, to, value }: Ordinate): SpaceShape => {
    const text = amountOf(`${value > 0 ? '+' : ''}${formatNumber(value)}`);
    const fits = to - from >= INSIDE.width * room.size && gain * Math.abs(value) >= INSIDE.height * room.size;
    const side = fits ? undefined : value < 0 ? up + 180 : up;
    const minor = ![low, high].some((most) => Math.abs(value - most) <= tie);
    return { kind: 'note', at: place((from + to) / 2, fits ? value / 2 : value), side, label: [text], minor };
  };
  const ordinates = ordinatesOf(cuts, effect, tie);
  return parts.flatMap(({ body, cuts: own }, i) => {
    const [start = 0, end = 0] = [own[0]?.at, own.at(-1)?.at];
    const isOwn = ({ from, to }: Ordinate): boolean =>
      parts.findLastIndex((part) => Number(part.cuts[0]?.at) <= (from + to) / 2) === i;
    const shapes: SpaceShape[] = [
      { kind: 'area', points: [place(start, 0), ...own.map((cut) => place(cut.at, cut[effect])), place(end, 0)] },
      ...(i === 0
        ? [noteAt(place(0, (low + high) / 2), up + 90, title)]
        : effect === 'moment'
          ? [pointAt(place(start, 0))]
          : []),
      ...ordinates.filter(isOwn).map(written),
    ];
    return shapes.map((shape) => ({ ...inSpace(body, shape), hue: HUES[effect] }));
  });
}
