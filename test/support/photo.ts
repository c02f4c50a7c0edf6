const radians = (degrees) => (degrees * Math.PI) / 180;

export const PHOTO = { width: 1600, height: 1200 };

/**
 * A pinhole camera, `away` from a page that is tipped by `slant` about an axis in it at the bearing `axis`. It takes
 * a point of the page, from its middle with y up, to the photo's pixels with y down. `lens` is as on 35 mm film.
 */
export function camera({ slant = 25, axis = 0, roll = 0, lens = 26, away = 13 * lens } = {}) {
  const turned = ([x, y], by) => [
    x * Math.cos(radians(by)) - y * Math.sin(radians(by)),
    x * Math.sin(radians(by)) + y * Math.cos(radians(by)),
  ];
  const focal = (lens * Math.hypot(PHOTO.width, PHOTO.height)) / Math.hypot(36, 24);
  return (point) => {
    const [along, across] = turned(point, -axis);
    const [x, y] = turned([along, across * Math.cos(radians(slant))], axis + roll);
    const depth = away + across * Math.sin(radians(slant));
    return [PHOTO.width / 2 + (focal * x) / depth, PHOTO.height / 2 - (focal * y) / depth];
  };
}

/** A frame of 220 by 180, clockwise from its top left. */
export const FRAME = [
  [-110, 90],
  [110, 90],
  [110, -90],
  [-110, -90],
];

export const tipOf = ([x, y], angle, size) => [
  x + size * Math.cos(radians(angle)),
  y + size * Math.sin(radians(angle)),
];

/** Forces, each a name, an angle and a size, laid tip to tail. The one called `out` is then turned about its tail. */
export function laid(forces, start, scale, out, by = 4) {
  let at = start;
  return forces.map(([force, angle, size]) => {
    const from = at;
    at = tipOf(from, angle, scale * size);
    return { force, from, to: force === out ? tipOf(from, angle + by, scale * size) : at };
  });
}

const [phi1, phi2] = [0.3, 0.6].map((mu) => (Math.atan(mu) * 180) / Math.PI);
const sin = (degrees) => Math.sin(radians(degrees));
const [R3, R2] = [sin(90 - phi1), sin(phi2)].map((sine) => (4905 * sine) / sin(90 - phi1 - phi2));

/** The outline of the 5° wedge's two triangles, by the rule of sines. */
export const WEDGE = [
  ['W', 270, 4905],
  ['R3', 90 + phi2, R3],
  ['R1', 5 + phi1, (R2 * sin(90 - phi1)) / sin(85 - phi1)],
  ['P', 270, (R2 * sin(5 + 2 * phi1)) / sin(85 - phi1)],
];
