import * as fc from 'fast-check';
import { counterweight, tackle, twoWeights } from './cords';
import { contact, couple, fileOf, force, pin } from './problems';
import { ladder, stack, wedge } from './questions';
import { heldAt, spread, trussOf } from './structures';

// Random problems as a book would set them: a few round numbers, and no two loads in one place.

const steps = (low, high, step = 1) =>
  fc
    .integer({ min: Math.round(low / step), max: Math.round(high / step) })
    .map((n) => Number((n * step).toPrecision(9)));
const [mu, load] = [steps(0.1, 0.6, 0.05), steps(100, 900, 50)];
const built = (givens, build) => fc.record(givens).map(build);

const knots = built({ size: load, left: steps(105, 165, 5), right: steps(0, 75, 5), cable: fc.boolean() }, (given) =>
  fileOf([
    force('W', 'knot', given.size, 270),
    ...[given.left, given.right].map((angle, i) => force(`T${i + 1}`, 'knot', '?', angle, { cable: given.cable })),
  ]),
);

const beams = built(
  {
    span: steps(6, 10),
    overhang: fc.constantFrom(0, 2, 3),
    first: fc.record({ size: steps(2, 20), angle: fc.constantFrom(270, 270, 240, 315), at: steps(1, 2) }),
    other: fc.constantFrom('spread', 'couple', 'force'),
    size: steps(2, 9),
  },
  ({ span, overhang, first, other, size }) =>
    fileOf(
      [
        force('P', 'beam', first.size, first.angle, { at: [first.at, 0] }),
        {
          spread: spread('w', 'beam', [4, 0], [span + overhang, 0], [size, size]),
          couple: couple('M', 'beam', 2 * size, { at: [4, 0] }),
          force: force('Q', 'beam', size, 270, { at: [overhang ? span + overhang : 4, 0] }),
        }[other],
        pin('A', 'beam', [0, 0]),
        contact('B', 'beam', 90, { at: [span, 0], twoSided: true }),
      ],
      { rigid: true, units: { force: 'kN' } },
    ),
);

const hingedBeams = built({ hinge: steps(3, 5), span: steps(4, 6), size: steps(4, 20), w: steps(1, 4) }, (given) =>
  fileOf(
    [
      spread('w', 'left', [0, 0], [given.hinge, 0], [given.w, given.w]),
      force('P', 'right', given.size, 270, { at: [given.hinge + 2, 0] }),
      { id: 'A', type: 'fixed', on: 'left', at: [0, 0] },
      pin('G', 'right', [given.hinge, 0], { by: 'left' }),
      contact('B', 'right', 90, { at: [given.hinge + given.span, 0], twoSided: true }),
    ],
    { rigid: true, units: { force: 'kN' } },
  ),
);

const trusses = built({ bay: steps(3, 5), height: steps(2, 4), top: steps(6, 12), bottom: steps(6, 20) }, (given) => {
  const { bay, height } = given;
  return trussOf(
    { A: [0, 0], B: [bay, 0], C: [2 * bay, 0], D: [bay / 2, height], E: [1.5 * bay, height] },
    ['AB', 'BC', 'AD', 'BD', 'BE', 'CE', 'DE'].map((bar) => [...bar]),
    [force('P', 'D', given.top, 270), force('Q', 'B', given.bottom, 270), ...heldAt('A', 'C')],
  );
});

const levers = built({ arm: steps(0.2, 0.5, 0.05), height: steps(0.2, 0.4, 0.05), size: load, mu }, (given) =>
  fileOf(
    [
      force('W', 'lever', given.size, 270, { at: [given.arm, 0] }),
      force('P', 'lever', '?', 180, { at: [0, given.height] }),
      pin('O', 'lever', [0, 0], { mu: given.mu, radius: 0.03 }),
    ],
    { rigid: true, ask: 'P' },
  ),
);

export const BOOKLIKE = {
  knots,
  stacks: built(
    {
      blocks: fc.array(fc.record({ weight: load, mu, width: steps(0.6, 1, 0.1), tall: steps(0.4, 0.8, 0.1) }), {
        minLength: 1,
        maxLength: 2,
      }),
      slope: fc.constantFrom(0, 10, 20),
      lean: fc.constantFrom(0, 15),
      sized: fc.boolean(),
    },
    stack,
  ),
  ladders: built({ theta: steps(50, 70, 5), floor: mu, wall: mu, own: steps(100, 200, 20), climber: load }, ladder),
  wedges: built({ angle: steps(6, 20), mus: fc.tuple(mu, mu, mu), own: load, pipe: fc.boolean() }, wedge),
  levers,
  beams,
  hingedBeams,
  trusses,
  cords: fc.oneof(
    built({ load, slope: steps(15, 40, 5), mu, drum: mu }, counterweight),
    built({ load, mu }, (given) => twoWeights(given.load, '?', { mu: given.mu }, { ask: 'WB' })),
    built({ load, sheaves: steps(1, 3), mu: fc.constantFrom(undefined, 0.1) }, ({ load, sheaves, mu }) =>
      tackle(load, sheaves, { mu }, mu && { ask: `T.t${2 * sheaves + 1}` }),
    ),
  ),
};
