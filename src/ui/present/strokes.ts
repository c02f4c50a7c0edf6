import { create } from 'zustand';
import type { WorldVec } from '../../figure/camera';
import type { DiagramKind } from '../../figure/diagram';
import { useApp } from '../store';

/** A line of the pen. It is kept in the lengths of the diagram that it began in, so that it stays on what it marks. */
export interface InkStroke {
  problem: string;
  /** The machine that was on show. */
  sheet?: string;
  diagram: DiagramKind;
  points: WorldVec[];
}

export const useInk = create<InkStroke[]>(() => []);

export const changeInk = (change: (strokes: InkStroke[]) => InkStroke[]): void =>
  useInk.setState(change(useInk.getState()), true);

/** A problem of a lecture finds its ink again when the talk comes back to it. */
export function problemInked({ talk, opened } = useApp.getState()): string {
  return talk ? `slide ${talk.slide}` : `opening ${opened}`;
}

export const undoStroke = (): void =>
  changeInk((strokes) => {
    const last = strokes.findLast(({ problem }) => problem === problemInked());
    return strokes.filter((stroke) => stroke !== last);
  });

export const eraseInk = (): void => changeInk((strokes) => strokes.filter(({ problem }) => problem !== problemInked()));
