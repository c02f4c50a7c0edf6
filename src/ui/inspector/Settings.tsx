import { Plus, Trash2 } from 'lucide-react';
import type { ComponentProps, PropsWithChildren, ReactNode } from 'react';
import { removeParam, removePoint, withParamBound } from '../../editor/edits/properties';
import { withLivePrinted, withoutUsers } from '../../editor/edits/remove';
import { rename } from '../../editor/edits/rename';
import { withGiven } from '../../file/givens';
import { kindOfParam } from '../../file/param-kind';
import { withValue } from '../../problem/fields';
import { resultNames } from '../../problem/results';
import { FORCE_UNITS, LENGTH_UNITS, type Units } from '../../problem/units';
import { freshName, type Named, namesOf } from '../../sketch/names';
import { menuSymbol, present } from '../../text';
import { Button, Dialog } from '../controls';
import { ValueField } from '../panel/ValueField';
import { editor, useEditor } from '../store';
import { converted } from '../UnitSwitch';
import { useView } from '../view-model';
import { type Change, Flag, Options, Property, Row } from './fields';
import { Place } from './Place';

function Text({ label, field }: { label: string; field: 'title' | 'description' }): ReactNode {
  const value = useEditor(({ file }) => file[field] ?? '');
  const commit = (text: string) => editor.apply((file) => withValue(file, [field], text || undefined));
  return (
    <Row label={label}>
      <ValueField label={label} value={value} onCommit={commit} />
    </Row>
  );
}

/** A value that is written where it is read. */
const Plain = (props: Omit<ComponentProps<typeof Property>, 'write'>): ReactNode => (
  <Property {...props} write={(file, value) => withValue(file, props.path, value)} />
);

function NamedItem({ item, remove, children }: PropsWithChildren<{ item: Named; remove: Change<string> }>): ReactNode {
  const commit = (name: string) => editor.apply((file) => rename(file, item, name));
  return (
    <fieldset className="named" aria-label={item.id}>
      <Row label="Name">
        <ValueField label="Name" value={item.id} onCommit={commit} />
      </Row>
      {children}
      <Button
        label={`Remove ${item.id}`}
        icon={Trash2}
        bare
        hint="Remove it, and leave its value wherever it is used"
        onClick={() => editor.apply((file) => remove(file, item.id))}
      />
    </fieldset>
  );
}

function Param({ name }: { name: string }): ReactNode {
  const file = useEditor((state) => state.file);
  const path = ['params', name];
  const kind = kindOfParam(file, name);
  return (
    <NamedItem item={{ kind: 'param', id: name }} remove={removeParam}>
      <Property
        label="Value"
        kind={kind}
        path={typeof file.params?.[name] === 'object' ? [...path, 'value'] : path}
        write={(current, value) => withGiven(current, path, present(value, 'a slider’s value'))}
      />
      {(['min', 'max'] as const).map((end) => (
        <Property
          key={end}
          label={end === 'min' ? 'From' : 'To'}
          kind={kind}
          path={[...path, end]}
          placeholder="auto"
          write={(current, bound) => withParamBound(current, name, end, bound)}
        />
      ))}
    </NamedItem>
  );
}

function UnitMenus(): ReactNode {
  const { units } = useView().analysis.problem;
  const menu = (key: keyof Units, label: string, table: object): ReactNode => (
    <Options
      label={label}
      value={units[key]}
      options={Object.keys(table).map((unit) => [unit, unit] as const)}
      write={(file, unit) => converted(file, { ...units, [key]: unit })}
    />
  );
  return (
    <div className="pair">
      {menu('force', 'Force', FORCE_UNITS)}
      {menu('length', 'Length', LENGTH_UNITS)}
    </div>
  );
}

const add = (section: 'params' | 'points' | 'derived', stem: string, value: unknown) => () =>
  editor.apply((file) => {
    const name = freshName(namesOf(file, section === 'points' ? 'point' : 'param'), stem);
    return withValue({ [section]: {}, ...file }, [section, name], value);
  });

const removeDerived: Change<string> = (file, id) => withLivePrinted(withoutUsers(file, [id]));

export function Settings(): ReactNode {
  const file = useEditor((state) => state.file);
  const { problem } = useView().analysis;
  const formula = resultNames(problem).find(({ asked }) => asked)?.name ?? 1;
  return (
    <Dialog title="This problem">
      <div className="settings">
        <Text label="Title" field="title" />
        <Text label="Question" field="description" />
        <Flag
          label="Already moving: a contact that slips uses its kinetic μ"
          checked={file.moving}
          write={(current, on) => withValue(current, ['moving'], on || undefined)}
        />
        <h3>Units</h3>
        <UnitMenus />
        <Plain label="Gravity" kind="number" path={['gravity']} placeholder="9.81 m/s²" />
        <h3>Sliders</h3>
        {Object.keys(file.params ?? {}).map((name) => (
          <Param key={name} name={name} />
        ))}
        <Button label="Add a slider" icon={Plus} onClick={add('params', 'a', 1)} />
        {file.find && (
          <div className="pair">
            {['from', 'to'].map((end, i) => (
              <Plain
                key={end}
                label={`Search ${menuSymbol(file.find?.param ?? '')} ${end}`}
                kind={problem.find?.kind ?? 'number'}
                path={['find', 'between', i]}
              />
            ))}
          </div>
        )}
        <h3>Named points</h3>
        {namesOf(file, 'point').map((id) => (
          <NamedItem key={id} item={{ kind: 'point', id }} remove={removePoint}>
            <Place path={['points', id]} name={id} />
          </NamedItem>
        ))}
        <Button label="Add a point" icon={Plus} onClick={add('points', 'A', [0, 0])} />
        <h3>Values worked out from the results</h3>
        {Object.keys(file.derived ?? {}).map((id) => (
          <NamedItem key={id} item={{ kind: 'derived', id }} remove={removeDerived}>
            <div className="pair">
              <Plain label="Formula" kind="number" path={['derived', id]} />
            </div>
          </NamedItem>
        ))}
        <Button label="Add a formula" icon={Plus} onClick={add('derived', 'Q', formula)} />
      </div>
    </Dialog>
  );
}
