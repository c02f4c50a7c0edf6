import { memo, type ReactNode, useContext } from 'react';
import { editingOf } from '../../elements/editing';
import { type Part, samePart } from '../../figure/picture';
import { cordOf } from '../../problem/cord';
import type { Force } from '../../problem/force';
import type { Results } from '../../problem/model';
import { showAmount, type Units } from '../../problem/units';
import { soughtParam } from '../../problem/values';
import { describeMu } from '../../sketch/element';
import { forceName, formatAngle, plainText, spokenText } from '../../text';
import { InkContext, lighting, MathName } from '../Sentence';
import { chooseTool, editor, update, useEditor } from '../store';
import { useView } from '../view-model';

function describe(force: Force, results: Results | undefined, units: Units): string {
  const [size, angle] = [results?.[force.id] ?? force.magnitude, results?.[`${force.id}.angle`] ?? force.angle];
  return [
    `${editingOf(force).label(force)}${force.by === undefined ? '' : ` from ${force.by}`}`,
    ...(editingOf(force).details?.(force) ?? []),
    `${typeof size === 'number' ? showAmount(size, force.quantity, units) : 'unknown'}${angle === '?' ? '' : ` at ${formatAngle(angle)}`}`,
  ].join(', ');
}

function describeCord(
  { id, strand, wrap, friction, magnitude }: Force,
  results: Results | undefined,
  units: Units,
): string {
  if (wrap)
    return `${formatAngle(wrap.angle)} round ${plainText(wrap.name)}${friction ? `, ${describeMu(friction.mu)}` : ''}`;
  const size = results?.[id] ?? magnitude;
  const ends = strand?.stops.flatMap(({ body, wheel }) => (wheel ? [] : (body ?? []))) ?? [];
  const word = strand?.cord.closed ? 'belt' : 'cord';
  return `${word}${ends.length ? ` on ${ends.join(' and ')}` : ''}, ${typeof size === 'number' ? showAmount(size, 'force', units) : 'unknown'}`;
}

/** A cord's parts come in the order that it runs. */
const along = ({ strand, wrap }: Force): number => (strand ? 2 * strand.index + 1 : 2 * Number(wrap?.index));

function OutlineItem({ part, detail }: { part: Part; detail: string }): ReactNode {
  const selected = useEditor(({ selection }) => selection.some((other) => samePart(other, part)));
  const inkOf = useContext(InkContext);
  const select = (extend: boolean): void => {
    chooseTool('select');
    editor.select(part, extend);
    update({ sheet: part.kind === 'machine' ? part.id : '' });
  };
  return (
    <div className="outline-item" {...lighting(part)}>
      <input
        type="checkbox"
        aria-label={`Select ${part.kind === 'force' ? spokenText([forceName(part.id)]) : part.id}`}
        checked={selected}
        onChange={() => select(true)}
      />
      <button type="button" onClick={({ shiftKey }) => select(shiftKey)}>
        {part.kind === 'force' ? (
          <span style={{ color: `var(--${inkOf(part.id)})` }}>
            <MathName name={part.id} />
          </span>
        ) : (
          part.id
        )}{' '}
        <span className="note">{detail}</span>
      </button>
    </div>
  );
}

const Item = memo(OutlineItem, (before, now) => samePart(before.part, now.part) && before.detail === now.detail);

/** The whole problem and its results as a list: for screen readers, keyboards, and parts too small to hit. */
export function Outline(): ReactNode {
  const { analysis, solution, trial } = useView();
  // Until it is solved, a problem holds only a stand-in for the param that is sought.
  const solved = soughtParam(analysis.file) === undefined ? undefined : solution?.problem;
  const { bodies, ground, pegs = [], forces, machines, units } = trial?.analysis.problem ?? solved ?? analysis.problem;
  const cords = [...new Set(forces.flatMap((force) => cordOf(force) ?? []))];
  return (
    <ul className="outline">
      {bodies.map(({ id, rigid, joint }) => (
        <li key={id}>
          <Item part={{ kind: 'body', id }} detail={rigid ? 'rigid body' : joint ? 'joint' : ''} />
          <ul>
            {forces
              .filter((force) => force.on === id && !cordOf(force))
              .map((force) => (
                <li key={force.id}>
                  <Item part={{ kind: 'force', id: force.id }} detail={describe(force, solution?.algebraic, units)} />
                </li>
              ))}
          </ul>
        </li>
      ))}
      {cords
        .flatMap((cord) => forces.filter((force) => cordOf(force) === cord).sort((a, b) => along(a) - along(b)))
        .map((force) => (
          <li key={`cord ${force.id}`}>
            <Item part={{ kind: 'force', id: force.id }} detail={describeCord(force, solution?.algebraic, units)} />
          </li>
        ))}
      {pegs.map(({ id }) => (
        <li key={`peg ${id}`}>
          <Item part={{ kind: 'peg', id }} detail="fixed peg" />
        </li>
      ))}
      {machines.map(({ id, type, schema }) => (
        <li key={`machine ${id}`}>
          <Item part={{ kind: 'machine', id }} detail={id === type ? '' : schema.label.toLowerCase()} />
        </li>
      ))}
      {ground.map(({ id }) => (
        <li key={`ground ${id}`}>
          <Item part={{ kind: 'ground', id }} detail="ground" />
        </li>
      ))}
    </ul>
  );
}
