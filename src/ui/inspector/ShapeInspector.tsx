import { type ReactNode, useState } from 'react';
import { angleOf, direction, distance, lerp, step, sub, turnBetween, type Vec, vec } from '../../../geometry/vec';
import { withGroundFriction } from '../../editor/edits/properties';
import { withRigid } from '../../editor/edits/rigid';
import { arrange, sliding, turning } from '../../editor/shapes/arrange';
import { moveCorner, scaleDrawing, setRadius, setWedgeAngle } from '../../editor/shapes/reshape';
import { driveSlope, makeSlopeSlider, slopeOf } from '../../editor/shapes/slopes';
import { sketchOf } from '../../editor/sketch';
import type { Part } from '../../figure/picture';
import type { BodyFigure } from '../../figure/space/figures';
import { refuse } from '../../problem/errors';
import { namesIn, withValue } from '../../problem/fields';
import { type ProblemFile, SHAPES } from '../../problem/schema';
import { Values } from '../../problem/values';
import { typedAngle } from '../../sketch/angles';
import { cornersOfBody } from '../../sketch/sketch';
import { shown, ValueField } from '../panel/ValueField';
import { editor, useEditor } from '../store';
import { type Change, Flag, Measure, Options, Property, Row, SliderButton } from './fields';
import { Place } from './Place';
import { StudyInspector } from './StudyInspector';

const positive = (size: number): number => (size > 0 ? size : refuse('A length must be more than zero.'));

/** The length and direction of one side, set by moving its far end. */
function Side({
  part,
  index,
  from,
  to,
  suffix = '',
}: {
  part: Part;
  index: number;
  from: Vec;
  to: Vec;
  suffix?: string;
}): ReactNode {
  const size = distance(from, to);
  return (
    <div className="pair">
      <Measure
        label={`Length${suffix}`}
        kind="length"
        value={size}
        write={(file, length) =>
          file.bodies.length === 1 && file.bodies[0]?.outline?.length === 2
            ? scaleDrawing(file, from, positive(length) / size)
            : moveCorner(file, part, index, lerp(from, to, positive(length) / size))
        }
      />
      <Measure
        label={`Angle${suffix}`}
        kind="angle"
        value={angleOf(sub(to, from))}
        write={(file, angle) => moveCorner(file, part, index, step(from, direction(angle), size))}
      />
    </div>
  );
}

/** A slope can be a number, a rise and run, or an expression of sliders, which it then follows. */
function Slope({ label, part, turn }: { label: string; part: Part; turn: Change<number> }): ReactNode {
  const file = useEditor((state) => state.file);
  const [refusal, setRefusal] = useState<string>();
  const commit = (text: string): string | undefined =>
    editor.apply((current) => {
      const [values, value] = [new Values(current), typedAngle(current, text, 'x', 45)];
      const turned = turn(current, values.number([label], 'angle', value));
      return namesIn(values, value).length ? driveSlope(turned, part, String(value)) : turned;
    });
  return (
    <Row label={label}>
      <ValueField label={label} value={shown(slopeOf(file, part)?.angle)} unit="°" onCommit={commit}>
        <SliderButton
          label={label}
          onClick={() => setRefusal(editor.apply((current) => makeSlopeSlider(current, part)))}
        />
      </ValueField>
      {refusal && (
        <p className="field-error" role="alert">
          {refusal}
        </p>
      )}
    </Row>
  );
}

