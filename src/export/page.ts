import { type ScreenVec, vec } from '../../geometry/vec';
import type { Ink } from '../figure/palette';
import { arrowParts, type Picture, type Shape, type Size, type Style } from '../figure/picture';
import { typeset } from '../figure/typeset';
import { type Phrase, untagged } from '../text';

/** A page is measured in pixels of 1/96 inch. */
export const CENTIMETRE = 96 / 2.54;
export const POINTS_PER_PIXEL = 0.75;

/** A picture on a page, cut off at its own edges. `left` and `top` are from the page's top left corner. */
export interface Layer {
  left: number;
  top: number;
  picture: Picture;
}

export interface Page extends Size {
  title: string;
  layers: Layer[];
}

/** A path, a hatching or an arrow as plain lines. */
export function linesOf(shape: Shape): { lines: ScreenVec[][]; closed?: boolean; style: Style }[] {
  if (shape.kind === 'path')
    return shape.points.length > 1 ? [{ lines: [shape.points], closed: shape.closed, style: shape }] : [];
  if (shape.kind === 'hatch') {
    const lines = shape.points.flatMap((_, i) => (i % 2 ? [] : [shape.points.slice(i, i + 2)]));
    return lines.length ? [{ lines, style: shape }] : [];
  }
  if (shape.kind !== 'arrow') return [];
  const { shaft, head, headStyle } = arrowParts(shape);
  return [
    ...(shaft.length ? [{ lines: [shaft], style: shape }] : []),
    { lines: [head], closed: true, style: headStyle },
  ];
}

function withWordsJoined(line: Phrase): Phrase {
  const pieces: Phrase[number][] = [];
  for (const piece of line)
    pieces.push(typeof piece === 'string' && typeof pieces.at(-1) === 'string' ? pieces.pop() + piece : piece);
  return pieces;
}

function wrapped(phrase: Phrase, width: number, size: number): Phrase[] {
  const pieces = phrase
    .map(untagged)
    .flatMap(
      (piece): Phrase =>
        typeof piece === 'string' ? (piece.replace(/\p{Cc}/gu, ' ').match(/ |[^ ]{1,30}/gu) ?? []) : [piece],
    );
  const lines: Phrase[number][][] = [[]];
  for (const piece of pieces) {
    const line = lines.at(-1) ?? [];
    if (piece === ' ' || typeset([...line, piece], size).width <= width) line.push(piece);
    else lines.push([...(line.includes(' ') ? line.splice(line.lastIndexOf(' ') + 1) : []), piece]);
  }
  return lines.map(withWordsJoined);
}

/** Text broken into lines that fit a width. */
export function paragraph(phrase: Phrase, width: number, size: number, ink: Ink = 'ink', mostLines = 12): Picture {
  const lines = wrapped(phrase, width - 4, size).slice(0, mostLines);
  const height = 1.3 * size * lines.length + 2;
  const shapes = lines.map((line, i): Shape => {
    const [set, at] = [typeset(line, size), vec(1, height - size * (1.3 * i + 1))];
    return { kind: 'text', at, runs: set.runs, fill: ink, box: { min: at, max: vec(at.x + set.width, at.y + size) } };
  });
  return { width, height, shapes, unplaced: 0 };
}

/** Pictures one under another. Returns their layers, and where the last one ends. */
export function stacked(pictures: Picture[], left: number, top: number): { layers: Layer[]; bottom: number } {
  let bottom = top;
  const layers = pictures.map((picture) => {
    bottom += picture.height;
    return { left, top: bottom - picture.height, picture };
  });
  return { layers, bottom };
}
