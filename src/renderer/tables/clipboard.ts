/** Blocks of cells as Excel puts them on the clipboard: tabs between cells, quotes only where needed. */
import Papa from 'papaparse';
import { editableNumber } from '../../core/model/format-quantity.ts';
import { type DecimalMark, decimalMarkOf } from '../../core/model/parse-quantity.ts';
import { inUnits, titleWithUnit } from '../i18n/quantities.ts';
import type { GridColumn } from './grid-model.ts';

/** A spreadsheet on this computer reads and writes numbers in the system's locale. */
const SYSTEM_USES_COMMA = (0.5).toLocaleString().includes(',');
/** Text that a spreadsheet would run as a formula travels behind an apostrophe. */
const FORMULA = /^[=+\-@]/;

/** A cell as the user would type it. */
export function entryOf({ value, quantity }: GridColumn, row: number): string {
  const cell = value(row);
  if (typeof cell === 'number') return editableNumber(quantity ? inUnits(cell, quantity) : cell);
  return typeof cell === 'boolean' ? String(Number(cell)) : (cell ?? '');
}

export function copiedText(columns: readonly GridColumn[], rows: readonly number[], titled: boolean): string {
  const cellOf = (column: GridColumn, row: number): string => {
    const entry = entryOf(column, row);
    if (column.numeric) return SYSTEM_USES_COMMA ? entry.replace('.', ',') : entry;
    return FORMULA.test(entry) ? `'${entry}` : entry;
  };
  const titles = titled ? [columns.map(({ title, quantity }) => titleWithUnit(title, quantity))] : [];
  return Papa.unparse(titles.concat(rows.map((row) => columns.map((column) => cellOf(column, row)))), {
    delimiter: '\t',
  });
}

/** `columns` starts where the block lands. A first row that repeats their titles is left out. */
export function pastedBlock(
  text: string,
  columns: readonly GridColumn[],
): { block: string[][]; mark?: DecimalMark } {
  const { data } = Papa.parse<string[]>(text, { delimiter: '\t' });
  while (data.at(-1)?.every((cell) => cell.trim() === '')) data.pop();
  const isTitle = (cell: string, c: number): boolean =>
    c < columns.length &&
    [columns[c].title, titleWithUnit(columns[c].title, columns[c].quantity)].some(
      (title) => title.toLowerCase() === cell.trim().toLowerCase(),
    );
  const block = data
    .slice(data.length > 1 && data[0].every(isTitle) ? 1 : 0)
    .map((cells) =>
      cells.map((cell) => (cell.startsWith("'") && FORMULA.test(cell.slice(1)) ? cell.slice(1) : cell)),
    );
  const numbers = block.flatMap((cells) => cells.filter((_, c) => columns[c]?.numeric));
  return { block, mark: decimalMarkOf(numbers) ?? (SYSTEM_USES_COMMA ? ',' : undefined) };
}
