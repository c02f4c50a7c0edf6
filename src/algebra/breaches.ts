import { forceList, type Phrase, say } from '../text';

/** A reason why a root of the equations cannot be. */
export interface Breach {
  code: string;
  /** Of several, the one with the lowest rank tells most. */
  rank: number;
  explain: (ids: string[]) => Phrase;
}

export const breach = (code: string, rank: number, explain: (who: Phrase) => Phrase, joint = 'or'): Breach => ({
  code,
  rank,
  explain: (ids) => explain(forceList(ids, joint)),
});

const noRoot = (who: Phrase): Phrase => say`The equations for ${who} have no admissible root.`;

export const PUSHES = breach('pushes', 1, (who) => say`${who} comes out negative: the cable would have to push.`);
export const FRICTION_DRIVES = breach(
  'friction-drives',
  4,
  (who) => say`Friction at ${who} would have to drive the motion instead of resisting it.`,
);
export const BEYOND_FRICTION = breach(
  'beyond-friction',
  5,
  (who) => say`No coefficient of friction, however large, lets ${who} hold this load.`,
);
export const INFEASIBLE = breach(
  'infeasible',
  6,
  (who) => say`Every solution of the equations asks ${who} for a force that it cannot give.`,
);
export const NO_ROOT = breach('no-root', 7, noRoot, 'and');
/** Made by squaring, and reported only when nothing better is known. */
export const SPURIOUS_ROOT = breach('no-root', 8, noRoot);
