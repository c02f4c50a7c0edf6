import type { FileValue } from '../../problem/schema';
import type { MachineEditing } from '../../sketch/element';

const THREADS: [number | undefined, string][] = [
  [undefined, 'square'],
  [29, 'Acme, 29°'],
  [30, 'trapezoidal, 30°'],
  [60, 'V, 60°'],
];

export const screwEditing: MachineEditing = {
  starter: ({ force, length }) => ({ load: force(5000), meanDiameter: length(30), lead: length(6), mu: 0.15 }),
  rows: ({ threadAngle }) => {
    const chosen = threadAngle || undefined;
    const other: [FileValue | undefined, string][] = THREADS.some(([angle]) => angle === chosen)
      ? []
      : [[chosen, 'other']];
    return [{ row: 'options', key: 'threadAngle', label: 'Thread', chosen, options: [...THREADS, ...other] }];
  },
  // A collar needs both of its values, or neither.
  settle: (screw, key) => {
    if (key !== 'collarMu' && key !== 'collarDiameter') return screw;
    const { collarMu = screw.mu, collarDiameter = screw.meanDiameter, ...plain } = screw;
    return screw[key] === undefined ? plain : { ...plain, collarMu, collarDiameter };
  },
};
