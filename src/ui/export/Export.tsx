import { Copy, Download, Printer } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { handFigure } from '../../by-hand/figure';
import { type FigureOptions, figureOf } from '../../export/figure';
import type { Page } from '../../export/page';
import { statementOf } from '../../export/statement';
import { pageToSvg } from '../../export/svg';
import { pageToTikz } from '../../export/tikz';
import { type WorksheetOptions, worksheetOf } from '../../export/worksheet';
import { atStep, type Scene } from '../../figure/scene';
import { Values } from '../../problem/values';
import { useDesk } from '../by-hand/useDesk';
import { Button, Choice, Dialog } from '../controls';
import { Checkbox, LabelledField } from '../inputs';
import { download, fileNameOf } from '../opening';
import { editor, update, useApp } from '../store';
import { useView } from '../view-model';
import { pageToPng } from './png';
import '../styles/export.css';

const DIAGRAMS = [
  ['both', 'Both'],
  ['space', 'Space diagram'],
  ['force', 'Force polygon'],
] as const;
const PAPERS = (['A4', 'Letter'] as const).map((paper) => [paper, paper] as const);

const toPdf = async (pages: Page[]): Promise<BlobPart> => (await import('../../export/pdf')).pagesToPdf(pages);

const FORMATS: [label: string, ending: string, type: string, write: (page: Page) => BlobPart | Promise<BlobPart>][] = [
  ['SVG', 'svg', 'image/svg+xml', pageToSvg],
  ['PDF', 'pdf', 'application/pdf', (page) => toPdf([page])],
  ['TikZ', 'tex', 'application/x-tex', pageToTikz],
  ['PNG', 'png', 'image/png', pageToPng],
];

function printPage(html: string): void {
  document.querySelector('iframe.printing')?.remove();
  const frame = Object.assign(document.createElement('iframe'), {
    className: 'printing',
    title: 'Page to print',
    srcdoc: html,
  });
  frame.addEventListener('load', () => frame.contentDocument?.fonts.ready.then(() => frame.contentWindow?.print()));
  document.body.append(frame);
}

async function copyPicture(page: Page): Promise<void> {
  if (!navigator.clipboard) throw new Error('This browser keeps its clipboard from the page. Save a PNG instead.');
  await navigator.clipboard.write([new ClipboardItem({ 'image/png': pageToPng(page) })]);
}

/** Makes a button's handler, which reports how its work turned out. */
type Trying = (work: () => Promise<unknown>, done?: string) => () => void;
type Figure = Required<Omit<FigureOptions, 'statement'>> & { step: number };
type Change = (part: Partial<Figure>) => void;

const save = (ending: string, content: BlobPart, type: string): void =>
  download(fileNameOf(editor.state.file.title) + ending, content, type);

function Formats({ page, trying }: { page: Page; trying: Trying }): ReactNode {
  const copy = trying(() => copyPicture(page), 'The picture is on the clipboard.');
  return (
    <div className="row toolbar">
      {FORMATS.map(([label, ending, type, write]) => (
        <Button key={label} label={label} onClick={trying(async () => save(`.${ending}`, await write(page), type))} />
      ))}
      <Button label="Copy" icon={Copy} hint="Copy the picture to the clipboard" onClick={copy} />
    </div>
  );
}

function FigureChoices({ diagram, step, caption, onChange }: Figure & { onChange: Change }): ReactNode {
  const [count, givens] = [useView().steps.length, useApp((state) => state.givens)];
  return (
    <>
      <Choice label="Diagrams" options={DIAGRAMS} value={diagram} onChange={(diagram) => onChange({ diagram })} />
      <label className="row toolbar">
        <input
          type="range"
          className="grows"
          aria-label="Step to export"
          min={-1}
          max={count}
          value={step}
          onChange={({ target }) => onChange({ step: target.valueAsNumber })}
        />
        <span className="export-step">
          {step < 0 ? 'The problem' : step < count ? `Step ${step + 1} of ${count}` : 'Finished'}
        </span>
      </label>
      <Checkbox
        label="With the title and the step’s sentence"
        checked={caption}
        onChange={(caption) => onChange({ caption })}
      />
      <Checkbox label="With the givens" checked={givens} onChange={(givens) => update({ givens })} />
    </>
  );
}

