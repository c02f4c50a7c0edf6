import { boxAround, sizeOf } from '../../geometry/polygon';
import { leftOf, step, sub, unit } from '../../geometry/vec';
import { analyse } from '../../src/check/analyse';
import { sceneOf, usualAnswer } from '../../src/export/scene-of';
import { bestArrangement, paneOf, viewportIn } from '../../src/figure/arrangement';
import { drawDiagram, fitCamera } from '../../src/figure/diagram';
import { arrowParts } from '../../src/figure/picture';
import { layoutOf } from '../../src/figure/space/layout';
import { unstatedGivens } from './stated';

// What every figure has to meet, judged on its display list.

/** What the page leaves for both diagrams: in Build on a 1440 × 860 laptop, and in Present, under two rows of sliders, at 1024 × 768. */
export const SCREENS = {
  laptop: { room: { width: 1050, height: 676 }, header: 42 },
  projector: { room: { width: 1024, height: 545 }, header: 34, projected: true },
};
/** In pixels. A ruler's millimetre is about 7 % of this. */
const LEAST_POLYGON = 55;

const wordsOf = ({ runs }) => runs.map(({ text }) => text).join('');
const pairsOf = (points, closed) => points.flatMap((to, i) => (i || closed ? [[points.at(i - 1), to]] : []));

/** A member is one wide stroke. */
function edgesOf([from, to], width) {
  const across = leftOf(unit(sub(to, from)));
  return [-0.5, 0, 0.5].map((side) => [from, to].map((end) => step(end, across, side * width)));
}

/** The strokes of a shape that a label must not cover. Text can be read over a faint line. */
function strokesOf(shape) {
  const isRim = shape.kind === 'circle' && shape.fill === 'ink';
  if (shape.backdrop || !(shape.stroke || isRim) || shape.stroke === 'faint' || shape.alpha < 0.25) return [];
  if (shape.kind === 'arrow') return [[shape.from, shape.to], ...pairsOf(arrowParts(shape).head, true)];
  if (shape.kind === 'hatch') return pairsOf(shape.points).filter((_, i) => i % 2 === 0);
  if (shape.kind === 'path' && shape.width > 8)
    return pairsOf(shape.points).flatMap((bar) => edgesOf(bar, shape.width));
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
      if (/\[object|undefined|NaN/.test(words)) return [`"${words}" is garbled`];
      if (box.min.x < 0 || box.min.y < 0 || box.max.x > width || box.max.y > height) return [`"${words}" is clipped`];
      if (labels.slice(0, i).some((other) => overlap(box, other.box))) return [`"${words}" is on another label`];
      return strokes.some((stroke) => cuts(stroke, box)) ? [`"${words}" is on a line`] : [];
    }),
  ];
}

/** What must be whole on the page: the bodies, the forces and the dimensions. A far meeting point may leave it. */
export function clipFaults(kind, scene, view) {
  const { drawing, problem } = scene;
  const isSpared = kind === 'space' && drawing && !problem.studies.length;
  const pen = drawDiagram(kind, isSpared ? { ...scene, unconstructed: true } : scene, view);
  const { min, max } = pen.content(false);
  const over = pen.isBlank ? 0 : Math.max(-min.x, -min.y, max.x - view.width, max.y - view.height);
  return over > 1 ? [`the drawing is clipped by ${Math.round(over)} px`] : [];
}

const outlineOf = ({ points, centre, radius, from, to }) =>
  points ?? (centre ? Object.values(boxAround([centre], radius)) : from ? [from, to] : []);

/** A knot has no size and a block with no size given is a symbol, so those count with their cords and surfaces. */
export function spanFaults({ problem }, { shapes, width, height }) {
  const hasSize = layoutOf(problem).toScale;
  const isSubject = ({ part, kind }) =>
    !hasSize ? kind !== 'text' && part?.kind !== undefined : part?.kind === 'body' || (kind === 'path' && isCord(part));
  const isCord = (part) =>
    problem.forces.some(
      ({ id, role, strand, wrap, far }) => id === part?.id && (role === 'member' || strand || wrap || far),
    );
  const { x, y } = sizeOf(boxAround(shapes.filter(isSubject).flatMap(outlineOf)));
  const span = Math.max(x / width, y / height);
  return span < 0.5 ? [`the bodies span ${Math.floor(100 * span)} % of their pane`] : [];
}

/** Each polygon on show, by the longest of its arrows. */
export function polygonFaults({ drawing, step }, { shapes }) {
  const sides = drawing.steps.flatMap(({ marks }, i) => (i <= step ? marks : [])).filter(({ kind }) => kind === 'side');
  const isLast = step >= drawing.steps.length;
  return (isLast ? drawing.panels : []).flatMap(({ id }) => {
    const own = sides.filter(({ on, value }) => on === id && value).map(({ force }) => force);
    const arrows = shapes.filter(({ kind, part }) => kind === 'arrow' && own.includes(part?.id));
    const { x, y } = sizeOf(boxAround(arrows.flatMap(outlineOf)));
    const size = Math.hypot(x, y);
    return arrows.length && size < LEAST_POLYGON ? [`the polygon of ${id} is ${Math.round(size)} px across`] : [];
  });
}

/** The two panes as the page would arrange them. */
export function panesFor(analysis, { room, header, projected }) {
  const frameIn = ({ width, height }) => viewportIn({ width, height: height - header }, projected);
  const arrangement = bestArrangement(
    sceneOf(analysis),
    room,
    frameIn,
    analysis.solutions[usualAnswer(analysis)]?.drawing,
  );
  return (kind) => frameIn(paneOf(kind, room, arrangement));
}

/** Every fault of a problem's figures on one screen, at every step. */
export function figureFaults(file, screen, analysis = analyse(file)) {
  const [frameOf, cameras] = [panesFor(analysis, screen), []];
  const count = sceneOf(analysis).drawing?.steps.length ?? 0;
  const viewOf = (kind, scene) => {
    const [frame, { drawing, sheet }] = [frameOf(kind), scene];
    const known = cameras.find((each) => each.kind === kind && each.drawing === drawing && each.sheet === sheet);
    if (!known) cameras.push({ kind, drawing, sheet, camera: fitCamera(kind, scene, frame) });
    return { ...frame, camera: (known ?? cameras.at(-1)).camera };
  };
  return [-1, ...Array(count).keys(), Number.POSITIVE_INFINITY].flatMap((step) =>
    ['space', 'force'].flatMap((kind) => {
      const scene = sceneOf(analysis, step);
      const view = viewOf(kind, scene);
      const picture = drawDiagram(kind, scene, view).finish();
      const isProblem = kind === 'space' && step < 0 && scene.sheet === undefined;
      return [
        ...labelFaults(picture),
        ...clipFaults(kind, scene, view),
        ...(isProblem ? unstatedGivens(file, scene, picture) : []),
        ...(kind === 'space' && step === Infinity && scene.sheet === undefined ? spanFaults(scene, picture) : []),
        ...(kind === 'force' && scene.drawing ? polygonFaults(scene, picture) : []),
      ].map((fault) => `${kind}, step ${step + 1}: ${fault}`);
    }),
  );
}

export function faultsOnEveryScreen(file) {
  const analysis = analyse(file);
  return Object.entries(SCREENS).flatMap(([name, screen]) =>
    figureFaults(file, screen, analysis).map((fault) => `${name}, ${fault}`),
  );
}
