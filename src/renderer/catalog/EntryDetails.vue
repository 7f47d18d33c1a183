<script setup lang="ts">
import { Copy, Pencil, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { type CatalogEntry, familyOf } from '../../core/sections/families.ts';
import { t } from '../i18n/index.ts';
import UiButton from '../ui/UiButton.vue';
import { useCatalogs } from './catalog-store.ts';
import { editSection, removeSection } from './own-catalogs.ts';
import SectionCard from './SectionCard.vue';

const props = defineProps<{ entry: CatalogEntry }>();
const emit = defineEmits<{ saved: [entry: CatalogEntry] }>();
const catalogs = useCatalogs();

const isOwn = computed(() => catalogs.own.some(({ id }) => id === props.entry.catalog));
const description = computed(() => {
  const { entry } = props;
  const family = familyOf(entry);
  const catalog = catalogs.catalogs.find(({ id }) => id === entry.catalog)?.name;
  const aliases = entry.aliases.map((alias) => alias.replaceAll(' ', '\u00a0'));
  return [family && t(family.title), catalog, ...aliases, entry.mill && t('catalog.rolled')]
    .filter(Boolean)
    .join(' · ');
});

async function edit(): Promise<void> {
  const saved = await editSection({ entry: props.entry, replace: isOwn.value });
  if (saved) emit('saved', saved);
}
</script>

<template>
  <div>
    <div class="row">
      <h3 class="grow">{{ entry.section.name }}</h3>
      <UiButton
        variant="quiet"
        :icon="isOwn ? Pencil : Copy"
        :label="t(isOwn ? 'catalog.editSection' : 'catalog.copySection')"
        @click="edit"
      />
      <UiButton
        v-if="isOwn"
        variant="quiet"
        :icon="Trash2"
        :label="t('catalog.deleteSection')"
        @click="removeSection(entry)"
      />
    </div>
    <p class="small muted">{{ description }}</p>
  </div>
  <SectionCard :section="entry.section" />
</template>

<style scoped>
h3 {
  font-size: var(--text-large);
}
h3,
p {
  overflow-wrap: anywhere;
}
</style>
