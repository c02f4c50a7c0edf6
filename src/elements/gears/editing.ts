import type { MachineEditing } from '../../sketch/element';

export const gearsEditing: MachineEditing = {
  starter: ({ imperial }) => ({
    outputTorque: imperial ? '900 lb·in' : '100 N·m',
    ratio: 3,
    efficiency: 0.95,
    speed: 1500,
  }),
};
