import type { ReactNode } from 'react';
import { withForceValue } from '../../editor/edits/properties';
import { sketchOf } from '../../editor/sketch';
import { editingOf } from '../../elements/editing';
import { schemaOf } from '../../file/paths';
import { isMember } from '../../problem/force';
import type { Row } from '../../sketch/element';
import { present } from '../../text';
import { useEditor } from '../store';
import { ElementRow } from './ElementRow';

export function ForceInspector({ id }: { id: string }): ReactNode {
  const file = useEditor((state) => state.file);
  const index = file.forces.findIndex((force) => force.id === id);
  const [written, force] = [file.forces[index], sketchOf(file).problem.forces[index]];
  if (!written || !force) return null;
  const { on, by } = force;
  const bodies = (except: string | undefined): [string, string][] =>
    file.bodies.filter((body) => body.id !== except).map((body) => [body.id, body.id]);
  const outside: [undefined, string][] = isMember(force) ? [] : [[undefined, 'outside']];
  const place: Row = { row: 'place', key: 'at', label: '', slider: id };
  const ends: Row[] = [
    { row: 'options', key: 'on', label: 'Acts on', chosen: on, options: bodies(by) },
    { row: 'options', key: 'by', label: 'Comes from', chosen: by, options: [...outside, ...bodies(on)] },
  ];
  const isPlaced = force.far || file.bodies.some((body) => body.rigid && [on, by].includes(body.id));
  return [
    ...editingOf(force).rows(written, force, file),
    ...(isPlaced ? [place] : []),
    ...(file.bodies.length > 1 ? ends : []),
  ].map((row) => (
    <ElementRow
      key={`${row.key} ${row.label}`}
      row={row}
      item={['forces', index]}
      kindOf={(key) => present(schemaOf(force).values[key], key).kind}
      write={(key) => (now, value) => withForceValue(now, index, key, value)}
    />
  ));
}
