import {
  Download,
  FilePlus2,
  FolderOpen,
  Keyboard,
  LayoutGrid,
  Moon,
  Pencil,
  Redo2,
  Share2,
  Sun,
  TriangleAlert,
  Undo2,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { useSaving } from './autosave';
import { Button, Choice } from './controls';
import { openBlank, saveFile, setMode } from './opening';
import { setFullScreen } from './present/talk';
import { type AppState, editor, MODES, type Mode, update, useApp, useEditor } from './store';
import { toggleTheme, useTheme } from './theme';
import { UnitSwitch } from './UnitSwitch';

const show = (dialog: AppState['dialog']) => () => update({ dialog });

const MODE_NAMES = MODES.map((mode) => [mode, mode.charAt(0).toUpperCase() + mode.slice(1)] as const);

function chooseMode(mode: Mode): void {
  setMode(mode);
  if (mode === 'present') setFullScreen(true);
}

export function TopBar({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const [mode, dark] = [useApp((state) => state.mode), useTheme() === 'dark'];
  return (
    <header className="top-bar">
      <title>{`${title} · Varignon`}</title>
      <span className="brand">Varignon</span>
      <Choice label="Mode" options={MODE_NAMES} value={mode} onChange={chooseMode} />
      {children}
      <Button label={dark ? 'Light colours' : 'Dark colours'} icon={dark ? Sun : Moon} bare onClick={toggleTheme} />
    </header>
  );
}

export function BuildBar(): ReactNode {
  const title = useEditor(({ file }) => file.title) || 'Untitled problem';
  const [canUndo, canRedo] = [useEditor(({ past }) => past.length > 0), useEditor(({ future }) => future.length > 0)];
  const unsaved = useSaving(({ trouble }) => trouble !== undefined);
  return (
    <TopBar title={title}>
      <Button label="New" icon={FilePlus2} className="collapses" hint="Start from a blank page" onClick={openBlank} />
      <Button
        label="Examples"
        icon={LayoutGrid}
        className="collapses"
        hint="Worked examples"
        onClick={show('examples')}
      />
      <Button
        label="My problems"
        icon={FolderOpen}
        className="collapses"
        hint="Your saved problems, and files"
        onClick={show('problems')}
      />
      <h1>
        <button type="button" title="Title, units, sliders and points" onClick={show('settings')}>
          <span>{title}</span> <Pencil size={14} aria-hidden />
        </button>
      </h1>
      {unsaved && (
        <Button
          label="Not saved"
          icon={TriangleAlert}
          className="warning"
          hint="Save as a file"
          onClick={() => saveFile()}
        />
      )}
      <Button label="Undo" icon={Undo2} bare disabled={!canUndo} onClick={() => editor.undo()} />
      <Button label="Redo" icon={Redo2} bare disabled={!canRedo} onClick={() => editor.redo()} />
      <UnitSwitch />
      <Button label="Share" icon={Share2} className="collapses" onClick={show('share')} />
      <Button
        label="Export"
        icon={Download}
        className="collapses"
        hint="Figures, a worked solution and a worksheet"
        onClick={show('export')}
      />
      <Button label="Keyboard shortcuts" icon={Keyboard} bare className="desktop" onClick={show('shortcuts')} />
    </TopBar>
  );
}
