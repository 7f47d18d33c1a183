/**
 * The values of an XLSX workbook. Read here, rather than by a spreadsheet library, so that the limits
 * hold while it is read, and so that dates and uncalculated formulas never pass for numbers.
 */
import type { SourceFile } from '../contract.ts';
import { budget } from '../limits.ts';
import type { Notes } from '../notes.ts';
import { type Cell, type Row, type Sheet, tidy } from './sheet.ts';
import { failWorkbook, unzipParts, visitXml } from './zipped-xml.ts';

const DAY = 86_400_000;
const EPOCH = Date.UTC(1899, 11, 30);

function sharedStrings(xml: string | undefined, file: string): string[] {
  const strings: string[] = [];
  const count = budget('cells', file);
  let [whole, phonetic] = ['', false];
  visitXml(xml, file, {
    open(tag) {
      if (tag === 'si') [whole, phonetic] = ['', false];
      phonetic ||= tag === 'rPh';
    },
    close(tag, content) {
      if (tag === 't' && !phonetic) whole += content;
      if (tag !== 'si') return;
      count();
      strings.push(tidy(whole));
    },
  });
  return strings;
}

/** Whether each cell style shows a date, which is what a spreadsheet makes of 1.5 in some locales. */
function dateStyles(xml: string | undefined, file: string): boolean[] {
  const dateFormats = new Set(['14', '15', '16', '17', '22']);
  const styles: boolean[] = [];
  let inCellStyles = false;
  visitXml(xml, file, {
    open(tag, attributes, decode) {
      const { numFmtId = '', formatCode = '' } = attributes();
      const code = decode(formatCode.slice(0, 255)).replace(/"[^"]*"|\[[^\]]*\]|\\./g, '');
      if (tag === 'numFmt' && /[dy]|mmm/i.test(code) && !/[0#]/.test(code)) dateFormats.add(numFmtId);
      if (tag === 'xf' && inCellStyles) styles.push(dateFormats.has(numFmtId));
      inCellStyles ||= tag === 'cellXfs';
    },
    close(tag) {
      inCellStyles &&= tag !== 'cellXfs';
    },
  });
  return styles;
}

function columnOf(reference: string | undefined): number | undefined {
  const letters = /^[A-Z]{1,3}/.exec(reference ?? '')?.[0];
  return letters
    ? [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1
    : undefined;
}

interface Book {
  file: string;
  strings: string[];
  dates: boolean[];
  countRow: () => void;
  countCells: (amount: number) => void;
}

function cellValue({ strings, dates }: Book, type: string, style: number, value: string): Cell {
  if (type === 's') return strings[Number(value)] ?? '';
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  if (type !== 'n' || !Number.isFinite(Number(value))) return tidy(value);
  return dates[style]
    ? (new Date(EPOCH + Number(value) * DAY).toJSON()?.slice(0, 10) ?? '#DATE')
    : Number(value);
}

function rowsOf(xml: string, book: Book): Row[] {
  const rows: Row[] = [];
  let row: Row = { number: 0, cells: [] };
  let cell = { column: -1, type: 'n', style: 0, value: '', formula: '' };
  visitXml(xml, book.file, {
    open(tag, attributes) {
      if (tag === 'row') {
        row = { number: Number(attributes().r) || row.number + 1, cells: [] };
        cell.column = -1;
      } else if (tag === 'c') {
        const { r, t = 'n', s } = attributes();
        cell = { column: columnOf(r) ?? cell.column + 1, type: t, style: Number(s), value: '', formula: '' };
      }
    },
    close(tag, content) {
      if (tag === 'v' || tag === 't') cell.value += content;
      else if (tag === 'f' && cell.type === 'n') cell.formula = tidy(`=${content}`);
      else if (tag === 'c') {
        const value = cell.value === '' ? cell.formula : cellValue(book, cell.type, cell.style, cell.value);
        if (value === '') return;
        book.countCells(Math.max(1, cell.column + 1 - row.cells.length));
        while (row.cells.length < cell.column) row.cells.push('');
        row.cells[cell.column] = value;
      } else if (tag === 'row' && row.cells.length > 0) {
        book.countRow();
        rows.push(row);
      }
    },
  });
  return rows;
}

export function readWorkbook(source: SourceFile, notes: Notes): Sheet[] {
  const file = source.name;
  const parts = unzipParts(source);
  const book: Book = {
    file,
    strings: sharedStrings(parts.get('sharedstrings.xml'), file),
    dates: dateStyles(parts.get('styles.xml'), file),
    countRow: budget('rows', file),
    countCells: budget('cells', file),
  };
  const paths = new Map<string | undefined, string>();
  visitXml(parts.get('_rels/workbook.xml.rels'), file, {
    open(_, attributes) {
      const { Id, Target = '' } = attributes();
      paths.set(Id, Target.toLowerCase().replace(/^\/?xl\//, ''));
    },
  });
  const sheets: Sheet[] = [];
  visitXml(parts.get('workbook.xml') ?? failWorkbook(file), file, {
    open(tag, attributes, decode) {
      if (tag !== 'sheet') return;
      const { name = '', state = 'visible', ...rest } = attributes();
      const path = paths.get(Object.entries(rest).find(([key]) => key.endsWith(':id'))?.[1]) ?? '';
      const xml = parts.get(path);
      parts.delete(path);
      if (state !== 'visible') notes.add('unread-sheets', decode(name));
      else if (xml) sheets.push({ where: { file, sheet: decode(name) }, rows: rowsOf(xml, book) });
      else if (!path.startsWith('chartsheets/')) failWorkbook(file);
    },
  });
  return sheets;
}
