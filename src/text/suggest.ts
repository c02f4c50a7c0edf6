import { distance } from 'fastest-levenshtein';

const sortedLetters = (word: string): string => [...word].sort().join('');

function slips(typed: string, name: string): number {
  const [a, b] = [typed.toLowerCase(), name.toLowerCase()];
  const edits = distance(a, b);
  // Two swapped letters are one slip of the fingers.
  return edits === 2 && sortedLetters(a) === sortedLetters(b) ? 1 : edits;
}

/** The end of an error message: the name that was probably meant, or else the choices. */
export function suggestion(typed: string, names: Iterable<string>): string {
  const choices = [...names];
  const [nearest] = choices.toSorted((a, b) => slips(typed, a) - slips(typed, b));
  if (nearest === undefined) return '';
  const allowed = typed.length === 1 ? 0 : Math.max(1, Math.floor(typed.length / 3));
  if (slips(typed, nearest) <= allowed) return ` Did you mean "${nearest}"?`;
  return ` The choices are ${choices.slice(0, 16).join(', ')}${choices.length > 16 ? ' and more' : ''}.`;
}
