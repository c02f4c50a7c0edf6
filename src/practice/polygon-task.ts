import { angleOf, length, sub, sum } from '../../geometry/vec';
import type { Drawing, ForceMark, Mark, Panel } from '../construction/draft/steps';
import { forceInks, hueInk } from '../figure/palette';
import { type Force, hasLine, hasSurface, isGiven } from '../problem/force';
import { type Problem, resultOf } from '../problem/model';
import { forceResults } from '../problem/results';
import { forceName, say, symbolName } from '../text';
import { ANGLES, conventionOf } from './questions';
import type { PolygonTask, Question, Side } from './tasks';

type SideMark = Extract<ForceMark, { kind: 'side' }>;
export type Sources = Map<string, NonNullable<Side['source']>>;

const nameOf = ({ force, label }: SideMark): string =>
  force ?? label?.find((piece) => typeof piece !== 'string')?.id ?? '';

function hasDirection(force: Force, drawing: Drawing): boolean {
  return drawing.aims.has(force.id) || hasLine(force) || (hasSurface(force) && force.unknowns === 1);
}

function sideOf(problem: Problem, drawing: Drawing, mark: SideMark, sources: Sources): Side {
  const [name, vector] = [nameOf(mark), sub(mark.to, mark.from)];
  const force = problem.forces.find(({ id }) => id === mark.force);
  if (!force) {
    const given = mark.role === 'known';
    const role = given ? 'given' : 'sought';
    return {
      name,
      label: [symbolName(name)],
      ink: hueInk(mark.hue),
      hue: mark.hue,
      vector,
      role,
      aimed: true,
      sized: given,
      signed: false,
    };
  }
  const source = sources.get(name);
  const role = isGiven(force) ? 'given' : source ? 'earlier' : 'sought';
  return {
    name,
    label: [forceName(name)],
    ink: forceInks(problem)(name),
    vector,
    role,
    source,
    aimed: role !== 'sought' || hasDirection(force, drawing),
    sized: role !== 'sought' || typeof force.magnitude === 'number',
    signed: hasLine(force),
  };
}

function questionsOn(problem: Problem, drawing: Drawing, { name, label, vector, sized, signed }: Side): Question[] {
  const force = problem.forces.find(({ id }) => id === name);
  const value = signed ? resultOf(drawing.results, name) : length(vector);
  const asksAngle = force && value !== 0 && forceResults(force).some(({ part, asked }) => part === 'angle' && asked);
  const angle = drawing.results[`${name}.angle`] ?? angleOf(vector);
  return [
    ...(sized
      ? []
      : [{ name, label, kind: 'force', value, side: name, convention: force && conventionOf(force) } as const]),
    ...(asksAngle
      ? [
          {
            name: `${name}.angle`,
            label: say`Angle of ${label}`,
            kind: 'angle',
            value: angle,
            side: name,
            convention: ANGLES,
          } as const,
        ]
      : []),
  ];
}

/** The task of closing one panel's polygon, if it is a polygon with something left to find. Adds what it finds to `sources`. */
export function polygonTask(
  problem: Problem,
  drawing: Drawing,
  panel: Panel,
  sources: Sources,
): PolygonTask | undefined {
  const onPanel = (mark: Mark): mark is ForceMark => mark.diagram === 'force' && mark.on === panel.id;
  const own = [...drawing.steps.entries()].filter(([, { marks }]) => marks.some(onPanel));
  const marks = own.flatMap(([, step]) => step.marks.filter(onPanel)).filter((mark) => mark.kind === 'side');
  const sides = marks.map((mark) => sideOf(problem, drawing, mark, sources));
  const sought = sides.filter(({ role }) => role === 'sought');
  const largest = Math.max(0, ...sides.map(({ vector }) => length(vector)));
  const closes = length(sum(sides.map(({ vector }) => vector))) <= 1e-6 * largest;
  const [first, last] = [own[0], own.at(-1)];
  const named = new Set(sides.map(({ name }) => name)).size === sides.length;
  if (!first || !last || !closes || !named || !largest || sought.length === 0 || sought.length === sides.length)
    return undefined;

  const key = `polygon ${panel.id}`;
  const { bodies, machine } = last[1];
  const sameSize = (id: string): Side | undefined =>
    sought.find(({ vector }) => Math.abs(length(vector) - Math.abs(resultOf(drawing.results, id))) <= 1e-9 * largest);
  for (const id of machine === undefined ? [...sought.map(({ name }) => name), ...(last[1].found ?? [])] : []) {
    const side = sought.find(({ name }) => name === id) ?? sameSize(id) ?? sought[0];
    if (side && !sources.has(id)) sources.set(id, { task: key, name: side.name });
  }
  // The work in the space diagram that leads up to the polygon belongs to it too.
  const opening = drawing.steps.findLastIndex(
    (step, i) => i < first[0] && (step.found || step.governs || step.aside || step.machine !== machine || machine),
  );
  return {
    kind: 'polygon',
    key,
    title: say`${panel.title}: close the polygon`,
    steps: [...drawing.steps.keys()].slice(opening + 1, last[0] + 1),
    bodies,
    machine,
    sides,
    questions: sought.flatMap((side) => questionsOn(problem, drawing, side)),
  };
}
