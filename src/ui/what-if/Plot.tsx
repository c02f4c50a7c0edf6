import { type KeyboardEvent, type PointerEvent, type ReactNode, useId, useRef } from 'react';
import type { SweepPoint } from '../../check/sweep';
import { formatNumber } from '../../text';
import { useSize } from '../canvas/useSize';
import { type Chart, chartOf } from './chart';

interface PlotProps {
  points: SweepPoint[];
  across: string;
  up: string;
  marker: { at: number; value?: number; step: number };
  onMove: (at: number) => void;
  onHold: (holding: boolean) => void;
}

const REGIONS = { jammed: 'jammed: no equilibrium', locking: 'self-locking', restless: 'never at rest' };

/** What is picked from each point, in stretches of neighbours that all have it. */
function runs<T>(points: SweepPoint[], pick: (point: SweepPoint) => T | false): T[][] {
  const found: T[][] = [[]];
  for (const picked of points.map(pick)) {
    if (picked === false) found.push([]);
    else found.at(-1)?.push(picked);
  }
  return found.filter((run) => run.length > 1);
}

function Regions({ points, chart: { x, top, bottom } }: { points: SweepPoint[]; chart: Chart }): ReactNode {
  return Object.entries(REGIONS).flatMap(([state, name]) =>
    runs(points, (point) => point.state === state && x(point.at)).map((run) => {
      const [from, to] = [Math.min(...run), Math.max(...run)];
      return (
        <g key={`${state} ${from}`} className={state === 'restless' ? 'jammed' : state}>
          <rect x={from} y={top} width={to - from} height={Math.max(0, bottom - top)} />
          {to - from > 44 && (
            <text x={(from + to) / 2} y={top - 7} textAnchor="middle">
              {to - from > 150 ? name : name.split(':')[0]}
            </text>
          )}
        </g>
      );
    }),
  );
}

function Axes({ chart, across, up }: { chart: Chart; across: string; up: string }): ReactNode {
  const { left, right, top, bottom, height, levels, stations, x, y } = chart;
  return (
    <>
      {levels.map((tick) => (
        <g key={tick}>
          <line className={tick ? 'grid' : 'axis'} x1={left} x2={right} y1={y(tick)} y2={y(tick)} />
          <text x={left - 6} y={y(tick) + 4} textAnchor="end">
            {formatNumber(tick)}
          </text>
        </g>
      ))}
      {stations.map((tick) => (
        <text key={tick} x={x(tick)} y={bottom + 15} textAnchor="middle">
          {formatNumber(tick)}
        </text>
      ))}
      <text className="title" x={(left + right) / 2} y={height - 6} textAnchor="middle">
        {across}
      </text>
      <text className="title" transform={`translate(14 ${(top + bottom) / 2}) rotate(-90)`} textAnchor="middle">
        {up}
      </text>
    </>
  );
}

function Curves({ points, chart: { x, y } }: { points: SweepPoint[]; chart: Chart }): ReactNode {
  const spot = (point: SweepPoint, key: 'value' | 'other'): string | false =>
    point[key] !== undefined && `${x(point.at)},${y(point[key])}`;
  const line = (run: SweepPoint[], key: 'value' | 'other'): string => run.map((point) => spot(point, key)).join(' ');
  const bands = runs(points, (point) => point.value !== undefined && point.other !== undefined && point).map((run) => (
    <polygon key={run[0]?.at} className="band" points={`${line(run, 'value')} ${line(run.toReversed(), 'other')}`} />
  ));
  const lines = (['other', 'value'] as const).flatMap((key) =>
    runs(points, (point) => spot(point, key)).map((run, i) => (
      <polyline key={key + i} className={key} points={run.join(' ')} />
    )),
  );
  return [...bands, ...lines];
}

/** A band for each stretch of rest. Where their number changes, one band does not run on into another. */
function layersOf(points: SweepPoint[]): SweepPoint[][] {
  const countOf = (point?: SweepPoint): number => point?.more?.length ?? 0;
  const parted = points.flatMap((point, i) =>
    i && countOf(points[i - 1]) !== countOf(point) ? [{ at: point.at, state: point.state }, point] : [point],
  );
  const further = Array.from({ length: Math.max(0, ...points.map(countOf)) }, (_, k) =>
    parted.map(({ at, state, more }) => ({ at, state, value: more?.[k]?.[0], other: more?.[k]?.[1] })),
  );
  return [parted, ...further];
}

export function Plot({ points, across, up, marker, onMove, onHold }: PlotProps): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const clip = useId();
  const size = useSize(element) ?? { width: 400, height: 200 };
  const chart = chartOf(points, size);
  const { first, last, low, left, right, top, bottom, x, y } = chart;
  const moveTo = (at: number): void => onMove(Math.min(last, Math.max(first, at)));
  const follow = ({ clientX, currentTarget }: PointerEvent): void =>
    moveTo(first + ((clientX - currentTarget.getBoundingClientRect().left - left) * (last - first)) / (right - left));
  const onKeyDown = (event: KeyboardEvent): void => {
    const way = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!way) return;
    event.preventDefault();
    moveTo(marker.at + way * marker.step);
  };

  return (
    <div
      ref={element}
      className="plot"
      role="slider"
      tabIndex={0}
      aria-label={`Marker on the plot of ${up} against ${across}`}
      aria-valuemin={first}
      aria-valuemax={last}
      aria-valuenow={marker.at}
      onKeyDown={onKeyDown}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        onHold(true);
        follow(event);
      }}
      onPointerMove={(event) => event.currentTarget.hasPointerCapture(event.pointerId) && follow(event)}
      onLostPointerCapture={() => onHold(false)}
    >
      <svg width={size.width} height={size.height} aria-hidden="true">
        <clipPath id={clip}>
          <rect x={left} y={top} width={Math.max(0, right - left)} height={Math.max(0, bottom - top)} />
        </clipPath>
        <Regions points={points} chart={chart} />
        <Axes chart={chart} across={across} up={up} />
        <g clipPath={`url(#${clip})`}>
          {layersOf(points).map((layer, i) => (
            <Curves key={i} points={layer} chart={chart} />
          ))}
        </g>
        <g className="marker">
          <line x1={x(marker.at)} x2={x(marker.at)} y1={top} y2={bottom} />
          <circle cx={x(marker.at)} cy={Math.min(bottom, Math.max(top, y(marker.value ?? low)))} r={6.5} />
        </g>
      </svg>
    </div>
  );
}
