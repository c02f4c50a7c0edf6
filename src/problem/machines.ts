import type { Results } from './model';
import type { Kind } from './units';

// What each machine takes and gives. The two routes agree on these names, and on nothing about the values.

export interface Input {
  kind: Kind;
  label: string;
  /** Taken when the input is left out. With neither this nor `optional`, it is required. */
  usual?: number;
  optional?: boolean;
  /** It may be zero. Nothing may be negative. */
  zero?: boolean;
}

interface Output {
  kind: Kind;
  label: string;
  /** The input without which it is not given. */
  needs?: string;
  /** Left out of the short table. */
  minor?: boolean;
}

export interface MachineKind {
  label: string;
  inputs: Record<string, Input>;
  outputs: Record<string, Output>;
}

const mu: Input = { kind: 'number', label: 'Friction μ', zero: true };
const load: Input = { kind: 'force', label: 'Load', zero: true };
const speed: Input = { kind: 'speed', label: 'Speed', optional: true, zero: true };

export const MACHINES = {
  screw: {
    label: 'Screw',
    inputs: {
      load,
      meanDiameter: { kind: 'length', label: 'Mean diameter' },
      lead: { kind: 'length', label: 'Lead' },
      mu,
      threadAngle: { kind: 'angle', label: 'Thread angle', usual: 0, zero: true },
      starts: { kind: 'number', label: 'Starts', usual: 1 },
      collarMu: { kind: 'number', label: 'Collar μ', usual: 0, zero: true },
      collarDiameter: { kind: 'length', label: 'Collar diameter', usual: 0, zero: true },
      lever: { kind: 'length', label: 'Lever', optional: true },
    },
    outputs: {
      helix: { kind: 'angle', label: 'helix angle' },
      raise: { kind: 'moment', label: 'raising torque' },
      lower: { kind: 'moment', label: 'lowering torque' },
      efficiency: { kind: 'number', label: 'efficiency' },
      bestHelix: { kind: 'angle', label: 'best helix', minor: true },
      bestEfficiency: { kind: 'number', label: 'best efficiency', minor: true },
      raiseEffort: { kind: 'force', label: 'raising effort', needs: 'lever' },
      lowerEffort: { kind: 'force', label: 'lowering effort', needs: 'lever' },
      advantage: { kind: 'number', label: 'advantage', needs: 'lever' },
      velocityRatio: { kind: 'number', label: 'velocity ratio', needs: 'lever' },
    },
  },
  belt: {
    label: 'Belt',
    inputs: {
      tight: { kind: 'force', label: 'Tight side' },
      slack: { kind: 'force', label: 'Slack side' },
      mu,
      wrap: { kind: 'angle', label: 'Wrap', zero: true },
      groove: { kind: 'angle', label: 'Groove angle', usual: 180 },
    },
    outputs: {
      tight: { kind: 'force', label: 'tight side' },
      slack: { kind: 'force', label: 'slack side' },
      mu: { kind: 'number', label: 'μ' },
      wrap: { kind: 'angle', label: 'wrap' },
    },
  },
  pivot: {
    label: 'Pivot',
    inputs: {
      load,
      outerRadius: { kind: 'length', label: 'Outer radius' },
      innerRadius: { kind: 'length', label: 'Inner radius', usual: 0, zero: true },
      coneAngle: { kind: 'angle', label: 'Cone angle', usual: 180 },
      mu,
      speed,
    },
    outputs: {
      radius: { kind: 'length', label: 'friction radius' },
      torque: { kind: 'moment', label: 'torque' },
      power: { kind: 'power', label: 'power lost', needs: 'speed' },
    },
  },
  gears: {
    label: 'Gear drive',
    inputs: {
      outputTorque: { kind: 'moment', label: 'Output torque', zero: true },
      count: { kind: 'number', label: 'Gears driven', usual: 1 },
      ratio: { kind: 'number', label: 'Ratio' },
      efficiency: { kind: 'number', label: 'Efficiency', usual: 1 },
      speed,
    },
    outputs: {
      inputTorque: { kind: 'moment', label: 'input torque' },
      outputSpeed: { kind: 'speed', label: 'output speed', needs: 'speed' },
      power: { kind: 'power', label: 'input power', needs: 'speed' },
    },
  },
  bolt: {
    label: 'Bolted joint',
    inputs: {
      preload: { kind: 'force', label: 'Preload', zero: true },
      load,
      boltStiffness: { kind: 'force per length', label: 'Bolt stiffness' },
      memberStiffness: { kind: 'force per length', label: 'Member stiffness' },
    },
    outputs: {
      constant: { kind: 'number', label: 'constant C' },
      boltForce: { kind: 'force', label: 'bolt force' },
      memberForce: { kind: 'force', label: 'member force' },
      separationLoad: { kind: 'force', label: 'opening load' },
      leastPreload: { kind: 'force', label: 'least preload' },
    },
  },
} satisfies Record<string, MachineKind>;

