import type { Level } from '../../storage/link';

export const LEVEL_NAMES: readonly (readonly [Level, string])[] = [
  ['drawing', 'Draw it all'],
  ['cards', 'Beginner: cards'],
];
