import { scale } from '../../../geometry/vec';
import { isGiven } from '../../problem/force';
import { FORCE_UNITS, type Kind, LENGTH_UNITS, type Units } from '../../problem/units';
import type { Stroke, Tool } from '../../sketch/tool';
import { convertUnits } from '../edits/convert';
import { sketchOf } from '../sketch';

/** The unit in which the first value of a kind was typed, if it is one that a problem can be in. */
function typedUnit<Unit extends string>(
  { entries }: Tool,
  { entry }: Stroke,
  kinds: Kind[],
  units: Record<Unit, number>,
) {
  const [text = ''] = entries.flatMap(({ name, kind }) => (kinds.includes(kind) && entry[name]?.trim()) || []);
  const [, unit = ''] = /^[-+\d.]+\s*([A-Za-z]+)/.exec(text) ?? [];
  return Object.hasOwn(units, unit) ? (unit as Unit) : undefined;
}

/** The first body's size and the first load set the problem's units, so that the figure reads as the book does. */
export function inTypedUnits(tool: Tool, stroke: Stroke): Stroke {
  const { file, points, slack, done, bends } = stroke;
  const { units, forces, machines } = sketchOf(file).problem;
  if (!done || bends || machines.length) return stroke;
  const isUnloaded = !forces.some((force) => isGiven(force) || force.far);
  const isEmpty = file.bodies.length === 0 && !file.pegs?.length && tool.group === 'bodies';
  const typed: Units = {
    force: (isUnloaded && typedUnit(tool, stroke, ['force', 'force per length', 'moment'], FORCE_UNITS)) || units.force,
    length: (isEmpty && typedUnit(tool, stroke, ['length'], LENGTH_UNITS)) || units.length,
  };
  if (typed.force === units.force && typed.length === units.length) return stroke;
  const ratio = LENGTH_UNITS[units.length] / LENGTH_UNITS[typed.length];
  return {
    ...stroke,
    file: convertUnits(file, typed),
    points: points.map((point) => scale(point, ratio)),
    slack: ratio * slack,
  };
}