function Sizes({ part, figure }: { part: Part; figure: BodyFigure }): ReactNode {
  const { form, body } = figure;
  const corners = cornersOfBody(figure);
  const [first, second, third] = corners;
  if (form.kind === 'disc')
    return (
      <Measure
        label="Radius"
        kind="length"
        value={form.radius}
        write={(file, radius) => setRadius(file, part.id, radius)}
      />
    );
  if (form.kind === 'polygon' && form.wedge)
    return <Slope label="Wedge angle" part={part} turn={(file, angle) => setWedgeAngle(file, part.id, angle)} />;
  if (body.shape === 'block' && corners.length === 4 && first && second && third) {
    const stretch = (label: string, index: number, from: Vec, to: Vec): ReactNode => (
      <Measure
        label={label}
        kind="length"
        value={distance(from, to)}
        write={(file, size) => moveCorner(file, part, index, lerp(from, to, positive(size) / distance(from, to)))}
      />
    );
    const level = Math.abs(second.x - first.x) > Math.abs(second.y - first.y);
    return (
      <div className="pair">
        {stretch(level ? 'Width' : 'Height', 1, first, second)}
        {stretch(level ? 'Height' : 'Width', 2, second, third)}
      </div>
    );
  }
  return corners
    .slice(1)
    .map((to, i) => (
      <Side
        key={i}
        part={part}
        index={i + 1}
        from={corners[i] ?? to}
        to={to}
        suffix={corners.length > 2 ? ` ${i + 1}` : ''}
      />
    ));
}

export function BodyInspector({ part }: { part: Part }): ReactNode {
  const file = useEditor((state) => state.file);
  const index = file.bodies.findIndex(({ id }) => id === part.id);
  const figure = sketchOf(file).layout.figures.get(part.id);
  if (!figure) return null;
  const { centre, form, body } = figure;
  const [first, second] = cornersOfBody(figure);
  // A block looks the same after a quarter turn, so its tilt is from whichever axis is nearest.
  const quarters = body.shape === 'block' ? 4 : 1;
  const tilt = first && second ? turnBetween(0, quarters * angleOf(sub(second, first))) / quarters : 0;
  return (
    <>
      <Sizes part={part} figure={figure} />
      <div className="pair">
        <Measure
          label="Mid x"
          kind="length"
          value={centre.x}
          write={(current, x) => arrange(current, [part], sliding(vec(x - centre.x, 0)))}
        />
        <Measure
          label="Mid y"
          kind="length"
          value={centre.y}
          write={(current, y) => arrange(current, [part], sliding(vec(0, y - centre.y)))}
        />
      </div>
      {form.kind !== 'knot' && body.outline?.length !== 2 && (
        <Measure
          label={first ? 'Tilt' : 'Turn by'}
          kind="angle"
          value={tilt}
          write={(current, angle) => arrange(current, [part], turning(centre, angle - tilt))}
        />
      )}
      {form.kind !== 'knot' && (
        <Flag
          label="It can turn, so moments must balance too"
          checked={body.rigid}
          write={(current, rigid) => withRigid(current, part.id, rigid)}
        />
      )}
      <StudyInspector index={index} />
      <details>
        {' '}
        <summary>Look and corners</summary>
        <Options
          label="Drawn as"
          value={body.shape ?? ''}
          options={[['', 'automatic'], ...SHAPES.map((shape) => [shape, shape] as const)]}
          write={(current, shape) => withValue(current, ['bodies', index, 'shape'], shape || undefined)}
        />
        <Place path={['bodies', index, 'at']} name={part.id} />
        {body.outline?.map((_, i) => (
          <Place key={i} path={['bodies', index, 'outline', i]} name={String(i + 1)} of={` ${i + 1}`} />
        ))}
      </details>
    </>
  );
}

export function GroundInspector({ part }: { part: Part }): ReactNode {
  const file = useEditor((state) => state.file);
  const index = file.ground?.findIndex(({ id }) => id === part.id) ?? -1;
  const ground = sketchOf(file).layout.ground[index];
  if (!ground) return null;
  const { from, to } = ground;
  const tilt = (current: ProblemFile, angle: number): ProblemFile => {
    const { angle: now = 0, sense = 1 } = slopeOf(current, part) ?? {};
    return arrange(current, [part], turning(from.y <= to.y ? from : to, sense * (angle - now)));
  };
  return (
    <>
      <Property
        label="Friction μ"
        kind="number"
        path={['ground', index, 'mu']}
        placeholder="as each contact"
        unknowable
        write={(current, mu) => withGroundFriction(current, index, mu)}
      />
      <Slope label="Slope" part={part} turn={tilt} />
      <Measure
        label="Length"
        kind="length"
        value={distance(from, to)}
        write={(current, length) => moveCorner(current, part, 1, lerp(from, to, positive(length) / distance(from, to)))}
      />
    </>
  );
}
