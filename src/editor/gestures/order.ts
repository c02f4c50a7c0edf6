import type { ScreenVec } from '../../../geometry/vec';
import type { Grip } from '../../figure/handles';
import { type Slot, slotAt, slotsOf } from '../../figure/slots';
import { withValue } from '../../problem/fields';
import type { ProblemFile } from '../../problem/schema';

type Carrying = Extract<Grip, { kind: 'order' }>;

function withSlot(file: ProblemFile, { body }: Carrying, slot: Slot | undefined): ProblemFile {
  const index = file.bodies.findIndex(({ id }) => id === body);
  if (!slot?.steps || index < 0) return file;
  // The rest belong to a polygon that the body shares with its neighbours, or to its own if this is that one.
  const others = file.bodies[index]?.order?.filter((id) => !slot.order.includes(id)) ?? [];
  return withValue(file, ['bodies', index, 'order'], [...slot.order, ...others]);
}

/** The file once an arrow has been carried `by` so many pixels, and let go. */
export const reordered = (file: ProblemFile, grip: Carrying, by: ScreenVec): ProblemFile =>
  withSlot(file, grip, slotAt(grip.links, grip.index, by));

/** The file with an arrow one place on (+1) or back (−1). Past the last place comes the first. */
export function stepped(file: ProblemFile, grip: Carrying, way: number): ProblemFile {
  const slots = slotsOf(grip.links, grip.index);
  return withSlot(file, grip, slots.at((slots.findIndex(({ steps }) => steps === 0) + way) % slots.length));
}
