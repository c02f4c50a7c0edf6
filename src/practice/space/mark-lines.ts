import { lineAlong, offsetFrom, type SpaceLine } from '../../../geometry/line';
import { angleOf, distance, ORIGIN, type SpaceVec } from '../../../geometry/vec';
import { layoutOf } from '../../figure/space/layout';
import { shaftOf } from '../../problem/force';
import { forceList, forceName, formatNumber, say, symbolName } from '../../text';
import { type Finding, workOn } from '../attempt';
import { armsOf } from '../beliefs';
import {
  angleTolerance,
  carried,
  following,
  INEXACT,
  inexact,
  isFault,
  isNear,
  lineGap,
  type Marker,
  right,
  wrong,
} from '../findings';
import { leanFinding, markRadius, shaftForCircle, throughCentre, wrongTangent } from '../mark-choices';
import {
  aimFor,
  type CircleTask,
  type LeanTask,
  type Lesson,
  type LineTask,
  type MeetTask,
  shownIn,
  type TangentTask,
  type Task,
} from '../tasks';
import { isReversed } from './motion';
import { armOf, choiceIn, drawnAs, ruledLine, THROUGH_CENTRE } from './readings';

// Cones' edges, friction circles, tangents and meeting points, marked from what is ruled in the space diagram.

const PHI = symbolName('phi');
/** Shares of a friction circle's radius: within the first a line touches it, and within the second nearly. */
const [TOUCHES, GRAZES] = [0.12, 0.35];
/** Degrees allowed on a tangent whose direction is not yet known. */
const GUESSED = 30;

/** How near a point a line or a mark must be: about a fiftieth of the figure. */
const pencilIn = (lesson: Lesson): number => 0.09 * layoutOf(shownIn(lesson)).unit;
const gapFrom = (line: SpaceLine, point: SpaceVec): number => Math.abs(offsetFrom(line, point));
const unruled = (name: string): Finding => wrong(name, ['No line is ruled.']);

export function markEdge(marker: Marker, task: LeanTask): Finding {
  const [{ lesson, attempt }, { name, normal, phi, side }] = [marker, task.lean];
  const [line, choice] = [ruledLine(workOn(attempt, task.key)), choiceIn(lesson, attempt, task)];
  if (!line) return unruled(name);
  const label = task.machine === undefined ? forceName(name) : symbolName(name);
  const [angle, tolerance] = [angleOf(line.along), angleTolerance(phi)];
  if (choice === undefined) {
    if ([-1, 1].some((way) => lineGap(angle, normal + way * (90 - phi)) <= tolerance))
      return wrong(
        name,
        say`Your line makes the angle ${PHI} with the surface. It is measured from the normal.`,
        'from-surface',
      );
    const lean = formatNumber(lineGap(angle, normal), 3);
    return wrong(
      name,
      say`Your line leans ${lean}° from the normal. The cone’s edge leans ${PHI}, where tan ${PHI} = ${symbolName('mu')}.`,
    );
  }
  const follows = choice === -side && task.machine === undefined && isReversed(marker, name);
  if (choice !== side && !follows) return leanFinding(task, choice);
  const miss = lineGap(angle, normal + choice * phi);
  if (miss > tolerance)
    return inexact(name, say`${label} is ${formatNumber(miss, 2)}° off the cone’s edge. Draw it with more care.`);
  const { forces, bodies } = shownIn(lesson);
  const force = forces.find(({ id }) => id === name && task.machine === undefined);
  const isPlaced =
    force && !force.face && bodies.some(({ id, rigid }) => rigid && (id === force.on || id === force.by));
  if (isPlaced && force.at && gapFrom(line, force.at) > pencilIn(lesson))
    return inexact(name, say`The lean is right, but the line must pass through the point where ${label} acts.`);
  return follows ? carried(name, say`${label} leans against the slip that you showed.`) : leanFinding(task, choice);
}

export function markCircle(marker: Marker, task: CircleTask): Finding {
  const [circle, { id, at = ORIGIN }] = [drawnAs(workOn(marker.attempt, task.key), 'circle').at(-1), task.pin];
  return circle && distance(circle.from, at) > THROUGH_CENTRE * Math.abs(task.arm)
    ? wrong(id, ['The friction circle has the same centre as the shaft.'])
    : markRadius(marker, task);
}

