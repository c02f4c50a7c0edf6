import type { Force } from '../../problem/force';
import type { ForceReader } from '../../problem/force-schema';
import type { Place } from '../../problem/model';
import { formatAngle, present } from '../../text';
import type { Contact, Written } from './schema';

// A contact whose reaction may act anywhere along a stretch of its surface.

type Face = [Place, Place];

/** Degrees by which a face may miss being square to its normal, to allow for places that were rounded. */
const SQUARE = 0.5;

/** The way along the surface that is 90° counter-clockwise of the normal. */
function tangentOf(normal: number): Place {
  const turn = (normal * Math.PI) / 180;
  const exact = (part: number): number => (Math.abs(part) < 1e-15 ? 0 : part);
  return { x: exact(-Math.sin(turn)), y: exact(Math.cos(turn)) };
}

const middleOf = ([from, to]: Face): Place => ({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 });
const faceAbout = ({ x, y }: Place, half: Place, times: number): Face => [
  { x: x - times * half.x, y: y - times * half.y },
  { x: x + times * half.x, y: y + times * half.y },
];

export function scaledFace(face: Face, factor: number): Face {
  const [from, to] = face;
  return faceAbout(middleOf(face), { x: to.x - from.x, y: to.y - from.y }, factor / 2);
}

/** Half the face's length, negative if its second end is clockwise of the normal. */
export function halfFace([from, to]: Face, normal: number): number {
  const along = tangentOf(normal);
  return ((to.x - from.x) * along.x + (to.y - from.y) * along.y) / 2;
}

/** Whether the place on the face where it acts has yet to be found. */
export const isSeatOpen = ({ face, reached }: Force): boolean => Boolean(face && !reached?.end && !reached?.idle);

export function faceOf(
  written: Written,
  { at, on }: Force,
  normal: number,
  read: ForceReader,
): Partial<Pick<Contact, 'at' | 'face' | 'rolls'>> {
  const key = written.face ? 'face' : 'rolling';
  if (written[key] === undefined) return {};
  if (!read.rigid) read.fail(`only a body that can turn can ${written.face ? 'tip' : 'roll'}: make ${on} rigid.`, key);
  if (written.twoSided) read.fail('a guide bears on two sides. Give each side a contact of its own.', key);
  if (!written.face) {
    const reach = read.number('length', 'rolling');
    if (reach < 0) read.fail('cannot be negative.', 'rolling');
    // The first end is on the left, with the surface below.
    return reach ? { face: faceAbout(present(at, 'at'), tangentOf(normal), -reach), rolls: true } : {};
  }
  if (written.at !== undefined) read.fail('it stands in place of "at". Leave one of them out.', 'face');
  if (written.rolling !== undefined) read.fail('it goes with "at", and not with a face.', 'rolling');
  const endOf = (index: 0 | 1): Place =>
    read.values.place([...read.path, 'face', index], present(written.face?.[index], 'face'));
  const [from, to] = [endOf(0), endOf(1)];
  const [size, half] = [Math.hypot(to.x - from.x, to.y - from.y), halfFace([from, to], normal)];
  if (size === 0) read.fail('its two ends are at the same place. Use "at" for a point.', 'face');
  const skew = (Math.acos(Math.min(1, Math.abs(2 * half) / size)) * 180) / Math.PI;
  if (skew > SQUARE)
    read.fail(
      `it must lie along the surface, square to the normal of ${formatAngle(normal)}, but is ${formatAngle(skew)} off.`,
      'face',
    );
  const middle = middleOf([from, to]);
  return { at: middle, face: faceAbout(middle, tangentOf(normal), half) };
}
