import type { Force } from '../../problem/force';
import { say } from '../../text';
import type { LabelText } from '../picture';
import type { Scene } from '../scene';
import { keyLabel, stating } from './wording';

/** Lists one coefficient for all the rough parts of a kind, if at least so many share it. Says whether it does. */
export function listShared(
  { scene, listed }: { scene: Scene; listed: LabelText[] },
  force: Force,
  least: number,
  where: string,
): boolean {
  const rough = scene.problem.forces.filter(({ type, friction }) => type === force.type && friction?.mu);
  const isAlike = ({ friction }: Force): boolean =>
    friction?.mu === force.friction?.mu && friction?.kinetic === undefined;
  if (rough.length < least || force.friction?.mu === '?' || !rough.every(isAlike)) return false;
  const [label, ...others] = rough.map((each) =>
    keyLabel(scene, each, { kind: 'number', key: 'mu' }, (twin) => twin.friction?.mu, 'mu'),
  );
  if (!label?.states || others.some(({ states }) => states?.param !== label.states?.param)) return false;
  const isAll = scene.problem.forces.every(({ type, friction }) => type !== force.type || friction?.mu);
  const fellows = rough.slice(1).map(({ id }) => id);
  if (force === rough[0])
    listed.push(stating(say`${label} at every ${isAll ? '' : 'rough '}${where}`, { ...label.states, fellows }));
  return true;
}
