import { angleOf, distance, length, RADIANS, sub, turnBetween } from '../../../geometry/vec';
import { hueInk } from '../../../src/figure/palette';
import { closesUp } from './polygons';
import { demand, HAIR, isSame, spanOf } from './sheet';

// One row for each machine. `inputs` are its givens.

const heavyCurves = (sheet) => sheet.shapes.filter(({ kind, width }) => kind === 'path' && width === 2.6);
const isNear = (a, b) => Math.abs(a - b) <= 1e-6 * Math.abs(b);

function readScrew({ forces, space }, { load, meanDiameter, collarMu, collarDiameter }) {
  const { sides } = forces;
  const [raising, lowering] = [sides.slice(0, 3), sides.slice(3)].map((triangle) => {
    demand(triangle.length === 3 && closesUp(triangle, sides), 'a triangle of the screw is open');
    demand(isNear(forces.measure(triangle[0]), load), 'the screw’s load is not to scale');
    return spanOf(triangle[1]).x / forces.zoom;
  });
  const collar = (load * collarMu * collarDiameter) / 2;
  return {
    helix: angleOf(spanOf(heavyCurves(space).at(-1))),
    raise: collar + (raising * meanDiameter) / 2,
    lower: collar - (lowering * meanDiameter) / 2,
  };
}

function readBelt({ forces, results }, inputs, { ties, unknown }) {
  const [slack, tight] = [1, 4].map((hue) => forces.sides.find(({ stroke }) => stroke === hueInk(hue)));
  const [{ points, from, to }] = heavyCurves(forces);
  const [inner, outer] = [from, to]
    .map((end) => ({ from: tight.from, to: end }))
    .sort((a, b) => forces.measure(a) - forces.measure(b));
  demand(
    isSame(tight.to, outer.to) && isSame(slack.to, inner.to) && (slack.speck || isSame(slack.from, tight.from)),
    'the spiral does not join the two sides of the belt',
  );
  const angles = points.map((point) => angleOf(sub(point, tight.from)));
  const wrap = Math.abs(angles.slice(1).reduce((total, angle, i) => total + turnBetween(angles[i], angle), 0));
  const ratio = forces.measure(tight) / forces.measure(inner);
  const mu = (Math.log(ratio) / (wrap * RADIANS)) * Math.sin((inputs.groove / 2) * RADIANS);
  // A tie's fan gives only the ratio. Its slack side is a force, which is read from its own polygon.
  const size = ties ? results[ties.slack] : forces.measure(inner);
  const holds = !ties && !unknown;
  if (holds) demand(inputs.tight <= size * ratio * (1 + 1e-6), 'the spiral falls short of the tight side');
  return { wrap, mu, slack: size, tight: holds ? inputs.tight : size * ratio };
}

function readPivot({ forces }, { load, outerRadius, mu }, { written: { theory } }) {
  const { arrows } = forces;
  demand(closesUp(arrows), 'the triangle of the cone is open');
  const [thrust, ...halves] = arrows.map((arrow) => forces.measure(arrow));
  const normal = thrust ? (load * (halves[0] + halves[1])) / thrust : load;
  const index = ['pressure', 'wear'].indexOf(theory);
  const areas = forces.shapes.filter(({ closed, fill, stroke }) => closed && fill && !stroke);
  const [{ from, to }, [, rim]] = [forces.dimensions[index], areas[index].points];
  const radius = (outerRadius * (to.x - from.x)) / (rim.x - from.x);
  return { radius, torque: mu * normal * radius };
}

function readGears({ forces }, { outputTorque, count, efficiency, speed }) {
  const [gear, pinion, fast, slow] = forces.arrows.map((arrow) => length(spanOf(arrow)));
  return { inputTorque: (outputTorque * (pinion / gear) * count) / efficiency, outputSpeed: speed * (slow / fast) };
}

function readBolt({ forces }, { load, preload }) {
  const [[bolt, members], [fitted], [opening]] = [heavyCurves(forces), forces.arrows, forces.styled('muted', 0.9)];
  const height = (point) => (point.y - bolt.from.y) / forces.zoom;
  const isWithin = ({ from, to }, point) =>
    distance(from, point) + distance(point, to) - distance(from, to) < HAIR / 1e3;
  demand(isNear(forces.measure(fitted), load) && isNear(height(members.from), preload), 'a load is not to scale');
  demand(
    [members.from, fitted.to, opening.to].every((point) => isWithin(bolt, point)) &&
      (isWithin(members, fitted.from) || height(fitted.from) === 0),
    'the load does not fit between the lines of the joint diagram',
  );
  return {
    constant: spanOf(members).x / (members.to.x - bolt.from.x),
    boltForce: height(fitted.to),
    memberForce: -height(fitted.from),
    separationLoad: forces.measure(opening),
  };
}

export const MACHINES = {
  screw: {
    read: readScrew,
    arithmetic: ['efficiency', 'raiseEffort', 'lowerEffort', 'advantage', 'velocityRatio'],
    // They belong to another helix, whose triangles are worked but not shown.
    undrawn: ['bestHelix', 'bestEfficiency'],
  },
  belt: { read: readBelt },
  pivot: { read: readPivot, arithmetic: ['power'] },
  gears: { read: readGears, arithmetic: ['power'] },
  bolt: { read: readBolt, arithmetic: ['leastPreload'] },
};
