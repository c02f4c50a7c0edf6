import { X } from 'lucide-react';
import { type ComponentType, lazy, type ReactNode, Suspense, useEffect } from 'react';
import { EntryBar } from './build/EntryBar';
import { Machines } from './build/Machines';
import { MyProblems } from './build/MyProblems';
import { Share } from './build/Share';
import { Shortcuts } from './build/Shortcuts';
import { Toolbar } from './build/Toolbar';
import { Diagrams } from './canvas/Diagrams';
import { Button } from './controls';
import { Drawers } from './Drawers';
import { Gallery } from './Gallery';
import { Inspector } from './inspector/Inspector';
import { Settings } from './inspector/Settings';
import { Legend } from './Legend';
import { openFile, openFromAddress, saveFile } from './opening';
import { Friction } from './panel/Friction';
import { Givens } from './panel/Givens';
import { Outline } from './panel/Outline';
import { Printed } from './panel/Printed';
import { Remarks } from './panel/Remarks';
import { Results } from './panel/Results';
import { Verdict } from './panel/Verdict';
import { InkContext } from './Sentence';
import { StepBar } from './StepBar';
import { useShortcuts } from './shortcuts';
import { type Mode, update, useApp, useEditor } from './store';
import { BuildBar } from './TopBar';
import { useView, useViewModel, ViewModelContext } from './view-model';

const DIALOGS = {
  examples: Gallery,
  problems: MyProblems,
  share: Share,
  settings: Settings,
  shortcuts: Shortcuts,
  machines: Machines,
  export: lazy(() => import('./export/Export')),
  lectures: lazy(() => import('./present/Lectures')),
};

function Notice(): ReactNode {
  const notice = useApp((state) => state.notice);
  if (!notice) return null;
  return (
    <div className="notice" role="alert">
      <div>
        <strong>{notice.title}</strong>
        {[...new Set(notice.lines)].slice(0, 8).map((line) => (
          <p key={line}>{line}</p>
        ))}
        {notice.offersSave && (
          <p>
            <Button label="Save as a file" onClick={() => saveFile()} />
          </p>
        )}
      </div>
      <Button label="Dismiss" icon={X} bare onClick={() => update({ notice: undefined })} />
    </div>
  );
}

function useOpening(): void {
  useEffect(() => {
    const stop = new AbortController();
    const options = { signal: stop.signal };
    addEventListener('hashchange', () => openFromAddress(), options);

    addEventListener('paste', (event) => openFile(event.clipboardData?.files[0]), options);
    addEventListener('dragover', (event) => event.preventDefault(), options);
    addEventListener(
      'drop',
      (event) => {
        event.preventDefault();
        openFile(event.dataTransfer?.files[0]);
      },
      options,
    );
    return () => stop.abort();
  }, []);
}

function Workbench(): ReactNode {
  const tool = useEditor((state) => state.tool);
  useShortcuts(useView().steps.length);
  return (
    <div className="app">
      <BuildBar />
      <Toolbar />
      <main>
        <Diagrams />
        <Legend />
        {tool === 'select' ? <StepBar /> : <EntryBar tool={tool} />}
        <Drawers />
      </main>
      <aside className="panel" aria-label="Results and givens">
        <Verdict />
        <Results />
        <Remarks />
        <Inspector />
        <Friction />
        <Givens />
        <Printed />
        <Outline />
      </aside>
    </div>
  );
}

const SCREENS: Record<Mode, ComponentType> = {
  build: Workbench,
  practise: lazy(() => import('./practice/Practice')),
  check: lazy(() => import('./check/Check')),
  present: lazy(() => import('./present/Present')),
};

export function App(): ReactNode {
  const model = useViewModel();
  const [mode, dialog] = [useApp((state) => state.mode), useApp((state) => state.dialog)];
  const [Screen, Open] = [SCREENS[mode], dialog && DIALOGS[dialog]];
  useOpening();
  return (
    <ViewModelContext value={model}>
      <InkContext value={model.inkOf}>
        <Suspense>
          <Screen />
        </Suspense>
        <Notice />
        <Suspense>{Open && <Open />}</Suspense>
      </InkContext>
    </ViewModelContext>
  );
}
