<script setup lang="ts">
/** A table that behaves like a spreadsheet. Only the rows in view are in the page. */
import { Square, SquareCheck } from '@lucide/vue';
import { useVirtualizer } from '@tanstack/vue-virtual';
import { useEventListener } from '@vueuse/core';
import { computed, nextTick, onMounted, useId, useTemplateRef } from 'vue';
import { t } from '../i18n/index.ts';
import { titleWithUnit } from '../i18n/quantities.ts';
import { ariaSort, cellFormatter, nextSorting } from '../ui/table-column.ts';
import { toast } from '../ui/toasts.ts';
import CellEditor from './CellEditor.vue';
import { copiedText } from './clipboard.ts';
import { columnTracks } from './column-widths.ts';
import { type Cell, type GridModel, span } from './grid-model.ts';
import GridTools from './GridTools.vue';
import { useCursor } from './use-cursor.ts';
import { useGridInput } from './use-grid-input.ts';
import { useRows } from './use-rows.ts';
import { useWriting } from './use-writing.ts';

const props = defineProps<{ title: string; source: () => GridModel; stale?: boolean }>();

const ROW_HEIGHT = 24;
const id = useId();
const element = useTemplateRef<HTMLElement>('element');
const model = computed(() => props.source());
const rows = useRows(model);
const { order, sorting, query, onlySelected } = rows;
const writing = useWriting(model, rows);

/** An editable table ends with a blank row, where a new one is typed. */
const shownCount = computed(() => order.value.length + (model.value.sheet ? 1 : 0));
const last = computed(() => ({ row: shownCount.value - 1, column: model.value.columns.length - 1 }));
const cursor = useCursor(last, () => order.value.length - 1);
const { active, range } = cursor;

const virtualizer = useVirtualizer(
  computed(() => ({
    count: shownCount.value,
    getScrollElement: () => element.value,
    estimateSize: () => ROW_HEIGHT,
    paddingStart: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
    overscan: 6,
  })),
);
const cellId = ({ row, column }: Cell): string => `${id}-${row}-${column}`;

function reveal(cell: Cell): void {
  void nextTick(() => {
    virtualizer.value.scrollToIndex(cell.row);
    document.getElementById(cellId(cell))?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  });
}

const pageRows = (): number => Math.max(1, Math.floor((element.value?.clientHeight ?? 0) / ROW_HEIGHT) - 2);
const input = useGridInput({ model, rows, cursor, writing, element, reveal, pageRows });
const { editor } = input;

const formats = computed(() => {
  const every = span(0, model.value.count - 1);
  return model.value.columns.map((column) => cellFormatter(column, every));
});
const template = computed(() => columnTracks(model.value, formats.value));

/** The rows in view, and the active one, which keeps its editor wherever the view scrolls. */
const lines = computed(() => {
  const inView = virtualizer.value.getVirtualItems().map(({ index }) => index);
  const places = [...new Set([...inView, active.value.row])].filter((place) => place < shownCount.value);
  return places
    .sort((a, b) => a - b)
    .map((place) => {
      const row = writing.rowAt(place);
      const filled = row < model.value.count;
      const cells = model.value.columns.map(({ key, value, fails }, c) => {
        const here = (each: { row: number; key: string }): boolean => each.row === row && each.key === key;
        const error = writing.errors.value.find(here);
        const typed = error ?? writing.draft.value.find(here);
        const cell = filled && !typed ? value(row) : undefined;
        const { top, bottom, left, right } = range.value;
        return {
          flag: typeof cell === 'boolean' ? cell : undefined,
          words: typed ? String(typed.entry ?? '') : formats.value[c](cell),
          error: error && t(error.message),
          fails: filled && fails?.(row),
          chosen: place >= top && place <= bottom && c >= left && c <= right,
          active: place === active.value.row && c === active.value.column,
        };
      });
      return { place, filled, cells, selected: filled && rows.isSelected(row) };
    });
});

const complaint = computed(() => {
  const [first, ...others] = writing.errors.value;
  const titleOf = (key: string): string =>
    model.value.columns.find((column) => column.key === key)?.title ?? '';
  if (!first) return undefined;
  const beyond = first.row - model.value.count;
  const row = 1 + (beyond < 0 ? order.value.indexOf(first.row) : order.value.length + beyond);
  const words = t('tables.cellError', { row, column: titleOf(first.key), message: t(first.message) });
  return others.length > 0 ? `${words} (${t('ui.more', { n: others.length })})` : words;
});

let dragging: 'cells' | 'rows' | undefined;
useEventListener('mouseup', () => (dragging = undefined));

/** A column of −1 is the row's number. */
function point(event: MouseEvent, row: number, column: number): void {
  const starts = event.type === 'mousedown';
  if (starts) {
    event.preventDefault();
    element.value?.focus({ preventScroll: true });
    dragging = event.button === 0 ? (column < 0 ? 'rows' : 'cells') : undefined;
  }
  const extend = !starts || event.shiftKey;
  if (dragging === 'rows') input.selectRows(extend ? active.value.row : row, row);
  else if (dragging) input.go({ row, column }, extend);
}

