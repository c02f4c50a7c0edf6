import { RotateCw, VectorSquare } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import type { BookPicture } from '../../../problem/schema';
import { describeProportions } from '../../../tracing/proportions';
import { recut } from '../../../tracing/recut';
import { Button, Choice, Dialog } from '../../controls';
import { type AppState, editor, update, useApp } from '../../store';
import { withPicture } from '../pictures';
import { ShapeField } from '../ShapeField';
import { CornerPicker } from './CornerPicker';
import { Cropper, WHOLE } from './Cropper';
import { cropped, readSource, type Source } from './read-picture';
import { pixelsOf, straighten } from './straighten';
import { type Slant, useSlant } from './useSlant';
import { likelyUse, putToUse, usesFor } from './uses';
import '../../styles/check.css';

type Incoming = NonNullable<AppState['incoming']>;

const close = (): void => update({ incoming: undefined });

function complain(error: unknown): void {
  const cause = error instanceof Error ? error.message : String(error);
  update({ incoming: undefined, notice: { title: 'The picture could not be opened', lines: [cause] } });
}

function usePage(
  file: Blob,
  page: number,
  turn: number,
  kept?: BookPicture,
): { pages: number; canvas?: HTMLCanvasElement } {
  const [[source, setSource], [canvas, setCanvas]] = [useState<Source>(), useState<HTMLCanvasElement>()];
  useEffect(() => {
    const reading = readSource(file, kept);
    let wanted = true;
    reading.then((read) => wanted && setSource(read), complain);
    return () => {
      wanted = false;
      reading.then((read) => read.close()).catch(() => undefined);
    };
  }, [file, kept]);
  useEffect(() => {
    let wanted = true;
    source?.render(page, turn).then(
      (rendered) => wanted && setCanvas(rendered),
      (error) => wanted && complain(error),
    );
    return () => {
      wanted = false;
    };
  }, [source, page, turn]);
  return { pages: source?.pages ?? 1, canvas };
}

function Straightening({
  photo,
  slant,
  children,
}: {
  photo: HTMLCanvasElement;
  slant: Slant;
  children: ReactNode;
}): ReactNode {
  const { proportions, isPlaced } = slant;
  return (
    <div className="straightening">
      <p className="note">Put the four rings on the corners of the page, or of a frame printed round the figure.</p>
      <CornerPicker photo={photo} {...slant} />
      <ShapeField unknown="Work it out from the corners" onChange={slant.setShape} />
      <p className="note">{proportions && 'Drag a frame round the figure to crop it.'}</p>
      {proportions ? (
        children
      ) : (
        <p className="note awaited">
          {isPlaced
            ? 'No rectangle looks like that. Put the rings on its corners in turn.'
            : 'The straightened picture will appear here.'}
        </p>
      )}
      <p className="note" role="status">
        {proportions && describeProportions(proportions)}
      </p>
    </div>
  );
}

/** With `diagram`, the file is that diagram's own picture, to be cropped or straightened further. */
function Importing({ file, diagram, use: asked, slanted = false }: Incoming): ReactNode {
  const [kept] = useState(diagram && editor.state.file.pictures?.[diagram]);
  const [[page, setPage], [turn, setTurn]] = [useState(1), useState(0)];
  const { pages, canvas } = usePage(file, page, turn, kept);
  const [[crop, setCrop], [isSlanted, setSlanted]] = [useState(WHOLE), useState(slanted)];
  const [use, setUse] = useState(asked ?? likelyUse);
  const slant = useSlant(isSlanted ? canvas : undefined, !kept);
  const { corners, proportions, preview } = slant;
  useEffect(() => setCrop(WHOLE), [canvas, isSlanted]);

  const finish = (): void => {
    if (!canvas) return;
    const flat = proportions && straighten(pixelsOf(canvas, Infinity), corners, proportions.ratio, crop, 2000);
    const picture = flat ? { ...cropped(flat, WHOLE), straightened: proportions } : cropped(canvas, crop);
    const refusal =
      diagram && kept
        ? editor.apply((now) => withPicture(now, diagram, recut(kept, picture, crop, flat && corners)))
        : putToUse(use, picture);
    if (refusal) complain(refusal);
    else close();
  };

  return (
    <Dialog title="The book’s figure" wide onClose={close}>
      <div className="row toolbar importing">
        {!kept && <Choice label="The figure is" options={usesFor(editor.state.file)} value={use} onChange={setUse} />}
        {pages > 1 && (
          <label className="entry">
            Page
            <input
              type="number"
              min={1}
              max={pages}
              defaultValue={1}
              onChange={({ target }) => target.value && target.validity.valid && setPage(target.valueAsNumber)}
            />
            of {pages}
          </label>
        )}
        {!kept && <Button label="Turn" icon={RotateCw} onClick={() => setTurn((turn + 90) % 360)} />}
        <Button label="Straighten" icon={VectorSquare} pressed={isSlanted} onClick={() => setSlanted(!isSlanted)} />
        <span className="grows" />
        <Button
          label="Use this picture"
          className="primary"
          disabled={!canvas || (isSlanted && !proportions)}
          onClick={finish}
        />
      </div>
      {isSlanted && canvas ? (
        <Straightening photo={canvas} slant={slant}>
          <Cropper canvas={preview} crop={crop} setCrop={setCrop} />
        </Straightening>
      ) : (
        <>
          <p className="note cropping">
            {canvas
              ? 'Drag a frame round the figure to crop it. If it was photographed at a slant, choose Straighten.'
              : 'Reading…'}
          </p>
          <Cropper canvas={canvas} crop={crop} setCrop={setCrop} />
        </>
      )}
    </Dialog>
  );
}

let opened = 0;

export default function Import(): ReactNode {
  const incoming = useApp((state) => state.incoming);
  // A file that is dropped on the open dialog starts afresh: the page that was chosen may not be in it.
  const key = useMemo(() => opened++, [incoming]);
  return incoming && <Importing key={key} {...incoming} />;
}
