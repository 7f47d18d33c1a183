/** Decides what each table lists, from its headers or, lacking them, from its name and its numbers. */
import type { Notes } from '../notes.ts';
import { fail, quoted } from '../where.ts';
import { type Block, type Header, blocksOf, columnsOf, fieldOf, looksNumeric } from './headers.ts';
import { type Cell, type Sheet, isEmpty, sheetName } from './sheet.ts';
import { COLUMNS, type Field, type TableKind, kindNamed } from './vocabulary.ts';

interface Recognised {
  kind: TableKind;
  block: Block;
  columns: Map<Field, Header>;
}

function kindByHeaders(headers: Header[], hint: TableKind | undefined): TableKind | undefined {
  const has = (kind: TableKind, ...choices: Field[][]): boolean => {
    const found = new Set(headers.map((header) => fieldOf<Field>(header, COLUMNS[kind])));
    return choices.every((fields) => fields.some((field) => found.has(field)));
  };
  const keyed: Field[] = ['node', 'id'];
  const forces: Field[] = ['fx', 'fy', 'fz'];
  const holds: Field[] = ['support', 'ux', 'uy', 'uz', 'rx', 'ry', 'rz'];
  if (has('members', ['i'], ['j']) || has('members', ['ix'], ['jx'])) return 'members';
  // X, Y and Z alone may be directions, if the name says so and no unit of length denies it.
  const directions = (hint === 'loads' || hint === 'supports') && !has('nodes', [...forces, ...holds]);
  if (has('nodes', ['x'], ['y', 'z']) && !directions) return 'nodes';
  if (has('nodes', keyed, forces) && !has('properties', ['E'])) return 'loads';
  if (has('loads', keyed, ['direction'], ['force'])) return 'loads';
  if (has('nodes', keyed, holds) && hint !== 'loads') return 'supports';
  if (directions && has(hint, keyed)) return hint;
  if (has('supports', ['node'], ['support'])) return 'supports';
  const properties = has('properties', ['group', 'section', 'material', 'id'], ['area', 'E', 'section']);
  return properties && headers.length > 1 ? 'properties' : undefined;
}

const isWhole = (cell: Cell): boolean => /^\d+([.,]0+)?$/.test(String(cell));
const isFilled = (cell: Cell): boolean => !isEmpty(cell);

function column({ rows }: Block, index: number): Cell[] {
  return rows.map(({ cells }) => cells[index] ?? '');
}

/** Names, or whole numbers with no gap or repeat, as coordinates and members' ends hardly ever are. */
function isNumbering(cells: Cell[]): boolean {
  if (!cells.some(looksNumeric)) return true;
  const numbers = cells.map((cell) => parseInt(String(cell))).sort((a, b) => a - b);
  return cells.every(isWhole) && numbers.every((value, k) => value === numbers[0] + k);
}

/** The usual order of columns, for a table of this width. */
function usualFields(kind: TableKind, block: Block, first: number, width: number): Field[] | undefined {
  const [keys, last] = [column(block, first), column(block, first + width - 1)];
  const property = last.every(looksNumeric) && !last.every(isWhole) ? 'area' : 'group';
  const distinct = new Set(keys).size === keys.length && property === 'group';
  const layouts: Record<TableKind, (Field[] | undefined)[]> = {
    nodes: [
      undefined,
      ['x', 'y'],
      isNumbering(keys) ? ['node', 'x', 'y'] : ['x', 'y', 'z'],
      ['node', 'x', 'y', 'z'],
      last.some(looksNumeric) ? undefined : ['node', 'x', 'y', 'z', 'support'],
      undefined,
      ['node', 'x', 'y', 'z', 'ux', 'uy', 'uz'],
    ],
    members: [
      undefined,
      ['i', 'j'],
      distinct ? ['member', 'i', 'j'] : ['i', 'j', property],
      ['member', 'i', 'j', property],
    ],
    supports: [['node'], ['node', 'support'], ['node', 'ux', 'uy'], ['node', 'ux', 'uy', 'uz']],
    loads: [['node'], undefined, ['node', 'fx', 'fy'], ['node', 'fx', 'fy', 'fz']],
    properties: [],
  };
  return layouts[kind][width - 1];
}

