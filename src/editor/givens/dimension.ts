import { crossingSine } from '../../../geometry/line';
import { angleOf, distance, dot, sub } from '../../../geometry/vec';
import { type Measure, planDimensions } from '../../figure/givens/plan';
import { layoutOf } from '../../figure/space/layout';
import { pathOfKey } from '../../file/paths';
import { resolvedOnce } from '../../file/resolve';
import { attempt, refuse } from '../../problem/errors';
import { paramValue, withParam, withValue } from '../../problem/fields';
import { isApplied, isWeight } from '../../problem/force';
import type { Problem } from '../../problem/model';
import type { ProblemFile } from '../../problem/schema';
import { isUnknown, Values } from '../../problem/values';
import { withParamAt } from '../../sketch/formula';
import { plainSymbol, present } from '../../text';
import { trackOf, withDistance } from '../edits/distance';
import { askAngle } from '../shapes/lean';
import { setRadius } from '../shapes/reshape';
import { amountOf, type Editing, positive, type Way } from './field';
import { stretched } from './stretch';

// The labels that shape the drawing: lengths, members' angles and discs' radii.

const notAskable = (what: string): never =>
  refuse(`This ${what} shapes the drawing, and cannot be the unknown. Type a number.`);

/** Makes a change on the problem as it is drawn, with a number for the param that is sought. */
function asDrawn({ file, scene }: Editing, change: (drawn: ProblemFile) => ProblemFile): ProblemFile {
  const { sought, found } = scene.naming ?? {};
  if (sought === undefined) return change(file);
  const { printed, ...plain } = file;
  const changed = change(withParamAt(plain, sought, found ?? new Values(file).param(sought).value));
  return withValue(withParam(changed, sought, present(paramValue(file, sought), sought)), ['printed'], printed);
}

/** The param whose formula places a dimension's second end. */
function formulaFor({ file, scene }: Editing, measure: Measure): string | undefined {
  const [from, to] = measure.ends;
  const read = (problem: Problem) => {
    const [start, end] = [from.read(problem) ?? from.at, to.read(problem) ?? to.at];
    const span = sub(end, start);
    // A length across a body that only turns is not changed by that.
    return {
      end,
      sizes: measure.kind === 'angle' ? [angleOf(span)] : [distance(start, end), dot(span, measure.along)],
    };
  };
  const [now, tiny] = [read(resolvedOnce(file)), 1e-7 * measure.value];
  return scene.naming?.params.find(({ name, value }) => {
    const then = attempt(() => read(resolvedOnce(withParamAt(file, name, value * 1.001 || 1e-3))));
    return (
      then?.sizes.every((size, i) => Math.abs(size - Number(now.sizes[i])) > tiny) && distance(then.end, now.end) > tiny
    );
  })?.name;
}

/** `?` asks where a load is, or for a straight bar's angle, as it does in the inspector. */
function asked({ file, scene: { problem } }: Editing, measure: Measure): ProblemFile {
  const [from, to] = measure.ends;
  if (measure.kind === 'angle') {
    const bar = file.bodies.find(
      ({ id, outline }) => outline?.length === 2 && from.bodies.has(id) && to.bodies.has(id),
    );
    return bar ? askAngle(file, { kind: 'body', id: bar.id }) : notAskable('angle');
  }
  const loads = [to, from].flatMap((end) =>
    problem.forces.filter((force) => {
      const track =
        isApplied(force) && !force.strand && force.at && distance(force.at, end.at) === 0 && trackOf(file, force.id);
      return track && crossingSine(track.line.along, measure.along) < 1e-6;
    }),
  );
  const load = loads.find((force) => !isWeight(force)) ?? loads[0];
  return load ? withDistance(file, load.id, '?') : notAskable('length');
}

export function dimensionWay(editing: Editing): Way {
  const { scene, states } = editing;
  const plan = planDimensions(scene, layoutOf(scene.problem));
  const measure = present(
    plan.measures.find(
      ({ kind, value, ends }) =>
        kind === states.kind &&
        value === states.value &&
        ends.every(({ at }, i) => distance(at, states.points?.[i] ?? at) === 0),
    ),
    'the dimension',
  );
  const param = formulaFor(editing, measure);
  if (param !== undefined)
    return `A formula works this out from ${plainSymbol(param)}. Change ${plainSymbol(param)}, or select the part and change its place in the panel.`;
  return (text) => {
    if (isUnknown(text)) return asked(editing, measure);
    const wanted = amountOf(editing, measure.kind === 'angle' ? 'Angle' : 'Length', text);
    if (measure.kind === 'angle' && !(wanted >= 0 && wanted <= 180)) refuse('This angle must be from 0° to 180°.');
    return asDrawn(editing, (file) =>
      stretched(file, plan, measure, measure.kind === 'angle' ? wanted : positive(wanted), scene.naming?.sought),
    );
  };
}

/** A cord that runs round the disc's rim keeps to it. */
export const radiusWay =
  (editing: Editing, body: string): Way =>
  (text) => {
    const { file, scene, states } = editing;
    if (isUnknown(text)) notAskable('radius');
    const radius = amountOf(editing, 'Radius', text);
    return scene.problem.forces
      .filter(({ wrap }) => wrap?.body === body && wrap.radius === states.value)
      .reduce(
        (next, wrap) => withValue(next, present(pathOfKey(file, wrap, 'radius'), wrap.id), radius),
        setRadius(file, body, radius),
      );
  };
