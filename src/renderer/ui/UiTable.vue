<script setup lang="ts" generic="Row">
/** A plain, sortable table of up to a few hundred rows. A slot named after a column draws its cells. */
import { computed, ref } from 'vue';
import { titleWithUnit } from '../i18n/quantities.ts';
import {
  type Sorting,
  type TableColumn,
  ariaSort,
  cellFormatter,
  nextSorting,
  sortedRows,
} from './table-column.ts';

const props = defineProps<{
  label: string;
  columns: readonly TableColumn<Row>[];
  rows: readonly Row[];
  /** Makes rows selectable, by click or keyboard. */
  selected?: (row: Row) => boolean;
}>();
const emit = defineEmits<{ select: [row: Row]; activate: [row: Row]; hover: [row: Row | undefined] }>();

const sorting = ref<Sorting>();
const shown = computed(() => sortedRows(props.rows, props.columns, sorting.value));
const formatters = computed(() => props.columns.map((column) => cellFormatter(column, props.rows)));
const numeric = computed(() =>
  props.columns.map(
    ({ value, quantity }) => !!quantity || props.rows.some((row) => typeof value(row) === 'number'),
  ),
);
const tabStop = computed(() => Math.max(0, props.selected ? shown.value.findIndex(props.selected) : 0));

function move(event: KeyboardEvent, to: number): void {
  const row = (event.currentTarget as HTMLElement).parentElement?.children[to];
  if (!(row instanceof HTMLElement)) return;
  row.focus();
  emit('select', shown.value[to]);
}
</script>

<template>
  <div class="scroller" tabindex="0" role="group" :aria-label="label">
    <table :aria-label="label">
      <thead>
        <tr>
          <th
            v-for="({ key, title, quantity }, c) in columns"
            :key
            scope="col"
            :class="{ number: numeric[c] }"
            :aria-sort="ariaSort(sorting, key)"
          >
            <button v-if="title" type="button" class="plain" @click="sorting = nextSorting(sorting, key)">
              {{ titleWithUnit(title, quantity) }}
            </button>
          </th>
        </tr>
      </thead>
      <tbody @mouseleave="emit('hover', undefined)">
        <tr
          v-for="(row, r) in shown"
          :key="r"
          :aria-current="selected?.(row) || undefined"
          :tabindex="selected && (r === tabStop ? 0 : -1)"
          @click="emit('select', row)"
          @dblclick="emit('activate', row)"
          @mouseenter="emit('hover', row)"
          @keydown.self.enter.prevent="emit('activate', row)"
          @keydown.self.space.prevent="emit('select', row)"
          @keydown.self.down.prevent="move($event, r + 1)"
          @keydown.self.up.prevent="move($event, r - 1)"
        >
          <td v-for="(column, c) in columns" :key="column.key" :class="{ number: numeric[c] }">
            <slot :name="column.key" :row>{{ formatters[c](column.value(row)) }}</slot>
          </td>
        </tr>
      </tbody>
      <tfoot v-if="$slots.footer">
        <slot name="footer" />
      </tfoot>
    </table>
  </div>
</template>

<style scoped>
.scroller {
  position: relative;
  min-height: 0;
  overflow: auto;
}
table {
  width: 100%;
  border-spacing: 0;
}
table :deep(:is(th, td)) {
  height: 25px;
  padding: 2px 8px;
  border-bottom: 1px solid var(--grid);
}
table :deep(th:not(.number)) {
  text-align: left;
}
thead th {
  position: sticky;
  top: 0;
  z-index: 1;
  background: var(--chrome);
  color: var(--muted);
  font-weight: 600;
  white-space: nowrap;
}
[aria-sort='ascending'] button::after {
  content: ' ↑';
}
[aria-sort='descending'] button::after {
  content: ' ↓';
}
tbody tr {
  scroll-margin-top: 26px;
}
tr[tabindex]:hover {
  background: var(--hover);
  cursor: pointer;
}
tbody tr[tabindex][aria-current] {
  background: var(--accent-soft);
}
tfoot {
  position: sticky;
  bottom: 0;
  background: var(--chrome);
  font-weight: 600;
}
</style>
