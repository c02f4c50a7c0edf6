import { type ReactNode, type RefObject, useEffect, useRef, useState } from 'react';
import { distance, type ScreenVec } from '../../../geometry/vec';
import type { EditorState } from '../../editor/document';
import { TOOLS } from '../../editor/tools';
import { type GivenLabel, givenAt, givensIn } from '../../figure/hit';
import type { Picture } from '../../figure/picture';
import { useApp, useEditor } from '../store';
import type { GivenField } from './GivenField';
import { reachOf } from './Pane';
import { CLICK_SLOP, pixelOf } from './usePanZoom';

interface Props {
  canvas: RefObject<HTMLElement | null>;
  picture: Picture;
  /** With a tool in hand, only the friction of these contacts can be typed. */
  fresh?: string;
}

/** It is fetched as soon as a label is pointed at, so that no key typed after the click is lost. */
const loadField = () => import('./GivenField');

/** The labels take no events themselves, so that a press on one still selects, drags and pans. */
function usePointing({ canvas, picture, fresh }: Props, open: (label: GivenLabel) => void): string | undefined {
  const [[aimed, aim], latest] = [useState<string>(), useRef({ picture, open, fresh })];
  latest.current = { picture, open, fresh };
  useEffect(() => {
    const [element, stop] = [canvas.current, new AbortController()];
    if (!element) return;
    let pressed: { label?: GivenLabel; at: ScreenVec } | undefined;
    const under = (event: PointerEvent): GivenLabel | undefined => {
      const label = latest.current.fresh
        ? undefined
        : givenAt(latest.current.picture, pixelOf(event, element), reachOf(event.pointerType) - 7);
      if (label) loadField();
      return label;
    };
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      handle: (event: HTMLElementEventMap[Type]) => void,
    ): void => element.addEventListener(type, handle, { signal: stop.signal });
    on('pointerdown', (event) => {
      pressed = event.isPrimary && !event.shiftKey ? { label: under(event), at: pixelOf(event, element) } : undefined;
    });
    on('pointermove', (event) => {
      if (pressed && distance(pressed.at, pixelOf(event, element)) > CLICK_SLOP) pressed = undefined;
      aim(event.buttons ? undefined : under(event)?.key);
    });
    on('pointerleave', () => aim(undefined));
    // A tap moves the focus to the canvas after the finger lifts, and before its click.
    on('click', () => {
      if (pressed?.label) latest.current.open(pressed.label);
      pressed = undefined;
    });
    return () => stop.abort();
  }, [canvas]);
  return aimed;
}

function Labels(props: Props): ReactNode {
  const [opened, setOpened] = useState<{ label: GivenLabel; Field: typeof GivenField; opener: HTMLElement | null }>();
  const open = (label: GivenLabel, opener = props.canvas.current): void =>
    void loadField().then(({ GivenField: Field }) => setOpened({ label, Field, opener }));
  const aimed = usePointing(props, open);
  const isOffered = ({ states: { key, force = '' } }: GivenLabel): boolean =>
    !props.fresh || (key === 'mu' && JSON.parse(props.fresh).includes(force));
  const close = (refocuses: boolean): void => {
    setOpened(undefined);
    if (refocuses) opened?.opener?.focus({ preventScroll: true });
  };
  return (
    <div className="given-labels">
      {givensIn(props.picture)
        .filter(isOffered)
        .map((label) => {
          const { key, name, box } = label;
          return (
            <button
              key={key}
              type="button"
              className={props.fresh ? 'fresh' : key === aimed ? 'aimed' : undefined}
              style={{
                left: box.min.x,
                bottom: box.min.y,
                width: box.max.x - box.min.x,
                height: box.max.y - box.min.y,
              }}
              aria-label={`Change ${name}`}
              onFocus={loadField}
              onClick={({ currentTarget }) => open(label, currentTarget)}
            />
          );
        })}
      {opened && <opened.Field key={opened.label.key} label={opened.label} picture={props.picture} onClose={close} />}
    </div>
  );
}

/** The contacts that the last stroke made, as JSON so that the same ones compare equal. */
function freshContacts({ file, past, base, use, tool }: EditorState): string | undefined {
  // A load is put on a body, where a label might be in its way.
  if (tool === 'select' || TOOLS[tool]?.group === 'loads') return undefined;
  // Typing a μ adds no force, and leaves the others to be typed.
  const known = new Set(
    past.findLast(({ forces }) => forces.length !== file.forces.length)?.forces.map(({ id }) => id),
  );
  const ids =
    base || use?.done === false ? [] : file.forces.filter(({ id, normal }) => normal !== undefined && !known.has(id));
  return past.length && ids.length ? JSON.stringify(ids.map(({ id }) => id)) : undefined;
}

/** Lets the givens be edited where they stand. Each has an unseen button, for keyboards and screen readers. */
export function GivenLabels(props: Props): ReactNode {
  const isBuilding = useApp(({ mode, dragging }) => mode === 'build' && !dragging);
  const isSelecting = useEditor(({ tool, base }) => tool === 'select' && !base);
  const fresh = useEditor(freshContacts);
  if (!isBuilding || !(isSelecting || fresh)) return null;
  return <Labels {...props} fresh={isSelecting ? undefined : fresh} />;
}
