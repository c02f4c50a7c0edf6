import { offsetFrom } from '../../../geometry/line';
import {
  add,
  cross,
  distance,
  dot,
  lerp,
  RADIANS,
  type ScreenVec,
  type SpaceVec,
  step,
  sub,
  unit,
  vec,
} from '../../../geometry/vec';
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
import { soughtParam, unknownParams, Values } from '../../problem/values';
import { turnAbout } from '../../sketch/angles';
import { cordIndex } from '../../sketch/cords';
import { withPlace } from '../../sketch/places';
import { cornersOfBody } from '../../sketch/sketch';
import { snapPoint, snapTurn } from '../../sketch/snap';
import { present, roundFigure } from '../../text';
import { cordEdits } from '../cord-edits';
import { arrange, turning } from '../shapes/arrange';
import { angleParam } from '../shapes/lean';
import { moveCorner, setRadius } from '../shapes/reshape';
import { sketchOf } from '../sketch';
import { reordered } from './order';
import { steer, type Target } from './steer';

/** What dragging a handle to some pixel does. Pointer and keyboard both go through here. */
interface Pull {
  file?: ProblemFile;
  /** The file as it will be if the handle is let go here. Until then it stays as it is. */
  dropped?: ProblemFile;
  poles?: Poles;
  /** How far a load's arrow has been stretched. */
  stretch?: number;
}

/** With `locks`, a tip keeps its size or its direction, whichever it has changed less. With `free`, nothing snaps. */
export interface Manner {
  locks?: boolean;
  free?: boolean;
}

const MAX_MU = 3;
/** Pixels within which a dragged point snaps. */
const REACH = 9;
/** Degrees within which a turned line clicks onto a multiple of 15°. */
const DETENT = 1.2;
/** A tip that strays less than this many pixels from its line or its circle stays on it, unless that is over 2°. */
const STRAY = 5;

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
  const [{ at: left }, { at: right }] = cable.pins;
  const { through } = cable;
  if (!through)
    return [
      { path: ['bodies', index, 'thrust'], kind: 'force', value: present(cable.thrust, 'the cable’s pull') / ratio },
    ];
  const [place, chord] = [file.bodies[index]?.through, lerp(left, right, (through.x - left.x) / (right.x - left.x)).y];
  const path = typeof place === 'string' ? ['points', place, 1] : ['bodies', index, 'through', 1];
  return [{ path, kind: 'length', value: chord + ratio * (through.y - chord) }];
}

function changed(file: ProblemFile, path: Path, kind: Kind, change: (value: number) => number): Target {
  return { path, kind, value: change(new Values(file).number(path, kind, valueAt(file, path) as FileValue)) };
}

function coneMu({ pivot, axis, share = 1, side }: Extract<Grip, { kind: 'cone' }>, to: ScreenVec): number {
  const offset = sub(to, pivot);
  const across = side ? Math.max(0, side * cross(axis, offset)) : Math.abs(cross(axis, offset));
  return Math.min(MAX_MU, (share * across) / Math.max(1e-9, dot(axis, offset)));
}

function machineTargets(file: ProblemFile, { machine: id, grip, at }: Handle, to: ScreenVec): Target[] {
  const index = file.machines?.findIndex((each) => each.id === id) ?? -1;
  const machine = file.machines?.[index];
  if (!machine) return [];
  const input = (key: string, change: (value: number) => number): Target[] => [
    changed(file, ['machines', index, key], schemaOfMachine(machine).inputs[key]?.kind ?? 'number', change),
  ];
  if (grip.kind === 'cone') return input('mu', () => coneMu(grip, to));
  if (grip.kind === 'gauge') return input(grip.input, () => Math.max(0, readGauge(grip.stops, to)));
  return grip.kind === 'wind' ? input(grip.input, (angle) => angle + grip.gain * turnAbout(grip.pivot, at, to)) : [];
}

/** A strand's side of the polygon stretches its cord's tension. */
function strandTargets(file: ProblemFile, { force, grip, at }: Handle, to: ScreenVec): Target[] {
  const path = ['cords', cordIndex(file, force), 'tension'];
  if (!('pivot' in grip) || valueAt(file, path) === undefined) return [];
  return [
    changed(
      file,
      path,
      'force',
      (value) => value * Math.max(0.02, distance(to, grip.pivot) / distance(at, grip.pivot)),
    ),
  ];
}

