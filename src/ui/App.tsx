import { X } from 'lucide-react';
import { type ComponentType, createContext, lazy, memo, type ReactNode, Suspense, useContext, useMemo } from 'react';
import { openEffort } from '../check/standing';
import { resolvedOnce } from '../file/resolve';
import { isNamedByJoints } from '../problem/bar-names';
import { hasFreedom } from '../problem/states';
import { hasMotion } from '../problem/variants';
import { allParts } from '../sketch/names';
import { ByHandButton } from './build/ByHandButton';
import { EntryBar } from './build/EntryBar';
import { Toolbar } from './build/Toolbar';
import { UnderlayContext } from './canvas/Diagram';
import { Diagrams } from './canvas/Diagrams';
import { Button } from './controls';
import { isWithin } from './keys';
import { Legend } from './Legend';
import { LowerPanels } from './LowerPanels';
import { late, loadLateParts, useLateParts } from './late-parts';
import { useLongWork } from './long-work/state';
import { openFile, openFiles, openFromAddress, openLink } from './opening';
import { Folded } from './panel/Folded';
import { Friction } from './panel/Friction';
import { Remarks } from './panel/Remarks';
import { Results } from './panel/Results';
import { Verdict } from './panel/Verdict';
import { BarsContext, InkContext } from './Sentence';
import { StepBar } from './StepBar';
import { EditingKeys } from './shortcuts';
import { type Mode, update, useApp, useEditor } from './store';
import { BuildBar, TopBar } from './TopBar';
import { useAppFields } from './useAppFields';
import { useFollowingView } from './useFollowingView';
import { useListener } from './useListener';
import { LiveViewContext, useViewModel, ViewModelContext } from './view-model';

const Inspector = late(async () => (await import('./inspector/Inspector')).Inspector);
const QuestionSentence = lazy(async () => ({ default: (await import('./panel/QuestionSentence')).QuestionSentence }));
const Starts = lazy(async () => ({ default: (await import('./build/Starts')).Starts }));
const Underlay = lazy(() => import('./check/underlay/Underlay'));
const WorkBar = lazy(() => import('./long-work/WorkBar'));
const Cautions = lazy(async () => ({ default: (await import('./panel/Cautions')).Cautions }));
const RangeBar = lazy(async () => ({ default: (await import('./panel/RangeBar')).RangeBar }));

const DIALOGS = {
  examples: late(async () => (await import('./Gallery')).Gallery),
  problems: late(async () => (await import('./files/MyProblems')).MyProblems),
  share: late(async () => (await import('./sharing/Share')).Share),
  settings: late(async () => (await import('./inspector/Settings')).Settings),
  shortcuts: late(async () => (await import('./build/Shortcuts')).Shortcuts),
  machines: late(async () => (await import('./build/Machines')).Machines),
  export: late(async () => (await import('./export/Export')).default),
  sets: late(async () => (await import('./practice/sets/SetMaker')).SetMaker),
  lectures: late(async () => (await import('./present/Lectures')).default),
};

function Notice(): ReactNode {
  const notice = useApp((state) => state.notice);
  if (!notice) return null;
  return (
    <div className={`notice ${notice.calm ? 'calm' : ''}`} role="alert">
      <div>
        <strong>{notice.title}</strong>
        {[...new Set(notice.lines)].slice(0, 8).map((line) => (
          <p key={line}>{line}</p>
        ))}
        {notice.action && (
          <p>
            <Button label={notice.action.label} onClick={notice.action.run} />
          </p>
        )}
      </div>
      <Button label="Dismiss" icon={X} bare onClick={() => update({ notice: undefined })} />
    </div>
  );
}

function useOpening(): void {
  useListener('hashchange', () => openFromAddress());
  useListener('keydown', loadLateParts);
  useListener('pointerdown', loadLateParts);
  useListener('pointermove', loadLateParts);
  useListener('paste', ({ clipboardData, target }) => {
    openFile(clipboardData?.files[0]);
    if (!isWithin(target, 'input, textarea')) openLink(clipboardData?.getData('text/plain') ?? '');
  });
  useListener('dragover', (event) => event.preventDefault());
  useListener('drop', (event) => {
    event.preventDefault();
    openFiles(event.dataTransfer?.files);
  });
}

const TrailingContext = createContext(false);

