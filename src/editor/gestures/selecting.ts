import { boxAround, overlaps } from '../../../geometry/polygon';
import { distance, sub } from '../../../geometry/vec';
import { inDiagram } from '../../figure/diagram';
import { type Part, samePart } from '../../figure/picture';
import { boxOf } from '../../figure/space/figures';
import { snapMove } from '../../sketch/snap';
import type { EditorDocument } from '../document';
import { arrange, sliding } from '../shapes/arrange';
import { sketchOf } from '../sketch';
import { CLICK, type Gesture, type Pointer } from './pointer';

type State = { name: 'idle' } | { name: 'pressed' | 'moving' | 'boxing'; start: Pointer };

/** The select tool: click to select, drag a body to move it, and Shift-drag a box round several. */
export class Selecting implements Gesture {
  private state: State = { name: 'idle' };

  constructor(private readonly document: EditorDocument) {}

  down(start: Pointer): boolean {
    const movable = start.part?.kind === 'body' || start.part?.kind === 'ground';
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
    document.preview((file) =>
      arrange(file, selection, sliding(snapMove(sketchOf(file), selection, wanted, pointer.reach)), pointer.free),
    );
  }

  up(pointer: Pointer): void {
    const { state, document } = this;
    this.drop();
    if (state.name === 'pressed') document.select(state.start.part, state.start.shift);
    if (state.name === 'moving') document.commit();
    if (state.name !== 'boxing') return;
    const [box, { layout }] = [boxAround([state.start.at, pointer.at]), sketchOf(document.state.file)];
    const bodies = [...layout.figures.values()]
      .filter((figure) => overlaps(box, boxOf([figure], 1e-9)))
      .map(({ body }): Part => ({ kind: 'body', id: body.id }));
    const ground = layout.ground
      .filter(({ from, to }) => overlaps(box, boxAround([from, to], 1e-9)))
      .map(({ id }): Part => ({ kind: 'ground', id }));
    document.set({ selection: [...bodies, ...ground], marquee: undefined });
  }

  drop(): void {
    this.state = { name: 'idle' };
  }
}
