import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { analyse } from '../check/analyse';
import { chapters } from '../examples';
import { drawDiagram, fitCamera } from '../figure/diagram';
import { PALETTES, type Theme } from '../figure/palette';
import { sheetAt, withoutScaffolding } from '../figure/scene';
import { toSvg } from '../figure/svg';
import type { ProblemFile } from '../problem/schema';
import { Dialog } from './controls';
import { openExample } from './opening';
import { update } from './store';
import { useTheme } from './theme';

const FRAMES = { space: { width: 138, height: 132, magnify: 0.5 }, force: { width: 92, height: 132, magnify: 0.5 } };

function thumbnails(file: ProblemFile, theme: Theme): string[] {
  const { problem: stated, solutions, setback } = analyse(file);
  const problem = solutions[0]?.problem ?? stated;
  const drawing = solutions[0]?.drawing ?? setback;
  const scene = {
    problem,
    drawing: drawing && withoutScaffolding(drawing),
    results: drawing?.results ?? {},
    step: Number.POSITIVE_INFINITY,
    sheet: sheetAt(problem, drawing, Number.POSITIVE_INFINITY),
    apart: false,
  };
  return (['space', 'force'] as const).map((kind) => {
    const frame = { ...FRAMES[kind], plain: true };
    const picture = drawDiagram(kind, scene, { ...frame, camera: fitCamera(kind, scene, frame) }).finish();
    return `data:image/svg+xml,${encodeURIComponent(toSvg(picture, PALETTES[theme]))}`;
  });
}

export function Thumbnail({ file }: { file: ProblemFile }): ReactNode {
  const theme = useTheme();
  const [images, setImages] = useState<string[]>([]);
  // One task each, so that the dialog opens at once.
  useEffect(() => {
    const timer = setTimeout(() => setImages(thumbnails(file, theme)));
    return () => clearTimeout(timer);
  }, [file, theme]);
  return (
    <span className="thumbnail">
      {images.map((source) => (
        <img key={source} src={source} alt="" />
      ))}
    </span>
  );
}

export function Gallery(): ReactNode {
  const all = useMemo(chapters, []);
  return (
    <Dialog title="Examples" wide onClose={() => update({ dialog: undefined })}>
      {all.map(({ title, examples }) => (
        <section key={title}>
          <h3>{title}</h3>
          <div className="cards">
            {examples.map(({ id, file }) => (
              <button key={id} type="button" className="card" title={file.description} onClick={() => openExample(id)}>
                <Thumbnail file={file} />
                {file.title}
              </button>
            ))}
          </div>
        </section>
      ))}
    </Dialog>
  );
}