/** Greys the figures round the diagrams while they trail a drag. */
function Page({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="app" aria-busy={useContext(TrailingContext)}>
      {children}
    </div>
  );
}

function Workbench(): ReactNode {
  const tool = useEditor((state) => state.tool);
  const asks = useEditor(({ file }) => {
    const problem = resolvedOnce(file);
    return problem.question !== undefined || hasFreedom(problem) || (hasMotion(problem) && !openEffort(problem));
  });

  const isDrawn = useEditor(({ handmade }) => handmade);
  const hasSelection = useEditor(({ selection }) => selection.length > 0);
  // Nothing that was chosen in the panel outlives its problem.
  const opened = useApp((state) => state.opened);
  const isBlank = useEditor(({ file }) => allParts(file).length === 0);

  return (
    <Page>
      <EditingKeys />
      <BuildBar />
      <Toolbar />
      <main>
        <Suspense>{isBlank && <Starts over />}</Suspense>
        <UnderlayContext value={Underlay}>
          <Diagrams controls={{ force: <ByHandButton /> }} />
        </UnderlayContext>
        <Legend />
        {tool === 'select' ? <StepBar /> : <EntryBar tool={tool} />}
        <LowerPanels />
      </main>
      <aside key={opened} className="panel" aria-label="Results and givens">
        <Suspense>{asks && <QuestionSentence />}</Suspense>
        <Verdict />
        <Suspense>{isDrawn && <Cautions />}</Suspense>
        <Suspense>{asks && <RangeBar />}</Suspense>
        {/* The table is the answer where nothing is asked. Beside an answer, it gives way to the selection. */}
        {!asks && <Results />}
        <Remarks />
        <Suspense>{hasSelection && <Inspector />}</Suspense>
        {asks && <Results />}
        <Friction />
        <Suspense>{isBlank ? <Starts /> : <Folded />}</Suspense>
      </aside>
    </Page>
  );
}

const Import = late(async () => (await import('./check/import/Import')).default);
const Marks = late(async () => (await import('./practice/sets/Marks')).Marks);
const ByHand = late(async () => (await import('./by-hand/ByHand')).default);

const SCREENS: Record<Mode, ComponentType> = {
  build: Workbench,
  practise: late(async () => (await import('./practice/Practice')).default),
  check: late(async () => (await import('./check/Check')).default),
  present: late(async () => (await import('./present/Present')).default),
};

const Shell = memo((): ReactNode => {
  const { mode, dialog, byHand, incoming, handedIn } = useAppFields('mode', 'dialog', 'byHand', 'incoming', 'handedIn');
  const [Screen, Open] = [byHand && mode === 'build' ? ByHand : SCREENS[mode], dialog && DIALOGS[dialog]];
  const isWorking = useLongWork(({ analysis, sweep }) => Boolean(analysis ?? sweep));
  useOpening();
  return (
    <>
      <Suspense
        fallback={
          <TopBar title="Loading">
            <h1>Loading…</h1>
          </TopBar>
        }
      >
        <Screen />
      </Suspense>
      <Notice />
      <Suspense>{isWorking && <WorkBar />}</Suspense>
      <Suspense>{Open && <Open />}</Suspense>
      <Suspense>{incoming && <Import />}</Suspense>
      <Suspense>{handedIn && <Marks />}</Suspense>
    </>
  );
});

export function App(): ReactNode {
  useLateParts();
  const model = useViewModel();
  const following = useFollowingView(model);

  const { forces } = model.scene.problem;
  const colours = useMemo(() => String(forces.map(({ id }) => id + model.inkOf(id))), [forces]);
  // Every name on the page takes its colour from this, so it is kept for as long as the colours are the same.
  const inkOf = useMemo(() => model.inkOf, [colours]);
  const named = JSON.stringify(forces.filter(isNamedByJoints).map(({ id }) => id));
  const bars = useMemo(() => new Set<string>(JSON.parse(named)), [named]);
  return (
    <LiveViewContext value={model}>
      <ViewModelContext value={following.model}>
        <TrailingContext value={following.trailing}>
          <InkContext value={inkOf}>
            <BarsContext value={bars}>
              <Shell />
            </BarsContext>
          </InkContext>
        </TrailingContext>
      </ViewModelContext>
    </LiveViewContext>
  );
}
