import { cutCircle } from '../../../geometry/circle';
import { tangentAlong } from '../../../geometry/tangent';
import { direction, negate, type ScreenVec, type Vec } from '../../../geometry/vec';
import type { Stage } from '../../figure/space/stage';
import { sticks } from '../../problem/force';
import type { Results } from '../../problem/model';
import { circleRadius, frictionCircle } from './construction';
import type { Pin, PinFriction } from './schema';

/** A pin with friction, as far as the steps have shown it. */
export interface Journal {
  pin: Pin;
  friction: PinFriction;
  /** The friction circle's radius, signed by the way that the reaction passes it. */
  arm?: number;
  hasCircle: boolean;
  /** For a pin that need not turn: the radius of its friction circle. `arm` is then that of the reaction, which may cut it. */
  within?: number;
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

export function journalOf(stage: Stage, pin: Pin): Journal | undefined {
  const { scene, progress } = stage;
  if (!pin.friction) return undefined;
  if (sticks(pin) && pin.friction.mu !== '?') {
    const [along, size] = [reactionAlong(stage, pin), scene.results[pin.id]];
    const arm = along && size ? (scene.drawing?.moments?.get(pin.id) ?? 0) / size : 0;
    return {
      pin,
      friction: pin.friction,
      arm,
      along,
      hasCircle: true,
      within: circleRadius(pin.friction, pin.friction.mu),
    };
  }
  const measured = scene.results[`${pin.id}.circle`];
  const arm =
    scene.arms?.get(pin.id) ??
    frictionCircle(pin)?.arm ??
    (measured === undefined ? undefined : -measured * pin.friction.sense);
  return {
    pin,
    friction: pin.friction,
    arm: pin.friction.mu !== '?' || progress.has('circles', pin.id) ? arm : undefined,
    hasCircle: progress.has('circles', pin.id),
    along: reactionAlong(stage, pin),
    otherAlong: progress.isFinished ? directionIn(scene.otherLimit?.results, pin.id) : undefined,
  };
}

/** The same journal, as the body on its other side feels it. */
export const reversed = ({ along, arm, friction, ...journal }: Journal): Journal => ({
  ...journal,
  along: along && negate(along),
  arm: arm && -arm,
  friction: { ...friction, sense: -friction.sense },
  otherAlong: undefined,
});

/** Where the reaction's line touches the friction circle, and where it enters the shaft: the point that has climbed. */
export function bearingPoints(
  centre: ScreenVec,
  shaft: number,
  arm: number,
  along: Vec,
): { touch: ScreenVec; contact: ScreenVec } {
  const tangent = tangentAlong({ centre, arm }, along);
  const contact = cutCircle(tangent, { centre, radius: Math.max(shaft, 1e-9) }).at(-1);
  return { touch: tangent.through, contact: contact ?? tangent.through };
}
