import { CircleCheck, CircleEllipsis, CircleHelp, CircleX, type LucideIcon, TriangleAlert } from 'lucide-react';
import { memo, type ReactNode, useMemo, useState } from 'react';
import { frictionAdvice, NOT_WATTS } from '../../check/advice';
import type { Analysis } from '../../check/analyse';
import { DISAGREEMENT, type Solution } from '../../check/verdict';
import { askFor } from '../../editor/edits/ask';
import { tippingUnchecked, withFaces } from '../../editor/edits/faces';
import { formerUnknowns } from '../../editor/edits/former-value';
import { motionWarning } from '../../editor/shapes/kinematics';
import { kindOfParam } from '../../file/param-kind';
import { resolvedOnce } from '../../file/resolve';
import { showAmount } from '../../problem/units';
import { Values } from '../../problem/values';
import { joined, menuSymbol } from '../../text';
import { pickTool } from '../build/Toolbar';
import { Button } from '../controls';
import { Refusal } from '../inputs';
import { packing } from '../late-parts';
import { useLongWork } from '../long-work/state';
import { MathName, Sentence } from '../Sentence';
import { editor, useApp, useEditor } from '../store';
import { useView } from '../view-model';
import { answerOf } from './question-wording';

type Headline = [text: string, tone: string, icon: LucideIcon];

const checkOf = (agree: boolean | null | undefined): Headline =>
  agree ? ['Drawing and algebra agree', 'good', CircleCheck] : ['Algebra only: not checked', 'open', CircleHelp];

function headlineOf({ status, messages, range, standing }: Analysis, solution: Solution | undefined): Headline {
  const answered = range ?? standing;
  if (answered?.agree === false || messages.some(({ code }) => code === DISAGREEMENT))
    return ['Drawing and algebra disagree', 'loud', TriangleAlert];
  if (answered) return checkOf(answered.agree);
  if (status === 'no-equilibrium' && messages[0]?.code === 'mechanism') return ['A mechanism', 'bad', CircleX];
  if (messages[0]?.code === 'redundant') return ['A redundant truss', 'open', CircleHelp];
  if (status === 'no-equilibrium') return ['No equilibrium', 'bad', CircleX];
  if (status === 'indeterminate') return ['Many answers', 'open', CircleHelp];
  if (status === 'invalid') return ['Not solved', 'bad', CircleX];
  return checkOf(solution?.agree);
}

/** What is still worth saying beside the answer to a question. */
const CAUTIONS = [DISAGREEMENT, 'ill-conditioned', NOT_WATTS];

function Tipping({ isAsked }: { isAsked: boolean }): ReactNode {
  const { file } = useView();
  const [refusal, setRefusal] = useState<string>();
  // With its slip given, a block that is taken as a point is the book's own simplification.
  const blocks = useMemo(
    () =>
      tippingUnchecked(file).filter((block) => isAsked || file.bodies.some(({ id, rigid }) => rigid && id === block)),
    [file, isAsked],
  );
  if (blocks.length === 0) return null;
  const check = (): void => setRefusal(editor.apply((now) => blocks.reduce((next, id) => withFaces(next, id), now)));
  return (
    <>
      <p className="note">
        Tipping was not checked.{' '}
        <button type="button" className="more" title="Take each block at the size that it is drawn" onClick={check}>
          Check tipping
        </button>
      </p>
      <Refusal text={refusal} />
    </>
  );
}

/** An unknown that gets a number changes the answer, so the number is told beside it. */
function Taken(): ReactNode {
  const [file, past] = [useView().file, useEditor((state) => state.past)];
  const problem = resolvedOnce(file);
  return formerUnknowns(file, past).map((name) => {
    const force = problem.forces.find(({ id, alias }) => id === name || alias === name);
    const [value, kind] = force
      ? [Number(force.magnitude), force.quantity]
      : [new Values(file).param(name).value, kindOfParam(file, name)];
    return (
      <p key={name}>
        <MathName name={force?.id ?? name} /> is no longer unknown: it is taken as{' '}
        <b>{showAmount(value, kind, problem.units)}</b>.
      </p>
    );
  });
}

function Offer({ id }: { id: string }): ReactNode {
  const [refusal, setRefusal] = useState<string>();
  return (
    <>
      <p>
        <Button
          label={`Find the range of ${menuSymbol(id)}`}
          className="primary"
          onClick={() => setRefusal(editor.apply((file) => askFor(file, id)))}
        />
      </p>
      <Refusal text={refusal} />
    </>
  );
}

const Heading = memo(
  ({ icon: Icon, text }: { icon: LucideIcon; text: string }): ReactNode => (
    <h2>
      <Icon size={19} aria-hidden /> {text}
    </h2>
  ),
);

export function Verdict(): ReactNode {
  const { file, analysis, solution, advice, behind } = useView();
  // Before the late parts have come only the first example is open, and its motion is sound.
  const warning = useMemo(() => packing && motionWarning(file), [file]);
  const isStopped = useLongWork(({ analysis }) => analysis?.stopped);
  const wanted = useApp((state) => state.wanted);
  const [lead, ...more] = useMemo(() => (advice ? [] : answerOf(analysis, wanted)), [advice, analysis, wanted]);
  const [headline, tone, icon] =
    advice && analysis.status !== 'indeterminate'
      ? (['Not complete yet', 'open', CircleHelp] as const)
      : behind
        ? ([isStopped ? 'Not worked out' : 'Working it out…', 'behind', CircleEllipsis] as const)
        : headlineOf(analysis, solution);
  // Where both routes refuse, the drawing's reason is the one to read; the algebra's is in the working.
  const messages = advice
    ? [{ code: 'advice', text: advice.text }]
    : lead
      ? analysis.messages.filter(({ code }) => CAUTIONS.includes(code))
      : tone === 'bad' || analysis.messages[0]?.code === 'redundant'
        ? [...analysis.messages.slice(0, 1), ...frictionAdvice(analysis.problem, analysis)]
        : analysis.messages;
  return (
    <div className={`verdict ${tone} ${lead ? 'answered' : ''}`} role="status" aria-label="Verdict">
      {lead && (
        <p className="lead">
          <Sentence phrase={lead} linked />
        </p>
      )}
      {more.length > 0 && (
        <p>
          <Sentence phrase={joined(more)} linked />
        </p>
      )}
      <Taken />
      <Heading icon={icon} text={headline} />
      {[...messages, ...(warning ? [{ code: 'motion', text: warning }] : [])].map(({ code, text }) => (
        <p key={code} className={['ill-conditioned', 'motion', NOT_WATTS].includes(code) ? 'caution' : ''}>
          <Sentence phrase={text} linked />
        </p>
      ))}
      {(lead || solution) && <Tipping isAsked={lead !== undefined} />}
      {advice?.ask !== undefined && <Offer id={advice.ask} />}
      {warning && (
        <p>
          <Button label="Show how it moves" onClick={() => pickTool('motion')} />
        </p>
      )}
    </div>
  );
}
