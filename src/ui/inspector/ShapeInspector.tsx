import type { ReactNode } from 'react';
import type { SpaceVec } from '../../../geometry/vec';
import { add, angleOf, direction, distance, lerp, rotate, step, sub, turnBetween } from '../../../geometry/vec';
import { withFaces } from '../../editor/edits/faces';
import { withGroundFriction } from '../../editor/edits/properties';
import { withRigid } from '../../editor/edits/rigid';
import { arrange, sliding, turning } from '../../editor/shapes/arrange';
import { angleParam, leanOf, makeLeanSlider } from '../../editor/shapes/lean';
import { type Axis, askPlace, placeParam } from '../../editor/shapes/place';
import { moveCorner, scaleDrawing, setRadius, setWedgeAngle, sizeBlock } from '../../editor/shapes/reshape';
import { tiltGround, withSlope } from '../../editor/shapes/set-slope';
import { makeSlopeSlider, slopeOf } from '../../editor/shapes/slopes';
import { sketchOf } from '../../editor/sketch';
import type { Part } from '../../figure/picture';
import type { BodyFigure } from '../../figure/space/figures';
import { refuse } from '../../problem/errors';
import { withValue } from '../../problem/fields';
import { type ProblemFile, SHAPES } from '../../problem/schema';
import { isUnknown, unknownParams, Values } from '../../problem/values';
import { typedValue } from '../../sketch/angles';
import { withParamAt } from '../../sketch/formula';
import { cornersOfBody } from '../../sketch/sketch';
import { editor, useEditor } from '../store';
import { Askable, type Change, Flag, Measure, Options, Property, SliderButton } from './fields';
import { Place } from './Place';
import { StudyInspector } from './StudyInspector';
import { MountChoice, WrapsOn } from './WheelInspector';

const positive = (size: number): number => (size > 0 ? size : refuse('A length must be more than zero.'));

interface Edge {
  part: Part;
  /** Of the corner at `to`. */
  index: number;
  from: SpaceVec;
  to: SpaceVec;
}

type Stretch = (file: ProblemFile, edge: Edge, size: number) => ProblemFile;

const stretched: Stretch = (file, { part, index, from, to }, size) =>
  moveCorner(file, part, index, lerp(from, to, positive(size) / distance(from, to)));

function Length({ label, edge, write = stretched }: { label: string; edge: Edge; write?: Stretch }): ReactNode {
  const size = distance(edge.from, edge.to);
  return <Measure label={label} kind="length" value={size} write={(file, length) => write(file, edge, length)} />;
}

/** A lone bar takes the whole drawing with it. */
const resized: Stretch = (file, edge, size) =>
  file.bodies.length === 1 && file.bodies[0]?.outline?.length === 2
    ? scaleDrawing(file, edge.from, positive(size) / distance(edge.from, edge.to))
    : stretched(file, edge, size);

/** The length and direction of one side, set by moving its far end. */
function Side({ edge, suffix }: { edge: Edge; suffix: string }): ReactNode {
  const { part, index, from, to } = edge;
  const turn: Change<number> = (file, angle) =>
    moveCorner(file, part, index, step(from, direction(angle), distance(from, to)));
  return (
    <div className="pair">
      <Length label={`Length${suffix}`} edge={edge} write={resized} />
      <Measure label={`Angle${suffix}`} kind="angle" value={angleOf(sub(to, from))} write={turn} />
    </div>
  );
}

function Slope({ label, part, turn }: { label: string; part: Part; turn: Change<number> }): ReactNode {
  const file = useEditor((state) => state.file);
  const [slope, param] = [slopeOf(file, part), angleParam(file, part)];
  const write: Change<string> = (current, text) => withSlope(current, part, label, text, turn);
  const makeSlider = (current: ProblemFile): ProblemFile =>
    slope ? makeSlopeSlider(current, part) : makeLeanSlider(current, part.id);
  return (
    <Askable label={label} kind="angle" value={(slope ?? leanOf(file, part.id)).angle} param={param} write={write}>
      {param === undefined && (
        <SliderButton label={label} onClick={() => editor.set({ refusal: editor.apply(makeSlider) })} />
      )}
    </Askable>
  );
}

/** A straight bar's length, and its angle from the horizontal. It turns about its lower end, or the one that is pinned. */
function Straight({ edge }: { edge: Edge }): ReactNode {
  const { part, from, to } = edge;
  const turn: Change<number> = (file, wanted) => {
    const { angle, sense, ends } = leanOf(file, part.id);
    const [pivot, top] = ends[0] ? [to, from] : [from, to];
    return moveCorner(file, part, ends[1], add(pivot, rotate(sub(top, pivot), sense * (wanted - angle))));
  };
  return (
    <>
      <Length label="Length" edge={edge} write={resized} />
      <Slope label="Angle" part={part} turn={turn} />
    </>
  );
}

