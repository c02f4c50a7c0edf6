import type { Force } from './force';
import type { Place, Problem } from './model';
import type { Kind } from './units';

// What is asked of a rigid body besides its equilibrium.

/** A straight member whose shear and bending moment are wanted. Places along it are measured from `start`. */
export interface Beam {
  type: 'beam';
  body: string;
  start: Place;
  end: Place;
}

/** A cable or a thrust line between two pins, left one first. It has a third point, or else a horizontal pull. */
export interface Cable {
  type: 'cable';
  body: string;
  pins: [Force & { at: Place }, Force & { at: Place }];
  through?: Place;
  thrust?: number;
}

/** The body is not held, and the one force that its loads add up to is wanted. */
export interface Reduction {
  type: 'resultant';
  body: string;
}

export type Study = Beam | Cable | Reduction;

export const STUDY_RESULTS: Record<Study['type'], Record<string, { kind: Kind; label: string }>> = {
  beam: {
    sagging: { kind: 'moment', label: 'most sagging' },
    saggingAt: { kind: 'length', label: 'sagging at' },
    hogging: { kind: 'moment', label: 'most hogging' },
    hoggingAt: { kind: 'length', label: 'hogging at' },
    shear: { kind: 'force', label: 'greatest shear' },
  },
  cable: { thrust: { kind: 'force', label: 'level pull' } },
  resultant: {
    resultant: { kind: 'force', label: 'resultant' },
    direction: { kind: 'angle', label: 'its angle' },
    turning: { kind: 'moment', label: 'moment at O' },
    arm: { kind: 'length', label: 'arm from O' },
  },
};

/** Whether it has the joints of a truss, or a beam, a cable or a resultant. */
export const isStructure = ({ studies, bodies }: Problem): boolean =>
  studies.length > 0 || bodies.some(({ joint }) => joint);
