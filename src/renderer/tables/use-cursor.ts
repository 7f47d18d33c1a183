import { type Ref, computed, shallowRef } from 'vue';
import type { Cell, Range } from './grid-model.ts';

export interface Cursor {
  /** The cell that takes what is typed. */
  active: Readonly<Ref<Cell>>;
  /** The corner of the range across from it. */
  far: Readonly<Ref<Cell>>;
  range: Readonly<Ref<Range>>;
  /** With `extend`, only the far corner moves. */
  moveTo(cell: Cell, extend?: boolean): void;
  /** Where a key of a spreadsheet leads, if it is one. */
  destination(event: KeyboardEvent, pageRows: number): Cell | undefined;
}

/** `last` is the bottom right cell; `lastFilled` the last row that is not the blank one. */
export function useCursor(last: Readonly<Ref<Cell>>, lastFilled: () => number): Cursor {
  const corners = shallowRef<[Cell, Cell]>([
    { row: 0, column: 0 },
    { row: 0, column: 0 },
  ]);
  const inside = ({ row, column }: Cell): Cell => ({
    row: Math.max(0, Math.min(row, last.value.row)),
    column: Math.max(0, Math.min(column, last.value.column)),
  });
  const active = computed(() => inside(corners.value[0]));
  const far = computed(() => inside(corners.value[1]));
  const range = computed(() => ({
    top: Math.min(active.value.row, far.value.row),
    bottom: Math.max(active.value.row, far.value.row),
    left: Math.min(active.value.column, far.value.column),
    right: Math.max(active.value.column, far.value.column),
  }));

  function moveTo(cell: Cell, extend: boolean = false): void {
    corners.value = [extend ? active.value : inside(cell), inside(cell)];
  }

  function destination(event: KeyboardEvent, pageRows: number): Cell | undefined {
    const { row, column } = event.shiftKey ? far.value : active.value;
    const jump = event.ctrlKey || event.metaKey;
    const ends = new Map<string, Cell>([
      ['ArrowUp', { row: jump ? 0 : row - 1, column }],
      ['ArrowDown', { row: jump ? lastFilled() : row + 1, column }],
      ['ArrowLeft', { row, column: jump ? 0 : column - 1 }],
      ['ArrowRight', { row, column: jump ? Infinity : column + 1 }],
      ['PageUp', { row: row - pageRows, column }],
      ['PageDown', { row: row + pageRows, column }],
      ['Home', { row: jump ? 0 : row, column: 0 }],
      ['End', { row: jump ? lastFilled() : row, column: Infinity }],
    ]);
    return ends.get(event.key);
  }

  return { active, far, range, moveTo, destination };
}
