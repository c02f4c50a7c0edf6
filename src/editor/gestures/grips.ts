import { offsetFrom } from '../../../geometry/line';
import type { ScreenVec, SpaceVec } from '../../../geometry/vec';
import { add, angleOf, cross, distance, dot, lerp, step, sub, turnBetween, unit } from '../../../geometry/vec';
import type { Poles } from '../../construction/draft/draft';
import type { Grip, Handle } from '../../figure/handles';
import type { Part } from '../../figure/picture';
import { covers } from '../../figure/space/figures';
import { mended } from '../../file/givens';
import { schemaOfMachine, valuesOf } from '../../file/paths';
import { attempt, type Path, refuse, valueAt } from '../../problem/errors';
import { rootParams } from '../../problem/fields';
import type { FileValue, ProblemFile } from '../../problem/schema';
import type { Kind } from '../../problem/units';
import { Values } from '../../problem/values';
import { withPlace } from '../../sketch/places';
import { cornersOfBody } from '../../sketch/sketch';
import { snapPoint, snapTurn } from '../../sketch/snap';
import { present, roundFigure } from '../../text';
import { arrange, turning } from '../shapes/arrange';
import { moveCorner, setRadius } from '../shapes/reshape';
import { sketchOf } from '../sketch';
import { steer, type Target } from './steer';

/** What dragging a handle to some pixel does. Pointer and keyboard both go through here. */
export interface Pull {
  file?: ProblemFile;
  poles?: Poles;
  /** How far a load's arrow has been stretched. */
  stretch?: number;
}

const MAX_MU = 3;
/** Pixels within which a dragged point snaps. */
const REACH = 9;
/** Degrees within which a turned line clicks onto a multiple of 15°. */
const DETENT = 1.2;

/** The value at a point, from the stops either side of it, or the nearest two if it is beyond them. */
function readGauge(stops: [ScreenVec, number][], point: ScreenVec): number {
  const readings = stops.slice(1).flatMap(([to, high], i) => {
    const [from, low] = stops[i] ?? [to, high];
    const share = dot(sub(point, from), sub(to, from)) / distance(from, to) ** 2;
    return Number.isFinite(share) ? [{ share, value: low + share * (high - low) }] : [];
  });
  return (readings.find(({ share }) => share <= 1) ?? readings.at(-1))?.value ?? 0;
}

/** A cable that sags `ratio` times as much. A negative ratio turns it into an arch. */
function sagTargets(file: ProblemFile, body: string, ratio: number): Target[] {
  const cable = sketchOf(file).problem.studies.find((study) => study.body === body);
  const index = file.bodies.findIndex(({ id }) => id === body);
  if (cable?.type !== 'cable' || !(Math.abs(ratio) > 0.03 && Math.abs(ratio) < 30)) return [];
  const {
    pins: [{ at: left }, { at: right }],
    through,
    thrust = 0,
  } = cable;
  if (!through) return [{ path: ['bodies', index, 'thrust'], kind: 'force', value: thrust / ratio }];
  const [place, chord] = [file.bodies[index]?.through, lerp(left, right, (through.x - left.x) / (right.x - left.x)).y];
  const path = typeof place === 'string' ? ['points', place, 1] : ['bodies', index, 'through', 1];
  return [{ path, kind: 'length', value: chord + ratio * (through.y - chord) }];
}

function targetsOf(file: ProblemFile, handle: Handle, to: ScreenVec, zoom: number): Target[] {
  const { grip, at } = handle;
  const index = file.forces.findIndex(({ id }) => id === handle.force);
  const machine = file.machines?.find(({ id }) => id === handle.machine);
  const values = new Values(file);
  const changed = (path: Path, kind: Kind, change: (value: number) => number): Target => ({
    path,
    kind,
    value: change(values.number(path, kind, valueAt(file, path) as FileValue)),
  });
  const field = (key: string, kind: Kind, change: (value: number) => number): Target =>
    changed(machine ? ['machines', file.machines?.indexOf(machine) ?? 0, key] : ['forces', index, key], kind, change);
  const input = (key: string, change: (value: number) => number): Target[] =>
    machine ? [field(key, schemaOfMachine(machine).inputs[key]?.kind ?? 'number', change)] : [];
  const stretched = (key: string, ratio: number): Target[] =>
    valuesOf(present(file.forces[index], handle.force), index)
      .filter(({ path }) => path[2] === key)
      .map(({ path, kind }) => changed(path, kind, (value) => value * Math.max(0.02, ratio)));
  switch (grip.kind) {
    case 'turn': {
      const turn = turnBetween(angleOf(sub(at, grip.pivot)), angleOf(sub(to, grip.pivot)));
      const detented = (angle: number): number =>
        Math.abs(angle - 15 * Math.round(angle / 15)) < DETENT && grip.field === 'angle'
          ? 15 * Math.round(angle / 15)
          : angle;
      const ratio = distance(to, grip.pivot) / distance(at, grip.pivot);
      return [
        field(grip.field, 'angle', (angle) => detented(angle + turn)),
        ...(grip.stretches && Math.abs(ratio - 1) > 0.06 ? stretched('magnitude', ratio) : []),
      ];
    }
    case 'stretch': {
      const ratio = dot(sub(to, grip.pivot), unit(sub(at, grip.pivot))) / (distance(at, grip.pivot) || 1);
      return stretched(grip.field, ratio);
    }
    case 'sag': {
      const pulled = offsetFrom(grip.base, to) / offsetFrom(grip.base, at);
      return sagTargets(file, grip.body, grip.inverse ? 1 / pulled : pulled);
    }
    case 'cone': {
      const offset = sub(to, grip.pivot);
      return [
        field('mu', 'number', () =>
          Math.min(
            MAX_MU,
            ((grip.share ?? 1) * Math.abs(cross(grip.axis, offset))) / Math.max(1e-9, dot(grip.axis, offset)),
          ),
        ),
      ];
    }
    case 'gauge':
      return input(grip.input, () => Math.max(0, readGauge(grip.stops, to)));
    case 'wind':
      return input(
        grip.input,
        (angle) => angle + grip.gain * turnBetween(angleOf(sub(at, grip.pivot)), angleOf(sub(to, grip.pivot))),
      );
    case 'circle': {
      const share = distance(to, grip.pivot) / grip.shaft;
      const exact = valueAt(file, ['forces', index, 'smallAngle']) !== true;
      return [field('mu', 'number', () => Math.min(MAX_MU, exact ? Math.tan(Math.asin(Math.min(1, share))) : share))];
    }
    case 'place': {
      const place = file.forces[index]?.[grip.field];
      const path = typeof place === 'string' ? ['points', place] : ['forces', index, grip.field];
      return [to.x - at.x, to.y - at.y].map((pixels, axis) =>
        changed([...path, axis], 'length', (value) => value + pixels / zoom),
      );
    }
    default:
      return [];
  }
}

