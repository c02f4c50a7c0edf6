import { distance, ORIGIN } from '../../../geometry/vec';
import type { InWorld, WorldVec } from '../../figure/camera';
import { type DiagramKind, inDiagram } from '../../figure/diagram';
import { attempt } from '../../problem/errors';
import type { ProblemFile } from '../../problem/schema';
import { isUnknown } from '../../problem/values';
import { type Snap, snapPoint, snapSide } from '../../sketch/snap';
import { type Entry, type Made, measuredPoints, type Tool } from '../../sketch/tool';
import type { EditorDocument, ToolUse } from '../document';
import { remove } from '../edits/remove';
import { withRigid } from '../edits/rigid';
import { undone } from '../history';
import { pinnedDown, sketchOf } from '../sketch';
import { TOOLS } from '../tools';
import { asDrawn, askedAgain } from './as-drawn';
import { chainTip } from './chain';
import { madeWith } from './entries';
import { CLICK, type Gesture, type Pointer } from './pointer';

/** A press this many reaches from the end of the chain carries on from there. */
const JOINS_CHAIN = 3;

/** A use of a tool as the tool is given it, in the plane of one diagram. */
function strokeOf<Kind extends DiagramKind>(diagram: Kind, use: ToolUse, points: WorldVec[], entry: Entry) {
  return { ...use, points: points.map((point) => inDiagram(diagram, point)), entry, sketchOf, withRigid, remove };
}

/** Every drawing tool: it gathers points, by dragging or by clicks, and what is typed meanwhile. */
export class Sketching implements Gesture {
  private press?: { at: WorldVec; began: boolean };
  /** The stroke that Enter last ended, and the file that it left. */
  private entered?: { use: ToolUse; entry: Entry; file: ProblemFile; tool: Tool | undefined };

  constructor(private readonly document: EditorDocument) {}

  private get tool(): Tool | undefined {
    return TOOLS[this.document.state.tool];
  }

  get underWay(): ToolUse | undefined {
    const { use } = this.document.state;
    return use?.done ? undefined : use;
  }

  private snap({ diagram, at, reach, free, sought }: Pointer): Snap<InWorld> {
    const { file, tool, sketched } = this.document.state;
    const use = this.underWay;
    const from = use?.points.at(-1);
    if (free || tool === 'motion') return { point: at };
    if (diagram === 'space') {
      const [first] = use?.points ?? [];
      if (first && tool === 'outline' && first !== from && distance(first, at) <= reach)
        return { point: first, label: 'close' };
      const [sketch, place] = [sketchOf(use?.file ?? asDrawn(file, sought)), inDiagram(diagram, at)];
      const caught = snapPoint(sketch, place, { reach, from: from && inDiagram(diagram, from) });
      // A block is drawn by its diagonal, whose direction means nothing.
      return tool === 'block' && /°|par|perp|^$/.test(caught.label ?? '')
        ? snapPoint(sketch, place, { reach })
        : caught;
    }
    if (from) return snapSide(inDiagram(diagram, from), inDiagram(diagram, at), reach);
    const tip = chainTip(file, sketched);
    return distance(tip, at) <= JOINS_CHAIN * reach
      ? { point: tip, label: file.forces.length ? 'tip' : undefined }
      : { point: at };
  }

  /** Shows what the stroke would make. Returns whether it makes anything. */
  render(use: ToolUse, points: WorldVec[], final: boolean): boolean {
    const { document } = this;
    const { entry } = document.state;
    let made: Made | undefined;
    const refusal = document.preview((): ProblemFile => {
      made =
        use.diagram === 'force'
          ? this.tool?.makeSide?.(strokeOf('force', use, points, entry))
          : this.tool && madeWith(this.tool, { ...strokeOf('space', use, points, entry), done: final });
      const file = made?.file ?? use.file;
      return use.asked ? askedAgain(use.asked, file) : file;
    });
    const [from = ORIGIN, to = from] = points;
    const id = refusal ? undefined : made?.part?.id;
    if (id !== undefined && use.diagram === 'force')
      document.set({ sketched: { ...document.state.sketched, [id]: distance(from, to) } });
    if (refusal && !final) document.preview((base) => base);
    if (final) document.set({ refusal, ...(!refusal && made?.part && { selection: [made.part] }) });
    return !refusal;
  }

  complete(use: ToolUse): void {
    const { document } = this;
    this.press = undefined;
    if (this.render(use, use.points, true)) {
      document.commit();
      document.set({ use: { ...use, done: true }, cursor: undefined });
      return;
    }
    const { refusal, entry } = document.state;
    document.cancel();
    document.set({ refusal, entry });
  }

  begin(diagram: ToolUse['diagram'], slack: number, points: WorldVec[], sought?: number): ToolUse {
    const { use: last, entry, file, selection, tool } = this.document.state;
    const geometric = diagram === 'space' && tool !== 'motion';
    const drawn = geometric ? asDrawn(file, sought) : file;
    const asked = drawn === file ? undefined : file;
    const use = { diagram, slack, points, selection, file: geometric ? pinnedDown(drawn) : file, asked, done: false };
    this.document.set({
      use,
      entry: last?.done ? {} : entry,
      refusal: undefined,
      ...(geometric && { handmade: true }),
    });
    return use;
  }

