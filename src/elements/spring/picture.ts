import type { ScreenVec, SpaceVec, Vec } from '../../../geometry/vec';
import { direction, distance, dot, leftOf, lerp, negate, rightOf, step, vec } from '../../../geometry/vec';
import { forceArrow, hatchedSurface, markPoint, spotsAlong } from '../../figure/drafting';
import { keyLabel, soughtLabel } from '../../figure/givens/wording';
import type { ForcePicture } from '../../figure/space/element';
import { edgePoint } from '../../figure/space/figures';
import type { Stage } from '../../figure/space/stage';
import { resultOf } from '../../problem/model';
import type { Spring } from './schema';

const COILS = 7;
/** In pixels: half the width of the coil, and how far beside it the force is drawn. */
const [WIDTH, ASIDE] = [7, 19];

const VALUES = [
  ['stiffness', 'force per length', 'k'],
  ['free', 'length', 'l0'],
] as const;

/** Where the spring leaves a body: at its own end, or at the body's edge if that end is at the middle. */
function endOn(stage: Stage, id: string | undefined, place: SpaceVec, towards: Vec): ScreenVec {
  const figure = stage.layout.figures.get(id ?? '');
  if (!figure) return stage.pen.at(place);
  const isInside = !figure.body.rigid && distance(place, figure.centre) < 1e-6 * stage.layout.unit;
  return stage.at(figure.body.id, isInside ? edgePoint(figure, towards) : place);
}

function endsOf(stage: Stage, { on, by, at, far, angle }: Spring): [ScreenVec, ScreenVec] {
  return [endOn(stage, on, at, direction(angle)), endOn(stage, by, far, direction(angle + 180))];
}

function fixture(stage: Stage, spring: Spring): void {
  const [{ pen, scene }, { id }, [from, to]] = [stage, spring, endsOf(stage, spring)];
  const along = direction(spring.angle);
  const side = leftOf(along);
  const lead = Math.max(0.12, (1 - pen.px(150) / distance(from, to)) / 2);
  const [start, end] = [lerp(from, to, lead), lerp(from, to, 1 - lead)];
  const coil = Array.from({ length: 2 * COILS }, (_, i) =>
    step(lerp(start, end, (i + 0.5) / (2 * COILS)), side, pen.px(i % 2 ? -WIDTH : WIDTH)),
  );
  pen.within({ part: { kind: 'force', id } }, () => {
    pen.path([from, start, ...coil, end, to], { stroke: 'ink', width: 1.4 });
    if (spring.by === undefined) hatchedSurface(pen, step(to, side, pen.px(-17)), step(to, side, pen.px(17)), along);

    const spots = spotsAlong(start, end, negate(arrowSide(along))).map(({ at, side: out = side }) => ({
      at: step(at, out, pen.px(WIDTH)),
      side: out,
    }));
    stage.givens(() => {
      for (const [key, kind, symbol] of VALUES) {
        pen.note(
          spring[key] === '?'
            ? soughtLabel(scene, spring, kind, key, symbol)
            : keyLabel(scene, spring, { kind, key }, (twin) => twin[key], symbol),
          spots,
        );
      }
    });
  });
}

/** A coil that stops at a body's edge is carried on to its middle, which is where the dimensions put its end. */
function upon(stage: Stage, spring: Spring): void {
  const [{ pen, scene }, [edge]] = [stage, endsOf(stage, spring)];
  const end = stage.at(spring.on, spring.at);
  if (scene.apart || distance(edge, end) < pen.px(6)) return;
  pen.line(edge, end, { stroke: 'ink', width: 1.1 });
  markPoint(pen, end);
}

/** Above a spring, or to the right of one that is plumb. */
const arrowSide = (along: Vec): Vec => (dot(leftOf(along), vec(1e-3, 1)) > 0 ? leftOf(along) : rightOf(along));

function draw(stage: Stage, spring: Spring): void {
  const [{ pen, scene, progress }, { id }, [from, to]] = [stage, spring, endsOf(stage, spring)];
  const [ink, side] = [progress.arrowInk(spring), arrowSide(direction(spring.angle))];
  const tension =
    typeof spring.magnitude === 'number'
      ? spring.magnitude
      : progress.isFound(spring)
        ? resultOf(scene.results, id)
        : 1;
  const reach = scene.apart ? stage.reach : Math.min(stage.reach, 0.6 * distance(from, to));
  for (const { figure, sign } of stage.ends(spring)) {
    const beside = step(sign > 0 ? from : to, side, scene.apart ? 0 : pen.px(ASIDE));
    // The arrows of two springs on one knot would cross.
    const isKnot = !scene.apart && figure.form.kind === 'knot';
    const near = step(beside, direction(spring.angle), isKnot ? sign * pen.px(ASIDE) : 0);
    const outer = step(near, direction(spring.angle), sign * reach);
    if (tension)
      forceArrow(pen, tension > 0 ? near : outer, tension > 0 ? outer : near, progress.arrowKind(spring), ink);
    pen.label(stage.labelOf(spring, tension ? '?' : 0), spotsAlong(near, outer, side), { ink });
  }
  if (!scene.apart) stage.handle(spring, 'to', 'Far end of', to, { kind: 'place', field: 'to' });
}

export const springPicture: ForcePicture<Spring> = {
  fixture,
  upon,
  draw,
  places: ({ on, by }) => [
    { bodies: [on], read: ({ at }) => at },
    { bodies: by === undefined ? [] : [by], read: ({ far }) => far },
  ],
  obstructs: ({ on, angle }, { body }, towards) =>
    Number(dot(direction(angle), towards) * (on === body.id ? 1 : -1) > 0.85),
};
