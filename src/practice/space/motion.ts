import { distanceToSegment } from '../../../geometry/polygon';
import { cross, direction, distance, dot, midpoint, sub, unit } from '../../../geometry/vec';
import { byConstruction } from '../../check/routes';
import { layoutOf } from '../../figure/space/layout';
import { hasSurface, rubs } from '../../problem/force';
import { effortOf } from '../../problem/question';
import { reversed, withFrictionScaled } from '../../problem/variants';
import { capitalised, forceName, type Phrase, say, theBody, turnWord } from '../../text';
import { type Finding, type Stroke, type Work, workOn } from '../attempt';
import { type Marker, right, wrong } from '../findings';
import { type Lesson, type MotionTask, type Site, shownIn } from '../tasks';
import { endsOf } from './readings';

// How it gives way: an arrow beside each surface, pin or drum that slips, and a mark on a corner that it tips about.

/** As in `Reached`, with 0 where there is no such limit. */
export interface Doing {
  sense: number;
  end: number;
}

export const truthAt = ({ force }: Site): Doing => ({
  sense: rubs(force) ? Number(force.friction?.sense) : 0,
  end: force.reached?.end ?? 0,
});

const moves = ({ sense, end }: Doing): boolean => sense !== 0 || end !== 0;

/** Which limit a file's stated senses stand for, as a book would word it. Undefined if only the senses can tell. */
function limitOf({ problem, drawing, end }: Lesson): Phrase | undefined {
  if (end) return say`Take ${end.title} for rest.`;
  const effort = effortOf(problem);
  if (!effort) return problem.forces.every((force) => !rubs(force) || force.friction?.mu === '?') ? [] : undefined;
  const [between] = [withFrictionScaled(problem, 0), reversed(problem)].flatMap(
    (other) => byConstruction(other).answers[0]?.results[effort.id] ?? [],
  );
  const [name, excess] = [forceName(effort.id), Number(drawing.results[effort.id]) - Number(between)];
  if (!excess) return undefined;
  if (effort.magnitude === 'least')
    return say`${name} ${excess > 0 ? 'is about to start the motion' : 'only just holds it'}.`;
  const sense = effort.cable
    ? ''
    : effort.quantity === 'moment'
      ? ', with counter-clockwise as positive'
      : ', counted the way that its arrow points';
  return say`Take the ${excess > 0 ? 'greatest' : 'least'} ${name} for rest${sense}.`;
}

/** None where nothing moves, or where it is a lifting, a slackening or a rolling that no arrow of these could show. */
export function motionTask(lesson: Lesson): MotionTask | undefined {
  const problem = shownIn(lesson);
  const { figures } = layoutOf(problem);
  if (problem.forces.some(({ reached, conduct }) => reached?.idle || reached?.full || conduct?.({})?.word === 'rolls'))
    return undefined;
  const sites = problem.forces.flatMap((force): Site[] => {
    const at =
      force.wrap?.centre ??
      (force.face && midpoint(...force.face)) ??
      figures.get(force.on)?.anchors.get(force.id) ??
      force.at;
    return at && (force.friction?.mu || force.face) ? [{ force, at }] : [];
  });
  const limit = sites.map(truthAt).some(moves) && limitOf(lesson);
  const title = ['How does it give way?'];
  return limit
    ? { kind: 'motion', key: 'motion', title, steps: [], bodies: [], questions: [], sites, limit }
    : undefined;
}

