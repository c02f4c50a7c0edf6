import { heading } from '../construction/draft/words';
import { circleRadius } from '../elements/pin/circle';
import { forceName, say, symbolName } from '../text';
import { type Finding, workOn } from './attempt';
import { INEXACT, inexact, isInOtherUnit, isNear, type Marker, right, wrong } from './findings';
import { radiusIn } from './space/readings';
import type { CircleTask, LeanTask, TangentTask } from './tasks';

const [PHI, MU, R] = [symbolName('phi'), symbolName('mu'), symbolName('r')];

/** What is wrong with a reaction drawn on `side` of its normal, if anything. */
export function leanFinding({ lean, machine }: LeanTask, side: number): Finding {
  const name = machine === undefined ? forceName(lean.name) : symbolName(lean.name);
  if (side === lean.side) return right(lean.name, say`${name} leans against the slip.`);
  if (side === 0)
    return wrong(
      lean.name,
      say`Along the normal, ${name} has no friction in it. A rough surface that is about to slip leans it by ${PHI}.`,
      'no-friction',
    );
  return wrong(
    lean.name,
    say`This way ${name} would help the slip, which is ${heading(lean.slip)}. Friction acts against it.`,
    'wrong-side',
  );
}

export function markLean({ attempt }: Marker, task: LeanTask): Finding {
  const { choice } = workOn(attempt, task.key);
  return choice === undefined ? wrong(task.lean.name, ['No side is chosen.']) : leanFinding(task, choice);
}

export const wrongTangent = (id: string): Finding =>
  wrong(
    id,
    say`On this tangent ${forceName(id)} would help the turn. Its moment about the centre must resist it.`,
    'wrong-tangent',
  );

export const throughCentre = (id: string): Finding =>
  wrong(id, say`${forceName(id)} is drawn through the pin’s centre. It must touch the friction circle.`, 'no-friction');

export const shaftForCircle = (id: string): Finding =>
  wrong(id, say`That is the shaft’s radius ${R}. The friction circle is smaller: ${R} sin ${PHI}.`, 'shaft-radius');

export function markTangent({ attempt }: Marker, { key, pin, arm }: TangentTask): Finding {
  const { choice } = workOn(attempt, key);
  if (choice === undefined) return wrong(pin.id, ['No tangent is chosen.']);
  return choice === Math.sign(arm) ? right(pin.id, say`${forceName(pin.id)} resists the turn.`) : wrongTangent(pin.id);
}

export function markRadius({ lesson, attempt }: Marker, task: CircleTask): Finding {
  const [{ id, friction }, exact, radius] = [task.pin, Math.abs(task.arm), radiusIn(lesson, attempt, task)];
  if (radius === undefined || !friction)
    return wrong(id, [lesson.level === 'cards' ? 'No radius is entered.' : 'No circle is drawn.']);
  const other = circleRadius({ ...friction, smallAngle: !friction.smallAngle }, Number(friction.mu));
  if (isNear(radius, exact)) return right(id, ['The radius is right.']);
  if (isNear(radius, friction.radius)) return shaftForCircle(id);
  if (isNear(radius, other)) return right(id, say`Books use both ${MU}${R} and ${R} sin ${PHI}, so this will do.`);
  if (radius === 0) return wrong(id, ['A rough bearing has a circle of some size.'], 'no-friction');
  if (isNear(radius, exact, INEXACT)) return inexact(id, ['The radius is a little out. Keep more digits.']);
  if (isInOtherUnit(radius, exact, 'length', lesson.problem.units))
    return wrong(id, ['The digits are right, but they are in another unit of length.'], 'unit');
  return wrong(id, say`The radius is ${R} sin ${PHI}, where tan ${PHI} = ${MU}.`);
}
