import { direction, type ScreenVec, step } from '../../geometry/vec';

export function arcPoints(centre: ScreenVec, radius: number, from: number, sweep: number): ScreenVec[] {
  const count = Math.max(4, Math.min(240, Math.ceil(Math.abs(sweep) / (radius > 150 ? 1.5 : 6))));
  return Array.from({ length: count + 1 }, (_, i) => step(centre, direction(from + (sweep * i) / count), radius));
}
