import { useEventListener } from '@vueuse/core';
import { type Ref, shallowRef } from 'vue';
import { nextSorting } from '../ui/table-column.ts';
import { copiedText, entryOf } from './clipboard.ts';
import type { Cell, GridModel } from './grid-model.ts';
import type { Cursor } from './use-cursor.ts';
import type { Rows } from './use-rows.ts';
import type { Writing } from './use-writing.ts';

interface Parts {
  model: Ref<GridModel>;
  rows: Rows;
  cursor: Cursor;
  writing: Writing;
  element: Readonly<Ref<HTMLElement | null>>;
  /** Scrolls a cell into view. */
  reveal(cell: Cell): void;
  pageRows(): number;
}

export interface GridInput {
  editor: Ref<{ initial: string; typedOver: boolean } | undefined>;
  go(cell: Cell, extend?: boolean): void;
  selectRows(first: number, last: number): void;
  /** Opens the active cell's editor, or turns a flag over. */
  begin(typed?: string): void;
  commit(entry: string, key?: KeyboardEvent): void;
  cancel(): void;
  press(event: KeyboardEvent): void;
}

/** What the keyboard and the clipboard do in a grid. */
export function useGridInput({ model, rows, cursor, writing, element, reveal, pageRows }: Parts): GridInput {
  const editor: GridInput['editor'] = shallowRef();
  const { active, range } = cursor;
  const chosenRows = (): readonly number[] => rows.order.value.slice(range.value.top, range.value.bottom + 1);
  const focus = (): void => element.value?.focus({ preventScroll: true });
  /** Where a run of Tabs began: Enter returns there, a row down. */
  let tabbedFrom: number | undefined;

  function go(cell: Cell, extend: boolean = false): void {
    tabbedFrom = undefined;
    cursor.moveTo(cell, extend);
    rows.select(chosenRows());
    reveal(cursor.far.value);
  }

  function selectRows(first: number, last: number): void {
    cursor.moveTo({ row: first, column: 0 });
    cursor.moveTo({ row: last, column: Infinity }, true);
    rows.select(chosenRows());
  }

  /** False if Tab has reached the end of the row, from where it leaves the table. */
  function advance({ key, shiftKey }: KeyboardEvent): boolean {
    const { row, column } = active.value;
    const step = shiftKey ? -1 : 1;
    const start = tabbedFrom ?? column;
    if (key === 'Enter') go({ row: row + step, column: start });
    else if (model.value.columns[column + step]) {
      go({ row, column: column + step });
      tabbedFrom = start;
    } else return false;
    return true;
  }

  function begin(typed?: string): void {
    const column = model.value.columns[active.value.column];
    const row = writing.rowAt(active.value.row);
    const filled = row < model.value.count;
    if (column.field?.kind === 'flag') {
      if (typed !== undefined && typed !== ' ') writing.enter(active.value, typed);
      else if (filled) writing.enter(active.value, !column.value(row));
    } else if (column.field) {
      reveal(active.value);
      editor.value = {
        initial: typed ?? (filled ? entryOf(column, row) : ''),
        typedOver: typed !== undefined,
      };
    }
  }

  function commit(entry: string, key?: KeyboardEvent): void {
    if (!editor.value) return;
    const untouched = !editor.value.typedOver && entry === editor.value.initial;
    if (!untouched && !writing.enter(active.value, entry) && key) return;
    editor.value = undefined;
    if (!key) return;
    focus();
    const next = cursor.destination(key, 0);
    if (next) go(next);
    else if (!advance(key) && !key.shiftKey) go({ row: active.value.row + 1, column: tabbedFrom ?? 0 });
  }

  function cancel(): void {
    editor.value = undefined;
    writing.forget();
    focus();
  }

  function erase(): void {
    const wholeRows = range.value.left === 0 && range.value.right === model.value.columns.length - 1;
    if (wholeRows) writing.removeRows(range.value);
    else writing.clear(range.value);
  }

  /** False if the key is not the grid's. */
  function act(event: KeyboardEvent): boolean {
    const { key, shiftKey } = event;
    // AltGr, which types symbols, arrives as Ctrl and Alt.
    const mod = (event.ctrlKey || event.metaKey) && !event.altKey;
    const next = cursor.destination(event, pageRows());
    if (event.altKey && key === 'ArrowDown')
      rows.sorting.value = nextSorting(rows.sorting.value, model.value.columns[active.value.column].key);
    else if (next) go(next, shiftKey);
    else if (key === 'Enter' || key === 'Tab') return advance(event);
    else if (key === 'F2') begin();
    else if (key === 'Delete' || key === 'Backspace') erase();
    else if (key === 'Escape' && writing.errors.value.length + writing.draft.value.length > 0) cancel();
    else if (key === ' ' && shiftKey) selectRows(range.value.top, range.value.bottom);
    else if (mod && key.toLowerCase() === 'a') selectRows(0, rows.order.value.length - 1);
    else if (mod && key.toLowerCase() === 'd') writing.fillDown(range.value);
    else if (!mod && (key.length === 1 || key === 'Dead')) begin(key === 'Dead' ? '' : key);
    else return false;
    return true;
  }

  function copy(event: ClipboardEvent): void {
    if (document.activeElement !== element.value) return;
    event.preventDefault();
    const columns = model.value.columns.slice(range.value.left, range.value.right + 1);
    event.clipboardData?.setData('text/plain', copiedText(columns, chosenRows(), false));
    if (event.type === 'cut') erase();
  }

  useEventListener(document, ['copy', 'cut'], copy);
  useEventListener(document, 'paste', (event) => {
    if (document.activeElement !== element.value || !model.value.sheet) return;
    event.preventDefault();
    const written = writing.paste(event.clipboardData?.getData('text/plain') ?? '', range.value);
    if (!written) return;
    cursor.moveTo({ row: written.top, column: written.left });
    cursor.moveTo({ row: written.bottom, column: written.right }, true);
  });

  const press = (event: KeyboardEvent): void => void (act(event) && event.preventDefault());
  return { editor, go, selectRows, begin, commit, cancel, press };
}
