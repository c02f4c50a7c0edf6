import {
  type Input,
  LOAD_INPUT,
  type Machine,
  type MachineSchema,
  MU_INPUT,
  SPEED_INPUT,
} from '../../problem/machines';

const inputs = {
  load: LOAD_INPUT,
  outerRadius: { kind: 'length', label: 'Outer radius' },
  innerRadius: { kind: 'length', label: 'Inner radius', usual: 0, zero: true },
  coneAngle: { kind: 'angle', label: 'Cone angle', usual: 180, range: { min: 20, max: 180, step: 1 } },
  mu: { ...MU_INPUT, surface: 'between the seat and' },
  speed: SPEED_INPUT,
} satisfies Record<string, Input>;

export type PivotInputs = Record<keyof typeof inputs, number>;

export const pivotSchema: MachineSchema<PivotInputs> = {
  label: 'Pivot',
  inputs,
  outputs: {
    radius: { kind: 'length', label: 'friction radius' },
    torque: { kind: 'moment', label: 'torque' },
    power: { kind: 'power', label: 'power lost', needs: 'speed' },
  },
  choices: { theory: ['pressure', 'wear'] },
  faults: ({ innerRadius, outerRadius, coneAngle }) => [
    [innerRadius >= outerRadius, 'innerRadius', 'must be less than the outer radius.'],
    [coneAngle > 180, 'coneAngle', 'cannot be more than 180°, which is flat.'],
  ],
  vary: ({ mu, outerRadius, innerRadius }, { friction = 1, radii = 1 }) => ({
    mu: friction * mu,
    outerRadius: radii * outerRadius,
    innerRadius: radii * innerRadius,
  }),
};

export const theoryOf = ({ written }: Machine): 'pressure' | 'wear' =>
  written.theory === 'wear' ? 'wear' : 'pressure';
