import { sizeOf } from '../../geometry/polygon';
import type { DrawOptions } from '../contract';
import type { DiagramKind, Viewport } from '../figure/diagram';
import { drawFitted } from '../figure/fitted';
import type { Scene } from '../figure/scene';
import { withBarNames } from '../problem/bar-names';
import { type Page, paragraph, stacked } from './page';
import type { Statement } from './statement';

export const DIAGRAM_CHOICES = ['both', 'space', 'force'] as const;

export type FigureOptions = Pick<DrawOptions, 'diagram' | 'caption'> & { statement?: Statement };

const FULL: Viewport = { width: 560, height: 520, magnify: 1 };
const [SPARE, LEAST_WIDTH, LEAST_HEIGHT, MARGIN] = [70, 300, 220, 14];

/** No more room than the finished diagram needs, so that every step of it comes out the same size. */
function snugFrame(kind: DiagramKind, scene: Scene): Viewport {
  const pen = drawFitted(kind, { ...scene, step: Number.POSITIVE_INFINITY }, FULL);
  const { x, y } = sizeOf(pen.content());
  return {
    ...FULL,
    width: Math.round(Math.min(FULL.width, Math.max(LEAST_WIDTH, x + pen.reserved.right + SPARE))),
    height: Math.round(
      Math.min(FULL.height, Math.max(LEAST_HEIGHT, y + pen.reserved.bottom + pen.reserved.top + SPARE)),
    ),
  };
}

export function figureOf(scene: Scene, { diagram = 'both', caption = false, statement }: FigureOptions = {}): Page {
  const kinds: DiagramKind[] = diagram === 'both' ? ['space', 'force'] : [diagram];
  const frames = kinds.map((kind) => ({ kind, ...snugFrame(kind, scene) }));
  const height = Math.max(...frames.map((frame) => frame.height));
  const width = frames.reduce((total, frame) => total + frame.width, 0);
  const { title } = scene.problem;
  const told = caption ? statement : undefined;
  const heading = [
    ...(caption && title ? [paragraph([title], width - 2 * MARGIN, 21)] : []),
    ...(told ? [paragraph(withBarNames(scene.problem, told.question), width - 2 * MARGIN, 16)] : []),
  ];
  const head = stacked(heading, MARGIN, caption ? 10 : 0);
  const diagrams = frames.map(({ kind, ...snug }, i) => {
    const frame = { ...snug, height };
    const picture = drawFitted(kind, scene, frame).finish();
    return { left: i ? width - frame.width : 0, top: head.bottom, picture };
  });
  const step = caption ? scene.drawing?.steps[scene.step] : undefined;
  const answer = scene.step >= (scene.drawing?.steps.length ?? 0) && !scene.mask ? told?.answer : undefined;
  const words = step ? [`Step ${scene.step + 1}. `, ...step.text] : answer;
  const sentence = words ? [paragraph(withBarNames(scene.problem, words), width - 2 * MARGIN, 16, 'ink', 6)] : [];
  const foot = stacked(sentence, MARGIN, head.bottom + height);
  const layers = [...head.layers, ...diagrams, ...foot.layers];
  return { title, width, height: Math.ceil(foot.bottom + (words ? 10 : 0)), layers };
}
