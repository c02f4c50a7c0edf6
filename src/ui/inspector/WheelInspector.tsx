import type { ReactNode } from 'react';
import { pathOfWrap, withStop } from '../../editor/cords/stops';
import { MOUNTS, type Mount, mounted, mountOf, wheelOf, withPegNamed, wrapsOn } from '../../editor/cords/wheels';
import { sketchOf } from '../../editor/sketch';
import type { Part } from '../../figure/picture';
import type { CordWrap } from '../../problem/cord';
import { type Path, valueAt } from '../../problem/errors';
import { withValue } from '../../problem/fields';
import type { FileStop, FileValue, ProblemFile } from '../../problem/schema';
import type { Kind } from '../../problem/units';
import { formatAngle, menuSymbol } from '../../text';
import { Menu } from '../inputs';
import { ValueField } from '../panel/ValueField';
import { editor, useApp, useEditor } from '../store';
import { Options, Property, Row } from './fields';
import { Place } from './Place';

interface KeyProps {
  item: Path;
  name: string;
  label: string;
  kind: Kind;
  slider: string;
  placeholder?: string;
  unknowable?: boolean;
}

/** One value of a cord, a stop or a peg. */
export function Key({ item, name, ...property }: KeyProps): ReactNode {
  const write = (file: ProblemFile, value: FileValue | undefined): ProblemFile =>
    withValue(
      name === 'mu' && value === undefined ? withValue(file, [...item, 'slip'], undefined) : file,
      [...item, name],
      value,
    );
  return <Property {...property} path={[...item, name]} write={write} />;
}

/** How a cord lies on one wheel. */
export function WrapRows({ force }: { force: CordWrap }): ReactNode {
  const file = useEditor((state) => state.file);
  const [item, { before, after, angle, body, radius }] = [pathOfWrap(file, force), force.wrap];
  const { side, slip, mu } = valueAt(file, item) as FileStop;
  const reverse = useApp((state) => state.reverse);
  const grips = radius > 0 && file.bodies.some(({ id, rigid }) => id === body && rigid);
  const tight = (id: string): string => `about to slip, ${menuSymbol(id)} tight`;
  return (
    <>
      <Key
        item={item}
        name="mu"
        label="Friction μ"
        kind="number"
        slider="mu"
        placeholder={grips ? 'never slips' : 'smooth'}
        unknowable
      />
      {mu !== undefined && (
        <>
          <Options
            label="Motion"
            value={slip ?? ''}
            options={[
              ['', 'either way'],
              ['forward', tight(reverse ? before : after)],
              ['back', tight(reverse ? after : before)],
            ]}
            write={(now, chosen) => withStop(now, item, { slip: chosen || undefined })}
          />
          <Key item={item} name="groove" label="V groove" kind="angle" slider="gamma" placeholder="flat" />
        </>
      )}
      <Key item={item} name="turns" label="Whole turns" kind="number" slider="n" placeholder="none" />
      <Options
        label="Runs round"
        value={side ?? 'cw'}
        options={[
          ['cw', 'clockwise'],
          ['ccw', 'counter-clockwise'],
        ]}
        write={(now, chosen) => withStop(now, item, { side: chosen })}
      />
      <p className="note">
        The cord wraps {formatAngle(angle)}, from {menuSymbol(before)} to {menuSymbol(after)}.
      </p>
    </>
  );
}

export function MountChoice({ part }: { part: Part }): ReactNode {
  const sketch = sketchOf(useEditor((state) => state.file));
  const wheel = wheelOf(sketch, part);
  if (!wheel) return null;
  const isLoose =
    wrapsOn(sketch, wheel).length === 0 && sketch.file.bodies.some(({ id, rigid }) => id === wheel.stop.on && rigid);
  const mount = mountOf(sketch, wheel);
  const pick = (picked: string): void => {
    let made = part;
    const refusal = editor.apply((file) => {
      const next = mounted(file, part, picked as Mount);
      made = next.part;
      return next.file;
    });
    editor.set({ refusal, ...(!refusal && { selection: [made] }) });
  };
  const options = Object.entries({
    ...MOUNTS,
    ...(isLoose && mount === 'pulley' && { pulley: 'a free pulley or roller' }),
  });
  return (
    <Row label="It is">
      <Menu aria-label="It is" value={mount} options={options} onPick={pick} />
    </Row>
  );
}

/** The wraps of all the cords on a disc. */
export function WrapsOn({ part }: { part: Part }): ReactNode {
  const sketch = sketchOf(useEditor((state) => state.file));
  const wheel = wheelOf(sketch, part);
  const wraps = wheel ? wrapsOn(sketch, wheel) : [];
  return wraps.map((force) => (
    <fieldset key={force.id} aria-label={`Wrap ${menuSymbol(force.id)}`}>
      {wraps.length > 1 && <legend>From {menuSymbol(force.wrap.before)}</legend>}
      <WrapRows force={force} />
    </fieldset>
  ));
}

/** A peg that no cord touches. */
export function PegInspector({ part }: { part: Part }): ReactNode {
  const item = ['pegs', useEditor(({ file }) => file.pegs?.findIndex(({ id }) => id === part.id) ?? -1)];
  return (
    <>
      <MountChoice part={part} />
      <Key item={item} name="mu" label="Friction μ" kind="number" slider="mu" placeholder="smooth" unknowable />
      <Key item={item} name="radius" label="Radius" kind="length" slider="r" />
      <Place path={[...item, 'at']} name={part.id} />
    </>
  );
}

export function WrapInspector({ force }: { force: CordWrap }): ReactNode {
  const file = useEditor((state) => state.file);
  const [item, part] = [pathOfWrap(file, force), { kind: 'force', id: force.id } as const];
  const { round, on } = valueAt(file, item) as FileStop;
  return (
    <>
      {on === undefined && (
        <Row label="Name">
          <ValueField
            label="Name"
            value={typeof round === 'string' ? round : ''}
            placeholder="peg"
            onCommit={(name) => editor.apply((now) => withPegNamed(now, part, name))}
          />
        </Row>
      )}
      <MountChoice part={part} />
      <WrapRows force={force} />
      <Key item={item} name="radius" label="Radius" kind="length" slider="r" />
      <Place path={[...item, 'round']} name="c" />
    </>
  );
}
