/** Nodal loads, as components or as a direction and a value. */
import { type Vector, scale, UNIT_VECTORS } from '../../../model/vector.ts';
import { type Draft, vectorOf } from '../draft.ts';
import { loadKindNamed } from '../load-kinds.ts';
import { fail, failNumber, quoted } from '../where.ts';
import type { ColumnUnits, ModelTable } from './column-units.ts';
import { looksNumeric } from './headers.ts';
import type { Row } from './sheet.ts';

const COMPONENTS = ['fx', 'fy', 'fz'] as const;
const MOMENTS = ['mx', 'my', 'mz'] as const;

function directionOf(table: ModelTable, row: Row): Vector {
  const given = table.text(row, 'direction');
  const [, sign, axis] = /^([-+]?)[fg]?([xyz])$/i.exec(given) ?? [];
  if (axis) return scale(UNIT_VECTORS['xyz'.indexOf(axis.toLowerCase())], sign === '-' ? -1 : 1);
  fail(
    table.where(row, table.has('direction') ? 'direction' : 'force'),
    'bad-direction',
    `this load's direction is ${quoted(given)}. Give X, Y or Z in a Direction column, or use columns Fx, Fy and Fz.`,
    `la dirección de esta carga es ${quoted(given)}. Dé X, Y o Z en una columna Dirección, o use columnas Fx, Fy y Fz.`,
  );
}

function forceReader(table: ModelTable, units: ColumnUnits): ((row: Row) => Vector) | undefined {
  if (COMPONENTS.some((field) => table.has(field))) {
    const parts = COMPONENTS.map((field) => table.quantities(field, 'force', units.force));
    return (row) => vectorOf((a) => parts[a](row) ?? 0);
  }
  if (!table.has('force')) return undefined;
  const value = table.quantities('force', 'force', units.force);
  return (row) => scale(directionOf(table, row), value(row) ?? failNumber(table.where(row, 'force'), ''));
}

/** A column of numbers that we cannot name may be a load. Beside coordinates, only one that sounds like it. */
function noteUnreadNumbers(table: ModelTable, draft: Draft): void {
  for (const { index, key, written } of table.unusedHeaders()) {
    const suspect = !table.has('x') || /^[fpw]$|load|carga|force|fuerza/.test(key);
    if (suspect && table.rows.some(({ cells }) => looksNumeric(cells[index] ?? '')))
      draft.notes.add('unread-loads', `${table.block.sheet.where.file} (${written})`);
  }
}

/** `name` is that of the case for rows that name none. A table of nodes has none, and need have no loads. */
export function readLoads(
  table: ModelTable,
  nodeOf: (row: Row) => string,
  name: string | undefined,
  draft: Draft,
  units: ColumnUnits,
): void {
  const forceOf = forceReader(table, units);
  noteUnreadNumbers(table, draft);
  if (name === undefined && !forceOf) return;
  let current = name ?? '1';
  for (const row of table.rows) {
    const node = nodeOf(row);
    const where = table.where(row, table.has('node') ? 'node' : 'id');
    draft.point(node, where);
    if (MOMENTS.some((field) => /[1-9]/.test(table.text(row, field)))) draft.notes.add('moments', node);
    if (!forceOf) {
      draft.notes.add('loads-without-values', node);
      continue;
    }
    if (table.has('case') && !table.id(row, 'case')) draft.notes.add('case-carried-down');
    current = table.name(row, 'case') || current;
    const loadCase = draft.cases.get(current) ?? draft.loadCase(current, current, loadKindNamed(current));
    draft.addForce(loadCase, node, forceOf(row), where);
  }
}
