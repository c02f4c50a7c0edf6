import { present } from '../text';
import { ValueError } from './errors';
import {
  DIMENSIONS,
  type Dimension,
  describeKind,
  kindOf,
  type Quantity,
  sameDimension,
  type UnitTable,
} from './units';

const RADIANS = Math.PI / 180;

export const bare = (value: number): Quantity => ({ value, dimension: DIMENSIONS.number });
export const inDegrees = (value: number): Quantity => ({ value, dimension: DIMENSIONS.angle });
export const isBare = (quantity: Quantity): boolean => sameDimension(quantity.dimension, DIMENSIONS.number);

const described = (quantity: Quantity): string => describeKind(kindOf(quantity.dimension));

/** A bare number fits anywhere, in the file's unit. A param times a force or a length may be a moment. */
export function fits(quantity: Quantity, dimension: Dimension): boolean {
  if (isBare(quantity) || sameDimension(quantity.dimension, dimension)) return true;
  const isMoment = (each: Dimension): boolean => sameDimension(each, DIMENSIONS.moment);
  const isFactor = (each: Dimension): boolean => ['force', 'length'].includes(kindOf(each) ?? '');
  return (
    quantity.open === true &&
    ((isFactor(quantity.dimension) && isMoment(dimension)) || (isMoment(quantity.dimension) && isFactor(dimension)))
  );
}

function sharedDimension(terms: Quantity[]): Dimension {
  const [first, ...others] = terms
    .filter((term) => !isBare(term))
    .sort((a, b) => Number(a.open === true) - Number(b.open === true));
  const odd = first && others.find((term) => !fits(term, first.dimension));
  if (first && odd) throw new ValueError(`${described(first)} cannot be combined with ${described(odd)}.`);
  return first?.dimension ?? DIMENSIONS.number;
}

function slope(rise: Quantity, run: Quantity): Quantity {
  if (kindOf(sharedDimension([rise, run])) === 'angle')
    throw new ValueError('a slope is one rise and one run, such as 3:4, and neither is an angle.');
  if (rise.value === 0 && run.value === 0) throw new ValueError('a slope with no rise and no run has no direction.');
  return inDegrees(Math.atan2(rise.value, run.value) / RADIANS);
}

export function operate(sign: string, a: Quantity, b: Quantity): Quantity {
  const combined = (factor: number): Dimension =>
    a.dimension.map((power, i) => power + factor * present(b.dimension[i], 'a power'));
  switch (sign) {
    case '+':
      return { value: a.value + b.value, dimension: sharedDimension([a, b]) };
    case '-':
      return { value: a.value - b.value, dimension: sharedDimension([a, b]) };
    case '*':
      return { value: a.value * b.value, dimension: combined(1), open: a.open || b.open };
    case '/':
      if (b.value === 0) throw new ValueError('this divides by zero.');
      return { value: a.value / b.value, dimension: combined(-1), open: a.open || b.open };
    case ':':
      return slope(a, b);
    default:
      if (!isBare(b)) throw new ValueError(`a power must be a plain number, not ${described(b)}.`);
      return { value: a.value ** b.value, dimension: a.dimension.map((power) => power * b.value) };
  }
}

function degrees(name: string, angle: Quantity): number {
  if (isBare(angle) || kindOf(angle.dimension) === 'angle') return angle.value;
  throw new ValueError(`${name} takes an angle, not ${described(angle)}.`);
}

function ratio(name: string, quantity: Quantity, limit = Number.POSITIVE_INFINITY): number {
  if (!isBare(quantity)) {
    const hint = name === 'exp' && kindOf(quantity.dimension) === 'angle' ? ' Divide the angle by 1 rad.' : '';
    throw new ValueError(`${name} takes a plain number, not ${described(quantity)}.${hint}`);
  }
  if (Math.abs(quantity.value) > limit) throw new ValueError(`${name} takes a number from −1 to 1.`);
  return quantity.value;
}

