import { defined } from '../../../geometry/defined';
import { enlarged } from '../../../geometry/proportion';
import { excessOver, leanFor, piecesFor, spiralRatio, wedging, wrapFor } from '../../../geometry/spiral';
import { angleOf, direction, type ForceVec, ORIGIN, scale, vec } from '../../../geometry/vec';
import { arrow, segment } from '../../construction/draft/shapes';
import type { Mark } from '../../construction/draft/steps';
import type { MachineConstruction, Worksheet } from '../../construction/draft/worksheet';
import type { Results } from '../../problem/model';
import { forceName, type Mention, type Phrase, say, symbolName } from '../../text';
import type { BeltInputs } from './schema';

export const HUES = { slack: 1, tight: 4, reaction: 2 };

const PHI = symbolName('phi');

/** The direction of the slack side's tension, for a wrap centred on the top of the drum. It turns counter-clockwise from there. */
export const slackAngle = (wrap: number): number => 180 - (wrap % 360) / 2;

function frictionAngleOf(sheet: Worksheet, { mu, groove }: BeltInputs): number {
  const phi = angleOf(vec(1, mu * wedging(groove)));
  const [rough, times] = [sheet.amount(mu, 'number', 'mu'), sheet.amount(wedging(groove), 'number', 'groove')];
  sheet.step({
    text: say`Lay ${groove < 180 ? say`${rough} × ${times}` : rough} across a unit normal, and measure the friction angle ${PHI} = ${sheet.amount(phi, 'angle', 'mu', 'groove')}.`,
    reason:
      groove < 180
        ? say`The belt wedges in its groove, whose sides press ${times} times as hard as a flat drum would.`
        : say`The belt is about to slip, so the drum’s reaction leans ${PHI} from the radius all the way round.`,
    stage: 'cone',
  });
  return phi;
}

const ratioOf = (sheet: Worksheet, ratio: number): Mention => sheet.amount(ratio, 'number', 'mu', 'groove', 'wrap');

interface Fan {
  wrap: number;
  phi: number;
  slack: number;
  tight: number;
  /** The two sides' labels, and which of them the problem gives. */
  labels: [Phrase, Phrase];
  known: [boolean, boolean];
}

function spiralOf({ wrap, slack, tight }: Fan): ForceVec[] {
  const count = Math.ceil(Math.min(wrap, 3600) / 3) + 1;
  return Array.from({ length: count + 1 }, (_, i) =>
    scale(direction(slackAngle(wrap) + (wrap * i) / count), slack * (tight / slack) ** (i / count)),
  );
}

function drawFan(sheet: Worksheet, fan: Fan, conclusion: Phrase): void {
  const { wrap, phi, slack, tight, labels, known } = fan;
  const mark = sheet.panel('The fan of tensions', sheet.machine.ties !== undefined);
  const pieces = piecesFor(wrap, phi, sheet.choices.pieces);
  const fromTight = known[1] && !known[0];
  const growth = 1 + excessOver(wrap / pieces, phi);
  const start = slackAngle(wrap);
  const tips = Array.from({ length: pieces + 1 }, (_, i) =>
    scale(direction(start + (wrap * i) / pieces), fromTight ? tight / growth ** (pieces - i) : slack * growth ** i),
  );
  const ordered = fromTight ? tips.toReversed() : tips;
  const triangle = (i: number): Mark[] => {
    const [from, to] = [defined(ordered[i]), defined(ordered[i + 1])];
    return [mark({ kind: 'curve', points: [from, to] }, HUES.reaction), mark(segment('ray', ORIGIN, to))];
  };
  const side = (end: 0 | 1): Mark => {
    const size = end ? tight : slack;
    const tip = scale(direction(start + end * wrap), size);
    return mark(arrow(known[end] ? 'known' : 'found', ORIGIN, tip, size, labels[end]), end ? HUES.tight : HUES.slack);
  };
  const changes = (ratio: number): Phrase =>
    fromTight ? say`falls to 1/${ratioOf(sheet, ratio)} of itself` : say`grows ${ratioOf(sheet, ratio)} times`;
  sheet.step({
    text: say`Cut the wrap into ${pieces} pieces of ${sheet.amount(wrap / pieces, 'angle', 'wrap')}. Lay off ${labels[fromTight ? 1 : 0]}, and close the first piece’s triangle with its reaction and the next tension.`,
    reason: say`Three forces hold a piece: the tension at each end, and a reaction that leans ${PHI} from the radius.`,
    method: 'A fan of triangles',
    stage: 'pieces',
    marks: [
      side(fromTight ? 1 : 0),
      mark({ kind: 'area', points: [ORIGIN, ...ordered.slice(0, 2)] }, HUES.reaction),
      ...triangle(0),
    ],
  });
  sheet.step({
    text: say`Add a similar triangle for every piece. Over the whole wrap the tension ${changes(growth ** pieces)}.`,
    reason: say`Each piece hands its tension to the next, and ${fromTight ? 'divides' : 'multiplies'} it by the same ${ratioOf(sheet, growth)}.`,
    marks: Array.from({ length: pieces - 1 }, (_, i) => triangle(i + 1)).flat(),
  });
  const spiral = spiralOf(fan);
  sheet.step({
    text: say`Halve the pieces again and again. The fan settles on a spiral, in which the tension ${changes(tight / slack)}. ${conclusion}`,
    reason: say`Two equal fans in a row are one enlarged by the other, so a very fine fan can be doubled up to the whole wrap.`,
    marks: [
      mark({ kind: 'curve', points: fromTight ? spiral.toReversed() : spiral, heavy: true }, 3),
      side(fromTight ? 0 : 1),
    ],
  });
}

