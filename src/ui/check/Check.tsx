import { ImagePlus } from 'lucide-react';
import { type ReactNode, useMemo, useRef } from 'react';
import type { DiagramKind } from '../../figure/diagram';
import { reviewTracing } from '../../tracing/review';
import { truthOf } from '../../tracing/truth';
import { Diagrams } from '../canvas/Diagrams';
import { Button, Choice } from '../controls';
import { LowerPanels } from '../LowerPanels';
import { openFile } from '../opening';
import { Friction } from '../panel/Friction';
import { Givens } from '../panel/Givens';
import { QuestionSentence } from '../panel/QuestionSentence';
import { RangeBar } from '../panel/RangeBar';
import { Verdict } from '../panel/Verdict';
import { StepBar } from '../StepBar';
import { EditingKeys } from '../shortcuts';
import { useApp, useEditor } from '../store';
import { BuildBar } from '../TopBar';
import { useView } from '../view-model';
import { FigureReview } from './FigureReview';
import { Import } from './Import';
import { PrintedNumbers } from './PrintedNumbers';
import { setTracing, useTracing } from './pictures';
import { type Figure, TracingPane } from './TracingPane';
import '../styles/check.css';

const WHOSE = [
  [false, 'The book’s'],
  [true, 'Exact'],
] as const;

function AddPicture(): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <section aria-label="The book’s drawing">
      <div className="row">
        <Button label="Check a drawing from the book" icon={ImagePlus} onClick={() => picker.current?.click()} />
      </div>
      <input
        ref={picker}
        type="file"
        accept="image/*,application/pdf"
        hidden
        onChange={({ target }) => {
          openFile(target.files?.[0]);
          target.value = '';
        }}
      />
      <p className="note">
        Open, paste or drop a photo, a screenshot or a PDF. It stays on this device, and is left out of links.
      </p>
    </section>
  );
}

export default function Check(): ReactNode {
  const { scene } = useView();
  const pictures = useEditor(({ file }) => file.pictures);
  const [incoming, own] = [useApp((state) => state.incoming), useTracing((state) => state.own)];

  const figures = useMemo(() => {
    const truth = truthOf(scene);
    return (['force', 'space'] as const).flatMap((kind): Figure[] => {
      const picture = pictures?.[kind];
      return picture ? [{ kind, picture, truth, review: reviewTracing(kind, picture, scene.problem, truth) }] : [];
    });
  }, [scene, pictures]);
  const controls: Partial<Record<DiagramKind, ReactNode>> = {};
  const instead: typeof controls = {};
  for (const figure of figures) {
    const { kind } = figure;
    const choose = (value: boolean): void => setTracing('own', kind, value);
    controls[kind] = <Choice label="Whose figure" options={WHOSE} value={own[kind] ?? false} onChange={choose} />;
    if (!own[kind]) instead[kind] = <TracingPane key={kind} figure={figure} controls={controls[kind]} />;
  }
  return (
    <div className="app checking">
      <EditingKeys />
      <BuildBar />
      <main>
        <Diagrams instead={instead} controls={controls} />
        <StepBar />
        <LowerPanels />
      </main>
      <aside className="panel" aria-label="The book against the answer">
        <QuestionSentence />
        <Verdict />
        <RangeBar />
        {figures.map((figure) => (
          <FigureReview key={figure.kind} {...figure} />
        ))}
        <AddPicture />
        <PrintedNumbers />
        <Friction />
        <section aria-label="Givens">
          <h2>Givens</h2>
          <Givens />
        </section>
      </aside>
      {incoming && <Import {...incoming} />}
    </div>
  );
}
