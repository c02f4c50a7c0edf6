import { boxAround, overlaps } from '../../../geometry/polygon';
import { distance, sub } from '../../../geometry/vec';
import { inDiagram } from '../../figure/diagram';
import { type Part, samePart } from '../../figure/picture';
import { boxOf } from '../../figure/space/figures';
import type { ProblemFile } from '../../problem/schema';
import { snapMove } from '../../sketch/snap';
import { cordEdits } from '../cord-edits';
import type { EditorDocument } from '../document';
import { arrange, sliding } from '../shapes/arrange';
import { sketchOf } from '../sketch';
import { CLICK, type Gesture, type Pointer } from './pointer';

type State = { name: 'idle' } | { name: 'pressed' | 'moving' | 'boxing'; start: Pointer };

/** A body, the ground, or a peg with or without a cord on it. */
export const isMovable = (file: ProblemFile, { kind, id }: Part): boolean =>
  kind === 'force'
    ? sketchOf(file).problem.forces.some((force) => force.id === id && force.wrap && force.wrap.body === undefined)
    : kind !== 'machine';

/** The select tool: click to select, drag a body to move it, and Shift-drag a box round several. */
export class Selecting implements Gesture {
  private state: State = { name: 'idle' };

  constructor(private readonly document: EditorDocument) {}

  down(start: Pointer): boolean {
    const movable = start.part && isMovable(this.document.state.file, start.part);
    if (start.diagram !== 'space' || !(movable || start.shift)) return false;
    this.state = { name: 'pressed', start };
    return true;
  }

  move(pointer: Pointer): void {
    if (this.state.name === 'idle') return;
    const { start } = this.state;
    const { document } = this;
    if (this.state.name === 'pressed') {
      if (distance(start.at, pointer.at) < CLICK * start.reach) return;
      this.state = { name: start.shift ? 'boxing' : 'moving', start };
      if (!start.shift && !document.state.selection.some((part) => samePart(part, start.part)))
        document.select(start.part);
    }
    if (this.state.name === 'boxing') {
      document.set({ marquee: [start.at, pointer.at] });
      return;
    }
    const { selection } = document.state;
    const wanted = inDiagram('space', sub(pointer.at, start.at));
    document.set({ handmade: true });
    document.preview((file) => {
      const move = snapMove(sketchOf(file), selection, wanted, pointer.reach);
      const squared =
        (!pointer.free && cordEdits(file)?.snappedMove(sketchOf(file), selection, move, pointer.reach)) || move;
      return arrange(file, selection, sliding(squared), pointer.free);
    }, pointer.free);
  }

  up(pointer: Pointer): void {
    const { state, document } = this;
    this.drop();
    if (state.name === 'pressed') document.select(state.start.part, state.start.shift);
    if (state.name === 'moving') document.commit();
    if (state.name !== 'boxing') return;
    const [box, { layout, problem }] = [boxAround([state.start.at, pointer.at]), sketchOf(document.state.file)];
    const bodies = [...layout.figures.values()]
      .filter((figure) => overlaps(box, boxOf([figure], 1e-9)))
      .map(({ body }): Part => ({ kind: 'body', id: body.id }));
    const ground = layout.ground
      .filter(({ from, to }) => overlaps(box, boxAround([from, to], 1e-9)))
      .map(({ id }): Part => ({ kind: 'ground', id }));
    const pegs = [
      ...(problem.pegs ?? []).map(({ id, centre }) => ({ kind: 'peg' as const, id, centre })),
      ...problem.forces.flatMap(({ id, wrap }) =>
        wrap && wrap.body === undefined ? [{ kind: 'force' as const, id, centre: wrap.centre }] : [],
      ),
    ].flatMap(({ centre, ...part }) => (overlaps(box, boxAround([centre], 1e-9)) ? [part] : []));
    document.set({ selection: [...bodies, ...ground, ...pegs], marquee: undefined });
  }

  drop(): void {
    this.state = { name: 'idle' };
  }
}
