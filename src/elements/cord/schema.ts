import { type Cord, type CordStrand, type CordWrap, NO_BODY, type Stop, type WrapFacts } from '../../problem/cord';
import type { Path } from '../../problem/errors';
import { type Conduct, type Force, type Friction, vectorResults } from '../../problem/force';
import type { Body } from '../../problem/model';
import type { FileCord, FileStop } from '../../problem/schema';
import type { Values } from '../../problem/values';
import { variedMu } from '../../problem/variants';
import { forceName, type Phrase, present, say, symbolName, theBody } from '../../text';
import { layAlong, partTurn } from './path';
import { type ReadStop, StopReader } from './stops';

/** μβ, past which the two sides of a wrap would differ by more than 50 powers of ten. */
const MOST_GRIP = 115;

/** A cord of one strand lends that strand its own name. */
const strandId = ({ id, lays }: Cord, index: number): string => (lays.length > 1 ? `${id}.t${index + 1}` : id);

/** For each strand, the first of those that share its tension. */
function sources(stops: ReadStop[], { lays, closed }: Cord): number[] {
  const firsts = lays.map((_, index) => stops.findLastIndex((stop, i) => i <= index && (i === 0 || !stop.smooth)));
  return closed && stops[0]?.smooth ? firsts.map((first) => (first === firsts.at(-1) ? 0 : first)) : firsts;
}

function strandOf(cord: Cord, index: number, source: number, magnitude: number | '?', ceiling?: number): CordStrand {
  const lay = present(cord.lays[index], 'a strand');
  const stops = [index, (index + 1) % cord.stops.length].map((i) => present(cord.stops[i], 'a stop')) as [Stop, Stop];
  const [first, second] = stops[0].body === stops[1].body ? [] : stops.map(({ body }) => body);
  const isBackwards = first === undefined && second !== undefined;
  const [id, near, far] = [strandId(cord, index), isBackwards ? lay.to : lay.from, isBackwards ? lay.from : lay.to];
  const by = isBackwards ? undefined : second;
  const alias = index ? undefined : id === cord.id ? `${id}.t1` : cord.id;
  const length = { kind: 'length', name: `${cord.id}.length`, title: say`length of ${cord.name}` } as const;
  return {
    type: 'strand',
    id,
    on: first ?? second ?? NO_BODY,
    by,
    at: near ?? far,
    far: by === undefined ? undefined : far,
    role: magnitude !== '?' || stops.some(({ body, wheel }) => body === undefined && !wheel) ? 'load' : 'support',
    quantity: 'force',
    magnitude,
    angle: (lay.heading + (isBackwards ? 180 : 0)) % 360,
    cord: strandId(cord, source),
    cable: true,
    ceiling,
    alias,
    unknowns: Number(magnitude === '?'),
    strand: { cord, index, lay, stops },
    results: {
      ...vectorResults(magnitude === '?'),
      ...(alias && { alias: { kind: 'force', name: alias, title: [symbolName(alias)] } }),
      ...(alias && cord.stops.every(({ at }) => at) && { length }),
    },
  };
}

/** Which way the cord runs: by the body at one of its ends, or else by the strand that it runs to. */
function runsTo({ cord, body }: WrapFacts, sense: number): Phrase {
  const { stops, closed, lays } = cord;
  const [ahead, behind] = (sense > 0 ? [stops.at(-1), stops[0]] : [stops[0], stops.at(-1)]).map((stop) => stop?.body);
  if (closed || body !== undefined) return [];
  if (ahead === behind) return say` towards ${forceName(strandId(cord, sense > 0 ? lays.length - 1 : 0))}`;
  return ahead === undefined ? say` away from ${theBody(String(behind))}` : say` towards ${theBody(ahead)}`;
}

