import { type ComponentType, lazy, use } from 'react';
import { create } from 'zustand';
import { CONSTRUCTIONS, CORD_SCHEMA, EQUATIONS, PICTURES } from '../elements';
import type { Pictures } from '../figure/space/element';
import { resolvedOnce } from '../file/resolve';
import { isStructure } from '../problem/studies';
import { loadLateCalls } from './late-calls';
import { useEditor } from './store';

// What the first example does without. The site's build leaves these rows of the tables empty (see
// vite.config.ts), and whatever may open another problem waits for this first.

/** Set once the late parts have come. A link or a lecture is never open before that. */
export let packing: typeof import('../storage/packing') | undefined;

/** It comes with the handles that it tells of, so that none is pointed at before it can answer. */
export let Hints: typeof import('./canvas/Hints').default | undefined;

/** A new table each time that parts come, so that a figure drawn without them is drawn and fitted again. */
export const usePictures = create<Pictures>(() => PICTURES);

async function load(): Promise<void> {
  const [{ CORD_PARTS, DRAFTING, FORCE_PARTS, MACHINE_PARTS, STUDY_EQUATIONS }, structures, links, hints] =
    await Promise.all([
      import('../elements/late-parts'),
      import('../construction/structures'),
      import('../storage/packing'),
      import('./canvas/Hints'),
      import('../editor/cords'),
      loadLateCalls(),
    ]);
  Object.assign(CONSTRUCTIONS.machines, MACHINE_PARTS.constructions);
  Object.assign(EQUATIONS.machines, MACHINE_PARTS.equations);
  Object.assign(PICTURES.machines, MACHINE_PARTS.pictures);
  Object.assign(EQUATIONS.studies, STUDY_EQUATIONS);
  Object.assign(PICTURES.drafting, DRAFTING);
  Object.assign(CORD_SCHEMA, CORD_PARTS.schema);
  Object.assign(CONSTRUCTIONS.forces, FORCE_PARTS.constructions);
  Object.assign(EQUATIONS.forces, FORCE_PARTS.equations);
  Object.assign(PICTURES.forces, FORCE_PARTS.pictures);
  Object.assign(CONSTRUCTIONS.structures, structures.STRUCTURES);
  packing = links;
  Hints = hints.default;
  usePictures.setState({ ...PICTURES }, true);
}

let loading: Promise<void> | undefined;

export function loadLateParts(): Promise<void> {
  loading ??= load();
  return loading;
}

/** A screen or a dialog that loads on demand, and may solve any problem. */
export const late = (view: () => Promise<ComponentType>): ComponentType =>
  lazy(async () => ({ default: (await Promise.all([view(), loadLateParts()]))[0] }));

/** Holds the page back if something has been drawn before its parts have come. */
export function useLateParts(): void {
  const needed = useEditor(
    ({ file }) =>
      !packing &&
      (Boolean(file.machines?.length || file.pegs || file.cords) ||
        file.forces.some(({ type }) => !(type in PICTURES.forces)) ||
        isStructure(resolvedOnce(file))),
  );
  if (needed) use(loadLateParts());
}
