import { sizeOf } from '../../geometry/polygon';
import type { DrawOptions } from '../contract';
import { bestArrangement, paneOf } from '../figure/arrangement';
import type { DiagramKind, Viewport } from '../figure/diagram';
import { drawFitted } from '../figure/fitted';
import type { Size } from '../figure/picture';
import type { Scene } from '../figure/scene';
import { insetCount } from '../figure/space/insets';
import { withBarNames } from '../problem/bar-names';
import { type Layer, type Page, paragraph, stacked } from './page';
import type { Statement } from './statement';

export const DIAGRAM_CHOICES = ['both', 'space', 'force'] as const;

export type FigureOptions = Pick<DrawOptions, 'diagram' | 'caption'> & { statement?: Statement };

/** The most room that both diagrams together may take, and one alone. */
const BOTH: Size = { width: 1120, height: 680 };
const ALONE: Size = { width: 700, height: 600 };
const [SPARE, LEAST_WIDTH, LEAST_HEIGHT, MARGIN] = [70, 300, 190, 14];

const frameIn = (pane: Size): Viewport => ({ ...pane, magnify: 1 });

/** No more room than the finished diagram needs, so that every step of it comes out the same size. */
function snugSize(kind: DiagramKind, scene: Scene, most: Size): Size {
  const pen = drawFitted(kind, { ...scene, step: Number.POSITIVE_INFINITY }, frameIn(most));
  const [{ x, y }, { right, bottom, top }] = [sizeOf(pen.content()), pen.reserved];
  // Insets need the whole length of their strip.
  const hasInsets = kind === 'space' && insetCount(scene) > 1;
  return {
    width: Math.round(
      hasInsets && !right ? most.width : Math.min(most.width, Math.max(LEAST_WIDTH, x + right + SPARE)),
    ),
    height: Math.round(
      right && hasInsets ? most.height : Math.min(most.height, Math.max(LEAST_HEIGHT, y + bottom + top + SPARE)),
    ),
  };
}

/** The diagrams, side by side or one above the other, from the top left corner. */
function diagramsOf(scene: Scene, diagram: DiagramKind | 'both'): Size & { layers: Layer[] } {
  const kinds: DiagramKind[] = diagram === 'both' ? ['space', 'force'] : [diagram];
  const arrangement = diagram === 'both' ? bestArrangement(scene, BOTH, frameIn) : undefined;
  const sizes = kinds.map((kind) => ({
    kind,
    ...snugSize(kind, scene, arrangement ? paneOf(kind, BOTH, arrangement) : ALONE),
  }));
  const [along, across] = arrangement?.stacked ? (['height', 'width'] as const) : (['width', 'height'] as const);
  const page = { width: 0, height: 0 };
  page[across] = Math.max(...sizes.map((size) => size[across]));
  const layers = sizes.map(({ kind, ...size }) => {
    const corner = arrangement?.stacked ? { left: 0, top: page.height } : { left: page.width, top: 0 };
    page[along] += size[along];
    return { ...corner, picture: drawFitted(kind, scene, frameIn({ ...size, [across]: page[across] })).finish() };
  });
  return { ...page, layers };
}

export function figureOf(scene: Scene, { diagram = 'both', caption = false, statement }: FigureOptions = {}): Page {
  const told = caption ? statement : undefined;
  const { width, height, layers: pictures } = diagramsOf({ ...scene, captioned: told !== undefined }, diagram);
  const { title } = scene.problem;
  const heading = [
    ...(caption && title ? [paragraph([title], width - 2 * MARGIN, 21)] : []),
    ...(told ? [paragraph(withBarNames(scene.problem, told.question), width - 2 * MARGIN, 16)] : []),
  ];
  const head = stacked(heading, MARGIN, caption ? 10 : 0);
  const diagrams = pictures.map((layer) => ({ ...layer, top: layer.top + head.bottom }));
  const step = caption ? scene.drawing?.steps[scene.step] : undefined;
  const answer = scene.step >= (scene.drawing?.steps.length ?? 0) && !scene.mask ? told?.answer : undefined;
  const words = step ? [`Step ${scene.step + 1}. `, ...step.text] : answer;
  const sentence = words ? [paragraph(withBarNames(scene.problem, words), width - 2 * MARGIN, 16, 'ink', 6)] : [];
  const foot = stacked(sentence, MARGIN, head.bottom + height);
  const layers = [...head.layers, ...diagrams, ...foot.layers];
  return { title, width, height: Math.ceil(foot.bottom + (words ? 10 : 0)), layers };
}
