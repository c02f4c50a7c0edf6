import { exampleFile } from '../examples';
import { checkFile } from '../file/read';
import { withParam } from '../problem/fields';
import type { FileValue, ProblemFile } from '../problem/schema';
import blocksOnACord from './forms/blocks-on-a-cord.json';
import inclineRange from './forms/incline-range.json';
import pulleyLevel from './forms/pulley-level.json';
import { lessonsOf } from './lesson';
import { randomFrom } from './random';
import { isWellConditioned } from './vary';

/** From, to and step; a unit may follow. */
type Range = readonly [number, number, number, string?];

interface Exercise {
  /** The example that it varies. */
  id: string;
  level: string;
  question: string;
  /** By param, or by `id.field` of a force or a machine. */
  ranges: Record<string, Range>;
}

const level = (name: string, exercises: [string, string, Exercise['ranges']][]): Exercise[] =>
  exercises.map(([id, question, ranges]) => ({ id, level: name, question, ranges }));

const LOAD: Range = [200, 900, 10];
const MASS: Range = [30, 90, 1, 'kg'];

// Links hold an exercise's id and seed, so changing a range changes what an old link opens.
export const COURSE: readonly Exercise[] = [
  ...level('Knots', [
    [
      'knot-two-lines',
      'Find the tension in each wire.',
      { 'W.magnitude': LOAD, 'T1.angle': [115, 160, 1], 'T2.angle': [20, 65, 1] },
    ],
    [
      'knot-closing-side',
      'Find the one force that balances the three pulls.',
      {
        'F1.magnitude': [40, 80, 5],
        'F1.angle': [0, 30, 5],
        'F2.magnitude': [30, 70, 5],
        'F2.angle': [55, 100, 5],
        'F3.magnitude': [25, 60, 5],
        'F3.angle': [130, 175, 5],
      },
    ],
    [
      'knot-two-circles',
      'The size of each pull is known. Find their directions.',
      { 'W.magnitude': [90, 130, 5], 'T1.magnitude': [70, 110, 5], 'T2.magnitude': [75, 115, 5] },
    ],
  ]),
  ...level('Friction on a slope', [
    [
      'incline-up',
      'Find the pull that just moves the block up the slope.',
      { 'W.magnitude': LOAD, alpha: [12, 35, 1], beta: [5, 25, 1], mu: [0.15, 0.45, 0.01] },
    ],
    [
      'incline-down',
      'Find the level force that just moves the block down the slope.',
      { 'W.magnitude': MASS, alpha: [4, 12, 1], mu: [0.5, 0.8, 0.01] },
    ],
    [
      'incline-least',
      'Find the least force that moves the block up the slope, and its direction.',
      { 'W.magnitude': MASS, alpha: [12, 35, 1], mu: [0.2, 0.5, 0.01] },
    ],
    [
      'blocks-on-a-cord',
      'Find the hanging weight that just draws the block up the slope.',
      { 'W1.magnitude': LOAD, alpha: [15, 40, 1], mu: [0.15, 0.45, 0.01] },
    ],
  ]),
  ...level('Wedges', [
    [
      'wedge-shifts-block',
      'Find the push on the wedge that just shifts the block.',
      { 'W.magnitude': [200, 800, 10, 'kg'], alpha: [5, 14, 1], mu1: [0.2, 0.35, 0.01], mu2: [0.4, 0.65, 0.01] },
    ],
    [
      'wedge-lifts-block',
      'Find the push that just drives the wedge in, and the force that holds the block.',
      { 'W.magnitude': [1000, 3000, 100], alpha: [6, 15, 1], mu: [0.2, 0.4, 0.01] },
    ],
    [
      'wedge-withdrawn',
      'Find the pull that just draws the wedge out.',
      { 'W.magnitude': [2000, 6000, 100], alpha: [4, 9, 1], mu: [0.35, 0.55, 0.01] },
    ],
  ]),
  ...level('Screws', [
    [
      'screw',
      'Find the torques that raise and lower the load, and the efficiency.',
      { 'screw.load': [1000, 4000, 100], lead: [0.2, 0.5, 0.05], mu: [0.32, 0.5, 0.01] },
    ],
  ]),
  ...level('Rigid bodies and friction circles', [
    [
      'ladder',
      'Find the reactions, and the friction that the floor must supply.',
      { 'W.magnitude': LOAD, theta: [40, 66, 1] },
    ],
    [
      'journal',
      'Find the couple that just turns the shaft.',
      { 'L.magnitude': [500, 2000, 50], r: [0.2, 0.5, 0.05], mu: [0.08, 0.3, 0.01] },
    ],
    [
      'bell-crank',
      'Find the least tension that holds the crank.',
      { 'P.magnitude': [60, 240, 10], r: [30, 60, 5], mu: [0.15, 0.35, 0.01] },
    ],
    [
      'pulley-level',
      'Find the pull that just raises the load.',
      { 'W.magnitude': LOAD, r: [0.6, 1.2, 0.1], mu: [0.15, 0.3, 0.01] },
    ],
  ]),
  ...level('When the motion is not given', [
    [
      'incline-range',
      'Find the least and the greatest level force P for which the block stays at rest.',
      { 'W.magnitude': LOAD, alpha: [28, 42, 1], mu: [0.15, 0.32, 0.01] },
    ],
    [
      'slip-or-tip',
      'Find the push P that starts the wardrobe moving. Does it slip or tip?',
      { 'W.magnitude': MASS, h: [0.6, 1.6, 0.05], b: [0.7, 1.1, 0.05], mu: [0.38, 0.6, 0.01] },
    ],
    [
      'stacked-blocks',
      'Find the pull P that starts something moving. Does the box slide alone, or take the crate with it?',
      {
        'W1.magnitude': [250, 500, 10],
        'W2.magnitude': [150, 350, 10],
        theta: [10, 30, 1],
        mu1: [0.4, 0.7, 0.01],
        mu2: [0.25, 0.45, 0.01],
      },
    ],
    [
      'ladder-climbed',
      'Find the distance s that the painter G can climb along the ladder before it slips.',
      {
        'W.magnitude': [15, 25, 1, 'kg'],
        'G.magnitude': [55, 85, 1, 'kg'],
        theta: [52, 64, 1],
        muA: [0.28, 0.42, 0.01],
        muB: [0.15, 0.3, 0.01],
      },
    ],
    [
      'counterweight',
      'A cord runs over a fixed rough drum. Find the least and the greatest counterweight W2 for which the crate stays at rest.',
      { 'W1.magnitude': LOAD, alpha: [30, 45, 1], mu1: [0.15, 0.3, 0.01], mu2: [0.15, 0.35, 0.01] },
    ],
  ]),
  ...level('Beams, cables and trusses', [
    [
      'beam-simple',
      'Find the reactions with a funicular polygon, and then the greatest shear and moment.',
      { 'P1.magnitude': [3, 10, 1], 'P2.magnitude': [3, 10, 1], 'P3.magnitude': [3, 10, 1] },
    ],
    [
      'cable',
      'The cable must pass through the given point. Find the pull on each support.',
      { 'W1.magnitude': [3, 8, 1], 'W2.magnitude': [3, 8, 1], 'W3.magnitude': [3, 8, 1], sag: [1.5, 3, 0.5] },
    ],
    [
      'truss-king-post',
      'Find the reactions and the force in every bar. Tension is positive.',
      { 'P.magnitude': [8, 40, 1], h: [2, 4.5, 0.1] },
    ],
  ]),
];

