import { forceName, lately, type Phrase, say, symbolName } from '../text';
import type { Force, ResultPart } from './force';
import type { Machine, Output } from './machines';
import type { Problem, Results } from './model';
import { remembered } from './remembered';
import { STUDY_RESULTS, type Study } from './studies';
import type { Kind } from './units';

/** What a result is called and what it measures. Each route works out the values for itself. */
export interface ResultName extends ResultPart, Partial<Omit<Output, 'kind'>> {
  name: string;
  /** The force or machine that it belongs to, or else its own name. */
  owner: string;
  /** What follows the dot; empty for a magnitude. */
  part: string;

  force?: Force;
}

// A name that is joined afresh has to be hashed afresh, each time that it is a key.
const namesOf = lately((id) => lately((part) => (part ? `${id}.${part}` : id)));

export const forceResults = remembered((force: Force): ResultName[] =>
  Object.entries(force.results).map(([part, facts]) => ({
    asked: false,
    ...facts,
    name: facts.name ?? namesOf(force.id)(part),
    owner: force.id,
    force,
    part,
  })),
);

/** Enters those `parts` of a force that are among its results, under their names. */
export function enterResults(results: Results, force: Force, parts: Results): void {
  const nameOf = namesOf(force.id);
  for (const part in force.results) {
    const value = parts[part];
    if (value !== undefined) results[force.results[part]?.name ?? nameOf(part)] = value;
  }
}

export function machineResults({ id, schema, given, unknown }: Machine): ResultName[] {
  const seeks = Object.values(schema.inputs).some(({ seekable }) => seekable);
  return Object.entries(schema.outputs)
    .filter(([, { needs }]) => needs === undefined || given.includes(needs))
    .map(([part, output]) => ({
      ...output,
      name: `${id}.${part}`,
      owner: id,
      part,
      asked: seeks ? part === unknown : !output.minor,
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
  ({ forces, studies, machines, derived, find, question }: Problem): readonly ResultName[] => [
    ...(find ? [plainResult({ name: find.param, kind: find.kind })] : []),
    ...(question?.between ? [plainResult({ name: question.of, kind: question.kind })] : []),
    ...forces.flatMap(forceResults),
    ...studies.flatMap(studyResults),
    ...machines.flatMap(machineResults),
    ...derived.map(plainResult),
  ],
);

const PART_WORDS: Record<string, string> = {
  N: 'normal force at',
  F: 'friction at',
  circle: 'friction circle at',
  moment: 'moment at',
  x: 'x component of',
  y: 'y component of',
};

/** Which end of its face a reaction's offset is measured from. */
function firstEndOf({ face }: Force): string {
  const [x, y] = face ? [face[1].x - face[0].x, face[1].y - face[0].y] : [1, 0];
  return Math.abs(x) >= Math.abs(y) ? (x > 0 ? 'left' : 'right') : y > 0 ? 'lower' : 'upper';
}

export function resultLabel({ force, part, owner, label, word, title }: ResultName, withOwner = false): Phrase {
  if (title) return title;
  if (!force) return label === undefined ? [symbolName(owner)] : [withOwner ? `${owner}: ${label}` : label];
  const [name, said] = [forceName(force.id), PART_WORDS[part]];
  if (part === 'mu') return say`${symbolName('mu')}${word ? ` ${word}` : ''} at ${name}`;
  if (part === 'offset') return say`distance of ${name} from the ${firstEndOf(force)} edge`;
  return part ? say`${said ?? `${word ?? part} of`} ${name}` : [name];
}

/** The label of the result that a file names, or else the text as it is. */
export function labelOfName(problem: Problem, text: string): Phrase {
  const result = resultNames(problem).find(({ name }) => name === text.trim());
  return result ? resultLabel(result, hasManyOwners(problem)) : [text];
}

/** Whether results have to say which machine or body they belong to. */
export const hasManyOwners = ({ machines, studies }: Problem): boolean => machines.length > 1 || studies.length > 1;

const rank = ({ force, label }: ResultName): number => (label ? 2 : Number(force?.role === 'support'));

/** What is sought comes first, then the reactions, then what follows from them. */
export const inReadingOrder = (a: ResultName, b: ResultName): number => rank(a) - rank(b);
