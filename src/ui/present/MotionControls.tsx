import { ArrowLeftRight, Columns2, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { hasMotion } from '../../problem/variants';
import { Button } from '../controls';
import { isTyping, useKeys } from '../keys';
import { useAppFields } from '../useAppFields';
import { useView } from '../view-model';
import { hasTwoLimits, reverse, toggleBothLimits } from './limits';

interface Props {
  /** Left out, nothing is about to move. */
  toggleMotion?: () => void;
  moving: boolean;
}

/** The buttons about friction, for a problem that has use for them, and the keys that do the same. */
export function MotionControls({ toggleMotion, moving }: Props): ReactNode {
  const [model, pressed] = [useView(), useAppFields('reverse', 'bothLimits')];
  const [twoLimits, isGiven] = [hasTwoLimits(model), hasMotion(model.analysis.problem)];
  const turn = (): void => reverse(model);
  useKeys(({ target, ctrlKey, metaKey }) =>
    isTyping(target) || ctrlKey || metaKey
      ? {}
      : { ...(toggleMotion && { m: toggleMotion }), ...(twoLimits && { v: turn, l: toggleBothLimits }) },
  );
  if (!toggleMotion && !twoLimits) return null;
  return (
    <fieldset className="motion-controls" aria-label="Friction">
      <Button
        label="Show the motion"
        icon={Play}
        hint="Show what is about to happen (M)"
        pressed={moving}
        disabled={!toggleMotion}
        onClick={() => toggleMotion?.()}
      />
      {twoLimits && (
        <>
          <Button
            label="Reverse"
            icon={ArrowLeftRight}
            hint={isGiven ? 'Reverse the motion (V)' : 'Draw the other end of the range (V)'}
            pressed={isGiven ? pressed.reverse : undefined}
            onClick={turn}
          />
          <Button
            label="Both limits"
            icon={Columns2}
            hint="Lay the other limit over this one (L)"
            pressed={pressed.bothLimits}
            onClick={toggleBothLimits}
          />
        </>
      )}
    </fieldset>
  );
}
