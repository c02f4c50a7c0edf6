import { layoutOf } from '../../src/figure/space/layout';
import { isUsed } from '../../src/file/paths';
import { soughtParam } from '../../src/problem/values';

// Whether a figure says all that its problem gives: each value by a label, and each place by the dimensions together.

const RADIANS = Math.PI / 180;
const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const same = (a, b) => Math.abs(Math.abs(a) - Math.abs(b)) <= 1e-6 * Math.abs(b);

function rankOf(rows) {
  const basis = [];
  for (let row of rows) {
    for (const unit of basis) {
      const share = row.reduce((total, value, i) => total + value * unit[i], 0);
      row = row.map((value, i) => value - share * unit[i]);
    }
    const size = Math.hypot(...row);
    if (size > 1e-3) basis.push(row.map((value) => value / size));
  }
  return basis.length;
}

/**
 * The places that a moment is taken from. One on the rim of a disc is told by the radius and the force's angle. Of a
 * load alone, only the `line` matters.
 */
function placesIn(problem) {
  const { figures, unit } = layoutOf(problem);
  const onRim = (id, at) => {
    const { form, centre } = figures.get(id);
    return form.kind === 'disc' && same(apart(at, centre), form.radius);
  };
  const all = [
    ...problem.bodies.filter(({ joint }) => joint).map(({ at }) => ({ at })),
    ...problem.forces.flatMap((force) => {
      if (force.type === 'spring') return [{ at: force.at }, { at: force.far }];
      const rigid = [force.on, force.by].filter((id) => figures.get(id)?.body.rigid);
      if (rigid.length === 0 || force.quantity === 'moment' || force.strand || force.rolls) return [];
      const line = force.type === 'force' && force.angle !== '?' ? force.angle : undefined;
      return (force.face ?? force.span ?? [force.at])
        .filter((at) => !rigid.every((id) => onRim(id, at)))
        .map((at) => ({ at, line }));
    }),
  ];
  return { unit, places: all };
}

/** For each weight that is said to act at the centre: its place, and the places of which that is the mean. */
function centresIn(problem, shapes) {
  const said = shapes
    .map(({ runs = [] }) => runs.map(({ text }) => text).join(''))
    .find((text) => /at the centre/.test(text));
  const names = said?.normalize('NFKC').split(/[\s,]+/) ?? [];
  return problem.forces
    .filter(({ id }) => names.includes(id.replace('_', '')))
    .map(({ on, at }) => {
      const [{ outline }, own] = [
        problem.bodies.find(({ id }) => id === on),
        problem.forces.filter((force) => [force.on, force.by].includes(on)),
      ];
      if (outline) return { at, ends: outline };
      // With no outline, a block is as wide as its face and a bar as long as its farthest places.
      const face = own.find((force) => force.face)?.face;
      const places = own.flatMap((force) => force.at ?? []).sort((a, b) => a.y - b.y);
      return face
        ? { at, ends: face, only: { x: face[1].x - face[0].x, y: face[1].y - face[0].y } }
        : { at, ends: [places[0], places.at(-1)] };
    });
}

/** How many more dimensions it would take to fix every place. A reader can see what is level, plumb or in line. */
function missingDimensions(problem, stated, centres) {
  const { unit, places } = placesIn(problem);
  const measures = stated.filter(({ points }) => points);
  const points = [];
  for (const end of [
    ...places.map(({ at }) => at),
    ...measures.flatMap((each) => each.points),
    ...centres.flatMap(({ ends }) => ends),
  ])
    if (!points.some((at) => apart(at, end) < 1e-6 * unit)) points.push(end);
  if (points.length > 48 || points.length < 2) return 0;
  const index = (end) => points.findIndex((at) => apart(at, end) < 1e-6 * unit);
  const row = (i, j, { x, y }) =>
    points.flatMap((_, k) => (i === j ? [0, 0] : k === i ? [-x, -y] : k === j ? [x, y] : [0, 0]));
  const across = (a, b) => ({ x: (a.y - b.y) / apart(a, b), y: (b.x - a.x) / apart(a, b) });
  const way = (angle) => ({ x: Math.cos(angle * RADIANS), y: Math.sin(angle * RADIANS) });
  const rows = measures.map(({ points: [a, b], along }) => row(index(a), index(b), along ?? across(a, b)));
  for (const { at, ends, only } of centres)
    for (const axis of only ? [only] : [way(0), way(90)]) {
      const miss = ends.reduce((total, end) => total + (end.x - at.x) * axis.x + (end.y - at.y) * axis.y, 0);
      const sum = ends
        .map((end) => row(index(at), index(end), axis))
        .reduce((a, b) => a.map((value, n) => value + b[n]));
      if (Math.abs(miss) < 1e-5 * unit * Math.hypot(axis.x, axis.y)) rows.push(sum);
    }
  const angles = [0, ...problem.forces.flatMap(({ normal }) => normal ?? [])].flatMap((angle) => [angle, angle + 90]);
  for (const [i, a] of points.entries())
    for (const [j, b] of points.slice(0, i).entries()) {
      const way = across(a, b);
      if (
        angles.some((angle) => Math.abs(way.x * Math.cos(angle * RADIANS) + way.y * Math.sin(angle * RADIANS)) < 1e-6)
      )
        rows.push(row(i, j, way));
      for (const [k, c] of points.slice(0, j).entries())
        if (Math.abs((c.x - a.x) * way.x + (c.y - a.y) * way.y) < 1e-6 * unit) {
          const share = ((c.x - a.x) * way.y - (c.y - a.y) * way.x) / ((b.x - a.x) * way.y - (b.y - a.y) * way.x);
          rows.push(row(i, k, way).map((value, n) => value - share * row(i, j, way)[n]));
        }
    }
  const origin = index((places.find(({ line }) => line === undefined) ?? places[0] ?? { at: points[0] }).at);
  const needed = places.flatMap(({ at, line }) =>
    (line === undefined ? [0, 90] : [line + 90]).map((angle) => row(origin, index(at), way(angle))),
  );
  return rankOf([...rows, ...needed]) - rankOf(rows);
}

