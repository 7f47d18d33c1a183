import { type Ref, shallowRef, watch } from 'vue';
import type { DecimalMark } from '../../core/model/parse-quantity.ts';
import { type CellError, type CellWrite, writeCells } from '../../core/model/sheets/write.ts';
import { t } from '../i18n/index.ts';
import { useProject } from '../stores/project.ts';
import { toast, toastProblems } from '../ui/toasts.ts';
import { pastedBlock } from './clipboard.ts';
import { type Cell, type GridModel, type Range, span } from './grid-model.ts';
import type { Rows } from './use-rows.ts';

export interface Writing {
  /** What the last write was refused for. */
  errors: Ref<readonly CellError[]>;
  /** Cells typed in the blank last row, which wait there until it has all that a row needs. */
  draft: Ref<readonly CellWrite[]>;
  /** The model's row at a place on screen, which may lie past the end. */
  rowAt(place: number): number;
  enter(cell: Cell, entry: string | boolean): boolean;
  /** Returns the range that it wrote. */
  paste(text: string, range: Range): Range | undefined;
  fillDown(range: Range): void;
  clear(range: Range): void;
  removeRows(range: Range): void;
  forget(): void;
}

export function useWriting(model: Ref<GridModel>, rows: Rows): Writing {
  const store = useProject();
  const errors = shallowRef<readonly CellError[]>([]);
  const draft = shallowRef<readonly CellWrite[]>([]);
  const rowAt = (place: number): number =>
    rows.order.value[place] ?? model.value.count + place - rows.order.value.length;
  const filledRows = ({ top, bottom }: Range): readonly number[] => rows.order.value.slice(top, bottom + 1);

  function forget(): void {
    errors.value = draft.value = [];
  }
  watch(() => store.project, forget, { flush: 'sync' });

  function write(label: string, writes: readonly CellWrite[], mark?: DecimalMark): boolean {
    const { sheet } = model.value;
    if (!sheet) return false;
    const result = writeCells(sheet, writes, mark);
    errors.value = 'errors' in result ? result.errors : [];
    if ('errors' in result) return false;
    rows.keepingOrder(() => store.edit(label, () => result.project), result.positions);
    toastProblems(result.notes ?? []);
    return true;
  }

  function enter(cell: Cell, entry: string | boolean): boolean {
    const own = { row: rowAt(cell.row), key: model.value.columns[cell.column].key, entry };
    if (own.row < model.value.count) return write('tables.edit', [own]);
    const writes = draft.value.filter(({ key }) => key !== own.key).concat(entry === '' ? [] : own);
    if (write('tables.addRow', writes)) draft.value = [];
    else {
      // A cell that the user has not reached yet is not wrong.
      errors.value = errors.value.filter((error) => writes.some(({ key }) => key === error.key));
      if (errors.value.length === 0) draft.value = writes;
    }
    return errors.value.length === 0;
  }

  function paste(text: string, range: Range): Range | undefined {
    const columns = model.value.columns.slice(range.left);
    const { block, mark } = pastedBlock(text, columns);
    if (block.length === 0) return undefined;
    const width = block.reduce((most, cells) => Math.max(most, cells.findLastIndex(Boolean) + 1), 1);
    if (width > columns.length) {
      toast(t('tables.tooWide', { width, room: columns.length }), 'error');
      return undefined;
    }
    // One cell fills the range, as in a spreadsheet.
    const single = block.length === 1 && block[0].length === 1;
    const right = range.left + Math.min(columns.length, Math.max(width, block[0].length)) - 1;
    const target = single ? range : { ...range, bottom: range.top + block.length - 1, right };
    const writes = span(0, target.bottom - target.top).flatMap((r) =>
      span(0, target.right - target.left).map((c) => ({
        row: rowAt(target.top + r),
        key: columns[c].key,
        entry: single ? block[0][0] : block[r][c],
      })),
    );
    if (write('tables.paste', writes, mark)) return target;
    toast(t('tables.notPasted'), 'warning');
    return undefined;
  }

  function fillDown(range: Range): void {
    // With one row chosen, the row above fills it.
    const top = range.top === range.bottom ? Math.max(0, range.top - 1) : range.top;
    const [source, ...targets] = filledRows({ ...range, top });
    const columns = model.value.columns.slice(range.left, range.right + 1);
    write(
      'tables.fillDown',
      targets.flatMap((row) => columns.map(({ key, value }) => ({ row, key, entry: value(source) }))),
    );
  }

  function clear(range: Range): void {
    const columns = model.value.columns.slice(range.left, range.right + 1);
    draft.value = [];
    write(
      'tables.edit',
      filledRows(range).flatMap((row) => columns.map(({ key }) => ({ row, key, entry: '' }))),
    );
  }

  function removeRows(range: Range): void {
    const { sheet } = model.value;
    const chosen = filledRows(range);
    if (!sheet || chosen.length === 0) return;
    store.edit('tables.deleteRows', () => {
      const { project, notes = [] } = sheet.remove(chosen.map((row) => sheet.rows[row]));
      toastProblems(notes);
      return project;
    });
  }

  return { errors, draft, rowAt, enter, paste, fillDown, clear, removeRows, forget };
}
