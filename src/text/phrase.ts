import { plainSymbol } from './symbol';

/**
 * What an amount is to an audience. It is `found`; or measured on the `layout` of the givens; or it is, or follows at
 * once from, these values of one force or inputs of one machine.
 */
export type Basis = 'found' | 'layout' | readonly [owner: string, ...keys: string[]];

/** A part of the problem or an amount inside a sentence, so that the screen can typeset it, link to it or hide it. */
export interface Mention {
  kind: 'force' | 'body' | 'symbol' | 'amount';
  /** For an amount, the figure with its unit. */
  id: string;
  basis?: Basis;
  /** It is set with no subscript, whatever it looks like. */
  whole?: boolean;
}

/** A sentence kept as pieces. Users' text is only ever a piece, never markup. */
export type Phrase = readonly (string | Mention)[];

type Piece = string | number | Mention | Phrase;

export const forceName = (id: string): Mention => ({ kind: 'force', id });
export const bodyName = (id: string): Mention => ({ kind: 'body', id });
export const symbolName = (id: string): Mention => ({ kind: 'symbol', id });
export const amountOf = (figure: string, basis: Basis = 'found'): Mention => ({ kind: 'amount', id: figure, basis });

/** The piece, with an amount as plain words. */
export const untagged = (piece: string | Mention): string | Mention =>
  typeof piece !== 'string' && piece.kind === 'amount' ? piece.id : piece;

function toPhrase(piece: Piece): Phrase {
  // biome-ignore lint/nursery/noBaseToString: it is a string or a number here.
  if (typeof piece !== 'object') return [String(piece)];
  return 'kind' in piece ? [piece] : piece;
}

export function say(strings: TemplateStringsArray, ...pieces: Piece[]): Phrase {
  const phrase: (string | Mention)[] = [];
  for (let i = 0; i < strings.length; i++) {
    const [text, piece] = [strings[i], pieces[i] ?? ''];
    if (text) phrase.push(text);
    if (piece !== '') for (const part of toPhrase(piece)) if (part !== '') phrase.push(part);
  }
  return phrase;
}

export const samePhrase = (one: Phrase, other: Phrase): boolean =>
  one.length === other.length &&
  one.every((piece, i) => {
    const twin = other[i];
    if (typeof piece !== 'object' || typeof twin !== 'object') return piece === twin;
    return piece.kind === twin.kind && piece.id === twin.id && piece.whole === twin.whole;
  });

export function joined(pieces: readonly Piece[], separator = ' '): Phrase {
  return pieces.flatMap((piece, i) => (i ? [separator, ...toPhrase(piece)] : toPhrase(piece)));
}

/** "A", "A and B", "A, B and C". */
export function listOf(pieces: readonly Piece[], last = 'and'): Phrase {
  if (pieces.length < 2) return joined(pieces);
  return say`${joined(pieces.slice(0, -1), ', ')} ${last} ${pieces.at(-1) ?? ''}`;
}

const MOST_LISTED = 12;

export function forceList(ids: readonly string[], last = 'and'): Phrase {
  const shown = ids.length > MOST_LISTED ? MOST_LISTED - 4 : ids.length;
  const rest = shown < ids.length ? [`${ids.length - shown} others`] : [];
  return listOf([...ids.slice(0, shown).map(forceName), ...rest], last);
}

/** "the wedge", but "body a" and "block2", which take no article. */
export function theBody(id: string): Phrase {
  if (id.length <= 2) return say`body ${bodyName(id)}`;
  return /^\p{Ll}[\p{Ll} -]+$/u.test(id) ? say`the ${bodyName(id)}` : [bodyName(id)];
}

export function capitalised(phrase: Phrase): Phrase {
  const [first, ...rest] = phrase;
  return typeof first === 'string' ? [first.charAt(0).toUpperCase() + first.slice(1), ...rest] : phrase;
}

export function countWord(count: number): string {
  return ['no', 'one', 'two', 'three', 'four', 'five', 'six'][count] ?? String(count);
}

export function plainText(phrase: Phrase): string {
  return phrase
    .map(untagged)
    .map((piece) => {
      if (typeof piece === 'string') return piece.replaceAll('\u00a0', ' ');
      return piece.kind === 'body' ? piece.id : plainSymbol(piece.id);
    })
    .join('');
}

/** "A" for a joint called A, jointA or joint_A. */
export const jointLetter = (id: string): string => id.replace(/^joint[ _-]?(?=.)/i, '');

export const theJoint = (id: string): Phrase => [`joint ${jointLetter(id)}`];
