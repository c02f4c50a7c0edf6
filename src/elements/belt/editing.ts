import type { MachineEditing } from '../../sketch/element';

export const beltEditing: MachineEditing = {
  starter: ({ force }) => ({ tight: force(1000), slack: '?', mu: 0.3, wrap: 180 }),
  note: 'Give two forces’ names as its sides to tie them, as in a band brake.',
  refinable: true,
};
