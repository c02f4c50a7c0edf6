import { sweeping } from '../../src/check/sweep';

/** The whole plot. */
export const sweep = (...curve) => [...sweeping(...curve)].at(-1);
