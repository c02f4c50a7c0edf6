import type * as z from 'zod/mini';
import { type Fault, faultAt, type Path, ProblemError, valueAt } from '../problem/errors';
import { FORMAT_VERSION, type ProblemFile } from '../problem/schema';
import { suggestion } from '../text';
import { allowedKeys, fileSchema, KIND_KEYS } from './keys';
import { checkSize } from './size';
import { respelled } from './spelling';

const MOST_FAULTS = 50;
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
    const type = path[0] === 'forces' || path[0] === 'machines' ? valueAt(found, ['type']) : undefined;
    const allowed = allowedKeys(path[2] === 'path' ? 'path' : path[0], type);
    return issue.keys
      .slice(0, MOST_FAULTS)
      .flatMap((key) => fault(`"${key}" is not a known key.${suggestion(key, allowed)}`));
  }
  const written = typeof found === 'string' ? found : JSON.stringify(found);
  if (found === undefined) return [faultAt(data, path.slice(0, -1), `"${path.at(-1)}" is missing.`)];
  if (path[2] === 'type' && (path[0] === 'forces' || path[0] === 'machines')) {
    const [what, types] = [path[0].slice(0, -1), Object.keys(KIND_KEYS[path[0]])];
    return fault(`"${written}" is not a type of ${what}.${suggestion(written, types)}`);
  }
  if (issue.code === 'invalid_value') {
    return fault(`${JSON.stringify(found)} is not allowed.${suggestion(written, issue.values.map(String))}`);
  }
  if (issue.code === 'invalid_union' && path[0] === 'params' && path.length === 2 && found?.constructor === Object) {
    return (issue.errors.at(-1) ?? []).flatMap((inner) => explain(data, inner, path));
  }
  const expected = issue.code === 'invalid_type' && issue.message.startsWith('Invalid') && EXPECTED[issue.expected];
  return fault(expected ? `must be ${expected}.` : issue.message);
}

/** Checks the shape of parsed JSON. Names, units and expressions are checked when the file is resolved. */
export function checkFile(written: unknown): ProblemFile {
  checkSize(written);
  const data = respelled(written);
  const version = valueAt(data, ['varignon']);
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    const cause = `it is in format ${version}, from a newer Varignon. This one reads format ${FORMAT_VERSION}.`;
    throw new ProblemError([faultAt(data, [], cause)]);
  }
  checkSize(data);
  const result = fileSchema.safeParse(data);
  if (result.success) return result.data;
  // A misspelt key also shows up as a missing one; the misspelling is the more useful to read first.
  const issues = result.error.issues.toSorted(
    (a, b) => Number(b.code === 'unrecognized_keys') - Number(a.code === 'unrecognized_keys'),
  );
  throw new ProblemError(issues.slice(0, MOST_FAULTS).flatMap((issue) => explain(data, issue)));
}
