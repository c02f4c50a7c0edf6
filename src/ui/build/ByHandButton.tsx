import { DraftingCompass } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../controls';
import { setByHand } from '../opening';
import { useEditor } from '../store';

export function ByHandButton(): ReactNode {
  const hasDrawn = useEditor(({ file }) => Boolean(file.strokes?.length));
  return (
    <Button
      label={hasDrawn ? 'Your drawing' : 'Draw by hand'}
      hint="Hide the answer, and close the polygon yourself with ruler and compass"
      icon={DraftingCompass}
      className="by-hand-button"
      onClick={() => setByHand(true)}
    />
  );
}
