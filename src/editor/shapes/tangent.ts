import type { Tangent } from '../../construction/draft/steps';
import { rubs } from '../../problem/force';
import type { ProblemFile } from '../../problem/schema';
import { sketchOf } from '../sketch';
import { flipped, motionWarning } from './kinematics';

export interface Taken {
  file: ProblemFile;
  /** Other slips and turns have had to flip with it. */
  carries: boolean;
  /** The bodies can move so. */
  possible: boolean;
}

/** Takes another tangent to the friction circles. If the rest of the mechanism has to go into reverse for that, it does. */
export function withTangent(file: ProblemFile, { pins, flips }: Omit<Tangent, 'centre'>): Taken {
  const alone = flips.reduce(flipped, file);
  if (!motionWarning(alone)) return { file: alone, carries: false, possible: true };
  const others = sketchOf(file).problem.forces.filter((force) => rubs(force) && !pins.includes(force.id));
  const senseIn = (each: ProblemFile, id: string): number | undefined =>
    sketchOf(each).problem.forces.find((force) => force.id === id)?.friction?.sense;
  // One flip may turn several, as the wraps of one cord.
  const all = others.reduce(
    (next, { id, friction }) => (senseIn(next, id) === friction?.sense ? flipped(next, id) : next),
    alone,
  );
  return motionWarning(all)
    ? { file: alone, carries: false, possible: false }
    : { file: all, carries: true, possible: true };
}
