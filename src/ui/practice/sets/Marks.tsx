import { type ReactNode, useEffect, useState } from 'react';
import { readHandIn } from '../../../practice/sets/hand-in';
import { type MarkRow, markRow, markTable } from '../../../practice/sets/mark-sheet';
import { ProblemError, refuse } from '../../../problem/errors';
import { Dialog } from '../../controls';
import { FilePicker } from '../../files/FilePicker';
import { Refusal } from '../../inputs';
import { openFiles } from '../../opening';
import { SaveCsv } from '../../SaveCsv';
import { update, useApp } from '../../store';
import '../../styles/marks.css';

const MOST_BYTES = 60e6;

/** Its row, or why it has none. */
async function marked(file: File): Promise<MarkRow | string> {
  try {
    if (file.size > MOST_BYTES) refuse('It is far larger than any marked page.');
    return markRow(readHandIn(await file.text()), file.name);
  } catch (error) {
    return `${file.name} was not marked. ${error instanceof ProblemError ? error.faults[0]?.text : String(error)}`;
  }
}

/** One file at a time, so that the table grows while the page stays free. */
function useMarked(files: File[]): (MarkRow | string)[] {
  const [done, setDone] = useState<(MarkRow | string)[]>([]);
  const next = files[done.length];
  useEffect(() => {
    let wanted = true;
    if (next) void marked(next).then((row) => wanted && setDone([...done, row]));
    return () => {
      wanted = false;
    };
  }, [next, done]);
  return done;
}

function Sheet({ rows }: { rows: MarkRow[] }): ReactNode {
  const [title, table] = [rows[0]?.title, markTable(rows)];
  const [headings = [], ...lines] = table;
  return (
    <section className="mark-sheet" aria-label={title}>
      <div className="row toolbar">
        <h3 className="grows">{title}</h3>
        <SaveCsv title={`${title} marks`} rows={() => table} />
      </div>
      <table>
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {lines.map((cells, line) => (
            <tr key={line}>
              {cells.map((cell, column) => (
                <td key={headings[column]} className={typeof cell}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

export function Marks(): ReactNode {
  const files = useApp(({ handedIn }) => handedIn) ?? [];
  const done = useMarked(files);
  const sheets = Map.groupBy(
    done.filter((row) => typeof row !== 'string'),
    ({ sheet }) => sheet,
  );
  return (
    <Dialog title="Marks" wide onClose={() => update({ handedIn: undefined })}>
      <div className="row toolbar">
        <FilePicker label="Choose files" accept=".html,text/html" multiple onPick={openFiles} />
        <span className="note" role="status">
          {done.length < files.length
            ? `Marking ${done.length + 1} of ${files.length}…`
            : 'Drop your students’ files here. Each is marked again from its drawings, on this computer.'}
        </span>
      </div>
      {done.map((row, index) => typeof row === 'string' && <Refusal key={index} text={row} />)}
      {[...sheets].map(([sheet, rows]) => (
        <Sheet key={sheet} rows={rows} />
      ))}
    </Dialog>
  );
}
