import { direction, type ForceVec, negate, scale, sub } from '../../geometry/vec';
import type { Lean } from '../construction/draft/steps';
import { forceInks, hueInk, type Ink } from '../figure/palette';
import { marksByPanel } from '../figure/panels';
import type { Scene } from '../figure/scene';
import { isWrap } from '../problem/cord';
import { isGiven, isMoment } from '../problem/force';
import { resultOf } from '../problem/model';
import { forceName, type Phrase, plainText, say, symbolName } from '../text';

/** A force that may be traced in a book's figure. */
export interface TrueForce {
  /** A force's id, or for a machine its polygon's title and the side's name. */
  name: string;
  label: Phrase;
  ink: Ink;
  /** One for each body that feels it. */
  vectors: ForceVec[];
  given: boolean;
  lean?: Lean;
}

export interface TruePolygon {
  title: Phrase;
  sides: { name: string; vector: ForceVec }[];
}

export interface Truth {
  forces: TrueForce[];
  polygons: TruePolygon[];
}

/** The finished construction's forces and polygons, on the sheet that the scene shows. */
export function truthOf({ problem, drawing, sheet }: Scene): Truth {
  if (!drawing || drawing.failure) return { forces: [], polygons: [] };
  const [marks, inkOf] = [marksByPanel(drawing), forceInks(problem)];
  const forces = new Map<string, TrueForce>();
  for (const force of sheet === undefined ? problem.forces : []) {
    const size = drawing.results[force.id];
    if (isMoment(force) || force.wrap || !size) continue;
    const vector = scale(direction(resultOf(drawing.results, `${force.id}.angle`)), size);
    const lean = drawing.steps.find((step) => step.machine === undefined && step.lean?.name === force.id)?.lean;
    // A strand pulls at both of its ends, even where one is on a peg.
    const vectors = force.by === undefined && !force.strand ? [vector] : [vector, negate(vector)];
    forces.set(force.id, {
      name: force.id,
      label: [forceName(force.id)],
      ink: inkOf(force.id),
      vectors,
      given: isGiven(force),
      lean,
    });
  }
  // A wrap's fan has the two tensions as sides, but it is closed by its spiral.
  const wraps = new Set(problem.forces.filter(isWrap).map(({ id }) => id));
  const isFan = (id: string): boolean => Boolean(marks.get(id)?.some(({ force = '' }) => wraps.has(force)));
  const panels = drawing.panels.filter(
    ({ id, machine, trial, scaffold, unscaled }) => machine === sheet && !scaffold && !trial && !unscaled && !isFan(id),
  );
  const polygons = panels.map(({ id, title }) => {
    const lean = drawing.steps.find((step) => step.lean && step.marks.some(({ on }) => on === id))?.lean;
    const sides = (marks.get(id) ?? []).flatMap((mark) => {
      if (mark.kind !== 'side') return [];
      const vector = sub(mark.to, mark.from);
      const symbol = mark.label?.find((piece) => typeof piece !== 'string')?.id;
      const name = mark.force ?? (symbol && `${plainText(title)}: ${symbol}`);
      if (name && symbol && sheet !== undefined) {
        const label = panels.length > 1 ? say`${symbolName(symbol)} (${title})` : [symbolName(symbol)];
        forces.set(name, {
          name,
          label,
          ink: hueInk(mark.hue),
          vectors: [vector],
          given: mark.role === 'known',
          lean: lean?.name === symbol ? lean : undefined,
        });
      }
      return name && forces.has(name) ? [{ name, vector }] : [];
    });
    return { title, sides };
  });
  return { forces: [...forces.values()], polygons: polygons.filter(({ sides }) => sides.length > 1) };
}
