import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { rename } from '../../editor/edits/names';
import { removeParam, removePoint, withParamBound } from '../../editor/edits/properties';
import { withLivePrinted, withoutUsers } from '../../editor/edits/remove';
import { withGiven } from '../../file/givens';
import { kindOfParam } from '../../file/param-kind';
import { withValue } from '../../problem/fields';
import { resultNames } from '../../problem/results';
import type { ProblemFile } from '../../problem/schema';
import { FORCE_UNITS, LENGTH_UNITS } from '../../problem/units';
import type { Named } from '../../sketch/names';
import { freshName, namesOf } from '../../sketch/names';
import { Button, Dialog } from '../controls';
import { ValueField } from '../panel/ValueField';
import { editor, update, useEditor } from '../store';
import { converted } from '../UnitSwitch';
import { useView } from '../view-model';
import { Options, Property, Row } from './fields';
import { Place } from './Place';

function Text({
  label,
  path,
  value,
  placeholder,
}: {
  label: string;
  path: string[];
  value: string | undefined;
  placeholder?: string;
}): ReactNode {
  return (
    <Row label={label}>
      <ValueField
        label={label}
        value={value ?? ''}
        placeholder={placeholder}
        onCommit={(text) => editor.apply((file) => withValue(file, path, text || undefined))}
      />
    </Row>
  );
}

function NamedItem({
  item,
  remove,
  children,
}: {
  item: Named;
  remove: (file: ProblemFile, name: string) => ProblemFile;
  children: ReactNode;
}): ReactNode {
  return (
    <fieldset className="named" aria-label={item.id}>
      <Row label="Name">
        <ValueField
          label="Name"
          value={item.id}
          onCommit={(name) => editor.apply((file) => rename(file, item, name))}
        />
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
        write={(current, value = 0) => withGiven(current, path, value)}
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

export function Settings(): ReactNode {
  const file = useEditor((state) => state.file);
  const { problem } = useView().analysis;
  const add = (section: 'params' | 'points' | 'derived', name: string, value: unknown) => () =>
    editor.apply((current) =>
      withValue(
        { [section]: {}, ...current },
        [section, freshName(namesOf(current, section === 'points' ? 'point' : 'param'), name)],
        value,
      ),
    );
  return (
    <Dialog title="This problem" onClose={() => update({ dialog: undefined })}>
      <div className="settings">
        <Text label="Title" path={['title']} value={file.title} />
        <Text label="Question" path={['description']} value={file.description} />
        <h3>Units</h3>
        <div className="pair">
          {(
            [
              ['force', 'Force', FORCE_UNITS],
              ['length', 'Length', LENGTH_UNITS],
            ] as const
          ).map(([key, label, table]) => (
            <Options
              key={key}
              label={label}
              value={problem.units[key]}
              options={Object.keys(table).map((unit) => [unit, unit] as const)}
              write={(current, unit) => converted(current, { ...problem.units, [key]: unit })}
            />
          ))}
        </div>
        <Property
          label="Gravity"
          kind="number"
          path={['gravity']}
          placeholder="9.81 m/s²"
          write={(current, value) => withValue(current, ['gravity'], value)}
        />
        <h3>Sliders</h3>
        {Object.keys(file.params ?? {}).map((name) => (
          <Param key={name} name={name} />
        ))}
        <Button label="Add a slider" icon={Plus} onClick={add('params', 'a', 1)} />
        {file.find && (
          <div className="pair">
            {['from', 'to'].map((end, i) => (
              <Property
                key={end}
                label={`Seek ${file.find?.param} ${end}`}
                kind={problem.find?.kind ?? 'number'}
                path={['find', 'between', i]}
                write={(current, value) => withValue(current, ['find', 'between', i], value)}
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
          <NamedItem
            key={id}
            item={{ kind: 'derived', id }}
            remove={(current) => withLivePrinted(withoutUsers(current, [id]))}
          >
            <div className="pair">
              <Property
                label="Formula"
                kind="number"
                path={['derived', id]}
                write={(current, value) => withValue(current, ['derived', id], value)}
              />
            </div>
          </NamedItem>
        ))}
        <Button
          label="Add a formula"
          icon={Plus}
          onClick={add('derived', 'Q', resultNames(problem).find(({ asked }) => asked)?.name ?? 1)}
        />
      </div>
    </Dialog>
  );
}