  down(pointer: Pointer): boolean {
    if (!this.tool || (pointer.diagram === 'force' && !this.tool.makeSide)) return false;
    if (this.underWay && this.underWay.diagram !== pointer.diagram) this.document.cancel();
    this.press = { at: pointer.at, began: !this.underWay };
    if (this.underWay) return true;
    this.begin(pointer.diagram, pointer.reach, [this.snap(pointer).point], pointer.sought);
    return true;
  }

  move(pointer: Pointer): void {
    const use = this.underWay;
    const drawsHere = use ? use.diagram === pointer.diagram : pointer.diagram === 'space' || this.tool?.makeSide;
    if (!this.tool || !drawsHere) return;
    const cursor = { ...this.snap(pointer), diagram: pointer.diagram };
    this.document.set({ cursor });
    if (use) this.render(use, [...use.points, cursor.point], false);
  }

  up(pointer: Pointer): void {
    const [press, use] = [this.press, this.underWay];
    this.press = undefined;
    if (!press || !use) return;
    if (this.tool?.points === 1) {
      this.complete(use);
      return;
    }
    const dragged = distance(press.at, pointer.at) >= CLICK * pointer.reach;
    if (press.began && !dragged) return;
    const { point, label } = this.snap(pointer);
    const again = distance(point, use.points.at(-1) ?? point) < CLICK * pointer.reach;
    const straightBar = press.began && this.document.state.tool === 'bar';
    if (again || label === 'close') this.complete(use);
    else this.addPoint(use, point, straightBar);
  }

  private addPoint(use: ToolUse, point: WorldVec, last = false): void {
    const { document } = this;
    const points = [...use.points, point];
    if (last || this.tool?.points !== 'many') {
      this.complete({ ...use, points });
      return;
    }
    const { entry } = document.state;
    const measured = attempt(() => measuredPoints(strokeOf('space', use, points, entry)));
    if (!measured) {
      this.render(use, points, true);
      return;
    }
    const next = {
      ...use,
      points: measured,
      file: this.tool.rescale?.(strokeOf('space', use, points, entry)) ?? use.file,
    };
    document.set({
      use: next,
      entry: { mu: entry.mu, ...(isUnknown(entry.angle) && { angle: '?' }) },
      cursor: undefined,
    });
    this.render(next, measured, false);
  }

  /** Takes typed values: for the stroke under way, or to amend the one just made. */
  type(change: Entry): void {
    const { document } = this;
    document.set({ entry: { ...document.state.entry, ...change }, refusal: undefined });
    const { use, cursor } = document.state;
    if (use?.done) this.amend(use, false);
    else if (use) this.render(use, [...use.points, cursor?.point ?? use.points.at(-1) ?? ORIGIN], false);
  }

  /** Redraws the last stroke in the same undo step. While the entry makes no sense, what was drawn stays. */
  private amend(use: ToolUse, explain: boolean): boolean {
    const { document } = this;
    const { file, past, future } = document.state;
    const previous = undone(document.state).file;
    document.store.setState({ base: previous, past: past.slice(0, -1) });
    const made = this.render(use, use.points, true);
    if (made) document.commit();
    else document.set({ file, past, future, base: undefined, ...(!explain && { refusal: undefined }) });
    return made;
  }

  /** Enter: ends the side or the stroke with what has been typed. With no stroke, typed values alone add a force. */
  enter(): void {
    const { document } = this;
    this.reopen();
    const { use, entry, cursor, tool } = document.state;
    const hasEntry = Object.entries(entry).some(
      ([name, text]) =>
        name !== 'reference' && name !== 'mu' && text && !(this.tool?.points === 'many' && isUnknown(text)),
    );
    if (use?.done) {
      if (this.tool?.entries.length && !this.amend(use, true)) return;
    } else if (use) {
      const point = cursor?.point ?? use.points.at(-1) ?? ORIGIN;
      if (this.tool?.points === 'many' && !hasEntry) this.complete(use);
      else this.addPoint(use, point);
    } else if (tool === 'force' && hasEntry) {
      this.complete(this.begin('force', 0, [ORIGIN, ORIGIN]));
    }
    const { use: ended, entry: used, file } = document.state;
    if (!ended?.done) return;
    this.entered = { use: ended, entry: used, file, tool: this.tool };
    document.set({ use: undefined, entry: {} });
  }

  /** A value entered with no new stroke is one more for the last. In the force polygon it is the next side instead. */
  private reopen(): void {
    const [{ use, entry, file }, last] = [this.document.state, this.entered];
    if (!use && last?.file === file && last.tool === this.tool && last.use.diagram === 'space')
      this.document.set({ use: last.use, entry: { ...last.entry, ...entry } });
  }

  drop(): void {
    this.press = undefined;
  }
}
