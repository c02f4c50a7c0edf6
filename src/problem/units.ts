import { formatQuantity } from '../text';

export const FORCE_UNITS = { N: 1, kN: 1e3, MN: 1e6, lb: 4.4482216152605, kip: 4448.2216152605 } as const;
export const LENGTH_UNITS = { m: 1, cm: 0.01, mm: 0.001, in: 0.0254, ft: 0.3048 } as const;
export const STANDARD_GRAVITY = 9.81;

export interface Units {
  force: keyof typeof FORCE_UNITS;
  length: keyof typeof LENGTH_UNITS;
}

/** Powers of force, length, angle, speed and power. */
export type Dimension = readonly number[];

export const DIMENSIONS = {
  number: [0, 0, 0, 0, 0],
  force: [1, 0, 0, 0, 0],
  length: [0, 1, 0, 0, 0],
  angle: [0, 0, 1, 0, 0],
  moment: [1, 1, 0, 0, 0],
  'force per length': [1, -1, 0, 0, 0],
  speed: [0, 0, 0, 1, 0],
  power: [0, 0, 0, 0, 1],
} as const satisfies Record<string, Dimension>;

export type Kind = keyof typeof DIMENSIONS;

/** A value in the file's units. */
export interface Quantity {
  value: number;
  dimension: Dimension;
  /** It has a param without a unit as a factor, which may stand for a force or a length. */
  open?: boolean;
}

export const sameDimension = (a: Dimension, b: Dimension): boolean => a.every((power, i) => power === b[i]);

export function kindOf(dimension: Dimension): Kind | undefined {
  return (Object.keys(DIMENSIONS) as Kind[]).find((kind) => sameDimension(DIMENSIONS[kind], dimension));
}

export function describeKind(kind: Kind | undefined): string {
  if (kind === undefined) return 'a mixture of units';
  if (kind === 'number') return 'a plain number';
  return kind === 'angle' ? 'an angle' : `a ${kind}`;
}

export function unitLabel(kind: Kind, { force, length }: Units): string {
  const labels: Record<Kind, string> = {
    number: '',
    force,
    length,
    angle: '°',
    moment: `${force}·${length}`,
    'force per length': `${force}/${length}`,
    speed: 'rpm',
    power: 'W',
  };
  return labels[kind];
}

export type UnitTable = ReadonlyMap<string, Quantity>;

const tables = new Map<string, UnitTable>();

/** Every spelling of every unit, with its size in the file's units. A mass stands for its weight. */
export function unitTable(units: Units, gravity: number): UnitTable {
  const key = `${units.force} ${units.length} ${gravity}`;
  const known = tables.get(key);
  if (known) return known;

  const { lb, kip } = FORCE_UNITS;
  const forces = { ...FORCE_UNITS, lbs: lb, lbf: lb, kips: kip, kg: gravity, t: 1000 * gravity };
  const table = new Map<string, Quantity>();
  const define = (kind: Kind, sizes: Record<string, number>, fileUnit = 1): void => {
    for (const [name, size] of Object.entries(sizes)) {
      table.set(name, { value: size / fileUnit, dimension: DIMENSIONS[kind] });
    }
  };
  const [forceUnit, lengthUnit] = [FORCE_UNITS[units.force], LENGTH_UNITS[units.length]];
  define('force', forces, forceUnit);
  define('length', LENGTH_UNITS, lengthUnit);
  define('angle', { deg: 1, '°': 1, rad: 180 / Math.PI, rev: 360 });
  define('number', { '%': 0.01 });
  define('speed', { rpm: 1, 'rev/min': 1, 'rev/s': 60, 'rad/s': 30 / Math.PI });
  define('power', { W: 1, kW: 1000, hp: 745.69987 });
  for (const [force, newtons] of Object.entries(forces)) {
    for (const [length, metres] of Object.entries(LENGTH_UNITS)) {
      const size = newtons * metres;
      const spellings = [`${force}·${length}`, `${length}·${force}`, force + length, length + force];
      define('moment', Object.fromEntries(spellings.map((name) => [name, size])), forceUnit * lengthUnit);
      define('force per length', { [`${force}/${length}`]: newtons / metres }, forceUnit / lengthUnit);
    }
  }
  tables.set(key, table);
  return table;
}

const UNIT_WORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    N: 'newton newtons',
    kN: 'kilonewton kilonewtons',
    lb: 'pound pounds',
    kg: 'kgf kgs kilogram kilograms',
    t: 'tonne tonnes',
    m: 'metre metres meter meters',
    mm: 'millimetre millimetres millimeter millimeters',
    in: 'inch inches',
    ft: 'foot feet',
    deg: 'º ˚ degree degrees',
    rad: 'radian radians',
    rev: 'turn turns',
  }).flatMap(([unit, words]) => words.split(' ').map((word) => [word, unit] as const)),
);

/** The unit that a word means, in whatever letter case, if it can mean only one. */
export function unitSpelled(word: string, units: ReadonlyMap<string, unknown>): string | undefined {
  const [only, other] = [...units.keys()].filter((name) => name.toLowerCase() === word.toLowerCase());
  return UNIT_WORDS.get(word.toLowerCase()) ?? (other ? undefined : only);
}

/** A value for reading. Large moments in N·mm are shown in N·m, as books do. */
export function showAmount(value: number, kind: Kind, units: Units, digits = 4): string {
  const inMetres = kind === 'moment' && units.force === 'N' && units.length === 'mm' && Math.abs(value) >= 1000;
  return inMetres ? formatQuantity(value / 1000, 'N·m', digits) : formatQuantity(value, unitLabel(kind, units), digits);
}
