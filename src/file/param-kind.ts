import { attemptValue, valueAt } from '../problem/errors';
import { namesIn } from '../problem/fields';
import { remembered } from '../problem/remembered';
import type { ProblemFile } from '../problem/schema';
import { type Kind, kindOf } from '../problem/units';
import { Values } from '../problem/values';
import { symbolOf } from '../text';
import { valuePaths } from './paths';

const expressionsIn = remembered((file: ProblemFile) =>
  valuePaths(file).flatMap(({ path, kind }) => {
    const text = valueAt(file, path);
    return typeof text === 'string' ? [{ kind, text }] : [];
  }),
);

function kindFromUse(values: Values, name: string): Kind {
  const mention = `(?<![\\p{L}\\d_.]|\\d\\s*)${name}(?![\\p{L}\\d_])`;
  // The W of "S 45° W" is no use of a param.
  const uses = expressionsIn(values.file).filter(
    ({ text }) => text.includes(name) && attemptValue(() => namesIn(values, text))?.includes(name),
  );
  const within = (functions: string): boolean =>
    uses.some(({ text }) => new RegExp(`\\b(${functions})\\([^()]*${mention}`, 'u').test(text));
  if (within('sin|cos|tan')) return 'angle';
  const direct = uses.find(({ kind, text }) => kind && text.trim() === name)?.kind;
  if (direct || within('asin|acos|atan') || symbolOf(name).base === 'μ') return direct ?? 'number';
  return uses.find(({ kind }) => kind)?.kind ?? 'number';
}

const kindsIn = remembered((_: ProblemFile) => new Map<string, Kind>());

/** What a param measures: its own unit says, or else the way that it is used. */
export function kindOfParam(file: ProblemFile, name: string): Kind {
  const known = kindsIn(file).get(name);
  if (known) return known;
  const values = new Values(file);
  const own = kindOf(values.param(name).dimension);
  const kind = own && own !== 'number' ? own : kindFromUse(values, name);
  kindsIn(file).set(name, kind);
  return kind;
}
