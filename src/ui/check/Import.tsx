import { RotateCw } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import type { Box } from '../../../geometry/polygon';
import type { OnScreen } from '../../../geometry/vec';
import type { DiagramKind } from '../../figure/diagram';
import type { BookPicture } from '../../problem/schema';
import { Button, Choice, Dialog } from '../controls';
import { editor, update } from '../store';
import { Cropper, WHOLE } from './Cropper';
import { setTracing, withPicture } from './pictures';
import { cropped, readSource, type Source } from './read-picture';

const KINDS = [
  ['force', 'A force polygon'],
  ['space', 'A space diagram'],
] as const;

const close = (): void => update({ incoming: undefined });

function complain(error: unknown): void {
  const locked = error instanceof Error && error.name === 'PasswordException';
  const message = error instanceof Error ? error.message : String(error);
  const cause = locked ? 'The PDF has a password. Take a screenshot of the figure instead.' : message;
  update({ incoming: undefined, notice: { title: 'The picture could not be opened', lines: [cause] } });
}

/** A picture that is cropped again keeps its settings, and its arrows stay where they are on it. */
function recropped(old: BookPicture, picture: BookPicture, { min, max }: Box<OnScreen>): BookPicture {
  const moved = ([x, y]: [number, number]): [number, number] => [x - min.x * old.width, y - (1 - max.y) * old.height];
  return {
    ...old,
    ...picture,
    arrows: old.arrows?.map((arrow) => ({ ...arrow, from: moved(arrow.from), to: moved(arrow.to) })),
  };
}

function useSource(file: Blob): Source | undefined {
  const [source, setSource] = useState<Source>();
  useEffect(() => {
    const reading = readSource(file);
    let wanted = true;
    reading.then((read) => wanted && setSource(read), complain);
    return () => {
      wanted = false;
      reading.then((read) => read.close()).catch(() => undefined);
    };
  }, [file]);
  return source;
}

/** With `diagram`, the file is that diagram's own picture, to be cropped further. */
export function Import({ file, diagram }: { file: Blob; diagram?: DiagramKind }): ReactNode {
  const source = useSource(file);
  const [[page, setPage], [turn, setTurn]] = [useState(1), useState(0)];
  const [canvas, setCanvas] = useState<HTMLCanvasElement>();
  const [crop, setCrop] = useState(WHOLE);
  const [kind, setKind] = useState<DiagramKind>(diagram ?? (editor.state.file.pictures?.force ? 'space' : 'force'));

  useEffect(() => {
    let wanted = true;
    setCrop(WHOLE);
    source?.render(page, turn).then(
      (rendered) => wanted && setCanvas(rendered),
      (error) => wanted && complain(error),
    );
    return () => {
      wanted = false;
    };
  }, [source, page, turn]);

  const use = (): void => {
    if (!canvas) return;
    const [picture, old] = [cropped(canvas, crop), diagram && editor.state.file.pictures?.[diagram]];
    editor.apply((current) => withPicture(current, kind, old ? recropped(old, picture, crop) : picture));
    setTracing('own', kind, false);
    close();
  };

  return (
    <Dialog title="The book’s figure" wide onClose={close}>
      <div className="row toolbar">
        {!diagram && <Choice label="The figure is" options={KINDS} value={kind} onChange={setKind} />}
        {source && source.pages > 1 && (
          <label className="entry">
            Page
            <input
              type="number"
              min={1}
              max={source.pages}
              defaultValue={1}
              onChange={({ target }) => target.value && target.validity.valid && setPage(target.valueAsNumber)}
            />
            of {source.pages}
          </label>
        )}
        {!diagram && <Button label="Turn" icon={RotateCw} onClick={() => setTurn((turn + 90) % 360)} />}
        <span className="note grows">{canvas ? 'Drag a frame round the figure to crop it.' : 'Reading…'}</span>
        <Button label="Use this picture" className="primary" disabled={!canvas} onClick={use} />
      </div>
      <Cropper canvas={canvas} crop={crop} setCrop={setCrop} />
    </Dialog>
  );
}