/** For a belt that ties two forces: the ratio of tight to slack. */
function tie(sheet: Worksheet, inputs: BeltInputs): number {
  const { tight, slack } = defined(sheet.machine.ties);
  const phi = frictionAngleOf(sheet, inputs);
  const ratio = spiralRatio(inputs.wrap, phi);
  const multiple = say`${forceName(tight)} = ${ratioOf(sheet, ratio)}\u00a0${forceName(slack)}`;
  const labels: Fan['labels'] = [[forceName(slack)], multiple];
  const fan: Fan = { wrap: inputs.wrap, phi, slack: 1, tight: ratio, labels, known: [true, false] };
  drawFan(sheet, fan, say`So ${multiple}.`);
  return ratio;
}

function construct(sheet: Worksheet, inputs: BeltInputs): Results | undefined {
  let { tight, slack, mu, wrap } = inputs;
  const { unknown } = sheet.machine;
  if ((unknown === 'mu' && wrap === 0) || (unknown === 'wrap' && mu === 0)) {
    const text = say`With no ${unknown === 'mu' ? 'wrap' : 'friction'} the two sides of the belt must be equal, whatever the ${unknown === 'mu' ? 'friction' : 'wrap'}.`;
    return sheet.fail('slips', text, say`The fan of tensions never grows.`);
  }
  const excess = (): number => enlarged(1, slack, tight - slack);
  const phi = unknown === 'mu' ? leanFor(excess(), wrap) : frictionAngleOf(sheet, inputs);
  if (unknown === 'mu') {
    mu = enlarged(direction(phi).y, direction(phi).x * wedging(inputs.groove), 1);
    sheet.step({
      text: say`Halve the wrap again and again, taking the mean proportional of the two tensions each time. The last small triangle leans ${PHI} = ${sheet.amount(phi, 'angle')}.`,
      reason: say`Equal pieces multiply the tension equally, so half way round it is the mean proportional of the two ends.`,
      stage: 'cone',
    });
  }
  if (unknown === 'wrap') wrap = wrapFor(excess(), phi);
  const ratio = spiralRatio(wrap, phi);
  if (unknown === 'tight') tight = enlarged(slack, 1, ratio);
  if (unknown === 'slack') slack = tight / enlarged(1, 1, ratio);

  const reach = unknown ? tight : slack * ratio;
  const labels: Fan['labels'] = [
    sheet.named('T1', slack, 'force', 'slack'),
    sheet.named('T2', reach, 'force', ...(unknown ? ['tight'] : [])),
  ];
  const conclusions: Record<string, Phrase> = {
    tight: say`Measure ${labels[1]}.`,
    slack: say`Measure ${labels[0]}.`,
    mu: say`That takes ${sheet.named('mu', mu, 'number')}.`,
    wrap: say`That takes a wrap of ${sheet.amount(wrap, 'angle')}.`,
  };
  const conclusion = conclusions[unknown ?? ''] ?? say`The tight side can be at most ${sheet.amount(reach, 'force')}.`;
  const known: Fan['known'] = [unknown !== 'slack', unknown !== undefined && unknown !== 'tight'];
  drawFan(sheet, { wrap, phi, slack, tight: reach, labels, known }, conclusion);
  if (tight <= reach * (1 + 1e-7)) return { tight, slack, mu, wrap };
  const text = say`The belt slips: the tight side is ${sheet.amount(tight, 'force', 'tight')}, and friction holds only ${sheet.amount(reach, 'force')}. Add wrap or friction.`;
  return sheet.fail('slips', text, say`The spiral falls short of the tight side.`);
}

export const beltConstruction: MachineConstruction<BeltInputs> = { construct, tie };
