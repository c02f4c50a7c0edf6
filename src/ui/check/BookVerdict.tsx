import { CircleAlert, CircleCheck, CircleHelp, CircleX } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Phrase, plainText } from '../../text';
import type { Finding } from '../../tracing/finding';
import { Sentence } from '../Sentence';

const LOOKS = {
  right: ['good', CircleCheck],
  sketch: ['open', CircleAlert],
  unsure: ['open', CircleHelp],
  wrong: ['bad', CircleX],
} as const;

export const Remarks = ({ remarks }: { remarks: Phrase[] }): ReactNode =>
  [...new Map(remarks.map((remark) => [plainText(remark), remark]))].map(([key, remark]) => (
    <p key={key}>
      <Sentence phrase={remark} />
    </p>
  ));

export function BookVerdict({ verdict, headline, remarks, children }: Finding & { children?: ReactNode }): ReactNode {
  const [tone, Icon] = LOOKS[verdict];
  return (
    <div className={`verdict book ${tone}`} role="status" aria-label="Verdict on the book">
      <h2>
        <Icon size={21} aria-hidden />
        <span>
          <Sentence phrase={headline} />
        </span>
      </h2>
      <Remarks remarks={remarks} />
      {children}
    </div>
  );
}
