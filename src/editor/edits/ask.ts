import { byAlgebra } from '../../check/routes';
import { valuePaths } from '../../file/paths';
import { resolve, resolvedOnce } from '../../file/resolve';
import { attempt, type Path, refuse, valueAt } from '../../problem/errors';
import { namesIn, rootParams, withValue } from '../../problem/fields';
import type { Force } from '../../problem/force';
import { askedForce, isAskable } from '../../problem/question';
import type { ProblemFile } from '../../problem/schema';
import { hasFreedom } from '../../problem/states';
import { isUnknown, unknownParams, Values } from '../../problem/values';
import { cordIndex } from '../../sketch/cords';
import { cordEdits } from '../cord-edits';
import { withFormerValue } from './former-value';
import { withStayUnasked } from './question';
import { askNothing, sizeFound, sizeKey, withoutQuestion } from './unask';
import { sharersOf, withFieldUnknown, withParamUnknown } from './unknown-param';

// Changes to what a file asks. One thing is asked at a time, and what was asked before gets a number back.

export { askNothing };

function askForStrand(file: ProblemFile, { id, cord, magnitude, strand }: Force): ProblemFile {
  const asked = askedForce(resolvedOnce(file));
  const opened = (next: ProblemFile): ProblemFile => ({
    ...(magnitude === '?' ? next : withValue(next, ['cords', cordIndex(file, id), 'tension'], undefined)),
    ask: id,
  });
  if (asked?.cord === cord) return opened(file);
  // A tension that goes back to this same cord may renumber its strands, and `ask` with them.
  if (asked && asked.strand?.cord === strand?.cord)
    return cordEdits(file)?.withTension(opened(file), asked.id, sizeFound(file, asked)) ?? file;
  return opened(magnitude === '?' ? withoutQuestion(file) : askNothing(file));
}

/** Asks for every size of a force or couple at which the bodies can rest. */
export function askFor(file: ProblemFile, id: string): ProblemFile {
  if (file.ask === id) return file;
  const force =
    resolvedOnce(file).forces.find((each) => each.id === id || each.alias === id) ??
    refuse(`There is no force called "${id}".`);
  if (force.strand) return askForStrand(file, force);
  const open = withStayUnasked(file);
  const unasked = force.magnitude === '?' ? withoutQuestion(open) : askNothing(open);
  const source = file.forces.findIndex((each) => each.id === force.cord);
  return { ...withValue(unasked, ['forces', source, sizeKey(force)], '?'), ask: id };
}

function askParam(file: ProblemFile, name: string): ProblemFile {
  return unknownParams(file).includes(name) ? file : withParamUnknown(askNothing(file), name);
}

/** Makes the field at this path the thing asked, whatever a plain "?" would mean there. */
export function askAbout(file: ProblemFile, path: Path): ProblemFile {
  const force = path[0] === 'forces' && path[2] === 'magnitude' && path.length === 3 && file.forces[Number(path[1])];
  if (force) return askFor(file, force.id);
  if (path[2] === 'tension') return askFor(file, String(valueAt(file, [...path.slice(0, 2), 'id'])));
  return path[0] === 'params' ? askParam(file, String(path[1])) : withFieldUnknown(askNothing(file), path);
}

const withPlainUnknown = (file: ProblemFile, path: Path): ProblemFile =>
  sharersOf(file, path).reduce((next, each) => withValue(next, each, '?'), file);

/** `find` and a least force go well with a plain unknown; a question does not. */
const unquestioned = (file: ProblemFile): ProblemFile => (resolvedOnce(file).question ? withoutQuestion(file) : file);

function askSize(file: ProblemFile, path: Path, force: Force): ProblemFile {
  const problem = resolvedOnce(file);
  const plain = withValue(file, path, '?');
  const unknown = attempt(() => resolve(plain))?.forces.find(({ id }) => id === force.id);
  // A cord's tension is one more reaction to a question that is open.
  if (!unknown || !isAskable(unknown) || (problem.question && force.cable)) return plain;
  if (!hasFreedom(problem) && file.ask === undefined) return withValue(unquestioned(file), path, '?');
  return askFor(force.cord === force.id ? file : plain, force.id);
}

/** Whether a plain "?" in this field is an unknown like any other, with one answer. */
function takesPlainUnknown(file: ProblemFile, path: Path): boolean {
  const problem = resolvedOnce(file);
  if (path[2] === 'mu') {
    const [contact, another] = sharersOf(file, path).filter(([section]) => section === 'forces');
    return !another && Boolean(problem.forces[Number(contact?.[1])]?.friction?.sense);
  }
  const plain = attempt(() => resolve(withValue(file, path, '?')));
  if (!plain || path[0] === 'pegs') return false;
  const isReaction = problem.forces[Number(path[1])]?.magnitude === '?' && !problem.question;
  return !hasFreedom(problem) || isReaction || byAlgebra(plain).status === 'solved';
}

/** `?` typed for a strand's tension. That of a plain cord is one more reaction. */
export function askPull(file: ProblemFile, id: string): ProblemFile {
  const index = cordIndex(file, id);
  return file.cords?.[index]?.path.some(({ round }) => round)
    ? askFor(file, id)
    : withValue(file, ['cords', index, 'tension'], undefined);
}

function withUnknownAt(file: ProblemFile, path: Path): ProblemFile {
  const [section, key, stated] = [path[0], path[2], valueAt(file, path)];
  if (section === 'params') return askParam(file, String(path[1]));
  if (section === 'machines') return withValue(file, path, '?');
  if (key === 'tension') return askPull(file, String(valueAt(file, [...path.slice(0, 2), 'id'])));
  const force = section === 'forces' ? resolvedOnce(file).forces[Number(path[1])] : undefined;
  if (force && key === sizeKey(force) && path.length === 3) return askSize(file, path, force);
  if (isUnknown(stated)) return file;
  const values = new Values(file);
  if (namesIn(values, stated).some((name) => unknownParams(file).includes(name))) return file;
  const [param, another] = rootParams(values, stated);
  const isPlain = takesPlainUnknown(unquestioned(file), path);
  const isShared = valuePaths(file).filter((each) => valueAt(file, each.path) === stated).length > 1;
  if (param !== undefined && !another && (isShared || !isPlain)) return askParam(file, param);
  return isPlain ? withPlainUnknown(unquestioned(file), path) : withFieldUnknown(askNothing(file), path);
}

/** `?` typed in the field at this path. With the undo steps, what was asked before gets back the number that it had. */
export function askAt(file: ProblemFile, path: Path, past: readonly ProblemFile[] = []): ProblemFile {
  const asked = withUnknownAt(file, path);
  const isReplaced = (file.ask ?? unknownParams(file)[0]) !== (asked.ask ?? unknownParams(asked)[0]);
  const former = isReplaced ? withFormerValue(file, past) : file;
  return former === file ? asked : withUnknownAt(former, path);
}
