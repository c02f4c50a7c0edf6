import { createContext, memo, type ReactNode, useContext } from 'react';
import type { Ink } from '../figure/palette';
import type { Part } from '../figure/picture';
import { onScreen, type Phrase, samePhrase, symbolOf } from '../text';
import { chooseTool, editor, update, useLit } from './store';

/** The colours of the forces in the problem that is on show. */
export const InkContext = createContext<(force: string) => Ink>(() => 'ink');

/** The names of its bars, which take no subscript. */
export const BarsContext = createContext<ReadonlySet<string>>(new Set());

export const MathName = memo(({ name }: { name: string }): ReactNode => {
  const { base, sub } = symbolOf(name, useContext(BarsContext).has(name));
  return (
    <span className="math">
      {base === 'Σ' ? base : <i>{base}</i>}
      {sub && <sub>{/^\p{L}$/u.test(sub) ? <i>{sub}</i> : sub}</sub>}
    </span>
  );
});

/** Props that light a part everywhere while the pointer is over an element. */
export function lighting(part: Part | undefined): { onPointerEnter: () => void; onPointerLeave: () => void } {
  return { onPointerEnter: () => update({ hovered: part }), onPointerLeave: () => update({ hovered: undefined }) };
}

export const useIsLit = (id: string): boolean => useLit().some((part) => part.id === id);

const PartName = memo(({ kind, id, linked }: Part & { linked: boolean }): ReactNode => {
  const inkOf = useContext(InkContext);
  const props = {
    className: `part${useIsLit(id) ? ' lit' : ''}`,
    style: kind === 'force' ? { color: `var(--${inkOf(id)})` } : undefined,
    ...lighting({ kind, id }),
  };
  const name = kind === 'force' ? <MathName name={id} /> : id;
  if (!linked) return <span {...props}>{name}</span>;
  const select = (): void => {
    chooseTool('select');
    editor.select({ kind, id });
  };
  return (
    <button type="button" {...props} onClick={select}>
      {name}
    </button>
  );
});

function Pieces({ phrase, linked = false }: { phrase: Phrase; linked?: boolean }): ReactNode {
  return onScreen(phrase).map((piece, i) => {
    if (typeof piece === 'string') return piece;
    if (piece.kind === 'amount') return piece.id;
    if (piece.kind === 'symbol') return <MathName key={i} name={piece.id} />;
    return <PartName key={i} kind={piece.kind} id={piece.id} linked={linked} />;
  });
}

/** With `linked`, each name is a button that selects its part. Most are worded anew in each frame, and come out the same. */
export const Sentence = memo(
  Pieces,
  (before, now) => before.linked === now.linked && samePhrase(before.phrase, now.phrase),
);
