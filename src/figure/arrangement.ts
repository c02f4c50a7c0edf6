import type { Drawing } from '../construction/draft/steps';
import { type DiagramKind, fitAt, isVast, LEAST_MAGNIFY, meritOf, type Viewport } from './diagram';
import { figureCount } from './force-diagram';
import type { Size } from './picture';
import { type Scene, shownAt } from './scene';
import { layoutOf } from './space/layout';

/** How the two diagrams divide their room. The space diagram comes first, and takes `share` of it. */
export interface Arrangement {
  stacked: boolean;
  share: number;
}

export const SIDE_BY_SIDE: Arrangement = { stacked: false, share: 0.52 };
export const STACKED: Arrangement = { stacked: true, share: 0.5 };

const OTHERS: Arrangement[] = [
  { stacked: false, share: 0.6 },
  { stacked: true, share: 0.55 },
  { stacked: false, share: 0.44 },
  { stacked: false, share: 0.67 },
  { stacked: true, share: 0.62 },
];
/** Labels keep their size, so a pane smaller than this has no room for them. */
const LEAST: Size = { width: 255, height: 170 };
/** A problem with more forces than this is slow to fit, and tries only the first two of the others. */
const MANY = 40;
/** Another arrangement must be this much better to be worth the surprise. */
const WORTH = 1.06;

export function paneOf(kind: DiagramKind, { width, height }: Size, { stacked, share }: Arrangement): Size {
  const part = kind === 'space' ? share : 1 - share;
  return stacked ? { width, height: part * height } : { width: part * width, height };
}

/** Text and lines grow with their pane, and more so for an audience. */
export function viewportIn({ width, height }: Size, projected = false): Viewport {
  const side = Math.sqrt(width * height);
  const magnify = Math.max(LEAST_MAGNIFY, projected ? side / 410 : Math.min(1.5, side / 600));
  return { width, height, magnify, projected };
}

/**
 * The arrangement that draws the problem largest. `frameIn` says what is left of a pane to draw on. `working` is the
 * drawing with its trials, which need room too.
 */
export function bestArrangement(
  scene: Scene,
  room: Size,
  frameIn: (pane: Size) => Viewport,
  working?: Drawing,
): Arrangement {
  const { problem, drawing, sheet } = scene;
  if (!drawing?.panels.length || isVast(scene)) return SIDE_BY_SIDE;
  // Bodies that are drawn to scale are measured too, and count for more than a sketch of a block.
  const alone = sheet === undefined && layoutOf(problem).toScale ? 0.74 : 0.55;
  // Each further polygon makes all of them smaller, and so needs the room more.
  const weight = Math.max(0.45, alone - 0.13 * Math.max(0, figureCount(scene) - 1));
  const merit = (arrangement: Arrangement): number => {
    const [space = 0, force = 0] = (['space', 'force'] as const).map((kind) => {
      const frame = frameIn(paneOf(kind, room, arrangement));
      if (arrangement !== SIDE_BY_SIDE && (frame.width < LEAST.width || frame.height < LEAST.height)) return 0;
      // Text shrinks with its pane, and an audience has to read the problem.
      if (frame.projected && alone > 0.6 && arrangement.share < 0.5) return 0;
      const shown =
        kind === 'force' && working?.panels.some(({ trial }) => trial)
          ? { ...scene, drawing: shownAt(working, 0) }
          : scene;
      return meritOf(kind, shown, { ...frame, camera: fitAt(1, kind, shown, frame) });
    });
    return space ** weight * force ** (1 - weight) * (arrangement === SIDE_BY_SIDE ? WORTH : 1);
  };
  return [SIDE_BY_SIDE, ...OTHERS.slice(0, problem.forces.length > MANY ? 2 : undefined)]
    .map((arrangement) => ({ arrangement, merit: merit(arrangement) }))
    .reduce((best, each) => (each.merit > best.merit ? each : best)).arrangement;
}
