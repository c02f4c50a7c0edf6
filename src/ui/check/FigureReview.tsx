import { Crop, Trash2, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { bytesOf, formatNumber, menuText, plainText } from '../../text';
import { type Arrow, marksCentre } from '../../tracing/retrace';
import { Button } from '../controls';
import { Checkbox, Menu } from '../inputs';
import { Sentence } from '../Sentence';
import { editor, update } from '../store';
import { changedPicture, changePicture, useTracing, withPicture } from './pictures';
import type { Figure } from './TracingPane';

const TONES = { right: 'right', sketch: 'close', rough: 'close', follows: 'close', wrong: 'wrong' };

const signed = (value: number): string =>
  Math.abs(value) < 0.05 ? '0' : `${value > 0 ? '+' : ''}${formatNumber(Number(value.toFixed(1)))}`;

function ArrowRow({ figure, traced, index }: { figure: Figure; traced: Arrow; index: number }): ReactNode {
  const { kind, truth, review } = figure;
  const found = review?.arrows.find((arrow) => arrow.index === index);
  const known = truth.forces.map(({ name, label }) => [name, menuText(label)] as const);
  const options = known.some(([name]) => name === traced.force)
    ? known
    : [[traced.force, traced.force] as const, ...known];
  const rename = (force: string) =>
    changePicture(kind, (own) => void own.arrows?.splice(index, 1, { ...traced, force }));
  const remove = () => changePicture(kind, (own) => void own.arrows?.splice(index, 1));
  return (
    <tr data-arrow={traced.force}>
      <th scope="row">
        <Menu aria-label={`Force of arrow ${index + 1}`} value={traced.force} options={options} onPick={rename} />
      </th>
      <td>{found ? `${signed(found.angleError)}°` : marksCentre(traced) ? 'centre' : '–'}</td>
      <td>{found && kind === 'force' && `${signed(100 * found.lengthError)} %`}</td>
      <td>{found && <span className={`tag ${TONES[found.verdict]}`}>{found.verdict}</span>}</td>
      <td>
        <Button label={`Remove arrow ${index + 1}`} icon={X} bare onClick={remove} />
      </td>
    </tr>
  );
}

function Arrows(figure: Figure): ReactNode {
  const { kind, picture } = figure;
  if (!picture.arrows?.length) return null;
  return (
    <table className="results traced">
      <thead>
        <tr>
          <th scope="col">arrow</th>
          <th scope="col">angle</th>
          <th scope="col">{kind === 'force' ? 'length' : ''}</th>
          <td colSpan={2} />
        </tr>
      </thead>
      <tbody>
        {picture.arrows.map((traced, index) => (
          <ArrowRow key={index} figure={figure} traced={traced} index={index} />
        ))}
      </tbody>
    </table>
  );
}

function Adjustments({ kind, picture }: Figure): ReactNode {
  const slider = (key: 'turn' | 'fade', label: string, usual: number, [min, max, step]: number[]): ReactNode => (
    <label className="row grows">
      {label}
      <input
        type="range"
        {...{ min, max, step }}
        value={picture[key] ?? usual}
        onChange={({ target }) =>
          editor.preview(changedPicture(kind, (own) => void Object.assign(own, { [key]: target.valueAsNumber })))
        }
        onPointerUp={() => editor.commit()}
        onKeyUp={() => editor.commit()}
        onBlur={() => editor.commit()}
      />
    </label>
  );
  return (
    <div className="row adjust">
      {slider('turn', 'Turn', 0, [-45, 45, 0.5])}
      {slider('fade', 'Fade', 0.3, [0, 0.9, 0.05])}
    </div>
  );
}

export function FigureReview(figure: Figure): ReactNode {
  const { kind, picture, review } = figure;
  const overlay = useTracing((state) => state.overlay);
  const title = kind === 'force' ? 'The book’s force polygon' : 'The book’s space diagram';
  const crop = (): void => update({ incoming: { file: new Blob([bytesOf(picture.image)]), diagram: kind } });
  const remove = () => editor.apply((file) => withPicture(file, kind, undefined));
  return (
    <section aria-label={title}>
      <div className="row">
        <h2 className="grows">{title}</h2>
        <Button label="Crop" icon={Crop} bare onClick={crop} />
        <Button label="Remove the picture" icon={Trash2} bare onClick={remove} />
      </div>
      <div role="status" className="review">
        {review ? (
          <p className={`tag ${TONES[review.verdict]}`}>
            <Sentence phrase={review.headline} />
          </p>
        ) : (
          <p className="note">Trace two arrows or more. The scale and the tilt are found from them.</p>
        )}
        {review?.remarks.map((remark) => (
          <p key={plainText(remark)}>
            <Sentence phrase={remark} />
          </p>
        ))}
      </div>
      <Arrows {...figure} />
      {review?.verdict === 'wrong' && (
        <p className="note">If the error may be in your tracing, zoom in and trace that arrow again.</p>
      )}
      {review && (
        <Checkbox
          label={`Lay the true ${kind === 'force' ? 'polygon' : 'lines'} over it, dashed`}
          checked={overlay}
          onChange={(overlay) => useTracing.setState({ overlay })}
        />
      )}
      <Adjustments {...figure} />
    </section>
  );
}
