import type { ReactNode } from 'react';
import { withLivePrinted } from '../../editor/edits/remove';
import { withValue } from '../../problem/fields';
import { isGiven } from '../../problem/force';
import type { FileBody, FileValue, ProblemFile } from '../../problem/schema';
import type { Study } from '../../problem/studies';
import { toPlace } from '../../sketch/places';
import { useEditor } from '../store';
import { useView } from '../view-model';
import { type Change, Flag, Options, Property } from './fields';
import { Place } from './Place';

const changed = (file: ProblemFile, index: number, change: Partial<FileBody>): ProblemFile =>
  withLivePrinted(
    Object.entries(change).reduce((next, [key, value]) => withValue(next, ['bodies', index, key], value), file),
  );

const SHAPED_BY = Object.entries({ through: 'a point it passes through', thrust: 'its level pull' });

function CableShape({ index, cable }: { index: number; cable: Extract<Study, { type: 'cable' }> }): ReactNode {
  const { results } = useView().scene;
  const [{ at: left }, { at: right }] = cable.pins;
  const through = toPlace({ x: (left.x + right.x) / 2, y: (left.y + right.y) / 2 - (right.x - left.x) / 4 });
  const thrust = Number((results[`${cable.body}.thrust`] || 100).toPrecision(3));
  const shapeBy: Change<string> = (file, by) =>
    changed(file, index, by === 'through' ? { through, thrust: undefined } : { through: undefined, thrust });
  const pull: Change<FileValue | undefined> = (file, value) => changed(file, index, { thrust: value });
  return (
    <>
      <Options label="Shaped by" value={cable.through ? 'through' : 'thrust'} options={SHAPED_BY} write={shapeBy} />
      <Place path={['bodies', index, 'through']} name="C" of=" of point" />
      {!cable.through && (
        <Property label="Level pull" kind="force" path={['bodies', index, 'thrust']} slider="H" write={pull} />
      )}
    </>
  );
}

/** What is asked of a rigid body besides its equilibrium. */
export function StudyInspector({ index }: { index: number }): ReactNode {
  const [{ scene }, body] = [useView(), useEditor(({ file }) => file.bodies[index])];
  if (!body?.rigid) return null;
  const study = scene.problem.studies.find((each) => each.body === body.id);
  if (study?.type === 'cable') return <CableShape index={index} cable={study} />;
  const allKnown = scene.problem.forces.every((force) => isGiven(force) || ![force.on, force.by].includes(body.id));
  const isStraight = body.outline?.length === 2 && (study?.type !== 'beam' || body.shape === 'beam');
  const askResultant: Change<boolean> = (file, on) => changed(file, index, { resultant: on || undefined });
  const askDiagrams: Change<boolean> = (file, on) => changed(file, index, { shape: on ? 'beam' : 'bar' });
  return (
    <>
      {allKnown && <Flag label="Nothing holds it: find the resultant" checked={body.resultant} write={askResultant} />}
      {isStraight && !body.resultant && (
        <Flag label="Draw its shear and moment diagrams" checked={body.shape === 'beam'} write={askDiagrams} />
      )}
    </>
  );
}
