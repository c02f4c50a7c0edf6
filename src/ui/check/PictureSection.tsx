import { Crop, Trash2, VectorSquare } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import type { DiagramKind } from '../../figure/diagram';
import type { BookPicture } from '../../problem/schema';
import { bytesOf } from '../../text';
import { describeProportions, type Proportions, type Shape, withShape } from '../../tracing/proportions';
import { reshaped } from '../../tracing/recut';
import { Button } from '../controls';
import { editor, update } from '../store';
import { PictureSlider } from './PictureSlider';
import { withPicture } from './pictures';
import { ShapeField } from './ShapeField';

interface Shown {
  kind: DiagramKind;
  picture: BookPicture;
}

function Assumed({ kind, picture, straightened }: Shown & { straightened: Proportions }): ReactNode {
  const first = useRef(straightened).current;
  const reshape = (shape: Shape | undefined): void =>
    void editor.apply((file) => withPicture(file, kind, reshaped(picture, withShape(first, shape))));
  return (
    <>
      <p className="note">{describeProportions(straightened)}</p>
      <ShapeField unknown={first.basis === 'given' ? 'As given before' : 'Not known'} onChange={reshape} />
    </>
  );
}

/** A book's picture: what was traced on it, how it was straightened, and the means to change it. */
export function PictureSection({
  kind,
  picture,
  isBlamed,
  children,
}: Shown & { isBlamed: boolean; children: ReactNode }): ReactNode {
  const { image, straightened } = picture;
  const title = kind === 'force' ? 'The book’s polygon' : 'The book’s diagram';
  const recut = (slanted: boolean) => (): void =>
    update({ incoming: { file: new Blob([bytesOf(image)]), diagram: kind, slanted } });
  const remove = () => editor.apply((file) => withPicture(file, kind, undefined));
  return (
    <section aria-label={title} className="book-picture">
      <div className="row">
        <h2 className="grows">{title}</h2>
        <Button label="Straighten" icon={VectorSquare} bare onClick={recut(true)} />
        <Button label="Crop" icon={Crop} bare onClick={recut(false)} />
        <Button label="Remove the picture" icon={Trash2} bare onClick={remove} />
      </div>
      {children}
      {isBlamed && (
        <p className="note">
          If the error may be in your tracing, zoom in and trace that arrow again.{' '}
          {!straightened && (
            <button type="button" className="more" onClick={recut(true)}>
              Photographed at a slant? Straighten it first
            </button>
          )}
        </p>
      )}
      {straightened && <Assumed key={image} kind={kind} picture={picture} straightened={straightened} />}
      <div className="row adjust">
        <PictureSlider slot={kind} picture={picture} setting="turn" />
        <PictureSlider slot={kind} picture={picture} setting="fade" />
      </div>
    </section>
  );
}
