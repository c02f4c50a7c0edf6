import { LATE } from './cord-edits';
import './cords';
import { EditorDocument } from './document';
import type { Gesture } from './gestures/pointer';
import { Selecting } from './gestures/selecting';
import { Sketching } from './gestures/sketching';

/** The document with its tools. It needs no browser: tests drive it with the same calls as the canvas. */
export class Editor extends EditorDocument {
  readonly sketching = new Sketching(this);
  private readonly selecting = new Selecting(this);

  private threading?: Gesture;

  get gesture(): Gesture {
    if (this.state.tool === 'cord' && LATE.cords) {
      this.threading ??= new LATE.cords.Threading(this, this.sketching);
      return this.threading;
    }
    return this.state.tool === 'select' ? this.selecting : this.sketching;
  }

  override cancel(): void {
    this.gesture.drop();
    super.cancel();
  }

  override undo(): void {
    this.gesture.drop();
    super.undo();
  }

  /** Escape backs out one level: the gesture, then the tool, then the selection. */
  escape(): void {
    const { base, use, marquee, tool } = this.state;
    if (base || marquee || (use && !use.done)) this.cancel();
    else if (tool !== 'select') this.chooseTool('select');
    else this.select(undefined);
  }
}
