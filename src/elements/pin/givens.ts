import { spotsAround } from '../../figure/drafting';
import { radiusMark } from '../../figure/givens/radius';
import { listShared } from '../../figure/givens/shared';
import { keyLabel, soughtLabel, stating } from '../../figure/givens/wording';
import type { Stage } from '../../figure/space/stage';
import { companionName, say } from '../../text';
import type { Pin } from './schema';

/** A rough pin's radius and its friction, under the pin's own subscript where there are several. */
export function drawGivens(stage: Stage, pin: Pin): void {
  const [{ pen, scene, progress, layout }, { id, friction }] = [stage, pin];
  const figure = layout.figures.get(pin.on);
  if (!friction || !figure) return;
  const isAlone =
    scene.problem.forces.filter((force) => force.friction || force.wrap).length === 1 && figure.form.kind !== 'disc';
  const own = (base: string): string => (isAlone ? base : companionName(base, id));
  const states = { kind: 'number', force: id, key: 'mu' } as const;
  const labels = [
    keyLabel(scene, pin, { kind: 'length', key: 'radius' }, (twin) => twin.friction?.radius, own('r')),
    friction.mu === '?'
      ? soughtLabel(scene, pin, 'number', 'mu', own('mu'))
      : keyLabel(scene, pin, states, (twin) => twin.friction?.mu, own('mu')),
  ] as const;
  const clear = Math.max(pen.px(8), 1.25 * stage.pixels(stage.shaftOf(pin)));
  const spots = [4, 24].flatMap((gap) => spotsAround(stage.anchor(pin, figure), 45, clear + pen.px(gap)));
  stage.givens(() => {
    const [radius, mu] = labels;
    const [shaft, ink] = [stage.pixels(stage.shaftOf(pin)), progress.inkOf(id)];
    // A pulley among other bodies is drawn small, and the lines of the construction meet at its hub.
    if (figure.form.kind === 'disc' && layout.figures.size > 1 && radius.states) {
      stage.listed.push(stating(say`${radius} at the pin`, radius.states));
      if (!listShared(stage, pin, 2, 'pin')) stage.listed.push(mu);
      return;
    }
    if (shaft > pen.px(30)) radiusMark(pen, stage.anchor(pin, figure), shaft, 325, radius);
    else pen.label(radius, spots, { ink, size: 14 });
    if (!listShared(stage, pin, 2, 'pin')) pen.label(mu, spots, { ink, size: 14 });
  });
}
