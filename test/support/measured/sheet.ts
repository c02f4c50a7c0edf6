import { contains, middleOf } from '../../../geometry/polygon';
import { centroid, cross, distance, dot, length, lerp, midpoint, sub, unit } from '../../../geometry/vec';
import { drawDiagram, fitAt } from '../../../src/figure/diagram';
import { barStyle } from '../../../src/figure/drafting';

// What a reader with a ruler finds on one finished picture. All that is known here of how things look is the legend.

const FRAME = { width: 900, height: 700, magnify: 1 };
/** Pixels. A polygon counts as closed within 1e-7 of its size, which is well inside this. */
export const HAIR = 1e-3;
export const PAGE = FRAME.width;

export function demand(holds, complaint) {
  if (!holds) throw new Error(complaint);
}

export const spanOf = ({ from, to }) => sub(to, from);
export const offLine = (line, point) => cross(unit(spanOf(line)), sub(point, line.from));
export const isOnPage = ({ x, y }) => x >= 0 && y >= 0 && x <= FRAME.width && y <= FRAME.height;
export const isOn = (line, point) => Math.abs(offLine(line, point)) < HAIR;
export const isParallel = (a, b) => Math.abs(cross(unit(a), unit(b))) < 1e-6;
export const isSame = (a, b) => distance(a, b) < HAIR;
/** A label has four digits. */
export const roundsTo = (value, printed) => Math.abs(value - printed) <= 5.1e-4 * Math.abs(printed);

const wordsOf = ({ runs }) => runs.map(({ text, rise }) => (rise > 0 ? `^${text}` : text)).join('');

function amountIn(words) {
  const [, digits, power = '0'] = /(?:^|[ +])([−\d.]+)(?:×10\^([−\d]+))?\u00a0/.exec(words) ?? [];
  return digits && Number(`${digits}e${power}`.replaceAll('−', '-'));
}

const isForceArrow = ({ kind, head }) => kind === 'arrow' && head >= 14;
/** A force of less than a pixel is drawn as a small ring. */
const isRing = ({ kind, radius, width, fill }) => kind === 'circle' && radius === 3 && width === 1.5 && !fill;
const isStyled = (shape, { stroke, width }) => shape.stroke === stroke && shape.width === width;

const isFrame = ({ closed, stroke, dash, part }) => closed && stroke === 'faint' && dash && !part;
const isScaleHalf = ({ closed, stroke, fill, part }) =>
  closed && !part && stroke === 'muted' && ['muted', 'paper'].includes(fill);

/** Brings each framed enlargement back to the scale of the page, by its own scale bar. Its shapes keep that `gain`. */
function reduced(drawn, zoom) {
  return drawn.filter(isFrame).reduce((shapes, frame) => {
    const [left, right] = shapes.slice(shapes.indexOf(frame)).filter(isScaleHalf);
    const end = right.points[1];
    const [amount] = shapes
      .filter((shape) => shape.kind === 'text' && shape.fill === 'muted' && amountIn(wordsOf(shape)))
      .sort((a, b) => distance(middleOf(a.box), end) - distance(middleOf(b.box), end))
      .map((shape) => amountIn(wordsOf(shape)));
    const gain = (end.x - left.points[0].x) / amount / zoom;
    const middle = centroid(frame.points);
    const back = (point) => point && lerp(middle, point, 1 / gain);
    const isInside = ({ points, to, centre }) => {
      const at = to ?? centre ?? (points && centroid(points));
      return at && contains(frame.points, at);
    };
    return shapes
      .filter((shape) => shape !== left && shape !== right)
      .map((shape) => {
        if (!isInside(shape)) return shape;
        const [from, to, centre] = [shape.from, shape.to, shape.centre].map(back);
        return { ...shape, gain, from, to, centre, points: shape.points?.map(back) };
      });
  }, drawn);
}

export class Sheet {
  constructor(kind, scene, tamper) {
    const camera = fitAt(1, kind, scene, FRAME);
    const { shapes } = drawDiagram(kind, scene, { ...FRAME, camera }).finish();
    this.zoom = camera.zoom;
    this.apart = scene.apart;
    this.shapes = reduced(tamper(shapes, kind, scene.apart), camera.zoom).map((shape) => ({
      ...shape,
      id: shape.part?.kind === 'force' ? shape.part.id : undefined,
      ...(shape.kind === 'path' && { from: shape.points[0], to: shape.points.at(-1) }),
    }));
    this.labels = this.shapes
      .filter(({ kind }) => kind === 'text')
      .map((shape) => ({ ...shape, words: wordsOf(shape), amount: amountIn(wordsOf(shape)) }));
    this.lines = this.shapes.filter(({ kind, points }) => kind === 'path' && points.length === 2);
    this.arrows = this.shapes.filter(isForceArrow);
    this.hasScale = this.checkScaleBar();
  }

  checkScaleBar() {
    const [left, right] = this.shapes.filter(isScaleHalf);
    if (!right) return false;
    const [start, end] = [left.points[0], right.points[1]];
    const [label] = this.labels
      .filter(({ fill, amount }) => fill === 'muted' && amount)
      .sort((a, b) => distance(middleOf(a.box), end) - distance(middleOf(b.box), end));
    demand(label && Math.abs(end.x - start.x - label.amount * this.zoom) < HAIR, 'the scale bar is not to scale');
    return true;
  }

  /** A drawn length, in the problem's units. */
  measure(line) {
    return length(spanOf(line)) / this.zoom;
  }

  styled(stroke, width) {
    return this.shapes.filter((shape) => isStyled(shape, { stroke, width }));
  }

  /** The sides of the force polygons. A bar in a Cremona diagram has no head: its style gives its `sign`. */
  get sides() {
    return this.shapes.flatMap((shape) => {
      const sign = [1, -1, 0].find((each) => shape.id !== undefined && isStyled(shape, barStyle(each)));
      if (isRing(shape) || (sign === 0 && shape.centre))
        return [{ ...shape, from: shape.centre, to: shape.centre, speck: true }];
      if (isForceArrow(shape)) return [shape];
      return sign && shape.kind === 'path' ? [{ ...shape, sign }] : [];
    });
  }

  /** Measured distances, each from tick to tick, since the line between may be cut off at the page's edge. */
  get dimensions() {
    const ticks = this.lines.filter(
      (line) => isStyled(line, { stroke: 'ink', width: 1 }) && Math.abs(length(spanOf(line)) - 10) < HAIR,
    );
    const found = [];
    for (let i = 0; i + 1 < ticks.length; i++) {
      const [first, second] = [spanOf(ticks[i]), spanOf(ticks[i + 1])];
      const [from, to] = ticks.slice(i, i + 2).map((tick) => midpoint(tick.from, tick.to));
      if (!isSame(first, second) || Math.abs(dot(unit(first), sub(to, from))) > HAIR) continue;
      found.push({ from, to });
      i++;
    }
    return found;
  }

  linesOfAction(id) {
    return this.lines.filter((line) => line.id === id && line.dash?.length === 4);
  }

  /** +1 for each counter-clockwise curved arrow of a force, and −1 for each clockwise one. */
  turns(id) {
    return this.shapes.flatMap(({ kind, id: owner }, i) => {
      const [a, b, c] = this.shapes[i - 1]?.points ?? [];
      return kind === 'arrow' && owner === id && c && !this.shapes[i - 1].closed && !isForceArrow(this.shapes[i])
        ? [Math.sign(cross(sub(b, a), sub(c, b)))]
        : [];
    });
  }
}
