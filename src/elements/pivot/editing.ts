import type { MachineEditing } from '../../sketch/element';

export const pivotEditing: MachineEditing = {
  starter: ({ force, length }) => ({
    load: force(10000),
    outerRadius: length(50),
    mu: 0.05,
    theory: 'pressure',
    speed: 150,
  }),
  rows: ({ theory }) => [
    {
      row: 'options',
      key: 'theory',
      label: 'Theory',
      chosen: theory,
      options: [
        ['pressure', 'uniform pressure'],
        ['wear', 'uniform wear'],
      ],
    },
  ],
};
