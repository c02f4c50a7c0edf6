import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type Cell, csv, type DecimalMark } from '../text/csv';
import { Button } from './controls';
import { Menu } from './inputs';
import { download, fileNameOf } from './opening';

const MARKS = [
  ['.', 'as 1.5'],
  [',', 'as 1,5'],
] as const;

/** The browser's language is a guess at the spreadsheet's, so the guess is shown and can be changed. */
export function SaveCsv({ title, rows }: { title?: string; rows: () => Cell[][] }): ReactNode {
  const [mark, setMark] = useState<DecimalMark>((1.5).toLocaleString().includes(',') ? ',' : '.');
  const save = (): void => download(`${fileNameOf(title)}.csv`, csv(rows(), mark), 'text/csv');
  return (
    <span className="row">
      <Button label="Save as CSV" icon={Download} onClick={save} />
      <Menu
        aria-label="Decimal mark"
        title="How your spreadsheet writes one and a half"
        value={mark}
        options={MARKS}
        onPick={(picked) => setMark(picked === ',' ? ',' : '.')}
      />
    </span>
  );
}
