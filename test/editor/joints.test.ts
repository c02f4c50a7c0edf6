import { describe, expect, test } from 'vitest';
import { sketchOf } from '../../src/editor/sketch';
import { withHinge } from '../../src/elements/pin/hinge';
import { drawn } from '../support/drawing';
import { expectAnswers, solve } from '../support/problems';
import { handOn } from '../support/threading';

const floor = [
  'ground',
  [
    [-500, 0],
    [500, 0],
  ],
  { mu: '0.3' },
];
const pin = (place) => ['pin', [place]];
const bar = (...ends) => ['bar', ends];
const push = (to, size = '?') => ['force', [[to[0], to[1] + 120], to], { size }];
const joints = ({ forces }) =>
  forces.flatMap(({ type, on, by = 'ground' }) => (type === 'force' ? [] : `${type} ${on} ${by}`));

describe('a pin joins', () => {
  test.each([40, 80])('two bars to two sliding blocks, at a height of %d', (y) => {
    const file = drawn(
      floor,
      [
        'block',
        [
          [-400, 0],
          [-300, 80],
        ],
      ],
      [
        'block',
        [
          [300, 0],
          [400, 80],
        ],
      ],
      bar([-350, y], [0, 400]),
      bar([0, 400], [350, y]),
      ...[
        [-350, y],
        [350, y],
        [0, 400],
      ].map(pin),
      ...[-350, 350].map((x) => ['weight', [[x, 40]], { weight: '200' }]),
      push([0, 400]),
    );
    expect(file.forces.filter(({ type }) => type === 'contact')).toHaveLength(2);
    // Each bar gives its block P / 2 down, and that times its run over its rise outwards.
    expect(solve(file).range.algebraic[0][1]).toBeCloseTo((2 * 0.3 * 200) / (350 / (400 - y) - 0.3), 6);
  });

  test('a bar to the floor that it stood on', () => {
    expect(joints(drawn(floor, bar([0, 0], [200, 300]), pin([0, 0])))).toEqual(['pin bar ground']);
  });

  test('two bars to each other and to the floor', () => {
    const file = drawn(floor, bar([0, 0], [200, 300]), bar([0, 0], [-200, 300]), pin([0, 0]));
    expect(joints(file)).toEqual(['pin bar2 bar', 'pin bar ground']);
  });

  test('three bodies at once, then them to the ground, and then nothing', () => {
    const strokes = [
      bar([0, 0], [200, 300]),
      bar([400, 0], [200, 300]),
      [
        'disc',
        [
          [200, 300],
          [240, 300],
        ],
      ],
      pin([200, 300]),
    ];
    expect(joints(drawn(...strokes))).toEqual(['pin bar2 bar', 'pin disc bar']);
    expect(joints(drawn(...strokes, pin([200, 300]))).at(-1)).toBe('pin bar ground');
    expect(() => handOn(drawn(...strokes, pin([200, 300]))).draw('pin', [[200, 300]])).toThrow(/pinned here already/);
  });

  test('a block to the ground, about which it then turns', () => {
    const file = drawn(
      [
        'block',
        [
          [0, 0],
          [200, 100],
        ],
      ],
      pin([0, 0]),
      ['weight', [[100, 50]], { weight: '200' }],
      push([200, 100]),
    );
    expectAnswers(solve(file), [{ P: -100 }]);
  });
});

test('a pin along a beam becomes a hinge, and a load across it is shared', () => {
  const whole = drawn(
    bar([0, 0], [700, 0]),
    ['fixed', [[0, 0]]],
    ['contact', [[700, 0]]],
    push([500, 0], '10'),
    [
      'spread',
      [
        [0, 0],
        [700, 0],
      ],
    ],
    pin([300, 0]),
  );
  const sketch = sketchOf(whole);
  const [w] = sketch.problem.forces.find(({ span }) => span).intensity;
  const handed = 5 + 200 * w;
  expectAnswers(solve(withHinge(sketch, sketch.problem.forces.at(-1))), [
    { R1: handed, 'R.moment': 300 * handed + 45000 * w },
  ]);
});
