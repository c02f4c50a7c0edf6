import * as z from 'zod/mini';
import { type Force, vectorResults } from '../../problem/force';
import { coefficient, type ForceReader, type ForceSchema, MU_KEY, ownName } from '../../problem/force-schema';
import { actingKeys, type FileValue, idKey, placeKey, valueKey } from '../../problem/schema';
import type { Values } from '../../problem/values';
import { variedAngle, variedMu } from '../../problem/variants';
import { forceName, formatAngle, say, suggestion } from '../../text';

const keys = z.strictObject({
  ...actingKeys,
  type: z.literal('contact'),
  normal: valueKey,
  mu: z.optional(valueKey),
  slip: z.optional(valueKey),
  at: z.optional(placeKey),
  twoSided: z.optional(z.boolean()),
  ground: z.optional(idKey),
});

export type Written = z.infer<typeof keys>;

interface Surface {
  normal: number;
  mu: number | '?';
  slip?: number;
  twoSided: boolean;
}

export type Contact = Force & Surface;
export const isContact = (force: Force): force is Contact => force.type === 'contact';

/** Degrees by which a slip may miss its surface, to allow for angles that were rounded. */
const SLIP_TOLERANCE = 0.5;

const senseOf = (normal: number, slip: number): number => (Math.sin(((slip - normal) * Math.PI) / 180) > 0 ? 1 : -1);
const offSurface = (normal: number, slip: number): number => Math.abs((Math.abs(slip - normal) % 180) - 90);

export function contactOf(stated: Contact): Contact {
  const { normal, mu, slip } = stated;
  const leans = mu === '?' || (mu > 0 && slip === undefined);
  const asked = leans && mu !== '?';
  return {
    ...stated,
    role: 'support',
    unknowns: leans ? 2 : 1,
    friction: { mu, sense: slip === undefined ? 0 : senseOf(normal, slip) },
    results: {
      ...vectorResults(true),
      N: { kind: 'force', word: 'normal', asked },
      F: { kind: 'force', word: 'friction', asked },
      mu: { kind: 'number', asked: leans },
    },
    vary: (change) =>
      contactOf({
        ...stated,
        normal: variedAngle(normal, change),
        mu: variedMu(mu, change),
        slip: slip === undefined || change.resting ? undefined : slip + (change.reverse ? 180 : 0),
      }),
  };
}

function resolve({ mu: writtenMu, ground, twoSided = false, ...written }: Written, read: ForceReader): Contact {
  const [placed, normal] = [read.placed(), read.number('angle', 'normal')];
  const mu = coefficient(read.values, writtenMu, read.path);
  const grounds = (read.values.file.ground ?? []).map(({ id }) => id);
  if (ground !== undefined && !grounds.includes(ground))
    read.fail(`there is no ground called "${ground}".${suggestion(ground, grounds)}`, 'ground');
  const slip = written.slip === undefined ? undefined : read.number('angle', 'slip');
  if (slip !== undefined && offSurface(normal, slip) > SLIP_TOLERANCE) {
    const [one, other] = [90, 270].map((turn) => formatAngle((((normal + turn) % 360) + 360) % 360));
    const cause = `${formatAngle(slip)} is not along the surface. With the normal at ${formatAngle(normal)} it is ${one} or ${other}.`;
    read.fail(cause, 'slip');
  }
  return contactOf({ ...placed, normal, mu, slip, twoSided, ground });
}

/** The slip has to stay along the surface, so it turns with the normal. */
function mend(written: Written, old: Written, now: Values, was: Values): Written {
  const { normal, slip } = written;
  if (slip === undefined || slip !== old.slip) return written;
  const path = ['forces', now.file.forces.indexOf(written)];
  const angles = (values: Values, of: FileValue): [number, number] => [
    values.number([...path, 'normal'], 'angle', of),
    values.number([...path, 'slip'], 'angle', slip),
  ];
  const follows = typeof normal === 'number' || normal === old.normal;
  if (follows && offSurface(...angles(now, normal)) < 1e-9) return written;
  const side = 90 * senseOf(...angles(was, old.normal));
  return {
    ...written,
    slip: typeof normal === 'number' ? (normal + side + 360) % 360 : `${normal} ${side > 0 ? '+' : '-'} 90`,
  };
}

export const contactSchema: ForceSchema<Written, Contact> = {
  keys,
  values: {
    mu: MU_KEY,
    normal: { kind: 'angle', name: (id) => say`Normal at ${forceName(id)}` },
    slip: { kind: 'angle' },
  },
  places: { at: ownName },
  resolve,
  mend,
};
