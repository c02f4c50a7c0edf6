import type { Force, Problem } from './model';
import type { Kind } from './units';

/** What a result is called and what it measures. Each route works out the values for itself. */
export interface ResultName {
  name: string;
  force: Force;
  /** What follows the dot; empty for the magnitude. */
  part: string;
  kind: Kind;
}

function partsOf(force: Force): Record<string, Kind> {
  if (force.type === 'couple') return { '': 'moment' };
  const vector = { '': 'force', angle: 'angle', x: 'force', y: 'force' } as const;
  if (force.type === 'contact') return { ...vector, N: 'force', F: 'force', mu: 'number' };
  if (force.type === 'pin' && force.friction) return { ...vector, circle: 'length', moment: 'moment', mu: 'number' };
  return vector;
}

export function resultNames({ forces }: Problem): ResultName[] {
  return forces.flatMap((force) =>
    Object.entries(partsOf(force)).map(([part, kind]) => ({
      name: part ? `${force.id}.${part}` : force.id,
      force,
      part,
      kind,
    })),
  );
}

/** Whether the problem asks for this result, so that it belongs in the short table. */
export function isAsked({ force, part }: ResultName): boolean {
  switch (force.type) {
    case 'force':
      return part === '' ? typeof force.magnitude !== 'number' : part === 'angle' && force.angle === '?';
    case 'couple':
      return force.moment === '?';
    case 'contact':
      if (force.mu === '?') return part === '' || part === 'mu';
      return part === '' || (force.mu > 0 && force.slip === undefined && ['N', 'F', 'mu'].includes(part));
    case 'pin':
      if (force.friction) return part === '' || part === 'circle' || (part === 'mu' && force.friction.mu === '?');
      return part === '' || part === 'angle';
  }
}
