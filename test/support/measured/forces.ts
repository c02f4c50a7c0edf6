import {
  angleOf,
  cross,
  direction,
  distance,
  dot,
  length,
  RADIANS,
  scale,
  sub,
  sum,
  unit,
} from '../../../geometry/vec';
import { barStyle } from '../../../src/figure/drafting';
import { CORD_PARTS } from './cords';
import { demand, HAIR, isOn, isParallel, isSame, offLine, spanOf } from './sheet';
import { couplesByIntercept } from './studies';

// One row for each type of force in a file:
//   side        its vector is a side of its bodies' polygons, which gives '', angle, x and y
//   inStrips    that side may be cut into several
//   read        reads more results, given that vector, and demands that the space diagram agrees with it
//   arithmetic  results that are plain arithmetic on those, and on the givens

const isIdle = (vector) => length(vector) === 0;

/** The force's arrows on its bodies, `on` first, each as that body feels it. */
function arrowsOn({ space }, { id, by }, vector, count = by !== undefined && space.apart ? 2 : 1) {
  const arrows = space.arrows.filter((arrow) => arrow.id === id).slice(0, count);
  demand(arrows.length === count, `${id} is missing from a body`);
  for (const [i, arrow] of arrows.entries()) {
    const felt = scale(unit(vector), i ? -1 : 1);
    demand(distance(unit(spanOf(arrow)), felt) < 1e-6, `${id} points the wrong way on its body`);
  }
  for (const line of space.linesOfAction(id))
    demand(isParallel(spanOf(line), vector), `the line of action of ${id} is not parallel to its side`);
  return arrows;
}

function readArrow(paper, force, vector) {
  if (!isIdle(vector)) arrowsOn(paper, force, vector);
  return {};
}

function readBar(paper, bar, vector) {
  const [from, to] = [bar.on, bar.by].map((id) => paper.place(paper.file.bodies.find((body) => body.id === id).at));
  const pull = dot(vector, unit(sub(to, from)));
  const { stroke, width } = barStyle(pull);
  if (paper.space.apart) readArrow(paper, bar, vector);
  else
    demand(
      paper.space.styled(stroke, width).some((line) => line.id === bar.id && isParallel(spanOf(line), sub(to, from))),
      `${bar.id} is not drawn as what it carries`,
    );
  for (const { id, sign, speck } of paper.sides)
    if (id === bar.id && sign && !speck) demand(sign === Math.sign(pull), `the side of ${id} has the wrong style`);
  return { '': pull };
}

function readSpread({ space }, { id }, vector) {
  for (const arrow of space.shapes.filter((shape) => shape.kind === 'arrow' && shape.id === id))
    demand(isParallel(spanOf(arrow), vector), `${id} points the wrong way on its body`);
  return {};
}

function conesOf({ shapes }, id) {
  return shapes
    .filter((shape) => shape.id === id && shape.closed && shape.fill && !shape.stroke)
    .map(({ points: [apex, ...rim] }) => {
      const edges = [rim[0], rim.at(-1)].map((end) => unit(sub(end, apex)));
      const axis = unit(sum(edges));
      return { apex, axis, mu: Math.abs(cross(axis, edges[0]) / dot(axis, edges[0])) };
    });
}

/** From the first end of the face, as it is drawn, to where the reaction's line crosses it. */
function readOffset({ space }, { id }, arrow) {
  const face = space.shapes.find((shape) => shape.id === id && shape.kind === 'path' && shape.width > 3);
  demand(face, `${id} has no face`);
  const [from, to] = face.points;
  return cross(sub(arrow.from, from), spanOf(arrow)) / cross(unit(sub(to, from)), spanOf(arrow)) / space.zoom;
}

