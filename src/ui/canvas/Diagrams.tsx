import type { ReactNode } from 'react';
import type { DiagramKind } from '../../figure/diagram';
import { Choice } from '../controls';
import { chooseTool, update, useApp } from '../store';
import { useView } from '../view-model';
import { Diagram } from './Diagram';
import { GivensSwitch } from './GivensSwitch';

/** Chooses between the bodies, assembled or apart, and each machine. */
function SheetChoice(): ReactNode {
  const { scene } = useView();
  const { bodies, machines } = scene.problem;
  const views = machines.map(({ id }): [string, string] => [`machine ${id}`, id.charAt(0).toUpperCase() + id.slice(1)]);
  if (bodies.length || !machines.length) views.unshift(['assembled', 'Assembled'], ['apart', 'Free bodies']);
  const shown = scene.sheet === undefined ? (scene.apart ? 'apart' : 'assembled') : `machine ${scene.sheet}`;
  const show = (view: string): void => {
    const sheet = view.startsWith('machine ') ? view.slice('machine '.length) : '';
    chooseTool('select');
    update({ sheet, sights: {}, ...(!sheet && { apart: view === 'apart' }) });
    if (sheet !== (scene.sheet ?? '')) update({ step: Number.POSITIVE_INFINITY });
  };
  return views.length > 1 && <Choice label="Show" options={views} value={shown} onChange={show} room={3} />;
}

function AnswerChoice(): ReactNode {
  const { analysis, solution } = useView();
  if (!solution || analysis.range || analysis.solutions.length < 2) return null;
  const options = analysis.solutions.map((_, i) => [i, `Answer ${i + 1}`] as const);
  const value = analysis.solutions.indexOf(solution);
  return <Choice label="Answers" room={2} options={options} value={value} onChange={(answer) => update({ answer })} />;
}

type DiagramsProps = Partial<Record<'instead' | 'controls', Partial<Record<DiagramKind, ReactNode>>>>;

/** `instead` takes the place of a diagram, and `controls` join its header. */
export function Diagrams({ instead = {}, controls = {} }: DiagramsProps): ReactNode {
  // Judged as it was opened, so that the page does not shift under the first bar that is drawn.
  const isLong = useApp(({ original }) => original.forces.some(({ type }) => type === 'bar'));
  const diagram = (kind: DiagramKind, choice: ReactNode): ReactNode =>
    instead[kind] ?? (
      <Diagram kind={kind}>
        {controls[kind]}
        {choice}
        {kind === 'space' && <GivensSwitch />}
      </Diagram>
    );
  return (
    <div className={isLong ? 'diagrams long' : 'diagrams'}>
      {diagram('space', <SheetChoice />)}
      {diagram('force', <AnswerChoice />)}
    </div>
  );
}
