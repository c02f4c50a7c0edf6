// Problems whose answers have closed forms, for the tests of asking.

/** 0.6 m wide, pushed 1 m up: it tips at 0.3 W, before it slips at 0.35 W. */
export const CABINET_WEIGHT = 40 * 9.81;
export const cabinet = (push: string | number = '?', more = {}) => ({
  varignon: 1,
  bodies: [
    {
      id: 'cabinet',
      rigid: true,
      outline: [
        [0, 0],
        [0.6, 0],
        [0.6, 1.2],
        [0, 1.2],
      ],
    },
  ],
  forces: [
    { id: 'W', type: 'force', on: 'cabinet', magnitude: '40 kg', angle: 270, at: [0.3, 0.6] },
    { id: 'P', type: 'force', on: 'cabinet', magnitude: push, angle: 0, at: [0, 1] },
    {
      id: 'R',
      type: 'contact',
      on: 'cabinet',
      normal: 90,
      mu: 0.35,
      face: [
        [0, 0],
        [0.6, 0],
      ],
    },
  ],
  ...more,
});

/** 500 N on a ramp of 25° with μ 0.3, pushed level. */
export const ramp = (push: string | number = '?', more = {}) => ({
  varignon: 1,
  bodies: [{ id: 'block' }],
  forces: [
    { id: 'W', type: 'force', on: 'block', magnitude: 500, angle: 270 },
    { id: 'P', type: 'force', on: 'block', magnitude: push, angle: 0 },
    { id: 'R', type: 'contact', on: 'block', normal: 115, mu: 0.3 },
  ],
  ...more,
});
export const rampPush = (sense: number): number => 500 * Math.tan((25 * Math.PI) / 180 + sense * Math.atan(0.3));

/** A weightless ladder 5 m long, its foot 3 m from the wall, with a climber 1 m up it. */
export const ladder = (floor = 0.4, wall = 0.2) => ({
  varignon: 1,
  bodies: [
    {
      id: 'ladder',
      rigid: true,
      shape: 'ladder',
      outline: [
        [0, 0],
        [3, 4],
      ],
    },
  ],
  forces: [
    { id: 'G', type: 'force', on: 'ladder', magnitude: 700, angle: 270, at: [0.6, 0.8] },
    { id: 'A', type: 'contact', on: 'ladder', normal: 90, mu: floor, at: [0, 0] },
    { id: 'B', type: 'contact', on: 'ladder', normal: 180, mu: wall, at: [3, 4] },
  ],
});
export const highestRung = (floor = 0.4, wall = 0.2): number => ((5 / 3) * floor * (4 + 3 * wall)) / (1 + floor * wall);
