import * as z from 'zod';
import { kindOfMachine, type MACHINES, type MachineType } from './machines';
import { FORCE_UNITS, LENGTH_UNITS, type Units } from './units';

// Otherwise zod compiles its validators with `new Function`.
z.config({ jitless: true });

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
const id = z.string().min(1, 'must not be empty.');
const pair = z.tuple([value, value], { error: 'must be [x, y].' });
const place = z.union([z.string(), pair], { error: "must be a point's name or [x, y]." });
const range = z.strictObject({ value, min: value.optional(), max: value.optional(), step: value.optional() });
const acting = { id, on: id, by: id.optional() };

const forceSchemas = {
  force: z.strictObject({
    ...acting,
    type: z.literal('force'),
    magnitude: value,
    angle: value,
    at: place.optional(),
    cable: z.boolean().optional(),
  }),
  contact: z.strictObject({
    ...acting,
    type: z.literal('contact'),
    normal: value,
    mu: value.optional(),
    slip: value.optional(),
    at: place.optional(),
    twoSided: z.boolean().optional(),
    ground: id.optional(),
  }),
  pin: z.strictObject({
    ...acting,
    type: z.literal('pin'),
    at: place.optional(),
    radius: value.optional(),
    mu: value.optional(),
    turn: z.string({ error: 'must be "cw" or "ccw".' }).optional(),
    smallAngle: z.boolean().optional(),
  }),
  couple: z.strictObject({ ...acting, type: z.literal('couple'), moment: value, at: place.optional() }),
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
  z.ZodOptional<typeof value>
>;

function machineSchema<Type extends MachineType>(type: Type) {
  const inputs = Object.entries(kindOfMachine(type).inputs).map(([name, input]) => [
    name,
    input.optional || 'usual' in input ? value.optional() : value,
  ]);
  return z.strictObject({ id, type: z.literal(type), ...(Object.fromEntries(inputs) as InputShape<Type>) });
}

const machineSchemas = {
  screw: machineSchema('screw'),
  belt: machineSchema('belt'),
  pivot: machineSchema('pivot').extend({ theory: z.enum(['pressure', 'wear']) }),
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
  rigid: z.boolean().optional(),
  at: place.optional(),
  shape: z.enum(SHAPES).optional(),
  outline: z.array(place).min(2, 'needs at least two places.').optional(),
  through: place.optional(),
  thrust: value.optional(),
  resultant: z.boolean().optional(),
  radius: value.optional(),
});

const units = z.strictObject({
  force: z.enum(Object.keys(FORCE_UNITS) as Units['force'][]).optional(),
  length: z.enum(Object.keys(LENGTH_UNITS) as Units['length'][]).optional(),
});

const view = z.strictObject({
  apart: z.boolean().optional(),
  bothLimits: z.boolean().optional(),
  withoutFriction: z.boolean().optional(),
  size: value.optional(),
});
const ground = z.strictObject({ id, from: place, to: place, mu: value.optional() });

export const MAX_PICTURE_LETTERS = 4_000_000;
const pixel = z.tuple([z.number(), z.number()]);

const picture = z.strictObject({
  // Only data is allowed, so that opening a file can never fetch anything.
  image: z
    .string()
    .max(MAX_PICTURE_LETTERS, 'is larger than 3 MB.')
    .regex(
      /^data:image\/(png|jpeg|webp);base64,[A-Za-z0-9+/=]*$/,
      'must be a PNG, JPEG or WebP picture, as a data: address.',
    ),
  width: z.number().positive(),
  height: z.number().positive(),
  turn: z.number().optional(),
  fade: z.number().min(0).max(1).optional(),
  arrows: z
    .array(z.strictObject({ force: id, from: pixel, to: pixel }))
    .max(200, 'may hold at most 200 arrows.')
    .optional(),
});

export const fileSchema = z.strictObject({
  $schema: z.string().optional(),
  varignon: z.literal(FORMAT_VERSION),
  title: z.string().optional(),
  description: z.string().optional(),
  units: units.optional(),
  gravity: value.optional(),
  params: z
    .record(z.string(), z.union([z.number(), z.string(), range], { error: 'must be a value or { value, min, max }.' }))
    .optional(),
  points: z.record(z.string(), pair).optional(),
  bodies: z.array(body).default([]),
  ground: z.array(ground).optional(),
  forces: z
    .array(
      z.discriminatedUnion('type', [
        forceSchemas.force,
        forceSchemas.contact,
        forceSchemas.pin,
        forceSchemas.couple,
        forceSchemas.bar,
        forceSchemas.spread,
      ]),
    )
    .default([]),
  machines: z
    .array(
      z.discriminatedUnion('type', [
        machineSchemas.screw,
        machineSchemas.belt,
        machineSchemas.pivot,
        machineSchemas.gears,
        machineSchemas.bolt,
      ]),
    )
    .optional(),
  derived: z.record(z.string(), value).optional(),
  find: find.optional(),
  printed: z.record(z.string(), z.string({ error: 'must be in quotes, so that its digits survive.' })).optional(),
  view: view.optional(),
  pictures: z.strictObject({ space: picture.optional(), force: picture.optional() }).optional(),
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
