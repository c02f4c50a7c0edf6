import { direction, type ForceVec, scale, vec } from '../../geometry/vec';
import { forceInks, type Ink } from '../figure/palette';
import type { Stroke } from '../practice/attempt';
import type { Side } from '../practice/tasks';
import { type Force, hasLine, hasSurface, isGiven, isMoment, type Load, loadsByBody } from '../problem/force';
import type { Problem } from '../problem/model';
import { forceName, type Phrase } from '../text';

// The polygons that there are to draw. They follow from the givens alone, so they can give nothing away.

export interface HandSide extends Load {
  name: string;
  label: Phrase;
  ink: Ink;
  /** As this body feels it, if the problem states it in full. */
  given?: ForceVec;
  aimed: boolean;
  sized: boolean;
}

export interface FreeBody {
  /** Left out for all the bodies together. */
  id?: string;
  sides: HandSide[];
}

/** `twin` is the problem at another value of what is sought. What differs there is no given. */
export function freeBodiesOf(problem: Problem, twin = problem): FreeBody[] {
  const [inkOf, twins] = [forceInks(problem), new Map(twin.forces.map((force) => [force.id, force]))];
  const sideOf = ({ force, sign }: Load): HandSide => {
    const { id, magnitude } = force;
    const stays = (key: keyof Force): boolean => twins.get(id)?.[key] === force[key];
    const sized = typeof magnitude === 'number' && stays('magnitude');
    const isKnown = sized && isGiven(force) && hasLine(force) && stays('angle');
    return {
      force,
      sign,
      name: id,
      label: [forceName(id)],
      ink: inkOf(id),
      given: isKnown ? scale(direction(force.angle), sign * magnitude) : undefined,
      aimed: hasLine(force) || (hasSurface(force) && force.unknowns === 1),
      sized,
    };
  };
  const sidesOf = (loads: readonly Load[]): HandSide[] =>
    loads
      .filter(({ force }) => !isMoment(force) && force.magnitude !== 0 && force.on !== force.by)
      .map(sideOf)
      .sort((a, b) => Number(!a.given) - Number(!b.given));
  // Forces whose resultant is asked do not balance.
  const isLoose = (id: string): boolean =>
    problem.studies.some(({ type, body }) => type === 'resultant' && body === id);
  const each = [...loadsByBody(problem)].flatMap(([id, loads]) => (isLoose(id) ? [] : [{ id, sides: sidesOf(loads) }]));
  const outer = problem.forces
    .filter(({ on, by }) => by === undefined && !isLoose(on))
    .map((force): Load => ({ force, sign: 1 }));
  const together = each.length > 1 ? [{ sides: sidesOf(outer) }] : [];
  return [...each, ...together].filter(({ sides }) => sides.length > 1);
}

export const strokesOf = ({ id }: FreeBody, strokes: Stroke[]): Stroke[] =>
  strokes.filter(({ surface, on }) => surface === 'paper' && on === id);

export const vectorOf = ({ from, to }: Stroke): ForceVec => vec(to.x - from.x, to.y - from.y);

/** The force as this body feels it, if it is given or has been drawn in an earlier polygon. */
export function knownVector(side: HandSide, { id }: FreeBody, strokes: Stroke[]): ForceVec | undefined {
  const { name, force, sign, given } = side;
  const first = strokes.find((each) => each.kind === 'arrow' && each.name === name);
  if (given || !first || first.on === id) return given;
  return scale(vectorOf(first), first.on !== undefined && first.on === force.by ? -sign : sign);
}

/** The sides, each with the part that it has in this polygon as the drawing now stands. */
export function sidesNow(body: FreeBody, strokes: Stroke[]): (HandSide & Pick<Side, 'role'>)[] {
  return body.sides.map((side) => ({
    ...side,
    role: side.given ? 'given' : knownVector(side, body, strokes) ? 'earlier' : 'sought',
  }));
}
