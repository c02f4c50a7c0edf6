import { type ScreenVec, vec } from '../../geometry/vec';
import type { Phrase } from '../text';
import { type Crowding, type Need, type Placed, placeAt, type Seat, type Spot } from './labels';
import type { Ink } from './palette';
import type { Context } from './pen';
import type { LabelText, Stating } from './picture';
import { type Run, typeset } from './typeset';

// Gives each label of a diagram its words, its size and its place.

export interface LabelOptions {
  /** What is written where the whole text finds no clear place. */
  brief?: Phrase;
  ink?: Ink;
  /** Small print, placed after the rest and dropped where there is no room. */
  minor?: boolean;
  size?: number;
  /** In a busy diagram, it is left out unless there is a clear patch about here. */
  near?: ScreenVec;
  /** It finds a place even in a dense diagram. */
  vital?: boolean;
  /** It has one right place, and so chooses before the rest. */
  first?: boolean;
}

/** A function, for what is not worth working out until it is known that there may be room. */
export type Lazy<T extends readonly unknown[]> = T | (() => T);
export const forced = <T extends readonly unknown[]>(lazy: Lazy<T>): T => (typeof lazy === 'function' ? lazy() : lazy);

export interface Request {
  text: Lazy<LabelText>;
  states?: Stating;
  spots: Lazy<Spot[]>;
  /** In pixels. */
  size: number;
  options: LabelOptions;
  context: Context;
}

/** How a label was fitted in, so that it can be done again without a search. */
export interface Fit {
  size: number;
  isBrief: boolean;
  seat: Seat;
}

export interface Lettered extends Fit {
  request: Request;
  runs: Run[];
  placed: Placed;
}

const MOST_LEADERS = 40;
/** A label that finds no clear place is tried again this much smaller, down to a size that can still be read. */
const [SQUEEZED, LEAST_TEXT_SIZE] = [0.8, 11.5];

export const sizeOfText = (width: number, size: number): ScreenVec => vec(width, 1.1 * size);

export class Lettering {
  /** How many labels were squeezed, put on leaders, and left out though they should show. Hidden ones count in the first two. */
  readonly strain = { squeezed: 0, led: 0, unplaced: 0 };

  constructor(
    private readonly magnify: number,
    private readonly mask: (phrase: Phrase) => Phrase,
  ) {}

  /** A label's words, as this audience may see them. */
  wordsOf({ text }: Request, brief?: Phrase): Phrase {
    return brief ?? this.mask(forced(text));
  }

  private search(request: Request, spots: Spot[], need: Need, crowding: Crowding): Lettered | undefined {
    const { brief } = request.options;
    const tryAt = (size: number, isBrief = false): Lettered | undefined => {
      const { runs, width } = typeset(this.wordsOf(request, isBrief ? brief : undefined), size);
      const placed = crowding.find(sizeOfText(width, size), spots, need);
      return placed && { request, size, isBrief, runs, placed, seat: placed.seat };
    };
    const full = tryAt(request.size);
    if (need !== 'must') return full ?? (brief && tryAt(request.size, true));
    if (full?.placed.covers === false) return full;
    this.strain.squeezed++;
    const small = tryAt(Math.min(request.size, Math.max(LEAST_TEXT_SIZE, SQUEEZED * request.size)));
    if (small?.placed.covers === false) return small;
    const short = brief && tryAt(request.size, true);
    return short?.placed.covers === false ? short : (full ?? small);
  }

  /** Finds a place for each label that has room, the givens first. */
  afresh(requests: readonly Request[], crowding: Crowding): Lettered[] {
    const comesFirst = ({ states, options }: Request): boolean =>
      Boolean(options.first || states?.points || states?.kind === 'angle');
    const major = requests.filter(({ options }) => !options.minor);
    const inTurn = [
      ...major.filter(comesFirst),
      ...major.filter((request) => !comesFirst(request)),
      ...requests.filter(({ options }) => options.minor),
    ];
    // So many labels on leaders would be a thicket.
    const [isDense, isBusy] = [major.length > MOST_LEADERS, requests.length > MOST_LEADERS];
    return inTurn.flatMap((request) => {
      const { minor, vital, near } = request.options;
      if (isBusy && near && !crowding.hasRoomNear(near, 14 * this.magnify)) return [];
      const spots = forced(request.spots);
      if (!crowding.shows(spots)) return [];
      const lettered = this.search(request, spots, minor ? 'may' : isDense && !vital ? 'should' : 'must', crowding);
      if (!lettered) {
        this.strain.unplaced += minor || request.context.hidden ? 0 : 1;
        return [];
      }
      crowding.take(lettered.placed);
      this.strain.led += lettered.placed.leader ? 1 : 0;
      return [lettered];
    });
  }

  /** Sets a label as it was fitted in before, by what it names as that is now. */
  again(request: Request, { size, isBrief, seat }: Fit): Lettered | undefined {
    const spot = forced(request.spots)[seat.spot];
    if (!spot) return undefined;
    const { runs, width } = typeset(this.wordsOf(request, isBrief ? request.options.brief : undefined), size);
    const placed = placeAt(spot, sizeOfText(width, size), seat);
    return { request, size, isBrief, seat, runs, placed };
  }
}
