import type { MachineEditing } from '../../sketch/element';

export const boltEditing: MachineEditing = {
  starter: ({ imperial, force }) => ({
    preload: force(20000),
    load: force(10000),
    boltStiffness: imperial ? '2000 kip/in' : '400 kN/mm',
    memberStiffness: imperial ? '6000 kip/in' : '1200 kN/mm',
  }),
};
