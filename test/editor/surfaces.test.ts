import { describe, expect, test } from 'vitest';
import { sameEverywhere, unsaidSurfaces, withSmoothSaid } from '../../src/editor/edits/surfaces';
import { clashesIn, withGapClosed } from '../../src/editor/shapes/clashes';
import { sketchOf } from '../../src/editor/sketch';
import { chapters } from '../../src/examples';
import { drawn } from '../support/drawing';

const floor = (mu?) => [
  'ground',
  [
    [-500, 0],
    [500, 0],
  ],
  mu && { mu },
];
const block = (x, y, entry?) => [
  'block',
  [
    [x, y],
    [x + 200, y + 160],
  ],
  entry,
];
const wedge = (mu) => [
  'wedge',
  [
    [300, 0],
    [-300, 0],
  ],
  { taper: '10', mu },
];
const onWedge = [
  'block',
  [
    [0, 300 * Math.tan(Math.PI / 18)],
    [150, 250],
  ],
];
const frictions = ({ forces }) => forces.map(({ mu }) => mu);
const clashes = (file) =>
  clashesIn(sketchOf(file)).map(({ parts, gap }) => `${parts.map(({ id }) => id)} ${gap ? 'near' : 'overlap'}`);

describe('friction', () => {
  test('of a wedge reaches what is put on it later', () => {
    expect(frictions(drawn(floor(), wedge('0.25'), onWedge))).toEqual([0.25, 0.25]);
    expect(frictions(drawn(floor('0.4'), wedge('0.25'), onWedge))).toEqual([0.4, 0.25]);
  });

  test('that is typed for a block is not lost to that of its floor', () => {
    expect(frictions(drawn(floor('0.4'), block(0, 0, { mu: '0.2' })))).toEqual([0.2]);
  });

  test('that was never given is pointed out, until it is given or said to be none', () => {
    const file = drawn(floor('0.4'), block(0, 0), block(0, 160));
    expect(unsaidSurfaces(file).map(({ force }) => force.id)).toEqual(['R2']);
    expect(unsaidSurfaces(withSmoothSaid(file))).toEqual([]);
    const same = sameEverywhere(file)[0].apply(file);
    expect([frictions(same), sameEverywhere(same)]).toEqual([[0.4, 0.4], []]);
  });
});

describe('parts that seem to touch', () => {
  const wall = (x) => [
    'ground',
    [
      [x, 0],
      [x, 400],
    ],
  ];

  test.each([
    [['block,block2 overlap'], [block(0, 0), block(120, 0)]],
    [['block,block2 near'], [block(0, 0), block(212, 0)]],
    [[], [block(0, 0), block(200, 0)]],
    [[], [block(0, 0), block(290, 0)]],
    [['block,wall overlap'], [block(0, 0), wall(160)]],
    [['block,wall near'], [block(0, 0), wall(212)]],
    [
      ['disc,floor overlap'],
      [
        [
          'disc',
          [
            [0, 80],
            [0, 200],
          ],
        ],
      ],
    ],
    [
      ['block,bar overlap'],
      [
        block(0, 0),
        [
          'bar',
          [
            [100, 80],
            [300, 400],
          ],
        ],
      ],
    ],
    [
      [],
      [
        block(0, 0),
        [
          'bar',
          [
            [100, 80],
            [300, 400],
          ],
        ],
        ['pin', [[100, 80]]],
      ],
    ],
  ])('are found: %j', (found, strokes) => {
    expect(clashes(drawn(floor('0.3'), ...strokes))).toEqual(found);
  });

  test('get their contact when the gap is closed', () => {
    const file = drawn(floor('0.3'), block(0, 0), wall(212));
    const closed = withGapClosed(file, clashesIn(sketchOf(file))[0]);
    expect([clashes(closed), closed.forces.at(-1)]).toMatchObject([
      [],
      { type: 'contact', ground: 'wall', normal: 180 },
    ]);
  });

  test.each(chapters().flatMap(({ examples }) => examples))('are not found in $id', ({ file }) => {
    expect(clashes(file)).toEqual([]);
  });
});

test('the first size and the first load that are typed set the units', () => {
  const file = drawn(floor('0.3'), block(0, 0, { width: '0.6 m', height: '1.2' }), [
    'weight',
    [[0.3, 0.5]],
    { weight: '2 kN' },
  ]);
  expect(file.units).toEqual({ force: 'kN', length: 'm' });
  expect(file.bodies[0].outline[2]).toEqual([0.6, 1.2]);
});
