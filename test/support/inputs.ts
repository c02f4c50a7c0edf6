import { readFileSync } from 'node:fs';

/** An example as it was before it had a cord: each pull a force of its own, or the belt a machine. */
export function inputFile(id) {
  const folder = ['blocks-on-a-cord', 'pulley-level'].includes(id) ? 'src/practice/forms' : 'test/inputs';
  return { bodies: [], forces: [], ...JSON.parse(readFileSync(`${folder}/${id}.json`, 'utf8')) };
}

export const INPUTS = [
  'band-brake',
  'belt-flat',
  'belt-v',
  'blocks-on-a-cord',
  'capstan',
  'pulley-hold',
  'pulley-level',
  'pulley-raise',
].map((id) => ({ id: `${id}, without a cord`, file: inputFile(id) }));