/** What a stroke would say of a site, and how far from it that is. */
function readAt({ force, at }: Site, stroke: Stroke): (Partial<Doing> & { gap: number }) | undefined {
  const { from, to } = endsOf(stroke);
  if (stroke.kind === 'point' && force.face) {
    const [first, second] = [distance(force.face[0], from), distance(force.face[1], from)];
    const gap = Math.min(first, second);
    return gap < 0.3 * distance(...force.face) ? { gap, end: first < second ? -1 : 1 } : undefined;
  }
  if (stroke.kind !== 'arrow' || !force.friction?.mu) return undefined;
  const [middle, along] = [midpoint(from, to), unit(sub(to, from))];
  const away = force.face ? distanceToSegment(force.face, middle) : distance(at, middle);
  // Between two bodies, an arrow shows the slip of the one that it is drawn on.
  const isOnOther =
    hasSurface(force) && force.by !== undefined && dot(sub(middle, at), direction(force.normal)) < -1e-9 * away;
  const share = hasSurface(force)
    ? dot(along, direction(force.normal + (isOnOther ? -90 : 90)))
    : away && cross(unit(sub(middle, at)), along) * (force.wrap?.side ?? 1);
  const gap = Math.max(0, away - (force.wrap?.radius ?? force.friction.radius ?? 0));
  return Math.abs(share) > 0.5 ? { gap, sense: Math.sign(share) } : undefined;
}

/** The site that a stroke is named for, or else the nearest that it makes sense for. */
export function siteOf({ sites }: MotionTask, stroke: Stroke): (Partial<Doing> & { site: Site }) | undefined {
  const readings = sites
    .filter(({ force }) => stroke.name === undefined || stroke.name === force.id)
    .flatMap((site) => [readAt(site, stroke) ?? []].flat().map((read) => ({ ...read, site })));
  return readings.sort((a, b) => a.gap - b.gap)[0];
}

export function doingAt(task: MotionTask, { strokes }: Work, site: Site): Doing {
  const last = strokes.map((stroke) => siteOf(task, stroke)).findLast((read) => read?.site === site);
  return { sense: last?.sense ?? 0, end: last?.end ?? 0 };
}

/** "the block slides down on the wedge". */
export function doingWords({ force }: Site, doing: Doing): Phrase {
  const { wrap, on, by } = force;
  if (wrap)
    return say`${wrap.cord.name} ${doing.sense ? `runs ${turnWord(doing.sense * wrap.side)} round` : 'stays put on'} ${wrap.name}`;
  const does = (moves(doing) && force.conduct?.(doing)?.does) || 'stays put';
  return say`${theBody(on)} ${does}${by === undefined ? '' : say` on ${theBody(by)}`} at ${forceName(force.id)}`;
}

/** Whether a site gives way as it should, but for the sense. */
export const isSameMode = (own: Doing, truth: Doing): boolean =>
  own.end !== 0 ? own.end === truth.end : own.sense !== 0 ? truth.sense !== 0 : !moves(truth);

function markSite(site: Site, own: Doing): Finding {
  const [{ id }, truth] = [site.force, truthAt(site)];
  const [said, real] = [doingWords(site, own), doingWords(site, truth)];
  if (isSameMode(own, truth) && (!own.sense || own.sense === truth.sense)) return right(id, say`${capitalised(real)}.`);
  if (own.sense * truth.sense < 0 || own.end * truth.end < 0)
    return wrong(id, say`You show that ${said}, but at this limit the loads drive it the other way.`, 'wrong-sense');
  const why = truth.end
    ? 'The reaction reaches the corner while it is still inside its cone'
    : own.end
      ? 'The reaction never reaches that corner'
      : truth.sense
        ? 'Its friction is all used'
        : 'It still has friction to spare when something else gives way';
  return wrong(id, say`You show that ${said}. ${why}, so ${real}.`, 'wrong-mode');
}

export function markMotion({ attempt }: Marker, task: MotionTask): Finding[] {
  const own = task.sites.map((site) => ({ site, doing: doingAt(task, workOn(attempt, task.key), site) }));
  return own.map(({ site, doing }) =>
    own.some((each) => moves(each.doing))
      ? markSite(site, doing)
      : wrong(site.force.id, say`Nothing is shown at ${forceName(site.force.id)}.`),
  );
}

/** Whether the student has shown a force's slip or turn the wrong way round. */
export function isReversed({ lesson, attempt }: Pick<Marker, 'lesson' | 'attempt'>, name: string): boolean {
  const task = lesson.tasks.find((each) => each.kind === 'motion');
  const site = task?.sites.find(({ force }) => force.id === name);
  return Boolean(task && site && doingAt(task, workOn(attempt, task.key), site).sense * truthAt(site).sense < 0);
}
