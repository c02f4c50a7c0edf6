export type DecimalMark = '.' | ',';

/** Users' text is quoted, and kept from being read by a spreadsheet as a formula. */
const quoted = (text: string): string => `"${(/^[=+\-@\t\r]/.test(text) ? `'${text}` : text).replaceAll('"', '""')}"`;

export type Cell = string | number | undefined;

/** A spreadsheet that writes a decimal comma expects semicolons between the cells. */
export function csv(rows: readonly (readonly Cell[])[], mark: DecimalMark = '.'): string {
  const written = (cell: Cell): string =>
    typeof cell === 'number' ? String(cell).replace('.', mark) : cell ? quoted(cell) : '';
  const lines = rows.map((row) => row.map(written).join(mark === ',' ? ';' : ','));
  // The first character makes spreadsheets read Greek letters and degrees rightly.
  return `\uFEFF${lines.join('\r\n')}\r\n`;
}
