import { CircleCheck, CircleHelp, CircleX, type LucideIcon, TriangleAlert } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import type { Analysis } from '../../check/analyse';
import { DISAGREEMENT, type Solution } from '../../check/verdict';
import { motionWarning } from '../../editor/shapes/kinematics';
import { pickTool } from '../build/Toolbar';
import { Button } from '../controls';
import { Sentence } from '../Sentence';
import { useEditor } from '../store';
import { useCheckedView } from '../view-model';

function headlineOf({ status, messages }: Analysis, solution: Solution | undefined): [string, string, LucideIcon] {
  if (messages.some(({ code }) => code === DISAGREEMENT))
    return ['Drawing and algebra disagree', 'loud', TriangleAlert];
  if (status === 'no-equilibrium' && messages[0]?.code === 'mechanism') return ['A mechanism', 'bad', CircleX];
  if (messages[0]?.code === 'redundant') return ['A redundant truss', 'open', CircleHelp];
  if (status === 'no-equilibrium') return ['No equilibrium', 'bad', CircleX];
  if (status === 'indeterminate') return ['Many answers', 'open', CircleHelp];
  if (status === 'invalid') return ['Not solved', 'bad', CircleX];
  return solution?.agree
    ? ['Drawing and algebra agree', 'good', CircleCheck]
    : ['Algebra only: not checked', 'open', CircleHelp];
}

export function Verdict(): ReactNode {
  const { analysis, solution, advice } = useCheckedView();
  const file = useEditor((state) => state.file);
  const warning = useMemo(() => motionWarning(file), [file]);
  const [headline, tone, Icon] =
    advice && analysis.status !== 'indeterminate'
      ? (['Not complete yet', 'open', CircleHelp] as const)
      : headlineOf(analysis, solution);
  // Where both routes refuse, the drawing's reason is the one to read; the algebra's is in the working.
  const messages = advice
    ? [{ code: 'advice', text: advice.text }]
    : tone === 'bad' || analysis.messages[0]?.code === 'redundant'
      ? analysis.messages.slice(0, 1)
      : analysis.messages;
  return (
    <div className={`verdict ${tone}`} role="status" aria-label="Verdict">
      <h2>
        <Icon size={19} aria-hidden /> {headline}
      </h2>
      {[...messages, ...(warning ? [{ code: 'motion', text: warning }] : [])].map(({ code, text }) => (
        <p key={code} className={code === 'ill-conditioned' || code === 'motion' ? 'caution' : ''}>
          <Sentence phrase={text} linked />
        </p>
      ))}
      {(advice?.needsMotion || warning) && (
        <p>
          <Button label="Show how it moves" onClick={() => pickTool('motion')} />
        </p>
      )}
    </div>
  );
}
