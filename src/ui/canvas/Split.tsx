import { Columns2, Maximize2, Minimize2, Rows2 } from 'lucide-react';
import { type CSSProperties, type KeyboardEvent, type PointerEvent, type ReactNode, useRef, useState } from 'react';
import { type Arrangement, SIDE_BY_SIDE, STACKED } from '../../figure/arrangement';
import type { DiagramKind } from '../../figure/diagram';
import { Button } from '../controls';
import { type AppState, editor, update, useApp } from '../store';
import { useListener } from '../useListener';

const [LEAST, MOST, STRIDE] = [0.2, 0.8, 0.04];
const MOVES: Record<string, number> = {
  ArrowLeft: -STRIDE,
  ArrowUp: -STRIDE,
  ArrowRight: STRIDE,
  ArrowDown: STRIDE,
  Home: -1,
  End: 1,
};

/** A phone has room only for one diagram above the other. */
export const isPhone = (): boolean => matchMedia('(max-width: 640px)').matches;

/** New room is asked for to see more, so a sketch that was held still may fit itself again. */
function rearrange(change: Pick<AppState, 'arrangement' | 'maximised'>): void {
  if (editor.state.tool === 'select') editor.set({ handmade: false });
  update(change);
}

function Splitter({ stacked, share }: Arrangement): ReactNode {
  const before = useRef<{ arrangement?: Arrangement }>(undefined);
  const moveTo = (wanted: number): void =>
    rearrange({ arrangement: { stacked, share: Math.min(MOST, Math.max(LEAST, wanted)) } });
  const follow = ({ currentTarget, clientX, clientY }: PointerEvent): void => {
    const room = before.current && currentTarget.parentElement?.getBoundingClientRect();
    if (room) moveTo(stacked ? (clientY - room.top) / room.height : (clientX - room.left) / room.width);
  };
  const drop = (): void => {
    before.current = undefined;
  };
  const press = (event: KeyboardEvent): void => {
    const move = MOVES[event.key];
    if (move) moveTo(share + move);
    else if (event.key === 'Enter') rearrange({ arrangement: undefined });
    else if (event.key === 'Escape' && before.current) rearrange(before.current);
    else return;
    drop();
    event.preventDefault();
    event.stopPropagation();
  };
  return (
    <hr
      className="splitter"
      tabIndex={0}
      aria-label="Room for each diagram"
      aria-orientation={stacked ? 'horizontal' : 'vertical'}
      aria-valuenow={Math.round(100 * share)}
      aria-valuemin={100 * LEAST}
      aria-valuemax={100 * MOST}
      title="Drag to share the room. Double-click to put it back"
      onPointerDown={({ currentTarget, pointerId }) => {
        currentTarget.setPointerCapture(pointerId);
        before.current = { arrangement: useApp.getState().arrangement };
      }}
      onPointerMove={follow}
      onLostPointerCapture={drop}
      onDoubleClick={() => rearrange({ arrangement: undefined })}
      onKeyDown={press}
    />
  );
}

export function MaximiseButton({ kind, label }: { kind: DiagramKind; label: string }): ReactNode {
  const isAlone = useApp(({ maximised }) => maximised === kind);
  return (
    <Button
      className="maximise"
      label={isAlone ? 'Show both diagrams' : `Maximise: ${label}`}
      icon={isAlone ? Minimize2 : Maximize2}
      bare
      onClick={() => rearrange({ maximised: isAlone ? undefined : kind })}
    />
  );
}

interface SplitProps extends Record<DiagramKind, ReactNode> {
  /** Holds until the user chooses another. */
  suggested?: Arrangement;
  children?: ReactNode;
}

/** Two panes, side by side or one above the other, with a splitter between them. */
export function Split({ space, force, suggested = SIDE_BY_SIDE, children }: SplitProps): ReactNode {
  const [chosen, maximised] = [useApp((state) => state.arrangement), useApp((state) => state.maximised)];
  const [narrow, setNarrow] = useState(isPhone);
  useListener('resize', () => setNarrow(isPhone()));
  const wanted = chosen ?? suggested;
  const { stacked, share } = narrow && !wanted.stacked ? STACKED : wanted;
  const alone = force ? maximised : 'space';
  const style: CSSProperties & { '--share': string } = { '--share': `${100 * share}%` };
  return (
    <div className={`diagrams ${stacked ? 'stacked' : ''}`} data-alone={alone} style={style}>
      {space}
      {!alone && <Splitter stacked={stacked} share={share} />}
      {force}
      {!alone && !narrow && (
        <Button
          className="turn"
          label={stacked ? 'Side by side' : 'One above the other'}
          icon={stacked ? Columns2 : Rows2}
          bare
          onClick={() => rearrange({ arrangement: stacked ? SIDE_BY_SIDE : STACKED })}
        />
      )}
      {children}
    </div>
  );
}
