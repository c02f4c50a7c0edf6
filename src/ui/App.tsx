import { X } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useEffect } from 'react';
import { listenToClipboard } from './build/clipboard';
import { EntryBar } from './build/EntryBar';
import { Machines } from './build/Machines';
import { MyProblems } from './build/MyProblems';
import { Share } from './build/Share';
import { Shortcuts } from './build/Shortcuts';
import { Toolbar } from './build/Toolbar';
import { Diagram } from './canvas/Diagram';
import { Button, Choice } from './controls';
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
import { StepBar } from './StepBar';
import { useShortcuts } from './shortcuts';
import { chooseTool, update, useApp, useEditor } from './store';
import { TopBar } from './TopBar';
import { useView, useViewModel, ViewModelContext } from './view-model';

const Working = lazy(() => import('./Working'));
const WhatIf = lazy(() => import('./what-if/WhatIf'));

const DIALOGS = {
  examples: Gallery,
  problems: MyProblems,
  share: Share,
  settings: Settings,
  shortcuts: Shortcuts,
  machines: Machines,
};

function Diagrams(): ReactNode {
  const { analysis, solution, scene } = useView();
  const { solutions } = analysis;
  const { bodies, machines } = scene.problem;
  const ofBodies =
    bodies.length || !machines.length
      ? ([
          ['assembled', 'Assembled'],
          ['apart', 'Free bodies'],
        ] as const)
      : [];
  const views = [
    ...ofBodies,
    ...machines.map(({ id }) => [`machine ${id}`, id.charAt(0).toUpperCase() + id.slice(1)] as const),
  ];
  const shown = scene.sheet === undefined ? (scene.apart ? 'apart' : 'assembled') : `machine ${scene.sheet}`;
  const show = (view: string): void => {
    const sheet = view.startsWith('machine ') ? view.slice('machine '.length) : '';
    chooseTool('select');
    update({
      sheet,
      sights: {},
      ...(!sheet && { apart: view === 'apart' }),
      ...(sheet !== (scene.sheet ?? '') && { step: Number.POSITIVE_INFINITY }),
    });
  };
  return (
    <div className="diagrams">
      <Diagram kind="space">
        {views.length > 1 && <Choice label="Show" options={views} value={shown} onChange={show} />}
      </Diagram>
      <Diagram kind="force">
        {solution && solutions.length > 1 && (
          <Choice
            label="Answers"
            options={solutions.map((_, i) => [i, `Answer ${i + 1}`] as const)}
            value={solutions.indexOf(solution)}
            onChange={(answer) => update({ answer })}
          />
        )}
      </Diagram>
    </div>
  );
}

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
    listenToClipboard(options);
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

export function App(): ReactNode {
  const model = useViewModel();
  const [showWorking, dialog] = [useApp((state) => state.showWorking), useApp((state) => state.dialog)];
  const [showWhatIf, opened] = [useApp((state) => state.showWhatIf), useApp((state) => state.opened)];
  const tool = useEditor((state) => state.tool);
  const Open = dialog && DIALOGS[dialog];
  useShortcuts(model.steps.length);
  useOpening();
  return (
    <ViewModelContext value={model}>
      <div className="app">
        <TopBar />
        <Toolbar />
        <main>
          {' '}
          <Diagrams /> <Legend /> {tool === 'select' ? <StepBar /> : <EntryBar tool={tool} />}
          <Suspense>
            {showWorking && <Working />}
            {showWhatIf && <WhatIf key={opened} />}
          </Suspense>
        </main>
        <aside className="panel" aria-label="Results and givens">
          <Verdict />
          <Results />
          <Remarks /> <Inspector /> <Friction /> <Givens /> <Printed /> <Outline />
        </aside>
        <Notice />
        {Open && <Open />}
      </div>
    </ViewModelContext>
  );
}
