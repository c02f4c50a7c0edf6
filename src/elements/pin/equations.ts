import { breach, FRICTION_DRIVES } from '../../algebra/breaches';
import type { ForceEquations, Solved } from '../../algebra/element';
import { combine, type Form, times, ZERO } from '../../algebra/form';
import type { Notation, Term, Turning } from '../../algebra/terms';
import { tex, texAmount, texAngle } from '../../algebra/tex';
import { atan } from '../../algebra/trig';
import type { Unknowns, Wrench } from '../../algebra/unknowns';
import type { Results } from '../../problem/model';
import { say } from '../../text';
import type { Pin, PinFriction } from './schema';

/** Friction moment ÷ reaction. */
function frictionArm({ radius, smallAngle }: PinFriction, mu: number): number {
  return smallAngle ? mu * radius : (mu * radius) / Math.sqrt(1 + mu * mu);
}

const TURNS = breach(
  'turns',
  3,
  (who) => say`${who} would have to pass outside its friction circle, so the pin turns.`,
);

/** A pin that is not said to turn takes any moment up to that of its friction circle. */
function heldMoment(id: string, { x, y }: Wrench, unknowns: Unknowns): Form {
  const [size, share] = [unknowns.ceilingOf(id, [x, y]), unknowns.variable(id)];
  for (const sense of [1, -1])
    unknowns.bounds.push({ id, breach: TURNS, form: combine([1, size], [sense, share]), limit: { sense } });
  return share;
}

function wrench(pin: Pin, unknowns: Unknowns): Wrench {
  if (pin.reached?.idle) return { x: ZERO, y: ZERO, moment: ZERO };
  const [{ id, on, by, friction }, free] = [pin, unknowns.free(pin)];
  if (!friction?.mu) return free;
  const { mu, sense } = friction;
  if (mu === '?') {
    const size = unknowns.variable(id);
    if (sense) unknowns.bounds.push({ id, breach: FRICTION_DRIVES, form: size });
    return { ...free, moment: times(-sense || 1, size) };
  }
  if (!unknowns.problem.bodies.some((body) => body.rigid && (body.id === on || body.id === by))) return free;
  const size = sense ? times(-sense, unknowns.lengthOf(id, [free.x, free.y])) : heldMoment(id, free, unknowns);
  return { ...free, moment: times(frictionArm(friction, mu) / unknowns.unitLength, size) };
}

function results({ friction }: Pin, solved: Solved): Results | undefined {
  if (!friction) return {};
  const reaction = Math.hypot(solved.x, solved.y);
  const { mu, radius, smallAngle } = friction;
  if (mu !== '?') {
    const circle = frictionArm(friction, mu);
    return { circle, moment: friction.sense ? circle * reaction : Math.abs(solved.moment), mu };
  }
  const moment = Math.abs(solved.moment);
  const circle = moment === 0 ? 0 : moment / reaction;
  if (!Number.isFinite(circle) || (!smallAngle && circle >= radius)) return undefined;
  return { circle, moment, mu: smallAngle ? circle / radius : circle / Math.sqrt(radius ** 2 - circle ** 2) };
}

function turning(pin: Pin, notation: Notation): Omit<Turning, 'force'> | undefined {
  const { friction } = pin;
  if (!friction?.mu || pin.reached?.idle) return undefined;
  if (!friction.sense)
    return {
      symbol: notation.companion('M', pin),
      sign: 1,
      value: notation.result(pin, 'moment'),
      sought: true,
      unsigned: true,
    };
  const common = { sign: -friction.sense, value: notation.result(pin, 'moment') };
  if (friction.mu === '?') return { ...common, symbol: notation.companion('M', pin), sought: true };
  const symbol = tex`${notation.companion('rho', pin)}\,${notation.symbol(pin)}`;
  return { ...common, symbol, sought: false, arm: frictionArm(friction, friction.mu) };
}

function definitions(pin: Pin, notation: Notation): string[] {
  const { friction } = pin;
  if (!friction?.mu || friction.mu === '?') return [];
  const { mu, radius, smallAngle } = friction;
  const formula = smallAngle
    ? tex`μ r = ${mu} \times ${radius}`
    : tex`r \sin\varphi = ${radius} \sin ${texAngle(atan(mu))}`;
  return [
    `${notation.companion('rho', pin)} = ${formula} = ${texAmount(frictionArm(friction, mu), notation.problem.units.length)}`,
  ];
}

function sequels(pin: Pin, notation: Notation, parts: Term[]): string[] {
  const lines = notation.fromParts(pin, parts);
  if (pin.friction?.mu !== '?') return lines;
  const [rho, mu] = [notation.companion('rho', pin), notation.result(pin, 'mu')];
  return [
    ...lines,
    `${rho} = ${notation.companion('M', pin)} / ${notation.symbol(pin)} = ${texAmount(notation.result(pin, 'circle'), notation.problem.units.length)}`,
    pin.friction.smallAngle ? tex`μ = ${rho} / r = ${mu}` : tex`μ = \tan\arcsin(${rho} / r) = ${mu}`,
  ];
}

function checks(pin: Pin, notation: Notation): string[] {
  const { friction } = pin;
  if (!friction?.mu || friction.mu === '?' || friction.sense || pin.reached?.idle) return [];
  const [used, most] = [notation.result(pin, 'moment'), frictionArm(friction, friction.mu) * notation.result(pin)].map(
    (each) => texAmount(each, notation.momentUnit),
  );
  return [
    `${notation.companion('M', pin)} = ${used} \\le ${notation.companion('rho', pin)}\\,${notation.symbol(pin)} = ${most}`,
  ];
}

export const pinEquations: ForceEquations<Pin> = {
  wrench,
  results,
  terms: (pin, notation) => (pin.reached?.idle ? [] : notation.components(pin)),
  turning,
  definitions,
  sequels,
  checks,
};