export function unstatedGivens(file, { problem }, { shapes }) {
  const stated = shapes.flatMap(({ states }) => states ?? []);
  const isStated = (id, key, value) =>
    stated.some(
      (each) => each.key === key && [each.force, ...(each.fellows ?? [])].includes(id) && same(each.value, value),
    );
  const angles = stated.filter(({ kind }) => kind === 'angle');
  // A wedge's angle is measured from its base, which may slope itself.
  const turns = angles.flatMap(({ value, slope }) =>
    slope?.kind === 'body' ? [value, ...angles.flatMap((base) => [value + base.value, value - base.value])] : [value],
  );
  // A load's own angle may be measured from a slope.
  const fromSlopes = (id) =>
    angles
      .filter(({ force, key }) => force === id && key === 'angle')
      .flatMap(({ value }) =>
        angles
          .filter(({ key, slope }) => slope || key === 'normal')
          .flatMap((base) => [base.value + value, base.value - value]),
      );
  const hasAngle = (angle, id) =>
    angle % 90 === 0 ||
    [...turns, ...fromSlopes(id)].some((value) =>
      [angle - value, angle + value].some((turn) => Math.abs(Math.sin(2 * turn * RADIANS)) < 1e-6),
    );
  const ofForces = problem.forces.flatMap((force, i) => {
    const [{ id, type, magnitude, friction, normal, angle, reached }, written] = [force, file.forces[i]];
    const key = { force: 'magnitude', couple: 'moment', strand: 'tension' }[type];
    const wanted = [
      key && typeof magnitude === 'number' && force.cord === id && !reached && [key, magnitude],
      typeof friction?.mu === 'number' && friction.mu > 0 && ['mu', friction.mu],
      friction?.radius && ['radius', friction.radius],
      type === 'spring' && force.stiffness !== '?' && ['stiffness', force.stiffness],
      type === 'spring' && force.free !== '?' && ['free', force.free],
    ].filter(Boolean);
    const slope = normal ?? (written && ['force', 'spread'].includes(type) && angle !== '?' ? angle : 0);
    return [
      ...wanted
        .filter(([name, value]) => !isStated(id, name, value))
        .map(([name]) => `the ${name} of ${id} is not stated`),
      ...(hasAngle(slope, id) ? [] : [`the angle of ${id} is not stated`]),
    ];
  });
  const inputs = (file.machines ?? []).flatMap(Object.values);
  const params = Object.entries(file.params ?? {}).flatMap(([name, entry]) => {
    const isPlain = /^[-\d.]+\s*[\p{L}°·/]*$/u.test(String(entry.value ?? entry));
    const isGiven = isPlain && name !== soughtParam(file) && isUsed(file, name) && !inputs.includes(name);
    return isGiven && !stated.some(({ param }) => param === name) ? [`the param ${name} is not stated`] : [];
  });
  // A place that moves with the param that is sought has no dimension to state.
  const missing = soughtParam(file) === undefined ? missingDimensions(problem, stated, centresIn(problem, shapes)) : 0;
  const { kind } = problem.find ?? problem.question ?? {};
  const isDrawn = stated.some(
    (each) => each.param === soughtParam(file) && each.asked && (each.points ?? each.force ?? each.slope ?? each.body),
  );
  const undrawn =
    soughtParam(file) !== undefined && ['length', 'angle'].includes(kind) && !isDrawn && !problem.machines.length;
  return [
    ...ofForces,
    ...params,
    ...(undrawn ? [`${soughtParam(file)} is asked, and not dimensioned`] : []),
    ...(missing > 0 ? [`${missing} dimensions are missing`] : []),
  ];
}
