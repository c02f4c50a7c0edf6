import type { WorldVec } from '../../figure/camera';
import type { DiagramKind } from '../../figure/diagram';
import type { Part } from '../../figure/picture';

/** A mouse, a pen, a finger or the keyboard's cross-hair, in a diagram's own units. */
export interface Pointer {
  diagram: DiagramKind;
  at: WorldVec;
  /** How near a thing has to be to catch it. */
  reach: number;
  /** What is drawn under it. */
  part?: Part;
  /** The value at which the unknown param is drawn. */
  sought?: number;
  shift?: boolean;
  /** Alt: nothing snaps, and a body comes free of its contacts. */
  free?: boolean;
}

/** The state machine of a tool. `down` returns false to let the press pan the view instead. */
export interface Gesture {
  down: (pointer: Pointer) => boolean;
  move: (pointer: Pointer) => void;
  up: (pointer: Pointer) => void;
  /** Forgets the press, if there is one. */
  drop: () => void;
}

/** A press that strays less than this share of the reach is a click. */
export const CLICK = 0.5;
