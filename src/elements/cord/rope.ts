import { cutCircle } from '../../../geometry/circle';
import { foot, lineAlong } from '../../../geometry/line';
import { exitPoint } from '../../../geometry/polygon';
import { direction, dot, negate, type SpaceVec, step, sub, type Vec } from '../../../geometry/vec';
import { type BodyFigure, covers } from '../../figure/space/figures';
import type { Layout } from '../../figure/space/layout';
import { wheelsOn } from '../../figure/space/wheels';
import type { CordStrand, Stop } from '../../problem/cord';
import type { Problem } from '../../problem/model';

/** Where a strand is drawn to at one of its ends. */
export interface RopeEnd {
  stop: Stop;
  at: SpaceVec;
  /** Along the strand, away from this end. */
  inwards: Vec;
  /** What holds it there. */
  held: 'wheel' | 'body' | 'hand' | 'ground';
}

/** How far a strand runs to an end that has no place, in the layout's units. */
const LOOSE_RUN = 2.2;

/** Where a line leaves a body that has no size of its own. If it misses, the point of it that is nearest. */
function edgeAlong(problem: Problem, figure: BodyFigure, through: SpaceVec, towards: Vec): SpaceVec {
  const [{ form, centre, body }, line] = [figure, lineAlong(through, towards)];
  const near = foot(line, centre);
  if (form.kind === 'polygon') return covers(figure, near) ? exitPoint(form.corners, lineAlong(near, towards)) : near;
  const rims = form.kind === 'disc' ? [{ centre, radius: form.radius }] : wheelsOn(problem, body.id);
  const crossings = rims.flatMap((rim) => (rim.radius ? cutCircle(line, rim) : []));
  return crossings.sort((a, b) => dot(sub(b, a), towards))[0] ?? near;
}

/** An end on no body is in a hand if it is pulled with a force that is given or asked, or if it only has an angle. */
function isInHand({ question }: Problem, force: CordStrand, stop: Stop): boolean {
  const { id, magnitude, reached, results, strand } = force;
  const { stops } = strand.cord;
  const [first, last] = [stops[0], stops.at(-1)];
  if (question?.of === id || (!stop.at && stops.length > 2)) return true;
  if (magnitude === '?' || reached) return false;
  const [preferred, other] = results['']?.asked ? [last, first] : [first, last];
  return stop === preferred || (stop === other && preferred?.body !== undefined && stops.length > 2);
}

export function ropeEnds(problem: Problem, { figures, unit }: Layout, force: CordStrand): [RopeEnd, RopeEnd] {
  const { lay, stops } = force.strand;
  const [along, laid] = [direction(lay.heading), [lay.from, lay.to]];
  const centres = stops.map(({ body }) => figures.get(body ?? '')?.centre);
  const through = lay.from ?? lay.to ?? centres[0] ?? centres[1] ?? { x: 0, y: 0 };
  const ends = stops.map((stop, i) => {
    const [figure, inwards] = [figures.get(stop.body ?? ''), i ? negate(along) : along];
    if (stop.wheel) return { stop, inwards, held: 'wheel' as const, at: laid[i] };
    if (!figure)
      return {
        stop,
        inwards,
        held: isInHand(problem, force, stop) ? ('hand' as const) : ('ground' as const),
        at: laid[i],
      };
    const isPlaced = stop.at && stop.at !== figure.body.at && (figure.body.rigid || figure.body.outline);
    const at =
      isPlaced || figure.body.rigid
        ? ((figure.body.rigid ? figure.anchors.get(force.id) : undefined) ?? laid[i])
        : edgeAlong(problem, figure, through, inwards);
    return { stop, inwards, held: 'body' as const, at };
  });
  return ends.map(({ at, ...end }, i) => ({
    ...end,
    at: at ?? step(ends[1 - i]?.at ?? through, end.inwards, -LOOSE_RUN * unit),
  })) as [RopeEnd, RopeEnd];
}
