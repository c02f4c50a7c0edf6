import { type ParseError, parse, printParseErrorCode } from 'jsonc-parser';
import type * as z from 'zod';
import { suggestion } from '../text/suggest';
import { type Fault, faultAt, type Path, ProblemError, valueAt } from './errors';
import { MACHINE_TYPES } from './machines';
import { allowedKeys, FORCE_TYPES, FORMAT_VERSION, fileSchema, type ProblemFile } from './schema';

const EXPECTED: Readonly<Record<string, string>> = {
  string: 'text in quotes',
  boolean: 'true or false',
  array: 'a list in [ ]',
  object: 'an object in { }',
  record: 'an object in { }',
};

function explain(data: unknown, issue: z.core.$ZodIssue, parent: Path = []): Fault[] {
  const path = [...parent, ...issue.path.filter((key) => typeof key !== 'symbol')];
  const found = valueAt(data, path);
  const fault = (cause: string): Fault[] => [faultAt(data, path, cause)];
  if (issue.code === 'unrecognized_keys') {
    const allowed = allowedKeys(
      path[0],
      path[0] === 'forces' || path[0] === 'machines' ? valueAt(found, ['type']) : undefined,
    );
    return issue.keys.flatMap((key) => fault(`"${key}" is not a known key.${suggestion(key, allowed)}`));
  }
  if (found === undefined) return [faultAt(data, path.slice(0, -1), `"${path.at(-1)}" is missing.`)];
  if (path[0] === 'forces' && path[2] === 'type') {
    const type = String(found);
    return fault(`"${type}" is not a type of force.${suggestion(type, FORCE_TYPES)}`);
  }
  if (path[0] === 'machines' && path[2] === 'type')
    return fault(`"${found}" is not a type of machine.${suggestion(String(found), MACHINE_TYPES)}`);
  if (issue.code === 'invalid_value') {
    return fault(`${JSON.stringify(found)} is not allowed.${suggestion(String(found), issue.values.map(String))}`);
  }
  if (issue.code === 'invalid_union' && path[0] === 'params' && path.length === 2 && found?.constructor === Object) {
    return (issue.errors.at(-1) ?? []).flatMap((inner) => explain(data, inner, path));
  }
  const expected = issue.code === 'invalid_type' && issue.message.startsWith('Invalid') && EXPECTED[issue.expected];
  return fault(expected ? `must be ${expected}.` : issue.message);
}

/** Checks the shape of parsed JSON. Names, units and expressions are checked when the file is resolved. */
export function checkFile(data: unknown): ProblemFile {
  const version = valueAt(data, ['varignon']);
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    const cause = `it is in format ${version}, from a newer Varignon. This one reads format ${FORMAT_VERSION}.`;
    throw new ProblemError([faultAt(data, [], cause)]);
  }
  const result = fileSchema.safeParse(data);
  if (result.success) return result.data;
  // A misspelt key also shows up as a missing one; the misspelling is the more useful to read first.
  const issues = result.error.issues.toSorted(
    (a, b) => Number(b.code === 'unrecognized_keys') - Number(a.code === 'unrecognized_keys'),
  );
  throw new ProblemError(issues.flatMap((issue) => explain(data, issue)));
}

function parseJson(text: string): unknown {
  const errors: ParseError[] = [];
  let data: unknown;
  try {
    data = parse(text, errors, { allowTrailingComma: true });
  } catch (error) {
    if (error instanceof RangeError) throw new ProblemError([faultAt({}, [], 'its brackets nest too deeply.')]);
    throw error;
  }
  const [first] = errors;
  if (!first) return data;
  const lines = text.slice(0, first.offset).split('\n');
  const cause = printParseErrorCode(first.error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  const where = `Line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
  throw new ProblemError([{ path: [], about: [], text: `${where}: this is not valid JSON (${cause}).` }]);
}

export function readProblemFile(text: string): ProblemFile {
  if (text.trim() === '') throw new ProblemError([faultAt({}, [], 'it is empty.')]);
  return checkFile(parseJson(text.replace(/^\uFEFF/, '')));
}

/** Text from a file's bytes: UTF-8, or UTF-16 with its mark, or else the Windows code page. */
export function decodeText(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}
