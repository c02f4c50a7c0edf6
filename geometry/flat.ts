import Flatten from '@flatten-js/core';
import { type AnyVec, leftOf, type Plane, scale, step, sub, type Vec, vec } from './vec';

// flatten-js has one absolute tolerance. Figures reach it scaled to unit size, where this is rounding error.
Flatten.Utils.setTolerance(1e-15);

/** NaN would pass through a construction in silence. */
export function finite(value: number): number {
  if (!Number.isFinite(value)) throw new RangeError('A figure has a coordinate that is not finite.');
  return value;
}

/** The only door to flatten-js: coordinates moved to `origin` and divided by `size`. */
export class UnitScale<P extends Plane> {
  private readonly size: number;

  constructor(
    private readonly origin: Vec<P>,
    size: number,
  ) {
    finite(size + origin.x + origin.y);
    this.size = size || 1;
  }

  point(place: Vec<P>): Flatten.Point {
    const { x, y } = scale(sub(place, this.origin), 1 / this.size);
    return new Flatten.Point(x, y);
  }

  /** flatten-js takes a line's normal, not its direction. */
  line({ through, along }: { through: Vec<P>; along: AnyVec }): Flatten.Line {
    const normal = leftOf(along);
    return new Flatten.Line(this.point(through), new Flatten.Vector(normal.x, normal.y));
  }

  circle({ centre, radius }: { centre: Vec<P>; radius: number }): Flatten.Circle {
    return new Flatten.Circle(this.point(centre), radius / this.size);
  }

  segment([from, to]: readonly [Vec<P>, Vec<P>]): Flatten.Segment {
    return new Flatten.Segment(this.point(from), this.point(to));
  }

  signedArea(corners: readonly Vec<P>[]): number {
    const face = new Flatten.Polygon().addFace(corners.map((corner) => this.point(corner)));
    return (face.orientation() === Flatten.ORIENTATION.CCW ? 1 : -1) * face.area() * this.size ** 2;
  }

  place({ x, y }: Flatten.Point): Vec<P> {
    return step(this.origin, vec(x, y), this.size);
  }
}
