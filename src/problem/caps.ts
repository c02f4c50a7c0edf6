/** Past these a problem is refused at once, since it would take too long or is no problem at all. */
export const CAPS = {
  fileBytes: 20_000_000,
  expressionLength: 2000,
  expressionDepth: 100,
  paramChain: 50,
  /** Of a problem that asks for a range. */
  askedBodies: 60,
  askedForces: 240,
  /** Of a title, a description or a name. */
  textLength: 5000,
} as const;

export const MOST_ITEMS = {
  bodies: 500,
  forces: 1500,
  ground: 200,
  cords: 200,
  pegs: 200,
  machines: 50,
  params: 300,
  points: 1000,
  derived: 200,
  printed: 200,
  strokes: 1000,
} as const;

export const MOST_CORNERS = 200;
/** Of all the cords together. */
export const MOST_STOPS = 600;

export const TOO_LARGE = `It is larger than ${CAPS.fileBytes / 1e6} MB, which is more than any problem needs.`;
