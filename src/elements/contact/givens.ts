import {
  angleOf,
  direction,
  dot,
  leftOf,
  midpoint,
  negate,
  type ScreenVec,
  scale,
  step,
  sub,
  turnBetween,
} from '../../../geometry/vec';
import { angleArc, angleFromAxis, REFERENCE_LINE, spotsAround } from '../../figure/drafting';
import { listShared } from '../../figure/givens/shared';
import { keyLabel, soughtLabel, stating } from '../../figure/givens/wording';
import type { Spot } from '../../figure/labels';
import type { LabelText } from '../../figure/picture';
import type { Landmark } from '../../figure/space/element';
import { covers, wedgeOf } from '../../figure/space/figures';
import { namedAngle } from '../../figure/space/slopes';
import type { Stage } from '../../figure/space/stage';
import { hasSurface } from '../../problem/force';
import type { Problem } from '../../problem/model';
import { companionName, looksLike } from '../../text';
import type { Contact } from './schema';

// What the problem gives of a contact: its friction, and the slope of a surface between two bodies.

function frictionLabels({ scene }: Stage, contact: Contact): LabelText[] {
  const { id, mu, muK, rolls, on } = contact;
  const states = { kind: 'number', force: id, key: 'mu' } as const;
  // Between two bodies there may be no room by the face, so the label says whose it is.
  const isNamed = contact.by !== undefined || scene.problem.forces.some(({ by, friction }) => by && friction?.mu);
  const usual = isNamed ? companionName('mu', id) : 'mu';
  // A slider of that name is another surface's μ.
  const own = scene.naming?.params.some(({ name }) => looksLike(name, usual)) ? `mu_${id}` : usual;
  if (mu === '?') return rolls ? [] : [soughtLabel(scene, contact, 'number', 'mu', own)];
  const label = keyLabel(
    scene,
    contact,
    states,
    (twin) => twin.mu,
    muK === undefined ? own : muK === mu ? 'mu_k' : 'mu_s',
  );
  // A roller under a beam or a truss says so by its shape.
  const isRoller =
    scene.problem.studies.length > 0 || scene.problem.bodies.some((body) => body.id === on && body.joint);
  if (mu === 0 && !label.states?.param) return isRoller ? [] : [stating(['smooth'], { ...states, value: 0 })];
  const kinetic =
    muK === undefined || muK === mu
      ? []
      : [keyLabel(scene, contact, { ...states, key: 'muK' }, (twin) => twin.muK, 'mu_k')];
  return [label, ...kinetic];
}

/** No ground and no wedge shows this slope. */
function hasOwnSlope({ scene, layout }: Stage, contact: Contact): boolean {
  const isParallel = (normal: number): boolean =>
    Math.abs(dot(direction(normal), leftOf(direction(contact.normal)))) < 1e-9;
  const alike = scene.problem.forces.filter((force) => hasSurface(force) && isParallel(force.normal));
  const isWedgeSlope = (id?: string): boolean => {
    const slope = wedgeOf(layout.figures.get(id ?? '')?.form)?.slope;
    return slope !== undefined && isParallel(angleOf(sub(...slope)) + 90);
  };
  const isShown = alike.some(({ on, by }) => by === undefined || [on, by].some(isWedgeSlope));
  return alike[0] === contact && !isShown;
}

/** `at` is the middle of the contact, on the page. */
export function drawGivens(stage: Stage, contact: Contact, at: ScreenVec): void {
  const [{ pen, progress, reach }, up] = [stage, direction(contact.normal)];
  const along = leftOf(up);
  const beside = (runs: number[], depth: number, way: number): Spot[] =>
    runs.flatMap((run) =>
      [-1, 1].map((side) => ({
        at: step(step(at, along, side * run * reach), up, way * pen.px(depth)),
        side: scale(up, way),
      })),
    );
  const isOnFace = ({ at: spot }: Spot): boolean =>
    [contact.on, contact.by].every((id) => {
      const figure = stage.layout.figures.get(id ?? '');
      return !figure || stage.scene.apart || covers(figure, stage.placeAt(spot), 0.1 * stage.layout.unit);
    });
  // A label past the end of a face between two bodies would seem to belong to some other surface.
  const spots = (): Spot[] =>
    contact.by === undefined
      ? [...beside([0.6, 0.85, 0.35, 1.2, 1.6], 8, -1), ...beside([0.7, 1.3, 1.9], 0, 1)]
      : [
          ...[-1, 1].flatMap((way) => beside([0.7, 0.45, 1, 1.4], 0, way)).filter(isOnFace),
          ...spotsAround(at, 0, pen.px(4)),
        ];
  stage.givens(() => {
    if (listShared(stage, contact, 3, 'surface')) return;
    for (const label of frictionLabels(stage, contact))
      pen.label(label, spots, { ink: progress.inkOf(contact.id), size: 14 });
  });
  const rising = along.y < 0 ? negate(along) : along;
  if (!angleFromAxis(along) || !hasOwnSlope(stage, contact)) return;
  const from = rising.x > 0 ? 0 : 180;
  const sweep = turnBetween(from, angleOf(rising));
  pen.line(step(at, rising, -0.4 * reach), step(at, rising, 0.9 * reach), REFERENCE_LINE);
  angleArc(pen, {
    at,
    from,
    sweep,
    radius: 0.7 * reach,
    text: namedAngle(stage, contact, sweep),
    reference: true,
    major: true,
  });
}

/** Rolling resistance is stated by its own length, and not by the ends of the face that stands for it. */
export function places({ on, by, face, rolls }: Contact, { bodies }: Problem): Landmark[] {
  const own = [on, by ?? []].flat();
  if (!bodies.some(({ id, rigid }) => rigid && own.includes(id))) return [];
  if (!face || rolls) return [{ bodies: own, read: (twin) => (twin.face ? midpoint(...twin.face) : twin.at) }];
  return [0, 1].map((end) => ({ bodies: own, read: (twin) => twin.face?.[end] }));
}
