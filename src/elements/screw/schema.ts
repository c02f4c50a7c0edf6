import { countInput, type Input, LOAD_INPUT, type MachineSchema, MU_INPUT } from '../../problem/machines';
import { variedSlope } from '../../problem/variants';

const inputs = {
  load: LOAD_INPUT,
  meanDiameter: { kind: 'length', label: 'Mean diameter' },
  lead: { kind: 'length', label: 'Lead' },
  mu: { ...MU_INPUT, surface: 'in the thread of' },
  threadAngle: { kind: 'angle', label: 'Thread angle', usual: 0, zero: true, range: { min: 0, max: 90, step: 1 } },
  starts: countInput('Starts'),
  collarMu: { kind: 'number', label: 'Collar μ', usual: 0, zero: true, surface: 'at the collar of' },
  collarDiameter: { kind: 'length', label: 'Collar diameter', usual: 0, zero: true },
  lever: { kind: 'length', label: 'Lever', optional: true },
} satisfies Record<string, Input>;

export type ScrewInputs = Record<keyof typeof inputs, number>;

export const screwSchema: MachineSchema<ScrewInputs> = {
  label: 'Screw',
  inputs,
  outputs: {
    helix: { kind: 'angle', label: 'helix angle' },
    raise: { kind: 'moment', label: 'raising torque', opposite: 'lower' },
    lower: { kind: 'moment', label: 'lowering torque', releases: true },
    efficiency: { kind: 'number', label: 'efficiency' },
    bestHelix: { kind: 'angle', label: 'best helix angle', minor: true },
    bestEfficiency: { kind: 'number', label: 'best efficiency', minor: true },
    raiseEffort: { kind: 'force', label: 'raising effort', opposite: 'lowerEffort', needs: 'lever' },
    lowerEffort: { kind: 'force', label: 'lowering effort', needs: 'lever' },
    advantage: { kind: 'number', label: 'mechanical advantage', needs: 'lever' },
    velocityRatio: { kind: 'number', label: 'velocity ratio', needs: 'lever' },
  },
  carries: 'load',
  keyFault: (given) =>
    given.includes('collarMu') !== given.includes('collarDiameter')
      ? ['a collar needs both "collarMu" and "collarDiameter".']
      : undefined,
  faults: ({ threadAngle }) => [
    [threadAngle >= 180, 'threadAngle', 'must be less than 180°. A square thread has 0°, an Acme 29° and a V 60°.'],
  ],
  vary: ({ mu, collarMu, lead, meanDiameter, collarDiameter }, change) => {
    const [{ friction = 1, radii = 1, rounding }, round] = [change, Math.PI * meanDiameter];
    return {
      mu: friction * variedSlope(mu, change),
      collarMu: friction * collarMu,
      lead: rounding ? round * variedSlope(lead / round, change) : lead,
      meanDiameter: radii * meanDiameter,
      collarDiameter: radii * collarDiameter,
    };
  },
};
