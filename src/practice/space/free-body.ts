import { distanceToSegment, edgesOf, sizeOf } from '../../../geometry/polygon';
import { direction, dot, length, RADIANS, type SpaceVec, scale, sub, unit } from '../../../geometry/vec';
import { isContact } from '../../elements/contact/schema';
import { type BodyFigure, boxOf } from '../../figure/space/figures';
import { layoutOf } from '../../figure/space/layout';
import { hasLine, hasSurface, isGiven, isMoment, type Load, loadsByBody, placesOf, shaftOf } from '../../problem/force';
import type { Problem } from '../../problem/model';
import { forceName, listOf, type Phrase, say, theBody } from '../../text';
import { type Finding, workOn } from '../attempt';
import { type Marker, right, wrong } from '../findings';
import { type Acting, type FreeTask, type Lesson, shownIn } from '../tasks';
import { drawnAs, type Ends } from './readings';

// Freeing a body: an unnamed arrow for each force on it. It is a sketch, so only places and rough directions count.

/** In the layout's unit, which is about a fifth of the figure. */
const SLACK = 0.28;
const ROUGHLY = Math.cos(20 * RADIANS);

/** The forces that reach these bodies from outside. */
export const loadsOn = (problem: Problem, bodies: string[]): Load[] =>
  bodies
    .flatMap((id) => loadsByBody(problem).get(id) ?? [])
    .filter(({ force: { on, by = '', wrap } }) => !wrap && bodies.includes(on) !== bodies.includes(by));

/** A body that is taken as a point has no one place for a load, and a whole side for a surface. */
function placeOn(figure: BodyFigure, load: Load): Pick<Acting, 'place' | 'slack'> {
  const [{ body, form, centre, anchors }, { force }] = [figure, load];
  const [anchor, places] = [anchors.get(force.id), force.face ?? placesOf(load)];
  if (body.rigid && places.length) return { place: places, slack: shaftOf(force) };
  if (!anchor || !hasSurface(force)) return { place: [centre], slack: length(sizeOf(boxOf([figure]))) / 2 };
  const sides = form.kind === 'polygon' ? edgesOf(form.corners) : [];
  const [side] = sides.sort((a, b) => distanceToSegment(a, anchor) - distanceToSegment(b, anchor));
  return { place: side ? [...side] : [anchor], slack: 0 };
}

export function freeTask(lesson: Lesson, bodies: string[]): FreeTask {
  const problem = shownIn(lesson);
  const layout = layoutOf(problem);
  const acting = loadsOn(problem, bodies).flatMap((load): Acting[] => {
    const { force, sign } = load;
    const figure = layout.figures.get(sign > 0 ? force.on : (force.by ?? ''));
    if (!figure || isMoment(force)) return [];
    const { place, slack } = placeOn(figure, load);
    const angle = hasSurface(force) ? force.normal : hasLine(force) ? force.angle : undefined;
    const isSigned = isGiven(force) && Number(force.magnitude) < 0;
    return [
      {
        force,
        place,
        slack: slack + SLACK * layout.unit,
        along: angle === undefined ? undefined : scale(direction(angle), isSigned ? -sign : sign),
        either: isContact(force) ? force.twoSided : !isGiven(force) && !force.cable,
        idle: lesson.drawing.results[force.id] === 0,
      },
    ];
  });
  const title = say`Free ${listOf(bodies.map(theBody))}`;
  return { kind: 'free', key: `free ${bodies}`, title, steps: [], bodies, questions: [], acting };
}

/** How far an arrow is from where a force acts, as a share of what is allowed. */
function gapOf({ place: [first, second], slack }: Acting, { from, to }: Ends): number {
  const reach = (end: SpaceVec): number => (first && second ? distanceToSegment([first, second], end) : Infinity);
  const gap = second || !first ? Math.min(reach(from), reach(to)) : distanceToSegment([from, to], first);
  return gap / slack;
}