const MAX_DRAWS = 200;

function withValue(file: ProblemFile, name: string, value: FileValue): ProblemFile {
  const [id, field] = name.split('.');
  if (field === undefined) return withParam(file, name, value);
  const set = <T extends { id: string }>(part: T): T => (part.id === id ? { ...part, [field]: value } : part);
  return { ...file, forces: file.forces.map(set), machines: file.machines?.map(set) };
}

/** The first two give each pull as a force of its own, so that the work saved on them keeps its tasks and names. */
const OWN_FORMS: Readonly<Record<string, unknown>> = {
  'blocks-on-a-cord': blocksOnACord,
  'pulley-level': pulleyLevel,
  'incline-range': inclineRange,
};

export const exerciseFile = (id: string): ProblemFile =>
  Object.hasOwn(OWN_FORMS, id) ? checkFile(OWN_FORMS[id]) : exampleFile(id);

/** The same seed always gives the same problem. */
export function variantOf({ id, question, ranges }: Exercise, seed: number): ProblemFile {
  const random = randomFrom(seed);
  const base: ProblemFile = { ...exerciseFile(id), description: question, printed: undefined, view: undefined };
  for (let draws = 0; draws < MAX_DRAWS; draws++) {
    const file = Object.entries(ranges).reduce((varied, [name, [from, to, step, unit]]) => {
      const value = Number((from + step * Math.floor(random() * (Math.round((to - from) / step) + 1))).toPrecision(8));
      return withValue(varied, name, unit ? `${value} ${unit}` : value);
    }, base);
    const [lesson] = lessonsOf(file, 'cards');
    if (lesson && isWellConditioned(lesson)) return file;
  }
  throw new Error(`The ranges of the exercise ${id} give no problem fit to draw.`);
}
