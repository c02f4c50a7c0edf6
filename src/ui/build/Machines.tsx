import { type ReactNode, useMemo } from 'react';
import { addMachine } from '../../editor/edits/machines';
import { blankFile } from '../../editor/sketch';
import { MACHINE_TYPES, MACHINES, type MachineType } from '../../problem/machines';
import { Dialog } from '../controls';
import { Thumbnail } from '../Gallery';
import { chooseTool, editor, update } from '../store';

function add(type: MachineType): void {
  const { file, id } = addMachine(editor.state.file, type);
  chooseTool('select');
  editor.apply(() => file);
  editor.select({ kind: 'machine', id });
  update({ dialog: undefined, sheet: id, step: Number.POSITIVE_INFINITY });
}

export function Machines(): ReactNode {
  const samples = useMemo(() => MACHINE_TYPES.map((type) => ({ type, file: addMachine(blankFile(), type).file })), []);
  return (
    <Dialog title="Add a machine" wide onClose={() => update({ dialog: undefined })}>
      <div className="cards toolbar">
        {samples.map(({ type, file }) => (
          <button key={type} type="button" className="card" onClick={() => add(type)}>
            <Thumbnail file={file} />
            {MACHINES[type].label}
          </button>
        ))}
      </div>
    </Dialog>
  );
}
