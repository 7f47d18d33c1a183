<script setup lang="ts">
/** Thousands of sections, of which only the visible rows exist. With `ticked`, each row has a tick box. */
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, nextTick, onMounted, ref, useId, useTemplateRef, watch } from 'vue';
import type { CatalogEntry } from '../../core/sections/families.ts';
import { t } from '../i18n/index.ts';
import { titleWithUnit } from '../i18n/quantities.ts';
import { type Sorting, ariaSort, cellFormatter, nextSorting, sortedRows } from '../ui/table-column.ts';
import { keyOf } from './catalog-store.ts';
import type { SectionColumn } from './columns.ts';

const props = defineProps<{
  entries: readonly CatalogEntry[];
  columns: readonly SectionColumn[];
  ticked?: ReadonlySet<string>;
}>();
const current = defineModel<CatalogEntry | undefined>({ required: true });
const emit = defineEmits<{ tick: [entries: readonly CatalogEntry[], on: boolean]; activate: [] }>();

const ROW_HEIGHT = 25;
const STEPS: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 15,
  PageUp: -15,
  End: Infinity,
  Home: -Infinity,
};
const id = useId();
const scroller = useTemplateRef<HTMLElement>('scroller');
const sorting = ref<Sorting>();
const rows = computed(() => sortedRows(props.entries, props.columns, sorting.value));
const formatters = computed(() => props.columns.map((column) => column.format ?? cellFormatter(column, [])));
const at = computed(() => (current.value ? rows.value.indexOf(current.value) : -1));
const isTicked = (entry: CatalogEntry): boolean => props.ticked?.has(keyOf(entry)) ?? false;
const tickedCount = computed(() => props.entries.filter(isTicked).length);
const layout = computed(() => ({
  gridTemplateColumns: [props.ticked ? '28px' : '', ...props.columns.map(({ width }) => width)].join(' '),
}));

const virtualizer = useVirtualizer(
  computed(() => ({
    count: rows.value.length,
    getScrollElement: () => scroller.value,
    estimateSize: () => ROW_HEIGHT,
    paddingStart: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
    overscan: 8,
  })),
);
const visible = computed(() => virtualizer.value.getVirtualItems().filter(({ index }) => rows.value[index]));

function reveal(align: 'auto' | 'center'): void {
  if (at.value >= 0) virtualizer.value.scrollToIndex(at.value, { align });
}
// The virtualizer finds its element a tick after mounting.
onMounted(() => nextTick(() => reveal('center')));
watch(at, () => reveal('auto'), { flush: 'post' });

/** With Shift, every row from the current one to this one. */
function tick(row: number, extend: boolean): void {
  const from = extend && at.value >= 0 ? at.value : row;
  emit('tick', rows.value.slice(Math.min(from, row), Math.max(from, row) + 1), !isTicked(rows.value[row]));
  current.value = rows.value[row];
}

function move(event: KeyboardEvent): void {
  if (!Object.hasOwn(STEPS, event.key)) return;
  event.preventDefault();
  current.value = rows.value[Math.max(0, Math.min(rows.value.length - 1, at.value + STEPS[event.key]))];
}
defineExpose({ move });
</script>

<template>
  <div
    ref="scroller"
    class="list grow"
    role="grid"
    tabindex="0"
    :aria-label="t('catalog.sections')"
    :aria-rowcount="rows.length + 1"
    :aria-activedescendant="visible.some(({ index }) => index === at) ? `${id}-${at}` : undefined"
    @keydown.self="move"
    @keydown.self.space.prevent="ticked && at >= 0 && tick(at, false)"
    @keydown.self.enter.prevent="emit('activate')"
  >
    <div role="rowgroup" :style="{ height: `${virtualizer.getTotalSize()}px` }">
      <div class="line heading" role="row" aria-rowindex="1" :style="layout">
        <div v-if="ticked" role="columnheader">
          <input
            type="checkbox"
            :aria-label="t('catalog.tickShown')"
            :title="t('catalog.tickShown')"
            :checked="tickedCount > 0 && tickedCount === entries.length"
            :indeterminate="tickedCount > 0 && tickedCount < entries.length"
            @change="emit('tick', entries, tickedCount < entries.length)"
          />
        </div>
        <div
          v-for="{ key, title, quantity, hint, numeric } in columns"
          :key
          role="columnheader"
          :class="{ number: numeric }"
          :aria-sort="ariaSort(sorting, key)"
        >
          <button type="button" class="plain" :title="hint" @click="sorting = nextSorting(sorting, key)">
            {{ titleWithUnit(title, quantity) }}
          </button>
        </div>
      </div>
      <div
        v-for="{ index, start } in visible"
        :id="`${id}-${index}`"
        :key="keyOf(rows[index])"
        class="line item"
        role="row"
        :aria-rowindex="index + 2"
        :aria-selected="index === at"
        :style="{ ...layout, top: `${start}px` }"
        @click="current = rows[index]"
        @dblclick="ticked ? tick(index, false) : emit('activate')"
      >
        <div v-if="ticked" role="gridcell">
          <input
            type="checkbox"
            tabindex="-1"
            :aria-label="rows[index].section.name"
            :checked="isTicked(rows[index])"
            @click.stop="tick(index, $event.shiftKey)"
            @dblclick.stop
          />
        </div>
        <div
          v-for="(column, c) in columns"
          :key="column.key"
          role="gridcell"
          class="truncate"
          :title="column.numeric ? undefined : formatters[c](column.value(rows[index]))"
          :class="[{ number: column.numeric }, column.tone?.(rows[index])]"
        >
          {{ formatters[c](column.value(rows[index])) }}
        </div>
      </div>
    </div>
  </div>
</template>

<style scoped>
.list {
  overflow: auto;
  user-select: none;
}
[role='rowgroup'] {
  position: relative;
}
.line {
  display: grid;
  align-items: center;
  width: 100%;
  height: 25px;
  border-bottom: 1px solid var(--grid);
}
.line > * {
  padding: 0 8px;
}
input {
  display: block;
  margin: 0;
}
.heading {
  position: sticky;
  top: 0;
  z-index: 1;
  background: var(--chrome);
  color: var(--muted);
  font-weight: 600;
  white-space: nowrap;
}
[aria-sort] button {
  color: var(--accent);
}
[aria-sort] button::after {
  position: absolute;
  content: '↑';
}
[aria-sort='descending'] button::after {
  content: '↓';
}
.item {
  position: absolute;
}
.item:hover {
  background: var(--hover);
}
.item[aria-selected='true'] {
  background: var(--accent-soft);
}
</style>
