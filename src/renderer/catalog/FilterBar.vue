<script setup lang="ts">
import { computed } from 'vue';
import { familyOf } from '../../core/sections/families.ts';
import { type SubsetId, SUBSETS } from '../../core/sections/subsets.ts';
import { t } from '../i18n/index.ts';
import UiSelect from '../ui/UiSelect.vue';
import UiText from '../ui/UiText.vue';
import { useCatalogs } from './catalog-store.ts';
import type { Filters } from './use-filters.ts';

const props = defineProps<{ filters: Filters }>();
const emit = defineEmits<{ change: [filters: Partial<Filters>]; key: [event: KeyboardEvent] }>();
const catalogs = useCatalogs();

const catalogOptions = computed(() => [
  { value: undefined, label: t('catalog.allCatalogs') },
  ...catalogs.catalogs.map(({ id, name }) => ({ value: id, label: name })),
]);
const familyOptions = computed(() => {
  const within = catalogs.entries.filter(({ catalog }) => catalog === props.filters.catalog);
  const firsts = new Map(within.map((entry) => [entry.section.family, entry]));
  return [
    { value: undefined, label: t('catalog.allFamilies') },
    ...[...firsts].map(([value, entry]) => {
      const family = familyOf(entry);
      const names = [value, ...(family?.tradeNames ?? [])].join(', ');
      return { value, label: family ? `${names} · ${t(family.title)}` : value };
    }),
  ];
});
const subsetOptions = computed(() => [
  { value: undefined, label: t('catalog.namedLists') },
  ...Object.entries(SUBSETS).map(([id, { name }]) => ({ value: id as SubsetId, label: t(name) })),
]);
</script>

<template>
  <div class="toolbar filters">
    <UiText
      layout="bare"
      :label="t('common.search')"
      :placeholder="t('catalog.searchHint')"
      :model-value="filters.query"
      live
      @keydown.up.down.enter="emit('key', $event)"
      @update:model-value="emit('change', { query: $event })"
    />
    <UiSelect
      layout="bare"
      :label="t('catalog.namedList')"
      :options="subsetOptions"
      :model-value="filters.subset"
      @update:model-value="emit('change', { subset: $event })"
    />
    <UiSelect
      layout="bare"
      :label="t('catalog.catalog')"
      :options="catalogOptions"
      :model-value="filters.catalog"
      @update:model-value="emit('change', { catalog: $event })"
    />
    <UiSelect
      layout="bare"
      :label="t('catalog.family')"
      :options="familyOptions"
      :disabled="filters.catalog === undefined"
      :model-value="filters.family"
      @update:model-value="emit('change', { family: $event })"
    />
    <slot />
  </div>
</template>

<style scoped>
.filters {
  display: grid;
  grid-template-columns: 5fr 4fr 4fr 4fr auto;
  padding: var(--gap);
}
</style>
