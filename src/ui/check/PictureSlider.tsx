import type { ReactNode } from 'react';
import type { BookPicture } from '../../problem/schema';
import { editor } from '../store';
import { changedPicture, type Slot, USUAL_FADE } from './pictures';

const SETTINGS = {
  turn: { label: 'Turn', usual: 0, min: -45, max: 45, step: 0.5 },
  fade: { label: 'Fade', usual: USUAL_FADE, min: 0, max: 0.9, step: 0.05 },
};

export function PictureSlider({
  slot,
  picture,
  setting,
}: {
  slot: Slot;
  picture: BookPicture;
  setting: keyof typeof SETTINGS;
}): ReactNode {
  const { label, usual, ...range } = SETTINGS[setting];
  return (
    <label className="row grows">
      {label}
      <input
        type="range"
        {...range}
        value={picture[setting] ?? usual}
        onChange={({ target }) =>
          editor.preview(changedPicture(slot, (own) => void Object.assign(own, { [setting]: target.valueAsNumber })))
        }
        onPointerUp={() => editor.commit()}
        onKeyUp={() => editor.commit()}
        onBlur={() => editor.commit()}
      />
    </label>
  );
}
