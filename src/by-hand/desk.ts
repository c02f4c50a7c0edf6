import { length } from '../../geometry/vec';
import type { Analysis } from '../check/analyse';
import type { Solution } from '../check/verdict';
import { maskResults } from '../figure/masking';
import { type Scene, sheetAt } from '../figure/scene';
import { resolveAs } from '../file/resolve';
import type { Stroke } from '../practice/attempt';
import { attempt } from '../problem/errors';
import type { Problem } from '../problem/model';
import { soughtIn } from '../problem/question';
import { roundFigure } from '../text';
import { checkDrawing, type DrawingCheck } from './check';
import { type FreeBody, freeBodiesOf } from './free-bodies';

/** All that someone who draws by hand has before them. */
export interface Desk {
  /** With the answer hidden, it holds no result and no construction. */
  scene: Scene;
  revealed: boolean;
  bodies: FreeBody[];
  strokes: Stroke[];
  /** The force that one square of the paper stands for. */
  scale: number;
  check: DrawingCheck;
}

interface Showing {
  /** The finished scene of the answer on show. */
  scene: Scene;
  solution?: Solution;
  reverse?: boolean;
  revealed?: boolean;
}

/** The largest known force is drawn at least this many squares long, and short enough to leave room for larger unknown ones. */
const SQUARES = 3.2;
const NO_STROKES: Stroke[] = [];

/** The problem as it is stated, free of the limits that its answer reaches, and again a little way from what is sought. */
function stated({ file, problem }: Analysis, found: number | undefined, reverse?: boolean): [Problem, Problem?] {
  const at = (value: number): Problem | undefined => attempt(() => resolveAs(reverse, file, value));
  if (found === undefined) return [problem];
  const nudge = 1e-4 * (Math.abs(found) || 1);
  return [at(found) ?? problem, at(found + nudge) ?? at(found - nudge)];
}

export function deskOf(analysis: Analysis, { scene, solution, reverse, revealed = false }: Showing): Desk {
  const [{ file }, sought] = [analysis, soughtIn(analysis.problem)];
  const [problem, twin] = stated(analysis, sought ? scene.naming?.found : undefined, reverse);
  const [bodies, strokes] = [freeBodiesOf(problem, twin), file.strokes ?? NO_STROKES];
  const { pictures, naming, bare } = scene;
  // Strokes belong to one figure, so it is always the same one that is drawn on.
  const sheet = sheetAt(problem, undefined, 0);
  const mask = sought ? maskResults(problem, naming) : undefined;
  const hidden: Scene = { problem, pictures, naming, bare, sheet, mask, results: {}, step: 0, apart: false };
  const sizes = bodies.flatMap(({ sides }) => sides.map(({ given }) => (given ? length(given) : 0)));
  // Each value of a sought param has a figure of its own, so only the one on show can be drawn from.
  const answers = analysis.solutions.filter((each) => !sought || each === solution);
  return {
    scene: revealed ? { ...scene, sheet, apart: false, exaggerated: false } : hidden,
    revealed,
    bodies,
    strokes,
    scale: roundFigure((Math.max(0, ...sizes) || 100) / SQUARES),
    check: checkDrawing(problem, bodies, strokes, answers),
  };
}