function wrapOf(id: string, wrap: WrapFacts, friction?: Friction, reached?: Force['reached']): CordWrap {
  return {
    type: 'wrap',
    id,
    on: NO_BODY,
    role: 'support',
    quantity: 'force',
    magnitude: 0,
    angle: 0,
    cord: id,
    cable: false,
    unknowns: 0,
    wrap,
    friction,
    reached,
    results: { '': { kind: 'angle', title: say`${symbolName(id)}, the wrap on ${wrap.name}` } },
    conduct: ({ sense = friction?.sense, idle }): Conduct | undefined => {
      if (!friction?.mu || !wrap.angle || idle) return undefined;

      return sense ? { word: 'slips', does: 'slips', runs: runsTo(wrap, Number(sense)) } : { word: 'sticks' };
    },
    vary: ({ reverse, resting, states, grip = 1, wraps = 1, ...change }) => {
      if (!friction) return wrapOf(id, wrap);
      const [kept, limits] = [resting ? 0 : reverse ? -friction.sense + 0 : friction.sense, states?.get(id)];
      const mu = Number(variedMu(friction.mu, { friction: change.friction })) * (kept ? 1 : grip);
      const varied = { mu, sense: kept || (limits?.sense ?? 0) };
      return wrapOf(id, { ...wrap, angle: wraps * wrap.angle }, varied, limits ?? reached);
    },
  };
}

/** A fixed wheel goes by the name of its centre, or else by its number. */
function wheelName({ on, round }: FileStop, number: number, isAlone: boolean): Phrase {
  if (on !== undefined) return theBody(on);
  if (typeof round !== 'string') return [isAlone ? 'the peg' : `peg ${number}`];
  return round.length > 2 ? [/^\p{Ll}+$/u.test(round) ? `the ${round}` : round] : say`the peg at ${symbolName(round)}`;
}

function wrapsOf(values: Values, written: FileCord, cord: Cord, stops: ReadStop[], path: Path): CordWrap[] {
  const { id, lays, closed } = cord;
  const fixed = written.path.filter(({ on, round }) => on === undefined && round !== undefined);
  return stops.flatMap(({ wheel, at: centre, body, friction }, index) => {
    const [earlier, own] = [(index || lays.length) - 1, present(written.path[index], 'a stop')];
    const [before, after] = [lays[earlier], lays[index]];
    if (!wheel || !centre || !before || !after) return [];
    const angle = partTurn(before, after, wheel.side) + 360 * wheel.turns;
    if ((Number(friction?.mu) * angle * Math.PI) / 180 / Math.sin((wheel.groove * Math.PI) / 360) > MOST_GRIP)
      values.fail(
        [...path, 'path', index],
        'with this friction its two sides could differ by more than 50 powers of ten.',
      );
    const name = wheelName(own, fixed.indexOf(own) + 1, fixed.length === 1);
    const sides = { before: strandId(cord, earlier), after: strandId(cord, index) };
    const wrap = { ...wheel, ...sides, cord, index, centre, body, name, angle };
    return [wrapOf(`${id}.wrap${index + Number(closed)}`, wrap, friction)];
  });
}

/** A cord of the file, as its strands and then its wraps. */
export function resolveCord(values: Values, bodies: ReadonlyMap<string, Body>, written: FileCord, path: Path): Force[] {
  const { id, closed = false, tension = '?', maxTension } = written;
  const stops = written.path.map((stop, i, all) => {
    const read = new StopReader(values, bodies, stop, [...path, 'path', i]);
    return closed || (i > 0 && i < all.length - 1) ? read.wrap(closed) : read.end();
  });
  const lays = layAlong(stops, closed, (stop, cause) => values.fail([...path, 'path', stop], cause));
  const word = closed ? 'belt' : 'cord';
  const name = Number(values.file.cords?.length) > 1 ? say`${word} ${symbolName(id)}` : [`the ${word}`];
  const cord: Cord = { id, name, closed, lays, stops: stops.map(({ friction, smooth, ...stop }) => stop) };
  const given = values.numberOrUnknown([...path, 'tension'], 'force', tension);
  const ceiling = maxTension === undefined ? undefined : values.number([...path, 'maxTension'], 'force', maxTension);
  if (given !== '?' && given < 0) values.fail([...path, 'tension'], 'cannot be negative: a cord never pushes.');
  if (ceiling !== undefined && ceiling <= 0) values.fail([...path, 'maxTension'], 'must be more than zero.');
  const strands = sources(stops, cord).map((source, i) => strandOf(cord, i, source, source ? '?' : given, ceiling));
  return [...strands, ...wrapsOf(values, written, cord, stops, path)];
}
