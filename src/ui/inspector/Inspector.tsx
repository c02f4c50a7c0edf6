import { CopyPlus, Trash2, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { editingOf } from '../../elements/editing';
import { resolvedOnce } from '../../file/resolve';
import { cordOf, isStrand, isWrap } from '../../problem/cord';
import { Button } from '../controls';
import { Refusal } from '../inputs';
import { ValueField } from '../panel/ValueField';
import { editor, useEditor } from '../store';
import { CordInspector } from './CordInspector';
import { ForceInspector } from './ForceInspector';
import { Row } from './fields';
import { MachineInspector } from './MachineInspector';
import { BodyInspector, GroundInspector } from './ShapeInspector';
import { PegInspector, WrapInspector } from './WheelInspector';

export function Inspector(): ReactNode {
  const [selection, { forces }, refusal] = [
    useEditor((state) => state.selection),
    useEditor(({ file }) => resolvedOnce(file)),
    useEditor((state) => state.refusal),
  ];
  const selecting = useEditor(({ tool }) => tool === 'select');
  const [part, another] = selection;
  if (!part || !selecting) return null;
  const force = part.kind === 'force' ? forces.find(({ id }) => id === part.id) : undefined;
  const cord = force && cordOf(force);
  const kind =
    force?.wrap && force.wrap.body === undefined
      ? 'peg'
      : force?.strand
        ? cord?.closed
          ? 'belt'
          : 'cord'
        : force?.wrap
          ? 'cord on a wheel'
          : force
            ? editingOf(force).label(force)
            : part.kind;
  return (
    <section className="inspector" aria-label="Selection">
      <div className="row">
        <h2 className="grows">{another ? `${selection.length} parts` : kind}</h2>
        <Button label="Duplicate" icon={CopyPlus} bare onClick={() => editor.paste(editor.copySelection())} />
        <Button label="Delete" icon={Trash2} bare onClick={() => editor.removeSelection()} />
        <Button label="Deselect" icon={X} bare onClick={() => editor.select(undefined)} />
      </div>
      <Refusal text={refusal} />
      {!another && (
        <>
          {!force?.wrap && (
            <Row label="Name">
              <ValueField label="Name" value={cord?.id ?? part.id} onCommit={(id) => editor.rename(part, id)} />
            </Row>
          )}
          {force && !cord && <ForceInspector key={part.id} id={part.id} />}
          {force && isStrand(force) && <CordInspector key={part.id} force={force} />}
          {force && isWrap(force) && <WrapInspector key={part.id} force={force} />}
          {part.kind === 'peg' && <PegInspector key={part.id} part={part} />}
          {part.kind === 'body' && <BodyInspector key={part.id} part={part} />}
          {part.kind === 'machine' && <MachineInspector key={part.id} id={part.id} />}
          {part.kind === 'ground' && <GroundInspector key={part.id} part={part} />}
        </>
      )}
    </section>
  );
}
