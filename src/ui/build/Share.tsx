import { Check, Copy, Download } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { packProblem } from '../../editor/link';
import { Button, Dialog } from '../controls';
import { saveFile } from '../opening';
import { currentView, editor, update } from '../store';

export const addressWith = (fragment: string): string => `${location.href.split('#')[0]}#${fragment}`;

export function CopyField({ label, text }: { label: string; text: string }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string>();
  const copy = (): void => {
    // Where the clipboard is out of reach, the text is at least left selected.
    input.current?.select();
    navigator.clipboard?.writeText(text).then(
      () => setCopied(text),
      () => setCopied(undefined),
    );
  };
  return (
    <div className="row toolbar">
      <span className="value-field grows">
        <input
          ref={input}
          type="text"
          aria-label={label}
          readOnly
          value={text}
          onFocus={({ target }) => target.select()}
        />
      </span>
      <Button
        label={copied === text ? 'Copied' : 'Copy'}
        icon={copied === text ? Check : Copy}
        className="primary"
        onClick={copy}
      />
    </div>
  );
}

export function Share(): ReactNode {
  const [link] = useState(() => addressWith(`p=${packProblem(editor.state.file, currentView())}`));
  return (
    <Dialog title="Share" onClose={() => update({ dialog: undefined })}>
      <CopyField label="Link" text={link} />
      <p className="note">The link holds the whole problem and opens this same view. Nothing is uploaded.</p>
      <div className="row toolbar">
        <Button label="Save as a file" icon={Download} onClick={() => saveFile()} />
      </div>
    </Dialog>
  );
}
