/**
 * CSV for Excel, which reads it by the computer's regional settings: commas and decimal points in Mexico
 * and the English-speaking world, semicolons and decimal commas in Spain and most of South America.
 * The byte-order mark tells Excel that the text is UTF-8.
 */
import Papa from 'papaparse';
import type { DecimalMark } from './export-options.ts';
import type { Cell } from './table.ts';

/** Text that a spreadsheet would run as a formula or turn into a date. An apostrophe keeps it as text. */
const NOT_PLAIN = /^\s*[=+\-@]|^[\t\r]|^\d+([-/]\d+){1,2}$/;

/** The mark of a locale, by default this computer's. */
export function regionalDecimalMark(locale?: string): DecimalMark {
  return (0.5).toLocaleString(locale).includes(',') ? 'comma' : 'point';
}

export function writeCsv(rows: readonly (readonly Cell[])[], mark: DecimalMark): Uint8Array {
  const field = (cell: Cell = ''): string => {
    if (typeof cell === 'string') return NOT_PLAIN.test(cell) ? `'${cell}` : cell;
    const digits = String(Number(cell.toPrecision(10)));
    return mark === 'comma' ? digits.replace('.', ',') : digits;
  };
  const body = Papa.unparse(
    rows.map((row) => row.map((cell) => field(cell))),
    { delimiter: mark === 'comma' ? ';' : ',' },
  );
  return new TextEncoder().encode(`\ufeff${body}\r\n`);
}
