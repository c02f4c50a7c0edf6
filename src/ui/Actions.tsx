import { type ReactNode, useState } from 'react';
import type { ProblemFile } from '../problem/schema';
import { Button } from './controls';
import { Refusal } from './inputs';
import { editor } from './store';

export interface Action {
  label: string;
  apply: (file: ProblemFile) => ProblemFile;
}

/** Buttons that each make one edit, or say why it cannot be made. */
export function Actions({ actions }: { actions: Action[] }): ReactNode {
  const [refusal, setRefusal] = useState<string>();
  if (actions.length === 0) return null;
  return (
    <>
      <div className="actions">
        {actions.map(({ label, apply }) => (
          <Button key={label} label={label} onClick={() => setRefusal(editor.apply(apply))} />
        ))}
      </div>
      <Refusal text={refusal} />
    </>
  );
}
