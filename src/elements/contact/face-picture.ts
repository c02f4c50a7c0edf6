import type { ScreenVec, SpaceVec, Vec } from '../../../geometry/vec';
import { angleOf, cross, direction, distance, lerp, midpoint, ORIGIN, step, sub, unit } from '../../../geometry/vec';
import { arcAbout, markPoint, spotsAround, turnArrow } from '../../figure/drafting';
import { keyLabel } from '../../figure/givens/wording';
import type { Stage } from '../../figure/space/stage';
import type { Contact } from './schema';

// A face on the page: its stretch of surface, the foot of its reaction, and the way that the body tips.

/** How far the reaction's foot is from the contact's place. It waits at the middle of the face until it is found. */
export function footShift({ scene, progress }: Stage, contact: Contact): SpaceVec {
  const { id, face, at } = contact;
  if (!face || !at) return ORIGIN;
  const offset = progress.has('found', `${id}.offset`) ? scene.results[`${id}.offset`] : undefined;
  if (offset !== undefined) return sub(lerp(...face, offset / distance(...face)), at);
  const { end } = progress.limitsOf(contact);
  return sub(end ? face[end < 0 ? 0 : 1] : midpoint(...face), at);
}

/** `place` puts on the page a point that is given from the contact's place. */
export function drawFace(stage: Stage, contact: Contact, place: (shift: SpaceVec) => ScreenVec, sign: number): void {
  const [{ pen, progress }, { face, at, rolls, normal }] = [stage, contact];
  if (!face || !at) return;
  const [first, second, foot] = [place(sub(face[0], at)), place(sub(face[1], at)), place(footShift(stage, contact))];
  const [ink, middle] = [progress.arrowInk(contact), midpoint(first, second)];
  pen.line(first, second, { stroke: ink, width: 3.4, alpha: 0.55 });
  if (distance(foot, middle) > distance(first, middle) + 1)
    pen.line(distance(foot, first) < distance(foot, second) ? first : second, foot, {
      stroke: ink,
      width: 1,
      dash: [3, 3],
    });
  if (!progress.isIdle(contact)) markPoint(pen, foot, ink);
  if (sign < 0) return;
  const { end } = progress.limitsOf(contact);
  const corner = end && (end < 0 ? first : second);
  if (rolls) {
    const reach = (twin: Contact): number => (twin.face ? distance(...twin.face) / 2 : 0);
    pen.line(middle, step(middle, direction(normal), 0.45 * stage.reach), {
      stroke: 'muted',
      width: 0.8,
      dash: [2, 3],
    });
    const aside = angleOf(sub(middle, corner || second));
    const spots = spotsAround(step(middle, direction(normal), pen.px(-14)), aside, pen.px(18));
    stage.givens(() =>
      pen.note(keyLabel(stage.scene, contact, { kind: 'length', key: 'rolling' }, reach, 'b'), spots, ink),
    );
  }
  if (corner) drawTipping(stage, contact, corner, unit(sub(corner, middle)));
}

/** An arc about the corner, over the top and away from the face. */
function drawTipping({ pen, reach }: Stage, { normal, rolls }: Contact, corner: ScreenVec, outward: Vec): void {
  const sense = Math.sign(cross(direction(normal), outward));
  const tip = turnArrow(pen, arcAbout(corner, 0.55 * reach, normal + 42 * sense, 56 * sense));
  pen.label([rolls ? 'rolls' : 'tips'], spotsAround(tip, angleOf(outward) - 25 * sense, pen.px(3)), {
    ink: 'muted',
    size: 14,
  });
}
