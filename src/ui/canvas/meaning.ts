import type { Solution } from '../../check/verdict';
import { turnWord } from '../../construction/draft/words';
import { withTangent } from '../../editor/shapes/tangent';
import type { Handle } from '../../figure/handles';
import type { Choice } from '../../figure/tangents';
import { isWeight } from '../../problem/force';
import type { Problem } from '../../problem/model';
import { capitalised, forceName, joined, type Phrase, say, theBody } from '../../text';
import { editor, update } from '../store';
import type { ViewModel } from '../view-model';

/** What a handle is for, and for a tangent, what takes it. */
export interface Meaning {
  text: Phrase;
  take?: () => void;
}

const forceIn = ({ forces }: Problem, id: string) => forces.find((force) => force.id === id);

function tangentMeaning({ scene: { problem }, analysis, solution }: ViewModel, choice: Choice, verb: string): Meaning {
  const pins = choice.pins.flatMap((id) => forceIn(problem, id) ?? []);
  const senseAt = (id: string): number =>
    (choice.flips.includes(id) ? -1 : 1) * (forceIn(problem, id)?.friction?.sense ?? 0);
  const turns = pins.map(({ id, on, by }) => {
    const against = by === undefined ? [] : say` relative to ${theBody(by)}`;
    return say`${theBody(on)} is about to turn ${turnWord(senseAt(id))}${against} at ${forceName(id)}`;
  });
  const motion = say`${joined(turns.map((turn) => say`${capitalised(turn)}.`))}`;
  if (!choice.flips.length) return { text: say`${motion} This is the tangent taken.` };
  // A turn that was worked out is not the user's to flip, but the other end of the range may have it.
  if (pins.some(({ id, reached }) => reached?.sense && choice.flips.includes(id))) {
    const fits = (other: Solution): boolean =>
      other !== solution &&
      choice.pins.every((id) => forceIn(other.problem ?? analysis.problem, id)?.friction?.sense === senseAt(id));
    const answer = analysis.solutions.findIndex(fits);
    if (answer < 0) return { text: say`${motion} No limit of this problem has that motion.` };
    return {
      text: say`${motion} That is the other limit. ${verb} to draw it.`,
      take: () => update({ answer, trial: undefined }),
    };
  }
  const { file, carries, possible } = withTangent(editor.state.file, choice);
  const remark = !possible ? 'The bodies cannot move so. ' : carries ? 'The whole motion is then reversed. ' : '';
  return {
    text: say`${motion} ${remark}${verb} to take this tangent${possible ? '' : ' all the same'}.`,
    take: () => editor.apply(() => file),
  };
}

/** `verb` is how a tangent is taken: by a click, a tap or a key. */
export function meaningOf(model: ViewModel, { grip, force: id, key }: Handle, verb: string): Meaning | undefined {
  const [name, force] = [forceName(id), forceIn(model.scene.problem, id)];
  const told = (text: Phrase): Meaning => ({ text });
  if (grip.kind === 'tangent') return tangentMeaning(model, grip, verb);
  if (grip.kind === 'order')
    return told(
      grip.links[grip.index]?.closes
        ? say`Carry ${name} to the other end of the chain. The answer stays the same.`
        : say`Carry ${name} to another place in the chain. The answer stays the same.`,
    );
  if (!force) return undefined;
  if (grip.kind === 'cone') return told(say`The edge of the friction cone at ${name}. Swing it to change μ.`);
  if (grip.kind === 'circle') return told(say`The friction circle at ${name}. Drag its rim to change μ.`);
  if (grip.kind === 'turn' && grip.stretches)
    return told(say`Drag to change the size and direction of ${name}. Shift keeps one of them.`);
  if (grip.kind === 'turn' && key.startsWith('line '))
    return told(say`Swing the line of ${name} to turn ${grip.field === 'normal' ? 'its surface' : 'the force'}.`);
  if (grip.kind !== 'stretch') return undefined;
  if (grip.field === 'radius') return told(say`The shaft at ${name}. Drag its rim to change its radius.`);
  return isWeight(force) ? told(say`Drag to change the size of ${name}. A weight stays vertical.`) : undefined;
}
