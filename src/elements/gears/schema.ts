import { countInput, type Input, type MachineSchema, SPEED_INPUT } from '../../problem/machines';

const inputs = {
  outputTorque: { kind: 'moment', label: 'Output torque', zero: true },
  count: countInput('Gears driven'),
  ratio: { kind: 'number', label: 'Ratio' },
  efficiency: { kind: 'number', label: 'Efficiency', usual: 1 },
  speed: SPEED_INPUT,
} satisfies Record<string, Input>;

export type GearsInputs = Record<keyof typeof inputs, number>;

export const gearsSchema: MachineSchema<GearsInputs> = {
  label: 'Gear drive',
  inputs,
  outputs: {
    inputTorque: { kind: 'moment', label: 'input torque' },
    outputSpeed: { kind: 'speed', label: 'output speed', needs: 'speed' },
    power: { kind: 'power', label: 'input power', needs: 'speed' },
  },
  faults: ({ efficiency }) => [[efficiency > 1, 'efficiency', 'cannot be more than 1. Write 95 % as 0.95.']],
};