function addRow(): void {
  const { columns } = model.value;
  const first = columns.findIndex(({ field }) => field?.required || field?.kind === 'number');
  const named = columns[0].key === 'name';
  input.go({ row: order.value.length, column: named ? 0 : first });
  input.begin();
}

async function copyAll(): Promise<void> {
  await navigator.clipboard.writeText(copiedText(model.value.columns, order.value, true));
  toast(t('tables.copied', { n: order.value.length }), 'success');
}

function showSelected(): void {
  const row = order.value.findIndex((each) => each < model.value.count && rows.isSelected(each));
  if (row < 0 || editor.value) return;
  cursor.moveTo({ row, column: active.value.column });
  // Scrolling forces a layout, which a row already in view can be spared.
  const { startIndex = 0, endIndex = 0 } = virtualizer.value.range ?? {};
  if (row < startIndex || row >= endIndex) reveal(active.value);
}
onMounted(showSelected);
rows.onOutsideSelection(showSelected);
</script>

<template>
  <Teleport defer to="#bottom-tools">
    <GridTools
      v-model:query="query"
      v-model:only-selected="onlySelected"
      :editable="!!model.sheet"
      :shown="order.length"
      :count="model.count"
      @add="addRow"
      @remove="writing.removeRows(range)"
      @fill="writing.fillDown(range)"
      @copy="copyAll"
    />
  </Teleport>
  <div
    ref="element"
    class="grid"
    :class="{ stale }"
    role="grid"
    tabindex="0"
    aria-multiselectable="true"
    :aria-label="t(props.title)"
    :aria-busy="stale"
    :aria-rowcount="shownCount + 1"
    :aria-activedescendant="shownCount > 0 ? cellId(active) : undefined"
    :style="{ '--columns': template, '--row': `${ROW_HEIGHT}px` }"
    @keydown.self="input.press"
  >
    <div class="canvas" role="rowgroup" :style="{ height: `${(shownCount + 1) * ROW_HEIGHT}px` }">
      <div class="line head" role="row" aria-rowindex="1">
        <div aria-hidden="true" @click="input.selectRows(0, order.length - 1)" />
        <div
          v-for="{ key, title: name, quantity, numeric, meaning } in model.columns"
          :key
          role="columnheader"
          :class="{ number: numeric }"
          :title="meaning ?? titleWithUnit(name, quantity)"
          :aria-sort="ariaSort(sorting, key)"
          @click="sorting = nextSorting(sorting, key)"
        >
          {{ titleWithUnit(name, quantity) }}
        </div>
      </div>
      <div
        v-for="{ place, filled, cells, selected } in lines"
        :key="place"
        class="line"
        role="row"
        :aria-rowindex="place + 2"
        :aria-selected="selected"
        :style="{ top: `${(place + 1) * ROW_HEIGHT}px` }"
      >
        <div
          class="index small"
          aria-hidden="true"
          @mousedown="point($event, place, -1)"
          @mouseenter="point($event, place, -1)"
        >
          {{ filled ? place + 1 : '+' }}
        </div>
        <div
          v-for="(cell, c) in cells"
          :id="cellId({ row: place, column: c })"
          :key="c"
          role="gridcell"
          :class="{
            number: model.columns[c].numeric,
            derived: model.sheet && !model.columns[c].field,
            chosen: cell.chosen,
            active: cell.active,
            fails: cell.fails,
          }"
          :aria-readonly="!model.columns[c].field"
          :aria-invalid="!!cell.error"
          :title="cell.error ?? (cell.words.length > 30 ? cell.words : undefined)"
          @mousedown="point($event, place, c)"
          @mouseenter="point($event, place, c)"
          @dblclick="cell.flag === undefined && input.begin()"
        >
          <CellEditor
            v-if="cell.active && editor"
            v-bind="editor"
            :label="model.columns[c].title"
            :invalid="!!cell.error"
            :suggestions="
              model.columns[c].field?.kind === 'text' ? model.columns[c].field.suggestions : undefined
            "
            @commit="input.commit"
            @cancel="input.cancel"
          />
          <span
            v-else-if="cell.flag !== undefined"
            class="flag"
            role="checkbox"
            :aria-checked="cell.flag"
            :aria-label="model.columns[c].title"
            @click="input.begin()"
          >
            <component :is="cell.flag ? SquareCheck : Square" aria-hidden="true" />
          </span>
          <template v-else>{{ cell.words }}</template>
        </div>
      </div>
    </div>
  </div>
  <p v-if="complaint" class="note complaint small" role="alert">{{ complaint }}</p>
  <p v-else-if="writing.draft.value.length > 0" class="note small warning">{{ t('tables.unfinished') }}</p>
  <p v-else-if="model.count === 0 && model.sheet" class="note small muted">{{ t('tables.emptyHint') }}</p>
  <p v-else-if="model.note" class="note small muted">{{ model.note }}</p>
</template>

<style scoped src="./grid.css"></style>
