import { Copy, Download, Printer } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { type FigureOptions, figureOf } from '../../export/figure';
import type { Page } from '../../export/page';
import { pageToSvg } from '../../export/svg';
import { pageToTikz } from '../../export/tikz';
import { type WorksheetOptions, worksheetOf } from '../../export/worksheet';
import { atStep } from '../../figure/scene';
import { Values } from '../../problem/values';
import { Button, Choice, Dialog } from '../controls';
import { download, fileNameOf } from '../opening';
import { editor, update } from '../store';
import { useView } from '../view-model';
import { pageToPng } from './png';
import '../styles/export.css';

const DIAGRAMS = [
  ['both', 'Both'],
  ['space', 'Space diagram'],
  ['force', 'Force polygon'],
] as const;
const PAPERS = [
  ['A4', 'A4'],
  ['Letter', 'Letter'],
] as const;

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

export default function Export(): ReactNode {
  const { analysis, solution, scene: shown, steps } = useView();
  const [options, setOptions] = useState<Required<FigureOptions>>({ diagram: 'both', caption: false });
  const [step, setStep] = useState(shown.step);
  const [[paper, setPaper], [scale, setScale]] = [useState<WorksheetOptions['paper']>('A4'), useState('')];
  const [outcome, setOutcome] = useState<{ text: string; failed?: boolean }>();
  // The scene on the screen may have had its trials rubbed out.
  const scene = useMemo(() => ({ ...shown, drawing: shown.drawing && { ...shown.drawing, steps } }), [shown, steps]);
  const page = useMemo(() => figureOf(atStep(scene, step), options), [scene, step, options]);
  const { file } = editor.state;
  const name = fileNameOf(file.title);

  const trying =
    (work: () => Promise<unknown>, done = '') =>
    (): void => {
      work().then(
        () => setOutcome({ text: done }),
        (error) =>
          setOutcome({
            text: error instanceof Error ? error.message.replace(/^The file/, 'The scale') : String(error),
            failed: true,
          }),
      );
    };
  const solutionPage = async (): Promise<string> =>
    (await import('../../export/solution')).workedSolution(file, analysis, scene, solution);
  const saveWorksheet = async (): Promise<void> => {
    const chosen = scale.trim() ? new Values(file).number([], 'force', scale) : undefined;
    download(
      `${name}-worksheet.pdf`,
      await toPdf(worksheetOf(file, scene, { paper, scale: chosen })),
      'application/pdf',
    );
  };
  const copy = async (): Promise<void> => {
    if (!navigator.clipboard) throw new Error('This browser keeps its clipboard from the page. Save a PNG instead.');
    await navigator.clipboard.write([new ClipboardItem({ 'image/png': pageToPng(page) })]);
  };
  return (
    <Dialog title="Export" wide onClose={() => update({ dialog: undefined })}>
      <div className="export">
        <img
          src={`data:image/svg+xml,${encodeURIComponent(pageToSvg(page))}`}
          alt="The figure as it will be exported"
        />
        <div>
          <h3>Figure</h3>
          <Choice
            label="Diagrams"
            options={DIAGRAMS}
            value={options.diagram}
            onChange={(diagram) => setOptions({ ...options, diagram })}
          />
          <label className="row toolbar">
            <input
              type="range"
              className="grows"
              aria-label="Step to export"
              min={-1}
              max={steps.length}
              value={step}
              onChange={({ target }) => setStep(target.valueAsNumber)}
            />
            <span className="export-step">
              {step < 0 ? 'The problem' : step < steps.length ? `Step ${step + 1} of ${steps.length}` : 'Finished'}
            </span>
          </label>
          <label className="flag">
            <input
              type="checkbox"
              checked={options.caption}
              onChange={() => setOptions({ ...options, caption: !options.caption })}
            />
            With the title and the step’s sentence
          </label>
          <div className="row toolbar">
            {FORMATS.map(([label, ending, type, write]) => (
              <Button
                key={label}
                label={label}
                onClick={trying(async () => download(`${name}.${ending}`, await write(page), type))}
              />
            ))}
            <Button
              label="Copy"
              icon={Copy}
              hint="Copy the picture to the clipboard"
              onClick={trying(copy, 'The picture is on the clipboard.')}
            />
          </div>
          <h3>Worked solution</h3>
          <p className="note">The problem, figures, steps, equations and verdicts.</p>
          <div className="row toolbar">
            <Button label="Print" icon={Printer} onClick={trying(async () => printPage(await solutionPage()))} />
            <Button
              label="Save as a web page"
              icon={Download}
              onClick={trying(async () => download(`${name}-solution.html`, await solutionPage(), 'text/html'))}
            />
          </div>
          <h3>Worksheet</h3>
          <p className="note">A page to draw on and a page to measure, both at a true scale.</p>
          <div className="row toolbar">
            <Choice label="Paper" options={PAPERS} value={paper} onChange={setPaper} />
            <label className="entry">
              1 cm =
              <span className="value-field">
                <input
                  type="text"
                  aria-label="Force to a centimetre"
                  placeholder="best fit"
                  value={scale}
                  onChange={({ target }) => setScale(target.value)}
                />
                <span className="unit">{scene.problem.units.force}</span>
              </span>
            </label>
            <Button label="Save the worksheet" icon={Download} onClick={trying(saveWorksheet)} />
          </div>
          <p role="status" className={outcome?.failed ? 'field-error' : 'note'}>
            {outcome?.text}
          </p>
        </div>
      </div>
    </Dialog>
  );
}
