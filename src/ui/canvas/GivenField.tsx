import {
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
  useEffect,
  useId,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { middleOf } from '../../../geometry/polygon';
import { fieldOf } from '../../editor/givens';
import { type GivenLabel, givensIn } from '../../figure/hit';
import type { Picture } from '../../figure/picture';
import { Refusal, TextField } from '../inputs';
import { editor, useEditor } from '../store';
import { useView } from '../view-model';
import '../styles/given-field.css';

interface Props {
  label: GivenLabel;
  picture: Picture;
  /** `refocuses` unless the user has already gone elsewhere. */
  onClose: (refocuses: boolean) => void;
}

/** In pixels: the field's least width and its height, and the width of a sentence beside it. */
const [WIDTH, HEIGHT, NOTE] = [104, 30, 240];

/** Over the label, and within the diagram. A sentence goes on the side that has more room. */
function placed({ box }: GivenLabel, { width, height }: Picture): CSSProperties {
  const [{ x, y }, wide] = [middleOf(box), Math.max(WIDTH, Math.min(NOTE, box.max.x - box.min.x + 8))];
  const start = (middle: number, size: number, room: number): number =>
    Math.max(2, Math.min(room - size - 2, middle - size / 2));
  const left = start(x, wide, width);
  const note = { '--note-left': `${start(x, NOTE, width) - left}px`, '--note-width': `${NOTE}px` };
  return { left, bottom: start(y, HEIGHT, height), width: wide, height: HEIGHT, ...note };
}

/** The field over a given's label. Enter applies it, and Escape or a click elsewhere leaves the given as it was. */
export function GivenField({ label, picture, onClose }: Props): ReactNode {
  const [{ scene }, file, id, element] = [
    useView(),
    useEditor((state) => state.file),
    useId(),
    useRef<HTMLDivElement>(null),
  ];
  const [{ field, base }] = useState(() => ({
    base: file,
    field: fieldOf({ file, scene, states: label.states, past: editor.state.past }),
  }));
  const [[text, setText], [error, setError]] = [
    useState(typeof field === 'string' ? '' : field.text),
    useState<string>(),
  ];
  const now = givensIn(picture).find(({ key }) => key === label.key) ?? label;
  useLayoutEffect(() => {
    const input = element.current?.querySelector('input');
    (input ?? element.current)?.focus({ preventScroll: true });
    input?.select();
  }, []);
  useEffect(() => {
    if (file !== base) onClose(true);
  }, [file, base, onClose]);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.preventDefault();
    const applies = event.key === 'Enter' && typeof field !== 'string' && text.trim() !== field.text;
    const refusal = applies ? editor.apply(() => field.write(text.trim())) : undefined;
    if (refusal) setError(refusal);
    else onClose(true);
  };
  return (
    <div
      ref={element}
      className={`given-field ${now.box.min.y < picture.height / 2 ? 'low' : ''}`}
      style={placed(now, picture)}
      role="dialog"
      aria-label={`Change ${label.name}`}
      tabIndex={-1}
      onKeyDown={onKeyDown}
      // Looking a value up in another window is not leaving the field.
      onBlur={({ currentTarget, relatedTarget }) =>
        document.hasFocus() && !currentTarget.contains(relatedTarget) && onClose(false)
      }
    >
      {typeof field === 'string' ? (
        <p role="alert">{field}</p>
      ) : (
        <TextField
          aria-label={label.name}
          aria-invalid={error !== undefined}
          aria-describedby={error && id}
          autoCapitalize="off"
          spellCheck={false}
          enterKeyHint="done"
          value={text}
          unit={field.unit}
          onText={(typed) => {
            setText(typed);
            setError(undefined);
          }}
        />
      )}
      <Refusal id={id} text={error} />
    </div>
  );
}
