import type { Force } from '../../problem/force';
import { remembered } from '../../problem/remembered';
import { plainText, say } from '../../text';
import type { LabelText } from '../picture';
import type { Scene } from '../scene';
import { keyLabel, stating } from './wording';

/** Where givens that hold for many parts at once are gathered. */
type Listing = { scene: Scene; listed: LabelText[] };

/** Every part asks the same question of all its fellows, so each drawing answers it once. */
const answered = remembered((_: Listing['listed']) => new Map<string, Set<Force>>());

function onceFor({ listed }: Listing, question: string, force: Force, alike: () => Force[]): boolean {
  const parts = answered(listed).get(question) ?? new Set(alike());
  answered(listed).set(question, parts);
  return parts.has(force);
}

/** The `parts`, with one label listed for them all; or none, if they would not each read the same. */
function listedTogether<Own extends Force>(
  { listed }: Listing,
  parts: Own[],
  labelOf: (part: Own) => LabelText,
  where: string,
): Own[] {
  const [first, ...others] = parts;
  const label = first && labelOf(first);
  const isSame = (other: LabelText): boolean =>
    other.states?.value === label?.states?.value && plainText(other) === plainText(label ?? []);
  if (!label?.states || !others.every((part) => isSame(labelOf(part)))) return [];
  listed.push(stating(say`${label} at every ${where}`, { ...label.states, fellows: others.map(({ id }) => id) }));
  return parts;
}

/** Lists one label for all the `parts`, if each would read the same. Says whether it does. */
export const listAlike = <Own extends Force>(
  listing: Listing,
  force: Own,
  parts: Own[],
  labelOf: (part: Own) => LabelText,
  where: string,
): boolean => onceFor(listing, where, force, () => listedTogether(listing, parts, labelOf, where));

/** Lists one coefficient for all the rough parts of a kind, if at least so many share it. Says whether it does. */
export const listShared = (listing: Listing, force: Force, least: number, where: string): boolean =>
  onceFor(listing, `mu ${where}`, force, () => {
    const { scene } = listing;
    const kind = scene.problem.forces.filter(({ type }) => type === force.type);
    const rough = kind.filter(({ friction }) => friction?.mu);
    const isPlain = ({ friction }: Force): boolean => friction?.mu !== '?' && friction?.kinetic === undefined;
    if (rough.length < least || !rough.every(isPlain)) return [];
    const labelOf = (each: Force): LabelText =>
      keyLabel(scene, each, { kind: 'number', key: 'mu' }, (twin) => twin.friction?.mu, 'mu');
    return listedTogether(listing, rough, labelOf, rough.length === kind.length ? where : `rough ${where}`);
  });
