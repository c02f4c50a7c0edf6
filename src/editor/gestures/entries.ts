import type { Part } from '../../figure/picture';
import { refuse, valueAt } from '../../problem/errors';
import { withValue } from '../../problem/fields';
import type { ProblemFile } from '../../problem/schema';
import { isUnknown } from '../../problem/values';
import { type EntryKey, type Made, MU, type Stroke, type Tool, typed } from '../../sketch/tool';
import { askAt } from '../edits/ask';
import { trackOf, withDistance } from '../edits/distance';
import { askAngle } from '../shapes/lean';

// What is typed for a stroke and applies to the thing made, whichever tool made it.

/** Offered once a load is on a bar or a block, under the name that suits it there. */
export const DISTANCE: EntryKey = { name: 'distance', label: 'Distance', kind: 'length', unknowable: true };

/** Stands for an unknown μ until the question is put. */
const SOME_MU = '0.5';

function askFriction(before: ProblemFile, file: ProblemFile, part: Part): ProblemFile {
  const ground = part.kind === 'ground' ? (file.ground?.findIndex(({ id }) => id === part.id) ?? -1) : -1;
  if (ground >= 0) return askAt(file, ['ground', ground, 'mu']);
  const [first, ...others] = file.forces.flatMap(({ mu }, index) =>
    index >= before.forces.length && mu === Number(SOME_MU) ? [['forces', index, 'mu']] : [],
  );
  const asked = askAt(file, first ?? refuse('Friction μ: it touches nothing that has no μ of its own.'));
  return others.reduce((next, path) => withValue(next, path, valueAt(asked, first ?? path)), asked);
}

export function madeWith(tool: Tool, stroke: Stroke): Made {
  const asked = tool.entries.filter(({ name, asks }) => asks && isUnknown(stroke.entry[name]));
  const standIns = asked.some(({ asks }) => asks === 'friction') ? { [MU.name]: SOME_MU } : {};
  const { file, part } = tool.make({ ...stroke, entry: { ...stroke.entry, ...standIns } });
  if (!part) return { file };
  const distance = part.kind === 'force' && trackOf(file, part.id) ? typed(stroke, DISTANCE) : undefined;
  const placed = distance === undefined ? file : withDistance(file, part.id, distance);
  const ask = (next: ProblemFile, { asks }: EntryKey): ProblemFile =>
    asks === 'lean' ? askAngle(next, part) : askFriction(stroke.file, next, part);
  return { file: asked.reduce(ask, placed), part };
}
