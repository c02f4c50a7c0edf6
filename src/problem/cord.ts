import type { Phrase } from '../text';
import type { Force } from './force';
import type { Place } from './model';

// A cord of the file stands among the forces as its strands and its wraps. A strand pulls on the bodies at its two
// ends. A wrap has no force of its own: it says how the tensions on its two sides may differ.

/** What a strand or a wrap is `on`, when that is no body. */
export const NO_BODY = '';

export interface Wheel {
  radius: number;
  /** +1 if the cord runs counter-clockwise round it. */
  side: number;
  turns: number;
  /** The angle between the sides of its groove, which is 180° if it is flat. */
  groove: number;
}

export interface Stop {
  body?: string;
  /** An end's place, or a wheel's centre. An end that is given by its angle may have none. */
  at?: Place;
  /** The way that the cord leaves an end, if that is stated. */
  angle?: number;
  wheel?: Wheel;
}

/** Where a strand lies. Its heading is the way that the path runs. */
export interface Lay {
  heading: number;
  from?: Place;
  to?: Place;
}

export interface Cord {
  id: string;
  /** "the cord", or "cord T" where there are several. */
  name: Phrase;
  closed: boolean;
  stops: Stop[];
  /** The strand with a stop's index runs from that stop to the next. */
  lays: Lay[];
}

export interface StrandFacts {
  cord: Cord;
  index: number;
  lay: Lay;
  stops: [Stop, Stop];
}

export interface WrapFacts extends Wheel {
  cord: Cord;
  /** Of its stop. */
  index: number;
  centre: Place;
  body?: string;
  /** "the drum", or "peg 2". */
  name: Phrase;
  /** The strands that arrive and leave. */
  before: string;
  after: string;
  /** In degrees, with its whole turns. */
  angle: number;
}

export type CordStrand = Force & { strand: StrandFacts; angle: number };
/** Its friction's sense is +1 if the cord is about to run along its path, so that the strand after it is tight. */
export type CordWrap = Force & { wrap: WrapFacts };

export const isStrand = (force: Force): force is CordStrand => force.strand !== undefined;
export const isWrap = (force: Force): force is CordWrap => force.wrap !== undefined;

/** The cord of the file that a force is a part of. */
export const cordOf = ({ strand, wrap }: Force): Cord | undefined => (strand ?? wrap)?.cord;

/** The tight and the slack strand of a wrap that is about to slip. With no friction left it is always about to. */
export function tightAndSlack({ wrap, friction }: CordWrap): [tight: string, slack: string] | undefined {
  if (!friction || (!friction.sense && friction.mu && wrap.angle)) return undefined;
  return friction.sense < 0 ? [wrap.before, wrap.after] : [wrap.after, wrap.before];
}
