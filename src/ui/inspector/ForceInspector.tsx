import type { ReactNode } from 'react';
import { distanceParam, trackOf, withDistance } from '../../editor/edits/distance';
import { withForceValue } from '../../editor/edits/properties';
import { sameEverywhere } from '../../editor/edits/surfaces';
import { barDriver } from '../../editor/edits/swing';
import { sketchOf } from '../../editor/sketch';
import { editingOf } from '../../elements/editing';
import { schemaOf } from '../../file/paths';
import { isMember } from '../../problem/force';
import type { FileForce, FileValue, ProblemFile } from '../../problem/schema';
import { typedValue } from '../../sketch/angles';
import type { Row } from '../../sketch/element';
import { paramsOfPlace } from '../../sketch/formula';
import { present } from '../../text';
import { Actions } from '../Actions';
import { useApp, useEditor } from '../store';
import { ElementRow } from './ElementRow';
import { Askable } from './fields';

export function ForceInspector({ id }: { id: string }): ReactNode {
  const file = useEditor((state) => state.file);
  const reverse = useApp((state) => state.reverse);
  const index = file.forces.findIndex((force) => force.id === id);
  const [written, force] = [file.forces[index], sketchOf(file).problem.forces[index]];
  if (!written || !force) return null;
  const { on, by } = force;
  const editing = editingOf(force);
  // With the motion reversed, the rows say what is drawn, and the file takes the opposite of what is chosen.
  const facing = (each: FileForce): FileForce => (reverse && editing.flipped?.(each)) || each;
  const write = (now: ProblemFile, key: string, value: FileValue | boolean | undefined): ProblemFile =>
    withForceValue(now, index, key, facing({ ...written, [key]: value })[key] as typeof value);
  const bodies = (except: string | undefined): [string, string][] =>
    file.bodies.filter((body) => body.id !== except).map((body) => [body.id, body.id]);
  const outside: [undefined, string][] = isMember(force) ? [] : [[undefined, 'outside']];
  const place: Row = { row: 'place', key: 'at', label: '', slider: id };
  const ends: Row[] = [
    { row: 'options', key: 'on', label: 'Acts on', chosen: on, options: bodies(by) },
    { row: 'options', key: 'by', label: 'Comes from', chosen: by, options: [...outside, ...bodies(on)] },
  ];
  const isPlaced = force.far || file.bodies.some((body) => body.rigid && [on, by].includes(body.id));
  const track = trackOf(file, id);
  const param = distanceParam(file, id);
  // The distance says it all, and the formulas behind it would only puzzle.
  const isComputed =
    track &&
    paramsOfPlace(file, ['forces', index, 'at']).some((name) => name === param || name === barDriver(file, on)?.param);
  const show = (row: Row): ReactNode => (
    <ElementRow
      key={`${row.key} ${row.label}`}
      row={row}
      item={['forces', index]}
      kindOf={(key) => present(schemaOf(force).values[key], key).kind}
      write={(key) => (now, value) => write(now, key, value)}
    />
  );
  return (
    <>
      {editing.rows(facing(written), (reverse && force.vary?.({ reverse })) || force, file).map(show)}
      {track && (
        <Askable
          label={track.label}
          kind="length"
          value={track.distance}
          param={param}
          write={(now, text) => withDistance(now, id, typedValue(text))}
        />
      )}
      {isPlaced && !isComputed && show(place)}
      {file.bodies.length > 1 && ends.map(show)}
      <Actions actions={[...(editingOf(force).actions?.(force, sketchOf(file)) ?? []), ...sameEverywhere(file, id)]} />
    </>
  );
}
