import { Check, Copy } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { Button } from '../controls';

export function CopyField({ label, text, muted }: { label: string; text: string; muted?: boolean }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string>();
  const isCopied = copied === text;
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
        label={isCopied ? 'Copied' : 'Copy'}
        icon={isCopied ? Check : Copy}
        className={muted ? undefined : 'primary'}
        onClick={copy}
      />
    </div>
  );
}
