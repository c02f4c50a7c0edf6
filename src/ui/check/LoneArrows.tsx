import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { BookPicture } from '../../problem/schema';
import { menuSymbol } from '../../text';
import type { LoneReview, SideReview } from '../../tracing/alone/review';
import { AXES, readPrinted, withArrowNamed, withoutArrow } from '../../tracing/alone/sides';
import type { Arrow } from '../../tracing/retrace';
import { Button } from '../controls';
import { Checkbox, Menu } from '../inputs';
import { ValueField } from '../panel/ValueField';
import { editor } from '../store';
import { figureIn } from './PrintedNumbers';
import { changePicture } from './pictures';

const changeArrows = (change: (arrows: readonly Arrow[]) => Arrow[]): string | undefined =>
  changePicture('force', (own) => {
    own.arrows = change(own.arrows ?? []);
  });

export const changeArrow = (index: number, change: () => Partial<Arrow>): string | undefined =>
  changeArrows((arrows) => arrows.map((arrow, i) => (i === index ? { ...arrow, ...change() } : arrow)));

function Row({
  arrow,
  index,
  names,
  found,
}: {
  arrow: Arrow;
  index: number;
  names: string[];
  found?: SideReview;
}): ReactNode {
  const [name, count] = [arrow.force, index + 1];
  const type = (key: 'size' | 'angle') => (text: string) =>
    changeArrow(index, () => ({
      [key]: text ? readPrinted(editor.state.file, name, key, figureIn(text)).text : undefined,
    }));
  const references = [
    ...AXES.map((axis) => [axis, `to ${axis}`] as const),
    ...names.filter((other) => other !== name).map((other) => [other, `to ${menuSymbol(other)}`] as const),
  ];
  const measured = [found?.measures, found?.ofAngle && `${found.ofAngle.drawn.toFixed(1)}°`].filter(Boolean);
  return (
    <div className="lone-arrow" data-arrow={name}>
      <ValueField
        label={`Name of arrow ${count}`}
        value={name}
        onCommit={(text) => changeArrows((arrows) => withArrowNamed(arrows, index, text))}
      />
      <ValueField
        label={`Printed size of arrow ${count}`}
        placeholder="size"
        value={arrow.size ?? ''}
        onCommit={type('size')}
      />
      <ValueField
        label={`Printed angle of arrow ${count}`}
        placeholder="angle"
        value={arrow.angle ?? ''}
        onCommit={type('angle')}
      />
      <Menu
        aria-label={`The angle of arrow ${count} is measured`}
        value={arrow.against ?? 'horizontal'}
        options={references}
        onPick={(against) => changeArrow(index, () => ({ against }))}
      />
      <p className="note">
        {found?.verdict && (
          <span className={`tag ${found.verdict}`}>{found.verdict === 'right' ? 'as printed' : 'not as printed'}</span>
        )}{' '}
        {measured.length > 0 && `measures ${measured.join(', ')}`}
        {arrow.resultant && (
          <Checkbox label="resultant" checked onChange={() => changeArrow(index, () => ({ resultant: undefined }))} />
        )}
      </p>
      <Button
        label={`Remove arrow ${count}`}
        icon={X}
        bare
        onClick={() => changeArrows((arrows) => withoutArrow(arrows, index))}
      />
    </div>
  );
}

/** The arrows of a polygon that is checked by itself, each with what the book prints beside it. */
export function LoneArrows({
  picture: { arrows = [] },
  review,
}: {
  picture: BookPicture;
  review?: LoneReview;
}): ReactNode {
  const names = [...new Set(arrows.map(({ force }) => force))];
  if (arrows.length === 0) return null;
  return (
    <>
      <p className="note">Type what the book prints beside each arrow, with its unit. Leave the rest empty.</p>
      {arrows.map((arrow, index) => (
        <Row key={index} {...{ arrow, index, names }} found={review?.sides.find((side) => side.index === index)} />
      ))}
    </>
  );
}