const blockSized: Stretch = (file, { part, index, from, to }, size) =>
  sizeBlock(file, part, index, lerp(from, to, positive(size) / distance(from, to)));

function Sizes({ part, figure }: { part: Part; figure: BodyFigure }): ReactNode {
  const { form, body } = figure;
  const resize: Change<number> = (file, radius) => setRadius(file, part.id, radius);
  if (form.kind === 'disc') return <Measure label="Radius" kind="length" value={form.radius} write={resize} />;
  if (form.kind === 'polygon' && form.wedge)
    return <Slope label="Wedge angle" part={part} turn={(file, angle) => setWedgeAngle(file, part.id, angle)} />;
  const edges = cornersOfBody(figure).flatMap((to, index, corners): Edge[] => {
    const from = corners[index - 1];
    return from ? [{ part, index, from, to }] : [];
  });
  const [first, second] = edges;
  if (body.shape === 'block' && edges.length === 3 && first && second) {
    const level = Math.abs(first.to.x - first.from.x) > Math.abs(first.to.y - first.from.y);
    return (
      <div className="pair">
        <Length label={level ? 'Width' : 'Height'} edge={first} write={blockSized} />
        <Length label={level ? 'Height' : 'Width'} edge={second} write={blockSized} />
      </div>
    );
  }
  if (first && !second) return <Straight edge={first} />;
  return edges.map((edge) => <Side key={edge.index} edge={edge} suffix={` ${edge.index}`} />);
}

function Middle({ part, centre }: { part: Part; centre: SpaceVec }): ReactNode {
  const file = useEditor((state) => state.file);
  const write =
    (axis: Axis): Change<string> =>
    (now, text) => {
      const param = placeParam(now, part.id, axis);
      if (isUnknown(text)) return askPlace(now, part.id, axis, editor.state.past);
      const value = new Values(now).number([`Centre ${axis}`], 'length', typedValue(text));
      const opposed = placeParam(now, part.id, axis, -1);
      if (opposed !== undefined) return withParamAt(now, opposed, -value);
      return param === undefined
        ? arrange(now, [part], sliding(sub({ ...centre, [axis]: value }, centre)))
        : withParamAt(now, param, value);
    };
  return (
    <div className="pair stacked">
      {(['x', 'y'] as const).map((axis) => (
        <Askable
          key={axis}
          label={`Centre ${axis}`}
          kind="length"
          value={Number(centre[axis].toPrecision(5))}
          param={
            placeParam(file, part.id, axis) ??
            unknownParams(file).find((name) => name === placeParam(file, part.id, axis, -1))
          }
          write={write(axis)}
        />
      ))}
    </div>
  );
}

export function BodyInspector({ part }: { part: Part }): ReactNode {
  const file = useEditor((state) => state.file);
  const index = file.bodies.findIndex(({ id }) => id === part.id);
  const figure = sketchOf(file).layout.figures.get(part.id);
  if (!figure) return null;
  const { centre, form, body } = figure;
  const [first, second] = cornersOfBody(figure);
  // A block looks the same after a quarter turn, so its tilt is from whichever axis is nearest. A wedge may point either way.
  const quarters = body.shape === 'block' ? 4 : body.shape === 'wedge' ? 2 : 1;
  const tilt = first && second ? turnBetween(0, quarters * angleOf(sub(second, first))) / quarters : 0;
  return (
    <>
      <MountChoice part={part} />
      <WrapsOn part={part} />
      <Sizes part={part} figure={figure} />
      <Middle part={part} centre={centre} />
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
          write={(current, rigid) =>
            rigid && form.kind === 'polygon' ? withFaces(current, part.id) : withRigid(current, part.id, rigid)
          }
        />
      )}
      <StudyInspector index={index} />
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
  const file = useEditor((state) => state.file);
  const index = file.ground?.findIndex(({ id }) => id === part.id) ?? -1;
  const ground = sketchOf(file).layout.ground[index];
  if (!ground) return null;
  const { from, to } = ground;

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
      <Slope label="Slope" part={part} turn={(current, angle) => tiltGround(current, part, angle)} />
      <Length label="Length" edge={{ part, index: 1, from, to }} />
    </>
  );
}
