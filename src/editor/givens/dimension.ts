import { crossingSine } from '../../../geometry/line';
import { distance, type SpaceVec } from '../../../geometry/vec';
import { type Measure, planDimensions } from '../../figure/dimensions/plan';
import { layoutOf } from '../../figure/space/layout';
import { pathOfKey } from '../../file/paths';
import { refuse } from '../../problem/errors';
import { paramValue, withParam, withValue } from '../../problem/fields';
import { isApplied, isWeight } from '../../problem/force';
import type { ProblemFile } from '../../problem/schema';
import { isUnknown, Values } from '../../problem/values';
import { withParamAt } from '../../sketch/formula';
import { present } from '../../text';
import { trackOf, withDistance } from '../edits/distance';
import { askAngle } from '../shapes/lean';
import { askLength } from '../shapes/place';
import { setRadius } from '../shapes/reshape';
import { amountOf, type Editing, positive, type Way } from './field';
import { formulaFault } from './formulas';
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

/** `?` asks where a load is, or for a straight bar's angle, as it does in the inspector. */
function asked({ file, scene: { problem } }: Editing, measure: Measure): ProblemFile {
  const [from, to] = measure.ends;
  if (measure.kind === 'angle') {
    const bar = file.bodies.find(
      ({ id, outline }) => outline?.length === 2 && from.bodies.has(id) && to.bodies.has(id),
    );
    return bar ? askAngle(file, { kind: 'body', id: bar.id }) : notAskable('angle');
  }
  const isEnd = (place?: SpaceVec): boolean => measure.ends.some(({ at }) => place && distance(at, place) === 0);
  const spring = problem.forces.findIndex(({ at, far, by, strand }) => !by && !strand && isEnd(at) && isEnd(far));
  if (spring >= 0) return askLength(file, spring);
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
  const fault = formulaFault(editing.file, measure, scene.naming?.sought);
  if (fault) return fault;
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
