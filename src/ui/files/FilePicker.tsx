import { FolderOpen } from 'lucide-react';
import { type ReactNode, type RefObject, useRef } from 'react';
import { Button } from '../controls';

interface FilePickerProps {
  label: string;
  accept: string;
  multiple?: boolean;
  onPick: (files: File[]) => void;
  /** Lets another button open the same picker. */
  ref?: RefObject<HTMLInputElement | null>;
}

export function FilePicker({ label, onPick, ref, ...kinds }: FilePickerProps): ReactNode {
  const own = useRef<HTMLInputElement>(null);
  const input = ref ?? own;
  return (
    <>
      <Button label={label} icon={FolderOpen} onClick={() => input.current?.click()} />
      <input ref={input} type="file" hidden {...kinds} onChange={({ target }) => onPick([...(target.files ?? [])])} />
    </>
  );
}
