import type { ReactNode } from 'react';
import { withMachineValue } from '../../editor/edits/machines';
import { kindOfMachine } from '../../problem/machines';
import { useEditor } from '../store';
import { useView } from '../view-model';
import { Options, Property } from './fields';

const THREADS = [
  ['0', 'square'],
  ['29', 'Acme, 29°'],
  ['30', 'trapezoidal, 30°'],
  ['60', 'V, 60°'],
] as const;

export function MachineInspector({ id }: { id: string }): ReactNode {
  const machines = useEditor(({ file }) => file.machines) ?? [];
  const results = useView().solution?.algebraic;
  const index = machines.findIndex((machine) => machine.id === id);
  const machine = machines[index];
  if (!machine) return null;
  const { inputs } = kindOfMachine(machine.type);
  const current = Object.fromEntries(Object.keys(inputs).map((name) => [name, results?.[`${id}.${name}`]]));
  const thread = machine.type === 'screw' ? String(machine.threadAngle ?? 0) : '';
  return (
    <>
      {machine.type === 'screw' && (
        <Options
          label="Thread"
          value={thread}
          options={[...THREADS, ...(THREADS.some(([angle]) => angle === thread) ? [] : [[thread, 'other'] as const])]}
          write={(file, angle) => withMachineValue(file, index, 'threadAngle', Number(angle) || undefined)}
        />
      )}
      {machine.type === 'pivot' && (
        <Options
          label="Theory"
          value={machine.theory}
          options={[
            ['pressure', 'uniform pressure'],
            ['wear', 'uniform wear'],
          ]}
          write={(file, theory) => withMachineValue(file, index, 'theory', theory)}
        />
      )}
      {Object.entries(inputs).map(([name, { label, kind, usual, optional }]) => (
        <Property
          key={name}
          label={label}
          kind={kind}
          path={['machines', index, name]}
          slider={name}
          placeholder={usual === undefined ? (optional ? 'none' : undefined) : String(usual)}
          unknowable={machine.type === 'belt' && name !== 'groove'}
          write={(file, value) => withMachineValue(file, index, name, value, current)}
        />
      ))}
      <p className="note">
        {machine.type === 'belt'
          ? 'Give two forces’ names as its sides to tie them, as in a band brake.'
          : 'An input may use a result, such as the name of a force.'}
      </p>
    </>
  );
}
