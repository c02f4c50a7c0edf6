import type { ReactNode } from 'react';
import { Button } from '../controls';
import { type LongWork, useLongWork } from './state';
import '../styles/long-work.css';

function Row({ name, work: { stopped, share, trials, toggle } }: { name: string; work: LongWork }): ReactNode {
  return (
    <div className="row">
      <span>{stopped ? `${name} is not finished.` : `${name} is being worked out`}</span>
      {!stopped && <progress aria-label={name} value={share} />}
      {!stopped && trials !== undefined && <span className="note">{trials} trials</span>}
      <Button label={stopped ? 'Work it out' : 'Cancel'} onClick={toggle} />
    </div>
  );
}

export default function WorkBar(): ReactNode {
  const { analysis, sweep } = useLongWork();
  return (
    <section className="long-work" aria-label="Work in hand">
      {analysis && <Row name="The answer" work={analysis} />}
      {sweep && <Row name="The plot" work={sweep} />}
    </section>
  );
}
