import { type ComponentType, lazy, use } from 'react';
import { CONSTRUCTIONS, EQUATIONS, PICTURES } from '../elements';
import { resolvedOnce } from '../file/resolve';
import { isStructure } from '../problem/studies';
import { useEditor } from './store';

// What the first example does without. The site's build leaves the tables of machines and structures empty (see vite.config.ts), and
// whatever may open another problem waits for this first.

let loaded = false;

async function load() {
  const [{ MACHINE_PARTS }, structures, packing] = await Promise.all([
    import('../elements/machine-parts'),
    import('../construction/structures'),
    import('../storage/packing'),
  ]);
  Object.assign(CONSTRUCTIONS.machines, MACHINE_PARTS.constructions);
  Object.assign(EQUATIONS.machines, MACHINE_PARTS.equations);
  Object.assign(PICTURES.machines, MACHINE_PARTS.pictures);
  Object.assign(CONSTRUCTIONS.structures, structures.STRUCTURES);
  loaded = true;
  return packing;
}

export type Packing = Awaited<ReturnType<typeof load>>;

let loading: Promise<Packing> | undefined;

export function loadLateParts(): Promise<Packing> {
  loading ??= load();
  return loading;
}

/** A screen or a dialog that loads on demand, and may solve any problem. */
export const late = (view: () => Promise<ComponentType>): ComponentType =>
  lazy(async () => ({ default: (await Promise.all([view(), loadLateParts()]))[0] }));

/** Holds the page back if a machine or a structure has been drawn before its parts have come. */
export function useLateParts(): void {
  const needed = useEditor(
    ({ file }) => !loaded && (Boolean(file.machines?.length) || isStructure(resolvedOnce(file))),
  );
  if (needed) use(loadLateParts());
}
