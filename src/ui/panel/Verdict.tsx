import { CircleCheck, CircleHelp, CircleX, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Analysis } from '../../check/analyse';
import { DISAGREEMENT, type Solution } from '../../check/verdict';
import { Sentence } from '../Sentence';
import { useView } from '../view-model';

function headlineOf({ status, messages }: Analysis, solution: Solution | undefined): [string, string, LucideIcon] {
  if (messages.some(({ code }) => code === DISAGREEMENT))
    return ['Drawing and algebra disagree', 'loud', TriangleAlert];
  if (status === 'no-equilibrium') return ['No equilibrium', 'bad', CircleX];
  if (status === 'indeterminate') return ['Many answers', 'open', CircleHelp];
  if (status === 'invalid') return ['Not solved', 'bad', CircleX];
  return solution?.agree
    ? ['Drawing and algebra agree', 'good', CircleCheck]
    : ['Algebra only: not checked', 'open', CircleHelp];
}

export function Verdict(): ReactNode {
  const { analysis, solution } = useView();
  const [headline, tone, Icon] = headlineOf(analysis, solution);
  // Where both routes refuse, the drawing's reason is the one to read; the algebra's is in the working.
  const messages = tone === 'bad' ? analysis.messages.slice(0, 1) : analysis.messages;
  return (
    <div className={`verdict ${tone}`} role={tone === 'loud' ? 'alert' : 'status'}>
      <h2>
        <Icon size={19} aria-hidden /> {headline}
      </h2>
      {messages.map(({ code, text }) => (
        <p key={code} className={code === 'ill-conditioned' ? 'caution' : ''}>
          <Sentence phrase={text} linked />
        </p>
      ))}
    </div>
  );
}
