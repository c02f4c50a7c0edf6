import { angleOf, length, sub, turnBetween } from '../../../geometry/vec';
import type { Results } from '../../problem/model';
import type { BookPicture, ProblemFile } from '../../problem/schema';
import { looksLike } from '../../text';
import type { Truth } from '../truth';
import { pixelsOf } from './measures';
import { sidesIn } from './sides';

/** For each arrow of a polygon that was checked alone, a force of the problem, or '' to leave it out. */
export type Matches = string[];

/** A first guess for the reader to confirm: by a name that they typed, else by direction and length. */
export function likelyMatches(file: ProblemFile, picture: BookPicture, { forces }: Truth): Matches {
  const sides = sidesIn(file, picture).filter(({ resultant }) => !resultant);
  const options = forces.flatMap(({ name, vectors }) => vectors.map((vector) => ({ name, vector })));
  const scale = Math.max(...sides.map(pixelsOf)) / Math.max(...options.map(({ vector }) => length(vector)));
  const pairs = sides.flatMap((side) =>
    options.map((option) => {
      const turn = turnBetween(angleOf(option.vector) - (picture.turn ?? 0), angleOf(sub(side.to, side.from)));
      const misfit = Math.abs(turn) / 30 + Math.abs(Math.log(pixelsOf(side) / scale / length(option.vector)));
      const isNamed = !/^F\d+$/.test(side.name) && looksLike(side.name, option.name);
      return { side, option, cost: misfit - (isNamed ? 100 : 0) };
    }),
  );
  const [matches, taken] = [(picture.arrows ?? []).map(() => ''), new Set<unknown>()];
  for (const { side, option } of pairs.sort((a, b) => a.cost - b.cost)) {
    if (matches[side.index] || taken.has(option)) continue;
    matches[side.index] = option.name;
    taken.add(option);
  }
  return matches;
}

/** Makes it the problem's polygon. The sizes that were typed beside its arrows become the book's numbers. */
export function withMatches(file: ProblemFile, picture: BookPicture, matches: Matches, results: Results): ProblemFile {
  const kept = sidesIn(file, picture).flatMap(({ index, from, to, size }) => {
    const force = matches[index];
    return force ? [{ force, from, to, size }] : [];
  });
  const sizes = kept.flatMap(({ force, size }) => {
    const result = Object.hasOwn(results, force) ? results[force] : undefined;
    // The arrow gives the sense, and is judged for it.
    return size && result ? [[force, size.text.replace(/^[-+−–]?\s*/, result < 0 ? '−' : '')] as const] : [];
  });
  const arrows: BookPicture['arrows'] = kept.map(({ force, from, to }) => ({
    force,
    from: [from.x, from.y],
    to: [to.x, to.y],
  }));
  return {
    ...file,
    ...(sizes.length > 0 && { printed: { ...file.printed, ...Object.fromEntries(sizes) } }),
    pictures: { ...file.pictures, force: { ...picture, alone: undefined, arrows } },
  };
}
