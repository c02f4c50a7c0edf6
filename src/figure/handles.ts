import type { Line } from '../../geometry/line';
import type { Segment } from '../../geometry/polygon';
import type { OnScreen, ScreenVec, SpaceVec, Vec } from '../../geometry/vec';

import type { Link, Tangent } from '../construction/draft/steps';
import type { Part } from './picture';

/** The arrows of a polygon that move as one. Those that cannot move have no body. */
export interface ChainLink extends Partial<Link> {
  id: string;
  arrows: Segment<OnScreen>[];
}

/** What dragging a handle changes. Points are in pixels, as they were when the drag began. */
export type Grip =
  /** Turns a force's angle or a contact's normal about `pivot`; with `stretches`, sets the magnitude too. */
  | { kind: 'turn'; field: 'angle' | 'normal'; pivot: ScreenVec; stretches?: boolean }
  /** Sets a magnitude, a couple or a shaft's radius in proportion to the distance from `pivot`. */
  | { kind: 'stretch'; field: string; pivot: ScreenVec }
  /** Opens or closes a friction cone whose axis points along `axis`. μ is `share` of the cone's tangent. With `side`, it keeps to one edge. */
  | { kind: 'cone'; pivot: ScreenVec; axis: Vec; share?: number; side?: number }
  /** Sets a machine's input from where it is along a track, whose `stops` have known values. */
  | { kind: 'gauge'; input: string; stops: [ScreenVec, number][] }
  /** Changes a machine's angle by `gain` times its own turn about `pivot`. */
  | { kind: 'wind'; input: string; pivot: ScreenVec; gain: number }
  /** Sets a pin's μ from the size of its friction circle, whose shaft is `shaft` pixels in radius. */
  | { kind: 'circle'; pivot: ScreenVec; shaft: number }
  /** Scales a cable's sag by the distance from `base`, or by its inverse. */
  | { kind: 'sag'; body: string; base: Line<OnScreen>; inverse: boolean }
  /** Moves one of a force's places. */
  | { kind: 'place'; field: string }
  /** Clicked, not dragged: reverses a slip or a turn. */
  | { kind: 'flip' }
  /** Carries one of a polygon's links to another place among them. */
  | { kind: 'order'; body: string; links: ChainLink[]; index: number }
  /** Clicked, not dragged: takes a tangent to the friction circles. One that is `crowded` is too near the others to point at. */
  | ({ kind: 'tangent'; crowded?: boolean } & Omit<Tangent, 'centre'>)
  /** Reshape a body or a piece of ground. `point` is where the handle is, in the problem's lengths. */
  | { kind: 'corner'; part: Part; index: number; point: SpaceVec }
  | { kind: 'rim'; part: Part; point: SpaceVec; centre: SpaceVec }
  | { kind: 'spin'; part: Part; point: SpaceVec; centre: SpaceVec }
  | { kind: 'pole'; key: string; home: ScreenVec; size: number };

export interface Handle {
  /** The same from frame to frame. */
  key: string;
  /** What a screen reader says, and the tooltip. */
  name: string;
  at: ScreenVec;
  force: string;
  machine?: string;
  grip: Grip;
  /** Always shown, and not only while the pointer is over the diagram. */
  leading?: boolean;
  /** Lines by which it can be taken too, anywhere along them. A `bare` one has only those, and no ring. */
  along?: Segment<OnScreen>[];
  bare?: boolean;
}
