import { type PointerEvent, type ReactNode, useDeferredValue, useLayoutEffect, useMemo, useRef } from 'react';
import temml from 'temml';
import type { Passage } from '../algebra/working';
import { describeStanding } from '../check/answer';
import { workingAt } from '../export/working-at';
import { joined, plainText } from '../text';
import { goToStep } from './playback';
import { Sentence } from './Sentence';
import { update, useLit } from './store';
import './styles/working.css';
import { useView } from './view-model';

function Equation({ tex }: { tex: string }): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (element.current)
      temml.render(tex, element.current, { wrap: 'tex', trust: ({ command }) => command === '\\class' });
  }, [tex]);
  return <div ref={element} className={`equation${tex.startsWith('\\Sigma') ? ' first' : ''}`} />;
}

function Method({ title, passages }: { title: string; passages: Passage[] }): ReactNode {
  if (passages.length === 0) return null;
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      {passages.map((passage) => (
        <div key={plainText(passage.title)} className="passage">
          <h4>
            <Sentence phrase={passage.title} />
          </h4>
          {passage.lines.map((line, i) => (
            <div key={i}>
              {typeof line === 'string' ? (
                <Equation tex={line} />
              ) : (
                <p>
                  <Sentence phrase={line} />
                </p>
              )}
            </div>
          ))}
        </div>
      ))}
    </section>
  );
}

function Construction(): ReactNode {
  const { steps, scene } = useView();
  const title = scene.problem.bodies.length ? 'Method 3: the polygon' : 'The construction';
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      <ol>
        {steps.map((step, i) => (
          <li key={i}>
            <button
              type="button"
              aria-current={i === scene.step ? 'step' : undefined}
              onClick={() => goToStep(i, steps.length)}
            >
              <Sentence phrase={step.text} />
            </button>
          </li>
        ))}
      </ol>
    </section>
  );
}

/** The three methods side by side. Loaded when first opened, since it brings the typesetter and its font. */
export default function Working(): ReactNode {
  const { file, analysis, solution, scene, inkOf } = useView();
  const [{ rank }, { problem }] = [analysis, scene];
  const lit = useLit();
  const answer = useDeferredValue(useMemo(() => solution && { file, problem, solution }, [file, problem, solution]));
  const working = useMemo(() => answer && workingAt(answer.file, answer.problem, answer.solution), [answer]);

  const colours = problem.forces.map(
    ({ id }, i) =>
      `.force-${i}{color:var(--${inkOf(id)});${lit.some((part) => part.kind === 'force' && part.id === id) ? 'background:var(--glow)' : ''}}`,
  );
  const onPointerOver = ({ target }: PointerEvent): void => {
    const tagged = target instanceof Element ? target.closest('[class*="force-"]') : null;
    const force = problem.forces[Number(/force-(\d+)/.exec(tagged?.getAttribute('class') ?? '')?.[1])];
    if (target instanceof MathMLElement || force) update({ hovered: force && { kind: 'force', id: force.id } });
  };
  return (
    <section
      className="working"
      aria-label="Working"
      onPointerOver={onPointerOver}
      onPointerLeave={() => update({ hovered: undefined })}
    >
      <style>{colours.join('')}</style>
      {working ? (
        <>
          <Method title="Method 1: sums along x and y" passages={working.sums} />
          <Method title="Method 2: leave out the unwanted unknown" passages={working.square} />
          <Method title="The formula" passages={working.formulas} />
        </>
      ) : (
        <section className="no-working">
          <h3>The algebra</h3>
          <p>
            Equations: {rank.equations}, of which independent: {rank.independent}. Unknowns: {rank.unknowns}.
          </p>
          <p>
            <Sentence
              phrase={
                analysis.standing ? joined(describeStanding(analysis.standing)) : (analysis.messages.at(-1)?.text ?? [])
              }
            />
          </p>
        </section>
      )}
      <Construction />
    </section>
  );
}
