import { boxAround } from '../../geometry/polygon';
import { vec } from '../../geometry/vec';
import type { Page } from '../export/page';
import { type Camera, framing, toPixels, type View } from '../figure/camera';
import { type DiagramKind, fitCamera, type Viewport } from '../figure/diagram';
import type { Picture } from '../figure/picture';
import type { Desk } from './desk';
import { drawPaper, drawSpace, paperCamera } from './pictures';

const FRAME: Viewport = { width: 560, height: 560, magnify: 1 };
const MARGIN = 30;

/** The fitted space diagram, drawn smaller if what was marked on it would fall off the page. */
function spaceCamera(desk: Desk): Camera {
  const view: View = { ...FRAME, camera: fitCamera('space', desk.scene, FRAME) };
  const marked = desk.strokes.filter(({ surface }) => surface === 'space').map(({ from }) => toPixels(view, from));
  const page = boxAround([vec(0, 0), vec(FRAME.width, FRAME.height)]);
  if (marked.every(({ x, y }) => Math.min(x, y, FRAME.width - x, FRAME.height - y) > 0)) return view.camera;
  const { min, max } = drawSpace(desk, view).content();
  return framing(view, boxAround([min, max, ...marked], MARGIN), page);
}

function pictureOf(kind: DiagramKind, desk: Desk): Picture {
  if (kind === 'space') return drawSpace(desk, { ...FRAME, camera: spaceCamera(desk) }).finish();
  // Paper cannot be measured with the pointer, so each arrow states what it reads.
  const strokes = desk.strokes.map((stroke) => ({ ...stroke, measured: true }));
  return drawPaper(
    { ...desk, strokes },
    { ...FRAME, camera: paperCamera(desk, FRAME, true) },
    undefined,
    false,
  ).finish();
}

/** What has been drawn by hand, as a page to export. */
export function handFigure(desk: Desk, diagram: DiagramKind | 'both' = 'both'): Page {
  const kinds: DiagramKind[] = diagram === 'both' ? ['space', 'force'] : [diagram];
  const layers = kinds.map((kind, i) => ({ left: i * FRAME.width, top: 0, picture: pictureOf(kind, desk) }));
  return { title: desk.scene.problem.title, width: kinds.length * FRAME.width, height: FRAME.height, layers };
}
