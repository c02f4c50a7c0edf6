import { distance, ORIGIN, type Vec } from '../../../geometry/vec';
import { attempt } from '../../problem/errors';
import type { ProblemFile } from '../../problem/schema';
import { type Snap, snapPoint, snapVector } from '../../sketch/snap';
import { type Entry, type Made, measuredPoints, type Stroke, type Tool } from '../../sketch/tool';
import type { EditorDocument, ToolUse } from '../document';
import { withRigid } from '../edits/rigid';
import { undone } from '../history';
import { pinnedDown, sketchOf } from '../sketch';
import { TOOLS } from '../tools';
import { chainTip } from './chain';
import { CLICK, type Gesture, type Pointer } from './pointer';

/** A press this many reaches from the end of the chain carries on from there. */
const JOINS_CHAIN = 3;

const strokeOf = (use: ToolUse, points: Vec[], entry: Entry): Stroke => ({
  ...use,
  points,
  entry,
  sketchOf,
  withRigid,
});

/** Every drawing tool: it gathers points, by dragging or by clicks, and what is typed meanwhile. */
export class Sketching implements Gesture {
  private press?: { at: Vec; began: boolean };
  /** The stroke that Enter last ended, and the file that it left. */
  private entered?: { drawing: ToolUse; entry: Entry; file: ProblemFile; tool: Tool | undefined };

  constructor(private readonly document: EditorDocument) {}

  private get tool(): Tool | undefined {
    return TOOLS[this.document.state.tool];
  }

  private get underWay(): ToolUse | undefined {
    const { drawing } = this.document.state;
    return drawing?.done ? undefined : drawing;
  }

  private snap({ diagram, at, reach, free }: Pointer): Snap {
    const { file, tool, sketched } = this.document.state;
    const drawing = this.underWay;
    const from = drawing?.points.at(-1);
    if (free || tool === 'motion') return { point: at };
    if (diagram === 'space') {
      const [first] = drawing?.points ?? [];
      if (first && tool === 'outline' && first !== from && distance(first, at) <= reach)
        return { point: first, label: 'close' };
      const caught = snapPoint(sketchOf(drawing?.file ?? file), at, { reach, from });
      // A block is drawn by its diagonal, whose direction means nothing.
      return tool === 'block' && /°|par|perp|^$/.test(caught.label ?? '')
        ? snapPoint(sketchOf(drawing?.file ?? file), at, { reach })
        : caught;
    }
    if (from) return snapVector(at, { reach, from });
    const tip = chainTip(file, sketched);
    return distance(tip, at) <= JOINS_CHAIN * reach
      ? { point: tip, label: file.forces.length ? 'tip' : undefined }
      : { point: at };
  }

  /** Shows what the stroke would make. Returns whether it makes anything. */
  private render(drawing: ToolUse, points: Vec[], final: boolean): boolean {
    const { document } = this;
    const stroke = strokeOf(drawing, points, document.state.entry);
    let made: Made | undefined;
    const refusal = document.preview((): ProblemFile => {
      made = drawing.diagram === 'force' ? this.tool?.makeSide?.(stroke) : this.tool?.make(stroke);
      return made?.file ?? drawing.file;
    });
    const [from = ORIGIN, to = from] = points;
    const id = refusal ? undefined : made?.part?.id;
    if (id !== undefined && drawing.diagram === 'force')
      document.set({ sketched: { ...document.state.sketched, [id]: distance(from, to) } });
    if (refusal && !final) document.preview((base) => base);
    if (final) document.set({ refusal, ...(!refusal && made?.part && { selection: [made.part] }) });
    return !refusal;
  }

  private complete(drawing: ToolUse): void {
    const { document } = this;
    this.press = undefined;
    if (this.render(drawing, drawing.points, true)) {
      document.commit();
      document.set({ drawing: { ...drawing, done: true }, cursor: undefined });
      return;
    }
    const { refusal, entry } = document.state;
    document.cancel();
    document.set({ refusal, entry });
  }

  private begin(diagram: ToolUse['diagram'], slack: number, points: Vec[]): ToolUse {
    const { drawing: last, entry, file, selection, tool } = this.document.state;
    const geometric = diagram === 'space' && tool !== 'motion';
    const drawing = { diagram, slack, points, selection, file: geometric ? pinnedDown(file) : file, done: false };
    this.document.set({
      drawing,
      entry: last?.done ? {} : entry,
      refusal: undefined,
      ...(geometric && { handmade: true }),
    });
    return drawing;
  }

