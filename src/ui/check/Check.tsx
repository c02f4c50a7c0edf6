import { type ReactNode, useMemo } from 'react';
import type { DiagramKind } from '../../figure/diagram';
import { UNTRACED, verdictOnBook } from '../../tracing/book';
import { reviewTracing } from '../../tracing/review';
import { type Truth, truthOf } from '../../tracing/truth';
import { Diagrams } from '../canvas/Diagrams';
import { Choice } from '../controls';
import { LowerPanels } from '../LowerPanels';
import { Friction } from '../panel/Friction';
import { Givens } from '../panel/Givens';
import { QuestionSentence } from '../panel/QuestionSentence';
import { RangeBar } from '../panel/RangeBar';
import { Verdict } from '../panel/Verdict';
import { StepBar } from '../StepBar';
import { EditingKeys } from '../shortcuts';
import { useEditor } from '../store';
import { BuildBar } from '../TopBar';
import { useView } from '../view-model';
import { BookVerdict } from './BookVerdict';
import { CheckAlone, NothingToCheck } from './CheckAlone';
import { FigureReview } from './FigureReview';
import { isBlank } from './import/uses';
import { PictureButton } from './PictureButton';
import { PrintedNumbers } from './PrintedNumbers';
import { setTracing, useTracing } from './pictures';
import { type Figure, TracingPane } from './TracingPane';
import '../styles/check.css';

const WHOSE = [
  [false, 'The book’s'],
  [true, 'Exact'],
] as const;

function AddPicture({ use }: { use: DiagramKind }): ReactNode {
  return (
    <section aria-label="The book’s drawing">
      <div className="row">
        <PictureButton label="Check this problem’s drawing" use={use} />
        <PictureButton label="Check any force polygon" use="alone" />
      </div>
      <p className="note">
        Open, paste or drop a photo, a screenshot or a PDF. It stays on this device, and is left out of links.
      </p>
    </section>
  );
}

/** The book against the open problem's answer: the page's two columns. */
function CheckProblem({ truth }: { truth: Truth }): ReactNode {
  const { scene, analysis } = useView();
  const [pictures, own] = [useEditor(({ file }) => file.pictures), useTracing((state) => state.own)];
  const figures = useMemo(() => {
    return (['force', 'space'] as const).flatMap((kind): Figure[] => {
      const picture = pictures?.[kind];
      return picture ? [{ kind, picture, truth, review: reviewTracing(kind, picture, scene.problem, truth) }] : [];
    });
  }, [scene.problem, truth, pictures]);
  const controls: Partial<Record<DiagramKind, ReactNode>> = {};
  const instead: typeof controls = {};
  for (const figure of figures) {
    const { kind } = figure;
    const choose = (value: boolean): void => setTracing('own', kind, value);
    controls[kind] = <Choice label="Whose figure" options={WHOSE} value={own[kind] ?? false} onChange={choose} />;
    if (!own[kind]) instead[kind] = <TracingPane key={kind} figure={figure} controls={controls[kind]} />;
  }
  const finding = verdictOnBook(
    analysis,
    figures.map(({ review }) => review ?? UNTRACED),
  );
  return (
    <>
      <main>
        <Diagrams instead={instead} controls={controls} />
        <StepBar />
        <LowerPanels />
      </main>
      <aside className="panel" aria-label="The book against the answer">
        <BookVerdict {...finding} />
        {figures.map((figure) => (
          <FigureReview key={figure.kind} {...figure} isHeadline={figure.review?.headline === finding.headline} />
        ))}
        <AddPicture use={pictures?.force ? 'space' : 'force'} />
        <PrintedNumbers />
        <div className="own-answer">
          <h2>Varignon’s own answer</h2>
          <QuestionSentence />
          <Verdict />
          <RangeBar />
        </div>
        <Friction />
        <section aria-label="Givens">
          <h2>Givens</h2>
          <Givens />
        </section>
      </aside>
    </>
  );
}

export default function Check(): ReactNode {
  const [{ scene }, file] = [useView(), useEditor((state) => state.file)];
  const truth = useMemo(() => truthOf(scene), [scene]);
  const { force, space } = file.pictures ?? {};
  return (
    <div className="app checking">
      <EditingKeys />
      <BuildBar />
      {force?.alone ? (
        <CheckAlone picture={force} truth={truth} />
      ) : isBlank(file) && !space && !force ? (
        <NothingToCheck />
      ) : (
        <CheckProblem truth={truth} />
      )}
    </div>
  );
}
