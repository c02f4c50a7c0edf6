import type { ReactNode } from 'react';
import type { DiagramKind } from '../../figure/diagram';
import { Choice } from '../controls';
import { chooseTool, update, useApp } from '../store';
import { useView } from '../view-model';
import { Diagram } from './Diagram';

/** `instead` takes the place of a diagram, and `controls` join its header. */
export function Diagrams({
  instead = {},
  controls = {},
}: Partial<Record<'instead' | 'controls', Partial<Record<DiagramKind, ReactNode>>>>): ReactNode {
  const { analysis, solution, scene } = useView();
  const { solutions } = analysis;
  // Judged as it was opened, so that the page does not shift under the first bar that is drawn.
  const isLong = useApp(({ original }) => original.forces.some(({ type }) => type === 'bar'));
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
    <div className={isLong ? 'diagrams long' : 'diagrams'}>
      {instead.space ?? (
        <Diagram kind="space">
          {controls.space}
          {views.length > 1 && <Choice label="Show" options={views} value={shown} onChange={show} room={3} />}
        </Diagram>
      )}
      {instead.force ?? (
        <Diagram kind="force">
          {controls.force}
          {solution && solutions.length > 1 && (
            <Choice
              label="Answers"
              room={2}
              options={solutions.map((_, i) => [i, `Answer ${i + 1}`] as const)}
              value={solutions.indexOf(solution)}
              onChange={(answer) => update({ answer })}
            />
          )}
        </Diagram>
      )}
    </div>
  );
}
