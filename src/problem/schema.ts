import * as z from 'zod/mini';
import english from 'zod/v4/locales/en.js';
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

export const valueKey = z.union([z.number(), z.string()], { error: 'must be a number, or an expression in quotes.' });
export const idKey = z.string().check(z.minLength(1, 'must not be empty.'));
const pair = z.tuple([valueKey, valueKey], { error: 'must be [x, y].' });
export const placeKey = z.union([z.string(), pair], { error: "must be a point's name or [x, y]." });
const range = z.strictObject({
  value: valueKey,
  min: z.optional(valueKey),
  max: z.optional(valueKey),
  step: z.optional(valueKey),
});
export const actingKeys = { id: idKey, on: idKey, by: z.optional(idKey) };

const find = z.strictObject({
  param: idKey,
  between: z.tuple([valueKey, valueKey], { error: 'must be [from, to].' }),
  where: idKey,
  equals: valueKey,
});

const body = z.strictObject({
  id: idKey,
  rigid: z.optional(z.boolean()),
  at: z.optional(placeKey),
  shape: z.optional(z.enum(SHAPES)),
  outline: z.optional(z.array(placeKey).check(z.minLength(2, 'needs at least two places.'))),
  through: z.optional(placeKey),
  thrust: z.optional(valueKey),
  resultant: z.optional(z.boolean()),
  order: z.optional(z.array(idKey)),
  radius: z.optional(valueKey),
  mu: z.optional(valueKey),
});

const units = z.strictObject({
  force: z.optional(z.enum(Object.keys(FORCE_UNITS) as Units['force'][])),
  length: z.optional(z.enum(Object.keys(LENGTH_UNITS) as Units['length'][])),
});

const view = z.strictObject({
  apart: z.optional(z.boolean()),
  bothLimits: z.optional(z.boolean()),
  withoutFriction: z.optional(z.boolean()),
  exaggerated: z.optional(z.boolean()),
  givens: z.optional(z.boolean()),
  size: z.optional(valueKey),
});
const ground = z.strictObject({ id: idKey, from: placeKey, to: placeKey, mu: z.optional(valueKey) });

/** An end of a cord or a wrap. They share one set of keys, so that a fault can be named whichever was meant. */
const stop = z.strictObject({
  on: z.optional(idKey),
  at: z.optional(placeKey),
  angle: z.optional(valueKey),
  round: z.optional(placeKey),
  radius: z.optional(valueKey),
  side: z.optional(z.enum(['cw', 'ccw'])),
  turns: z.optional(valueKey),
  groove: z.optional(valueKey),
  mu: z.optional(valueKey),
  slip: z.optional(z.enum(['forward', 'back'])),
});

const cord = z.strictObject({
  id: idKey,
  path: z.array(stop).check(z.minLength(2, 'needs at least two stops.')),
  tension: z.optional(valueKey),
  maxTension: z.optional(valueKey),
  closed: z.optional(z.boolean()),
});

/** A fixed peg that no cord runs round yet. It is only a picture. */
const peg = z.strictObject({
  id: idKey,
  at: placeKey,
  radius: valueKey,
  mu: z.optional(valueKey),
  groove: z.optional(valueKey),
});

const MAX_PICTURE_LETTERS = 4_000_000;
const pixel = z.tuple([z.number(), z.number()]);
const typed = z.optional(z.string());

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
  straightened: z.optional(
    z.strictObject({
      ratio: z.number().check(z.positive()),
      basis: z.enum(['given', 'corners', 'lens', 'guess']),
      doubt: z.number().check(z.gte(0)).check(z.lte(1)),
    }),
  ),
  /** A polygon that is held against its own numbers. Its arrows' names are not the problem's. */
  alone: z.optional(z.boolean()),
  /** Where a backdrop lies among the bodies, in metres. */
  place: z.optional(z.strictObject({ middle: pixel, width: z.number().check(z.positive()) })),
  arrows: z.optional(
    z
      .array(
        z.strictObject({
          force: idKey,
          from: pixel,
          to: pixel,
          size: typed,
          angle: typed,
          against: typed,
          resultant: z.optional(z.boolean()),
        }),
      )
      .check(z.maxLength(200, 'may hold at most 200 arrows.')),
  ),
});

const coordinate = z.number().check(z.refine((value) => Math.abs(value) < 1e30, 'is too far off the page.'));
const spot = z.strictObject({ x: coordinate, y: coordinate });

/** Drawn by hand. A line passes through both points, and a circle about `from` passes through `to`. */
export const strokeKeys = z
  .strictObject({
    kind: z.enum(['arrow', 'line', 'circle', 'point', 'ruled']),
    surface: z.enum(['paper', 'space']),
    from: spot,
    to: spot,
    /** The force that it stands for, and the body whose polygon it belongs to. */
    name: z.optional(z.string()),
    on: z.optional(z.string()),
    measured: z.optional(z.boolean()),
  })
  .check(
    z.refine(
      ({ kind, from, to }) => kind === 'point' || from.x !== to.x || from.y !== to.y,
      '"from" and "to" must be different points.',
    ),
  );

/** The file's keys, given those of its forces and machines. */
export const fileKeys = (force: z.ZodMiniType<FileForce>, machine: z.ZodMiniType<FileMachine>) =>
  z.strictObject({
    $schema: z.optional(z.string()),
    varignon: z.literal(FORMAT_VERSION),
    title: z.optional(z.string()),
    description: z.optional(z.string()),
    units: z.optional(units),
    gravity: z.optional(valueKey),
    params: z.optional(
      z.record(
        z.string(),
        z.union([z.number(), z.string(), range], { error: 'must be a value or { value, min, max }.' }),
      ),
    ),
    points: z.optional(z.record(z.string(), pair)),
    bodies: z._default(z.array(body), []),
    ground: z.optional(z.array(ground)),
    forces: z._default(z.array(force), []),
    cords: z.optional(z.array(cord)),
    pegs: z.optional(z.array(peg)),
    machines: z.optional(z.array(machine)),
    derived: z.optional(z.record(z.string(), valueKey)),
    find: z.optional(find),
    ask: z.optional(idKey),
    moving: z.optional(z.boolean()),
    printed: z.optional(z.record(z.string(), z.string({ error: 'must be in quotes, so that its digits survive.' }))),
    view: z.optional(view),
    pictures: z.optional(
      z.strictObject({ space: z.optional(picture), force: z.optional(picture), backdrop: z.optional(picture) }),
    ),
    strokes: z.optional(z.array(strokeKeys)),
  });

export type ProblemFile = z.infer<ReturnType<typeof fileKeys>>;
export type FileBody = ProblemFile['bodies'][number];
export type FileCord = z.infer<typeof cord>;
export type FilePeg = z.infer<typeof peg>;
export type FileStop = z.infer<typeof stop>;
export type FileValue = z.infer<typeof valueKey>;
export type FilePlace = z.infer<typeof placeKey>;
export type BookPicture = z.infer<typeof picture>;

export const SECTION_KEYS = {
  bodies: body,
  cords: cord,
  path: stop,
  pegs: peg,
  ground,
  units,
  view,
  find,
  params: range,
  pictures: picture,
  strokes: strokeKeys,
};

/** The keys that mean the same in every kind that has them. */
export interface FileForce {
  id: string;
  type: string;
  on: string;
  by?: string;
  at?: FilePlace;
  magnitude?: FileValue;
  ground?: string;
  [key: string]: unknown;
}

export interface FileMachine {
  id: string;
  type: string;
  [key: string]: FileValue | undefined;
}
