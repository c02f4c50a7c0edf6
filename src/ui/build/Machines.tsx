import { type ReactNode, useMemo } from 'react';
import { addMachine } from '../../editor/edits/machines';
import { blankFile } from '../../editor/sketch';
import { MACHINE_SCHEMAS } from '../../elements';
import { schemaOfMachine } from '../../file/paths';
import { Dialog } from '../controls';
import { Thumbnail } from '../Gallery';
import { chooseTool, editor, update } from '../store';

function add(type: string): void {
  const { file, id } = addMachine(editor.state.file, type);
  chooseTool('select');
  editor.apply(() => file);
  editor.select({ kind: 'machine', id });
  update({ dialog: undefined, sheet: id, step: Number.POSITIVE_INFINITY });
}

export function Machines(): ReactNode {
  const samples = useMemo(
    () => Object.keys(MACHINE_SCHEMAS).map((type) => ({ type, file: addMachine(blankFile(), type).file })),
    [],
  );
  return (
    <Dialog title="Add a machine" wide onClose={() => update({ dialog: undefined })}>
      <div className="cards toolbar">
        {samples.map(({ type, file }) => (
          <button key={type} type="button" className="card" onClick={() => add(type)}>
            <Thumbnail file={file} />
            {schemaOfMachine({ type }).label}
          </button>
        ))}
      </div>
    </Dialog>
  );
}
