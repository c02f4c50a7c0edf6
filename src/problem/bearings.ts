import { ValueError } from './errors';
import { lastDigitOf, numeralAt, type Surroundings } from './numerals';

// Angles as surveyors and navigators write them: in minutes and seconds, or by the compass. North is +y.

export interface WrittenAngle {
  degrees: number;
  /** How many characters it takes up. */
  length: number;
  /** The size of its last digit, in degrees. */
  lastDigit: number;
  /** It is a direction by the compass, and so is measured from no other line. */
  compass?: boolean;
}

const END = String.raw`(?![\p{L}\p{N}_])`;
const CARDINAL = '(north|south|east|west|[nsew])';
const AMOUNT = String.raw`(\d+(?:[.,]\d+)?)\s*`;
const pattern = (source: string): RegExp => new RegExp(`^${source}`, 'iu');

const MARKS = pattern(
  String.raw`\s*(?:[°º˚]|deg(?:rees?)?)(?:\s*${AMOUNT}(?:['′’´](?!['′’´])|min(?:utes?)?))?(?:\s*${AMOUNT}(?:["″”]|['′’´]{2}|sec(?:onds?)?))?`,
);
const FROM = pattern(String.raw`${CARDINAL}\s*(?=\.?\d)`);
const TOWARDS = pattern(String.raw`\s*${CARDINAL}${END}`);
const OF = pattern(String.raw`\s*${CARDINAL}\s+(?:of|from)\s+${CARDINAL}${END}`);
const TWO_WORDS = pattern(String.raw`(north|south)[-\s]+(east|west)${END}`);
const POINTS = 'e ene ne nne n nnw nw wnw w wsw sw ssw s sse se ese'.split(' ');

const pointOf = (words: string): number =>
  22.5 * POINTS.indexOf(words.toLowerCase().replace(/north|south|east|west/g, (word) => word.charAt(0)));

/** A number, with its degree sign, minutes and seconds if it has them. */
function sizeAt(text: string, surroundings?: Surroundings): (WrittenAngle & { parted: boolean }) | undefined {
  const numeral = numeralAt(text, surroundings);
  if (!numeral) return undefined;
  const [marks = '', ...parts] = MARKS.exec(text.slice(numeral.length)) ?? [];
  const length = numeral.length + marks.length;
  let [degrees, above, lastDigit] = [numeral.value, numeral.value, numeral.digits ? lastDigitOf(numeral.digits) : 1];
  for (const [i, part] of parts.entries()) {
    if (!part) continue;
    const [amount, size] = [Number(part.replace(',', '.')), 60 ** -(i + 1)];
    if (amount >= 60 || above % 1)
      throw new ValueError(
        `in ${text.slice(0, length)} ${above % 1 ? 'only the last part may have a fraction' : `the ${i ? 'seconds' : 'minutes'} must be less than 60`}.`,
      );
    [degrees, above, lastDigit] = [degrees + amount * size, amount, size / 10 ** part.replace(/^\d+.?/, '').length];
  }
  return { degrees, length, lastDigit, parted: parts.some(Boolean) };
}

function laidOff(written: string, size: WrittenAngle, from: string, towards: string): WrittenAngle {
  const turn = (pointOf(towards) - pointOf(from) + 360) % 360;
  if (turn % 180 === 0)
    throw new ValueError(`"${written}" is no direction: it needs one of north and south, and one of east and west.`);
  if (size.degrees > 90) throw new ValueError(`"${written}" turns too far: a bearing has only 90°.`);
  const degrees = (pointOf(from) + (turn === 90 ? size.degrees : 360 - size.degrees)) % 360;
  return { degrees, length: written.length, lastDigit: size.lastDigit, compass: true };
}

/** The 30°15′, N30°E, 30° north of east or north-east that starts `text`, if one does. Throws a ValueError if it cannot be. */
export function angleAt(text: string, surroundings?: Surroundings): WrittenAngle | undefined {
  const [words, first, second] = TWO_WORDS.exec(text) ?? [];
  if (words) return { degrees: pointOf(`${first}${second}`), length: words.length, lastDigit: 1, compass: true };
  const [lead = '', from] = FROM.exec(text) ?? [];
  const size = sizeAt(text.slice(lead.length), surroundings);
  if (!size) return undefined;
  const end = lead.length + size.length;
  const [tail, towards = '', of = ''] = (from ? TOWARDS : OF).exec(text.slice(end)) ?? [];
  if (tail) return laidOff(text.slice(0, end) + tail, size, from ?? of, towards);
  if (from && /[°˚]/.test(text.slice(0, end)))
    throw new ValueError(`"${text.slice(0, end)}" lacks the point that it turns towards, as in N30°E.`);
  return !from && size.parted ? size : undefined;
}

/** The direction that a whole text names by the compass, such as NE, north or N30E. A small e or n alone names none. */
export function compassDegrees(text: string): number | undefined {
  if (pointOf(text) >= 0) return /^[nsew]$/.test(text) ? undefined : pointOf(text);
  const angle = angleAt(text);
  return angle?.compass && angle.length === text.length ? angle.degrees : undefined;
}