  down(pointer: Pointer): boolean {
    if (!this.tool || (pointer.diagram === 'force' && !this.tool.makeSide)) return false;
    if (this.underWay && this.underWay.diagram !== pointer.diagram) this.document.cancel();
    this.press = { at: pointer.at, began: !this.underWay };
    if (this.underWay) return true;
    this.begin(pointer.diagram, pointer.reach, [this.snap(pointer).point]);
    return true;
  }

  move(pointer: Pointer): void {
    const drawing = this.underWay;
    const drawsHere = drawing
      ? drawing.diagram === pointer.diagram
      : pointer.diagram === 'space' || this.tool?.makeSide;
    if (!this.tool || !drawsHere) return;
    const cursor = { ...this.snap(pointer), diagram: pointer.diagram };
    this.document.set({ cursor });
    if (drawing) this.render(drawing, [...drawing.points, cursor.point], false);
  }

  up(pointer: Pointer): void {
    const [press, drawing] = [this.press, this.underWay];
    this.press = undefined;
    if (!press || !drawing) return;
    if (this.tool?.points === 1) {
      this.complete(drawing);
      return;
    }
    const dragged = distance(press.at, pointer.at) >= CLICK * pointer.reach;
    if (press.began && !dragged) return;
    const { point, label } = this.snap(pointer);
    const again = distance(point, drawing.points.at(-1) ?? point) < CLICK * pointer.reach;
    const straightBar = press.began && this.document.state.tool === 'bar';
    if (again || label === 'close') this.complete(drawing);
    else this.addPoint(drawing, point, straightBar);
  }

  private addPoint(drawing: ToolUse, point: Vec, last = false): void {
    const { document } = this;
    const points = [...drawing.points, point];
    if (last || this.tool?.points !== 'many') {
      this.complete({ ...drawing, points });
      return;
    }
    const { entry } = document.state;
    const measured = attempt(() => measuredPoints(strokeOf(drawing, points, entry)));
    if (!measured) {
      this.render(drawing, points, true);
      return;
    }
    const next = {
      ...drawing,
      points: measured,
      file: this.tool.rescale?.(strokeOf(drawing, points, entry)) ?? drawing.file,
    };
    document.set({ drawing: next, entry: { mu: entry.mu }, cursor: undefined });
    this.render(next, measured, false);
  }

  /** Takes typed values: for the stroke under way, or to amend the one just made. */
  type(change: Entry): void {
    const { document } = this;
    document.set({ entry: { ...document.state.entry, ...change }, refusal: undefined });
    const { drawing, cursor } = document.state;
    if (drawing?.done) this.amend(drawing, false);
    else if (drawing)
      this.render(drawing, [...drawing.points, cursor?.point ?? drawing.points.at(-1) ?? ORIGIN], false);
  }

  /** Redraws the last stroke in the same undo step. While the entry makes no sense, what was drawn stays. */
  private amend(drawing: ToolUse, explain: boolean): boolean {
    const { document } = this;
    const { file, past, future } = document.state;
    const previous = undone(document.state).file;
    document.store.setState({ base: previous, past: past.slice(0, -1) });
    const made = this.render(drawing, drawing.points, true);
    if (made) document.commit();
    else document.set({ file, past, future, base: undefined, ...(!explain && { refusal: undefined }) });
    return made;
  }

  /** Enter: ends the side or the stroke with what has been typed. With no stroke, typed values alone add a force. */
  enter(): void {
    const { document } = this;
    this.reopen();
    const { drawing, entry, cursor, tool } = document.state;
    const hasEntry = Object.entries(entry).some(([name, text]) => name !== 'reference' && name !== 'mu' && text);
    if (drawing?.done) {
      if (this.tool?.entries.length && !this.amend(drawing, true)) return;
    } else if (drawing) {
      const point = cursor?.point ?? drawing.points.at(-1) ?? ORIGIN;
      if (this.tool?.points === 'many' && !hasEntry) this.complete(drawing);
      else this.addPoint(drawing, point);
    } else if (tool === 'force' && hasEntry) {
      this.complete(this.begin('force', 0, [ORIGIN, ORIGIN]));
    }
    const { drawing: ended, entry: used, file } = document.state;
    if (!ended?.done) return;
    this.entered = { drawing: ended, entry: used, file, tool: this.tool };
    document.set({ drawing: undefined, entry: {} });
  }

  /** A value entered with no new stroke is one more for the last. In the force polygon it is the next side instead. */
  private reopen(): void {
    const [{ drawing, entry, file }, last] = [this.document.state, this.entered];
    if (!drawing && last?.file === file && last.tool === this.tool && last.drawing.diagram === 'space')
      this.document.set({ drawing: last.drawing, entry: { ...last.entry, ...entry } });
  }

  drop(): void {
    this.press = undefined;
  }
}
