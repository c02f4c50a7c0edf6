import type { ReactNode } from 'react';
import { withMachineValue } from '../../editor/edits/machines';
import { editingOfMachine } from '../../elements/editing';
import { schemaOfMachine } from '../../file/paths';
import { isValue } from '../../problem/fields';
import type { Row } from '../../sketch/element';
import { present } from '../../text';
import { useApp, useEditor } from '../store';
import { useView } from '../view-model';
import { ElementRow } from './ElementRow';

const SWAPPED: Row = { row: 'note', key: '', label: 'The motion is reversed, so the two sides below change places.' };

export function MachineInspector({ id }: { id: string }): ReactNode {
  const machines = useEditor(({ file }) => file.machines) ?? [];
  const [{ solution, analysis }, reverse] = [useView(), useApp((state) => state.reverse)];
  const results = solution?.algebraic;
  const isSwapped = reverse && analysis.problem.machines.some((each) => each.id === id && each.ties);
  const index = machines.findIndex((machine) => machine.id === id);
  const machine = machines[index];
  if (!machine) return null;
  const [{ inputs }, editing] = [schemaOfMachine(machine), editingOfMachine(machine)];
  const current = Object.fromEntries(Object.keys(inputs).map((name) => [name, results?.[`${id}.${name}`]]));
  const rows: Row[] = [
    ...(isSwapped ? [SWAPPED] : []),
    ...(editing.rows?.(machine) ?? []),
    ...Object.entries(inputs).map(([key, { label, usual, optional, seekable }]): Row => {
      const placeholder = usual?.toString() ?? (optional ? 'none' : undefined);
      return { row: 'value', key, label, slider: key, placeholder, unknowable: seekable };
    }),
    { row: 'note', key: '', label: editing.note ?? 'An input may use a result, such as the name of a force.' },
  ];
  return rows.map((row) => (
    <ElementRow
      key={row.label}
      row={row}
      item={['machines', index]}
      kindOf={(key) => present(inputs[key], key).kind}
      write={(key) => (now, value) => withMachineValue(now, index, key, isValue(value) ? value : undefined, current)}
    />
  ));
}
