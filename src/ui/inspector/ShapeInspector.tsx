import type { ReactNode } from 'react';
import { angleOf, direction, distance, lerp, step, sub, turnBetween, type Vec, vec } from '../../../geometry/vec';
import { arrange, sliding, turning } from '../../editor/arrange';
import { refuse, withValue } from '../../editor/fields';
import { withRigid } from '../../editor/properties';
import { moveCorner, setRadius, setWedgeAngle } from '../../editor/reshape';
import { cornersOfBody, sketchOf } from '../../editor/sketch';
import type { Part } from '../../figure/picture';
import type { BodyFigure } from '../../figure/space/figures';
import { SHAPES } from '../../problem/schema';
import { useEditor } from '../store';
import { Flag, Measure, Options } from './fields';
import { Place } from './Place';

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
        write={(file, length) => moveCorner(file, part, index, lerp(from, to, positive(length) / size))}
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
  if (form.kind === 'polygon' && form.wedge) {
    const angle = Math.abs(turnBetween(angleOf(sub(...form.wedge.base)), angleOf(sub(...form.wedge.slope))));
    return (
      <Measure
        label="Wedge angle"
        kind="angle"
        value={angle}
        write={(file, wanted) => setWedgeAngle(file, part.id, wanted)}
      />
    );
  }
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
  const tilt = first && second ? turnBetween(0, angleOf(sub(second, first))) : 0;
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
      {form.kind !== 'knot' && (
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
      <details>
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
  const ground = sketchOf(useEditor((state) => state.file)).layout.ground.find(({ id }) => id === part.id);
  return ground && <Side part={part} index={1} from={ground.from} to={ground.to} />;
}
