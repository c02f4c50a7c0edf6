import type { Part } from '../../figure/picture';
import { cordValues } from '../../file/paths';
import { refuse, valueAt } from '../../problem/errors';
import { withValue } from '../../problem/fields';
import type { ProblemFile } from '../../problem/schema';
import { isUnknown } from '../../problem/values';
import { type EntryKey, type Made, type Stroke, type Tool, typed } from '../../sketch/tool';
import { askAt } from '../edits/ask';
import { trackOf, withDistance } from '../edits/distance';
import { withStayUnasked } from '../edits/question';
import { askNothing } from '../edits/unask';
import { askAngle } from '../shapes/lean';
import { sketchOf } from '../sketch';
import { inTypedUnits } from './typed-units';

// What is typed for a stroke and applies to the thing made, whichever tool made it.

/** Offered once a load is on a bar or a block, under the name that suits it there. */
export const DISTANCE: EntryKey = { name: 'distance', label: 'Distance', kind: 'length', unknowable: true };

/** Stands for an unknown μ until the question is put. */
const SOME_MU = '0.5';

function askFriction(before: ProblemFile, file: ProblemFile, part: Part): ProblemFile {
  const ground = part.kind === 'ground' ? (file.ground?.findIndex(({ id }) => id === part.id) ?? -1) : -1;
  if (ground >= 0) return askAt(file, ['ground', ground, 'mu']);
  const [first, ...others] = [
    ...file.forces.flatMap(({ mu }, index) =>
      index >= before.forces.length && mu === Number(SOME_MU) ? [['forces', index, 'mu']] : [],
    ),
    ...file.bodies.flatMap(({ id, mu }, index) =>
      id === part.id && mu === Number(SOME_MU) ? [['bodies', index, 'mu']] : [],
    ),
    ...(file.pegs ?? []).flatMap(({ id }, index) =>
      part.kind === 'peg' && id === part.id ? [['pegs', index, 'mu']] : [],
    ),
    ...cordValues(file)
      .map(({ path }) => path)
      .filter(
        (path) =>
          path[0] === 'cords' &&
          path[1] === (before.cords?.length ?? 0) &&
          path[4] === 'mu' &&
          valueAt(file, path) === Number(SOME_MU),
      ),
  ];
  const asked = askAt(file, first ?? refuse('Friction μ: it touches nothing that has no μ of its own.'));
  return others.reduce((next, path) => withValue(next, path, valueAt(asked, first ?? path)), asked);
}

/** A load whose size is typed as "?" becomes the question, so what was asked before gets its number back. */
function madeAsking(tool: Tool, stroke: Stroke): Made {
  const made = tool.make(stroke);
  const isSought = tool.entries.some(
    ({ name, kind }) => ['force', 'moment'].includes(kind) && isUnknown(stroke.entry[name]),
  );
  if (!isSought || !sketchOf(stroke.file).problem.question || made.file.cords !== stroke.file.cords) return made;
  return tool.make({ ...stroke, file: askNothing(withStayUnasked(stroke.file)) });
}

export function madeWith(tool: Tool, given: Stroke): Made {
  const stroke = inTypedUnits(tool, given);
  const unknowns = tool.entries.filter(({ name }) => isUnknown(stroke.entry[name]));
  const fixed = unknowns.find(({ asks, unknowable }) => !asks && !unknowable);
  if (fixed) refuse(`${fixed.label} shapes the drawing, and cannot be the unknown. Type a number.`);
  const asked = unknowns.filter(({ asks }) => asks);
  const standIns = Object.fromEntries(asked.map(({ name, asks }) => [name, asks === 'friction' ? SOME_MU : '']));
  const { file, part } = madeAsking(tool, { ...stroke, entry: { ...stroke.entry, ...standIns } });
  if (!part) return { file };
  const distance = part.kind === 'force' && trackOf(file, part.id) ? typed(stroke, DISTANCE) : undefined;
  const placed = distance === undefined ? file : withDistance(file, part.id, distance);
  const ask = (next: ProblemFile, { asks }: EntryKey): ProblemFile =>
    asks === 'lean' ? askAngle(next, part) : askFriction(stroke.file, next, part);
  return { file: asked.reduce(ask, placed), part };
}
