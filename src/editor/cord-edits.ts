import type { ProblemFile } from '../problem/schema';
import { present } from '../text';
import type * as cords from './cords/edits';

/** What the rest of the editor asks of cords. `./cords` fills it in, and the site loads that after its first drawing. */
export const LATE: { cords?: typeof cords } = {};

/** Nothing, for a file that has neither a cord nor a peg. */
export const cordEdits = ({ cords, pegs }: ProblemFile): typeof LATE.cords =>
  cords?.length || pegs?.length ? present(LATE.cords, 'the editing of cords') : undefined;
