import type { ReactNode } from 'react';
import { turnBetween } from '../../../geometry/vec';
import { heading } from '../../construction/draft/words';
import { withForceValue } from '../../editor/edits/properties';
import { sketchOf } from '../../editor/sketch';
import { withValue } from '../../problem/fields';
import type { FileForce, FileValue } from '../../problem/schema';
import { turned } from '../../sketch/places';
import { companionName, plainSymbol } from '../../text/symbol';
import { useEditor } from '../store';
import { AngleProperty, type Change, Flag, Options, Property } from './fields';
import { Place } from './Place';

interface Props<Type> {
  force: Extract<FileForce, { type: Type }>;
  index: number;
}

const setter =
  (index: number, key: string): Change<FileValue | boolean | undefined> =>
  (file, value) =>
    withForceValue(file, index, key, value === false ? undefined : value);
const field = (index: number, key: string) => ({ path: ['forces', index, key], write: setter(index, key) });

function Applied({ force, index }: Props<'force'>): ReactNode {
  const { forces } = useEditor((state) => state.file);
  const others = forces.filter((other) => other.type === 'force' && other !== force).map(({ id }) => id);
  const magnitude = String(force.magnitude);
  return (
    <>
      <Property label="Size" kind="force" {...field(index, 'magnitude')} unknowable slider={`${force.id}_0`} />
      <Options
        label="Size is"
        value={magnitude === 'least' || others.includes(magnitude) ? magnitude : '?'}
        options={[
          ['?', 'its own'],
          ['least', 'the least that will do'],
          ...others.map((id) => [id, `the same as ${plainSymbol(id)} (one cord)`] as const),
        ]}
        write={setter(index, 'magnitude')}
      />
      <AngleProperty label="Angle" body={force.on} {...field(index, 'angle')} unknowable slider="theta" />
      <Flag label="A cord: it can only pull" checked={force.cable} write={setter(index, 'cable')} />
    </>
  );
}

function Coefficient({ id, index }: { id: string; index: number }): ReactNode {
  return (
    <Property
      label="Friction μ"
      kind="number"
      {...field(index, 'mu')}
      placeholder="smooth"
      unknowable
      slider={companionName('mu', id)}
    />
  );
}

function Contact({ force, index }: Props<'contact'>): ReactNode {
  const resolved = sketchOf(useEditor((state) => state.file)).problem.forces[index];
  if (resolved?.type !== 'contact') return null;
  const { normal, slip } = resolved;
  return (
    <>
      <Coefficient id={force.id} index={index} />
      <Options
        label="About to"
        value={slip === undefined ? '' : turnBetween(normal, slip) > 0 ? '90' : '-90'}
        options={[
          ['', 'not slip'],
          ['90', `slip ${heading(normal + 90)}`],
          ['-90', `slip ${heading(normal - 90)}`],
        ]}
        write={(file, turn) =>
          withForceValue(file, index, 'slip', turn ? turned(force.normal, Number(turn)) : undefined)
        }
      />
      <AngleProperty label="Normal" body={force.on} {...field(index, 'normal')} slider="alpha" />
      <Flag label="A guide: it can bear on either side" checked={force.twoSided} write={setter(index, 'twoSided')} />
    </>
  );
}

function Pin({ force, index }: Props<'pin'>): ReactNode {
  const { turn = 'cw' } = force;
  return (
    <>
      <Coefficient id={force.id} index={index} />
      {force.mu !== undefined && (
        <>
          <Property
            label="Shaft radius"
            kind="length"
            {...field(index, 'radius')}
            slider={companionName('r', force.id)}
          />
          <Options
            label="About to"
            value={turn}
            options={[
              ['cw', 'turn clockwise'],
              ['ccw', 'turn counter-clockwise'],
              ...(turn === 'cw' || turn === 'ccw' ? [] : [[turn, 'turn as the linkage does'] as const]),
            ]}
            write={setter(index, 'turn')}
          />
          <Flag
            label="Take μr for the friction circle"
            checked={force.smallAngle}
            write={setter(index, 'smallAngle')}
          />
        </>
      )}
    </>
  );
}

function Spread({ force, index }: Props<'spread'>): ReactNode {
  return (
    <>
      {['At the start', 'At the end'].map((label, end) => {
        const path = ['forces', index, 'intensity', end];
        return (
          <Property
            key={label}
            label={label}
            kind="force per length"
            path={path}
            write={(file, value) => withValue(file, path, value)}
            slider={`${force.id}_${end + 1}`}
          />
        );
      })}
      <AngleProperty label="Angle" body={force.on} {...field(index, 'angle')} slider="theta" />
      <Place path={['forces', index, 'from']} name="1" of=" from" />
      <Place path={['forces', index, 'to']} name="2" of=" to" />
    </>
  );
}

export function ForceInspector({ id }: { id: string }): ReactNode {
  const { forces, bodies } = useEditor((state) => state.file);
  const index = forces.findIndex((force) => force.id === id);
  const force = forces[index];
  if (!force) return null;
  const choices = (except: string | undefined): (readonly [string, string])[] =>
    bodies.filter((body) => body.id !== except).map((body) => [body.id, body.id] as const);
  const placed = bodies.some((body) => body.rigid && [force.on, force.by].includes(body.id));
  return (
    <>
      {force.type === 'force' && <Applied force={force} index={index} />}
      {force.type === 'contact' && <Contact force={force} index={index} />}
      {force.type === 'pin' && <Pin force={force} index={index} />}
      {force.type === 'spread' && <Spread force={force} index={index} />}
      {force.type === 'bar' && (
        <p className="note">A bar runs from joint to joint, and tension is positive. Move its joints to change it.</p>
      )}
      {force.type === 'couple' && (
        <Property label="Moment" kind="moment" {...field(index, 'moment')} unknowable slider={`${id}_0`} />
      )}
      {(placed || force.type === 'couple') && <Place path={['forces', index, 'at']} name={id} />}
      {bodies.length > 1 && (
        <>
          <Options label="Acts on" value={force.on} options={choices(force.by)} write={setter(index, 'on')} />
          <Options
            label="Comes from"
            value={force.by ?? ''}
            options={[...(force.type === 'bar' ? [] : [['', 'outside'] as const]), ...choices(force.on)]}
            write={(file, by) => withForceValue(file, index, 'by', by || undefined)}
          />
        </>
      )}
    </>
  );
}
