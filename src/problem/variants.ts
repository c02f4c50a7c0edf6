import { hasLine, rubs, type Variation } from './force';
import type { Machine } from './machines';
import type { Problem } from './model';

const DEGREES = 180 / Math.PI;

export const variedAngle = (angle: number, { rounding }: Variation): number =>
  rounding ? Math.round(angle / rounding) * rounding : angle;

/** The tangent of an angle, once that angle is rounded. */
export const variedSlope = (tangent: number, change: Variation): number =>
  change.rounding ? Math.tan(variedAngle(Math.atan(tangent) * DEGREES, change) / DEGREES) : tangent;

export const variedMu = (mu: number | '?', change: Variation): number | '?' =>
  mu === '?' ? mu : variedSlope(mu, change) * (change.friction ?? 1);

function variedMachine(machine: Machine, change: Variation): Machine {
  const { ties, schema } = machine;
  return {
    ...machine,
    ties: ties && change.reverse ? { tight: ties.slack, slack: ties.tight } : ties,
    inputsFrom: (results) => {
      const inputs = machine.inputsFrom(results);
      return { ...inputs, ...schema.vary?.(inputs, change) };
    },
  };
}

export const varied = (problem: Problem, change: Variation): Problem => ({
  ...problem,
  machines: problem.machines.map((machine) => variedMachine(machine, change)),
  forces: problem.forces.map(
    (force) => force.vary?.(change) ?? (hasLine(force) ? { ...force, angle: variedAngle(force.angle, change) } : force),
  ),
});

/** Whether friction acts against some stated motion, so that reversing it gives another limit. */
export const hasMotion = ({ forces, machines }: Problem): boolean =>
  machines.some(({ ties }) => ties) || forces.some(rubs);

/** The other limit of equilibrium: every slip and turn flips, and a belt that ties two forces swaps its sides. */
export const reversed = (problem: Problem): Problem => varied(problem, { reverse: true });

/** Only the bodies and what ties their forces, for questions that the rest has no part in. */
export const bodiesOnly = (problem: Problem): Problem => ({
  ...problem,
  machines: problem.machines.filter(({ ties }) => ties),
  derived: [],
});

/** The bodies alone, with every known coefficient of friction multiplied by `share`. */
export const withFrictionScaled = (problem: Problem, share: number): Problem =>
  varied(bodiesOnly(problem), { friction: share });

/** The bodies alone, with nothing said to be about to move. */
export const atRest = (problem: Problem): Problem => varied(bodiesOnly(problem), { resting: true });
