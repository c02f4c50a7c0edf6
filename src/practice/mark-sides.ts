import { angleOf, dot, type ForceVec, length, scale, sub } from '../../geometry/vec';
import { frictionAngle } from '../construction/draft/element';
import { frictionCircle } from '../elements/pin/circle';
import { isPin } from '../elements/pin/schema';
import { formatNumber, say, symbolName } from '../text';
import { answerTo, arrowNamed, type Finding, workOn } from './attempt';
import { armsOf, believed } from './beliefs';
import {
  angleTolerance,
  following,
  INEXACT,
  inexact,
  isNear,
  lineGap,
  type Marker,
  reproduces,
  right,
  turnGap,
  wrong,
} from './findings';
import { scalesFor } from './guide';
import { leanFinding, shaftForCircle, throughCentre, wrongTangent } from './mark-choices';
import { choiceIn, ruledLine } from './space/readings';
import { aimFor, type Lesson, leanFor, type PolygonTask, type Side, sideIn } from './tasks';

// The direction and the length of one arrow, against what was known of it before the polygon closed.

/** The student's arrow for a side, as a force. */
export function drawnForce({ attempt }: Pick<Marker, 'attempt'>, key: string, name: string): ForceVec | undefined {
  const work = workOn(attempt, key);
  const arrow = arrowNamed(work, name);
  return arrow && scale(sub(arrow.to, arrow.from), work.scale ?? 1);
}

/** A side found earlier may be laid off as the student drew it then, or as they read it. */
function ownVersions(marker: Marker, side: Side): { angles: number[]; sizes: number[] } {
  const { lesson, attempt } = marker;
  const task = lesson.tasks.find(({ key }) => key === side.source?.task);
  const before = task && side.source && sideIn(lesson, task.key, side.source.name);
  if (!task) return { angles: [], sizes: [] };
  if (!before) {
    // It was worked out and not drawn, as the tension past a rough wrap is.
    const [worked] = task.questions.flatMap((question) => answerTo(lesson, workOn(attempt, task.key), question) ?? []);
    return { angles: [], sizes: worked === undefined ? [] : [Math.abs(worked)] };
  }
  const drawn = drawnForce(marker, task.key, before.name);
  const question = task.questions.find(({ name }) => name === before.name);
  const read = question && answerTo(lesson, workOn(attempt, task.key), question);
  const sameLine = lineGap(angleOf(before.vector), angleOf(side.vector)) < 1e-6;
  const gain = length(side.vector) / length(before.vector);
  return {
    angles: drawn && sameLine ? [angleOf(scale(drawn, Math.sign(dot(before.vector, side.vector))))] : [],
    sizes: [drawn && length(drawn), read].flatMap((size) => (size === undefined ? [] : [gain * Math.abs(size)])),
  };
}

function pinMistake(
  marker: Marker,
  task: PolygonTask,
  side: Side,
  fits: (angle: number) => boolean,
): Finding | undefined {
  const { lesson, attempt } = marker;
  const pin = lesson.problem.forces.find(({ id }) => id === side.name);
  const arm = pin && frictionCircle(pin)?.arm;
  if (!isPin(pin) || !pin.friction || !arm) return undefined;
  const fitsWith = (other: number): boolean => {
    const variant: Lesson | undefined = believed(lesson, attempt, [[pin.id, other]]);
    const vector = variant && sideIn(variant, task.key, pin.id)?.vector;
    return vector !== undefined && fits(angleOf(vector));
  };
  const own = Math.sign(arm) * Math.abs(armsOf(lesson, attempt).get(pin.id) ?? arm);
  if (fitsWith(-own)) return wrongTangent(pin.id);
  if (fitsWith(0)) return throughCentre(pin.id);
  return fitsWith(Math.sign(arm) * pin.friction.radius) ? shaftForCircle(pin.id) : undefined;
}

function frictionAngleAt({ lesson }: Marker, task: PolygonTask, name: string): number | undefined {
  const pin = lesson.problem.forces.find(({ id }) => id === name);
  const mu = Number(pin?.friction?.mu);
  return leanFor(lesson, task, name)?.lean.phi ?? (mu ? frictionAngle(mu) : undefined);
}

