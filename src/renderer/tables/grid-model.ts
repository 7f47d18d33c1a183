import type { Field, Sheet } from '../../core/model/sheets/sheet.ts';
import type { Item } from '../stores/selection.ts';
import type { TableColumn } from '../ui/table-column.ts';

/** A row is its position in the model's own order. */
export interface GridColumn extends TableColumn<number> {
  numeric?: boolean;
  /** What the title means, as its tooltip. */
  meaning?: string;
  /** Present if its cells can be written. */
  field?: Field<unknown>;
  /** Marks a cell that fails a check. */
  fails?: (row: number) => boolean;
}

/** What a table shows now. */
export interface GridModel {
  count: number;
  columns: GridColumn[];
  /** Absent for results. */
  sheet?: Sheet;
  /** What each row stands for in the shared selection. */
  kind: 'nodes' | 'members' | Item['kind'];
  idOf: (row: number) => string;
  /** A line under the rows. */
  note?: string;
}

/** A place on screen: `row` counts the rows as they are sorted and filtered. */
export interface Cell {
  row: number;
  column: number;
}

export interface Range {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/** The whole numbers from `first` to `last`. */
export function span(first: number, last: number): number[] {
  const numbers: number[] = [];
  for (let k = first; k <= last; k++) numbers.push(k);
  return numbers;
}
