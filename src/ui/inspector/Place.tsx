import type { ReactNode } from 'react';
import { type Path, valueAt } from '../../problem/errors';
import { withValue } from '../../problem/fields';
import { useEditor } from '../store';
import { Options, Property } from './fields';

/** A place's two coordinates, or the named point that it is at. */
export function Place({ path, name, of = '' }: { path: Path; name: string; of?: string }): ReactNode {
  const file = useEditor((state) => state.file);
  const place = valueAt(file, path);
  if (place === undefined) return null;
  const own = typeof place === 'string' ? ['points', place] : path;
  const points = path[0] === 'points' ? [] : Object.keys(file.points ?? {});
  return (
    <>
      {points.length > 0 && (
        <Options
          label={`At${of}`}
          value={typeof place === 'string' ? place : ''}
          options={[['', 'the x and y below'], ...points.map((point) => [point, `point ${point}`] as const)]}
          write={(current, point) => withValue(current, path, point || valueAt(current, own))}
        />
      )}
      <div className={of ? 'pair stacked' : 'pair'}>
        {['x', 'y'].map((axis, i) => (
          <Property
            key={axis}
            label={`${axis}${of}`}
            path={[...own, i]}
            kind="length"
            slider={`${axis}_${name}`}
            write={(current, value) => withValue(current, [...own, i], value)}
          />
        ))}
      </div>
    </>
  );
}