function Worksheet({ scene, trying }: { scene: Scene; trying: Trying }): ReactNode {
  const [[paper, setPaper], [text, setText]] = [useState<WorksheetOptions['paper']>('A4'), useState('')];
  const { analysis } = useView();
  const saving = (index: 0 | 1, ending: string): (() => void) =>
    trying(async () => {
      const { file } = editor.state;
      const scale = text.trim() ? new Values(file).number([], 'force', text) : undefined;
      const pages = worksheetOf(file, scene, { paper, scale, statement: statementOf(analysis) });
      save(ending, await toPdf([pages[index]]), 'application/pdf');
    });

  return (
    <>
      <div className="row toolbar">
        <Choice label="Paper" options={PAPERS} value={paper} onChange={setPaper} />
        <LabelledField
          label="1 cm ="
          aria-label="Force to a centimetre"
          placeholder="best fit"
          value={text}
          unit={scene.problem.units.force}
          onText={setText}
        />
      </div>
      <div className="row toolbar">
        <Button label="Save the worksheet" icon={Download} onClick={saving(0, '-worksheet.pdf')} />
        <Button label="Save its solution" icon={Download} onClick={saving(1, '-worksheet-solution.pdf')} />
      </div>
    </>
  );
}

function WorkedSolution({ scene, trying }: { scene: Scene; trying: Trying }): ReactNode {
  const { analysis, solution } = useView();
  const html = async (): Promise<string> =>
    (await import('../../export/solution')).workedSolution(editor.state.file, analysis, scene, solution);
  const savePage = trying(async () => save('-solution.html', await html(), 'text/html'));
  return (
    <div className="row toolbar">
      <Button label="Print" icon={Printer} onClick={trying(async () => printPage(await html()))} />
      <Button label="Save as a web page" icon={Download} onClick={savePage} />
    </div>
  );
}

const faultIn = (error: unknown): string =>
  error instanceof Error ? error.message.replace(/^The file/, 'The scale') : String(error);

interface ExportingProps {
  page: Page;
  choices: ReactNode;
  more?: (trying: Trying) => ReactNode;
}

function Exporting({ page, choices, more }: ExportingProps): ReactNode {
  const [outcome, setOutcome] = useState<{ text?: string; failed?: boolean }>({});
  const trying: Trying = (work, done) => () =>
    work().then(
      () => setOutcome({ text: done }),
      (error) => setOutcome({ text: faultIn(error), failed: true }),
    );
  const preview = `data:image/svg+xml,${encodeURIComponent(pageToSvg(page))}`;
  return (
    <Dialog title="Export" wide>
      <div className="export">
        <img src={preview} alt="The figure as it will be exported" />
        <div>
          <h3>Figure</h3>
          {choices}
          <Formats page={page} trying={trying} />
          {more?.(trying)}
          <p role="status" className={outcome.failed ? 'field-error' : 'note'}>
            {outcome.text}
          </p>
        </div>
      </div>
    </Dialog>
  );
}

function ExportSolved(): ReactNode {
  const { scene: shown, steps, analysis } = useView();
  const [figure, setFigure] = useState<Figure>({ diagram: 'both', caption: false, step: shown.step });
  // The scene on the screen may have had its trials rubbed out.
  const scene = useMemo(() => ({ ...shown, drawing: shown.drawing && { ...shown.drawing, steps } }), [shown, steps]);
  const page = useMemo(
    () => figureOf(atStep(scene, figure.step), { ...figure, statement: statementOf(analysis) }),
    [scene, figure, analysis],
  );
  const more = (trying: Trying): ReactNode => (
    <>
      <h3>Worked solution</h3>
      <p className="note">The problem, figures, steps, equations and verdicts.</p>
      <WorkedSolution scene={scene} trying={trying} />
      <h3>Worksheet</h3>
      <p className="note">A page to hand out, and its solution as a separate file, at the same true scale.</p>
      <Worksheet scene={scene} trying={trying} />
    </>
  );
  const choices = <FigureChoices {...figure} onChange={(change) => setFigure({ ...figure, ...change })} />;
  return <Exporting page={page} choices={choices} more={more} />;
}

function ExportByHand(): ReactNode {
  const [desk, [diagram, setDiagram]] = [useDesk(), useState<Figure['diagram']>('both')];
  const page = useMemo(() => handFigure(desk, diagram), [desk, diagram]);
  const choices = (
    <>
      <p className="note">Your own drawing, as it is on the screen.</p>
      <Choice label="Diagrams" options={DIAGRAMS} value={diagram} onChange={setDiagram} />
    </>
  );
  return <Exporting page={page} choices={choices} />;
}

export default function Export(): ReactNode {
  return useApp(({ mode, byHand }) => byHand && mode === 'build') ? <ExportByHand /> : <ExportSolved />;
}
