import type { ReactNode } from 'react';
import type { Finding } from '../../practice/attempt';
import { isFault } from '../../practice/findings';
import { headingOf } from '../../practice/report';
import { lostFor } from '../../practice/score';
import { plainText } from '../../text';
import { Sentence } from '../Sentence';

const TONES: Record<Finding['grade'], string> = { right: 'right', carried: 'close', inexact: 'close', wrong: 'wrong' };

/** Findings that `count` are those of the first check, and show what they cost. */
export function Findings({ findings, count }: { findings: Finding[]; count: boolean }): ReactNode {
  const notable = findings.filter(({ grade }) => grade !== 'right');
  const listed = notable.length
    ? notable.toSorted((a, b) => Number(isFault(b)) - Number(isFault(a)))
    : findings.slice(0, 1);
  return (
    <ul className="findings">
      {listed.map((finding) => (
        <li key={finding.about + plainText(finding.text)}>
          {count && isFault(finding) && <span className="lost">−{lostFor(finding)} </span>}
          <span className={`tag ${TONES[finding.grade]}`}>{headingOf(finding)}.</span>{' '}
          {notable.length || findings.length === 1 ? <Sentence phrase={finding.text} /> : 'Everything here holds.'}
        </li>
      ))}
    </ul>
  );
}
