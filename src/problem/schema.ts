import * as z from 'zod/mini';
import english from 'zod/v4/locales/en.js';
import { kindOfMachine, type MACHINES, type MachineType } from './machines';
import { FORCE_UNITS, LENGTH_UNITS, type Units } from './units';

// Otherwise zod compiles its validators with `new Function`.
z.config({ jitless: true, ...english() });

export const FORMAT_VERSION = 1;
export const SHAPES = [
  'knot',
  'block',
  'wedge',
  'bar',
  'disc',
  'wheel',
  'plate',
  'ladder',
  'arch',
  'drawer',
  'beam',
] as const;

const value = z.union([z.number(), z.string()], { error: 'must be a number, or an expression in quotes.' });
const id = z.string().check(z.minLength(1, 'must not be empty.'));
const pair = z.tuple([value, value], { error: 'must be [x, y].' });
const place = z.union([z.string(), pair], { error: "must be a point's name or [x, y]." });
const range = z.strictObject({ value, min: z.optional(value), max: z.optional(value), step: z.optional(value) });
const acting = { id, on: id, by: z.optional(id) };

const forceSchemas = {
  force: z.strictObject({
    ...acting,
    type: z.literal('force'),
    magnitude: value,
    angle: value,
    at: z.optional(place),
    cable: z.optional(z.boolean()),
  }),
  contact: z.strictObject({
    ...acting,
    type: z.literal('contact'),
    normal: value,
    mu: z.optional(value),
    slip: z.optional(value),
    at: z.optional(place),
    twoSided: z.optional(z.boolean()),
    ground: z.optional(id),
  }),
  pin: z.strictObject({
    ...acting,
    type: z.literal('pin'),
    at: z.optional(place),
    radius: z.optional(value),
    mu: z.optional(value),
    turn: z.optional(z.string({ error: 'must be "cw" or "ccw".' })),
    smallAngle: z.optional(z.boolean()),
  }),
  couple: z.strictObject({ ...acting, type: z.literal('couple'), moment: value, at: z.optional(place) }),
  bar: z.strictObject({ ...acting, type: z.literal('bar'), by: id }),
  spread: z.strictObject({
    ...acting,
    type: z.literal('spread'),
    from: place,
    to: place,
    intensity: z.tuple([value, value], { error: 'must be [at the start, at the end].' }),
    angle: value,
  }),
};

type InputShape<Type extends MachineType> = Record<
  keyof (typeof MACHINES)[Type]['inputs'],
  z.ZodMiniOptional<typeof value>
>;

function machineSchema<Type extends MachineType>(type: Type) {
  const inputs = Object.entries(kindOfMachine(type).inputs).map(([name, input]) => [
    name,
    input.optional || 'usual' in input ? z.optional(value) : value,
  ]);
  return z.strictObject({ id, type: z.literal(type), ...(Object.fromEntries(inputs) as InputShape<Type>) });
}

const machineSchemas = {
  screw: machineSchema('screw'),
  belt: machineSchema('belt'),
  pivot: z.extend(machineSchema('pivot'), { theory: z.enum(['pressure', 'wear']) }),
  gears: machineSchema('gears'),
  bolt: machineSchema('bolt'),
};

const find = z.strictObject({
  param: id,
  between: z.tuple([value, value], { error: 'must be [from, to].' }),
  where: id,
  equals: value,
});

const body = z.strictObject({
  id,
  rigid: z.optional(z.boolean()),
  at: z.optional(place),
  shape: z.optional(z.enum(SHAPES)),
  outline: z.optional(z.array(place).check(z.minLength(2, 'needs at least two places.'))),
  through: z.optional(place),
  thrust: z.optional(value),
  resultant: z.optional(z.boolean()),
  radius: z.optional(value),
});

const units = z.strictObject({
  force: z.optional(z.enum(Object.keys(FORCE_UNITS) as Units['force'][])),
  length: z.optional(z.enum(Object.keys(LENGTH_UNITS) as Units['length'][])),
});

