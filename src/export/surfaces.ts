import { keyLabel } from '../figure/givens/wording';
import type { Scene } from '../figure/scene';
import type { Force } from '../problem/force';
import { forceName, onScreen, type Phrase, say, symbolName, theBody } from '../text';

/** What a fixed surface is called, by the way that it faces. */
function surfaceFacing(normal: number): string {
  const turn = ((Math.round(normal * 1e6) / 1e6) % 360) + (normal < 0 ? 360 : 0);
  if (turn % 90 !== 0) return 'the slope';
  return turn === 90 ? 'the floor' : turn === 270 ? 'the surface above it' : 'the wall';
}

function placeOf({ id, on, by, normal, wrap }: Force): Phrase {
  if (wrap) return say`between ${wrap.cord.name} and ${wrap.name}`;
  const other = by === undefined ? undefined : theBody(by);
  return normal === undefined
    ? say`at the pin ${forceName(id)}, between ${theBody(on)} and ${other ?? 'its bearing'}`
    : say`at ${forceName(id)}, between ${theBody(on)} and ${other ?? surfaceFacing(normal)}`;
}

/** A line for each surface: "μ₁ = 0.3 at R₁, between the wedge and the wall". `params` are those that the lines state. */
export function frictionGivens(scene: Scene): { lines: Phrase[]; params: Set<string | undefined> } {
  const rubbing = scene.problem.forces.filter(({ friction }) => friction);
  const params = new Set<string | undefined>();
  const coefficient = (force: Force, key: 'mu' | 'kinetic', symbol: string): Phrase => {
    const label = keyLabel(scene, force, { kind: 'number' }, (twin) => twin.friction?.[key], symbol);
    params.add(label.states?.param);
    return label;
  };
  const told = (force: Force): Phrase => {
    const { mu, kinetic = mu } = force.friction ?? {};
    if (mu === '?') return say`${symbolName('mu')} = ?`;
    if (kinetic !== mu) return say`${coefficient(force, 'mu', 'mu_s')} and ${coefficient(force, 'kinetic', 'mu_k')}`;
    const label = coefficient(force, 'mu', 'mu');
    return mu ? label : say`${label} (smooth)`;
  };
  const isRough = rubbing.some(({ friction }) => friction?.mu);
  return { lines: isRough ? rubbing.map((force) => onScreen(say`${told(force)} ${placeOf(force)}`)) : [], params };
}
