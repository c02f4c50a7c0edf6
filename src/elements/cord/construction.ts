import { spiralRatio, wedging } from '../../../geometry/spiral';
import { angleOf, direction, dot, vec } from '../../../geometry/vec';
import type { Draft } from '../../construction/draft/draft';
import type { ForceConstruction, Margin } from '../../construction/draft/element';
import { CLOSES, signedSize } from '../../construction/draft/findings';
import { type FreeBody, strandsOf } from '../../construction/draft/free-body';
import { amount, reading } from '../../construction/draft/words';
import { sizeBasis } from '../../problem/basis';
import { type Cord, type CordStrand, type CordWrap, isWrap, NO_BODY, tightAndSlack } from '../../problem/cord';
import { isGiven } from '../../problem/force';
import { angleAmount, capitalised, forceName, listOf, type Mention, type Phrase, say, symbolName } from '../../text';
import { type Grip, tellFan, tellRatio } from './fan-steps';
import { ruled } from './tangents';

const UNCHANGED = 'Round a smooth peg or a free pulley the tension passes unchanged.';

function gripOf({ wrap, friction }: CordWrap): Grip {
  const angle = Number(ruled(wrap.cord).wraps[wrap.index]);
  const phi = angleOf(vec(1, Number(friction?.mu) * wedging(wrap.groove)));
  return { angle, phi, ratio: spiralRatio(angle, phi) };
}

const wrapsOf = ({ setting }: Draft, cord: Cord): CordWrap[] =>
  setting.problem.forces.filter(isWrap).filter(({ wrap }) => wrap.cord === cord);

/** The opening step of a cord that runs round something. */
function tellPath(draft: Draft, cord: Cord): boolean {
  const key = `path ${cord.id}`;
  if (draft.introduced.has(key)) return false;
  draft.introduced.add(key);
  const [wraps, angles] = [wrapsOf(draft, cord), ruled(cord).wraps];
  const measured = wraps.map(
    ({ id, wrap }) => say`${symbolName(id)} = ${angleAmount(Number(angles[wrap.index]), [id, 'wrap.angle'])}`,
  );
  const isSmooth = ({ wrap }: CordWrap): boolean =>
    draft.setting.force(wrap.before).cord === draft.setting.force(wrap.after).cord;
  const reasons = [
    wraps.some(isSmooth) && UNCHANGED,
    wraps.some(({ friction }) => friction) && 'Round a rough one it can change, and by more the longer the wrap.',
    wraps.some((each) => !each.friction && !isSmooth(each)) &&
      'A pulley that the cord grips settles its two tensions by its moments.',
  ];
  if (wraps.length)
    draft.record(() => ({
      text: say`Rule the strands of ${cord.name} as tangents, and measure ${wraps.length > 1 ? 'the wraps' : 'the wrap'}: ${listOf(measured.slice(0, 8))}${measured.length > 8 ? ', and so on' : ''}.`,
      reason: [['A cord pulls along its strands.', ...reasons].filter(Boolean).join(' ')],
    }));
  return true;
}

/** Where strands of one body are unknown on both sides of a wrap, their ratio is needed before their size. */
function tellRatios(draft: Draft, body: FreeBody, { strand }: CordStrand): void {
  const cords = new Set(body.unknowns.flatMap(strandsOf).map(({ force }) => force.cord));
  for (const wrap of wrapsOf(draft, strand.cord)) {
    const sides = tightAndSlack(wrap)?.map((id) => draft.setting.force(id).cord) ?? [];
    const family = [...draft.setting.familyOf(sides[0] ?? '').keys()].filter((cord) => cords.has(cord));
    if (family.length > (draft.trial ? 0 : 1)) tellRatio(draft, wrap, gripOf(wrap));
  }
}

/** A strand in a hand is a side of no polygon, so nothing else gives its tension. */
function tellLooseEnd(draft: Draft, force: CordStrand): boolean {
  const { id, on, strand } = force;
  const source = draft.setting.strandsOf(force.cord).find((other) => other.on !== NO_BODY || isGiven(other));
  if (on !== NO_BODY || isGiven(force) || !source || strand.stops.every(({ wheel }) => wheel)) return false;
  if (draft.introduced.has(id) || !draft.isFound(force)) return false;
  draft.introduced.add(id);
  draft.record(() => ({
    text: say`Follow ${strand.cord.name} from ${forceName(source.id)} to its end, and read ${reading(draft, force)}.`,
    reason: [UNCHANGED],
    found: [id],
  }));
  return true;
}

function strandMargins({ id, strand, ceiling }: CordStrand, tension: number): Margin[] {
  const size = (draft: Draft): Mention => amount(draft, Math.abs(tension), 'force');
  const slack = (draft: Draft): Phrase =>
    say`${capitalised(strand.cord.name)} is slack: to hold the bodies, ${forceName(id)} would have to push with ${size(draft)}, and a cord only pulls.`;
  const tooTight = (draft: Draft): Phrase =>
    say`${forceName(id)} would have to be ${size(draft)}, and ${strand.cord.name} may carry only ${amount(draft, Number(ceiling), 'force', [id, 'ceiling'])}.`;
  return [
    { code: 'pushes', value: tension, explain: slack },
    ...(ceiling ? [{ code: 'too-tight', value: ceiling - tension, explain: tooTight }] : []),
  ];
}

export const strandConstruction = (force: CordStrand): ForceConstruction => ({
  oneWay: true,
  between: (draft, last) => tellPath(draft, force.strand.cord) || (last && tellLooseEnd(draft, force)),
  introduce: (draft, body) => tellRatios(draft, body, force),
  margins: (vector) => strandMargins(force, dot(vector, direction(force.angle))),
  readings: (draft) => ({ alias: signedSize(draft, force), length: ruled(force.strand.cord).length }),
});

/** A wrap that is not said to slip holds as long as its tight side falls short of the spiral. */
function holding(draft: Draft, { wrap }: CordWrap, { ratio }: Grip): Margin[] {
  const sides = [wrap.before, wrap.after].map((id) => draft.setting.force(id));
  if (!sides.every((side) => draft.isFound(side))) return [];
  const [slack, tight] = sides
    .map((side) => ({ name: forceName(side.id), size: signedSize(draft, side), basis: sizeBasis(side) }))
    .sort((a, b) => a.size - b.size);
  if (!slack || !tight || slack.size < 0) return [];
  const explain = (): Phrase =>
    say`${capitalised(wrap.cord.name)} slips on ${wrap.name}: ${tight.name} is ${amount(draft, tight.size, 'force', tight.basis)}, and with ${slack.name} = ${amount(draft, slack.size, 'force', slack.basis)} friction holds only ${amount(draft, ratio * slack.size, 'force')}. Add wrap or friction.`;
  return [{ code: 'slips', value: ratio * slack.size - tight.size * (1 - CLOSES), explain }];
}

export function wrapConstruction(force: CordWrap): ForceConstruction {
  const readings = () => ({ '': Number(ruled(force.wrap.cord).wraps[force.wrap.index]) });
  if (!force.friction) return { readings };
  const grip = gripOf(force);
  return {
    readings,
    ratio: grip.ratio,
    between: (draft, last) => tellFan(draft, force, grip, last),
    margins: (_vector, _moment, draft) => (tightAndSlack(force) ? [] : holding(draft, force, grip)),
  };
}
