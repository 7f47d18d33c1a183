import { parseNumber, parseQuantity } from '../../core/model/parse-quantity.ts';
import type { Units } from '../../core/model/units.ts';
import { cellFormatter } from '../ui/table-column.ts';
import type { GridColumn } from './grid-model.ts';

const COMPARISON = /^([^<>=]+?)\s*(<=|>=|<|>|=)\s*(.*)$/;

/** Neither case nor accents matter. */
function folded(words: string): string {
  return words.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

function comparison(
  column: GridColumn,
  operator: string,
  entry: string,
  units: Units,
): (row: number) => boolean {
  if (!column.numeric && operator === '=')
    return (row) => folded(String(column.value(row))) === folded(entry);
  const limit = column.quantity ? parseQuantity(entry, column.quantity, units) : parseNumber(entry);
  if (!limit.ok) return () => entry === '';
  return (row) => {
    const excess = Number(column.value(row)) - limit.value;
    if (Math.abs(excess) <= 1e-9 * Math.abs(limit.value) + 1e-12) return operator.endsWith('=');
    return operator.startsWith('<') ? excess < 0 : operator.startsWith('>') && excess > 0;
  };
}

/** The rows that show `query` in some cell or, for a query such as `z > 3 m`, whose column passes it. */
export function filteredRows(
  rows: number[],
  columns: readonly GridColumn[],
  query: string,
  units: Units,
): number[] {
  const wanted = folded(query.trim());
  if (wanted === '') return rows;
  const [, name, operator, entry] = COMPARISON.exec(query.trim()) ?? [];
  const named = name && columns.find(({ title }) => folded(title).startsWith(folded(name)));
  if (named) return rows.filter(comparison(named, operator, entry, units));
  const searched = columns.filter(
    ({ numeric, field }) => field?.kind !== 'flag' && (!numeric || /^[-\d.]+$/.test(wanted)),
  );
  const formats = searched.map((column) => cellFormatter(column, rows));
  return rows.filter((row) =>
    folded(searched.map(({ value }, c) => formats[c](value(row))).join('\t')).includes(wanted),
  );
}
