import { direction } from '../../../geometry/vec';
import { withForce, withValue } from '../../problem/fields';
import { type Force, hasSurface } from '../../problem/force';
import type { FileValue, ProblemFile } from '../../problem/schema';
import { isUnknown } from '../../problem/values';
import { formatNumber, type Phrase, plainSymbol, say, theBody } from '../../text';
import { sketchOf } from '../sketch';

// The friction of all of a problem's surfaces together.

interface Surface {
  index: number;
  force: Force & { normal: number };
  /** As the file has it. */
  mu: FileValue | undefined;
}

/** The contacts, less the rollers under a beam or a truss. */
function surfacesOf(file: ProblemFile): Surface[] {
  const { forces, studies, bodies } = sketchOf(file).problem;
  const isRoller = ({ on, by, ground }: Force): boolean =>
    by === undefined &&
    ground === undefined &&
    (studies.some(({ body }) => body === on) || bodies.some(({ id, joint }) => id === on && joint));
  return forces.flatMap((force, index) =>
    hasSurface(force) && !isRoller(force)
      ? [{ index, force, mu: file.forces[index]?.mu as FileValue | undefined }]
      : [],
  );
}

/** Those that are smooth only because no μ was given. */
export const unsaidSurfaces = (file: ProblemFile): Surface[] => surfacesOf(file).filter(({ mu }) => mu === undefined);

/** "between the block and the wall". */
export function placeOfSurface({ force: { on, by, normal } }: Surface): Phrase {
  const { x, y } = direction(normal);
  const ground = Math.abs(y) < 0.25 ? 'wall' : Math.abs(x) > 1e-6 ? 'slope' : y > 0 ? 'floor' : 'ceiling';
  return say`between ${theBody(on)} and ${by === undefined ? `the ${ground}` : theBody(by)}`;
}

const withFriction = (file: ProblemFile, surfaces: Surface[], mu: FileValue): ProblemFile =>
  surfaces.reduce(
    (next, { index }) =>
      withForce(next, index, (force) => ({ ...force, mu, muK: force.mu === mu ? force.muK : undefined })),
    file,
  );

export const withSmoothSaid = (file: ProblemFile): ProblemFile => withFriction(file, unsaidSurfaces(file), 0);

/** It goes to the ground and to wedges too, for whatever comes to touch them later. */
export function withFrictionEverywhere(file: ProblemFile, mu: FileValue): ProblemFile {
  const paths = [
    ...(file.ground ?? []).map((_, index) => ['ground', index, 'mu']),
    ...file.bodies.flatMap((body, index) => (body.shape === 'wedge' ? [['bodies', index, 'mu']] : [])),
  ];
  return paths.reduce((next, path) => withValue(next, path, mu), withFriction(file, surfacesOf(file), mu));
}

/** The edit that gives every surface the μ of this one, or else of the last that is rough, if that changes anything. */
export function sameEverywhere(
  file: ProblemFile,
  id?: string,
): { label: string; apply: (file: ProblemFile) => ProblemFile }[] {
  const surfaces = surfacesOf(file);
  const { mu } = surfaces.findLast(({ force, mu }) => mu && !isUnknown(mu) && (id ?? force.id) === force.id) ?? {};
  if (mu === undefined || surfaces.every((each) => each.mu === mu)) return [];
  const named = typeof mu === 'number' ? `μ = ${formatNumber(mu, 6)}` : plainSymbol(mu);
  return [{ label: `${named} on all surfaces`, apply: (now) => withFrictionEverywhere(now, mu) }];
}
