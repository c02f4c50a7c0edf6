import { crossingSine } from '../../../geometry/line';
import { direction } from '../../../geometry/vec';
import type { Part } from '../../figure/picture';
import { steepFor } from '../../figure/space/slopes';
import { pathOfKey } from '../../file/paths';
import { refuse, valueAt } from '../../problem/errors';
import { namesIn } from '../../problem/fields';
import { type Force, hasSurface } from '../../problem/force';
import type { FileValue } from '../../problem/schema';
import { isUnknown, Values } from '../../problem/values';
import { typedAngle } from '../../sketch/angles';
import { asFactor } from '../../sketch/formula';
import { tidyAngle, turned } from '../../sketch/places';
import { askAt } from '../edits/ask';
import { withForceValue } from '../edits/properties';
import { ridersOn } from '../edits/swing';
import { arrange, turning } from '../shapes/arrange';
import { setWedgeAngle } from '../shapes/reshape';
import { type Turn, tiltGround, withSlope } from '../shapes/set-slope';
import { amountOf, type Editing, type Way } from './field';
import { withKey } from './value';

// An angle is typed as it is drawn: from the axis or the face at which its arc starts.

const slope = (angle: number): number =>
  angle >= 0 && angle <= 90 ? angle : refuse('A slope must be from 0° to 90°.');

export function slopeWay({ file }: Editing, part: Part): Way {
  const turn: Turn = (now, angle) =>
    part.kind === 'ground' ? tiltGround(now, part, slope(angle)) : setWedgeAngle(now, part.id, angle);
  return (text) => withSlope(file, part, part.kind === 'ground' ? 'Slope' : 'Wedge angle', text, turn);
}

/** The angle that the file is to hold, where it holds `old` now. */
function laidOff(editing: Editing, force: Force, old: FileValue, text: string): FileValue {
  const [{ file, states }, typed] = [editing, amountOf(editing, 'Angle', text)];
  const [values, { gain = 1, value }, written] = [new Values(file), states, typedAngle(file, text, 'x', 45)];
  const axis = tidyAngle(values.number([], 'angle', old) - gain * value);
  const fromAxis = (term: FileValue): string => `${axis || (gain > 0 ? 0 : 360)} ${gain > 0 ? '+' : '-'} ${term}`;
  if (namesIn(values, written).length) return axis === 0 && gain > 0 ? written : fromAxis(asFactor(String(written)));
  if (namesIn(values, old).length) return turned(old, gain * (typed - value));
  // As a plain number it would be marked from another line.
  const flips = axis % 180 === 0 ? typed > steepFor(force) : axis % 90 !== 0 || typed >= 90 - steepFor(force);
  return !hasSurface(force) && flips && typed < 90 ? fromAxis(tidyAngle(typed)) : tidyAngle(axis + gain * typed);
}

export function directionWay(editing: Editing, force: Force): Way {
  const { file, past } = editing;
  const path = pathOfKey(file, force, 'angle');
  if (!path) return 'This angle follows from where the cord’s ends and wheels are. Move one of those instead.';
  const old = valueAt(file, path) as FileValue;
  return (text) =>
    isUnknown(text) ? askAt(file, path, past) : withKey(file, path, laidOff(editing, force, old, text));
}

/** A surface that is no ground and no wedge's face. A block that has corners is turned with it. */
export function surfaceWay(editing: Editing, contact: Force & { normal: number }): Way {
  const { file, past, states, scene } = editing;
  const { forces, bodies } = scene.problem;
  return (text) => {
    if (isUnknown(text)) return askAt(file, ['forces', forces.indexOf(contact), 'normal'], past);
    const turn = (states.gain ?? 1) * (slope(amountOf(editing, 'Slope', text)) - states.value);
    const riders = ridersOn(scene.problem, contact) ?? [];
    const hasCorners = bodies.some(({ id, outline = [] }) => id === contact.on && outline.length > 2);
    if (hasCorners && riders.length && contact.at)
      return arrange(
        file,
        riders.map((id) => ({ kind: 'body', id })),
        turning(contact.at, turn),
      );
    const stack = [contact.on, contact.by ?? contact.on, ...riders];
    return forces.reduce((next, force, index) => {
      const isAlike = hasSurface(force) && crossingSine(direction(force.normal), direction(contact.normal)) < 1e-9;
      if (!isAlike || ![force.on, force.by].some((id) => id !== undefined && stack.includes(id))) return next;
      return withForceValue(
        next,
        index,
        'normal',
        laidOff(editing, force, file.forces[index]?.normal as FileValue, text),
      );
    }, file);
  };
}
