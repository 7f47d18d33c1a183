<script setup lang="ts">
/** Filters, list and details: the body of every catalog dialog. Its slot goes under the list. */
import { ChevronDown } from '@lucide/vue';
import { computed, ref, useTemplateRef, watch } from 'vue';
import { PASSING_RATIO } from '../../core/checks/utilisation.ts';
import type { CatalogEntry } from '../../core/sections/families.ts';
import type { Section } from '../../core/sections/section.ts';
import { type Subset, SUBSETS } from '../../core/sections/subsets.ts';
import { t } from '../i18n/index.ts';
import UiButton from '../ui/UiButton.vue';
import UiCheckbox from '../ui/UiCheckbox.vue';
import UiMenu from '../ui/UiMenu.vue';
import UiNotice from '../ui/UiNotice.vue';
import UiNumber from '../ui/UiNumber.vue';
import { keyOf } from './catalog-store.ts';
import { sectionColumns } from './columns.ts';
import EntryDetails from './EntryDetails.vue';
import FilterBar from './FilterBar.vue';
import { ownCatalogMenu } from './own-catalogs.ts';
import SectionList from './SectionList.vue';
import { type Filters, useFilters } from './use-filters.ts';

const props = defineProps<{
  start?: Partial<Filters>;
  ticked?: ReadonlySet<string>;
  /** Adds a column with each section's utilisation. */
  trial?: (section: Section) => number;
}>();
const current = defineModel<CatalogEntry | undefined>({ required: true });
const emit = defineEmits<{
  tick: [entries: readonly CatalogEntry[], on: boolean];
  activate: [];
  filter: [change: Partial<Filters>];
}>();

const { filters, shown } = useFilters(props.start);
const list = useTemplateRef<InstanceType<typeof SectionList>>('list');
const onlyPassing = ref(false);
const onlyTicked = ref(false);
let untouched = true;
const entries = computed(() => {
  const { trial, ticked } = props;
  const kept = onlyTicked.value ? shown.value.filter((entry) => ticked?.has(keyOf(entry))) : shown.value;
  return onlyPassing.value && trial ? kept.filter(({ section }) => trial(section) <= PASSING_RATIO) : kept;
});
const anyAlias = computed(() => entries.value.some(({ aliases }) => aliases.length > 0));
const columns = computed(() =>
  sectionColumns(props.trial).filter(({ key }) => key !== 'alias' || anyAlias.value),
);
const note = computed(() => filters.subset && (SUBSETS[filters.subset] as Subset).note);

function filter(change: Partial<Filters>): void {
  // A name is looked for everywhere, not only where the dialog happened to open.
  const opening = untouched && change.query !== undefined;
  Object.assign(filters, opening && { catalog: undefined, subset: undefined }, change);
  untouched = false;
  emit('filter', change);
  if (change.query) current.value = entries.value[0];
}

/** The arrows move through the list. Enter confirms a choice of one section, but not a list half ticked. */
function keyInSearch(event: KeyboardEvent): void {
  if (event.key !== 'Enter') list.value?.move(event);
  else if (props.ticked) event.preventDefault();
}

/** Goes to one of the user's catalogs, after a change to it. */
function goTo(catalog: string | undefined, entry?: CatalogEntry): void {
  Object.assign(filters, {
    query: '',
    catalog,
    family: undefined,
    maxDepth: props.ticked && filters.maxDepth,
  });
  onlyPassing.value = onlyTicked.value = false;
  current.value = entry;
}

watch(
  [entries, current],
  () => {
    const key = current.value && keyOf(current.value);
    current.value = entries.value.find((entry) => keyOf(entry) === key) ?? entries.value[0];
  },
  { immediate: true },
);

defineExpose({ entries });
</script>

<template>
  <FilterBar :filters @change="filter" @key="keyInSearch">
    <UiMenu :entries="ownCatalogMenu(filters.catalog, goTo)">
      <UiButton>{{ t('catalog.own') }}<ChevronDown aria-hidden="true" /></UiButton>
    </UiMenu>
  </FilterBar>
  <div class="panes grow">
    <div class="listing">
      <UiNotice v-if="note" class="note">{{ t(note) }}</UiNotice>
      <SectionList
        v-if="entries.length > 0"
        ref="list"
        v-model="current"
        :entries
        :columns
        :ticked
        @tick="(some, on) => emit('tick', some, on)"
        @activate="emit('activate')"
      />
      <p v-else class="empty">{{ t('catalog.nothingFound') }}</p>
      <div class="row under">
        <span class="grow muted" role="status">{{ t('catalog.count', { n: entries.length }) }}</span>
        <UiCheckbox v-if="ticked" v-model="onlyTicked" :label="t('catalog.onlyAllowed')" />
        <UiCheckbox v-if="trial" v-model="onlyPassing" :label="t('catalog.onlyPassing')" />
        <UiNumber
          class="depth"
          layout="inline"
          :label="t('catalog.maxDepth')"
          :placeholder="t('common.none')"
          quantity="dimension"
          :model-value="filters.maxDepth"
          positive
          optional
          @keydown.enter.prevent
          @update:model-value="filter({ maxDepth: $event })"
        />
      </div>
    </div>
    <section class="stack details" tabindex="0" :aria-label="t('catalog.details')">
      <EntryDetails v-if="current" :entry="current" @saved="goTo($event.catalog, $event)" />
    </section>
  </div>
</template>

<style scoped>
.panes {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 288px;
}
.listing {
  display: flex;
  flex-direction: column;
}
.note {
  margin: var(--gap);
}
.under {
  gap: 16px;
  padding: 6px var(--gap);
  border-top: 1px solid var(--border);
}
.depth {
  grid-template-columns: auto 110px;
}
.details {
  gap: var(--gap);
  overflow-y: auto;
  padding: 8px 12px 12px;
  border-left: 1px solid var(--border);
}
</style>
