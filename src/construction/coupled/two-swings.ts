import { defined } from '../../../geometry/defined';
import { fitBoth, type Swinging, tipAt } from '../../../geometry/two-compasses';
import { type InForces, ORIGIN, type Vec } from '../../../geometry/vec';
import { type Force, hasLine } from '../../problem/force';
import { forceName, type Phrase, say } from '../../text';
import type { Draft } from '../draft/draft';
import { pointAt } from '../draft/shapes';
import { type ForceShape, inPolygon, type Told } from '../draft/steps';

// Two forces of known size and unknown direction, which three trials have left free.

type Swing = Swinging<InForces> & { force: Force };

export interface Swings {
  names: Phrase;
  about: string[];
  /** Each answer, as shares of the way from the first trial to the other two. */
  shares: Vec[];
  draw: (draft: Draft) => Told;
}

function swingsIn(before: Draft, trials: [Draft, Draft, Draft]): Swing[] {
  return before.setting.problem.forces.flatMap((force) => {
    const size = before.tensions.get(force.cord);
    const [first, second, third] = trials.map(({ vectors }) => vectors.get(force.id));
    if (hasLine(force) || before.vectors.has(force.id) || size === undefined || !first || !second || !third) return [];
    return [{ force, tips: [first, second, third], radius: Math.abs(size) }];
  });
}

export function findSwings(before: Draft, trials: [Draft, Draft, Draft]): Swings | undefined {
  const swings = swingsIn(before, trials);
  const [first, second, third] = swings;
  const fit = first && second && !third && fitBoth(first, second);
  if (!fit) return undefined;
  const [swung, led] = [defined(swings[fit.swung]), defined(swings[1 - fit.swung])];
  const [turned, name] = [forceName(swung.force.id), forceName(led.force.id)];
  const draw = (draft: Draft): Told => {
    const panel = draft.addPanel(say`The locus of ${name}`, true);
    const cuts = fit.shares.map((shares) => tipAt(led, shares));
    const shapes: ForceShape[] = [
      ...fit.paths.map((points): ForceShape => ({ kind: 'curve', points })),
      { kind: 'arc', centre: ORIGIN, radius: led.radius, reach: cuts.length ? cuts : [led.tips[0]] },
      ...[ORIGIN, ...cuts].map(pointAt<InForces>),
    ];
    return {
      text: say`Give ${turned} its length, in every direction that the trials allow, and plot the tip of ${name} from one tail. Cut that locus with the compass, at the length that ${name} must have.`,
      reason: say`Both forces change in proportion to the assumed values, so each place of one tip fixes the places of the other.`,
      marks: shapes.map((shape) => inPolygon(panel, shape, led.force.id)),
    };
  };
  return { names: say`${turned} and ${name}`, about: swings.map(({ force }) => force.id), shares: fit.shares, draw };
}
