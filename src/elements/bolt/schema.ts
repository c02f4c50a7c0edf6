import { type Input, LOAD_INPUT, type MachineSchema } from '../../problem/machines';

const inputs = {
  preload: { kind: 'force', label: 'Preload', zero: true },
  load: LOAD_INPUT,
  boltStiffness: { kind: 'force per length', label: 'Bolt stiffness' },
  memberStiffness: { kind: 'force per length', label: 'Member stiffness' },
} satisfies Record<string, Input>;

export type BoltInputs = Record<keyof typeof inputs, number>;

export const boltSchema: MachineSchema<BoltInputs> = {
  label: 'Bolted joint',
  inputs,
  outputs: {
    constant: { kind: 'number', label: 'joint constant C' },
    boltForce: { kind: 'force', label: 'bolt force' },
    memberForce: { kind: 'force', label: 'member force' },
    separationLoad: { kind: 'force', label: 'opening load' },
    leastPreload: { kind: 'force', label: 'least preload' },
  },
};
