import { analyse } from '../../src/check/analyse';
import { sceneOf } from '../../src/export/scene-of';
import { drawDiagram, fitCamera } from '../../src/figure/diagram';
import { arrowParts } from '../../src/figure/picture';
import { unstatedGivens } from './stated';

// What every figure has to meet, judged on its display list.

/** The panes of a 1440 × 860 laptop in Build, and of a 1024 × 768 projector in Present. */
export const SCREENS = {
  laptop: { width: 1049, height: 634, magnify: 0.96 },
  projector: { width: 1024, height: 550, magnify: 1.3 },
};

const wordsOf = ({ runs }) => runs.map(({ text }) => text).join('');
const pairsOf = (points, closed) => points.flatMap((to, i) => (i || closed ? [[points.at(i - 1), to]] : []));

/** The strokes of a shape that a label must not cover. Text can be read over a faint line. */
function strokesOf(shape) {
  if (shape.backdrop || !shape.stroke || shape.stroke === 'faint' || shape.alpha < 0.25) return [];
  if (shape.kind === 'arrow') return [[shape.from, shape.to], ...pairsOf(arrowParts(shape).head, true)];
  if (shape.kind === 'hatch') return pairsOf(shape.points).filter((_, i) => i % 2 === 0);
  if (shape.kind === 'path') return pairsOf(shape.points, shape.closed);
  const { centre, radius } = shape;
  const round = Array.from({ length: 90 }, (_, i) => (i * Math.PI) / 45);
  return pairsOf(
    round.map((turn) => ({ x: centre.x + radius * Math.cos(turn), y: centre.y + radius * Math.sin(turn) })),
    true,
  );
}

/** Whether a stroke passes through a box, less the margin that its letters leave. */
function cuts([from, to], { min, max }, margin = 2) {
  let [enter, leave] = [0, 1];
  for (const axis of ['x', 'y']) {
    const [low, high, run] = [min[axis] + margin - from[axis], max[axis] - margin - from[axis], to[axis] - from[axis]];
    if (run === 0 && (low > 0 || high < 0)) return false;
    if (run)
      [enter, leave] = [
        Math.max(enter, Math.min(low / run, high / run)),
        Math.min(leave, Math.max(low / run, high / run)),
      ];
  }
  return enter < leave;
}

export function labelFaults({ shapes, width, height, unplaced }) {
  const [labels, strokes] = [shapes.filter(({ kind }) => kind === 'text'), shapes.flatMap(strokesOf)];
  const overlap = (a, b) =>
    ['x', 'y'].every((axis) => a.min[axis] < b.max[axis] - 0.5 && b.min[axis] < a.max[axis] - 0.5);
  return [
    ...(unplaced ? [`${unplaced} labels found no room`] : []),
    ...labels.flatMap((label, i) => {
      const [{ box }, words] = [label, wordsOf(label)];
      if (box.min.x < 0 || box.min.y < 0 || box.max.x > width || box.max.y > height) return [`"${words}" is clipped`];
      if (labels.slice(0, i).some((other) => overlap(box, other.box))) return [`"${words}" is on another label`];
      return strokes.some((stroke) => cuts(stroke, box)) ? [`"${words}" is on a line`] : [];
    }),
  ];
}

function clipFaults(pen, { width, height }) {
  const { min, max } = pen.content();
  const over = pen.isBlank ? 0 : Math.max(-min.x, -min.y, max.x - width, max.y - height);
  return over > 1 ? [`the drawing is clipped by ${Math.round(over)} px`] : [];
}

/** Every fault of a problem's figures on one screen, at every step or at the first and the last. */
export function figureFaults(file, screen, { everyStep = true } = {}) {
  const analysis = analyse(file);
  const finished = sceneOf(analysis);
  const count = finished.drawing?.steps.length ?? 0;
  const steps = [-1, ...(everyStep ? Array(count).keys() : []), Number.POSITIVE_INFINITY];
  const frame = { ...screen, width: screen.width / 2 };
  const faults = steps.flatMap((step) =>
    ['space', 'force'].flatMap((kind) => {
      const scene = sceneOf(analysis, step);
      const pen = drawDiagram(kind, scene, { ...frame, camera: fitCamera(kind, scene, frame) });
      const picture = pen.finish();
      const unstated =
        kind === 'space' && step < 0 && scene.sheet === undefined ? unstatedGivens(file, scene, picture) : [];
      return [...labelFaults(picture), ...clipFaults(pen, frame), ...unstated].map(
        (fault) => `${kind}, step ${step + 1}: ${fault}`,
      );
    }),
  );
  return faults;
}
