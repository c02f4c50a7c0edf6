import { direction, length, scale, sum, turnBetween, vec } from '../../../geometry/vec';
import { sceneOf } from '../../../src/export/scene-of';
import { soughtIn } from '../../../src/problem/question';
import { resultNames } from '../../../src/problem/results';
import { Values } from '../../../src/problem/values';
import { fanSides, readLooseStrands } from './cords';
import { FORCES, sideReadings } from './forces';
import { MACHINES } from './machines';
import { closedPolygon, matches } from './polygons';
import { demand, isOnPage, isParallel, isSame, PAGE, roundsTo, Sheet, spanOf } from './sheet';
import { STUDIES } from './studies';

// What is drawn is what is measured: every graphical result is read back off the finished pictures.

/** As a share of the page. */
const TOLERANCE = 1e-6;

function rowOf(table, type) {
  demand(table[type], `nothing says how to read back a ${type}`);
  return table[type];
}

/** The two pictures, with the givens as the file writes them. */
function paperOf(file, scene, { reverse = false, tamper = (shapes) => shapes }) {
  const { problem, results, drawing } = scene;
  const values = new Values(file, results[soughtIn(problem)]);
  const [space, forces] = ['space', 'force'].map((kind) => new Sheet(kind, scene, tamper));
  const parts = [...file.forces, ...problem.forces.filter(({ strand, wrap }) => strand || wrap)];
  const sided = parts.filter(({ type }) => rowOf(FORCES, type).side);
  const signOn = (body, { on, by }) => Number(on === body) - Number(by === body);
  const vectors = new Map();
  return {
    ...{ file, problem, drawing, results, reverse, space, forces, parts, sided, signOn, vectors },
    sides: forces.sides,
    given: (kind, value) => values.number([], kind, value),
    place: (place) => values.place([], place),
    /** For a result that no mark can show, such as the angle of a force that is zero. */
    convention: (name) => ({ unread: results[name] }),
    isAssumed: (id) => drawing.steps.some(({ found, bodies }) => found?.includes(id) && bodies.length === 0),
    loadsOn: (body) =>
      sided
        .filter((force) => signOn(body, force))
        .map((force) => ({ ...force, vector: scale(vectors.get(force.id), signOn(body, force)) })),
    couplesOn: (body, except) =>
      file.forces
        .filter((force) => ['couple', 'fixed'].includes(force.type) && force.id !== except)
        .reduce(
          (total, force) => total + signOn(body, force) * (results[`${force.id}.moment`] ?? results[force.id]),
          0,
        ),
  };
}

const reported = ({ results, forces }, id) => scale(vec(results[`${id}.x`], results[`${id}.y`]), forces.zoom);

const directionOf = ({ given }, { angle }) => direction(given('angle', angle));

function loadsToDraw(paper, bodies) {
  return paper.sided.flatMap((force) => {
    const sign = bodies.reduce((total, body) => total + paper.signOn(body, force), 0);
    const inStrips = FORCES[force.type].inStrips && directionOf(paper, force);
    return sign ? [{ id: force.id, sign, rest: scale(reported(paper, force.id), sign), inStrips }] : [];
  });
}

/** A side that is part of its force: a strip, or what a study draws of it. */
function isPart(paper, side, force) {
  const studies = paper.problem.studies.filter(({ body }) => paper.signOn(body, force));
  if (FORCES[force.type].inStrips) return studies.length > 0 || isParallel(spanOf(side), directionOf(paper, force));
  return studies.some((study) =>
    STUDIES[study.type].open?.(side, scale(reported(paper, force.id), paper.signOn(study.body, force)), study),
  );
}

function checkSides(paper) {
  const { sides, forces, sided } = paper;
  demand(forces.hasScale || sides.length === 0, 'the force diagram has no scale bar');
  for (const side of sides) {
    const force = sided.find(({ id }) => id === side.id);
    demand(force, 'a side belongs to no force');
    demand(
      matches(side, reported(paper, side.id)) || isPart(paper, side, force),
      `a side of ${side.id} has the wrong length or direction`,
    );
  }
  for (const { id, amount, words } of forces.labels.filter(({ id, amount }) => id !== undefined && amount))
    demand(
      sides.some((side) => side.id === id && (side.speck || roundsTo(forces.measure(side), amount))),
      `the label "${words}" is not the length of its side`,
    );
}

/** Bodies, then the groups that the steps take as one. */
function freeBodies({ file }, { steps }) {
  const groups = new Set(steps.filter(({ bodies }) => bodies.length > 1).map(({ bodies }) => JSON.stringify(bodies)));
  return [...file.bodies.map(({ id }) => [id]), ...[...groups].map((group) => JSON.parse(group))];
}

