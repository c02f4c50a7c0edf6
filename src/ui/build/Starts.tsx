import type { ReactNode } from 'react';
import { openExample } from '../opening';
import { useEditor } from '../store';

/** Each picture is its surfaces, bodies and forces, as paths on a 60 × 44 grid. */
const STARTS: Record<string, [label: string, surfaces: string, bodies: string, forces: string]> = {
  slope: ['Block on a slope', 'M4 40h52V16z', 'M27 29.4l14.5-6.7-4.6-10-14.5 6.7z', 'M9 31.5l14-6.5m-5-.5l5 .5-3 4'],
  wedge: ['Wedge', 'M4 40h52M45 4v27', 'M17 40h37L17 30zM26 32.4l19 5.2V11H26z', 'M3 35h13m-4-3l4 3-4 3'],
  ladder: ['Ladder', 'M8 41h36V2', 'M20 41L41 4l3 2-20 35zM25 32l3 2M29.5 24l3 2M34 16l3 2', 'M35 19v16m-3-4l3 4 3-4'],
  pulley: [
    'Pulley',
    'M19 14v17M41 14v11M30 11a3 3 0 1 0 .01 0',
    'M30 3a11 11 0 1 0 .01 0M13 31h12v10H13z',
    'M41 25v15m-3-4l3 4 3-4',
  ],
  lever: [
    'Lever on a shaft',
    'M23 15a6 6 0 1 0 .01 0M20 27l-4 9h14l-4-9',
    'M5 19h50v4H5z',
    'M7 23v16m-3-4l3 4 3-4M53 3v15m-3-4l3 4 3-4',
  ],
  knot: ['Knot', 'M4 5h52M8 5l25 16L48 5', 'M33 18.5a2.5 2.5 0 1 0 .01 0', 'M33 24v17m-3-4l3 4 3-4'],
};

/** Problems to begin from. `over` lays them on the canvas, for screens on which the panel is out of sight. */
export function Starts({ over = false }: { over?: boolean }): ReactNode {
  const isDrawing = useEditor(({ tool, use }) => use !== undefined || !['force', 'select'].includes(tool));
  if (over && isDrawing) return null;
  return (
    <section className={over ? 'starts over' : 'starts'} aria-label="Starting points">
      <h2>Or start from one of these</h2>
      <div>
        {Object.entries(STARTS).map(([id, [label, surfaces, bodies, forces]]) => (
          <button key={id} type="button" className="card" onClick={() => openExample(`starts/${id}`)}>
            <svg viewBox="0 0 60 44" aria-hidden="true">
              <path d={bodies} fill="var(--chrome)" />
              <path d={surfaces} />
              <path d={forces} stroke="var(--accent)" strokeWidth={1.5} />
            </svg>
            {label}
          </button>
        ))}
      </div>
    </section>
  );
}