export function markMeeting(marker: Marker, task: MeetTask): Finding {
  const [{ lesson, attempt }, about] = [marker, task.key];
  const [point, pencil] = [drawnAs(workOn(attempt, task.key), 'point').at(-1)?.from, pencilIn(lesson)];
  if (!point) return wrong(about, ['No point is marked.']);
  if (distance(point, task.at) <= pencil) return right(about, ['That is the point of concurrency.']);
  const missed = task.lines.filter((line) => {
    const aiming = aimFor(lesson, task, line.name);
    const own = aiming && ruledLine(workOn(attempt, aiming.key));
    return [line, own ?? line].every((each) => gapFrom(each, point) > pencil);
  });
  if (missed.length === 0) return following(marker, about, ['That is where your lines meet.']);
  if (distance(point, task.at) <= INEXACT * pencil)
    return inexact(about, ['The point is a little out. Rule both lines, and mark where they cross.']);
  return wrong(
    about,
    say`Your point is not on the ${missed.length > 1 ? 'lines' : 'line'} of ${forceList(missed.map(({ name }) => name))}.`,
  );
}

/** Marks the direction of a line that is rightly placed at its own end. */
function markAim(
  marker: Marker,
  task: Task,
  name: string,
  line: SpaceLine,
  wanted: SpaceLine,
  own?: SpaceLine,
): Finding {
  const { lesson, attempt } = marker;
  const [label, missOf] = [forceName(name), (other: SpaceLine) => lineGap(angleOf(line.along), angleOf(other.along))];
  if (missOf(wanted) <= angleTolerance()) return right(name, say`That is the line of ${label}.`);
  const meeting = lesson.tasks.find(({ kind, bodies }) => kind === 'meet' && String(bodies) === String(task.bodies));
  const point = meeting && drawnAs(workOn(attempt, meeting.key), 'point').at(-1)?.from;
  if ((point && gapFrom(line, point) <= pencilIn(lesson) / 3) || (own && missOf(own) <= angleTolerance()))
    return following(marker, name, say`The line of ${label} follows from your own drawing.`);
  if (missOf(own ?? wanted) <= INEXACT * angleTolerance())
    return inexact(name, say`The line of ${label} is a little out. Draw it with more care.`);
  return wrong(
    name,
    meeting
      ? say`${label} must pass through the point where the other two forces meet.`
      : say`${label} does not run this way. Look at what else acts on the body.`,
  );
}

export function markLine(marker: Marker, task: LineTask): Finding {
  const [line, { name, through }] = [ruledLine(workOn(marker.attempt, task.key)), task.line];
  if (!line) return unruled(name);
  return gapFrom(line, through) > pencilIn(marker.lesson)
    ? wrong(name, say`The line must pass through the point where ${forceName(name)} acts.`)
    : markAim(marker, task, name, line, task.line);
}

export function markRuledTangent(marker: Marker, task: TangentTask): Finding {
  const [{ lesson, attempt, believed }, { id, at = ORIGIN }] = [marker, task.pin];
  const [line, label] = [ruledLine(workOn(attempt, task.key)), forceName(id)];
  if (!line) return unruled(id);
  const [arm, radii] = [armOf(task, line), [task.arm, armsOf(lesson, attempt).get(id) ?? task.arm].map(Math.abs)];
  if (Math.abs(arm) <= THROUGH_CENTRE * Math.min(...radii)) return throughCentre(id);
  const miss = Math.min(...radii.map((radius) => Math.abs(Math.abs(arm) / radius - 1)));
  if (miss > GRAZES)
    return isNear(Math.abs(arm), shaftOf(task.pin), INEXACT)
      ? shaftForCircle(id)
      : wrong(id, say`The line of ${label} must touch the friction circle.`);
  const isOtherSide = arm * task.arm < 0;
  if (isOtherSide && !isReversed(marker, id)) return wrongTangent(id);
  const [wanted, own] = [lineAlong(at, task.along), believed?.drawing.aims.get(id)];
  const isGuess = !task.settled && lineGap(angleOf(line.along), angleOf(task.along)) <= GUESSED;
  const aim = isGuess
    ? right(id, say`${label} resists the turn.`)
    : markAim(marker, task, id, line, wanted, own && lineAlong(at, own));
  if (isFault(aim)) return aim;
  if (miss > TOUCHES)
    return inexact(
      id,
      say`The line of ${label} only nearly touches the circle. Zoom in, and let the pencil catch on it.`,
    );
  return isOtherSide ? carried(id, say`${label} resists the turn that you showed.`) : aim;
}