function readContact(paper, contact, vector) {
  const { id, slip } = contact;
  if (isIdle(vector)) return { N: 0, F: 0, mu: paper.convention(`${id}.mu`) };
  const [arrows, cones] = [arrowsOn(paper, contact, vector), conesOf(paper.space, id)];
  const normal = direction(paper.given('angle', contact.normal));
  const [N, F] = [Math.abs(dot(vector, normal)), Math.abs(cross(vector, normal))];
  const acting = paper.file.moving && slip !== undefined ? (contact.muK ?? contact.mu) : contact.mu;
  const mu = acting === '?' ? F / N : paper.given('number', acting ?? 0);
  const grips = contact.rolling !== undefined && acting === undefined;
  demand(mu < 1e-9 || cones.length === arrows.length, `${id} has no cone`);
  for (const [i, cone] of cones.entries()) {
    demand(isParallel(cone.axis, normal), `the cone of ${id} is not about its normal`);
    demand(Math.abs(Math.atan(cone.mu) - Math.atan(mu)) < 1e-6, `the cone of ${id} has the wrong angle`);
    demand(isOn(arrows[i], cone.apex), `${id} misses the apex of its cone`);
  }
  const spare = (Math.atan(mu) - Math.atan2(F, N)) / RADIANS;
  demand(grips || spare > -1e-4, `${id} is outside its cone`);
  if (slip !== undefined && mu > 1e-9) {
    const slipping = paper.space.shapes.find((shape) => shape.id === id && shape.kind === 'arrow' && shape.head < 14);
    demand(spare < 1e-4 && dot(spanOf(slipping), vector) < 0, `${id} is not on the edge of its cone that resists`);
  }
  return {
    N,
    F,
    mu: F / N,
    ...((contact.face || contact.rolling) && { offset: readOffset(paper, contact, arrows[0]) }),
  };
}

/** +1 if the pin's `on` body turns counter-clockwise. */
function turnOf({ given, reverse, problem }, { id, turn }) {
  if (turn === undefined) return problem.forces.find((force) => force.id === id).friction.sense;
  const sense = { cw: -1, ccw: 1 }[turn] ?? (given('number', turn) < 0 ? -1 : 1);
  return reverse ? -sense : sense;
}

function readPin(paper, pin, vector) {
  const [{ space }, { id }] = [paper, pin];
  const ends = pin.by !== undefined && space.apart ? 2 : 1;
  const arrows = isIdle(vector) ? [] : arrowsOn(paper, pin, vector);
  // The circles on the bodies, then the one in the magnifying glass.
  const circles = space.shapes.filter((shape) => shape.id === id && shape.kind === 'circle' && shape.alpha < 1);
  if (circles.length === 0) return { circle: 0 };
  const turn = turnOf(paper, pin);
  const magnified = space.arrows.filter((arrow) => arrow.id === id).slice(ends);
  for (const [i, arrow] of [...arrows, ...magnified].entries()) {
    const arm = offLine(arrow, circles[i].centre);
    if (!turn) {
      demand(Math.abs(arm) < circles[i].radius + HAIR, `${id} misses its friction circle`);
      continue;
    }
    demand(Math.abs(Math.abs(arm) - circles[i].radius) < HAIR, `${id} does not touch its friction circle`);
    demand(Math.sign(arm) === (i === 1 && ends === 2 ? turn : -turn), `${id} is on the side that drives the turn`);
  }
  if (ends === 1) demand(!space.turns(id).includes(-turn), `${id} is drawn turning the wrong way`);
  for (const line of space.apart || !arrows.length || !turn ? [] : space.linesOfAction(id)) {
    const isMagnified = circles[1] && Math.abs(Math.abs(offLine(line, circles[1].centre)) - circles[1].radius) < HAIR;
    // A couple moves a line by a measured distance.
    const isMoved = space.dimensions.some(({ from, to }) => isOn(arrows[0], from) && isOn(line, to));
    demand(isOn(arrows[0], line.from) || isMagnified || isMoved, `the line of action of ${id} is not its tangent`);
  }
  return { circle: circles[0].radius / space.zoom };
}

