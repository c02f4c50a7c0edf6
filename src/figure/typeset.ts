import { type Phrase, symbolOf } from '../text';
import widths from './font-widths.json';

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

export function typeset(phrase: Phrase, fontSize: number): { runs: Run[]; width: number } {
  const runs: Run[] = [];
  let width = 0;
  const put = (text: string, italic: boolean, level: -1 | 0 | 1): void => {
    if (!text) return;
    const size = level ? fontSize * SCRIPT_SIZE : fontSize;
    runs.push({ text, italic, size, x: width, rise: fontSize * (level > 0 ? 0.36 : 0.2 * level) });
    width += size * (widthOf(text, italic) + (italic ? 0.03 : 0));
  };
  for (const piece of phrase) {
    if (typeof piece !== 'string' && piece.kind !== 'body') {
      const { base, sub } = symbolOf(shortened(piece.id), piece.whole);
      put(base, base !== 'Σ', 0);
      put(sub, /^\p{L}$/u.test(sub), -1);
      continue;
    }
    for (const [i, part] of (typeof piece === 'string' ? piece : shortened(piece.id))
      .split(/([⁰¹²³⁴-⁹⁻]+|[₀-₉]+)/)
      .entries()) {
      if (i % 2) put(part.normalize('NFKC'), false, /[₀-₉]/.test(part) ? -1 : 1);
      else put(part, false, 0);
    }
  }
  return { runs, width };
}