const sine = (angle: number): number => (angle % 180 === 0 ? 0 : Math.sin(angle * RADIANS));
const cosine = (angle: number): number => (Math.abs(angle % 180) === 90 ? 0 : Math.cos(angle * RADIANS));

/** The two routes differ in their last digits, which must not put them on two sides of a whole number. */
function floor(value: number): number {
  const whole = Math.round(value);
  return Math.abs(value - whole) <= Math.min(1e-6, 1e-9 * Math.max(1, Math.abs(whole))) ? whole : Math.floor(value);
}

function power([torque, speed = bare(0)]: Arguments, units: UnitTable): Quantity {
  if (!fits(torque, DIMENSIONS.moment) || !fits(speed, DIMENSIONS.speed))
    throw new ValueError(`power takes a moment and then a speed, not ${described(torque)} and ${described(speed)}.`);
  const newtonMetres = torque.value / present(units.get('N·m'), 'N·m').value;
  return { value: (newtonMetres * speed.value * Math.PI) / 30, dimension: DIMENSIONS.power };
}

type Arguments = [Quantity, ...Quantity[]];

interface MathFunction {
  /** The fewest and the most values that it takes. */
  arity: [number, number];
  apply: (values: Arguments, units: UnitTable) => Quantity;
}

const unary = (apply: (x: Quantity) => Quantity): MathFunction => ({ arity: [1, 1], apply: ([x]) => apply(x) });

const keepingUnit = (apply: (value: number) => number): MathFunction =>
  unary((x) => ({ ...x, value: apply(x.value) + 0 }));

const ofMany = (fewest: number, apply: (...values: number[]) => number): MathFunction => ({
  arity: [fewest, Number.POSITIVE_INFINITY],
  apply: (terms) => ({ value: apply(...terms.map(({ value }) => value)), dimension: sharedDimension(terms) }),
});

export const FUNCTIONS: ReadonlyMap<string, MathFunction> = new Map(
  Object.entries<MathFunction>({
    sin: unary((x) => bare(sine(degrees('sin', x)))),
    cos: unary((x) => bare(cosine(degrees('cos', x)))),
    tan: unary((x) => {
      const angle = degrees('tan', x);
      if (cosine(angle) === 0) throw new ValueError(`tan has no value at ${angle}°.`);
      return bare(sine(angle) / cosine(angle));
    }),
    asin: unary((x) => bare(Math.asin(ratio('asin', x, 1)) / RADIANS)),
    acos: unary((x) => bare(Math.acos(ratio('acos', x, 1)) / RADIANS)),
    atan: unary((x) => bare(Math.atan(ratio('atan', x)) / RADIANS)),
    abs: keepingUnit(Math.abs),
    floor: keepingUnit(floor),
    ceil: keepingUnit((value) => -floor(-value)),
    round: keepingUnit((value) => Math.sign(value) * floor(Math.abs(value) + 0.5)),
    exp: unary((x) => bare(Math.exp(ratio('exp', x)))),
    ln: unary((x) => {
      if (ratio('ln', x) <= 0) throw new ValueError('ln takes a number that is more than zero.');
      return bare(Math.log(x.value));
    }),
    sign: unary((x) => bare(x.value < 0 ? -1 : 1)),
    sqrt: unary((x) => {
      if (x.value < 0) throw new ValueError('this takes the square root of a negative number.');
      return { value: Math.sqrt(x.value), dimension: x.dimension.map((power) => power / 2) };
    }),
    atan2: {
      arity: [2, 2],
      apply: ([y, x = bare(0)]) => {
        sharedDimension([y, x]);
        return bare(Math.atan2(y.value, x.value) / RADIANS);
      },
    },
    hypot: ofMany(1, Math.hypot),
    min: ofMany(2, Math.min),
    max: ofMany(2, Math.max),
    power: { arity: [2, 2], apply: power },
  }),
);