function agreement({ along, either }: Acting, { from, to }: Ends): number {
  const cosine = along ? dot(along, unit(sub(to, from))) : 1;
  return either ? Math.abs(cosine) : cosine;
}

const isRough = ({ force }: Acting): boolean => hasSurface(force) && Boolean(force.friction?.mu);
const points = (acting: Acting, arrow: Ends): boolean => agreement(acting, arrow) >= (isRough(acting) ? 0.3 : ROUGHLY);

/** Friction may be drawn beside the normal force, and a pin's reaction as two parts. */
const isSecondPart = (acting: Acting, arrow: Ends): boolean =>
  gapOf(acting, arrow) <= 1 && (!acting.along || (isRough(acting) && Math.abs(agreement(acting, arrow)) < 0.3));

function misdirected(acting: Acting, arrow: Ends, body: Phrase): Finding {
  const [{ force }, name, isBack] = [acting, forceName(acting.force.id), agreement(acting, arrow) < -0.3];
  if (isBack && force.by !== undefined)
    return wrong(force.id, say`That is how ${name} acts on the other body. On ${body} it is reversed.`, 'not-reversed');
  if (isBack && (hasSurface(force) || force.cable))
    return wrong(
      force.id,
      say`${name} points the wrong way: a ${force.cable ? 'cord can only pull' : 'surface can only push'}.`,
    );
  if (!hasSurface(force)) return wrong(force.id, say`${name} does not point the way that the problem gives.`);
  return wrong(
    force.id,
    say`${isRough(acting) ? 'A surface presses as well as rubs' : 'A smooth surface pushes along its normal'}: look at ${name} again.`,
  );
}

export function markFree({ attempt }: Marker, { key, acting, bodies }: FreeTask): Finding[] {
  const [spare, body] = [new Set(drawnAs(workOn(attempt, key), 'arrow')), listOf(bodies.map(theBody))];
  const found = new Map<Acting, Finding>();
  /** Gives each force that has none the nearest arrow that suits it. One that may point any way chooses last. */
  const pair = (
    suits: (each: Acting, arrow: Ends) => boolean,
    verdict: (each: Acting, arrow: Ends) => Finding,
  ): void => {
    const pairs = acting.flatMap((each) =>
      [...spare].map((arrow) => ({
        each,
        arrow,
        cost: gapOf(each, arrow) - (each.along ? agreement(each, arrow) : -2),
      })),
    );
    for (const { each, arrow } of pairs.sort((a, b) => a.cost - b.cost))
      if (!found.has(each) && suits(each, arrow) && spare.delete(arrow)) found.set(each, verdict(each, arrow));
  };
  pair(
    (each, arrow) => gapOf(each, arrow) <= 1 && points(each, arrow),
    ({ force }) => right(force.id, say`${forceName(force.id)} acts there.`),
  );
  for (const each of found.keys()) {
    const part = [...spare].find((arrow) => isSecondPart(each, arrow));
    if (part) spare.delete(part);
  }
  pair(
    (each, arrow) => gapOf(each, arrow) <= 1,
    (each, arrow) => misdirected(each, arrow, body),
  );
  pair(
    (each, arrow) => each.along !== undefined && points(each, arrow),
    ({ force }) =>
      wrong(force.id, say`An arrow has the direction of ${forceName(force.id)}, but is not where that acts.`),
  );
  const missing = ({ force, idle }: Acting): Finding[] =>
    idle ? [] : [wrong(force.id, say`${forceName(force.id)} acts on ${body} too, and has no arrow.`, 'missing')];
  const count = spare.size > 1 ? `${spare.size} arrows stand` : 'One arrow stands';
  const extra = wrong(
    'extra',
    say`${count} for no force on ${body}. Only its weight and what touches it act on it.`,
    'extra',
  );
  return [...acting.flatMap((each) => found.get(each) ?? missing(each)), ...(spare.size ? [extra] : [])];
}
