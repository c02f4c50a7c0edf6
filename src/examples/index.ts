import { checkFile } from '../file/read';
import type { ProblemFile } from '../problem/schema';

export interface Example {
  id: string;
  file: ProblemFile;
}

/** Those in `starts/` are offered on a blank page, and are in no chapter. */
const FILES = import.meta.glob<unknown>('./**/*.json', { eager: true, import: 'default' });

const CHAPTERS: Readonly<Record<string, string[]>> = {
  Wedges: [
    'wedge-shifts-block',
    'wedge-lifts-block',
    'wedge-greased',
    'wedge-withdrawn',
    'wedge-self-locking',
    'wedge-edge',
  ],
  'Inclined planes': [
    'incline-up',
    'incline-down',
    'incline-least',
    'incline-repose',
    'incline-efficiency',
    'blocks-on-a-cord',
  ],
  'Will it move?': [
    'slip-or-tip',
    'stacked-blocks',
    'pipe-on-a-wedge',
    'ladder-climbed',
    'bracket-locks',
    'least-friction',
  ],
  'Knots: the five closures': [
    'knot-two-lines',
    'knot-closing-side',
    'knot-line-circle',
    'knot-two-circles',
    'knot-least',
  ],
  'Friction circles': ['journal', 'flywheels', 'pulley-raise', 'pulley-hold', 'pulley-level', 'bell-crank'],
  'Rigid bodies and linkages': ['ladder', 'ladder-pushed', 'drawer', 'slider-crank', 'four-bar', 'arch'],
  'Beams and cables': ['resultant', 'beam-simple', 'beam-overhanging', 'beam-hinged', 'cable', 'thrust-line'],
  Trusses: ['truss-king-post', 'truss-warren', 'truss-pratt', 'truss-fink'],
  Screws: ['screw', 'screw-overhauling', 'screw-v', 'jack', 'vise'],
  'Cords, belts and springs': [
    'tackle',
    'capstan',
    'counterweight',
    'belt-flat',
    'belt-v',
    'belt-drive',
    'band-brake',
    'collar-on-a-spring',
  ],
  'Pivots, gears and bolts': ['pivot-flat', 'pivot-collar', 'pivot-cone', 'gear-drive', 'bolted-joint'],
};

export const hasExample = (id: string): boolean => Object.hasOwn(FILES, `./${id}.json`);
export const exampleFile = (id: string): ProblemFile => checkFile(FILES[`./${id}.json`]);

export function chapters(): { title: string; examples: Example[] }[] {
  return Object.entries(CHAPTERS).map(([title, ids]) => ({
    title,
    examples: ids.map((id) => ({ id, file: exampleFile(id) })),
  }));
}
