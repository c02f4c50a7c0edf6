import { direction, ORIGIN, type ScreenVec, step } from '../../geometry/vec';

const LARGE = 150;

export function arcPoints(centre: ScreenVec, radius: number, from: number, sweep: number): ScreenVec[] {
  const count = Math.max(4, Math.min(240, Math.ceil(Math.abs(sweep) / (radius > LARGE ? 1.5 : 6))));
  const points: ScreenVec[] = [];
  for (let i = 0; i <= count; i++) points.push(step(centre, direction(from + (sweep * i) / count), radius));
  return points;
}

const ROUND = arcPoints(ORIGIN, 1, 0, 360);

/** Every dot of a figure is a small circle, and they share their directions. */
export const circlePoints = (centre: ScreenVec, radius: number): ScreenVec[] =>
  radius > LARGE ? arcPoints(centre, radius, 0, 360) : ROUND.map((way) => step(centre, way, radius));
