import { lately, type Phrase, symbolOf, untagged } from '../text';
import widths from './font-widths.json' with { type: 'json' };

export const LABEL_FONT = '"STIX Two Text", "Times New Roman", serif';

/** A stretch of a label in one style. `x` and `rise` are from the start of the label's baseline. */
export interface Run {
  text: string;
  italic: boolean;
  size: number;
  x: number;
  rise: number;
}

const SCRIPT_SIZE = 0.72;
const MAX_LETTERS = 48;
const columns = new Map([...widths.characters].map((character, i) => [character, i]));

/** A character that the font lacks is taken as a full square, which errs on the side of room. */
function widthOf(text: string, italic: boolean): number {
  const table = italic ? widths.italic : widths.normal;
  let total = 0;
  for (const character of text) total += table[columns.get(character) ?? -1] ?? 1000;
  return total / 1000;
}

const shortened = (text: string): string => (text.length > MAX_LETTERS ? `${text.slice(0, MAX_LETTERS - 1)}…` : text);

interface Stretch {
  text: string;
  italic: boolean;
  level: number;
  /** At a font size of 1. */
  advance: number;
}

const stretch = (text: string, italic: boolean, level: number): Stretch[] =>
  text ? [{ text, italic, level, advance: widthOf(text, italic) + (italic ? 0.03 : 0) }] : [];

const symbolStretches = (whole: boolean) =>
  lately((name) => {
    const { base, sub } = symbolOf(shortened(name), whole);
    return [...stretch(base, base !== 'Σ', 0), ...stretch(sub, /^\p{L}$/u.test(sub), -1)];
  });
const [ofSymbol, ofWholeSymbol] = [symbolStretches(false), symbolStretches(true)];

const ofText = lately((text) =>
  text
    .split(/([⁰¹²³⁴-⁹⁻]+|[₀-₉]+)/)
    .flatMap((part, i) =>
      i % 2 ? stretch(part.normalize('NFKC'), false, /[₀-₉]/.test(part) ? -1 : 1) : stretch(part, false, 0),
    ),
);

function stretchesOf(tagged: Phrase[number]): Stretch[] {
  const piece = untagged(tagged);
  if (typeof piece === 'string') return ofText(piece);
  return piece.kind === 'body' ? ofText(shortened(piece.id)) : (piece.whole ? ofWholeSymbol : ofSymbol)(piece.id);
}

export function typeset(phrase: Phrase, fontSize: number): { runs: Run[]; width: number } {
  const runs: Run[] = [];
  let width = 0;
  for (const piece of phrase)
    for (const { text, italic, level, advance } of stretchesOf(piece)) {
      const size = level ? fontSize * SCRIPT_SIZE : fontSize;
      runs.push({ text, italic, size, x: width, rise: fontSize * (level > 0 ? 0.36 : 0.2 * level) });
      width += size * advance;
    }
  return { runs, width };
}
