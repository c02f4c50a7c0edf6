import { enlarged } from '../../../geometry/proportion';
import { direction, distance, dot, scale } from '../../../geometry/vec';
import type { Draft } from '../../construction/draft/draft';
import type { ForceConstruction, Margin } from '../../construction/draft/element';
import { setTension, signedSize, snapped } from '../../construction/draft/findings';
import type { FreeBody } from '../../construction/draft/free-body';
import { segment } from '../../construction/draft/shapes';
import { inSpace } from '../../construction/draft/steps';
import { amount, reading } from '../../construction/draft/words';
import { forceName, type Mention, type Phrase, say } from '../../text';
import type { Spring } from './schema';

type Measures = Record<'length' | 'stretch' | 'stiffness' | 'free', number>;

const stretchFrom = ({ at, far }: Spring, free: number): number => snapped(distance(at, far) - free, distance(at, far));

/** Force and stretch are in proportion, so similar triangles give whichever is missing. */
function measuresOf(spring: Spring, tension: number): Measures {
  const { stiffness, free } = spring;
  const stretch = free === '?' ? enlarged(1, Number(stiffness), tension) : stretchFrom(spring, free);
  const span = distance(spring.at, spring.far);
  return {
    length: span,
    stretch,
    stiffness: stiffness === '?' ? enlarged(1, stretch, tension) : stiffness,
    free: free === '?' ? snapped(span - stretch, span) : free,
  };
}

function enter(draft: Draft, spring: Spring): void {
  const { id, stiffness, free, magnitude } = spring;
  if (stiffness !== '?' && free !== '?') setTension(draft, id, enlarged(stiffness, 1, stretchFrom(spring, free)));
  else if (typeof magnitude === 'number') setTension(draft, id, magnitude);
}

const stretched = (draft: Draft, stretch: number): Phrase =>
  say`${stretch < 0 ? 'squeezed' : 'stretched'} by ${amount(draft, Math.abs(stretch), 'length')}`;

function introduce(draft: Draft, body: FreeBody, spring: Spring): void {
  const { id, at, far, stiffness, free } = spring;
  if (draft.introduced.has(id)) return;
  draft.introduced.add(id);
  draft.on(body.ids).record(() => {
    const [name, span] = [forceName(id), amount(draft, distance(at, far), 'length')];
    const stretch = free === '?' ? '' : say`, so it is ${stretched(draft, stretchFrom(spring, free))}`;
    const tension =
      stiffness === '?' || free === '?'
        ? []
        : say` At ${amount(draft, stiffness, 'force per length', [id, 'stiffness'])} that gives ${reading(draft, spring, false, body.ids.includes(spring.on) ? 1 : -1)}.`;
    return {
      text: say`Measure the spring ${name}: it is ${span} long${stretch}.${tension}`,
      reason: say`A spring acts along its own line, in proportion to its stretch. It pulls when stretched, and pushes when squeezed.`,
      marks: [inSpace(body.home, segment('measure', at, far, span), id)],

      scaffold: true,
    };
  });
}

function conclusion(draft: Draft, spring: Spring): Phrase {
  const { stretch, stiffness, free } = measuresOf(spring, signedSize(draft, spring));
  return spring.free === '?'
    ? say` So the spring is ${stretched(draft, stretch)}, and its free length is ${amount(draft, free, 'length')}.`
    : say` Over its stretch, that is a stiffness of ${amount(draft, stiffness, 'force per length')}.`;
}

function margins(spring: Spring, tension: number): Margin[] {
  const [{ stiffness, free }, name] = [spring, forceName(spring.id)];
  const size = (draft: Draft): Mention => amount(draft, Math.abs(tension), 'force');
  if (free === '?') {
    const explain = (draft: Draft): Phrase =>
      say`The spring ${name} would have to pull with ${size(draft)}, which takes more stretch than its whole length. Make it stiffer or longer.`;
    return [
      { code: 'spring', value: enlarged(Number(stiffness), 1, distance(spring.at, spring.far)) - tension, explain },
    ];
  }
  const way = Math.sign(stretchFrom(spring, free));
  const explain = (draft: Draft): Phrase =>
    say`The spring ${name} is ${stretched(draft, stretchFrom(spring, free))}, but it would have to ${way > 0 ? 'push' : 'pull'} with ${size(draft)}. No stiffness does that: change its free length.`;
  return stiffness === '?' ? [{ code: 'spring', value: way * tension, explain }] : [];
}

export const springConstruction = (spring: Spring): ForceConstruction => ({
  enter: (draft) => enter(draft, spring),
  introduce: (draft, body) => introduce(draft, body, spring),
  pushes: () => {
    const way = spring.stiffness === '?' && spring.free !== '?' ? Math.sign(stretchFrom(spring, spring.free)) : 0;
    return [{ along: scale(direction(spring.angle), way || 1), oneWay: way !== 0 }];
  },
  margins: (vector) => margins(spring, dot(vector, direction(spring.angle))),
  remark: (draft) => ({ note: conclusion(draft, spring) }),
  readings: (draft) => measuresOf(spring, signedSize(draft, spring)),
});
