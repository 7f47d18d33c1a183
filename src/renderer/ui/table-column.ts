import { decimalsFor, formatFixed } from '../../core/model/format-quantity.ts';
import type { CellValue } from '../../core/model/sheets/sheet.ts';
import type { Quantity } from '../../core/model/units.ts';
import { inUnits } from '../i18n/quantities.ts';

export interface TableColumn<Row> {
  /** Also the name of the slot that may draw its cells. */
  key: string;
  title: string;
  /** In SI when the column has a quantity. */
  value: (row: Row) => CellValue;
  quantity?: Quantity;
  /** Default: enough for four significant digits of the column's largest value; none for whole counts. */
  decimals?: number;
}

/** Writes the numbers of a column in the project's units, all with the same decimals. */
export function cellFormatter<Row>(
  { value, quantity, decimals }: TableColumn<Row>,
  rows: readonly Row[],
): (cell: CellValue) => string {
  const convert = (cell: number): number => (quantity ? inUnits(cell, quantity) : cell);
  let largest = 0;
  let counts = !quantity;
  for (const row of decimals === undefined ? rows : []) {
    const cell = value(row);
    if (typeof cell !== 'number' || !Number.isFinite(cell)) continue;
    largest = Math.max(largest, Math.abs(cell));
    counts &&= Number.isInteger(cell);
  }
  const places = decimals ?? (counts ? 0 : decimalsFor(convert(largest)));
  return (cell) => (typeof cell === 'number' ? formatFixed(convert(cell), places) : String(cell ?? ''));
}

const collator = new Intl.Collator('en', { numeric: true });

export interface Sorting {
  key: string;
  descending: boolean;
}

/** A click on a heading sorts up, then down, then not at all. */
export function nextSorting(now: Sorting | undefined, key: string): Sorting | undefined {
  if (now?.key !== key) return { key, descending: false };
  return now.descending ? undefined : { key, descending: true };
}

export function ariaSort(sorting: Sorting | undefined, key: string): 'ascending' | 'descending' | undefined {
  if (sorting?.key !== key) return undefined;
  return sorting.descending ? 'descending' : 'ascending';
}

export function sortedRows<Row>(
  rows: readonly Row[],
  columns: readonly TableColumn<Row>[],
  sorting: Sorting | undefined,
): readonly Row[] {
  const column = columns.find(({ key }) => key === sorting?.key);
  if (!column) return rows;
  const sense = sorting?.descending ? -1 : 1;
  return rows
    .map((row) => ({ row, cell: column.value(row) ?? '' }))
    .sort(({ cell: a }, { cell: b }) =>
      typeof a === 'number' && typeof b === 'number'
        ? sense * (a - b)
        : sense * collator.compare(String(a), String(b)),
    )
    .map(({ row }) => row);
}
