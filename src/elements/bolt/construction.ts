import { type ForceLine, lineAlong, meet } from '../../../geometry/line';
import { add, type ForceVec, ORIGIN, step, vec } from '../../../geometry/vec';
import { noteAt, pointAt, segment } from '../../construction/draft/shapes';
import type { MachineConstruction, Worksheet } from '../../construction/draft/worksheet';
import type { Results } from '../../problem/model';
import { type Mention, say, symbolName } from '../../text';
import type { BoltInputs } from './schema';

export const HUES = { load: 4, bolt: 1, members: 2, preload: 0 };

const [UP, LEVEL] = [vec(0, 1), vec(1, 0)];
const cut = (a: ForceLine, b: ForceLine): ForceVec => meet(a, b) ?? ORIGIN;

/** The points of the joint diagram. The load stands from `bottom` to `top`. */
function jointDiagram({ preload, load, boltStiffness, memberStiffness }: BoltInputs) {
  // Force goes up and stretch across, to a scale that makes the triangle a little wider than it is tall.
  const across = 1.3 / (1 / boltStiffness + 1 / memberStiffness);
  const [rising, falling] = [vec(across / boltStiffness, 1), vec(across / memberStiffness, -1)];
  const bolt = lineAlong(ORIGIN, rising);
  const apex = cut(lineAlong(vec(0, preload), LEVEL), bolt);
  const members = lineAlong(apex, falling);
  const foot = cut(members, lineAlong(ORIGIN, LEVEL));
  const opening = cut(lineAlong(foot, UP), bolt);
  /** Where an upright of this height just fits between the two lines, from the apex. */
  const fitting = (height: number): ForceVec => cut(lineAlong(ORIGIN, rising), lineAlong(vec(0, height), falling));
  const open = load >= opening.y;
  const top = open ? cut(lineAlong(vec(0, load), LEVEL), bolt) : add(apex, fitting(load));
  const bottom = vec(top.x, open ? 0 : top.y - load);
  const [constant, leastPreload] = [fitting(1).y, load - fitting(load).y];
  const beyond = step(opening, rising, load || 1);
  return { apex, foot, opening, beyond, open, top, bottom, constant, leastPreload };
}

function construct(sheet: Worksheet, inputs: BoltInputs): Results {
  const { preload, load } = inputs;
  const { apex, foot, opening, beyond, open, top, bottom, constant, leastPreload } = jointDiagram(inputs);

  const mark = sheet.panel('The joint diagram');
  const force = (value: number): Mention => sheet.amount(value, 'force');
  const far = top.y > opening.y ? top : opening;
  sheet.step({
    text: say`Draw force against stretch. The bolt’s line rises at its stiffness to the preload, ${sheet.amount(preload, 'force', 'preload')}. From there the members’ line falls at theirs.`,
    reason: say`Tightening stretches the bolt and squeezes the members with the same force, so the two lines meet at the preload.`,
    method: 'The joint diagram',
    stage: 'preload',
    marks: [
      mark(segment('string', ORIGIN, vec(1.08 * far.x, 0))),
      mark(noteAt(vec(0.25 * foot.x, 0), 270, 'stretch →')),
      mark({ kind: 'curve', points: [ORIGIN, far], heavy: true }, HUES.bolt),
      mark(noteAt(vec(0.55 * apex.x, 0.55 * apex.y), 135, 'bolt'), HUES.bolt),
      mark({ kind: 'curve', points: [apex, foot], heavy: true }, HUES.members),
      mark(noteAt(foot, 270, 'members'), HUES.members),
      mark(pointAt(apex)),
      mark(noteAt(apex, 150, sheet.named('Fi', preload, 'force', 'preload'))),
    ],
  });
  sheet.step({
    text: say`Where the members’ line reaches zero, measure up to the bolt’s: the joint opens at a load of ${force(opening.y)}.`,
    reason: say`At that stretch the members are no longer squeezed, and the bolt carries everything.`,
    marks: [
      mark(segment('ray', foot, opening)),
      mark(pointAt(opening)),
      mark(noteAt(opening, 150, say`opens at ${force(opening.y)}`)),
    ],
  });
  const stops: [ForceVec, number][] = [
    [apex, 0],
    [opening, opening.y],
    [beyond, beyond.y],
  ];
  const squeeze = segment('measure', vec(top.x, 0), bottom, sheet.named('Fm', -bottom.y, 'force'));
  sheet.step({
    text: say`Fit the load ${symbolName('P')} upright between the ${open ? 'bolt’s line and the base' : 'two lines'}. Measure the bolt force, ${force(top.y)}${open ? ', with nothing left in the members' : say`, and the squeeze left in the members, ${force(bottom.y)}`}.`,
    reason: open
      ? say`The joint has opened. A preload of ${force(leastPreload)} would just have kept it closed.`
      : say`Both stretch by the same amount, so the load splits as their stiffnesses do: the bolt takes the share ${symbolName('C')} = ${sheet.amount(constant, 'number')}.`,
    stage: 'loaded',
    marks: [
      mark(sheet.side('P', bottom, top, load, 'known'), HUES.load),
      mark(noteAt(top, 150, sheet.named('Fb', top.y, 'force')), HUES.bolt),
      ...(open ? [] : [mark(squeeze)]),
      mark({ kind: 'gauge', at: top, input: 'load', stops }),
    ],
  });
  return { constant, boltForce: top.y, memberForce: -bottom.y, separationLoad: opening.y, leastPreload };
}

export const boltConstruction: MachineConstruction<BoltInputs> = { construct };
