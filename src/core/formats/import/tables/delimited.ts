/** CSV, TSV and columns set apart by spaces. */
import Papa from 'papaparse';
import { budget, countOf, requireWithin } from '../limits.ts';
import { fail } from '../where.ts';
import { type Row, type Sheet, isEmpty, tidy } from './sheet.ts';

/** Commas come last, since they may be decimal marks between any of the others. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_LENGTH = 20_000;
const SAMPLE_LINES = 200;

function likelyDelimiter(source: string): string {
  const sample = source
    .slice(0, SAMPLE_LENGTH)
    .replace(/"[^"\n]*"/g, (cell) => (/\d/.test(cell) ? 'q1' : 'q'))
    .split('\n')
    .slice(0, SAMPLE_LINES);
  // As many commas in every line, the header included: then any semicolons are only text.
  const commas = new Set(
    sample
      .slice(0, -1)
      .filter(Boolean)
      .map((line) => countOf(line, ',')),
  );
  if (
    commas.size === 1 &&
    !commas.has(0) &&
    !commas.has(1) &&
    /^[^\t;|]*\p{L}[^\t;|]*$/u.test(sample[0].slice(0, 1000))
  )
    return ',';
  const lines = sample.filter((line) => /\d/.test(line) && !line.startsWith('#'));
  const mostly = (test: (line: string) => boolean): boolean => 2 * lines.filter(test).length > lines.length;
  const marked = DELIMITERS.find((each) => mostly((line) => line.trim().includes(each)));
  // "1 4,5 0" is three numbers, where "1,4 500,0" is three as well: each word must be a number by itself.
  const spaced = mostly((line) => /^\s*\w+( +[-+]?\d+(,\d+)?){2,}\s*$/.test(line));
  if (marked && (marked !== ',' || !spaced)) return marked;
  if (mostly((line) => /\S +\S/.test(line))) return ' ';
  return DELIMITERS.find((each) => lines.some((line) => line.includes(each))) ?? ',';
}

/** Undoes the quoting of a padded cell, and the `="…"` and `'…` by which spreadsheets force text. */
function bare(cell: string): string {
  const content = tidy(cell);
  return /^[='"]/.test(content) ? tidy(content.replace(/^=?"(.*)"$|^'(?=[-+\d])(.*)$/s, '$1$2')) : content;
}

export function readDelimited(content: string, file: string): Sheet {
  requireWithin('rows', Math.max(countOf(content, '\n'), countOf(content, '\r')), file);
  const [hint = '', stated] = /^"?sep=([^"\r\n])"?[,;]*\r?\n/i.exec(content) ?? [];
  const source =
    (hint && '\n') +
    content
      .slice(hint.length)
      .replace(/\r+\n?/g, '\n')
      .replace('\x1a', '');
  const delimiter = stated ?? likelyDelimiter(source);

  const rows: Row[] = [];
  let number = 0;
  const keep = (given: string[]): void => {
    const cells = given.map(bare);
    number++;
    if (!cells.every(isEmpty) && !cells[0].startsWith('```')) rows.push({ number, cells });
  };
  if (delimiter === ' ') {
    const count = budget('cells', file);
    // A unit in brackets stays with the header before it.
    const words = (line: string): Iterable<RegExpExecArray> => line.matchAll(/\S+( [([][^\s\])]*[\])])?/g);
    for (const line of source.split('\n')) {
      const cells: string[] = [];
      for (const [word] of words(line)) {
        count();
        cells.push(word);
      }
      keep(cells);
    }
  } else {
    requireWithin('cells', countOf(source, delimiter), file);
    Papa.parse<string[]>(source, {
      delimiter,
      newline: '\n',
      step({ data, errors }) {
        if (errors.length > 0) {
          fail(
            { file, row: number + 1 },
            'bad-quotes',
            'a quotation mark is not closed where its cell ends. Close it or remove it.',
            'unas comillas no se cierran donde termina su celda. Ciérrelas o quítelas.',
          );
        }
        keep(data);
      },
    });
  }
  return { where: { file }, rows, delimiter };
}
