/** Writes cells of a sheet: all of them or, if any is wrong, none. */
import { attempt, refuse, unwrap } from '../../outcome.ts';
import { type Text, text } from '../../text.ts';
import { readNumber } from '../number-rules.ts';
import type { DecimalMark } from '../parse-quantity.ts';
import type { Units } from '../units.ts';
import type { CellValue, Field, Sheet, Stored } from './sheet.ts';

export interface CellWrite {
  /** A position past the last row makes a new one. */
  row: number;
  key: string;
  /** Text as typed, or the value of another cell. */
  entry: CellValue;
}

export interface CellError extends CellWrite {
  message: Text;
}

const MOST_ERRORS = 200;
const LONGEST_ID = 200;
const LONGEST_NAME = 500;
const NEEDED = text('This cell needs a value.', 'Esta celda necesita un valor.');
const YES = /^(1|x|✓|y|yes|true|s|s[ií]|verdadero)$/i;
const NO = /^(|0|-|n|no|false|falso)$/i;

function written<Row>(row: Row, field: Field<Row>, entry: CellValue, units: Units, mark?: DecimalMark): Row {
  const typed = String(entry ?? '').trim();
  if (field.kind === 'flag') {
    if (YES.test(typed) || NO.test(typed)) return field.set(row, YES.test(typed));
    refuse('not-a-flag', text('Enter 1 for yes or 0 for no.', 'Escriba 1 para sí o 0 para no.'));
  }
  if (field.kind === 'number') {
    if (typed === '' && (field.optional || field.blank !== undefined)) return field.set(row, field.blank);
    return field.set(row, unwrap(readNumber(typeof entry === 'number' ? entry : typed, field, units, mark)));
  }
  if (typed === '' && !field.optional) refuse('empty-cell', NEEDED);
  const most = field.key === 'id' ? LONGEST_ID : LONGEST_NAME;
  if (typed.length > most)
    refuse('too-long', text(`Use at most ${most} characters.`, `Use ${most} caracteres como máximo.`));
  return field.set(row, typed);
}

function repeats<Row>({ fields, rows: before }: Sheet<Row>, rows: Row[]): CellError[] {
  return fields
    .filter(({ unique }) => unique)
    .flatMap(({ key, get }) => {
      const changed = rows.flatMap((row, r) => (r < before.length && get(row) === get(before[r]) ? [] : [r]));
      const counts = new Map<CellValue, number>(changed.map((r) => [get(rows[r]), 0]));
      for (const value of changed.length > 0 ? rows.map((row) => get(row)) : []) {
        const count = counts.get(value);
        if (count !== undefined) counts.set(value, count + 1);
      }
      return changed
        .map((row) => ({ row, key, entry: get(rows[row]) }))
        .filter(({ entry }) => entry !== '' && counts.get(entry) !== 1)
        .map((cell) => ({
          ...cell,
          message: text(`Another row already has "${cell.entry}".`, `Otra fila ya tiene "${cell.entry}".`),
        }));
    });
}

export function writeCells<Row>(
  sheet: Sheet<Row>,
  writes: readonly CellWrite[],
  mark?: DecimalMark,
): Stored | { errors: CellError[] } {
  const fields = new Map(sheet.fields.map((field) => [field.key, field]));
  const rows = [...sheet.rows];
  let errors: CellError[] = [];
  for (const write of writes) {
    const field = fields.get(write.key);
    if (!field) continue;
    while (rows.length <= write.row) rows.push(sheet.create());
    const next = attempt(() => written(rows[write.row], field, write.entry, sheet.project.units, mark));
    if (next.ok) rows[write.row] = next.value;
    else if (errors.push({ ...write, message: next.problems[0].message }) === MOST_ERRORS) break;
  }
  if (errors.length > 0) return { errors };

  for (const { key, get } of sheet.fields.filter(({ required }) => required)) {
    for (let row = sheet.rows.length; row < rows.length; row++) {
      if (get(rows[row]) === '') errors.push({ row, key, entry: '', message: NEEDED });
    }
  }
  errors = errors.concat(repeats(sheet, rows)).slice(0, MOST_ERRORS);
  if (errors.length > 0) return { errors };

  const same = (row: Row, r: number): boolean =>
    row === sheet.rows[r] || JSON.stringify(row) === JSON.stringify(sheet.rows[r]);
  return rows.every(same) ? { project: sheet.project } : sheet.store(rows);
}