/** With no name to go by: members join two different whole numbers, and nodes are what is left. */
function kindByValues(block: Block, first: number, width: number): TableKind {
  const at = first + (width === 2 ? 0 : 1);
  const [i, j] = [column(block, at), column(block, at + 1)];
  const isReference = (cell: Cell): boolean => isWhole(cell) || (!looksNumeric(cell) && isFilled(cell));
  return i.every((cell, r) => isReference(cell) && isReference(j[r]) && cell !== j[r]) ? 'members' : 'nodes';
}

function withoutHeaders(block: Block, hint: TableKind | undefined, notes: Notes): Recognised | undefined {
  const numeric = block.rows.filter(({ cells }) => cells.some(looksNumeric));
  const data = hint && numeric.length === 0 ? block.rows : numeric;
  const first = data.reduce((least, { cells }) => Math.min(least, cells.findIndex(isFilled)), Infinity);
  const width =
    data.reduce((most, { cells }) => Math.max(most, cells.findLastIndex(isFilled) + 1), 0) - first;
  // A row of words as wide as the table is a header that we do not know, and its order cannot be assumed.
  const above = block.sheet.rows[block.sheet.rows.indexOf(block.rows[0]) - 1];
  if (data.length === 0 || (above && above.cells.filter(isFilled).length >= width && width > 1))
    return undefined;
  if (!hint && block.sheet.where.sheet !== undefined && block.title !== '') return undefined;
  const numbers = { ...block, rows: data };
  const kind = hint ?? kindByValues(numbers, first, width);
  const fields = usualFields(kind, numbers, first, width);
  if (!fields) return undefined;
  notes.add('no-header', `${sheetName(block.sheet.where)} (${fields.join(' ')})`);
  const columns = new Map(
    fields.map((field, k) => [field, { index: first + k, written: field, key: field }]),
  );
  return { kind, block, columns };
}

function failUnrecognised({ where, rows }: Sheet): never {
  const start = quoted(rows[0]?.cells.slice(0, 20).join(' | ') ?? '');
  fail(
    { ...where, row: rows[0]?.number },
    'unknown-table',
    `no table of nodes, members, supports or loads was recognised in what starts ${start}. Give it headers such as Node, X, Y, Z; Member, Start, End; Node, Ux, Uy, Uz; or Node, Fx, Fy, Fz.`,
    `no se reconoció una tabla de nodos, barras, apoyos o cargas en lo que empieza con ${start}. Póngale encabezados como Nodo, X, Y, Z; Barra, Inicio, Fin; Nodo, Ux, Uy, Uz; o Nodo, Fx, Fy, Fz.`,
  );
}

export function recognise(sheet: Sheet, notes: Notes): Recognised[] {
  const named = kindNamed(sheetName(sheet.where));
  const blocks = blocksOf(sheet, (headers) => kindByHeaders(headers, named) !== undefined);
  const tables = blocks.flatMap((block): Recognised[] => {
    const titled = kindNamed(block.title);
    const hint = blocks.length > 1 ? (titled ?? named) : (named ?? titled);
    if (block.headers.length === 0) {
      const table = withoutHeaders(block, hint, notes);
      return table ? [table] : [];
    }
    const kind = kindByHeaders(block.headers, hint) ?? kindByHeaders(block.headers, named);
    return kind ? [{ kind, block, columns: columnsOf<Field>(block, COLUMNS[kind]) }] : [];
  });
  if (tables.length > 0) return tables;
  const expected =
    sheet.where.sheet === undefined || (named && named !== 'properties' && sheet.rows.length > 0);
  if (expected) failUnrecognised(sheet);
  if (sheet.rows.length > 0) notes.add('unread-sheets', sheetName(sheet.where));
  return [];
}