function reshaped(file: ProblemFile, grip: Extract<Grip, { part: Part }>, to: SpaceVec, reach: number): ProblemFile {
  const [sketch, { part }] = [sketchOf(file), grip];
  if (grip.kind === 'spin') {
    const turn = turnBetween(angleOf(sub(grip.point, grip.centre)), angleOf(sub(to, grip.centre)));
    return arrange(file, [part], turning(grip.centre, snapTurn(sketch, part, turn)));
  }
  if (grip.kind === 'rim')
    return setRadius(
      file,
      part.id,
      distance(grip.centre, snapPoint(sketch, to, { reach, from: grip.centre, except: [part] }).point),
    );
  const [figure, ground] = [sketch.layout.figures.get(part.id), sketch.layout.ground.find(({ id }) => id === part.id)];
  const corners = part.kind === 'ground' && ground ? [ground.from, ground.to] : figure ? cornersOfBody(figure) : [];
  const from = figure?.body.shape === 'block' ? undefined : corners[grip.index ? grip.index - 1 : 1];
  return moveCorner(file, part, grip.index, snapPoint(sketch, to, { reach, from, except: [part] }).point);
}

/** A force on a drawn body snaps to its edges and corners, and cannot be dragged off it. */
function keptOnBody(before: ProblemFile, after: ProblemFile, id: string, reach: number): ProblemFile {
  const index = after.forces.findIndex((force) => force.id === id);
  const [force, place] = [sketchOf(after).problem.forces[index], after.forces[index]?.at];
  const figure = sketchOf(before).layout.figures.get(force?.on ?? '');
  const isPlain = Array.isArray(place) && place.every((value) => typeof value === 'number');
  if (!force?.at || !isPlain || !(figure?.body.outline ?? figure?.body.radius) || !figure) return after;
  const { point } = snapPoint(sketchOf(before), force.at, { reach: covers(figure, force.at) ? reach : 5 * reach });
  return covers(figure, point, 1e-3 * reach)
    ? withPlace(after, ['forces', index, 'at'], point)
    : refuse('A force has to stay on its body.');
}

/** A handle has nothing to set if all that it would change follows from the value being solved for. */
export function isIdle(file: ProblemFile, handle: Handle): boolean {
  if (!file.find) return false;
  const values = new Values(file);
  const roots = (attempt(() => targetsOf(file, handle, handle.at, 1)) ?? []).map(({ path }) =>
    rootParams(values, valueAt(file, path)),
  );
  return roots.length > 0 && roots.every(([name, other]) => name === file.find?.param && other === undefined);
}

/** `file` and `handle` are as they were when the drag began. A pull that would spoil the file does nothing. */
export function pullHandle(file: ProblemFile, handle: Handle, by: ScreenVec, zoom: number): Pull {
  const { grip, at } = handle;
  const to = add(at, by);
  if (grip.kind === 'pole')
    return { poles: { [grip.key]: { x: (to.x - grip.home.x) / grip.size, y: (to.y - grip.home.y) / grip.size } } };
  if (grip.kind === 'corner' || grip.kind === 'rim' || grip.kind === 'spin')
    return { file: attempt(() => reshaped(file, grip, step(grip.point, by, 1 / zoom), REACH / zoom)) };
  const next = attempt(() => {
    const targets = targetsOf(file, handle, to, zoom);
    const rounding =
      grip.kind === 'place' || (grip.kind === 'sag' && !grip.inverse && targets[0]?.kind === 'length')
        ? roundFigure(3 / zoom)
        : undefined;
    const groups = grip.kind !== 'turn' ? [targets] : targets.map((target) => [target]);
    const steered = mended(
      file,
      groups.reduce((each, group) => steer(each, group, rounding), file),
    );
    return grip.kind === 'place' && grip.field === 'at'
      ? keptOnBody(file, steered, handle.force, REACH / zoom)
      : steered;
  });
  if (grip.kind === 'gauge')
    return { file: next, stretch: Math.max(0.2, readGauge(grip.stops, to) / (readGauge(grip.stops, at) || 1)) };
  const stretches = (grip.kind === 'turn' && grip.stretches) || (grip.kind === 'stretch' && grip.field !== 'radius');
  return {
    file: next,
    stretch: stretches ? Math.max(0.2, distance(to, grip.pivot) / distance(at, grip.pivot)) : undefined,
  };
}
