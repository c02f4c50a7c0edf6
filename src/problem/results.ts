import { forceName, type Phrase, say, symbolName } from '../text/phrase';
import { companionName } from '../text/symbol';
import { kindOfMachine, type Machine } from './machines';
import type { Force, Problem } from './model';
import { remembered } from './remembered';
import { STUDY_RESULTS, type Study } from './studies';
import type { Kind } from './units';

/** What a result is called and what it measures. Each route works out the values for itself. */
export interface ResultName {
  name: string;
  /** The force or machine that it belongs to, or else its own name. */
  owner: string;
  /** What follows the dot; empty for a magnitude. */
  part: string;
  kind: Kind;
  /** The problem asks for it, so it belongs in the short table. */
  asked: boolean;
  force?: Force;
  /** What a machine calls it. */
  label?: string;
}

function partsOf(force: Force): Record<string, Kind> {
  if (force.type === 'couple') return { '': 'moment' };
  const vector = { '': 'force', angle: 'angle', x: 'force', y: 'force' } as const;
  if (force.type === 'contact') return { ...vector, N: 'force', F: 'force', mu: 'number' };
  if (force.type === 'pin' && force.friction) return { ...vector, circle: 'length', moment: 'moment', mu: 'number' };
  return vector;
}

function isAsked(force: Force, part: string): boolean {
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

export const forceResults = remembered((force: Force): ResultName[] =>
  Object.entries(partsOf(force)).map(([part, kind]) => ({
    name: part ? `${force.id}.${part}` : force.id,
    owner: force.id,
    force,
    part,
    kind,
    asked: isAsked(force, part),
  })),
);

export function machineResults({
  id,
  type,
  given,
  unknown,
}: Pick<Machine, 'id' | 'type' | 'given' | 'unknown'>): ResultName[] {
  return Object.entries(kindOfMachine(type).outputs)
    .filter(([, { needs }]) => needs === undefined || given.includes(needs))
    .map(([part, { kind, label, minor }]) => ({
      name: `${id}.${part}`,
      owner: id,
      part,
      kind,
      label,
      asked: type === 'belt' ? part === unknown : !minor,
    }));
}

export const studyResults = ({ type, body }: Study): ResultName[] =>
  Object.entries(STUDY_RESULTS[type]).map(([part, { kind, label }]) => ({
    name: `${body}.${part}`,
    owner: body,
    part,
    kind,
    label,
    asked: true,
  }));

const plainResult = ({ name, kind }: { name: string; kind: Kind }): ResultName => ({
  name,
  owner: name,
  part: '',
  kind,
  asked: true,
});

export const resultNames = remembered(
  ({ forces, studies, machines, derived, find }: Problem): readonly ResultName[] => [
    ...(find ? [plainResult({ name: find.param, kind: find.kind })] : []),
    ...forces.flatMap(forceResults),
    ...studies.flatMap(studyResults),
    ...machines.flatMap(machineResults),
    ...derived.map(plainResult),
  ],
);

const PART_WORDS: Readonly<Record<string, string>> = {
  angle: 'angle',
  circle: 'circle',
  moment: 'moment',
  N: 'normal',
  F: 'friction',
};

export function resultLabel({ force, part, owner, label }: ResultName, withOwner = false): Phrase {
  if (!force) return label === undefined ? [symbolName(owner)] : [withOwner ? `${owner} ${label}` : label];
  if (part === 'mu') return say`${symbolName(companionName('mu', force.id))}`;
  return part ? say`${forceName(force.id)} ${PART_WORDS[part] ?? symbolName(part)}` : [forceName(force.id)];
}

/** Whether results have to say which machine or body they belong to. */
export const hasManyOwners = ({ machines, studies }: Problem): boolean => machines.length > 1 || studies.length > 1;

const rank = ({ force, label }: ResultName): number =>
  label ? 2 : Number(force?.type === 'contact' || force?.type === 'pin');

/** What is sought comes first, then the reactions, then what follows from them. */
export const inReadingOrder = (a: ResultName, b: ResultName): number => rank(a) - rank(b);
