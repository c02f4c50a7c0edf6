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
import { Button, type ButtonProps, Choice, showDialog } from './controls';
import { SAVE_ALL, useKept } from './kept';
import { openBlank, setMode, titleOf } from './opening';
import { setFullScreen } from './present/talk';
import { editor, MODES, type Mode, useApp, useEditor } from './store';
import { toggleTheme, useTheme } from './theme';
import { UnitSwitch } from './UnitSwitch';

const MODE_NAMES = MODES.map((mode) => [mode, mode.charAt(0).toUpperCase() + mode.slice(1)] as const);

function chooseMode(mode: Mode): void {
  setMode(mode);
  if (mode === 'present') setFullScreen(true);
}

export function TopBar({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const [mode, dark] = [useApp((state) => state.mode), useTheme() === 'dark'];
  // Another mode would give an embedded exercise's answer away.
  const embedded = useApp((state) => state.embedded);
  return (
    <header className="top-bar">
      <title>{`${title} · Varignon`}</title>
      <span className="brand">Varignon</span>
      {!embedded && <Choice label="Mode" options={MODE_NAMES} value={mode} onChange={chooseMode} />}
      {children}
      <Button label={dark ? 'Light colours' : 'Dark colours'} icon={dark ? Sun : Moon} bare onClick={toggleTheme} />
    </header>
  );
}

/** On a narrow screen it shrinks to its icon. */
export const BarButton = (props: ButtonProps): ReactNode => <Button className="collapses" {...props} />;

export function BuildBar(): ReactNode {
  const title = useEditor(({ file }) => titleOf(file));
  const [canUndo, canRedo] = [useEditor(({ past }) => past.length > 0), useEditor(({ future }) => future.length > 0)];
  const unsaved = useKept(({ trouble }) => trouble !== undefined);

  return (
    <TopBar title={title}>
      <BarButton label="New" icon={FilePlus2} hint="A blank page, or a starting point" onClick={openBlank} />
      <BarButton label="Examples" icon={LayoutGrid} hint="Worked examples" onClick={showDialog('examples')} />
      <BarButton
        label="My problems"
        icon={FolderOpen}
        hint="Your saved problems, and files"
        onClick={showDialog('problems')}
      />
      <h1>
        <button type="button" title="Title, units, sliders and points" onClick={showDialog('settings')}>
          <span>{title}</span> <Pencil size={14} aria-hidden />
        </button>
      </h1>
      {unsaved && (
        <Button
          label="Not saved"
          icon={TriangleAlert}
          className="warning"
          hint={SAVE_ALL.label}
          onClick={SAVE_ALL.run}
        />
      )}
      <Button label="Undo" icon={Undo2} bare disabled={!canUndo} onClick={() => editor.undo()} />
      <Button label="Redo" icon={Redo2} bare disabled={!canRedo} onClick={() => editor.redo()} />
      <UnitSwitch />
      <BarButton label="Share" icon={Share2} onClick={showDialog('share')} />
      <BarButton
        label="Export"
        icon={Download}
        hint="Figures, a worked solution and a worksheet"
        onClick={showDialog('export')}
      />
      <Button label="Keyboard shortcuts" icon={Keyboard} bare className="desktop" onClick={showDialog('shortcuts')} />
    </TopBar>
  );
}
