import type { ForceConstruction } from '../../construction/draft/element';

/** Its stated line is all that the construction needs. The moves on a whole truss are in construction/truss. */
export const barConstruction = (): ForceConstruction => ({});
