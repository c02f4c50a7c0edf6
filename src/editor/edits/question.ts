import { unlessTooLarge } from '../../algebra/budget';
import { byAlgebra } from '../../check/routes';
import { isUsed } from '../../file/paths';
import { resolvedOnce } from '../../file/resolve';
import { attempt } from '../../problem/errors';
import { withValue } from '../../problem/fields';
import { type Force, isGiven, isMoment } from '../../problem/force';
import { askedForce, isAskable } from '../../problem/question';
import { remembered } from '../../problem/remembered';
import type { ProblemFile } from '../../problem/schema';
import { hasFreedom } from '../../problem/states';
import { unknownParams } from '../../problem/values';
import { cordEdits } from '../cord-edits';
import { withLivePrinted, withoutUsers } from './remove';

// Keeps what a file asks in step with every other edit.

const unasked = remembered((file: ProblemFile): ProblemFile => withValue(file, ['ask'], undefined));

/** Drops an `ask` whose force is gone or known, or that another question has replaced. */
export function withFittingQuestion(file: ProblemFile): ProblemFile {
  if (file.ask === undefined) return file;
  if (attempt(() => resolvedOnce(file))) return file;
  return attempt(() => resolvedOnce(unasked(file))) ? unasked(file) : file;
}

/** The tension of a cord that is tied at both ends is a reaction. When something else is asked, it gets no number. */
export function withStayUnasked(file: ProblemFile): ProblemFile {
  const asked = askedForce(resolvedOnce(file));
  return asked && cordEdits(file)?.isStay(file, asked) ? unasked(file) : file;
}

/** Two couples on the pulleys of one belt, whose tension is given or bounded: either follows from the other. */
const drivesBelt = ({ cords = [] }: ProblemFile, loads: Force[]): boolean =>
  loads.length === 2 &&
  loads.every(isMoment) &&
  new Set(loads.map(({ on }) => on)).size === 2 &&
  cords.some(
    ({ closed, path, tension, maxTension }) =>
      closed && (maxTension ?? tension) !== undefined && loads.every((load) => path.some(({ on }) => on === load.on)),
  );

/** The one unknown load or couple of a problem with free friction, or else the one cord that a hand pulls. */
function loneUnknown(file: ProblemFile): Force | undefined {
  const problem = resolvedOnce(file);
  if (problem.question || problem.find || !hasFreedom(problem)) return undefined;
  if (problem.forces.some(({ magnitude, friction }) => magnitude === 'least' || friction?.mu === '?')) return undefined;
  const unknowns = problem.forces.filter(
    (force) =>
      force.role === 'load' &&
      !isGiven(force) &&
      force.by === undefined &&
      !force.far &&
      (force.strand
        ? force === problem.forces.findLast(({ cord, role }) => cord === force.cord && role === 'load')
        : force.cord === force.id),
  );
  const loads = unknowns.filter(({ cable }) => !cable);
  const [only, another] = loads.length ? loads : unknowns;
  if (!only || (another && !drivesBelt(file, loads)) || !isAskable(only)) return undefined;
  return !only.cable || attempt(() => unlessTooLarge(() => byAlgebra(problem)))?.status === 'indeterminate'
    ? only
    : undefined;
}

function withoutUnusedUnknown(file: ProblemFile): ProblemFile {
  const [name] = unknownParams(file);
  if (name === undefined) return file;
  return isUsed(file, name)
    ? file
    : withLivePrinted(withValue(withoutUsers(file, [name]), ['params', name], undefined));
}

/** An edit that leaves free friction and one unknown asks for it. A file that came that way is left as it was. */
export function withQuestionKept(before: ProblemFile, after: ProblemFile): ProblemFile {
  const [sought] = unknownParams(before);
  const fitted = withFittingQuestion(after);
  const file = sought !== undefined && isUsed(before, sought) ? withoutUnusedUnknown(fitted) : fitted;
  if (file.forces === before.forces && file.cords === before.cords) return file;
  const force = loneUnknown(withStayUnasked(file));
  if (!force || (force.cable && file.ask !== undefined)) return file;
  // A load takes the question over from a cord.
  const former = loneUnknown(withStayUnasked(before));
  if (former && (force.cable || !former.cable)) return file;
  const asking = { ...file, ask: force.id };
  return attempt(() => resolvedOnce(asking)) ? asking : file;
}
