import { refuse } from '../../problem/errors';
import { withoutBlanks, withValue } from '../../problem/fields';
import type { FileStop, FileValue, ProblemFile } from '../../problem/schema';
import { isUnknown } from '../../problem/values';
import { cordIndex } from '../../sketch/cords';
import { addForce } from '../../sketch/loading';
import { freshName, namesOf } from '../../sketch/names';
import { tidyAngle, toPlace } from '../../sketch/places';
import { menuSymbol, present } from '../../text';
import { withFittingQuestion } from '../edits/question';
import { renamedInValues } from '../edits/rename';
import { sketchOf } from '../sketch';
import { isFreeEnd, sitesOf, strandNamed, strandsIn } from './stops';

// A file can give only the first strand's tension. To give another, the cord is told from another start.

/** Renames strands and wraps all at once, wherever their results are used. */
function renumbered(
  file: ProblemFile,
  id: string,
  count: number,
  strand: (i: number) => number,
  wrap: (i: number) => number,
): ProblemFile {
  const names = Array.from({ length: count }, (_, i) => [
    [`${id}.t${i + 1}`, `${id}.was${2 * i}`, `${id}.t${strand(i) + 1}`],
    [`${id}.wrap${i + 1}`, `${id}.was${2 * i + 1}`, `${id}.wrap${wrap(i) + 1}`],
  ]).flat() as [string, string, string][];
  const apart = names.reduce((next, [from, spare]) => renamedInValues(next, from, spare), file);
  return names.reduce((next, [, spare, to]) => renamedInValues(next, spare, to), apart);
}

const backwards = ({ side, slip, ...stop }: FileStop): FileStop =>
  withoutBlanks({
    ...stop,
    side: side && (side === 'cw' ? 'ccw' : 'cw'),
    slip: slip && (slip === 'back' ? 'forward' : 'back'),
  });

/** Gives a strand a tension, or with "?" or nothing takes it away. */
export function withTension(file: ProblemFile, id: string, value: FileValue | undefined): ProblemFile {
  const [sketch, index] = [sketchOf(file), cordIndex(file, id)];
  const [force, written] = [strandNamed(sketch, id), present(file.cords?.[index], 'the cord')];
  const strands = strandsIn(sketch).filter(({ strand }) => strand.cord === force.strand.cord);
  const tension = value === undefined || isUnknown(value) ? undefined : value;
  const set = (next: ProblemFile, path = written.path): ProblemFile =>
    withFittingQuestion(withValue(next, ['cords', index], withoutBlanks({ ...written, path, tension })));
  if (force.cord === strands[0]?.id) return set(file);
  if (tension === undefined) return file;
  const [{ length }, own, last] = [strands, force.strand.index, present(strands.at(-1), 'a strand')];
  const isOpen = written.tension === undefined || isUnknown(written.tension);
  if (isOpen && written.closed) {
    const shift = (i: number): number => (i - own + length) % length;
    return set(renumbered(file, written.id, length, shift, shift), [
      ...written.path.slice(own),
      ...written.path.slice(0, own),
    ]);
  }
  if (isOpen && force.cord === last.cord)
    return set(
      renumbered(
        file,
        written.id,
        length,
        (i) => length - 1 - i,
        (i) => length - 2 - i,
      ),
      written.path.map(backwards).toReversed(),
    );
  const [, end] = sitesOf(sketch, last);
  if (force.cord !== last.cord || !isFreeEnd(end))
    refuse(
      `${menuSymbol(force.id)} follows from the other strands. Give the tension at an end, and only one for a belt.`,
    );
  // With the other end's given already, this pull is a force on a hand.
  const [on, angle] = [freshName(namesOf(file, 'body'), 'hand'), tidyAngle(last.strand.lay.heading)];
  const held: ProblemFile = { ...file, bodies: [...file.bodies, { id: on, shape: 'knot', at: toPlace(end.point) }] };
  const tied = withValue(held, end.path, { on, angle: tidyAngle(angle + 180) });
  const pulled = addForce(tied, ['P', 'Q', 'F1'], { type: 'force', on, magnitude: tension, angle }).file;
  return strands.some((each) => each.cord === last.cord && each.id === file.ask)
    ? withValue(pulled, ['ask'], undefined)
    : pulled;
}
