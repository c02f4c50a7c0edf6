import { type ParseError, parse, printParseErrorCode, visit } from 'jsonc-parser';
import { CAPS, TOO_LARGE } from '../problem/caps';
import { faultAt, ProblemError } from '../problem/errors';
import type { ProblemFile } from '../problem/schema';
import { present } from '../text';
import { checkFile } from './read';

function faultIn(text: string, offset: number, cause: string): ProblemError {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  const column = present(lines.at(-1), 'a line').length + 1;
  return new ProblemError([{ path: [], about: [], text: `Line ${lines.length}, column ${column}: ${cause}` }]);
}

/** A parser keeps the last of two equal keys without a word, and loses any called `__proto__`. */
function checkKeys(text: string): void {
  const open: Set<string>[] = [];
  visit(
    text,
    {
      onObjectBegin: () => void open.push(new Set()),
      onObjectEnd: () => void open.pop(),
      onObjectProperty: (key, offset) => {
        if (key === '__proto__') throw faultIn(text, offset, 'this name is reserved.');
        if (open.at(-1)?.has(key)) throw faultIn(text, offset, `"${key}" is given twice.`);
        open.at(-1)?.add(key);
      },
    },
    { allowTrailingComma: true },
  );
}

/** Signs in the text at a fault, or in its cause, and what to do about them. */
const HINTS: readonly [RegExp, string][] = [
  // Half of a character in an East Asian encoding may be a backslash.
  [/escape/, ' Write a backslash as \\\\. If the file has none, save it as UTF-8.'],
  [/[“”‘’']/, ' Use straight double quotes.'],
  [/\d,\d/, ' Put a number with a comma in quotes, as in "0,3".'],
];

/** JSON as people write it, with comments and trailing commas. */
export function parseJson(marked: string): unknown {
  // A fence comes with text that is copied from a chat or a wiki. Its line is kept, so that line numbers hold.
  const text = marked.replace(/^\uFEFF/, '').replace(/^(\s*)```(?:jsonc?)?(.*)```\s*$/is, '$1$2');
  if (text.length > CAPS.fileBytes) throw new ProblemError([{ path: [], about: [], text: TOO_LARGE }]);
  if (text.trim() === '') throw new ProblemError([faultAt({}, [], 'it is empty.')]);
  const errors: ParseError[] = [];
  try {
    const data: unknown = parse(text, errors, { allowTrailingComma: true });
    if (errors.length === 0) checkKeys(text);
    if (errors.length === 0) return data;
  } catch (error) {
    throw error instanceof RangeError ? new ProblemError([faultAt({}, [], 'its brackets nest too deeply.')]) : error;
  }
  const [{ offset, error } = { offset: 0, error: 1 }] = errors;
  const cause = printParseErrorCode(error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  const near = text.slice(Math.max(0, offset - 2), offset + 2);
  const [, hint = ''] = HINTS.find(([sign]) => sign.test(near) || sign.test(cause)) ?? [];
  throw faultIn(text, offset, `this is not valid JSON (${cause}).${hint}`);
}

export const readProblemFile = (text: string): ProblemFile => checkFile(parseJson(text));

/** Text from a file's bytes: UTF-8, or UTF-16, or else the Windows code page. */
export function decodeText(bytes: Uint8Array): string {
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] && bytes[1] === 0))
    return new TextDecoder('utf-16le').decode(bytes);
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1]))
    return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}
