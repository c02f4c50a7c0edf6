// Degrees throughout. The algebra keeps its own trigonometry, so that it shares no mistake with the drawing.

const PER_DEGREE = Math.PI / 180;

export const sin = (angle: number): number => (angle % 180 === 0 ? 0 : Math.sin((angle % 360) * PER_DEGREE));
export const cos = (angle: number): number => (Math.abs(angle % 180) === 90 ? 0 : Math.cos((angle % 360) * PER_DEGREE));
export const atan = (ratio: number): number => Math.atan(ratio) / PER_DEGREE;

export function principal(angle: number): number {
  return angle >= 0 && angle < 360 ? angle + 0 : ((angle % 360) + 360) % 360;
}

export const bearing = (x: number, y: number): number => principal(Math.atan2(y, x) / PER_DEGREE);
