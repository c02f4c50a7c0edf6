import type { Line } from '../../../geometry/line';
import type { AnyVec, InForces, InSpace, Plane, SpaceVec, Vec } from '../../../geometry/vec';
import type { Message, Results } from '../../problem/model';
import type { Basis, Phrase } from '../../text';

/** A side that may change places with others of its polygon: among the laid ones, or among those that close it. */
export interface Link {
  /** The body whose `order` says where it goes, and its name there. Strands that are found as one share a name. */
  body: string;
  id: string;
  closes?: boolean;
}

/** One of the lines that touch the friction circles of `pins`. It is the true one once those in `flips` turn the other way. */
export interface Tangent<P extends Plane = never> {
  pins: string[];
  flips: string[];
  /** The middle of one of the circles. */
  centre: Vec<P>;
}

/** What a step draws: in force units on a polygon's panel, or in length units on a body of the space diagram. */
export type MarkShape<P extends Plane = never> =
  | {
      kind: 'side';
      from: Vec<P>;
      to: Vec<P>;
      role: 'known' | 'unknown' | 'found' | 'trial' | 'wrong';
      value: number;
      primes: string;
      label?: Phrase;
      /** Already drawn as part of another polygon of the same figure. */
      echo?: boolean;
      link?: Link;
    }
  /** A region, a curve and a note, for the machines' diagrams. */
  | { kind: 'area'; points: Vec<P>[] }
  | { kind: 'curve'; points: Vec<P>[]; heavy?: boolean }
  | { kind: 'note'; at: Vec<P> /** Left out, it is centred. */; side?: number; label: Phrase; minor?: boolean }
  /** A handle that scales a cable's sag by its own distance from `base`, or for the pole by the inverse of that. */
  | { kind: 'sag'; at: Vec<P>; base: Line<P>; body: string; pole?: boolean }
  /** A handle that sets a machine's input. `stops` give the input at places along its track. */
  | { kind: 'gauge'; at: Vec<P>; input: string; stops: [Vec<P>, number][] }
  /** A ruled line, long enough to pass all of `reach`. */
  | {
      kind: 'line';
      through: Vec<P>;
      along: AnyVec;
      reach: Vec<P>[];
      role: 'guide' | 'action' | 'rejected';
      label?: Phrase;
      tangent?: Tangent<P>;
    }
  | { kind: 'segment'; from: Vec<P>; to: Vec<P>; role: SegmentRole; label?: Phrase; vital?: boolean }
  /** A compass arc that passes all of `reach`. */
  | { kind: 'arc'; centre: Vec<P>; radius: number; reach: Vec<P>[] }
  /** The angle from the direction `from` to `towards`. */
  | { kind: 'bearing'; at: Vec<P>; towards: Vec<P>; from: number; basis?: Basis }
  | { kind: 'square'; at: Vec<P>; first: AnyVec; second: AnyVec }
  | { kind: 'cone'; at: Vec<P>; normal: number; phi: number; size: number }
  | { kind: 'point'; at: Vec<P>; label?: Phrase }
  /** A draggable pole, placed at `size` times its offset from `home`. */
  | { kind: 'pole'; at: Vec<P>; home: Vec<P>; size: number; key: string };

export type ForceShape = MarkShape<InForces>;
export type SpaceShape = MarkShape<InSpace>;

export type SegmentRole = 'projector' | 'ray' | 'string' | 'closing' | 'resultant' | 'measure' | 'gap';

interface Placing {
  /** A panel's id in the force diagram, a body's in the space diagram. */
  on: string;
  /** The force whose colour it takes. */
  force?: string;
  /** The colour of a machine's mark, which has no force. */
  hue?: number;
  /** Rubbed out as soon as its step is over. */
  passing?: boolean;
}

export type ForceMark = MarkShape<InForces> & Placing & { diagram: 'force' };
export type SpaceMark = MarkShape<InSpace> & Placing & { diagram: 'space' };
export type Mark = ForceMark | SpaceMark;

/** One polygon of the force diagram. */
export interface Panel {
  id: string;
  title: Phrase;
  /** The panel that it shares a side with. Both then use the same coordinates. */
  joins?: string;
  trial: boolean;
  machine?: string;
  /** Its lengths are not forces, so it has no scale bar. */
  unscaled?: boolean;
  /** Work on the way, which the finished drawing can do without. */
  scaffold?: boolean;
}

/** A slipping contact, as the body that it acts on feels it. Angles are in degrees. */
export interface Lean {
  name: string;
  normal: number;
  slip: number;
  phi: number;
  /** +1 if the reaction leans counter-clockwise from the normal. */
  side: number;
  /** Where it acts on a machine's picture. */
  at?: SpaceVec;
}

/** A force as a trial has it. With no point to pass `through`, it touches its friction circle. */
export interface Tried {
  along: Vec;
  through?: SpaceVec;
  /** Only its line is known so far. */
  open?: boolean;
}

export interface Step {
  text: Phrase;
  reason: Phrase;
  marks: Mark[];
  /** The bodies being worked on. */
  bodies: string[];
  /** The machine being worked on, and the part of its picture that appears now. */
  machine?: string;
  stage?: string;
  /** The classical construction that this step belongs to. */
  method?: string;
  /** Forces whose direction this step settles, and forces that it measures. */
  aimed?: string[];
  found?: string[];
  /** It takes its bodies as one free body. They are shown freed in every later step that is about them alone. */
  frees?: boolean;
  /** Which trial it is part of, and the forces that it finds there, as they act on their `on` body. */
  primes?: string;
  tried?: ReadonlyMap<string, Tried>;
  /** It says which limits are reached. Until then the picture keeps that to itself. */
  governs?: boolean;
  /** Pins whose friction circle this step draws. */
  circles?: string[];
  /** The side of a friction cone that this step chooses. */
  lean?: Lean;
  /** A machine's result that this step measures, and that later steps build on. */
  measured?: string;
  /** Part of a trial, which the finished drawing can do without. */
  trial?: boolean;
  /** Its marks are rubbed out once the drawing is finished. */
  scaffold?: boolean;
  /** Part of a piece of work on a panel of its own, which is shown only while it is being done. */
  aside?: boolean;
  /** An aside that has the force diagram to itself. */
  alone?: boolean;
  /** An aside that draws on what the step before it drew. */
  continues?: boolean;
  failed?: boolean;
}

export const inPolygon = (panel: string, stroke: MarkShape<InForces>, force?: string): ForceMark => ({
  ...stroke,
  diagram: 'force',
  on: panel,
  force,
});

export const inSpace = (body: string, stroke: MarkShape<InSpace>, force?: string): SpaceMark => ({
  ...stroke,
  diagram: 'space',
  on: body,
  force,
});

/** A step as a move tells it: it may draw nothing, and concern no body. */
export type Told = Omit<Step, 'marks' | 'bodies'> & Partial<Step>;

/** One finished drawing: an answer, or as far as the construction got. */
export interface Drawing {
  steps: Step[];
  panels: Panel[];
  results: Results;
  /** The direction settled for each force that had none, even where its size was never found. */
  aims: ReadonlyMap<string, Vec>;
  knots?: ReadonlyMap<string, SpaceVec>;
  /** Each force's moment about its own place, counter-clockwise. */
  moments?: ReadonlyMap<string, number>;
  weakest: { sine: number; about: string[] };
  misfit: number;
  failure?: Message;
  /** For one that only supposes: the limits that its reactions pass. */
  breaches?: Message[];
}
