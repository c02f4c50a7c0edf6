import type { ReactNode } from 'react';
import { type End, endsOf, withEndAngleUnknown, withHeading, withWeight } from '../../editor/cords/ends';
import { dangles, isFreeEnd, strandsIn, wrapsIn } from '../../editor/cords/stops';
import { withTension } from '../../editor/cords/tension';
import { askPull } from '../../editor/edits/ask';
import { makeSlider } from '../../editor/edits/properties';
import { sketchOf } from '../../editor/sketch';
import type { CordStrand } from '../../problem/cord';
import { rootParams, withValue } from '../../problem/fields';
import { unitLabel } from '../../problem/units';
import { isUnknown, Values } from '../../problem/values';
import { typedAngle, typedValue } from '../../sketch/angles';
import { cordIndex } from '../../sketch/cords';
import { plainSymbol, plainText } from '../../text';
import { Button } from '../controls';
import { shown, ValueField } from '../panel/ValueField';
import { editor, useEditor } from '../store';
import { AngleProperty, Askable, Row, SliderButton } from './fields';
import { Place } from './Place';
import { Key, WrapRows } from './WheelInspector';

function Tension({ force }: { force: CordStrand }): ReactNode {
  const file = useEditor((state) => state.file);
  const [{ id, magnitude, strand }, index] = [force, cordIndex(file, force.id)];
  const stated = magnitude === '?' ? undefined : file.cords?.[index]?.tension;
  const label = strand.cord.lays.length > 1 ? `Tension ${plainSymbol(id)}` : 'Tension';
  const commit = (text: string): string | undefined =>
    editor.apply((now) =>
      isUnknown(text) ? askPull(now, id) : withTension(now, id, text ? typedValue(text) : undefined),
    );
  const isAsked = sketchOf(file).problem.question?.of === id;
  return (
    <Row label={label}>
      <ValueField
        label={label}
        value={isAsked ? '?' : shown(stated)}
        placeholder="to be found"
        unit={typeof stated === 'number' ? unitLabel('force', new Values(file).units) : ''}
        onCommit={commit}
      >
        {!isAsked && (stated !== undefined || strand.cord.lays.length > 1) && (
          <button
            type="button"
            aria-label={`Make ${label} unknown`}
            title="Ask for it"
            onClick={() => editor.set({ refusal: commit('?') })}
          >
            ?
          </button>
        )}
        {typeof stated === 'number' && (
          <SliderButton
            label={label}
            onClick={() => editor.apply((now) => makeSlider(now, ['cords', index, 'tension'], `${strand.cord.id}_0`))}
          />
        )}
      </ValueField>
    </Row>
  );
}

/** An end's angle is the way that the cord pulls the body, or for a free end the way that it is pulled. */
function EndRows({ cord, end, index }: { cord: string; end: End; index: number }): ReactNode {
  const file = useEditor((state) => state.file);
  const { site, inner, outwards } = end;
  const title = site.body === undefined ? `${index ? 'Last' : 'First'} end` : `End on ${site.body}`;
  const angle = [...site.path, 'angle'];
  const isFree = isFreeEnd(site) && inner.written.angle === undefined;
  const isPlumb = site.written.angle === 90 && dangles(sketchOf(file), site, end.force);
  if (!isFree && site.written.at === undefined && (isPlumb || site.written.angle === undefined)) return null;
  if (isFreeEnd(site) && !isFree) return null;
  return (
    <fieldset aria-label={title}>
      <legend>{title}</legend>
      {isFree ? (
        <Askable
          label="Angle"
          kind="angle"
          value={Number(outwards.toFixed(2))}
          param={rootParams(new Values(file), site.written.angle)[0]}
          write={(now, text) =>
            isUnknown(text)
              ? withEndAngleUnknown(now, cord, index)
              : withHeading(now, cord, index, typedAngle(now, text, 'x', outwards))
          }
        />
      ) : (
        site.written.angle !== undefined && (
          <AngleProperty
            label="Angle"
            path={angle}
            body={String(site.body)}
            slider="theta"
            unknowable
            write={(now, value) => withValue(now, angle, value)}
          />
        )
      )}
      <Place path={[...site.path, 'at']} name={cord} />
      {isFree && inner.at && Math.abs(outwards - 270) < 45 && (
        <Button
          label="Hang a weight on it"
          onClick={() => editor.set({ refusal: editor.apply((now) => withWeight(now, cord, index)) })}
        />
      )}
    </fieldset>
  );
}

export function CordInspector({ force }: { force: CordStrand }): ReactNode {
  const sketch = sketchOf(useEditor((state) => state.file));
  const { cord } = force.strand;
  const strands = strandsIn(sketch).filter(({ strand }) => strand.cord === cord);
  // One row for each tension that the cord has, at a free end where there is one.
  const tensions = [...new Set(strands.map((each) => each.cord))].flatMap((source) => {
    const alike = strands.filter((each) => each.cord === source);
    return (
      alike.find(({ id }) => id === sketch.problem.question?.of) ??
      alike.findLast(({ strand }) => strand.stops.some(isFreeEnd)) ??
      alike[0] ??
      []
    );
  });
  return (
    <>
      {tensions.map((each) => (
        <Tension key={each.id} force={each} />
      ))}
      <Key
        item={['cords', cordIndex(sketch.file, cord.id)]}
        name="maxTension"
        label="Greatest tension"
        kind="force"
        slider={`${cord.id}_max`}
        placeholder="no limit"
        unknowable
      />
      {endsOf(sketch, cord.id).map((end, index) => (
        <EndRows key={index} cord={cord.id} end={end} index={index} />
      ))}
      {wrapsIn(sketch)
        .filter(({ wrap }) => wrap.cord === cord)
        .map((wrap) => (
          <details key={wrap.id} aria-label={`Wrap ${plainSymbol(wrap.id)}`}>
            <summary>Round {plainText(wrap.wrap.name)}</summary>
            <WrapRows force={wrap} />
          </details>
        ))}
    </>
  );
}
