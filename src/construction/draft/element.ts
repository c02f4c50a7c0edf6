import type { Bound } from '../../../geometry/funicular';
import type { SpaceLine } from '../../../geometry/line';
import type { Band } from '../../../geometry/strip';
import type { SensedCircle } from '../../../geometry/tangent';
import { direction, type ForceVec, type InSpace, RADIANS, type SpaceVec, type Vec } from '../../../geometry/vec';
import type { Force, Load, Reached } from '../../problem/force';
import type { Message, Results } from '../../problem/model';
import type { Phrase } from '../../text';
import type { Aim, Draft } from './draft';
import type { FreeBody } from './free-body';
import type { ForceShape, Mark, Step } from './steps';

/** What the construction asks of a force, beyond what the problem states of every force. */
export interface ForceConstruction {
  /** The direction that its kind settles, where it states no angle. */
  line?: Vec;
  /** Why the lines of some such forces are known from the start. */
  whyLine?: (names: Phrase) => Phrase;
  /** The ways in which it may bear, each of which has to be tried. */
  sides?: Aim[];
  /** It cannot act against its line. */
  oneWay?: boolean;
  /** It may lie anywhere in this cone; or in the opposite one too, if that is `double`. */
  cone?: { axis: number; phi: number; double: boolean };
  circle?: FrictionCircle;
  /** The pushes that it can give, of which any force that it gives is a sum. Left out, they follow from its line. */
  pushes?: (heading?: Vec) => Push[];
  /** Its pushes depend on which way it bears: one of these, or for a friction circle any. */
  headings?: Vec[] | 'any';
  /** The step that finds where on its face it acts, given the line on which it must lie. */
  seat?: (draft: Draft, body: FreeBody, rest: Bound & { name: Phrase }, marks: Mark[]) => boolean;
  /** It has a moment about its own place, which the draft keeps. */
  turns?: boolean;
  band?: Band;
  /** For a wrap with friction: how many times the tension on one side may be that on the other. */
  ratio?: number;
  /** Draws what can be drawn of it between two moves, and says whether it did. With `last`, no move will follow. */
  between?: (draft: Draft, last: boolean) => boolean;
  /** Enters what the file gives of it, if that is not just its magnitude. */
  enter?: (draft: Draft) => void;
  /** Draws what has to be said of it, once a body that it acts on is freed. */
  introduce?: (draft: Draft, body: FreeBody, load: Load & { at: SpaceVec }) => void;
  /** How far a drawn force is from doing what its kind cannot. */
  margins?: (vector: ForceVec, moment: number | undefined, draft: Draft) => Margin[];
  /** Why a drawn force cannot be, though it is within its margins. */
  objection?: (vector: ForceVec) => Message | undefined;
  /** What to draw and say beside its side of the polygon, once that is found. */
  remark?: (
    draft: Draft,
    side: { from: ForceVec; felt: ForceVec; sign: number },
  ) => { shapes?: ForceShape[]; note: Phrase } | undefined;
  /** Tells what its moment means, once that is found from the couple that the other forces leave. */
  momentFound?: (
    draft: Draft,
    body: FreeBody,
    found: { measured: Phrase; couple: Phrase; step: Pick<Step, 'marks' | 'bodies' | 'method'> },
  ) => void;
  /** Its results, other than its size, direction and components. */
  readings?: (draft: Draft, vector: ForceVec) => Results;
}

/** Taken as a method, so that a table may hold each kind's function of its own type of force. */
export type ForceConstructor<Own extends Force = Force> = { of(force: Own): ForceConstruction }['of'];

/** A circle that the force's line touches, as the `on` body feels it. */
export interface FrictionCircle extends SensedCircle<InSpace> {
  /** The step that draws it, the first time that it is needed. */
  introduce: (draft: Draft, body: FreeBody) => void;
  /** Why the force, running along `line` as the body with this sign feels it, touches where it does. */
  whySide: (sign: number, line: SpaceLine, withAlternative?: boolean) => Phrase;
}

/** A unit of force that a support can give its `on` body, and the limits that it is at if it gives no other. */
export interface Push extends Reached {
  along: Vec;
  /** Left out, it acts at the force's own place. */
  at?: SpaceVec;
  moment?: number;
  oneWay: boolean;
}

export const ANY_FORCE: Push[] = [0, 90].map((angle) => ({ along: direction(angle), oneWay: false }));

/** A negative value means that the force does what it cannot. */
export interface Margin {
  code: string;
  value: number;
  explain: (draft: Draft) => Phrase;
}

export const frictionAngle = (mu: number): number => Math.atan(mu) / RADIANS;
