import { closeWithLines } from '../../../geometry/closure';
import { enlarged } from '../../../geometry/proportion';
import { angleOf, direction, type ForceVec, length, midpoint, ORIGIN, scale, vec } from '../../../geometry/vec';
import { ruledLine, segment } from '../../construction/draft/shapes';
import type { Lean, Mark } from '../../construction/draft/steps';
import type { MachineConstruction, PanelPen, Worksheet } from '../../construction/draft/worksheet';
import type { Results } from '../../problem/model';
import { angleAmount, type Mention, numberAmount, say, symbolName } from '../../text';
import type { ScrewInputs } from './schema';

export const HUES = { load: 0, reaction: 1, effort: 4, other: 2 };

const [W, R, P] = [symbolName('W'), symbolName('R'), symbolName('P')];
const [ALPHA, PHI] = [symbolName('alpha'), symbolName('phi')];
/** How far up the unwrapped thread the nut is drawn. */
export const SEAT = 0.55;
const LEVEL = vec(1, 0);

/** The corner of the triangle of a unit load, a level effort, and a reaction that leans `lean` from the vertical. */
const triangleCorner = (lean: number): ForceVec | undefined =>
  closeWithLines({ start: ORIGIN, tip: vec(0, -1) }, LEVEL, direction(90 + lean));

/** The friction angle. On a sloping flank the normal force is longer than the load that it carries. */
function frictionAngleOf(sheet: Worksheet, { mu, threadAngle }: ScrewInputs): number {
  const normal = length(triangleCorner(threadAngle / 2) ?? ORIGIN);
  const phi = angleOf(vec(1, mu * normal));
  const [rough, times] = [numberAmount(mu, sheet.basis('mu')), numberAmount(normal, sheet.basis('threadAngle'))];
  const flank = say`The flanks slope at ${sheet.amount(threadAngle / 2, 'angle', 'threadAngle')}, so the normal force is ${times} times the load that it carries, and so is the friction.`;
  sheet.step({
    text: say`Lay ${threadAngle ? say`${rough} × ${times}` : rough} across a unit normal, and measure the friction angle ${PHI} = ${sheet.amount(phi, 'angle', 'mu', 'threadAngle')}.`,
    reason: threadAngle
      ? flank
      : say`The nut rides on the thread as a block does on an incline, with its reaction on the edge of this cone.`,
    stage: 'cone',
  });
  return phi;
}

function unwrap(sheet: Worksheet, { meanDiameter, lead, starts }: ScrewInputs): number {
  const [foot, top] = [vec(Math.PI * meanDiameter, 0), vec(Math.PI * meanDiameter, lead)];
  const helix = angleOf(top);
  const pitch = starts > 1 ? ` With ${starts} starts, the lead is ${starts} pitches.` : '';
  sheet.step({
    text: say`Unwrap one turn of the thread. It rises the lead, ${sheet.amount(lead, 'length', 'lead')}, in one circumference, ${sheet.amount(foot.x, 'length', 'meanDiameter')}. Measure the helix angle ${ALPHA} = ${angleAmount(helix)}.`,
    reason: say`A thread is an inclined plane wound round a cylinder.${pitch}`,
    method: 'The thread unwrapped',
    stage: 'unwrapped',
    measured: 'helix',
    marks: [
      sheet.onPicture({ kind: 'curve', points: [ORIGIN, top], heavy: true }, HUES.other),
      sheet.onPicture({ kind: 'area', points: [ORIGIN, foot, top] }, HUES.other),
    ],
  });
  return helix;
}

type Ends = Record<'effort' | 'reaction', ForceVec>;

/** The load, the effort's line, and the reaction's at this angle. */
function drawLines(sheet: Worksheet, mark: PanelPen, load: number, angle: number, ends: Ends): Mark[] {
  const tip = vec(0, -load);
  return [
    mark(sheet.side('W', ORIGIN, tip, load, 'known'), HUES.load),
    mark(ruledLine('guide', { through: tip, along: LEVEL }, [ends.effort]), HUES.effort),
    mark(ruledLine('guide', { through: ORIGIN, along: direction(angle) }, [ends.reaction]), HUES.reaction),
  ];
}

function drawTriangle(sheet: Worksheet, title: string, load: number, corner: ForceVec, smooth?: ForceVec): Mark[] {
  const mark = sheet.panel(title);
  const [tip, end] = [vec(0, -load), scale(corner, load)];
  return [
    ...drawLines(sheet, mark, load, angleOf(corner), { effort: end, reaction: end }),
    mark({ kind: 'bearing', at: ORIGIN, towards: end, from: 270 }, HUES.reaction),
    mark(sheet.side('P', tip, end, end.x, 'found'), HUES.effort),
    mark(sheet.side('R', end, ORIGIN, length(end), 'found'), HUES.reaction),
    ...(smooth ? [mark(segment('ray', ORIGIN, scale(smooth, load), 'no friction'))] : []),
  ];
}

function workTheLever(sheet: Worksheet, inputs: ScrewInputs, raisingArm: number, loweringArm: number): Results {
  const { load, lever, lead } = inputs;
  if (Number.isNaN(lever)) return {};
  const [raiseEffort, lowerEffort] = [enlarged(load, lever, raisingArm), enlarged(load, lever, loweringArm)];
  const [advantage, velocityRatio] = [enlarged(1, raisingArm, lever), enlarged(2 * Math.PI, lead, lever)];
  sheet.step({
    text: say`On a lever of ${sheet.amount(lever, 'length', 'lever')} the effort is ${sheet.amount(raiseEffort, 'force')} to raise and ${sheet.amount(lowerEffort, 'force')} to lower. The advantage is ${numberAmount(advantage)} and the velocity ratio ${numberAmount(velocityRatio)}.`,
    reason: say`The hand goes once round its circle while the load rises one lead. Without friction the advantage would equal that ratio.`,
    stage: 'lever',
  });
  return { raiseEffort, lowerEffort, advantage, velocityRatio };
}

