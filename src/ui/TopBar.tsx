import { FolderOpen, LayoutGrid, Moon, Sun } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { Button } from './controls';
import { openFile } from './opening';
import { update, useApp } from './store';
import { toggleTheme, useTheme } from './theme';

export function TopBar(): ReactNode {
  const title = useApp((state) => state.file.title) || 'Untitled problem';
  const picker = useRef<HTMLInputElement>(null);
  const dark = useTheme() === 'dark';
  return (
    <header className="top-bar">
      <title>{`${title} · Varignon`}</title>
      <span className="brand">Varignon</span>
      <Button label="Examples" icon={LayoutGrid} onClick={() => update({ dialog: 'examples' })} />
      <Button
        label="Open"
        icon={FolderOpen}
        className="collapses"
        hint="Open a problem file"
        onClick={() => picker.current?.click()}
      />
      <input
        ref={picker}
        type="file"
        accept=".json,application/json"
        hidden
        onChange={({ target }) => openFile(target.files?.[0]).then(() => Object.assign(target, { value: '' }))}
      />
      <h1>{title}</h1>
      <Button label={dark ? 'Light colours' : 'Dark colours'} icon={dark ? Sun : Moon} bare onClick={toggleTheme} />
    </header>
  );
}
