import { memo, type ReactNode } from 'react';
import { barStyle } from '../figure/drafting';
import { isMember } from '../problem/force';
import { hasMotion } from '../problem/variants';
import { useView } from './view-model';

function Key({
  text,
  width,
  dash,
  hollow,
}: {
  text: string;
  width: number;
  dash?: string;
  hollow?: boolean;
}): ReactNode {
  return (
    <li>
      <svg width="30" height="10" aria-hidden="true" stroke="currentColor" strokeLinecap="round">
        <path d="M2 5H19" strokeWidth={width} strokeDasharray={dash} />
        <path d={width > 1.2 ? 'M19 2L29 5L19 8Z' : 'M19 3L25 5L19 7Z'} fill={hollow ? 'none' : 'currentColor'} />
      </svg>
      {text}
    </li>
  );
}

function BarKey({ text, force }: { text: string; force: number }): ReactNode {
  const { stroke, width, dash } = barStyle(force);
  return (
    <li>
      <svg width="30" height="10" aria-hidden="true">
        <path d="M2 5H28" stroke={`var(--${stroke})`} strokeWidth={width} strokeDasharray={dash?.join(' ')} />
      </svg>
      {text}
    </li>
  );
}

const Keys = memo(
  ({ moves, bars, ideal, limits }: Record<'moves' | 'bars' | 'ideal' | 'limits', boolean>): ReactNode => {
    return (
      <ul className="legend" aria-label="Key to the arrows">
        <Key text="given" width={3} />
        <Key text="unknown" width={1.5} dash="4 4" hollow />
        <Key text="found" width={2} hollow />
        {moves && <Key text="about to move" width={1} />}
        {bars &&
          [
            ['tension', 1],
            ['compression', -1],
            ['idle', 0],
          ].map(([text, force]) => <BarKey key={text} text={String(text)} force={Number(force)} />)}
        {ideal && <Key text="* without friction" width={2} dash="0.5 4" hollow />}
        {limits && <Key text="* other limit" width={2} dash="0.5 4" hollow />}
      </ul>
    );
  },
);

export function Legend(): ReactNode {
  const { scene, limits } = useView();
  const { problem, ideal } = scene;
  return <Keys moves={hasMotion(problem)} bars={problem.forces.some(isMember)} ideal={!!ideal} limits={!!limits} />;
}
