import type { Segment } from '../../geometry/polygon';
import { add, cross, dot, length, type OnScreen, type ScreenVec, scale, sub, sum, unit } from '../../geometry/vec';
import type { ChainLink } from './handles';

/** A place in its polygon that a link can take. */
export interface Slot {
  /** How many places on it is, or back if that is negative. */
  steps: number;
  /** How far the link moves to get there. */
  shift: ScreenVec;
  /** The names of all the links as they then follow each other, with the known ones first. */
  order: string[];
  /** The links that make way, where they come to lie. */
  passed: ChainLink[];
}

const spanOf = ({ arrows }: ChainLink): ScreenVec => sum(arrows.map(([from, to]) => sub(to, from)));

export const shifted = (link: ChainLink, by: ScreenVec): ChainLink => ({
  ...link,
  arrows: link.arrows.map(([from, to]): Segment<OnScreen> => [add(from, by), add(to, by)]),
});

const isSoleKnown = (links: ChainLink[], index: number): boolean =>
  index === 0 && links.length === 3 && links.slice(1).every(({ closes }) => closes);

const canTrade = (own: ChainLink, other: ChainLink): boolean =>
  own.body !== undefined && other.body !== undefined && own.closes === other.closes;

/** Whether a link has any place open to it but its own. */
export const canMove = (links: ChainLink[], own: ChainLink): boolean =>
  (own.body !== undefined && isSoleKnown(links, links.indexOf(own))) ||
  links.some((other) => other !== own && canTrade(own, other));

/**
 * The places open to a link, with its own. A known one stays among the known, since they are laid before anything is
 * found. If it is the only one, it can pass either unknown: the same triangle, with those the other way round.
 */
export function slotsOf(links: ChainLink[], index: number): Slot[] {
  const own = links[index];
  if (!own) return [];
  const slot = (steps: number, passed: ChainLink[], order: ChainLink[]): Slot => ({
    steps,
    shift: scale(sum(passed.map(spanOf)), Math.sign(steps)),
    order: order.map(({ id }) => id),
    passed: passed.map((link) => shifted(link, scale(spanOf(own), -Math.sign(steps)))),
  });
  const [, first, second] = links;
  if (first && second && isSoleKnown(links, index)) {
    const turned = [own, second, first];
    return [slot(-1, [second], turned), slot(0, [], links), slot(1, [first], turned)];
  }
  return links.flatMap((other, to) => {
    if (!canTrade(own, other)) return [];
    const passed = to > index ? links.slice(index + 1, to + 1) : links.slice(to, index);
    return [slot(to - index, passed, links.toSpliced(index, 1).toSpliced(to, 0, own))];
  });
}

/** The place that a link has been carried nearest to. An unknown is a line, so it matters little how far along itself it is. */
export function slotAt(links: ChainLink[], index: number, by: ScreenVec): Slot | undefined {
  const own = links[index];
  if (!own) return undefined;
  const [span, lengthwise] = [spanOf(own), own.closes ? 0.05 : 0.4];
  const miss = ({ shift, steps }: Slot): number => {
    const gap = sub(by, shift);
    const far = length(span) > 1 ? Math.hypot(cross(unit(span), gap), lengthwise * dot(unit(span), gap)) : length(gap);
    return far + 1e-3 * Math.abs(steps);
  };
  return slotsOf(links, index).sort((a, b) => miss(a) - miss(b))[0];
}
