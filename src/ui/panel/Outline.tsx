import { memo, type ReactNode, useContext } from 'react';
import { heading } from '../../construction/draft/words';
import { type Part, samePart } from '../../figure/picture';
import { MACHINES } from '../../problem/machines';
import type { Force, Results } from '../../problem/model';
import { isBar, spreadOf } from '../../problem/model';
import { showAmount, type Units } from '../../problem/units';
import { formatAngle, formatNumber } from '../../text/number';
import { plainSymbol } from '../../text/symbol';
import { InkContext, lighting, MathName } from '../Sentence';
import { chooseTool, editor, update, useEditor } from '../store';
import { useView } from '../view-model';

function describe(force: Force, results: Results | undefined, units: Units): string {
  const given = force.type === 'force' ? force.magnitude : force.type === 'couple' ? force.moment : '?';
  const size = results?.[force.id] ?? given;
  const angle = results?.[`${force.id}.angle`] ?? (force.type === 'force' ? force.angle : '?');
  const mu = force.type === 'contact' ? force.mu : force.type === 'pin' ? (force.friction?.mu ?? 0) : undefined;
  return [
    `${isBar(force) ? 'bar' : spreadOf(force) ? 'spread load' : force.type === 'force' && force.cable ? 'cord' : force.type}${force.by === undefined ? '' : ` from ${force.by}`}`,
    ...(mu === undefined ? [] : [mu === 0 ? 'smooth' : `μ ${mu === '?' ? 'sought' : formatNumber(mu)}`]),
    ...(force.type === 'contact' && mu !== 0 && force.slip !== undefined ? [`slips ${heading(force.slip)}`] : []),
    ...(force.type === 'pin' && force.friction
      ? [`turns ${force.friction.turn === 'cw' ? 'clockwise' : 'counter-clockwise'}`]
      : []),
    `${typeof size === 'number' ? showAmount(size, force.type === 'couple' ? 'moment' : 'force', units) : 'unknown'}${angle === '?' ? '' : ` at ${formatAngle(angle)}`}`,
  ].join(', ');
}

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
        aria-label={`Select ${part.kind === 'force' ? plainSymbol(part.id) : part.id}`}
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
  const { analysis, solution } = useView();
  const { bodies, ground, forces, machines, units } = analysis.problem;
  if (bodies.length + ground.length + machines.length === 0) return null;
  return (
    <section className="outline" aria-label="Outline of the problem">
      <h2>Outline</h2>
      <ul>
        {bodies.map(({ id, rigid, joint }) => (
          <li key={id}>
            <Item part={{ kind: 'body', id }} detail={rigid ? 'rigid body' : joint ? 'joint' : 'body'} />
            <ul>
              {forces
                .filter(({ on }) => on === id)
                .map((force) => (
                  <li key={force.id}>
                    <Item part={{ kind: 'force', id: force.id }} detail={describe(force, solution?.algebraic, units)} />
                  </li>
                ))}
            </ul>
          </li>
        ))}
        {machines.map(({ id, type }) => (
          <li key={`machine ${id}`}>
            <Item part={{ kind: 'machine', id }} detail={id === type ? '' : MACHINES[type].label.toLowerCase()} />
          </li>
        ))}
        {ground.map(({ id }) => (
          <li key={`ground ${id}`}>
            <Item part={{ kind: 'ground', id }} detail="ground" />
          </li>
        ))}
      </ul>
    </section>
  );
}