function targetsOf(file: ProblemFile, handle: Handle, to: ScreenVec, zoom: number, { locks, free }: Manner): Target[] {
  if (handle.machine !== undefined) return machineTargets(file, handle, to);
  const { grip, at } = handle;
  const index = file.forces.findIndex(({ id }) => id === handle.force);
  if (index < 0 && grip.kind !== 'sag') return strandTargets(file, handle, to);
  const { muK, slip } = file.forces[index] ?? { muK: undefined, slip: undefined };
  const slides = file.moving && muK !== undefined && slip !== undefined;
  const friction = (mu: number): Target[] => [
    changed(file, ['forces', index, slides ? 'muK' : 'mu'], 'number', () => mu),
  ];
  const stretched = (key: string, ratio: number): Target[] =>
    valuesOf(present(file.forces[index], handle.force), index)
      .filter(({ path }) => path[2] === key)
      .map(({ path, kind }) => changed(file, path, kind, (value) => value * Math.max(0.02, ratio)));
  switch (grip.kind) {
    case 'turn': {
      const [turn, radius, reached] = [
        turnAbout(grip.pivot, at, to),
        distance(at, grip.pivot),
        distance(to, grip.pivot),
      ];
      const [swung, grown] = [Math.abs(turn) * RADIANS * radius, Math.abs(reached - radius)];
      const keepsLine =
        grip.stretches && (locks ? swung <= grown : swung <= (free ? 1e-6 : Math.min(STRAY, 0.035 * radius)));
      const keepsSize = !grip.stretches || (locks ? grown < swung : grown < (free ? 0 : STRAY));
      const turned = changed(file, ['forces', index, grip.field], 'angle', (old) => {
        const angle = old + turn;
        const round = 15 * Math.round(angle / 15);
        return grip.field === 'angle' && !free && Math.abs(angle - round) < DETENT ? round : angle;
      });
      return [...(keepsLine ? [] : [turned]), ...(keepsSize ? [] : stretched('magnitude', reached / radius))];
    }
    case 'stretch': {
      const ratio = dot(sub(to, grip.pivot), unit(sub(at, grip.pivot))) / (distance(at, grip.pivot) || 1);
      return stretched(grip.field, ratio);
    }
    case 'sag': {
      const pulled = offsetFrom(grip.base, to) / offsetFrom(grip.base, at);
      return sagTargets(file, grip.body, grip.inverse ? 1 / pulled : pulled);
    }
    case 'cone':
      return friction(coneMu(grip, to));
    case 'circle': {
      const share = distance(to, grip.pivot) / grip.shaft;
      const exact = valueAt(file, ['forces', index, 'smallAngle']) !== true;
      return friction(Math.min(MAX_MU, exact ? Math.tan(Math.asin(Math.min(1, share))) : share));
    }
    case 'place': {
      const place = file.forces[index]?.[grip.field];
      const path = typeof place === 'string' ? ['points', place] : ['forces', index, grip.field];
      return [to.x - at.x, to.y - at.y].map((pixels, axis) =>
        changed(file, [...path, axis], 'length', (value) => value + pixels / zoom),
      );
    }
    default:
      return [];
  }
}

function reshaped(file: ProblemFile, grip: Extract<Grip, { part: Part }>, to: SpaceVec, reach: number): ProblemFile {
  const [sketch, { part }] = [sketchOf(file), grip];
  if (part.kind === 'force' || part.kind === 'peg') return cordEdits(file)?.pulled(file, grip, to, reach) ?? file;
  if (grip.kind === 'spin')
    return arrange(file, [part], turning(grip.centre, snapTurn(sketch, part, turnAbout(grip.centre, grip.point, to))));
  const snapped = (from?: SpaceVec): SpaceVec => snapPoint(sketch, to, { reach, from, except: [part] }).point;
  if (grip.kind === 'rim') return setRadius(file, part.id, distance(grip.centre, snapped(grip.centre)));
  const [figure, ground] = [sketch.layout.figures.get(part.id), sketch.layout.ground.find(({ id }) => id === part.id)];
  const corners = part.kind === 'ground' && ground ? [ground.from, ground.to] : figure ? cornersOfBody(figure) : [];
  const from = figure?.body.shape === 'block' ? undefined : corners[grip.index ? grip.index - 1 : 1];
  return moveCorner(file, part, grip.index, snapped(from));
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
  const sought = soughtParam(file);
  if (sought === undefined) return false;
  const { grip } = handle;
  if (grip.kind === 'corner' || grip.kind === 'spin')
    return unknownParams(file).includes(angleParam(file, grip.part) ?? '');
  const values = new Values(file);
  const roots = (attempt(() => targetsOf(file, handle, add(handle.at, vec(3, 2)), 1, { free: true })) ?? []).map(
    ({ path }) => rootParams(values, valueAt(file, path)),
  );
  return roots.length > 0 && roots.every(([name, other]) => name === sought && other === undefined);
}

/** `file` and `handle` are as they were when the drag began. A pull that would spoil the file does nothing. */
export function pullHandle(file: ProblemFile, handle: Handle, by: ScreenVec, zoom: number, manner: Manner = {}): Pull {
  const { grip, at } = handle;
  const to = add(at, by);
  if (grip.kind === 'order') return { dropped: reordered(file, grip, by) };
  if (grip.kind === 'pole')
    return { poles: { [grip.key]: { x: (to.x - grip.home.x) / grip.size, y: (to.y - grip.home.y) / grip.size } } };
  if (grip.kind === 'corner' || grip.kind === 'rim' || grip.kind === 'spin')
    return { file: attempt(() => reshaped(file, grip, step(grip.point, by, 1 / zoom), REACH / zoom)) };
  const targets = attempt(() => targetsOf(file, handle, to, zoom, manner)) ?? [];
  const sized = targets.some(({ kind }) => kind !== 'angle');
  const next = attempt(() => {
    const rounding =
      grip.kind === 'place' || (grip.kind === 'sag' && !grip.inverse && targets[0]?.kind === 'length')
        ? roundFigure(3 / zoom)
        : undefined;
    const groups = grip.kind !== 'turn' ? [targets] : targets.map((target) => [target]);
    const moved = groups.reduce((each, group) => steer(each, group, rounding), file);
    const steered = mended(file, moved);
    const isPlace = grip.kind === 'place' && grip.field === 'at';
    return isPlace ? keptOnBody(file, steered, handle.force, REACH / zoom) : steered;
  });
  if (grip.kind === 'gauge')
    return { file: next, stretch: Math.max(0.2, readGauge(grip.stops, to) / (readGauge(grip.stops, at) || 1)) };
  const stretches =
    grip.kind === 'circle' ||
    (grip.kind === 'turn' && grip.stretches) ||
    (grip.kind === 'stretch' && grip.field !== 'radius');
  // A tip that keeps its size is turned only.
  if (!stretches || (grip.kind === 'turn' && !sized)) return { file: next };
  return { file: next, stretch: Math.max(0.2, distance(to, grip.pivot) / distance(at, grip.pivot)) };
}
