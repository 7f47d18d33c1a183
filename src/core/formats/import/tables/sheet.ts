/** A grid of cells, from a text file or one sheet of a workbook. */
import type { Where } from '../where.ts';

/** Text is trimmed. Only a workbook holds numbers as such. */
export type Cell = string | number;

export interface Row {
  /** As a spreadsheet shows it. */
  number: number;
  cells: Cell[];
}

export interface Sheet {
  where: Pick<Where, 'file' | 'sheet'>;
  /** Empty rows are left out. */
  rows: Row[];
  /** What separates the cells of a text file. */
  delimiter?: string;
}

/** Cuts what no name or number needs, so that no later search of a cell can be slow. */
const LONGEST_CELL = 400;

export function tidy(content: string): string {
  return content
    .trim()
    .slice(0, LONGEST_CELL)
    .replace(/[\u200b-\u200d\ufeff]/g, '')
    .trim();
}

export function isEmpty(cell: Cell | undefined): cell is '' | undefined {
  return cell === undefined || cell === '';
}

export function sheetName({ file, sheet }: Sheet['where']): string {
  return sheet ?? file;
}
