import type { CSSProperties, KeyboardEvent, PointerEvent, ReactNode } from 'react';
import type { RestRange } from '../../check/question';
import type { Solution } from '../../check/verdict';
import { greatestLoad } from '../../editor/edits/unask';
import { attempt } from '../../problem/errors';
import { conductsOf } from '../../problem/states';
import { showAmount, unitLabel } from '../../problem/units';
import { Values } from '../../problem/values';
import { typedValue } from '../../sketch/angles';
import { formatNumber, spokenText, symbolName } from '../../text';
import { Sentence } from '../Sentence';
import { editor, update } from '../store';
import { useView } from '../view-model';
import { describeTrial, nameOfAsked } from './question-wording';
import { gapsOf, scaleOf, shareOf, snapped, stepped, within } from './range-scale';
import { ValueField } from './ValueField';

const SNAP_PIXELS = 7;
/** The shares of the bar's length that a word and a figure need. */
const [ROOM_FOR_WORD, ROOM_FOR_FIGURE] = [0.17, 0.2];
const SENSES: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };

const percent = (share: number): string => `${100 * share}%`;

/** What happens past an end, in a word or two. */
function wayOf(solution: Solution | undefined, room: number): string {
  const { problem, states } = solution ?? {};
  if (room < ROOM_FOR_WORD) return '';
  const conducts = states && problem ? conductsOf(problem, states) : [];
  const [way, another] = conducts.filter(({ word }) => word !== 'sticks');
  if (!way || conducts.some(({ word, does }) => does && word !== 'sticks' && word !== way.word)) return 'moves';
  const short = way.does?.replace('to the ', '').replace('counter-clockwise', '↺').replace('clockwise', '↻');
  if (!short) return way.word;
  return !another && short.length < 45 * room ? short : (short.split(' ')[0] ?? way.word);
}

function Bar({ range }: { range: RestRange }): ReactNode {
  const { analysis, solution, trial } = useView();
  const { problem, solutions } = analysis;
  const scale = scaleOf(range, greatestLoad(problem));
  const value = trial?.value ?? solution?.algebraic[range.of] ?? scale.min;
  const [name, amount] = [
    spokenText([symbolName(range.of)]),
    (each: number): string => showAmount(each, range.kind, problem.units),
  ];
  const goTo = (to: number): void => {
    const end = solutions.findIndex(
      ({ algebraic }) => Math.abs(Number(algebraic[range.of]) - to) <= 1e-9 * (scale.max - scale.min),
    );
    if (to === value) return;
    update({
      ...(end < 0 ? { trial: { of: range.of, value: to } } : { trial: undefined, answer: end }),
      step: Number.POSITIVE_INFINITY,
      stepBegan: undefined,
      playing: false,
    });
  };
  const follow = ({ currentTarget, clientX, pointerId }: PointerEvent): void => {
    const { left, width } = currentTarget.getBoundingClientRect();
    if (currentTarget.hasPointerCapture(pointerId)) goTo(snapped(scale, (clientX - left) / width, SNAP_PIXELS / width));
  };
  const grab = (event: PointerEvent): void => {
    event.currentTarget.setPointerCapture(event.pointerId);
    follow(event);
  };
  const press = (event: KeyboardEvent): void => {
    const sense = SENSES[event.key];
    const to = sense
      ? stepped(scale, scale.ends.find((end) => Math.abs(end - value) < 1e-9 * scale.step) ?? value, sense)
      : { Home: scale.ends[0] ?? scale.min, End: scale.ends.at(-1) ?? scale.max }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    goTo(to);
  };
  const type = (text: string): string | undefined => {
    const typed = attempt(() => new Values(editor.state.file).number([], range.kind, typedValue(text)));
    if (typed === undefined) return `Type a value of ${name} to try.`;
    if (range.between && within(scale, typed) !== typed)
      return `The search runs from ${amount(scale.min)} to ${amount(scale.max)}.`;
    goTo(typed);
    return undefined;
  };
  const span = (from: number, to: number): CSSProperties => ({
    left: percent(shareOf(scale, from)),
    width: percent(shareOf(scale, to) - shareOf(scale, from)),
  });
  const room = (from: number, to: number): number => shareOf(scale, to) - shareOf(scale, from);
  const labelled = scale.ends.filter(
    (end, i) => i === scale.ends.length - 1 || room(end, scale.ends[i + 1] ?? end) >= ROOM_FOR_FIGURE,
  );
  const state = trial ? describeTrial(trial.analysis) : ['At the limit.'];
  return (
    <section className="range-bar" aria-label="Range">
      <div
        className="track"
        role="slider"
        tabIndex={0}
        aria-label={`${name} along its range`}
        aria-valuemin={scale.min}
        aria-valuemax={scale.max}
        aria-valuenow={value}
        aria-valuetext={`${amount(value)}. ${spokenText(state)}`}
        onPointerDown={grab}
        onPointerMove={follow}
        onKeyDown={press}
      >
        {gapsOf(range, scale).map(({ from, to, end }) => (
          <span key={from} className="gap" style={span(from, to)}>
            {wayOf(solutions[end], room(from, to))}
          </span>
        ))}
        {range.algebraic.map(([low, high]) => (
          <span
            key={low}
            className={`rest ${Number.isFinite(low) ? '' : 'open-below'} ${Number.isFinite(high) ? '' : 'open-above'}`}
            style={span(low, high)}
          >
            {room(low, high) >= ROOM_FOR_WORD && 'at rest'}
          </span>
        ))}
        <span className="marker" style={{ left: percent(shareOf(scale, value)) }} />
      </div>
      <div className="ends">
        {labelled.map((end) => (
          <button
            key={end}
            type="button"
            className="more"
            title="Draw this limit"
            style={{ left: `clamp(1.6em, ${percent(shareOf(scale, end))}, 100% - 1.6em)` }}
            onClick={() => goTo(end)}
          >
            {amount(end)}
          </button>
        ))}
      </div>
      <div className="tried">
        <span>
          Drawn at <Sentence phrase={[nameOfAsked(range)]} /> =
        </span>
        <ValueField
          label={`${name} to try`}
          value={formatNumber(value).replace('−', '-')}
          unit={unitLabel(range.kind, problem.units)}
          onCommit={type}
        />
        <p>
          <Sentence phrase={state} />
        </p>
      </div>
    </section>
  );
}

/** The range as a bar, with a marker that takes the drawing through it. */
export function RangeBar(): ReactNode {
  const { analysis, advice } = useView();
  return !advice && analysis.range?.algebraic.length ? <Bar range={analysis.range} /> : null;
}
