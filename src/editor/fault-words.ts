import type { Fault } from '../problem/errors';
import { menuSymbol } from '../text';

/** The file's keys as the inspector calls them. */
const FIELDS: Record<string, string> = {
  mu: 'friction μ',
  muK: 'kinetic μ',
  magnitude: 'size',
  normal: 'slope',
  slip: 'motion',
  turn: 'motion',
  rolling: 'rolling resistance',
  twoSided: 'guide',
  free: 'free length',
  intensity: 'load per length',
  thrust: 'level pull',
  through: 'given point',
  round: 'centre',
  at: 'place',
  min: 'from',
  max: 'to',
};

const fieldWords = (key: string): string =>
  FIELDS[key] ?? key.replace(/\p{Lu}/gu, (c) => ` ${c.toLowerCase()}`).replace(' mu', ' μ');

const CAUSES: [RegExp, string][] = [
  [/an unknown param needs a min that is less than its max|min is more than max/, 'it has to run from less to more'],
  [/make (.+) rigid/, 'select $1 and tick “It can turn”'],
  [/\bparam(s?)\b/g, 'slider$1'],
  [/(?<!")\bmu is\b/, 'μ is'],
  [/needs "at"/g, 'needs a place'],
  [/"ask" names/, 'the question is about'],
  [/"find" seeks/, 'What if is solving for'],
  [/(the|a|its) "(radius|tension|side)"/g, '$1 $2'],
  [/with a "mu"/g, 'with a μ'],
];

/** A fault for someone who has never seen the file: "Force R1, mu: …" becomes "R₁, friction μ: …". */
export function faultWords({ text, path, about: [id] }: Fault): string {
  const end = path.length ? text.indexOf(': ') : -1;
  const [section, , ...keys] = path;
  const cause = text.slice(end < 0 ? 0 : end + 2);
  const told = CAUSES.reduce((now, [from, to]) => now.replace(from, to), cause);
  if (end < 0) return told.replace(/^The file: (.)/, (_, first: string) => first.toUpperCase());
  const isSymbol = ['forces', 'cords', 'params', 'derived'].includes(String(section));
  const name = id === undefined ? undefined : isSymbol ? menuSymbol(id) : id;
  const key = (name ? keys : path).findLast((each) => typeof each === 'string' && each !== 'value');
  const field =
    key === undefined ? [] : [name || !/^\p{Lu}/u.test(String(key)) ? fieldWords(String(key)) : String(key)];
  const place = [...(name ? [name] : []), ...field].join(', ');
  return `${isSymbol ? place : place.charAt(0).toUpperCase() + place.slice(1)}: ${told}`;
}
