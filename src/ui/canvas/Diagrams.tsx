import { type ReactNode, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { type Arrangement, bestArrangement, STACKED, viewportIn } from '../../figure/arrangement';
import type { DiagramKind, Viewport } from '../../figure/diagram';
import type { Size } from '../../figure/picture';
import { Choice } from '../controls';
import { chooseTool, editor, update, useApp } from '../store';
import { useListener } from '../useListener';
import { useView } from '../view-model';
import { Diagram } from './Diagram';
import { GivensSwitch } from './GivensSwitch';
import { isPhone, Split } from './Split';

/** The height of a pane's header, if none is on show to be measured. */
const HEADER = 42;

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
  return useMemo(
    () => views.length > 1 && <Choice label="Show" options={views} value={shown} onChange={show} room={3} />,
    [JSON.stringify(views), shown],
  );
}

function AnswerChoice(): ReactNode {
  const { analysis, solution } = useView();
  if (!solution || analysis.range || analysis.solutions.length < 2) return null;
  const options = analysis.solutions.map((_, i) => [i, `Answer ${i + 1}`] as const);
  const value = analysis.solutions.indexOf(solution);
  return <Choice label="Answers" room={2} options={options} value={value} onChange={(answer) => update({ answer })} />;
}

/**
 * Finds the best arrangement when a problem is opened or the page changes its width. At no other time: the diagrams
 * must not change places under a drag, a step or a tool.
 */
function Judge({ suggest }: { suggest: (arrangement: Arrangement) => void }): ReactNode {
  const [{ scene, solution }, opened] = [useView(), useApp((state) => state.opened)];
  const [mark, judged] = [useRef<HTMLSpanElement>(null), useRef({ opened: Number.NaN, width: 0 })];
  const judge = (): void => {
    const [room, { mode, dragging }] = [mark.current?.parentElement, useApp.getState()];
    if (!room) return;
    const { clientWidth: width, clientHeight: height } = room;
    const isBusy = dragging || editor.state.tool !== 'select';
    // A scroll bar that comes or goes is no change of width.
    if (opened === judged.current.opened && (isBusy || Math.abs(width - judged.current.width) < 40)) return;
    judged.current = { opened, width };
    const header = room.querySelector('header')?.clientHeight || HEADER;
    const frameIn = (pane: Size): Viewport => viewportIn({ ...pane, height: pane.height - header }, mode === 'present');
    suggest(isPhone() ? STACKED : bestArrangement(scene, { width, height }, frameIn, solution?.drawing));
  };
  useLayoutEffect(judge, [opened]);
  useListener('resize', judge);
  return <span ref={mark} hidden />;
}

type DiagramsProps = Partial<Record<'instead' | 'controls', Partial<Record<DiagramKind, ReactNode>>>>;

/** `instead` takes the place of a diagram, and `controls` join its header. */
export function Diagrams({ instead = {}, controls = {} }: DiagramsProps): ReactNode {
  const [suggested, suggest] = useState<Arrangement>();
  const diagram = (kind: DiagramKind, choice: ReactNode): ReactNode =>
    instead[kind] ?? (
      <Diagram kind={kind}>
        {controls[kind]}
        {choice}
        {kind === 'space' && <GivensSwitch />}
      </Diagram>
    );
  return (
    <Split space={diagram('space', <SheetChoice />)} force={diagram('force', <AnswerChoice />)} suggested={suggested}>
      <Judge suggest={suggest} />
    </Split>
  );
}