export type MachineType = keyof typeof MACHINES;
export const MACHINE_TYPES = Object.keys(MACHINES) as MachineType[];
export const kindOfMachine = (type: MachineType): MachineKind => MACHINES[type];

/** In the file's units. An input that is unknown, or optional and left out, is NaN. */
export type Inputs<Type extends MachineType = MachineType> = Record<
  Type extends MachineType ? keyof (typeof MACHINES)[Type]['inputs'] : never,
  number
>;

export interface Machine {
  id: string;
  type: MachineType;
  theory: 'pressure' | 'wear';
  /** The inputs that the file gives. */
  given: string[];
  unknown?: string;
  /** The two forces whose magnitudes a belt ties. */
  ties?: { tight: string; slack: string };
  /** The force that is a screw's load, so that the screw can be drawn along it. */
  carries?: string;
  /** Inputs may use earlier results, so each route asks with its own. Throws a ProblemError if they are impossible. */
  inputsFrom: (results: Results) => Inputs;
}

/** Why a set of inputs cannot be, and which one is at fault. NaN passes, as a value not yet known. */
export function impossibility(
  type: MachineType,
  values: Readonly<Record<string, number>>,
): [string, string] | undefined {
  const at = (name: string): number => values[name] ?? Number.NaN;
  for (const [name, { zero, kind }] of Object.entries(kindOfMachine(type).inputs)) {
    if (at(name) < 0)
      return [
        name,
        /mu$/i.test(name) && kind === 'number'
          ? 'a coefficient of friction cannot be negative.'
          : 'cannot be negative.',
      ];
    if (at(name) === 0 && !zero) return [name, 'must be more than zero.'];
  }
  const gripping = (at('mu') / Math.sin((at('groove') * Math.PI) / 360)) * at('wrap');
  const faults: [boolean, string, string][] = [
    [
      at('threadAngle') >= 180,
      'threadAngle',
      'must be less than 180°. A square thread has 0°, an Acme 29° and a V 60°.',
    ],
    [at('starts') % 1 > 0, 'starts', 'must be a whole number.'],
    [at('count') % 1 > 0, 'count', 'must be a whole number.'],
    [at('innerRadius') >= at('outerRadius'), 'innerRadius', 'must be less than the outer radius.'],
    [at('coneAngle') > 180, 'coneAngle', 'cannot be more than 180°, which is flat.'],
    [at('groove') > 180, 'groove', 'cannot be more than 180°, which is a flat belt.'],
    [at('efficiency') > 1, 'efficiency', 'cannot be more than 1. Write 95 % as 0.95.'],
    [at('slack') > at('tight'), 'slack', 'cannot be more than the tight side. Swap the two.'],
    [at('wrap') > 36_000, 'wrap', 'cannot be more than 100 turns.'],
    [gripping > 7500, 'wrap', 'with this friction the two sides would differ by more than 50 powers of ten.'],
  ];
  const [, name, cause] = faults.find(([broken]) => broken) ?? [];
  return name && cause ? [name, cause] : undefined;
}
