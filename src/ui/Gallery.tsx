import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { analyse } from '../check/analyse';
import { chapters } from '../examples';
import { sceneOf } from '../export/scene-of';
import { drawFitted } from '../figure/fitted';
import { PALETTES, type Theme } from '../figure/palette';
import type { Scene } from '../figure/scene';
import { svgAddress } from '../figure/svg';
import type { ProblemFile } from '../problem/schema';
import { Dialog } from './controls';
import { openExample } from './opening';
import { useTheme } from './theme';

const FRAMES = { space: { width: 138, height: 132, magnify: 0.5 }, force: { width: 92, height: 132, magnify: 0.5 } };

function thumbnails(file: ProblemFile, theme: Theme, unsolved: boolean): string[] {
  // An exercise asks which way it slips.
  const scene: Scene = {
    ...sceneOf(analyse(file), unsolved ? -1 : undefined),
    withheld: unsolved ? 'motion' : undefined,
  };
  return (unsolved ? (['space'] as const) : (['space', 'force'] as const)).map((kind) => {
    const frame = { ...FRAMES[kind], ...(unsolved && { width: 230 }), plain: true };
    return svgAddress(drawFitted(kind, scene, frame).finish(), PALETTES[theme]);
  });
}

export function Thumbnail({ file, unsolved = false }: { file: ProblemFile; unsolved?: boolean }): ReactNode {
  const theme = useTheme();
  const [images, setImages] = useState<string[]>([]);
  // One task each, so that the dialog opens at once.
  useEffect(() => {
    const timer = setTimeout(() => setImages(thumbnails(file, theme, unsolved)));
    return () => clearTimeout(timer);
  }, [file, theme, unsolved]);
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
    <Dialog title="Examples" wide>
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
