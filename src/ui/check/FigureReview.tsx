import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatNumber, menuText } from '../../text';
import { type Arrow, marksCentre } from '../../tracing/retrace';
import { Button } from '../controls';
import { Checkbox, Menu } from '../inputs';
import { Remarks } from './BookVerdict';
import { PictureSection } from './PictureSection';
import { changePicture, useTracing } from './pictures';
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

/** With `isHeadline`, what is found in it is already said at the top of the panel. */
export function FigureReview({ isHeadline, ...figure }: Figure & { isHeadline: boolean }): ReactNode {
  const { kind, picture, review } = figure;
  const overlay = useTracing((state) => state.overlay);
  return (
    <PictureSection
      kind={kind}
      picture={picture}
      isBlamed={review?.verdict === 'wrong' || review?.verdict === 'sketch'}
    >
      {review && !isHeadline && (
        <div className="review">
          <Remarks remarks={review.remarks} />
        </div>
      )}
      {!review && <p className="note">Trace two arrows or more. The scale and the tilt are found from them.</p>}
      <Arrows {...figure} />
      {review && (
        <Checkbox
          label={`Lay the true ${kind === 'force' ? 'polygon' : 'lines'} over it, dashed`}
          checked={overlay}
          onChange={(overlay) => useTracing.setState({ overlay })}
        />
      )}
    </PictureSection>
  );
}