function failJammed(sheet: Worksheet, load: number, lean: number): undefined {
  const ends = { effort: vec(load, -load), reaction: scale(direction(lean - 90), load) };
  const lines = drawLines(sheet, sheet.panel('Raising'), load, lean - 90, ends);
  const text = say`The thread is too steep to raise the load: ${ALPHA} + ${PHI} = ${angleAmount(lean)}, so the screw jams under any torque. Use a shorter lead, a wider screw or less friction.`;
  const reason = say`The line of ${R} leans past the horizontal, and never meets that of ${P}.`;
  return sheet.fail('jams', text, reason, lines);
}

/** The corners of the triangles for a unit load. */
type Corners = Record<'raising' | 'lowering' | 'smooth', ForceVec>;

function drawTriangles(sheet: Worksheet, inputs: ScrewInputs, helix: number, phi: number, corners: Corners): void {
  const { load, meanDiameter } = inputs;
  const { raising, lowering, smooth } = corners;
  const radius = meanDiameter / 2;
  const moment = (arm: number): Mention => sheet.amount(load * arm, 'moment');

  const seat = scale(vec(Math.PI * meanDiameter, inputs.lead), SEAT);
  const leaning = (side: number): Lean | undefined =>
    phi ? { name: 'R', normal: 90 + helix, slip: helix + (side > 0 ? 0 : 180), phi, side, at: seat } : undefined;
  sheet.step({
    text: say`To raise the load, ${R} leans ${ALPHA} + ${PHI} = ${angleAmount(helix + phi)} from the vertical. Close the triangle: ${P} = ${sheet.amount(load * raising.x, 'force')} to the right at the mean radius, a torque of ${moment(radius * raising.x)}.`,
    reason: say`Turning the screw pushes the load up the incline with a level force ${P}, and friction acts down it.`,
    method: 'Two lines',
    stage: 'forces',
    lean: leaning(1),
    marks: drawTriangle(sheet, 'Raising', load, raising, smooth),
  });
  const locks = lowering.x < 0;
  sheet.step({
    text: say`Going down, ${R} leans ${PHI} the other way from the normal, which is ${angleAmount(Math.abs(helix - phi))} from the vertical. Close the triangle: ${P} = ${sheet.amount(Math.abs(load * lowering.x), 'force')}${lowering.x ? ` to the ${locks ? 'left' : 'right'}` : ''}, a torque of ${moment(Math.abs(radius * lowering.x))}${locks ? ' to lower the load' : ' to hold the load'}.`,
    reason: locks
      ? say`${PHI} is more than ${ALPHA}, so ${P} has changed sides: the load has to be pushed down. The screw is self-locking.`
      : say`${ALPHA} is more than ${PHI}, so ${P} still points uphill: let go, and ${W} drives the screw round. It overhauls.`,
    lean: leaning(-1),
    marks: drawTriangle(sheet, locks ? 'Lowering' : 'Holding', load, lowering),
  });
}

function construct(sheet: Worksheet, inputs: ScrewInputs): Results | undefined {
  const { load, meanDiameter, collarMu, collarDiameter } = inputs;
  const radius = meanDiameter / 2;
  const helix = unwrap(sheet, inputs);
  const phi = frictionAngleOf(sheet, inputs);
  const [raising, lowering, smooth] = [helix + phi, helix - phi, helix].map(triangleCorner);
  if (!raising || !lowering || !smooth || raising.x < 0) return failJammed(sheet, load, helix + phi);
  drawTriangles(sheet, inputs, helix, phi, { raising, lowering, smooth });

  const moment = (arm: number): Mention => sheet.amount(load * arm, 'moment');
  const collarArm = enlarged(collarDiameter / 2, 1, collarMu);
  const [raisingArm, loweringArm] = [radius * raising.x + collarArm, collarArm - radius * lowering.x];
  if (collarArm) {
    sheet.step({
      text: say`Add the collar’s ${moment(collarArm)} to each. Raising takes ${moment(raisingArm)}, and lowering ${moment(loweringArm)}.`,
      reason: say`The collar rubs at its mean radius under the whole load, and resists whichever way the screw turns.`,
    });
  }
  const efficiency = enlarged(1, raisingArm, radius * smooth.x);
  const bestHelix = angleOf(midpoint(LEVEL, direction(90 - phi)));
  const [bestSmooth = ORIGIN, bestRough = LEVEL] = [bestHelix, bestHelix + phi].map(triangleCorner);
  const bestEfficiency = enlarged(1, bestRough.x, bestSmooth.x);
  sheet.step({
    text: say`Without friction, raising would take ${moment(radius * smooth.x)}: the efficiency is ${numberAmount(100 * efficiency, 'found', 3)}\u00a0%. The same triangles at ${ALPHA} = ${angleAmount(bestHelix)} give this thread’s best, ${numberAmount(100 * bestEfficiency, 'found', 3)}\u00a0%.`,
    reason: say`The efficiency is greatest when the lines with and without friction lie equally either side of 45°.`,
  });
  const lever = workTheLever(sheet, inputs, raisingArm, loweringArm);
  return {
    helix,
    raise: load * raisingArm,
    lower: load * loweringArm,
    efficiency,
    bestHelix,
    bestEfficiency,
    ...lever,
  };
}

export const screwConstruction: MachineConstruction<ScrewInputs> = { construct };