/** Finds each body's closed polygon, and takes the forces' vectors from their sides. */
function readPolygons(paper, drawing) {
  const { file, problem, forces, vectors } = paper;
  const isJoint = (body) => file.forces.some((force) => force.type === 'bar' && paper.signOn(body, force));
  const closings = problem.studies.flatMap(({ type, body }) =>
    STUDIES[type].closing ? [{ ...STUDIES[type].closing(forces), id: { body } }] : [],
  );
  const links = drawing.steps.flatMap(({ method, bodies }) => (method === 'Two-force link' ? bodies : []));
  const sides = [...paper.sides, ...closings];
  const onFans = fanSides(paper);
  const loose = new Set(paper.sides.filter(({ speck }) => !speck));
  for (const bodies of freeBodies(paper, drawing)) {
    const loads = loadsToDraw(paper, bodies);
    const closing = closings.filter(({ id }) => id.body === bodies[0]).map((side) => ({ ...side, rest: spanOf(side) }));
    const all = [...loads, ...closing];
    const polygon = closedPolygon(all, sides, [...loose]) ?? closedPolygon(all, sides);
    // A joint with nothing left to find is drawn only where it shares its sides with the others.
    const isCheck = isJoint(bodies[0]) && !drawing.panels.some(({ id }) => id === `joint ${bodies[0]}`);
    demand(
      polygon || bodies.length > 1 || isCheck || links.includes(bodies[0]),
      `the polygon of ${bodies[0]} does not close`,
    );
    for (const [side] of polygon ?? []) loose.delete(side);
    for (const { id, sign } of polygon ? loads : []) {
      const spans = polygon.filter(([side]) => side.id === id).map(([, span]) => span);
      if (!vectors.has(id)) vectors.set(id, scale(sum(spans), sign / forces.zoom));
    }
  }
  for (const side of onFans) loose.delete(side);
  for (const side of loose) {
    const force = paper.sided.find(({ id }) => id === side.id);
    const onLoadLine = force.type !== 'bar' && isJoint(force.on);
    demand(onLoadLine || isPart(paper, side, force), `a side of ${side.id} is in no polygon that closes`);
    if (onLoadLine && !vectors.has(side.id)) vectors.set(side.id, scale(spanOf(side), 1 / forces.zoom));
  }
  // A link has no polygon: one side stands for the forces at both its ends. It may hand that on to another link.
  for (const link of links.flatMap(() => links)) {
    const [known, other] = loadsToDraw(paper, [link]).sort((a, b) => vectors.has(b.id) - vectors.has(a.id));
    if (vectors.has(known.id)) vectors.set(other.id, scale(vectors.get(known.id), -known.sign * other.sign));
  }
  readLooseStrands(paper);
  for (const { id } of paper.sided) {
    demand(vectors.has(id) || length(reported(paper, id)) < 1, `${id} is on no polygon`);
    // Under a pixel there is nothing to measure but that it is small.
    if (length(reported(paper, id)) < 1) vectors.set(id, scale(reported(paper, id), 1 / forces.zoom));
  }
}

function readBodies(paper, drawing) {
  checkSides(paper);
  readPolygons(paper, drawing);
  const { space } = paper;
  for (const line of space.dimensions.filter(({ from, to }) => isOnPage(from) && isOnPage(to)))
    demand(
      space.labels.some(({ amount }) => roundsTo(isSame(line.from, line.to) ? 0 : space.measure(line), amount)),
      'a measured distance is not what its label says',
    );
  const ofForce = (force) => {
    const [row, vector] = [FORCES[force.type], paper.vectors.get(force.id)];
    return [force.id, row, { ...(vector && sideReadings(paper, force, vector)), ...row.read(paper, force, vector) }];
  };
  const ofStudy = (study) => [study.body, rowOf(STUDIES, study.type), STUDIES[study.type].read(paper, study)];
  return [...paper.parts.map(ofForce), ...paper.problem.studies.map(ofStudy)];
}

function missOf(kind, reading, result, page) {
  if (kind === 'angle' && Math.abs(result) <= 360) return Math.abs(turnBetween(reading, result)) / 360;
  if (kind === 'number') return Math.abs(Math.atan(reading) - Math.atan(result));
  return reading === result ? 0 : Math.abs(reading - result) / Math.max(Math.abs(result), page[kind] ?? 0);
}

/** Compares each owner's readings with its results, and says of each result how it was accounted for. */
function compare(paper, owners, page, account) {
  for (const [id, row, readings] of owners) {
    for (const { name, part, kind } of resultNames(paper.problem).filter(({ owner }) => owner === id)) {
      const [reading, result] = [readings[part], paper.results[name]];
      const excuse = ['arithmetic', 'undrawn'].find((list) => row[list]?.includes(part));
      if (result === undefined || (reading === undefined && !excuse)) continue;
      account[name] = excuse ?? (Object.hasOwn(reading, 'unread') ? 'undrawn' : 'read');
      if (account[name] !== 'read') continue;
      const isRight = [reading].flat().some((each) => missOf(kind, each, result, page) <= TOLERANCE);
      demand(isRight, `${name} is ${result}, but the drawing reads ${reading}`);
    }
  }
}

function readAnswer(file, scene, options) {
  const { problem, results, drawing } = scene;
  // A sought param is where the search stopped, and the drawing that is read is the one made there.
  const account = Object.fromEntries([
    ...Object.keys(file.derived ?? {}).map((name) => [name, 'arithmetic']),
    ...(soughtIn(problem) ? [[soughtIn(problem), 'undrawn']] : []),
  ]);
  for (const apart of problem.forces.length ? [false, true] : []) {
    const paper = paperOf(file, { ...scene, apart, sheet: undefined }, options);
    const [force, length] = [paper.forces, paper.space].map(({ zoom }) => PAGE / zoom);
    compare(paper, readBodies(paper, drawing), { force, length, moment: force * length }, account);
  }
  for (const machine of problem.machines) {
    const [paper, row] = [paperOf(file, { ...scene, sheet: machine.id }, options), rowOf(MACHINES, machine.type)];
    compare(paper, [[machine.id, row, row.read(paper, machine.inputsFrom(results), machine)]], {}, account);
  }
  for (const name of Object.keys(results)) demand(account[name], `${name} is neither read back nor accounted for`);
  return account;
}

/**
 * Throws unless the pictures of every answer show its results. Returns, for each answer, whether each result was `read`,
 * is `arithmetic` on what was, or is `undrawn`. `tamper(shapes, kind, apart)` may spoil a picture before it is read.
 */
export function readBack(file, analysis, options = {}) {
  return analysis.solutions.flatMap(({ drawing }, answer) =>
    drawing ? [readAnswer(file, sceneOf(analysis, Number.POSITIVE_INFINITY, answer), options)] : [],
  );
}
