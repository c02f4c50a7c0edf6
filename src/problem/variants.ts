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
export function hasMotion({ forces }: Problem): boolean {
  return forces.some((force) => {
    if (force.type === 'pin') return force.friction !== undefined && force.friction.mu !== 0;
    return force.type === 'contact' && force.slip !== undefined && force.mu !== 0;
  });
}

/** The other limit of equilibrium: every slip and turn flips. */
export function reversed(problem: Problem): Problem {
  return mapForces(problem, (force) => {
    if (force.type === 'contact' && force.slip !== undefined) return { ...force, slip: force.slip + 180 };
    return withPinFriction(force, ({ turn }) => ({ turn: turn === 'cw' ? 'ccw' : 'cw' }));
  });
}

/** Every known coefficient of friction multiplied by `share`. */
export function withFrictionScaled(problem: Problem, share: number): Problem {
  const scaled = (mu: number | '?'): number | '?' => (mu === '?' ? mu : mu * share);
  return mapForces(problem, (force) =>
    force.type === 'contact'
      ? { ...force, mu: scaled(force.mu) }
      : withPinFriction(force, ({ mu }) => ({ mu: scaled(mu) })),
  );
}

/** Every friction circle drawn with radius μr (true) or r·sin φ (false). */
export function withSmallAngle(problem: Problem, smallAngle: boolean): Problem {
  return mapForces(problem, (force) => withPinFriction(force, () => ({ smallAngle })));
}
