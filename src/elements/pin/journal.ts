import { cutCircle } from '../../../geometry/circle';
import { tangentAlong } from '../../../geometry/tangent';
import { direction, negate, type ScreenVec, type Vec } from '../../../geometry/vec';
import type { Scene } from '../../figure/scene';
import { type BodyFigure, backToFront } from '../../figure/space/figures';
import type { Stage } from '../../figure/space/stage';
import { shaftOf, sticks } from '../../problem/force';
import type { Results } from '../../problem/model';
import { circleRadius } from './circle';
import type { Pin, PinFriction } from './schema';

/** A pin with friction, as far as the steps have shown it. */
export interface Journal {
  pin: Pin;
  friction: PinFriction;
  /** The friction circle's radius, signed by the way that the reaction passes it. */
  arm?: number;
  hasCircle: boolean;
  circle: number;
  /** It need not turn. `arm` is then that of the reaction, which may cut the circle. */
  sticks?: boolean;
  /** The `on` body is the inner part of the joint. */
  isShaft: boolean;
  /** The reaction's direction on the pin's `on` body. */
  along?: Vec;
  /** The same at the other limit of equilibrium. */
  otherAlong?: Vec;
}

function directionIn(results: Results | undefined, id: string): Vec | undefined {
  const angle = results?.[id] ? results[`${id}.angle`] : undefined;
  return angle === undefined ? undefined : direction(angle);
}

export function reactionAlong({ scene, progress }: Stage, pin: Pin): Vec | undefined {
  if (progress.isTrying && !progress.isFound(pin)) {
    const tried = progress.tried(pin.id);
    return tried?.through ? undefined : tried?.along;
  }
  const shown = progress.has('found', pin.id) || progress.has('aimed', pin.id);
  return shown
    ? (directionIn(scene.results, pin.id) ??
        (scene.results[pin.id] === 0 ? undefined : scene.drawing?.aims.get(pin.id)))
    : undefined;
}

/** A body that is nothing but its shaft. */
export const isBareShaft = ({ form }: BodyFigure, pin: Pin): boolean =>
  form.kind === 'disc' && form.radius <= 1.05 * shaftOf(pin);

/** Of two bodies, the one that is drawn on top is an eye, and the other carries the pin. The ground always carries it. */
function isShaft({ layout }: Stage, pin: Pin): boolean {
  const [on, by] = [pin.on, pin.by ?? ''].map((body) => layout.figures.get(body));
  if (!on || !by) return on !== undefined && isBareShaft(on, pin);
  if (isBareShaft(on, pin) || isBareShaft(by, pin)) return isBareShaft(on, pin);
  const order = backToFront([...layout.figures.values()]);
  return order.indexOf(on) < order.indexOf(by);
}

/** The friction circle's radius: as a student has drawn it, from its μ, or as it was measured. */
export function circleOf({ arms, results }: Scene, { id, friction }: Pin): number {
  if (!friction) return 0;
  const given = friction.mu === '?' ? results[`${id}.circle`] : circleRadius(friction, friction.mu);
  return Math.abs(arms?.get(id) ?? given ?? 0);
}

export function journalOf(stage: Stage, pin: Pin): Journal | undefined {
  const [{ scene, progress }, { id, friction }] = [stage, pin];
  if (!friction) return undefined;
  const along = reactionAlong(stage, pin);
  const shown = progress.withholds('motion') ? { ...friction, sense: 0 } : friction;
  const common = { pin, friction: shown, along, circle: circleOf(scene, pin), isShaft: isShaft(stage, pin) };
  if (sticks(pin) && friction.mu !== '?') {
    const size = scene.results[id];
    const arm = along && size ? (scene.drawing?.moments?.get(id) ?? 0) / size : 0;
    return { ...common, arm, hasCircle: !progress.withholds('motion'), sticks: true };
  }
  const hasCircle = progress.has('circles', id);
  const otherAlong = progress.isFinished ? directionIn(scene.otherLimit?.results, id) : undefined;
  if (friction.mu === '?' && !hasCircle) return { ...common, circle: 0, hasCircle, otherAlong };
  return { ...common, arm: scene.arms?.get(id) ?? -friction.sense * common.circle, hasCircle, otherAlong };
}

/** The same journal, as the body on its other side feels it. */
export const reversed = ({ pin, along, arm, friction, isShaft, ...journal }: Journal): Journal => ({
  ...journal,
  pin: { ...pin, on: pin.by ?? pin.on, by: pin.on },
  along: along && negate(along),
  arm: arm && -arm,
  friction: { ...friction, sense: -friction.sense },
  isShaft: !isShaft,
  otherAlong: undefined,
});

/**
 * Where the reaction's line touches the friction circle, and where shaft and bearing touch. Both can only push, so a
 * shaft is touched where the force on it enters the rim, and an eye where the force on it leaves the pin.
 */
export function bearingPoints(
  centre: ScreenVec,
  shaft: number,
  arm: number,
  along: Vec,
  isShaft: boolean,
): { touch: ScreenVec; contact: ScreenVec } {
  const tangent = tangentAlong({ centre, arm }, along);
  const contact = cutCircle(tangent, { centre, radius: Math.max(shaft, 1e-9) }).at(isShaft ? -1 : 0);
  return { touch: tangent.through, contact: contact ?? tangent.through };
}