const view = z.strictObject({
  apart: z.optional(z.boolean()),
  bothLimits: z.optional(z.boolean()),
  withoutFriction: z.optional(z.boolean()),
  size: z.optional(value),
});
const ground = z.strictObject({ id, from: place, to: place, mu: z.optional(value) });

const MAX_PICTURE_LETTERS = 4_000_000;
const pixel = z.tuple([z.number(), z.number()]);

const picture = z.strictObject({
  // Only data is allowed, so that opening a file can never fetch anything.
  image: z
    .string()
    .check(z.maxLength(MAX_PICTURE_LETTERS, 'is larger than 3 MB.'))
    .check(
      z.regex(
        /^data:image\/(png|jpeg|webp);base64,[A-Za-z0-9+/=]*$/,
        'must be a PNG, JPEG or WebP picture, as a data: address.',
      ),
    ),
  width: z.number().check(z.positive()),
  height: z.number().check(z.positive()),
  turn: z.optional(z.number()),
  fade: z.optional(z.number().check(z.gte(0)).check(z.lte(1))),
  arrows: z.optional(
    z
      .array(z.strictObject({ force: id, from: pixel, to: pixel }))
      .check(z.maxLength(200, 'may hold at most 200 arrows.')),
  ),
});

export const fileSchema = z.strictObject({
  $schema: z.optional(z.string()),
  varignon: z.literal(FORMAT_VERSION),
  title: z.optional(z.string()),
  description: z.optional(z.string()),
  units: z.optional(units),
  gravity: z.optional(value),
  params: z.optional(
    z.record(
      z.string(),
      z.union([z.number(), z.string(), range], { error: 'must be a value or { value, min, max }.' }),
    ),
  ),
  points: z.optional(z.record(z.string(), pair)),
  bodies: z._default(z.array(body), []),
  ground: z.optional(z.array(ground)),
  forces: z._default(
    z.array(
      z.discriminatedUnion('type', [
        forceSchemas.force,
        forceSchemas.contact,
        forceSchemas.pin,
        forceSchemas.couple,
        forceSchemas.bar,
        forceSchemas.spread,
      ]),
    ),
    [],
  ),
  machines: z.optional(
    z.array(
      z.discriminatedUnion('type', [
        machineSchemas.screw,
        machineSchemas.belt,
        machineSchemas.pivot,
        machineSchemas.gears,
        machineSchemas.bolt,
      ]),
    ),
  ),
  derived: z.optional(z.record(z.string(), value)),
  find: z.optional(find),
  printed: z.optional(z.record(z.string(), z.string({ error: 'must be in quotes, so that its digits survive.' }))),
  view: z.optional(view),
  pictures: z.optional(z.strictObject({ space: z.optional(picture), force: z.optional(picture) })),
});

export const FORCE_TYPES = Object.keys(forceSchemas);

/** The keys allowed in an object of the file, for suggesting the one that was meant. */
export function allowedKeys(section: unknown, type: unknown): string[] {
  const sections = { bodies: body, ground, units, view, find, params: range, pictures: picture };
  const choices = section === 'forces' ? forceSchemas : section === 'machines' ? machineSchemas : sections;
  const [, schema] = Object.entries(choices).find(([name]) => name === (type ?? section)) ?? [];
  return Object.keys((schema ?? fileSchema).shape);
}

export type ProblemFile = z.infer<typeof fileSchema>;
export type FileBody = ProblemFile['bodies'][number];
export type FileForce = ProblemFile['forces'][number];
export type FileMachine = NonNullable<ProblemFile['machines']>[number];
export type FileValue = z.infer<typeof value>;
export type FilePlace = z.infer<typeof place>;
export type BookPicture = z.infer<typeof picture>;

/** A bar and a spread load have no single place of their own. */
export const writtenPlace = (force: FileForce | undefined): FilePlace | undefined =>
  force && 'at' in force ? force.at : undefined;
