import { foot, lineAlong, meet } from '../../../geometry/line';
import { cross, direction, distance, type ForceVec, type InForces, step, sub, unit } from '../../../geometry/vec';
import type { Force } from '../../problem/force';
import type { Problem } from '../../problem/model';
import { angleAmount, forceName, type Mention, say } from '../../text';
import { layKnown, sideMark } from '../closures/chain';
import { type Constructions, firstDraft } from '../construct';
import { frictionAngle } from '../draft/element';
import { freeBody } from '../draft/free-body';
import { readOff } from '../draft/readings';
import { segment } from '../draft/shapes';
import { type Drawing, inPolygon, type Mark, type MarkShape } from '../draft/steps';
import { amount, forceAmount } from '../draft/words';
import type { Choices } from '../draft/worksheet';

/** One body that slides on one surface: the friction that rest would take, what it gets, and the gap that is left. */
export function drawSliding(
  problem: Problem,
  surface: Force & { normal: number },
  kinds: Constructions,
  choices: Choices,
): Drawing | undefined {
  const draft = firstDraft(problem, kinds, choices);
  const { id, on, normal, friction } = surface;
  const body = freeBody(draft, [on]);
  if (body.unknowns.length !== 1) return undefined;
  const chain = layKnown(draft, body);
  const [{ start, tip }, mu] = [chain, friction?.kinetic ?? Number(friction?.mu)];
  const pressed = foot(lineAlong(tip, direction(normal)), start);
  const side = Math.sign(cross(direction(normal), sub(start, tip)));
  const edge = lineAlong(tip, direction(normal + side * frictionAngle(mu)));
  const corner = meet(edge, lineAlong(start, direction(normal + 90))) ?? pressed;
  const parts = {
    N: distance(tip, pressed),
    needed: distance(pressed, start),
    F: distance(pressed, corner),
    net: distance(corner, start),
  };
  const [name, shown] = [forceName(id), (part: keyof typeof parts): Mention => amount(draft, parts[part], 'force')];
  const [tell, mark] = [
    draft.on(body.ids, 'Does it hold?'),
    (shape: MarkShape<InForces>): Mark => inPolygon(chain.panel, shape, id),
  ];
  // The whole of the friction is dimensioned apart from the gap, which is only a part of it.
  const lifted = (end: ForceVec): ForceVec => step(end, direction(normal), 0.16 * distance(tip, start));
  tell.record(() => ({
    text: say`Join the last tip back to the start, and split that side along the normal and along the surface. Rest would take ${shown('needed')} of friction, with ${shown('N')} of normal force.`,
    reason: say`That side lies outside the friction cone of ${angleAmount(frictionAngle(Number(friction?.mu)), [id, 'friction.mu'])}, so the surface cannot give it.`,
    marks: [
      mark({ kind: 'cone', at: tip, normal, phi: frictionAngle(Number(friction?.mu)), size: parts.N }),
      mark(segment('ray', tip, pressed, say`normal ${shown('N')}`)),
      mark(segment('ray', pressed, start)),
      ...[pressed, start].map((end) => mark(segment('projector', end, lifted(end)))),
      mark(
        segment(
          'measure',
          lifted(side > 0 ? start : pressed),
          lifted(side > 0 ? pressed : start),
          say`needs ${shown('needed')}`,
        ),
      ),
    ],
  }));
  const [reaction, sliding] = [
    sub(corner, tip),
    friction?.kinetic === undefined
      ? 'the cone'
      : say`the kinetic cone, at ${angleAmount(frictionAngle(mu), [id, 'friction.kinetic'])}`,
  ];
  draft.vectors.set(id, reaction);
  draft.aims.set(id, { direction: unit(reaction) });
  const text = say`Draw ${name} on the edge of ${sliding}. It gives ${shown('F')} of friction, and leaves a gap of ${forceAmount(draft, sub(corner, start))}: the force that moves ${body.name}.`;
  const failure = { code: 'slips', about: [], text };
  tell.fail(failure, say`A polygon that stays open leaves a net force.`, [
    sideMark(draft, chain.panel, { force: surface, sign: 1 }, tip, reaction),
    inPolygon(chain.panel, segment('gap', corner, start, say`gap ${shown('net')}`)),
  ]);
  const measured = Object.entries(parts).map(([part, value]) => [`${id}.${part}`, value]);
  const { steps, panels, weakest, misfit } = draft;
  return {
    steps,
    panels,
    weakest,
    misfit,
    failure,
    aims: new Map([[id, unit(reaction)]]),
    results: { ...readOff(draft), ...Object.fromEntries(measured) },
  };
}
