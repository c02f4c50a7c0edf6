import { type Force, hasLine } from '../../problem/force';
import { type Input, type Machine, type MachineSchema, MU_INPUT } from '../../problem/machines';
import type { FileMachine } from '../../problem/schema';
import { isUnknown } from '../../problem/values';

const inputs = {
  tight: { kind: 'force', label: 'Tight side', seekable: true },
  slack: { kind: 'force', label: 'Slack side', seekable: true },
  mu: { ...MU_INPUT, seekable: true, surface: 'between the drum and' },
  wrap: { kind: 'angle', label: 'Wrap', zero: true, seekable: true, range: { min: 0, max: 1080, step: 5 } },
  groove: { kind: 'angle', label: 'Groove angle', usual: 180, range: { min: 20, max: 180, step: 1 } },
} satisfies Record<string, Input>;

export type BeltInputs = Record<keyof typeof inputs, number>;

function ties(written: FileMachine, forces: readonly Force[], fail: (cause: string) => never): Machine['ties'] {
  const [tight, slack] = [written.tight, written.slack].map((name) =>
    forces.find(({ id }) => id === String(name).trim()),
  );
  if (!tight || !slack || [written.mu, written.wrap].some(isUnknown)) return undefined;
  if (tight.cord === slack.cord || ![tight, slack].every(hasLine))
    fail('a belt can tie only two separate forces of known direction.');
  return { tight: tight.id, slack: slack.id };
}

export const beltSchema: MachineSchema<BeltInputs> = {
  label: 'Belt',
  inputs,
  outputs: {
    tight: { kind: 'force', label: 'tight side' },
    slack: { kind: 'force', label: 'slack side' },
    mu: { kind: 'number', label: 'μ' },
    wrap: { kind: 'angle', label: 'wrap' },
  },
  keyFault: (_, [unknown, another]) =>
    another ? [`only one of a belt’s four values can be unknown, and ${unknown} is.`, another] : undefined,
  faults: ({ tight, slack, mu, wrap, groove }) => [
    [groove > 180, 'groove', 'cannot be more than 180°, which is a flat belt.'],
    [slack > tight, 'slack', 'cannot be more than the tight side. Swap the two.'],
    [wrap > 36_000, 'wrap', 'cannot be more than 100 turns.'],
    [
      (mu / Math.sin((groove * Math.PI) / 360)) * wrap > 7500,
      'wrap',
      'with this friction the two sides would differ by more than 50 powers of ten.',
    ],
  ],
  ties,
  vary: ({ mu, wrap }, { friction = 1, wraps = 1 }) => ({ mu: friction * mu, wrap: wraps * wrap }),
};
