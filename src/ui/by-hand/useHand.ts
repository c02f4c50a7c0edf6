import { useRef, useState } from 'react';
import type { Desk } from '../../by-hand/desk';
import { firstHand, worked } from '../../by-hand/guide';
import { checkSize } from '../../file/size';
import type { Stroke } from '../../practice/attempt';
import type { Hand, Handiwork } from '../../practice/instruments';
import { editor, update } from '../store';

export interface HandControl {
  hand: Hand;
  /** Counts the times that the hand has been emptied of what was typed. */
  turn: number;
  take: (hand: Hand) => void;
  change: (change: Partial<Hand>) => void;
  work: (act: (now: Handiwork, sought: string[]) => Handiwork) => void;
}

/** Makes these the problem's strokes, as one undo step. */
export function keepStrokes(strokes: Stroke[]): void {
  const refusal = editor.apply((file) => {
    checkSize({ strokes });
    return { ...file, strokes: strokes.length ? strokes : undefined };
  });
  if (refusal) update({ notice: { title: 'That could not be drawn', lines: [refusal] } });
}

export function useHand(desk: Desk): HandControl {
  const [state, setState] = useState(() => ({ hand: firstHand(desk), turn: 0, strokes: editor.state.file.strokes }));
  // A finger's press and its release can both come before the next render.
  const latest = useRef(state);
  const { strokes } = editor.state.file;
  // Strokes that changed by other means, such as Undo or new units, leave nothing half drawn.
  if (strokes !== state.strokes) setState({ hand: firstHand(desk), turn: state.turn + 1, strokes });
  latest.current = state;
  const set = (hand: Hand, emptied: boolean): void => {
    latest.current = { hand, turn: latest.current.turn + Number(emptied), strokes: editor.state.file.strokes };
    setState(latest.current);
  };
  return {
    ...state,
    take: (hand) => set(hand, true),
    change: (change) => set({ ...latest.current.hand, ...change }, false),
    work: (act) => {
      const now = { ...desk, strokes: editor.state.file.strokes ?? desk.strokes };
      const next = worked(now, latest.current.hand, act);
      if (next.strokes !== now.strokes) keepStrokes(next.strokes);
      set(next.hand, next.strokes !== now.strokes);
    },
  };
}
