import { ImagePlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../controls';
import { update } from '../store';
import type { Use } from './import/uses';

function choosePicture(use: Use): void {
  const picker = Object.assign(document.createElement('input'), { type: 'file', accept: 'image/*,application/pdf' });
  picker.addEventListener('change', () => {
    const file = picker.files?.[0];
    if (file) update({ incoming: { file, use } });
  });
  picker.click();
}

export function PictureButton({ label, use, className }: { label: string; use: Use; className?: string }): ReactNode {
  return <Button label={label} icon={ImagePlus} className={className} onClick={() => choosePicture(use)} />;
}
