import { direction } from '../../geometry/vec';
import { givenLabel, keyLabel } from '../figure/givens/wording';
import type { LabelText } from '../figure/picture';
import type { Scene } from '../figure/scene';
import type { Force } from '../problem/force';
import type { Machine } from '../problem/machines';
import { forceName, onScreen, type Phrase, say, symbolName, theBody } from '../text';

/** One coefficient of friction, or a static and a kinetic one, and the words that state them. */
interface Surface {
  labels: LabelText[];
  line: Phrase;
}

const [LEVEL, STEEP] = [1e-9, 0.3];

/** What a fixed surface is called, by the way that it faces. */
function surfaceFacing(normal: number): string {
  const { x, y } = direction(normal);
  if (Math.abs(y) < STEEP) return `the ${Math.abs(y) < LEVEL ? '' : 'sloping '}wall on its ${x > 0 ? 'left' : 'right'}`;
  if (y < 0) return 'the surface above it';
  return Math.abs(x) < LEVEL ? 'the floor' : 'the slope';
}

function placeOf({ id, on, by, normal, wrap }: Force): Phrase {
  if (wrap) return say`between ${wrap.cord.name} and ${wrap.name}`;
  const other = by === undefined ? undefined : theBody(by);
  return normal === undefined
    ? say`at the pin ${forceName(id)}, between ${theBody(on)} and ${other ?? 'its bearing'}`
    : say`at ${forceName(id)}, between ${theBody(on)} and ${other ?? surfaceFacing(normal)}`;
}

function surfaceOf(scene: Scene, force: Force): Surface {
  const { mu, kinetic = mu } = force.friction ?? {};
  if (mu === '?') return { labels: [], line: say`${symbolName('mu')} = ? ${placeOf(force)}` };
  const coefficient = (key: 'mu' | 'kinetic', symbol: string): LabelText =>
    keyLabel(scene, force, { kind: 'number' }, (twin) => twin.friction?.[key], symbol);
  const first = coefficient('mu', kinetic === mu ? 'mu' : 'mu_s');
  if (kinetic === mu) return { labels: [first], line: say`${first}${mu ? '' : ' (smooth)'} ${placeOf(force)}` };
  const second = coefficient('kinetic', 'mu_k');
  return { labels: [first, second], line: say`${first} at rest and ${second} in motion, ${placeOf(force)}` };
}

function surfacesOf(scene: Scene, { id, schema, given, unknown, written, inputsFrom }: Machine): Surface[] {
  return Object.entries(schema.inputs).flatMap(([key, { surface }]) => {
    if (!surface || !(given.includes(key) || key === unknown)) return [];
    const param = scene.naming?.params.find(({ name }) => name === written[key])?.name;
    const named = { param, follows: Boolean(scene.naming?.follows(written[key])) };
    const label = givenLabel(scene, { kind: 'number', value: Number(inputsFrom({})[key]) }, named, 'mu');
    return [{ labels: [label], line: say`${label} ${surface} ${theBody(id)}` }];
  });
}

/** A line for each surface: "μ₁ = 0.3 at R₁, between the wedge and the floor". `params` are those that the lines state. */
export function frictionGivens(scene: Scene): { lines: Phrase[]; params: Set<string | undefined> } {
  const { forces, machines } = scene.problem;
  const rubbing = forces.some(({ friction }) => friction?.mu) ? forces.filter(({ friction }) => friction) : [];
  const surfaces = [
    ...rubbing.map((force) => surfaceOf(scene, force)),
    ...machines.flatMap((machine) => surfacesOf(scene, machine)),
  ];
  return {
    lines: surfaces.map(({ line }) => onScreen(line)),
    params: new Set(surfaces.flatMap(({ labels }) => labels.map(({ states }) => states?.param))),
  };
}
