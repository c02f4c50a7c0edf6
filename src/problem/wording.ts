import { lately, type Phrase, symbolName, symbolOf } from '../text';
import type { ProblemFile } from './schema';

const worded = lately((key): Phrase => {
  const [description, listed]: [string, string[]] = JSON.parse(key);
  const names = new Set(listed);
  const parts = description.split(/([\p{L}_][\p{L}\p{N}_]*)/u);
  const phrase: Phrase[number][] = [];
  for (const [i, part] of parts.entries()) {
    // After a number it is a unit, and after an apostrophe it ends a word.
    const isWord = /^[AaI]$/.test(part) || /(\d\s*|['’])$/.test(parts[i - 1] ?? '');
    const last = phrase.at(-1);
    if (names.has(part) && !isWord && symbolOf(part).base.length === 1) phrase.push(symbolName(part));
    else if (typeof last === 'string') phrase[phrase.length - 1] = last + part;
    else if (part) phrase.push(part);
  }
  return phrase;
});

/** The description, with the forces and values that it names set as they are in the diagrams. */
export const wordingOf = ({ description, forces, params, derived }: ProblemFile): Phrase =>
  description
    ? worded(JSON.stringify([description, [...forces.map(({ id }) => id), ...Object.keys({ ...params, ...derived })]]))
    : [];