/** What the arms that are measured from each point make of a body's forces. */
function momentsByArms({ space, loadsOn }, body) {
  const { dimensions } = space;
  const isArmOf = (arm, { id, vector }) =>
    Math.abs(dot(spanOf(arm), unit(vector))) < HAIR && space.linesOfAction(id).some((line) => isOn(line, arm.to));
  // Only a force through the point may go without an arm.
  const passes = ({ id, vector }, point) =>
    isIdle(vector) || [...space.linesOfAction(id), ...space.arrows].some((line) => line.id === id && isOn(line, point));
  return dimensions.map(({ from }) =>
    loadsOn(body).reduce((total, load) => {
      const arm = dimensions.findLast((each) => isSame(each.from, from) && isArmOf(each, load));
      if (arm) return total + cross(spanOf(arm), load.vector) / space.zoom;
      return passes(load, from) ? total : Number.NaN;
    }, 0),
  );
}

/** The couples that would balance a body, one for each way to read its arms. A moved line has the others in it. */
function balancingCouples(paper, body, sought) {
  const others = paper.couplesOn(body, sought);
  return [
    -others,
    ...couplesByIntercept(paper, body),
    ...momentsByArms(paper, body).flatMap((moment) => [-moment - others, -moment]),
  ];
}

function readCouple(paper, couple) {
  const { id, on, by } = couple;
  const reported = paper.results[id];
  const turns = paper.space.turns(id);
  demand(
    turns.length > 0 && (reported === 0 || turns.every((turn, i) => turn === Math.sign(i ? -reported : reported))),
    `${id} turns the wrong way on its body`,
  );
  if (couple.moment !== '?') return { '': paper.given('moment', couple.moment) };
  if (paper.isAssumed(id)) return { '': paper.convention(id) };
  const reactions = by === undefined ? [] : balancingCouples(paper, by, id).map((moment) => -moment);
  return { '': [...balancingCouples(paper, on, id), ...reactions] };
}

function readFixed(paper, end, vector) {
  const { id, on, by } = end;
  const moment = paper.results[`${id}.moment`];
  const turns = paper.space.turns(id);
  demand(moment === 0 || turns[0] === Math.sign(moment), `${id} turns the wrong way on its body`);
  readArrow(paper, end, vector);
  if (paper.isAssumed(id)) return { moment: paper.convention(`${id}.moment`) };
  const reactions = by === undefined ? [] : balancingCouples(paper, by, id).map((each) => -each);
  return { moment: [...balancingCouples(paper, on, id), ...reactions] };
}

/** On a knot, the coil runs the spring's whole length. */
function readSpring(paper, spring, vector) {
  readArrow(paper, spring, vector);
  const at = paper.place(spring.at ?? paper.file.bodies.find(({ id }) => id === spring.on).at);
  const tension = dot(vector, unit(sub(paper.place(spring.to), at)));
  const coil = paper.space.shapes.find(
    ({ id, kind, points }) => id === spring.id && kind === 'path' && points.length > 10,
  );
  const isWhole = coil && paper.file.bodies.find(({ id }) => id === spring.on).shape === 'knot';
  return { '': tension, ...(isWhole && { length: distance(coil.points[0], coil.points.at(-1)) / paper.space.zoom }) };
}

export const FORCES = {
  ...CORD_PARTS,
  force: { side: true, read: readArrow },
  bar: { side: true, read: readBar },
  spread: { side: true, inStrips: true, read: readSpread },
  contact: { side: true, read: readContact },
  pin: { side: true, read: readPin, arithmetic: ['moment', 'mu'] },
  couple: { read: readCouple },
  fixed: { side: true, read: readFixed },
  spring: { side: true, read: readSpring, arithmetic: ['length', 'stretch', 'stiffness', 'free'] },
};

/** A size is negative where the force acts against its stated angle. */
export function sideReadings(paper, { id, angle }, vector) {
  const stated = angle === undefined || angle === '?' ? undefined : direction(paper.given('angle', angle));
  const against = stated ? dot(stated, vector) < 0 : paper.results[id] < 0;
  return {
    '': against ? -length(vector) : length(vector),
    angle: isIdle(vector) ? paper.convention(`${id}.angle`) : angleOf(scale(vector, against ? -1 : 1)),
    ...vector,
  };
}
