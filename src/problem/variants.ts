import type { Machine } from './machines';
import type { Force, PinFriction, Problem } from './model';

const mapForces = (problem: Problem, change: (force: Force) => Force): Problem => ({
  ...problem,
  forces: problem.forces.map(change),
});

function withPinFriction(force: Force, change: (friction: PinFriction) => Partial<PinFriction>): Force {
  if (force.type !== 'pin' || !force.friction) return force;
  return { ...force, friction: { ...force.friction, ...change(force.friction) } };
}

/** Whether friction acts against some stated motion, so that reversing it gives another limit. */
export function hasMotion({ forces, machines }: Problem): boolean {
  return (
    machines.some(({ ties }) => ties) ||
    forces.some((force) => {
      if (force.type === 'pin') return force.friction !== undefined && force.friction.mu !== 0;
      return force.type === 'contact' && force.slip !== undefined && force.mu !== 0;
    })
  );
}

/** The other limit of equilibrium: every slip and turn flips, and a belt that ties two forces swaps its sides. */
export function reversed(problem: Problem): Problem {
  const machines = problem.machines.map((machine) =>
    machine.ties ? { ...machine, ties: { tight: machine.ties.slack, slack: machine.ties.tight } } : machine,
  );
  return mapForces({ ...problem, machines }, (force) => {
    if (force.type === 'contact' && force.slip !== undefined) return { ...force, slip: force.slip + 180 };
    return withPinFriction(force, ({ turn }) => ({ turn: turn === 'cw' ? 'ccw' : 'cw' }));
  });
}

/** Every known coefficient of friction multiplied by `share`. */
export function withFrictionScaled(problem: Problem, share: number): Problem {
  const scaled = (mu: number | '?'): number | '?' => (mu === '?' ? mu : mu * share);
  const machines = problem.machines.map((machine): Machine => {
    const inputs = machine.ties && machine.inputsFrom({});
    return inputs ? { ...machine, inputsFrom: () => ({ ...inputs, mu: inputs.mu * share }) } : machine;
  });
  return mapForces({ ...problem, machines }, (force) =>
    force.type === 'contact'
      ? { ...force, mu: scaled(force.mu) }
      : withPinFriction(force, ({ mu }) => ({ mu: scaled(mu) })),
  );
}

/** Every friction circle drawn with radius μr (true) or r·sin φ (false). */
export function withSmallAngle(problem: Problem, smallAngle: boolean): Problem {
  return mapForces(problem, (force) => withPinFriction(force, () => ({ smallAngle })));
}

/** Only the bodies and what ties their forces, for questions that the rest has no part in. */
export const bodiesOnly = (problem: Problem): Problem => ({
  ...problem,
  machines: problem.machines.filter(({ ties }) => ties),
  derived: [],
});
