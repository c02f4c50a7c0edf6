import type { ReactNode } from 'react';
import { withLivePrinted } from '../../editor/edits/remove';
import { withValue } from '../../problem/fields';
import { isGiven } from '../../problem/force';
import type { FileBody, ProblemFile } from '../../problem/schema';
import { toPlace } from '../../sketch/places';
import { useEditor } from '../store';
import { useView } from '../view-model';
import { Flag, Options, Property } from './fields';
import { Place } from './Place';

/** What is asked of a rigid body besides its equilibrium. */
export function StudyInspector({ index }: { index: number }): ReactNode {
  const [{ scene }, body] = [useView(), useEditor(({ file }) => file.bodies[index])];
  if (!body?.rigid) return null;
  const study = scene.problem.studies.find((each) => each.body === body.id);
  const changed = (file: ProblemFile, change: Partial<FileBody>): ProblemFile =>
    withLivePrinted(
      Object.entries(change).reduce((next, [key, value]) => withValue(next, ['bodies', index, key], value), file),
    );
  if (study?.type === 'cable') {
    const [{ at: left }, { at: right }] = study.pins;
    const through = toPlace({ x: (left.x + right.x) / 2, y: (left.y + right.y) / 2 - (right.x - left.x) / 4 });
    const thrust = Number((scene.results[`${body.id}.thrust`] || 100).toPrecision(3));
    return (
      <>
        <Options
          label="Shaped by"
          value={study.through ? 'through' : 'thrust'}
          options={[
            ['through', 'a third point'],
            ['thrust', 'its level pull'],
          ]}
          write={(file, by) =>
            changed(file, by === 'through' ? { through, thrust: undefined } : { through: undefined, thrust })
          }
        />
        <Place path={['bodies', index, 'through']} name="C" of=" of point" />
        {!study.through && (
          <Property
            label="Level pull"
            kind="force"
            path={['bodies', index, 'thrust']}
            slider="H"
            write={(file, value) => changed(file, { thrust: value })}
          />
        )}
      </>
    );
  }
  const allKnown = scene.problem.forces.every((force) => isGiven(force) || ![force.on, force.by].includes(body.id));
  const isStraight = body.outline?.length === 2 && (study?.type !== 'beam' || body.shape === 'beam');
  return (
    <>
      {allKnown && (
        <Flag
          label="Nothing holds it: find the resultant"
          checked={body.resultant}
          write={(file, on) => changed(file, { resultant: on || undefined })}
        />
      )}
      {isStraight && !body.resultant && (
        <Flag
          label="Draw its shear and moment diagrams"
          checked={body.shape === 'beam'}
          write={(file, on) => changed(file, { shape: on ? 'beam' : 'bar' })}
        />
      )}
    </>
  );
}
