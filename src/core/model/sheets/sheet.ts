/** A list of the project seen as a table whose cells can be written. */
import type { Problem } from '../../outcome.ts';
import type { Text } from '../../text.ts';
import type { NumberRules } from '../number-rules.ts';
import type { Project } from '../project.ts';

export type CellValue = string | number | boolean | undefined;

interface Column<Row, Kind, Value> {
  kind: Kind;
  key: string;
  title: Text;
  /** A new row cannot be made without it. */
  required?: boolean;
  /** No two rows may share a value. */
  unique?: boolean;
  get(row: Row): Value;
  /** May `refuse` the value. */
  set(row: Row, value: Value): Row;
}

/** An empty entry gives undefined to an `optional` field; to any other it is an error, unless it has `blank`. */
export interface NumberField<Row> extends Column<Row, 'number', number | undefined>, NumberRules {
  optional?: boolean;
  blank?: number;
}

export interface TextField<Row> extends Column<Row, 'text', string> {
  optional?: boolean;
  suggestions?: readonly string[];
}

export type Field<Row> = NumberField<Row> | TextField<Row> | Column<Row, 'flag', boolean>;

/** One project's sheet. Rows are plain data, and `set` returns a changed copy. */
export interface Sheet<Row = unknown> {
  project: Project;
  rows: readonly Row[];
  fields: readonly Field<Row>[];
  /** A new row with default values, different at each call. */
  create(): Row;
  /** The project with these rows: the present ones in their order, then any new ones. */
  store(rows: Row[]): Stored;
  remove(rows: readonly Row[]): Stored;
}

export interface Stored {
  project: Project;
  notes?: Problem[];
  /** Where each stored row now stands, if the sheet keeps an order of its own. */
  positions?: number[];
}
