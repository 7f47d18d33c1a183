/** The tables of a SAP2000 text file: `TABLE: "NAME"`, then rows of `Field=value`, which may go on after ` _`. */
import { budget } from '../import/limits.ts';
import { linesOf } from '../import/lines.ts';
import { type Where, fail, numberAt } from '../import/where.ts';

const LONGEST_ROW = 20_000;
const FIELD = /([^\s=]{1,60})= ?(?:"([^"]*)"|(?![^\s=]{1,60}=)(\S*))/g;

/** Field names ignore case. */
export class Row {
  readonly where: Where;
  private readonly fields = new Map<string, string>();

  constructor(content: string, where: Where) {
    this.where = where;
    for (const [, key, quoted, bare] of content.matchAll(FIELD))
      this.fields.set(key.toLowerCase(), quoted ?? bare);
  }

  get size(): number {
    return this.fields.size;
  }

  /** The first of these fields that the row has. Versions name some differently. */
  text(...names: string[]): string {
    return names.map((name) => this.fields.get(name.toLowerCase())).find(Boolean) ?? '';
  }

  is(name: string, pattern: RegExp = /^yes$/i): boolean {
    return pattern.test(this.text(name));
  }

  /** SAP2000 writes the decimal mark of the computer that it runs on. */
  number(...names: string[]): number {
    return numberAt(this.text(...names).replace(',', '.'), { ...this.where, field: names[0] });
  }

  optional(...names: string[]): number | undefined {
    return this.text(...names) === '' ? undefined : this.number(...names);
  }
}

export type Statement = [content: string, line: number];

export class Tables {
  private readonly tables = new Map<string, Statement[]>();
  private readonly opened = new Set<string>();
  private readonly file: string;

  constructor(file: string) {
    this.file = file;
  }

  add(table: string, statement: Statement): void {
    const rows = this.tables.get(table) ?? [];
    rows.push(statement);
    this.tables.set(table, rows);
  }

  /** Rows are split into fields as they are met, since most of a file is never needed. */
  *rows(name: string | RegExp): Generator<Row, void> {
    for (const [table, statements] of this.tables) {
      if (typeof name === 'string' ? table !== name : !name.test(table)) continue;
      this.opened.add(table);
      for (const [content, line] of statements) yield new Row(content, { file: this.file, line });
    }
  }

  all(name: string | RegExp): Row[] {
    const [countRow, countFields] = [budget('members', this.file), budget('cells', this.file)];
    return Array.from(this.rows(name), (row) => {
      countRow();
      countFields(row.size);
      return row;
    });
  }

  first(name: string | RegExp): Row | undefined {
    return this.rows(name).next().value ?? undefined;
  }

  /** The tables that have rows and that nothing has read. */
  unread(): string[] {
    return [...this.tables.keys()].filter((name) => !this.opened.has(name));
  }
}

export function readTables(source: string, file: string): Tables {
  const tables = new Tables(file);
  const count = budget('rows', file);
  let table = '';
  let pending: Statement | undefined;
  for (const [content, line] of linesOf(source)) {
    const statement: Statement = pending ? [`${pending[0]} ${content}`, pending[1]] : [content, line];
    if (statement[0].length > LONGEST_ROW) statement[0] = statement[0].slice(0, LONGEST_ROW);
    pending = content.endsWith(' _') ? [statement[0].slice(0, -2), statement[1]] : undefined;
    if (pending) continue;
    if (/^END TABLE DATA/i.test(content)) return tables;
    const title = /^TABLE: *"(.*)"/i.exec(statement[0]);
    if (title) table = title[1].trim().toUpperCase();
    else if (table && statement[0].includes('=')) {
      count();
      tables.add(table, statement);
    }
  }
  fail(
    { file },
    'cut-short',
    'the file ends without END TABLE DATA, so loads may be missing. Export it from SAP2000 again.',
    'el archivo termina sin END TABLE DATA, así que podrían faltar cargas. Expórtelo de nuevo desde SAP2000.',
  );
}
