import { areParallel } from '../../geometry/line';
import { distance, length } from '../../geometry/vec';
import type { WorldVec } from '../figure/camera';
import { joined, say } from '../text';
import { arrowNamed, type Finding, type Stroke, workOn } from './attempt';
import { carried, INEXACT, inexact, isFault, LENGTH_TOLERANCE, type Marker, right, wrong } from './findings';
import { drawnForce, markDirection, markLength } from './mark-sides';
import { longestSide, type PolygonTask, type Side, sideIn } from './tasks';

const CLOSURE = 'polygon';
const GRADES = ['wrong', 'inexact', 'carried', 'right'];
/** With every line within tolerance, a side further off than this share comes from another crossing. */
const OTHER_CROSSING = 0.5;

/** Whether every tip has a tail of its own within `slack`. */
function isClosed(arrows: Stroke[], slack: number): boolean {
  const tails = [...arrows];
  return arrows.every((arrow) => {
    const [next] = tails
      .filter((other) => other !== arrow)
      .sort((a, b) => distance(a.from, arrow.to) - distance(b.from, arrow.to));
    if (!next || distance(next.from, arrow.to) > slack) return false;
    tails.splice(tails.indexOf(next), 1);
    return true;
  });
}

export function markClosure(arrows: Stroke[]): Finding {
  const slack = LENGTH_TOLERANCE * Math.max(0, ...arrows.map(({ from, to }) => distance(from, to)));
  if (arrows.length && isClosed(arrows, slack))
    return right(CLOSURE, ['The arrows follow one another round a closed polygon.']);
  const meet = (ends: WorldVec[]): boolean =>
    ends.some((end, i) => ends.slice(0, i).some((other) => distance(end, other) <= slack));
  const long = arrows.filter(({ from, to }) => distance(from, to) > 2 * slack);
  if (meet(long.map(({ from }) => from)) || meet(long.map(({ to }) => to)))
    return wrong(
      CLOSURE,
      ['Two arrows start, or end, at the same corner. Each must start where the last one ends.'],
      'tail-to-tail',
    );
  return arrows.length && isClosed(arrows, INEXACT * slack)
    ? inexact(CLOSURE, ['The polygon is left slightly open.'])
    : wrong(CLOSURE, ['The polygon does not close.']);
}

/** Whether what is known of the sought sides settles them, as against needing moments or a least length. */
function closureSettles(sought: Side[]): boolean {
  const [first, second] = sought;
  const freedom = sought.reduce((total, { aimed, sized }) => total + 2 - Number(aimed) - Number(sized), 0);
  return freedom <= 2 && !(first?.aimed && second?.aimed && areParallel(first.vector, second.vector));
}

function markOutcome(
  marker: Marker,
  task: PolygonTask,
  side: Side,
  drawn: WorldVec,
  closes: boolean,
  faults: Finding[],
): Finding {
  const { name, label } = side;
  const largest = longestSide(task);
  const missOf = (wanted: WorldVec): number => distance(drawn, wanted) / Math.max(length(wanted), largest / 4);
  const miss = missOf(side.vector);
  const settled = closes && closureSettles(task.sides.filter(({ role }) => role === 'sought'));
  if (miss <= LENGTH_TOLERANCE) return right(name, say`${label} is right.`);
  const asBelieved = marker.believed && sideIn(marker.believed, task.key, name)?.vector;
  const slipped = [...marker.earlier, ...faults].some(isFault);
  const follows = settled || faults.length > 0 || (asBelieved && missOf(asBelieved) <= INEXACT * LENGTH_TOLERANCE);
  if (slipped && follows) return carried(name, say`${label} follows from the rest of your drawing.`);
  if (settled)
    return miss < OTHER_CROSSING
      ? right(name, say`${label} is right.`)
      : wrong(name, say`At this crossing ${label} would have to act in a way that it cannot. Try the other one.`);
  const hasRightSize = Math.abs(length(drawn) / length(side.vector) - 1) <= LENGTH_TOLERANCE;
  if (!side.aimed && hasRightSize && miss <= 1.5 * LENGTH_TOLERANCE) return right(name, say`${label} is right.`);
  return miss <= INEXACT * LENGTH_TOLERANCE
    ? inexact(name, say`${label} is a little out. Lengths should be within 2\u00a0%.`)
    : wrong(name, say`${label} does not end where the construction puts its corner.`);
}

/** A side too short to draw is marked only through its answer. */
export const drawableSides = (task: PolygonTask): Side[] =>
  task.sides.filter(({ vector }) => length(vector) > LENGTH_TOLERANCE * longestSide(task));

/** One finding for each drawable side, and one for the closure. */
export function markPolygon(marker: Marker, task: PolygonTask): Finding[] {
  const work = workOn(marker.attempt, task.key);
  const sides = drawableSides(task);
  const arrows = task.sides
    .flatMap(({ name }) => arrowNamed(work, name) ?? [])
    .filter(({ from, to }) => distance(from, to) > 0);
  const drawn = sides.map((side) => {
    const force = drawnForce(marker, task.key, side.name);
    const findings = force
      ? [
          ...(side.aimed ? [markDirection(marker, task, side, force)] : []),
          ...(side.sized ? [markLength(marker, task, side, force)] : []),
        ]
      : [wrong(side.name, say`${side.label} acts here too, and has no arrow.`, 'missing')];
    return { side, force, findings };
  });
  const closure = markClosure(arrows);
  const faults = [...drawn.flatMap(({ findings }) => findings), ...(closure.mistake ? [closure] : [])].filter(isFault);
  const bySide = drawn.flatMap(({ side, force, findings }) => {
    const outcome =
      force && side.role === 'sought' ? [markOutcome(marker, task, side, force, !isFault(closure), faults)] : [];
    const all = [...findings, ...outcome].sort((a, b) => GRADES.indexOf(a.grade) - GRADES.indexOf(b.grade));
    const [worst] = all;
    if (worst?.grade === 'right') return [right(side.name, say`${side.label} is drawn rightly.`)];
    const own = all.filter((each) => isFault(each) && findings.includes(each));
    const [first] = own;
    if (!first) return all.slice(0, 1);
    return [
      { ...first, mistake: own.find(({ mistake }) => mistake)?.mistake, text: joined(own.map(({ text }) => text)) },
    ];
  });
  const explained = isFault(closure) && !closure.mistake && arrows.length > 1 && bySide.some(isFault);
  return [...bySide, explained ? carried(CLOSURE, ['The polygon stays open because of that.']) : closure];
}
