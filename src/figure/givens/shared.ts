import type { Force } from '../../problem/force';
import { plainText, say } from '../../text';
import type { LabelText } from '../picture';
import type { Scene } from '../scene';
import { keyLabel, stating } from './wording';

/** Where givens that hold for many parts at once are gathered. */
type Listing = { scene: Scene; listed: LabelText[] };

/** Lists one label for all the `parts`, if each would read the same. Says whether it does. */
export function listAlike<Own extends Force>(
  { listed }: Listing,
  force: Own,
  parts: Own[],
  labelOf: (part: Own) => LabelText,
  where: string,
): boolean {
  const [label, ...others] = parts.map((part) => labelOf(part));
  const isSame = (other: LabelText): boolean =>
    plainText(other) === plainText(label ?? []) && other.states?.value === label?.states?.value;
  if (!label?.states || !others.every(isSame)) return false;
  const fellows = parts.slice(1).map(({ id }) => id);
  if (force === parts[0]) listed.push(stating(say`${label} at every ${where}`, { ...label.states, fellows }));
  return true;
}

/** Lists one coefficient for all the rough parts of a kind, if at least so many share it. Says whether it does. */
export function listShared(listing: Listing, force: Force, least: number, where: string): boolean {
  const { scene } = listing;
  const kind = scene.problem.forces.filter(({ type }) => type === force.type);
  const rough = kind.filter(({ friction }) => friction?.mu);
  const isPlain = ({ friction }: Force): boolean => friction?.mu !== '?' && friction?.kinetic === undefined;
  if (rough.length < least || !rough.includes(force) || !rough.every(isPlain)) return false;
  const labelOf = (each: Force): LabelText =>
    keyLabel(scene, each, { kind: 'number', key: 'mu' }, (twin) => twin.friction?.mu, 'mu');
  return listAlike(listing, force, rough, labelOf, rough.length === kind.length ? where : `rough ${where}`);
}
