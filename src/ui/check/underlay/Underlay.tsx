import { Check, Image, Trash2 } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { toPixels, type View } from '../../../figure/camera';
import type { BookPicture } from '../../../problem/schema';
import { LENGTH_UNITS } from '../../../problem/units';
import { filling, isInSight, middleOf, type Place, sightOf } from '../../../tracing/underlay';
import { Button } from '../../controls';
import { editor, update, useApp, useEditor } from '../../store';
import { isBlank } from '../import/uses';
import { PictureButton } from '../PictureButton';
import { PictureSlider } from '../PictureSlider';
import { USUAL_FADE, withPicture } from '../pictures';
import { Adjuster } from './Adjuster';
import '../../styles/check.css';

interface Laid {
  picture: BookPicture;
  view: View;
}

const look = (...what: Parameters<typeof sightOf>): void =>
  update({ sights: { ...useApp.getState().sights, space: sightOf(...what) } });

function Photo({ picture, view }: Laid): ReactNode {
  const [file, [adjusting, setAdjusting]] = [useEditor((state) => state.file), useState(false)];
  const unit = LENGTH_UNITS[file.units?.length ?? 'm'];
  const place = picture.place ?? filling(picture, view, unit);
  const placed = (next: Place) => (now: typeof file) => withPicture(now, 'backdrop', { ...picture, place: next });
  const tool = useEditor((state) => state.tool);
  useEffect(() => setAdjusting(false), [tool]);
  useEffect(() => {
    // Typed sizes fit the photo only once it has a scale, so that is asked for first.
    if (!picture.place) setAdjusting(true);
    // Where a new photo lies is part of the step that laid it there, so it makes no undo step of its own.
    if (!picture.place) editor.set({ file: placed(place)(editor.state.file) });
    else if (isBlank(editor.state.file) && !isInSight(place, view, unit)) look(picture, place, view, unit);
  }, [picture.image, !picture.place]);
  const { x, y } = toPixels(view, middleOf(place, unit));
  const width = (place.width / unit) * view.camera.zoom;
  const style = {
    left: x,
    top: view.height - y,
    width,
    height: (width * picture.height) / picture.width,
    rotate: `${-(picture.turn ?? 0)}deg`,
    opacity: 1 - (picture.fade ?? USUAL_FADE),
  };
  const rescale = (next: Place): void => {
    editor.apply(placed(next));
    look(picture, next, view, unit);
    setAdjusting(false);
  };
  return (
    <>
      <div className="underlay">
        <img className="backdrop" src={picture.image} alt="The problem, to sketch over" style={style} />
      </div>
      {adjusting ? (
        <Adjuster {...{ place, view, unit, rescale }} move={(next) => editor.preview(placed(next))}>
          <PictureSlider slot="backdrop" picture={picture} setting="turn" />
          <PictureSlider slot="backdrop" picture={picture} setting="fade" />
          <Button
            label="Remove the photo"
            icon={Trash2}
            bare
            onClick={() => editor.apply((now) => withPicture(now, 'backdrop', undefined))}
          />
          <Button label="Done" icon={Check} className="primary" onClick={() => setAdjusting(false)} />
        </Adjuster>
      ) : (
        <Button
          label="Scale or move the photo"
          icon={Image}
          className="underlay-button"
          onClick={() => setAdjusting(true)}
        />
      )}
    </>
  );
}

/** A photo of the problem under Build's space diagram, or on a blank page the offer of one. Nothing is measured from it. */
export default function Underlay({ view }: { view: View }): ReactNode {
  const picture = useEditor(({ file }) => file.pictures?.backdrop);
  const isShown = useApp(({ apart }) => !apart);
  const isIdle = useEditor(({ file, use }) => isBlank(file) && !use);
  if (!isShown) return null;
  if (picture) return <Photo picture={picture} view={view} />;
  return isIdle && <PictureButton label="Sketch over a photo" use="backdrop" className="underlay-button" />;
}
