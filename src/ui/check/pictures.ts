import { produce } from 'immer';
import { create } from 'zustand';
import type { DiagramKind } from '../../figure/diagram';
import type { BookPicture, ProblemFile } from '../../problem/schema';
import { editor } from '../store';

interface Tracing {
  /** The force that the next arrow stands for, if the user has said. */
  chosen: Partial<Record<DiagramKind, string>>;
  /** Where Varignon's own diagram is shown although there is a picture. */
  own: Partial<Record<DiagramKind, boolean>>;
  overlay: boolean;
}

export const useTracing = create<Tracing>(() => ({ chosen: {}, own: {}, overlay: true }));

export const setTracing = <Key extends 'chosen' | 'own'>(
  key: Key,
  kind: DiagramKind,
  value: Tracing[Key][DiagramKind],
): void => useTracing.setState((state) => ({ [key]: { ...state[key], [kind]: value } }));

export type Slot = keyof NonNullable<ProblemFile['pictures']>;

export const USUAL_FADE = 0.3;

export function withPicture(file: ProblemFile, kind: Slot, picture: BookPicture | undefined): ProblemFile {
  const kept = Object.entries({ ...file.pictures, [kind]: picture }).filter(([, each]) => each);
  return { ...file, pictures: kept.length ? Object.fromEntries(kept) : undefined };
}

export const changedPicture =
  (kind: Slot, change: (picture: BookPicture) => void) =>
  (file: ProblemFile): ProblemFile =>
    produce(file, ({ pictures }) => {
      const picture = pictures?.[kind];
      if (picture) change(picture);
    });

export const changePicture = (kind: Slot, change: (picture: BookPicture) => void): string | undefined =>
  editor.apply(changedPicture(kind, change));