export function markDirection(marker: Marker, task: PolygonTask, side: Side, drawn: ForceVec): Finding {
  const { lesson, attempt } = marker;
  const { name, label } = side;
  const [angle, wanted] = [angleOf(drawn), angleOf(side.vector)];
  const tolerance = angleTolerance(frictionAngleAt(marker, task, name));
  // The sense of a side that is sought comes out of the polygon, so only its line is marked here.
  const gap = side.role === 'sought' ? lineGap : turnGap;
  const fits = (other: number): boolean => gap(angle, other) <= tolerance;
  if (fits(wanted)) return right(name, say`${label} has the right direction.`);

  const leaning = side.role === 'sought' || side.role === 'earlier' ? leanFor(lesson, task, name) : undefined;
  const chosen = leaning && choiceIn(lesson, attempt, leaning);
  const aiming = aimFor(lesson, task, name);
  const ruled = aiming && ruledLine(workOn(attempt, aiming.key));
  const asBelieved = marker.believed && sideIn(marker.believed, task.key, name)?.vector;
  const own = [
    ...ownVersions(marker, side).angles,
    ...(asBelieved ? [angleOf(asBelieved)] : []),
    ...(ruled && side.role === 'sought' ? [angleOf(ruled.along)] : []),
    ...(leaning && chosen !== undefined ? [wanted + (chosen - leaning.lean.side) * leaning.lean.phi] : []),
  ];
  if (own.some(fits)) return following(marker, name, say`${label} follows your own earlier work.`);

  if (side.role !== 'sought' && [wanted, ...own].some((each) => turnGap(angle, each + 180) <= INEXACT * tolerance)) {
    const shared = lesson.problem.forces.some(({ id, by }) => id === name && by !== undefined) || side.source;
    return shared
      ? wrong(
          name,
          say`${label} points as it did on the other body. Action and reaction are opposite, so reverse it here.`,
          'not-reversed',
        )
      : wrong(name, say`${label} is on the right line, but points the wrong way along it.`, 'sign');
  }

  const miss = Math.min(...[wanted, ...own].map((each) => gap(angle, each)));
  const nearer = (other: number): boolean => lineGap(angle, other) < Math.min(miss, INEXACT * tolerance);
  if (leaning) {
    const { normal, phi, side: way } = leaning.lean;
    const slipped = [-way, 0].find((each) => nearer(normal + each * phi));
    if (slipped !== undefined) return leanFinding(leaning, slipped);
    if ([-1, 1].some((each) => nearer(normal + each * (90 - phi))))
      return wrong(
        name,
        say`${label} makes the angle ${symbolName('phi')} with the surface. It is measured from the normal.`,
        'from-surface',
      );
  }
  const atPin = pinMistake(marker, task, side, (other) => lineGap(angle, other) <= tolerance);
  if (atPin) return atPin;
  const degrees = `${formatNumber(miss, 2)}°`;
  return miss <= INEXACT * tolerance
    ? inexact(name, say`${label} is ${degrees} off its line. The reasoning is sound; draw it with more care.`)
    : wrong(name, say`${label} is not parallel to its line in the space diagram.`);
}

export function markLength(marker: Marker, task: PolygonTask, side: Side, drawn: ForceVec): Finding {
  const { lesson, attempt } = marker;
  const { name, label } = side;
  const [size, wanted] = [length(drawn), length(side.vector)];
  if (isNear(size, wanted)) return right(name, say`${label} is to scale.`);
  const own = ownVersions(marker, side).sizes;
  if (own.some((each) => isNear(size, each)))
    return following(marker, name, say`${label} follows your own earlier work.`);
  if (lesson.masses.has(name) && isNear(size * lesson.problem.gravity, wanted, 1.5))
    return wrong(
      name,
      say`${label} is drawn as if the mass were a force. The weight is the mass times ${symbolName('g')} = ${formatNumber(lesson.problem.gravity)} m/s².`,
      'mass',
    );
  if ([wanted, ...own].some((each) => isNear(size, each, INEXACT)))
    return inexact(
      name,
      say`${label} is a little too ${size > wanted ? 'long' : 'short'}. Lengths should be within 2\u00a0%.`,
    );
  const centimetres = size / (workOn(attempt, task.key).scale ?? 1);
  if ([wanted, ...own].some((each) => scalesFor(task).some((other) => reproduces(centimetres * other, each))))
    return wrong(name, say`${label} is drawn to another scale than the one you chose.`, 'scale');
  return wrong(name, say`${label} is too ${size > wanted ? 'long' : 'short'} for your scale.`);
}
