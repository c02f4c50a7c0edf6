import * as z from 'zod/mini';
import { type Force, type Variation, vectorResults } from '../../problem/force';
import {
  coefficient,
  companion,
  type ForceReader,
  type ForceSchema,
  MU_KEY,
  ownName,
} from '../../problem/force-schema';
import { actingKeys, type FileValue, idKey, placeKey, valueKey } from '../../problem/schema';
import { together } from '../../problem/states';
import { soughtParam, type Values } from '../../problem/values';
import { variedAngle, variedMu } from '../../problem/variants';
import { forceName, formatAngle, formatNumber, say, suggestion, symbolName } from '../../text';
import { conductAt } from './conduct';
import { faceOf, isSeatOpen, scaledFace } from './face';

const keys = z.strictObject({
  ...actingKeys,
  type: z.literal('contact'),
  normal: valueKey,
  mu: z.optional(valueKey),
  muK: z.optional(valueKey),
  slip: z.optional(valueKey),
  face: z.optional(z.tuple([placeKey, placeKey], { error: 'must be its two ends: [place, place].' })),
  rolling: z.optional(valueKey),
  at: z.optional(placeKey),
  twoSided: z.optional(z.boolean()),
  ground: z.optional(idKey),
});

export type Written = z.infer<typeof keys>;

interface Surface {
  normal: number;
  mu: number | '?';
  muK?: number;
  slip?: number;
  twoSided: boolean;
  /** Its face stands for rolling resistance. */
  rolls?: boolean;
}

export type Contact = Force & Surface;
export const isContact = (force: Force): force is Contact => force.type === 'contact';

/** Degrees by which a slip may miss its surface, to allow for angles that were rounded. */
const SLIP_TOLERANCE = 0.5;

const senseOf = (normal: number, slip: number): number => (Math.sin(((slip - normal) * Math.PI) / 180) > 0 ? 1 : -1);
const offSurface = (normal: number, slip: number): number => Math.abs((Math.abs(slip - normal) % 180) - 90);

function variedContact(stated: Contact, change: Variation): Contact {
  const { id, normal, mu, slip, face } = stated;
  const [{ grip = 1 }, limits] = [change, change.states?.get(id)];
  const kept = slip === undefined || change.resting ? undefined : slip + (change.reverse ? 180 : 0);
  const coefficient = variedMu(mu, change);
  return contactOf({
    ...stated,
    normal: variedAngle(normal, change),
    mu: kept === undefined && coefficient !== '?' ? grip * coefficient : coefficient,
    slip: kept ?? (limits?.sense ? normal + 90 * limits.sense : undefined),
    face: face && grip !== 1 ? scaledFace(face, grip) : face,
    reached: limits ? together(stated.reached, limits) : stated.reached,
  });
}

export function contactOf(stated: Contact): Contact {
  const { normal, mu, muK, slip, face, reached } = stated;
  const leans = mu === '?' || (mu > 0 && slip === undefined);
  const asked = leans && mu !== '?';
  const contact: Contact = {
    ...stated,
    role: 'support',
    at: face && reached?.end ? face[reached.end < 0 ? 0 : 1] : stated.at,
    unknowns: (leans ? 2 : 1) + Number(isSeatOpen(stated)),
    friction: { mu, sense: slip === undefined ? 0 : senseOf(normal, slip), kinetic: muK },
    results: {
      ...vectorResults(true),
      N: { kind: 'force', asked },
      F: { kind: 'force', asked },
      mu: { kind: 'number', asked: leans, word: asked ? 'needed' : undefined },
      ...(face && { offset: { kind: 'length', asked: true } }),
    },
    conduct: (limits) => conductAt(contact, limits),
    vary: (change) => variedContact(stated, change),
  };
  return contact;
}

function slipOf({ slip }: Written, normal: number, read: ForceReader): number | undefined {
  const angle = slip === undefined ? undefined : read.number('angle', 'slip');
  if (angle === undefined || offSurface(normal, angle) <= SLIP_TOLERANCE) return angle;
  const [one, other] = [90, 270].map((turn) => formatAngle((((normal + turn) % 360) + 360) % 360));
  const cause = `${formatAngle(angle)} is not along the surface. With the normal at ${formatAngle(normal)} it is ${one} or ${other}.`;
  return read.fail(cause, 'slip');
}

function kineticOf(written: Written, mu: number | '?', read: ForceReader): number | undefined {
  if (written.muK === undefined) return undefined;
  const muK = read.number('number', 'muK');
  if (muK < 0) read.fail('a coefficient of friction cannot be negative.', 'muK');
  // A search for mu passes through values that say nothing of the real one.
  const isSought = typeof written.mu === 'string' && written.mu.trim() === soughtParam(read.values.file);
  if (mu !== '?' && muK > mu && !isSought)
    read.fail(`kinetic friction cannot exceed static, and mu is ${formatNumber(mu)}.`, 'muK');
  return muK;
}

function resolve(written: Written, read: ForceReader): Contact {
  const { ground, twoSided = false } = written;
  const [placed, normal] = [read.placed(!written.face), read.number('angle', 'normal')];
  const grips = written.rolling !== undefined && written.mu === undefined;
  const mu = grips ? '?' : coefficient(read.values, written.mu, read.path);
  const grounds = (read.values.file.ground ?? []).map(({ id }) => id);
  if (ground !== undefined && !grounds.includes(ground))
    read.fail(`there is no ground called "${ground}".${suggestion(ground, grounds)}`, 'ground');
  const [slip, muK] = [slipOf(written, normal, read), kineticOf(written, mu, read)];
  const acting = read.values.file.moving && slip !== undefined ? (muK ?? mu) : mu;
  return contactOf({
    ...placed,
    ...faceOf(written, placed, normal, read),
    normal,
    mu: acting,
    muK,
    slip,
    twoSided,
    ground,
  });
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
    muK: { kind: 'number', name: (id) => say`Kinetic ${symbolName('mu')} at ${forceName(id)}` },
    rolling: { kind: 'length', name: companion('b') },
    normal: { kind: 'angle', name: (id) => say`Normal at ${forceName(id)}` },
    slip: { kind: 'angle' },
  },
  places: { at: ownName },
  stretches: ['face'],
  resolve,
  mend,
};
