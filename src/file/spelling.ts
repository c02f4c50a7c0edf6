import { faultAt, type Path, ProblemError } from '../problem/errors';
import { FORCE_UNITS, LENGTH_UNITS, unitSpelled } from '../problem/units';
import { allowedKeys } from './keys';

type Entries = [string, unknown][];

const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Keys whose values are our own words, and not the author's. */
const WORDS: Readonly<Record<string, RegExp>> = {
  type: /./,
  shape: /./,
  theory: /./,
  turn: /^c?cw$/i,
  side: /./,
  slip: /^(forward|back)$/i,
  magnitude: /^least$/i,
};
const UNIT_NAMES = new Map(Object.entries({ ...FORCE_UNITS, ...LENGTH_UNITS }));

/** Writes keys, types and units in the format's own letter case. Names are the author's, and are left alone. */
export function respelled(data: unknown): unknown {
  const withKeys = (item: unknown, path: Path): unknown => {
    if (!isObject(item)) return item;
    const folded = (text: unknown): string => String(text).trim().toLowerCase();
    const type = Object.entries(item).find(([key, value]) => folded(key) === 'type' && typeof value === 'string')?.[1];
    const section = path[2] === 'path' ? 'path' : path[0];
    const hasKinds = path[0] === 'forces' || path[0] === 'machines';
    const allowed = allowedKeys(section, type && hasKinds ? folded(type) : undefined);
    const entries: Entries = Object.entries(item).map(([written, value]) => {
      const key = [...allowed, 'type'].find((each) => folded(each) === folded(written)) ?? written;
      const isWord =
        typeof value === 'string' &&
        Object.hasOwn(WORDS, key) &&
        (key !== 'slip' || section === 'path') &&
        WORDS[key]?.test(value.trim());
      const stops = section === 'cords' && key === 'path' && Array.isArray(value);
      return [key, stops ? value.map((stop, i) => withKeys(stop, [...path, key, i])) : isWord ? folded(value) : value];
    });
    const [twice] =
      entries.find(([key], i) => allowed.includes(key) && entries.findIndex(([other]) => other === key) < i) ?? [];
    if (twice) throw new ProblemError([faultAt(data, path, `"${twice}" is given twice.`)]);
    return Object.fromEntries(entries);
  };
  const eachValue = (item: unknown, change: (value: unknown, key: string) => unknown): unknown =>
    isObject(item) ? Object.fromEntries(Object.entries(item).map(([key, value]) => [key, change(value, key)])) : item;
  const unit = (word: unknown): unknown =>
    typeof word === 'string' && !UNIT_NAMES.has(word)
      ? (unitSpelled(word.trim().replace(/^(lb|kip)[sf]$/i, '$1'), UNIT_NAMES) ?? word)
      : word;

  return eachValue(withKeys(data, []), (value, section) => {
    if (section === 'varignon') return typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value;
    if (section === 'units') return eachValue(withKeys(value, [section]), unit);
    if (section === 'view' || section === 'find') return withKeys(value, [section]);
    if (section === 'params') return eachValue(value, (range, name) => withKeys(range, [section, name]));
    const isList = ['bodies', 'forces', 'cords', 'machines', 'ground'].includes(section) && Array.isArray(value);
    return isList ? value.map((item, index) => withKeys(item, [section, index])) : value;
  });
}
